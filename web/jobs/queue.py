"""Starting jobs, finding them again, and forgetting them."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict
from datetime import timedelta
from typing import IO, Any

from flask import abort, current_app, redirect, request, url_for
from sqlalchemy import ColumnElement, Select, delete, func, select, update
from werkzeug.wrappers import Response

from grader.errors import GraderError
from grader.language import Text, t

from .. import clock
from ..accounts.auth import current_teacher, own_classroom
from ..db.models import Assignment, Classroom, Json
from ..db.session import db, lock
from ..http.language import language
from .files import RESULT, delete_files, store_file
from .models import Job, JobFile, JobState
from .running import TRIES, VERSION, failed, perform, take
from .work import JobKind, every_minute

KEPT = timedelta(hours=24)  # from a job's end
MAX_UNFINISHED = 10  # for one teacher
MAX_ENDED = 50  # for one teacher; older ones go before their time
_STORING = timedelta(minutes=15)  # within which a request has stored its files, or has died


def start(
    kind: JobKind,
    title: Text,
    back: str,
    about: Assignment | Classroom | None = None,
    files: Mapping[str, IO[bytes]] | None = None,
    **arguments: Any,
) -> Response:
    """Queue a job for the signed-in teacher, commit, and lead to its page, which links `back`.

    With `JOBS_AT_ONCE` in the application's config, as in tests, it is done before this returns.
    """
    asked = {"version": VERSION, "title": asdict(title), "arguments": arguments, "back": back}
    asked |= {"files": list(files or ()), "lang": language(), "address": request.url_root}
    job = _queued(kind, asked, about)
    if files:
        _give_files(job, list(files.values()))
    if current_app.config.get("JOBS_AT_ONCE", current_app.testing):
        if run := take(only=job.id):
            perform(run)
    elif launcher := current_app.extensions.get("launcher"):
        launcher.launch()
    return redirect(url_for("jobs.show", number=job.id), 303)


def _queued(kind: JobKind, asked: Json, about: Assignment | Classroom | None) -> Job:
    """A second click on the button finds the job of the first."""
    lock(teacher := current_teacher())
    job = Job(kind=kind.name, request=asked, teacher_id=teacher.id, tries_left=TRIES)
    job.created_at = clock.now()
    job.held_until = job.created_at + _STORING if asked["files"] else None
    if isinstance(about, Assignment):
        job.assignment_id, job.classroom_id = about.id, about.classroom_id
    elif about:
        job.classroom_id = about.id
    unfinished = db().scalars(select(Job).filter_by(teacher_id=teacher.id, ended_at=None)).all()
    job = next((other for other in unfinished if _is_same(other, job)), job)
    if job not in unfinished and len(unfinished) >= MAX_UNFINISHED:
        message = t("You have {count} jobs under way. Wait for one to end, or cancel one.")
        raise GraderError(message.format(count=len(unfinished)))
    db().add(job)
    db().commit()
    return job


def _is_same(one: Job, other: Job) -> bool:
    facts = ("kind", "request", "classroom_id", "assignment_id")
    return not one.request["files"] and all(getattr(one, f) == getattr(other, f) for f in facts)


def _give_files(job: Job, files: Sequence[IO[bytes]]) -> None:
    try:
        for number, file in enumerate(files, RESULT + 1):
            store_file(job.id, number, file)
    except Exception:
        db().rollback()
        db().execute(delete(Job).filter_by(id=job.id))
        db().commit()
        raise
    job.held_until = None
    db().commit()


def own_job(job_id: int) -> Job:
    """That job, if it is of one of the signed-in teacher's classes, or of no class and theirs."""
    teacher = current_teacher()
    job = db().scalar(_kept().filter_by(id=job_id)) or abort(404)
    if job.classroom_id:
        own_classroom(job.classroom_id, even_archived=True)
    elif job.teacher_id != teacher.id:
        abort(404)
    return job


def data_of(job_id: int, kind: JobKind, assignment: Assignment | None = None) -> Json:
    """The `data` that one of the teacher's jobs has given, for the page that follows it."""
    job = own_job(job_id)
    wanted = kind.name, JobState.DONE, assignment and assignment.id
    if (job.kind, job.state, job.assignment_id) != wanted:
        abort(404)
    data: Json = job.result["data"]
    return data


def jobs_of(assignment: Assignment, *kinds: JobKind) -> Sequence[Job]:
    """A TD's latest jobs of these sorts, newest first."""
    theirs = _kept().filter_by(assignment_id=assignment.id)
    latest = theirs.where(Job.kind.in_(kind.name for kind in kinds)).order_by(Job.id.desc())
    return db().scalars(latest.limit(MAX_UNFINISHED)).all()


def cancel(job: Job) -> None:
    """Stop a job that has not ended, and commit. What it has committed stays."""
    unfinished = update(Job).filter_by(id=job.id, ended_at=None).returning(Job.id)
    is_stopped = db().scalar(unfinished.values(failed(t("This work was cancelled."))))
    db().commit()
    if is_stopped:
        delete_files(job.id)


def erase_jobs(classroom_id: int) -> None:
    """Empty a class's jobs, which may all name a student who is being erased. Does not commit."""
    cause = t("A student's data were erased, and this work with them. Start it again.")
    for job in db().scalars(select(Job).filter_by(classroom_id=classroom_id).with_for_update()):
        db().execute(delete(JobFile).filter_by(job_id=job.id))
        bare: Json = job.request | {"arguments": {}, "files": []}
        db().execute(update(Job).filter_by(id=job.id).values(request=bare, **failed(cause)))


def _kept() -> Select[Job]:
    return select(Job).where(Job.ended_at.is_(None) | (Job.ended_at > clock.now() - KEPT))


def _is_stale() -> ColumnElement[bool]:
    newest_first = func.row_number().over(partition_by=Job.teacher_id, order_by=Job.id.desc())
    ended = select(Job.id, newest_first.label("rank")).where(Job.ended_at.is_not(None)).subquery()
    surplus = Job.id.in_(select(ended.c.id).where(ended.c.rank > MAX_ENDED))
    half_stored = (Job.state == JobState.WAITING) & (Job.held_until <= clock.now())
    return (Job.ended_at <= clock.now() - KEPT) | surplus | half_stored


@every_minute(when=lambda: db().scalar(select(Job.id).where(_is_stale()).limit(1)) is not None)
def forget_old_jobs() -> None:
    """Delete the jobs that have had their time, with their files."""
    for job_id in db().scalars(select(Job.id).where(_is_stale())).all():
        delete_files(job_id)
        db().execute(delete(Job).filter_by(id=job_id))
        db().commit()
