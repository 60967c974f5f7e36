"""Students' current marks, and the signal that they changed."""

from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass

from blinker import Namespace
from sqlalchemy import select
from sqlalchemy.orm import defer

from grader.course.marked import MarkedCopy

from ..accounts.rights import IS_ENROLLED
from ..db.models import Assignment, Copy, EnrolledStudent
from ..db.session import db
from .copies import marked_copy

marks_changed = Namespace().signal("marks-changed")
"""Sent as `(assignment, student_ids=[...])` inside the transaction that changes the marks."""

_ENROLLED = select(Copy).join(EnrolledStudent).where(IS_ENROLLED)


@dataclass(frozen=True)
class Mark:
    """A mark as a page shows it."""

    value: float  # out of `scale`
    scale: float
    pending: bool  # the value is only what was earned so far: an open answer awaits the teacher


def shown_mark(marked: MarkedCopy) -> Mark | None:
    """The mark so far, or None if there is none."""
    value = marked.mark_so_far
    return None if value is None else Mark(value, marked.scale, pending=marked.mark is None)


def mark_of(copy: Copy, scale: float) -> Mark | None:
    """A copy's mark. None for a student who answered nothing, unless the teacher gave one."""
    return shown_mark(marked_copy(copy, scale))


def current_marks(
    assignment: Assignment, student_ids: Collection[int] | None = None
) -> dict[int, Mark]:
    """The marks that exist, pending ones too, by student's row id, in one query."""
    query = _ENROLLED.where(Copy.assignment_id == assignment.id)
    if student_ids is not None:
        query = query.where(Copy.student_id.in_(student_ids))
    light = query.options(defer(Copy.tasks))
    copies = db().scalars(light.execution_options(populate_existing=True))
    return {c.student_id: mark for c in copies if (mark := mark_of(c, assignment.scale))}


def final_marks(
    assignment: Assignment, student_ids: Collection[int] | None = None
) -> dict[int, Mark]:
    """The marks that a gradebook may hold."""
    marks = current_marks(assignment, student_ids)
    return {student: mark for student, mark in marks.items() if not mark.pending}


def started_counts(assignments: Collection[Assignment]) -> Counter[int]:
    """How many students are present, by TD id.

    Points can't come from nothing, so only the copies whose row says 0 are read.
    """
    of_these = _ENROLLED.where(Copy.assignment_id.in_(each.id for each in assignments))
    scored = of_these.where(Copy.score > 0).with_only_columns(Copy.assignment_id)
    counts = Counter(db().scalars(scored))
    zeros = db().scalars(of_these.where(Copy.score == 0).options(defer(Copy.tasks)))
    return counts + Counter(c.assignment_id for c in zeros if marked_copy(c, scale=1).total)
