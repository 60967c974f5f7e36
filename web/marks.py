"""Students' current marks, and the signal that they changed."""

from collections.abc import Collection
from dataclasses import dataclass

from blinker import Namespace
from sqlalchemy import select
from sqlalchemy.orm import defer

from grader.course.totals import scaled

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


def mark_of(copy: Copy, scale: float) -> Mark | None:
    """None for a student who answered nothing, unless the teacher gave a mark."""
    if copy.override is not None:
        return Mark(copy.override, scale, copy.comment, pending=False)
    if copy.score is None:
        return None
    return Mark(scaled(copy.score, copy.max_score, scale), scale, copy.comment, copy.pending > 0)


def current_marks(
    assignment: Assignment, student_ids: Collection[int] | None = None
) -> dict[int, Mark]:
    """Those that exist, by student's row id, in one query."""
    query = select(Copy).filter_by(assignment_id=assignment.id)
    if student_ids is not None:
        query = query.where(Copy.student_id.in_(student_ids))
    light = query.options(defer(Copy.tasks), defer(Copy.progress))
    copies = db().scalars(light.execution_options(populate_existing=True))
    return {c.student_id: mark for c in copies if (mark := mark_of(c, assignment.scale))}
