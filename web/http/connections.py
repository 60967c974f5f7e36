"""Taking browsers' connections, as many as the system has room for.

asyncio's own server won't do. On Windows it stops listening for good when one phone drops out while
it connects. Elsewhere it takes connections until no file can be opened, not even the database.
"""

import asyncio
import logging
import socket
import time
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from typing import Any
from weakref import WeakKeyDictionary

import uvicorn

OPEN_FILES = 10_240  # the most that every macOS grants; it starts a program with 256
_OWN_FILES = 96  # kept for the database, templates, printing and calls to the LMS
_GRACE_SECONDS = 1.0  # for a new connection to send its request, when others are waiting
_PAUSE_SECONDS = 0.02

_log = logging.getLogger(__name__)


def make_room() -> int:
    """Raise the limit on open files where that is allowed. Returns how many connections fit."""
    files = OPEN_FILES
    with suppress(ImportError):  # Windows has no such limit
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        if soft != resource.RLIM_INFINITY:
            wanted = OPEN_FILES if hard == resource.RLIM_INFINITY else min(OPEN_FILES, hard)
            files = soft
            with suppress(ValueError, OSError):
                resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, wanted), hard))
                files = max(soft, wanted)
    return max((files - _OWN_FILES) // 2, 8)  # a large request waits in a second file


class LimitedServer(uvicorn.Server):
    """Uvicorn on at most `room` connections. Others wait, while idle ones are closed for them."""

    def __init__(self, config: uvicorn.Config, listener: socket.socket, room: int) -> None:
        super().__init__(config)
        self._listener, self._room = listener, room
        self._warn_once = cache(_log.warning)
        self._opening: set[asyncio.Protocol] = set()  # accepted, and not yet known to Uvicorn
        self._taken_at: WeakKeyDictionary[asyncio.Protocol, float] = WeakKeyDictionary()

    async def startup(self, sockets: list[socket.socket] | None = None) -> None:
        """Start, with no socket in asyncio's hands."""
        await super().startup([])
        asyncio.get_running_loop().set_exception_handler(_log_unless_dropped)
        self._listener.setblocking(False)
        self._accepting = asyncio.create_task(self._accept())

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        """Take no more connections, then stop as Uvicorn does."""
        self._accepting.cancel()
        await asyncio.wait([self._accepting])
        await super().shutdown([self._listener])

    async def _accept(self) -> None:
        loop = asyncio.get_running_loop()
        async with asyncio.TaskGroup() as openings:
            while True:
                await self._wait_for_room()
                try:
                    connection, _ = await loop.sock_accept(self._listener)
                except OSError as error:
                    self._warn_once("A connection could not be accepted: %s", error.strerror)
                    await asyncio.sleep(_PAUSE_SECONDS)
                else:
                    openings.create_task(self._open(connection, self._new_protocol()))

    def _new_protocol(self) -> asyncio.Protocol:
        make: Callable[..., asyncio.Protocol] = self.config.http_protocol_class
        protocol = make(config=self.config, server_state=self.server_state, app_state={})
        self._opening.add(protocol)
        self._taken_at[protocol] = time.monotonic()
        return protocol

    async def _open(self, connection: socket.socket, protocol: asyncio.Protocol) -> None:
        try:
            await asyncio.get_running_loop().connect_accepted_socket(lambda: protocol, connection)
        except OSError:  # the browser has already left
            connection.close()
        finally:
            self._opening.remove(protocol)

    async def _wait_for_room(self) -> None:
        connections = self.server_state.connections
        while len(connections) + len(self._opening) >= self._room:
            if len(connections) >= self._room:
                self._warn_once("%d connections are open: others wait their turn", self._room)
                for connection in list(connections):
                    if time.monotonic() - self._taken_at[connection] > _GRACE_SECONDS:
                        connection.shutdown()  # at once if it is idle, or else after its reply
            await asyncio.sleep(_PAUSE_SECONDS)


def _log_unless_dropped(loop: asyncio.AbstractEventLoop, context: dict[str, Any]) -> None:
    """On Windows, asyncio would log a traceback for each browser that cuts its connection."""
    if not isinstance(context.get("exception"), ConnectionError):
        loop.default_exception_handler(context)
