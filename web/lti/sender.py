"""The thread that sends marks to LMSs while the portal serves."""

import logging
import os
import threading
import time

from flask import Flask

from .delivery import deliver_due
from .launches import forget_old_launches

POLL = 2.0  # seconds
TIDY_EVERY = 600

_log = logging.getLogger(__name__)


def start_sender(app: Flask) -> "Sender":
    """Start this process's sender."""
    sender = Sender(app)
    sender.start()
    return sender


class Sender(threading.Thread):
    """One in each server process. It remembers nothing: the queue is in the database."""

    def __init__(self, app: Flask) -> None:
        super().__init__(name="lti-sender", daemon=True)
        self._app, self._stopping, self._busy = app, threading.Event(), threading.Lock()
        self._tidy_at = 0.0
        if hasattr(os, "register_at_fork"):
            release = self._busy.release
            os.register_at_fork(before=self._pause, after_in_parent=release, after_in_child=release)

    def run(self) -> None:
        """Send what is due, until stopped."""
        handled = 0
        while not self._stopping.wait(0.01 if handled else POLL):
            try:
                with self._busy, self._app.app_context():
                    handled = self._round()
            except Exception:  # the database may be back for the next round
                _log.exception("Marks can't be sent to the LMS just now")
                handled = 0

    def stop(self) -> None:
        """Stop, and wait for the round under way."""
        self._stopping.set()
        self.join()

    def _round(self) -> int:
        if time.monotonic() >= self._tidy_at:
            forget_old_launches()
            self._tidy_at = time.monotonic() + TIDY_EVERY
        return deliver_due()

    def _pause(self) -> None:
        """Under `gunicorn --preload` this process forks: no child may inherit a connection."""
        self._busy.acquire()
        self._app.extensions["engine"].dispose()
