"""The portal on Waitress, as `grader serve` runs it."""

import logging
import socket

from flask import Flask
from waitress.channel import HTTPChannel
from waitress.server import create_server

from grader.errors import GraderError

from .app import MAX_REQUEST
from .lti.setup import start_sender


class _Channel(HTTPChannel):
    def handle_write(self) -> None:
        """Wait for a worker that is sending. Waitress would poll every connection again and again
        meanwhile, holding the interpreter's lock that the worker needs to finish."""
        with self.outbuf_lock:
            super().handle_write()


def listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family, backlog=1024)
    except OSError as error:
        raise GraderError(
            f"Can't listen on {host}, port {port}: {error.strerror}. Try another --port or --host."
        ) from None


def address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = socket.gethostname() if host in ("0.0.0.0", "::") else host
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def serve(app: Flask, listener: socket.socket) -> None:
    """Until interrupted."""
    logging.basicConfig()
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a queue is no fault
    start_sender(app)
    server = create_server(
        app,
        sockets=[listener],
        threads=4,
        connection_limit=900,
        asyncore_use_poll=True,
        max_request_body_size=4 * MAX_REQUEST,  # below this, the portal words the refusal
        clear_untrusted_proxy_headers=not app.config["SETTINGS"].proxies,
        ident="",
    )
    server.channel_class = _Channel  # type: ignore[union-attr]
    server.run()
