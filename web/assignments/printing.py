"""The sheets of a published TD, from what was handed out."""

from collections.abc import Iterator, Sequence

from grader.course import manifest
from grader.course.assign import variant_code
from grader.course.td import TD
from grader.lms.student import Student
from grader.paper.printing import heading_of, sheet_of
from grader.sheets.pdf import class_solution_pdf, keys_pdf, sheets_pdf
from grader.sheets.sheet import Layout, Sheet

from ..answering.copies import tasks_of
from ..classes.students import with_access
from ..db.models import Copy

BATCH = 100  # students in one PDF, so that no request takes long
_TABLES = {"keys": keys_pdf, "class-solution": class_solution_pdf}
KINDS = ("subjects", "solutions", *_TABLES)


def td_pdf(kind: str, td: TD, copies: Sequence[Copy], layout: Layout, codes: bool) -> bytes:
    """The subjects, solutions or keys of these copies. With `codes`, subjects have access codes."""
    sheets = _sheets(kind, td, copies, codes and kind == "subjects")
    if kind in _TABLES:
        return _TABLES[kind](heading_of(td), sheets, layout, td.options)
    return sheets_pdf(heading_of(td), sheets, layout)


def _sheets(kind: str, td: TD, copies: Sequence[Copy], codes: bool) -> Iterator[Sheet]:
    for copy in copies:
        student = Student.from_json(copy.student.roster_entry)
        handed_out = manifest.PrintedCopy(student, variant_code(td, student.id), tasks_of(td, copy))
        sheet = sheet_of(td, handed_out, solutions=kind == "solutions", figures=kind not in _TABLES)
        yield with_access(sheet, copy.student) if codes else sheet
