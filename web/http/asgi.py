"""The Flask application behind an ASGI server.

The usual adapters give a request its thread before its body has come, and keep it until the reply
has gone: a few slow phones would hold up a class, and nothing would tell when an answer arrived.
"""

import asyncio
import sys
from collections.abc import Awaitable, Callable
from concurrent.futures import Executor
from dataclasses import dataclass
from tempfile import SpooledTemporaryFile
from typing import IO, Any
from urllib.parse import unquote_to_bytes
from wsgiref.types import WSGIApplication

from werkzeug.wrappers import Response

from .. import clock

SILENCE_SECONDS = 120  # after which a request that has stopped coming is given up
_IN_MEMORY = 512_000  # bytes of a request; a larger one waits in a file

Event = dict[str, Any]


@dataclass(frozen=True)
class BufferedWsgi:
    """Receives a whole request, notes the time, and only then runs `app` in one of `threads`."""

    app: WSGIApplication
    threads: Executor
    max_body: int  # bytes; `app` must refuse a longer request by its Content-Length
    limit_of: Callable[[str], int] | None = None  # by path, where some take more than `max_body`

    async def __call__(
        self,
        scope: Event,
        receive: Callable[[], Awaitable[Event]],
        send: Callable[[Event], Awaitable[None]],
    ) -> None:
        environ = _environ(scope)
        with SpooledTemporaryFile(_IN_MEMORY) as body:
            try:
                size = await self._receive(receive, body, environ)
            except (TimeoutError, EOFError):  # half a form must never pass for an answer
                status, headers, content = 408, [("Connection", "close")], b""
            else:
                environ |= {"wsgi.input": body, "CONTENT_LENGTH": str(size)}
                environ[clock.ARRIVAL] = clock.now()
                running = self.threads.submit(self._respond, environ)
                status, headers, content = await asyncio.wrap_future(running)
        encoded = [(name.encode("latin-1"), value.encode("latin-1")) for name, value in headers]
        await send({"type": "http.response.start", "status": status, "headers": encoded})
        await send({"type": "http.response.body", "body": content})

    async def _receive(
        self, receive: Callable[[], Awaitable[Event]], body: IO[bytes], environ: Event
    ) -> int:
        """Fill `body` and return its size. Some excess is read, or a browser shows no refusal."""
        limit = self.limit_of(environ["PATH_INFO"]) if self.limit_of else self.max_body
        size, more, declared = 0, True, int(environ.get("CONTENT_LENGTH", 0))
        while more and max(size, declared) <= limit + 3 * self.max_body:
            async with asyncio.timeout(SILENCE_SECONDS):
                event = await receive()
            if event["type"] == "http.disconnect":
                raise EOFError
            size, more = size + len(event["body"]), event["more_body"]
            if size <= limit:
                body.write(event["body"])
        body.seek(0)
        return max(size, declared) if more else size

    def _respond(self, environ: Event) -> tuple[int, list[tuple[str, str]], bytes]:
        response = Response.from_app(self.app, environ, buffered=True)
        response.headers.remove("Date")  # the server adds its own
        return response.status_code, response.headers.to_wsgi_list(), response.get_data()


def _environ(scope: Event) -> Event:
    environ = {
        "REQUEST_METHOD": scope["method"],
        "SCRIPT_NAME": "",
        "PATH_INFO": unquote_to_bytes(scope["raw_path"]).decode("latin-1"),
        "QUERY_STRING": scope["query_string"].decode("latin-1"),
        "SERVER_PROTOCOL": f"HTTP/{scope['http_version']}",
        "SERVER_NAME": scope["server"][0],
        "SERVER_PORT": str(scope["server"][1]),
        "REMOTE_ADDR": scope["client"][0] if scope["client"] else "",
        "wsgi.version": (1, 0),
        "wsgi.url_scheme": scope["scheme"],
        "wsgi.errors": sys.stderr,
        "wsgi.multithread": True,
        "wsgi.multiprocess": False,
        "wsgi.run_once": False,
    }
    for name, value in scope["headers"]:
        # X_Forwarded_For would pass for a proxy's X-Forwarded-For, and chunks are already joined.
        if b"_" not in name and name != b"transfer-encoding":
            key, text = name.decode().upper().replace("-", "_"), value.decode("latin-1")
            key = key if key in ("CONTENT_TYPE", "CONTENT_LENGTH") else f"HTTP_{key}"
            environ[key] = f"{environ[key]}, {text}" if key in environ else text
    return environ
