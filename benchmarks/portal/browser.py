"""One browser: a cookie, a CSRF token and a kept-alive connection.

It speaks just the HTTP that the servers answer with. It shares the processors with them, and a
heavier client would slow the baseline most, which would flatter the portal.
"""

import asyncio
import re
from collections.abc import Mapping
from dataclasses import dataclass
from urllib.parse import urlencode

from benchmarks.portal.hall import EMAIL, PASSWORD
from benchmarks.portal.servers import HOST, PATIENCE
from benchmarks.portal.visits import hidden_field

NO_REPLY = 0

_LENGTH = re.compile(rb"\ncontent-length: (\d+)", re.IGNORECASE)
_COOKIE = re.compile(rb"\nset-cookie: ([^;]+)", re.IGNORECASE)
_LOCATION = re.compile(rb"\nlocation: (\S+)", re.IGNORECASE)
_CLOSING = re.compile(rb"\nconnection: close", re.IGNORECASE)


@dataclass(frozen=True)
class Reply:
    status: int
    text: str = ""
    location: str = ""


class Browser:
    def __init__(self) -> None:
        self._cookie = self._csrf = ""
        self._streams: tuple[asyncio.StreamReader, asyncio.StreamWriter] | None = None

    async def sign_in(self, port: int, code: str) -> None:
        await self._enter(port, "/enter", {"code": code}, "/td")

    async def sign_in_teacher(self, port: int) -> None:
        await self._enter(port, "/login", {"email": EMAIL, "password": PASSWORD}, "/classes")

    async def _enter(self, port: int, door: str, fields: Mapping[str, str], home: str) -> None:
        self._csrf = hidden_field((await self.get(port, door)).text, "csrf_token")
        assert (await self.post(port, door, fields, script=False)).status == 303
        self._csrf = hidden_field((await self.get(port, home)).text, "csrf_token")

    async def get(self, port: int, path: str) -> Reply:
        return await self._request(port, f"GET {path}", "", "text/html")

    async def post(self, port: int, path: str, fields: Mapping[str, str], script: bool) -> Reply:
        """As the page's `script` does, or as a plain form."""
        body = urlencode({"csrf_token": self._csrf, **fields})
        accept = "application/json" if script else "text/html"
        return await self._request(port, f"POST {path}", body, accept)

    async def _request(self, port: int, line: str, body: str, accept: str) -> Reply:
        message = (
            f"{line} HTTP/1.1\r\nHost: {HOST}:{port}\r\nAccept: {accept}\r\n"
            f"Accept-Language: fr-FR,fr;q=0.9,en;q=0.8\r\nCookie: {self._cookie}\r\n"
            "Content-Type: application/x-www-form-urlencoded\r\n"
            f"Content-Length: {len(body)}\r\n\r\n{body}"
        )
        try:
            async with asyncio.timeout(PATIENCE):
                return await self._exchange(port, message.encode())
        except (OSError, asyncio.IncompleteReadError):
            self.hang_up()
            return Reply(NO_REPLY)

    async def _exchange(self, port: int, message: bytes) -> Reply:
        if self._streams is None or self._streams[0].at_eof():
            self.hang_up()
            self._streams = await asyncio.open_connection(HOST, port)
        reader, writer = self._streams
        writer.write(message)
        head = await reader.readuntil(b"\r\n\r\n")
        length = _LENGTH.search(head)
        assert length, head
        text = (await reader.readexactly(int(length[1]))).decode()
        if cookie := _COOKIE.search(head):
            self._cookie = cookie[1].decode()
        if _CLOSING.search(head):
            self.hang_up()
        location = _LOCATION.search(head)
        return Reply(int(head[9:12]), text, location[1].decode() if location else "")

    def hang_up(self) -> None:
        if self._streams:
            self._streams[1].close()
        self._streams = None
