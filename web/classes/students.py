"""The students of a class, in order, and the cards that give them their access codes."""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace

from flask import request
from sqlalchemy import select
from sqlalchemy.orm import contains_eager, undefer

from grader.errors import GraderError
from grader.language import t
from grader.lms.names import fold
from grader.sheets.pdf import access_cards_pdf
from grader.sheets.sheet import Heading, Sheet

from ..accounts.codes import printed_code
from ..accounts.rights import IS_ENROLLED
from ..db.models import Assignment, Classroom, Copy, EnrolledStudent
from ..db.session import db
from ..http.language import language
from ..http.security import public_url


def alphabetical(student: EnrolledStudent) -> tuple[str, ...]:
    """A sort key that ignores accents, and gives the same order on every database."""
    return fold(student.last_name), fold(student.first_name), student.roster_id


def students_of(classroom: Classroom, *, withdrawn_too: bool = False) -> list[EnrolledStudent]:
    """The students who count, in alphabetical order."""
    query = select(EnrolledStudent).filter_by(classroom_id=classroom.id)
    query = query.options(undefer(EnrolledStudent.roster_entry))
    students = db().scalars(query if withdrawn_too else query.where(IS_ENROLLED))
    return sorted(students, key=alphabetical)


def groups_of(classroom: Classroom) -> list[str]:
    """The names of the groups that have a student who counts: `TD2` comes before `TD10`."""
    names = select(EnrolledStudent.group_name).filter_by(classroom_id=classroom.id).distinct()
    return sorted(filter(None, db().scalars(names.where(IS_ENROLLED))), key=_natural)


def in_asked_group(students: Sequence[EnrolledStudent]) -> Sequence[EnrolledStudent]:
    """Those of the request's `group`, if it names one. A group that has nobody is an error."""
    if not (group := request.args.get("group")):
        return students
    if found := [student for student in students if student.group_name == group]:
        return found
    raise no_such_group(group)


def no_such_group(name: str) -> GraderError:
    """The error for a group that the class does not have."""
    return GraderError(t("The class has no group {name!r}.", name=name[:200]))


def _natural(name: str) -> tuple[str, str]:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), fold(name)), name


def published_tds(classroom: Classroom) -> Sequence[Assignment]:
    """The TDs of which every student has a copy, in the order in which they were handed out."""
    query = select(Assignment).filter_by(classroom_id=classroom.id)
    query = query.where(Assignment.published_at.is_not(None))
    return db().scalars(query.order_by(Assignment.published_at, Assignment.id)).all()


def copies_of(
    assignment: Assignment, ids: Collection[int] | None = None, *, withdrawn_too: bool = False
) -> list[Copy]:
    """The copies of the students who count, or those of these ids, in alphabetical order."""
    students = contains_eager(Copy.student).undefer(EnrolledStudent.roster_entry)
    query = select(Copy).filter_by(assignment_id=assignment.id).join(EnrolledStudent)
    if ids is not None:
        query = query.where(Copy.id.in_(ids))
    elif not withdrawn_too:
        query = query.where(IS_ENROLLED)
    return sorted(db().scalars(query.options(students)), key=lambda c: alphabetical(c.student))


def cards_pdf(classroom: Classroom, students: Sequence[EnrolledStudent]) -> bytes:
    """An access card for each student."""
    heading = Heading("Méca Grader", classroom.school, classroom.name, lang=language())
    cards = (with_access(Sheet(s.name, s.roster_id, "", ()), s) for s in students)
    return access_cards_pdf(heading, cards)


def with_access(sheet: Sheet, student: EnrolledStudent) -> Sheet:
    """The sheet, with the student's access code and the address for its QR code."""
    code = printed_code(student.code)
    return replace(sheet, access_code=code, access_url=public_url("access.scanned", code=code))
