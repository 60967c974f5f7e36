"""A thread of the web server that keeps coming back to the database."""

import logging
import os
import threading
from abc import ABC, abstractmethod

from flask import Flask

_log = logging.getLogger(__name__)


class Rounds(threading.Thread, ABC):
    """Calls `round` every `pause` seconds, and again at once after a round that found work."""

    def __init__(self, app: Flask, name: str, pause: float) -> None:
        super().__init__(name=name, daemon=True)
        self.app, self._pause_seconds = app, pause
        self._stopping, self._busy = threading.Event(), threading.Lock()
        if hasattr(os, "register_at_fork"):
            release = self._busy.release
            os.register_at_fork(before=self._pause, after_in_parent=release, after_in_child=release)

    @abstractmethod
    def round(self) -> bool:
        """Do what is due, in an application context. Returns whether there may be more."""

    def run(self) -> None:
        """Go round until stopped."""
        has_more = False
        while not self._stopping.wait(0.01 if has_more else self._pause_seconds):
            try:
                with self._busy, self.app.app_context():
                    has_more = self.round()
            except Exception:  # the database may be back for the next round
                _log.exception("%s can't do its work just now", self.name)
                has_more = False

    def stop(self) -> None:
        """Stop, and wait for the round under way."""
        self._stopping.set()
        self.join()

    def _pause(self) -> None:
        """Under `gunicorn --preload` this process forks: no child may inherit a connection."""
        self._busy.acquire()
        self.app.extensions["engine"].dispose()
