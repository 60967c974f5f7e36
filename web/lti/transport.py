"""HTTP to one LMS and nowhere else, bounded in time and size."""

import http.client
import io
import socket
import ssl
import threading
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from functools import cache
from typing import Any
from urllib.parse import urljoin

import certifi
import requests
from requests.adapters import BaseAdapter

from .addresses import Perimeter, WebOrigin
from .errors import CallError

TIMEOUT = 10.0  # seconds for a whole call, however slowly the reply trickles in
MAX_BYTES = 8_000_000
MAX_REDIRECTS = 3


def open_session(perimeter: Perimeter) -> requests.Session:
    """A session whose every failure to get a reply is a CallError."""
    session = requests.Session()
    session.trust_env = False
    session.headers.update({"User-Agent": "meca-grader", "Accept-Encoding": "identity"})
    session.adapters.clear()
    session.mount("", _Adapter(perimeter))
    return session


def resolve(origin: WebOrigin) -> list[str]:
    """The IP addresses of an origin's host."""
    found = socket.getaddrinfo(origin.host, origin.port, type=socket.SOCK_STREAM)
    return [str(address[0]) for *_, address in found]


class _Adapter(BaseAdapter):
    def __init__(self, perimeter: Perimeter) -> None:
        super().__init__()
        self._perimeter = perimeter

    def send(self, request: requests.PreparedRequest, *_: Any, **__: Any) -> requests.Response:
        deadline = time.monotonic() + TIMEOUT
        for _hop in range(MAX_REDIRECTS + 1):
            response = self._call(request, deadline)
            if not 300 <= response.status_code < 400:
                return response
            target = response.headers.get("Location", "")
            # A redirected POST would turn into a GET, whose 200 would pass for a delivery.
            if request.method != "GET" or not target:
                break
            request = request.copy()
            request.prepare_url(urljoin(response.url, target), None)
        raise CallError("redirect", target)

    def close(self) -> None:
        """No connection outlives its call."""

    def _call(self, request: requests.PreparedRequest, deadline: float) -> requests.Response:
        origin = self._perimeter.admit(request.url or "")
        try:
            with self._connect(origin, deadline) as stream, _cut_at(deadline, stream):
                response = _exchange(stream, origin, request)
        except ssl.SSLCertVerificationError as error:
            raise CallError("certificate", error.verify_message) from error
        except (OSError, http.client.HTTPException) as error:
            late = isinstance(error, TimeoutError) or time.monotonic() >= deadline
            raise CallError("timeout" if late else "unreachable", origin) from error
        if time.monotonic() >= deadline:  # a reply cut short can look complete
            raise CallError("timeout", origin)
        return response

    def _connect(self, origin: WebOrigin, deadline: float) -> socket.socket:
        """Connect to the very addresses that were judged: the name is not looked up again."""
        addresses = resolve(origin)
        for address in addresses:
            self._perimeter.admit_address(address)
        patience = max(deadline - time.monotonic(), 0.001) / len(addresses)
        for address in addresses[:-1]:
            with suppress(OSError):
                return socket.create_connection((address, origin.port), patience)
        return socket.create_connection((addresses[-1], origin.port), patience)


@contextmanager
def _cut_at(deadline: float, stream: socket.socket) -> Iterator[None]:
    """A socket's own time-out starts afresh with each byte; this one does not."""

    def cut() -> None:
        with suppress(OSError):
            handle.shutdown(socket.SHUT_RDWR)

    stream.settimeout(TIMEOUT)
    with stream.dup() as handle:  # TLS takes the original over
        timer = threading.Timer(deadline - time.monotonic(), cut)
        timer.daemon = True
        timer.start()
        try:
            yield
        finally:
            timer.cancel()
            timer.join()


def _exchange(
    stream: socket.socket, origin: WebOrigin, request: requests.PreparedRequest
) -> requests.Response:
    headers = {**request.headers, "Host": str(origin).partition("://")[2], "Connection": "close"}
    with closing(http.client.HTTPConnection(origin.host, origin.port)) as connection:
        if origin.scheme == "https":
            stream = _tls().wrap_socket(stream, server_hostname=origin.host)
        connection.sock = stream
        connection.request(request.method or "GET", request.path_url, request.body, headers)
        with connection.getresponse() as reply:
            body = reply.read(MAX_BYTES + 1)
    if len(body) > MAX_BYTES:
        raise CallError("too_large", origin)
    response = requests.Response()
    response.status_code, response.url, response.request = reply.status, request.url or "", request
    response.headers.update({name: ", ".join(reply.msg.get_all(name, [])) for name in reply.msg})
    response.raw = io.BytesIO(body)
    return response


@cache
def _tls() -> ssl.SSLContext:
    """Trusts the system's authorities, where a school adds its own, and the usual public ones."""
    context = ssl.create_default_context()
    context.load_verify_locations(certifi.where())
    return context
