"""The portal on Uvicorn, as `grader serve` runs it."""

import asyncio
import logging
import signal
import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import partial

import uvicorn
from flask import Flask

from grader.errors import GraderError
from grader.language import t

from .http.asgi import BufferedWsgi
from .http.connections import LimitedServer, make_room
from .http.security import MAX_REQUEST, max_request
from .jobs.launcher import start_launcher
from .lti.sender import start_sender

THREADS = 4
STOP_SECONDS = 5  # for the requests that have arrived
_BACKLOG = 1024  # connections that wait to be accepted


def listen(host: str, port: int) -> socket.socket:
    """Open the socket to serve on. Port 0 picks a free one."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family, backlog=_BACKLOG)
    except OSError as error:
        message = t("Can't listen on {host}, port {port}: {reason}. Try another --port or --host.")
        raise GraderError(message.format(host=host, port=port, reason=error.strerror)) from None


def address_of(listener: socket.socket) -> str:
    """The address to open in a browser."""
    host, port = listener.getsockname()[:2]
    host = socket.gethostname() if host in ("0.0.0.0", "::") else host
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def serve(app: Flask, listener: socket.socket) -> None:
    """Serve the portal, have its jobs done, and send its marks to the LMS."""
    start_sender(app)
    launcher = start_launcher(app)
    serve_pages(app, listener)
    launcher.stop()


def serve_pages(app: Flask, listener: socket.socket) -> None:
    """Serve until Ctrl+C or SIGTERM, then answer the requests that have arrived."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    logging.basicConfig()
    # Connections inherit both. Without the first, a reply's body waits 40 ms behind its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    listener.setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, 1)
    with suppress(KeyboardInterrupt), ThreadPoolExecutor(THREADS) as threads:
        config = uvicorn.Config(
            BufferedWsgi(app, threads, MAX_REQUEST, partial(max_request, app)),
            http="h11",  # it limits the size of headers
            ws="none",
            lifespan="off",
            log_config=None,
            access_log=False,
            proxy_headers=False,  # the portal reads them itself, as GRADER_PROXIES says
            server_header=False,
            timeout_graceful_shutdown=STOP_SECONDS,
        )
        # The system's own loop: on Windows, one that has no limit of 512 sockets.
        asyncio.run(LimitedServer(config, listener, make_room()).serve())
