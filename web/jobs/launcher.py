"""The web server's own worker: a process that it starts when there is work, and that ends when
there is none or when the server does."""

import logging
import os
import subprocess
import sys
import threading
from datetime import timedelta

from flask import Flask
from sqlalchemy import select

from .. import clock
from ..db.rounds import Rounds
from ..db.session import db
from ..settings import Settings
from .models import Job
from .running import is_free
from .work import CHORES

POLL = 5.0  # seconds
_HEAD_START = timedelta(seconds=5)  # for the worker of the process that queued the job
_STOP_SECONDS = 5

_log = logging.getLogger(__name__)


def start_launcher(app: Flask) -> "Launcher":
    """Have this process start a worker whenever one is needed."""
    app.extensions["launcher"] = launcher = Launcher(app)
    launcher.start()
    return launcher


class Launcher(Rounds):
    """One in each server process."""

    def __init__(self, app: Flask) -> None:
        super().__init__(app, "job-launcher", POLL)
        self._settings: Settings = app.config["SETTINGS"]
        self._worker: subprocess.Popen[bytes] | None = None
        self._launching = threading.Lock()

    def round(self) -> bool:
        """Find the work that no request of this process has just queued."""
        left = select(Job.id).where(is_free(), Job.created_at <= clock.now() - _HEAD_START)
        if db().scalar(left.limit(1)) or any(chore.is_due() for chore in CHORES):
            self.launch()
        return False

    def launch(self) -> None:
        """Start a worker, unless there is one, or the school runs its own."""
        with self._launching:
            if self._settings.external_workers or (self._worker and self._worker.poll() is None):
                return
            self._dismiss()
            try:
                self._worker = _spawn(self._settings)
            except OSError:  # the job stays queued, and its page says that no worker has come
                _log.exception("A worker can't be started")

    def stop(self) -> None:
        """Stop, and the worker too. It leaves its jobs in the queue."""
        super().stop()
        self._dismiss()

    def _dismiss(self) -> None:
        if worker := self._worker:
            self._worker = None
            try:
                worker.communicate(timeout=_STOP_SECONDS)
            except subprocess.TimeoutExpired:
                worker.kill()
                worker.wait()


def _spawn(settings: Settings) -> subprocess.Popen[bytes]:
    """The worker ends when its input does, which even a killed server closes."""
    # What stands on Windows for `nice` and for `process_group`.
    names = "BELOW_NORMAL_PRIORITY_CLASS", "CREATE_NEW_PROCESS_GROUP"
    flags = sum(getattr(subprocess, name, 0) for name in names)
    return subprocess.Popen(
        [sys.executable, "-P", "-m", "grader.web.worker"],
        env=os.environ | settings.to_environment(),
        stdin=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        process_group=None if flags else 0,  # Ctrl+C is for the server
        creationflags=flags,
    )
