"""The students of a class, in order, and the cards that give them their access codes."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from sqlalchemy import select
from sqlalchemy.orm import contains_eager

from grader.lms.names import fold
from grader.sheets.pdf import access_cards_pdf
from grader.sheets.sheet import Heading, Sheet

from ..accounts.codes import printed_code
from ..db.models import Assignment, Classroom, Copy, EnrolledStudent
from ..db.session import db
from ..http.language import language
from ..http.security import public_url


def alphabetical(student: EnrolledStudent) -> tuple[str, ...]:
    """A sort key that ignores accents, and gives the same order on every database."""
    return fold(student.last_name), fold(student.first_name), student.roster_id


def students_of(classroom: Classroom) -> list[EnrolledStudent]:
    """Everyone in the class, in alphabetical order."""
    students = db().scalars(select(EnrolledStudent).filter_by(classroom_id=classroom.id))
    return sorted(students, key=alphabetical)


def copies_of(assignment: Assignment, ids: Collection[int] | None = None) -> list[Copy]:
    """A TD's copies, or those of these ids, with their students and in alphabetical order."""
    students = contains_eager(Copy.student).undefer(EnrolledStudent.roster_entry)
    query = select(Copy).filter_by(assignment_id=assignment.id).join(EnrolledStudent)
    if ids is not None:
        query = query.where(Copy.id.in_(ids))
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
