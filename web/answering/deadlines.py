"""When a TD ends for everybody, extensions included."""

from sqlalchemy import func, select

from grader.errors import GraderError
from grader.language import t

from ..db.models import Assignment, Copy, Mode
from ..db.session import db
from . import models  # noqa: F401
from .marks import marks_changed


def reschedule(assignment: Assignment) -> None:
    """Work out `ends_at` again, after a change to a date or an extension. Lock the TD first."""
    opens, closes = assignment.opens_at, assignment.closes_at
    if opens and closes and closes <= opens:
        raise GraderError(t("A TD must close after it opens."))
    latest = db().scalar(select(func.max(Copy.extended_to)).filter_by(assignment_id=assignment.id))
    former, assignment.ends_at = assignment.ends_at, assignment.deadline(latest)
    if assignment.mode == Mode.EXAM and former != assignment.ends_at:  # its marks show from then
        everyone = db().scalars(select(Copy.student_id).filter_by(assignment_id=assignment.id))
        marks_changed.send(assignment, student_ids=everyone.all())
