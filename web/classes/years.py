"""A class started again for next year. Nothing here commits."""

import re

from sqlalchemy import select

from ..accounts.rights import add_colleague, teachers_of
from ..db.models import Assignment, Classroom
from ..db.session import db
from ..exercises.library import copy_exercises
from .copying import copy_as_draft

_YEARS = re.compile(r"(?<!\d)(20\d\d)(?:([-–/ ])((?:20)?\d\d))?(?!\d)")


def successor(classroom: Classroom, name: str) -> Classroom:
    """A class without students or TDs, with the same teachers, settings and own exercises."""
    new = Classroom(teacher_id=classroom.teacher_id, name=name, school=classroom.school)
    new.missed_is_zero = classroom.missed_is_zero
    db().add(new)
    db().flush()
    for teacher in teachers_of(classroom):
        add_colleague(new, teacher)
    copy_exercises(classroom, new)
    return new


def start_again(classroom: Classroom, name: str) -> Classroom:
    """The `successor` of a class, with all its TDs as drafts."""
    new = successor(classroom, name)
    tds = select(Assignment).filter_by(classroom_id=classroom.id).order_by(Assignment.id)
    for assignment in db().scalars(tds).all():
        copy_as_draft(assignment, new)
    return new


def next_name(name: str) -> str:
    """`GMP 2026-27` becomes `GMP 2027-28`. A name without a year stays."""

    def following(years: re.Match[str]) -> str:
        first, dash, second = years.groups()
        is_pair = second and int(second) % 100 == (int(first) + 1) % 100
        rest = f"{dash}{int(second) + 1:02}" if is_pair else years[0][4:]
        return f"{int(first) + 1}{rest}"

    return _YEARS.sub(following, name)
