"""A job's page: its progress, then its result."""

import io
from datetime import timedelta

from flask import Blueprint, abort, redirect, render_template, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import select

from .. import clock
from ..db.models import Assignment
from ..db.session import db
from ..http.language import language
from ..http.responses import announce, download
from . import queue
from .files import RESULT, copy_file
from .models import Job, JobState

_PATIENCE = timedelta(seconds=30)  # after which the page says that no worker has come

blueprint = Blueprint("jobs", __name__, url_prefix="/jobs/<int:number>")


@blueprint.get("")
def show(number: int) -> ResponseReturnValue:
    job = queue.own_job(number)
    result = job.result if job.ended_at else {}
    if result.get("then"):
        for kind, words in result["notices"]:
            announce(words[language()], kind)
        return redirect(result["then"], 303)
    return render_template(
        "portal/jobs/job.html",
        job=job,
        result=result,
        assignment=job.assignment_id and db().get(Assignment, job.assignment_id),
        is_unattended=_is_unattended(job),
        kept_hours=queue.KEPT // timedelta(hours=1),
    )


def _is_unattended(job: Job) -> bool:
    """Whether it has been free for a while, and no worker is busy with anything."""
    since = clock.now() - _PATIENCE
    if job.ended_at or (job.held_until or job.created_at) > since:
        return False
    return db().scalar(select(Job.id).where(Job.held_until > since).limit(1)) is None


@blueprint.get("/file")
def file(number: int) -> ResponseReturnValue:
    job, content = queue.own_job(number), io.BytesIO()
    if job.state != JobState.DONE or not job.result["file"]:
        abort(404)
    copy_file(job.id, RESULT, content)
    return download(content.getvalue(), **job.result["file"])


@blueprint.post("/cancel")
def cancel(number: int) -> ResponseReturnValue:
    queue.cancel(queue.own_job(number))
    return redirect(url_for(".show", number=number), 303)
