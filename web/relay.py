"""Waitress's worker threads, taking over from one another rather than working side by side.

Python runs one thread at a time and SQLite has one writer, so threads that share a queue of short
requests only hinder each other. One thread serves the queue; the next steps in only while all those
before it are held up, by a PDF, a lock or an LMS.
"""

import logging
import threading
import time
from collections import deque
from typing import Protocol

_BACKLOG = 20  # requests
_BREATH = 0.02  # seconds
_LAST_CALL = 5  # seconds for the requests under way, at shutdown

_log = logging.getLogger(__name__)


class Request(Protocol):
    def service(self) -> None: ...

    def cancel(self) -> None: ...


class Relay:
    """A task dispatcher for Waitress."""

    def __init__(self, threads: int, patience: float) -> None:
        """`patience`: the seconds on one request after which a thread counts as held up."""
        self._patience = patience
        self._queue: deque[Request] = deque()
        self._news = threading.Condition()
        self._stopping = False
        self._busy_since: list[float | None] = [None] * threads
        self._threads = [
            threading.Thread(target=self._work, args=(rank,), name=f"relay-{rank}", daemon=True)
            for rank in range(threads)
        ]
        for thread in self._threads:
            thread.start()

    def add_task(self, request: Request) -> None:
        with self._news:
            self._queue.append(request)
            self._news.notify_all()

    def catch_up(self) -> None:
        """Leave the interpreter to the workers for a moment, if they have enough to do."""
        if len(self._queue) > _BACKLOG:
            time.sleep(_BREATH)

    def shutdown(self) -> None:
        with self._news:
            self._stopping = True
            self._news.notify_all()
            while self._queue:
                self._queue.popleft().cancel()
        give_up = time.monotonic() + _LAST_CALL
        for thread in self._threads:
            thread.join(max(0, give_up - time.monotonic()))

    def _work(self, rank: int) -> None:
        while request := self._next(rank):
            try:
                request.service()
            except BaseException:
                _log.exception("A request could not be served")
            self._busy_since[rank] = None

    def _next(self, rank: int) -> Request | None:
        while True:
            with self._news:
                self._news.wait_for(lambda: self._queue or self._stopping)
                if self._stopping:
                    return None
                now = time.monotonic()
                before = self._busy_since[:rank]
                if all(since is not None and now - since >= self._patience for since in before):
                    self._busy_since[rank] = now
                    return self._queue.popleft()
            time.sleep(self._patience)  # not on the condition: each new request would wake it
