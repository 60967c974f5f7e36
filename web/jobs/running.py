"""Taking a job from the queue and doing it, once, however many workers there are or have died.

A worker holds a job for a short time, which it keeps renewing. Each of the job's commits checks
that it still holds it.
"""

import io
import logging
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from flask import current_app, g
from sqlalchemy import ColumnElement, event, select, update
from sqlalchemy.exc import InterfaceError, InternalError, OperationalError
from sqlalchemy.orm import Session
from werkzeug.exceptions import HTTPException
from werkzeug.test import EnvironBuilder

from grader.errors import GraderError, refuse_newer
from grader.language import Text, speaking, t, tc

from .. import clock
from ..db.models import Json, Teacher, new_key
from ..db.session import db
from .files import RESULT, copy_file, delete_files, store_file
from .models import Job, JobState
from .work import KINDS, JobLostError, JobResult, Run

VERSION = 1  # of a job's request and result
TRIES = 3
HOLD = timedelta(seconds=30)

_log = logging.getLogger(__name__)


def is_free() -> ColumnElement[bool]:
    """True of the jobs that wait, and of those whose worker has died."""
    abandoned = (Job.state == JobState.RUNNING) & (Job.held_until <= clock.now())
    return (Job.state == JobState.WAITING) & Job.held_until.is_(None) | abandoned


def take(but: Collection[int] = (), only: int | None = None) -> Run | None:
    """Hold the oldest free job, and commit."""
    free = select(Job.id).where(is_free(), Job.id.not_in(but)).order_by(Job.id)
    for job_id in db().scalars(free.filter_by(id=only) if only else free).all():
        run = Run(job_id, new_key())
        held = {"state": JobState.RUNNING, "holder": run.holder, "held_until": clock.now() + HOLD}
        is_ours = _change((Job.id == job_id) & is_free(), tries_left=Job.tries_left - 1, **held)
        db().commit()
        if is_ours:
            return run
    return None


def renew(run: Run) -> None:
    """Go on holding a job, store its progress, and commit."""
    run.is_lost = not _change(_held(run), held_until=clock.now() + HOLD, progress=run.progress)
    db().commit()


def give_back(run: Run) -> None:
    """Leave a job to the next worker, without counting this try, and commit."""
    run.is_lost = True
    _change(_held(run) & (Job.tries_left >= 0), tries_left=Job.tries_left + 1)
    _change(_held(run), holder=None, held_until=clock.now())
    db().commit()


def perform(run: Run) -> None:
    """Do a job that is held, and store its result or its failure."""
    with current_app.app_context(), suppress(JobLostError):
        try:
            _end(run, _ended(JobState.DONE, _worked(run)))
        except JobLostError:
            raise
        except Exception as error:
            db().rollback()
            _end(run, failed(_cause(run, error)))
        delete_files(run.job_id, first=RESULT + 1)


def failed(cause: Text) -> Json:
    """The columns of a job that has failed."""
    return _ended(JobState.FAILED, JobResult([("error", cause)]))


def _ended(state: JobState, result: JobResult) -> Json:
    return {"state": state, "result": result.to_json(), "ended_at": clock.now(), "holder": None}


def _end(run: Run, columns: Json) -> None:
    if not _change(_held(run), **columns):
        raise JobLostError
    db().commit()


def _worked(run: Run) -> JobResult:
    job = db().get(Job, run.job_id)
    if job is None:
        raise JobLostError
    refuse_newer(tc("stored", "job"), job.request["version"], VERSION)
    if job.tries_left < 0:
        raise GraderError(
            t("The server stopped during this work. See what was done, then start it again.")
        )
    kind = KINDS[job.kind]
    with _as_requested(job), _guarded(run, kind.is_repeatable), TemporaryDirectory() as scratch:
        run.files = dict(_given_files(job, Path(scratch)))
        result = kind.work(run, **job.request["arguments"])
        if result.file:
            store_file(job.id, RESULT, io.BytesIO(result.file.data))
        return result


@contextmanager
def _as_requested(job: Job) -> Iterator[None]:
    """The teacher, their language and the portal's address, as in the request."""
    environ = EnvironBuilder(base_url=job.request["address"]).get_environ()
    with current_app.request_context(environ), speaking(job.request["lang"]):
        g.lang, g.teacher = job.request["lang"], db().get(Teacher, job.teacher_id)
        yield


@contextmanager
def _guarded(run: Run, is_repeatable: bool) -> Iterator[None]:
    """Refuse the commits of a job that is no longer held, and note those that can't be repeated."""

    def check(_session: Session) -> None:
        if not _change(_held(run), tries_left=Job.tries_left if is_repeatable else -1):
            raise JobLostError

    event.listen(db(), "before_commit", check)
    try:
        yield
    finally:
        event.remove(db(), "before_commit", check)


def _given_files(job: Job, folder: Path) -> Iterator[tuple[str, Path]]:
    for number, name in enumerate(job.request["files"], RESULT + 1):
        with (folder / str(number)).open("wb") as file:
            copy_file(job.id, number, file)
        yield name, folder / str(number)


def _cause(run: Run, error: Exception) -> Text:
    if isinstance(error, GraderError):
        return error.message
    if isinstance(error, HTTPException):
        return t("What this work was about is gone, or is no longer open to you.")
    _log.error("Job %s failed", run.job_id, exc_info=error)
    if isinstance(error, OperationalError | InterfaceError | InternalError | OSError):
        return t("The server can’t save anything just now. Try again in a moment.")
    return t("The portal met an error. Try again, and report it if it lasts.")


def _held(run: Run) -> ColumnElement[bool]:
    return (Job.id == run.job_id) & (Job.holder == run.holder)


def _change(which: ColumnElement[bool], **columns: Any) -> bool:
    change = update(Job).where(which).values(**columns).returning(Job.id)
    return bool(db().scalars(change, execution_options={"synchronize_session": False}).all())
