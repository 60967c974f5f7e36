"""Students' current marks, and the signal that they changed."""

from collections.abc import Collection
from dataclasses import dataclass

from blinker import Namespace
from sqlalchemy import select

from .database import db
from .models import Assignment, Copy

marks_changed = Namespace().signal("marks-changed")
"""Sent as `(assignment, student_ids=[...])` inside the transaction that changes the marks."""


@dataclass(frozen=True)
class Mark:
    value: float  # out of `scale`
    scale: float
    comment: str
    pending: bool  # an open answer awaits the teacher


def on_scale(score: float, max_score: float, scale: float) -> float:
    return round(score / max_score * scale, 2) if max_score else 0.0


def current_marks(
    assignment: Assignment, student_ids: Collection[int] | None = None
) -> dict[int, Mark]:
    """By student's row id, in one query. A student who answered nothing has no mark."""
    query = select(
        Copy.student_id, Copy.score, Copy.max_score, Copy.override, Copy.comment, Copy.pending
    ).filter_by(assignment_id=assignment.id)
    if student_ids is not None:
        query = query.where(Copy.student_id.in_(student_ids))
    marks = {}
    for student_id, score, max_score, override, comment, pending in db().execute(query):
        if override is not None:
            marks[student_id] = Mark(override, assignment.scale, comment, False)
        elif score is not None:
            value = on_scale(score, max_score, assignment.scale)
            marks[student_id] = Mark(value, assignment.scale, comment, pending > 0)
    return marks
