"""Which TDs would give one another away, because they have an exercise in common.

A TD is "being marked" from its publication to its end, unless it is for practice. Two TDs are
compared if their classes have a teacher in common. Exercises are compared by id.
"""

from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache

from sqlalchemy import ColumnElement, or_, select
from sqlalchemy.orm import contains_eager

from ..accounts.rights import IS_CURRENT
from ..db.models import Assignment, Classroom, Colleague, Mode, Solutions
from ..db.session import db


@dataclass(frozen=True)
class Overlap:
    """Another TD, and the ids of the exercises that it shares with ours."""

    other: Assignment
    exercise_ids: frozenset[str]


def still_marked(assignment: Assignment, now: datetime) -> list[Overlap]:
    """The TDs being marked that this one's solutions would give away."""
    goes_on = or_(Assignment.ends_at.is_(None), Assignment.ends_at > now)
    return _overlaps(assignment, Assignment.mode != Mode.PRACTICE, goes_on, IS_CURRENT)


def revealing(assignment: Assignment, now: datetime) -> list[Overlap]:
    """The TDs whose students may have read this one's solutions, or could while it is marked."""
    if assignment.mode == Mode.PRACTICE or assignment.has_ended(now):
        return []
    tells = or_(Assignment.solutions != Solutions.NEVER, Assignment.mode != Mode.EXAM)
    return _overlaps(assignment, tells, IS_CURRENT)


def _overlaps(assignment: Assignment, *where: ColumnElement[bool]) -> list[Overlap]:
    query = (
        select(Assignment)
        .join(Classroom)
        .options(contains_eager(Assignment.classroom))
        .where(Assignment.id != assignment.id, Assignment.published_at.is_not(None), *where)
        .where(_shares_a_teacher(assignment.classroom))
        .order_by(Assignment.id)
    )
    ours = _exercise_ids(assignment.id, assignment.td_key)
    shared = ((td, ours & _exercise_ids(td.id, td.td_key)) for td in db().scalars(query).all())
    return [Overlap(other, names) for other, names in shared if names]


def _shares_a_teacher(classroom: Classroom) -> ColumnElement[bool]:
    colleagues = select(Colleague.teacher_id).filter_by(classroom_id=classroom.id)
    teachers = [classroom.teacher_id, *db().scalars(colleagues)]
    shared = select(Colleague.classroom_id).where(Colleague.teacher_id.in_(teachers))
    return or_(Classroom.teacher_id.in_(teachers), Classroom.id.in_(shared))


@lru_cache(maxsize=8192)
def _exercise_ids(assignment_id: int, _td_key: str) -> frozenset[str]:
    """Without loading the exercises: a teacher may have hundreds of TDs."""
    items = db().scalars(select(Assignment.td).filter_by(id=assignment_id)).one()["items"]
    return frozenset(part["source"]["id"] for item in items for part in item["parts"])
