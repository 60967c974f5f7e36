"""The sheets of a published TD and the access cards of a class, from what was handed out."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from grader.course import manifest
from grader.course.assign import variant_code
from grader.course.td import TD
from grader.lms.rosters import roster
from grader.paper.printing import heading_of, sheet_of
from grader.sheets.pdf import access_cards_pdf, keys_pdf, sheets_pdf
from grader.sheets.sheet import Heading, Layout, Sheet

from ..accounts.codes import printed_code
from ..answering.copies import tasks_of
from ..db.models import Classroom, Copy, Student
from ..http.language import language
from ..http.security import public_url

BATCH = 100  # students in one PDF, so that no request takes long
KINDS = ("subjects", "solutions", "keys")


def td_pdf(kind: str, td: TD, copies: Sequence[Copy], layout: Layout, codes: bool) -> bytes:
    write = keys_pdf if kind == "keys" else sheets_pdf
    return write(heading_of(td), _sheets(kind, td, copies, codes and kind == "subjects"), layout)


def cards_pdf(classroom: Classroom, students: Sequence[Student]) -> bytes:
    heading = Heading("Méca Grader", classroom.school, classroom.name, lang=language())
    cards = (_with_access(Sheet(s.name, s.roster_id, "", ()), s) for s in students)
    return access_cards_pdf(heading, cards)


def _sheets(kind: str, td: TD, copies: Sequence[Copy], codes: bool) -> Iterator[Sheet]:
    for copy in copies:
        student = roster.Student.from_json(copy.student.roster_entry)
        handed_out = manifest.Copy(student, variant_code(td, student.id), tasks_of(td, copy))
        sheet = sheet_of(td, handed_out, solutions=kind != "subjects", figures=kind != "keys")
        yield _with_access(sheet, copy.student) if codes else sheet


def _with_access(sheet: Sheet, student: Student) -> Sheet:
    code = printed_code(student.code)
    return replace(sheet, access_code=code, access_url=public_url("access.scanned", code=code))
