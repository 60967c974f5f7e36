"""Huey's consumer, fed from the portal's own table of jobs.

Huey's SQL storages delete a task as they hand it out, so a killed worker would lose it, and they
can't share a transaction with the work. Ours holds the job instead, as `running` describes.
"""

import logging
import threading
import time
from collections.abc import Callable

from flask import Flask
from huey import Huey, crontab  # type: ignore[import-untyped]
from huey.storage import MemoryStorage  # type: ignore[import-untyped]
from sqlalchemy.exc import SQLAlchemyError

from ..db.rounds import Rounds
from .running import HOLD, give_back, perform, renew, take
from .work import CHORES, Chore, Run

AT_ONCE = 2  # jobs in one worker, so that a short one need not wait for a long one
_POLL = 0.5  # seconds
_REPORT = 1.0  # seconds between two writes of a job's progress

_log = logging.getLogger(__name__)


class PortalStorage(MemoryStorage):  # type: ignore[misc]
    """Chores pass through memory, as each worker has its own; jobs come from `next_job`."""

    def __init__(self, name: str, next_job: Callable[[], bytes | None]) -> None:
        super().__init__(name)
        self._next_job = next_job

    def dequeue(self) -> bytes | None:
        """The next task, as Huey writes it."""
        return super().dequeue() or self._next_job()


class JobWorker(Rounds):
    """Does jobs and chores in Huey's threads, while its own thread keeps holding the jobs."""

    def __init__(self, app: Flask) -> None:
        super().__init__(app, "job-holder", _REPORT)
        self._huey = Huey(results=False, storage_class=PortalStorage, next_job=self._next_job)
        self._job_task = self._huey.task(name="job")(lambda job_id: self._perform(job_id))
        self._huey.periodic_task(crontab(), name="chores")(lambda: self._do_chores())
        self._runs: dict[int, Run] = {}
        self._stored: dict[str, tuple[float, object]] = {}
        self._taking, self._doing_chores = threading.Lock(), threading.Lock()
        self._worked_at = time.monotonic()

    @property
    def idle_seconds(self) -> float:
        """For how long it has had nothing to do."""
        is_busy = self._runs or self._doing_chores.locked()
        return 0 if is_busy else time.monotonic() - self._worked_at

    def consume(self, should_stop: Callable[[], bool]) -> None:
        """Work until Ctrl+C, SIGTERM or `should_stop`. Unfinished jobs go back to the queue."""
        consumer = self._huey.create_consumer(
            workers=AT_ONCE + 1, max_delay=_POLL, shutdown_timeout=0
        )
        self.start()
        threading.Thread(target=_watch, args=(should_stop, consumer.stop), daemon=True).start()
        consumer.run()
        with self.app.app_context():
            for run in list(self._runs.values()):
                give_back(run)

    def round(self) -> bool:
        """Store the progress that has changed, and renew the holds that are getting old."""
        now, stored = time.monotonic(), {}
        for run in list(self._runs.values()):
            due, progress = stored[run.holder] = self._stored.get(run.holder, (0, None))
            if now >= due or progress != run.progress:
                stored[run.holder] = now + HOLD.total_seconds() / 6, run.progress
                renew(run)
        self._stored = stored
        return False

    def _next_job(self) -> bytes | None:
        with self._taking, self.app.app_context():
            try:
                run = take(but=list(self._runs)) if len(self._runs) < AT_ONCE else None
            except SQLAlchemyError as error:
                _log.error("The database is unavailable: %s", getattr(error, "orig", error))
                time.sleep(5)
                return None
            if run is None:
                return None
            self._runs[run.job_id] = run
        task: bytes = self._huey.serialize_task(self._job_task.s(run.job_id))
        return task

    def _perform(self, job_id: int) -> None:
        try:
            with self.app.app_context():
                perform(self._runs[job_id])
        finally:
            self._worked_at = time.monotonic()
            del self._runs[job_id]

    def _do_chores(self) -> None:
        with self._doing_chores:
            for chore in CHORES:
                self._do(chore)

    def _do(self, chore: Chore) -> None:
        try:
            with self.app.app_context():
                if chore.is_due():
                    chore.work()
        except Exception:  # the others must still be done
            _log.exception("%s failed", chore.work.__name__)


def _watch(should_stop: Callable[[], bool], stop: Callable[[], None]) -> None:
    while not should_stop():
        time.sleep(0.1)
    stop()
