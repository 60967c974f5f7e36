"""The portal on Waitress, as `grader serve` runs it."""

import logging
import select
import signal
import socket
from typing import Any

from flask import Flask
from waitress import wasyncore
from waitress.channel import HTTPChannel
from waitress.server import create_server
from waitress.task import WSGITask

from grader.errors import GraderError

from . import clock
from .app import MAX_REQUEST
from .lti.sender import start_sender
from .relay import Relay

THREADS = 4
_BACKLOG = 1024  # connections that wait to be accepted


class _Task(WSGITask):
    channel: "_Channel"

    def get_environment(self) -> dict[str, Any]:
        return {**super().get_environment(), clock.ARRIVAL: self.channel.last_received}


class _Channel(HTTPChannel):
    task_class = _Task

    def received(self, data: bytes) -> bool:
        """Nothing more is read from a connection while its request waits."""
        self.last_received = clock.now()
        return super().received(data)

    def handle_write(self) -> None:
        """Wait for a worker that is sending. Waitress would poll every connection again and again
        meanwhile, holding the interpreter's lock that the worker needs to finish."""
        with self.outbuf_lock:
            super().handle_write()


def listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family, backlog=_BACKLOG)
    except OSError as error:
        raise GraderError(
            f"Can't listen on {host}, port {port}: {error.strerror}. Try another --port or --host."
        ) from None


def address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = socket.gethostname() if host in ("0.0.0.0", "::") else host
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def serve(app: Flask, listener: socket.socket) -> None:
    """Until Ctrl+C or SIGTERM."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    logging.basicConfig()
    start_sender(app)
    settings = app.config["SETTINGS"]
    # PostgreSQL's round trips are worth overlapping, so the next thread steps in sooner.
    relay = Relay(THREADS, patience=0.003 if settings.database_url else 0.03)
    connections: dict[int, Any] = {}
    server = create_server(
        app,
        map=connections,
        _dispatcher=relay,  # type: ignore[arg-type]
        sockets=[listener],
        connection_limit=900,
        recv_bytes=65536,
        max_request_body_size=4 * MAX_REQUEST,  # below this, the portal words the refusal
        clear_untrusted_proxy_headers=not settings.proxies,
        ident="",
    )
    server.channel_class = _Channel  # type: ignore[union-attr]
    try:
        while True:  # each turn scans every connection: in a rush, take few turns and read a lot
            wasyncore.loop(timeout=1, use_poll=True, map=connections, count=1)
            _accept_waiting(server, listener)
            relay.catch_up()
    except (KeyboardInterrupt, SystemExit):
        relay.shutdown()


def _accept_waiting(server: Any, listener: socket.socket) -> None:
    """Waitress accepts one connection a turn, and a proxy opens one for each request."""
    for _ in range(_BACKLOG):
        if not (select.select([listener], [], [], 0)[0] and server.readable()):
            return
        server.handle_accept()
