"""The thread that sends marks to LMSs while the portal serves."""

import time

from flask import Flask

from ..db.rounds import Rounds
from .choices import look_for_choices
from .delivery import deliver_due
from .launches import forget_old_launches

POLL = 2.0  # seconds
TIDY_EVERY = 600


def start_sender(app: Flask) -> "Sender":
    """Start this process's sender."""
    sender = Sender(app)
    sender.start()
    return sender


class Sender(Rounds):
    """One in each server process. It remembers nothing: the queue is in the database."""

    def __init__(self, app: Flask) -> None:
        super().__init__(app, "lti-sender", POLL)
        self._tidy_at = 0.0

    def round(self) -> bool:
        """Send what is due."""
        if time.monotonic() >= self._tidy_at:
            forget_old_launches()
            self._tidy_at = time.monotonic() + TIDY_EVERY
        look_for_choices()
        return bool(deliver_due())
