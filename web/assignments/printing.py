"""The sheets of a published TD, from what was handed out."""

from collections.abc import Iterable, Iterator

from grader.language import t, tc
from grader.paper.printing import heading_of, sheet_of
from grader.sheets.pdf import class_solution_pdf, keys_pdf, sheets_pdf
from grader.sheets.sheet import Layout, Sheet

from ..accounts.auth import own_assignment
from ..answering.copies import td_of_assignment
from ..classes.students import with_access
from ..db.models import Assignment, Copy, Json
from ..jobs.work import JobResult, Run, job_kind
from ..paper.handouts import copies_to_print, handouts_of
from ..paper.printing import class_pdf

KINDS = {
    "subjects": t("Subjects"),
    "solutions": tc("sheets to print", "Solutions"),
    "class-solution": t("Solution for the class"),
    "keys": t("Answer table"),
}
_TABLES = {"keys": keys_pdf, "class-solution": class_solution_pdf}


@job_kind("sheets", repeatable=True)
def print_sheets(
    run: Run, assignment_id: int, group: str, what: str, layout: Json, codes: bool
) -> JobResult:
    """One of the `KINDS`, for the whole class or one group."""
    assignment = own_assignment(assignment_id)
    copies = run.track(KINDS[what], copies_to_print(assignment, group))
    pdf = td_pdf(what, assignment, copies, Layout(**layout), codes)
    return JobResult(file=class_pdf(pdf, assignment, group, what))


def td_pdf(
    kind: str, assignment: Assignment, copies: Iterable[Copy], layout: Layout, codes: bool
) -> bytes:
    """The subjects, solutions or keys of these copies. With `codes`, subjects have access codes."""
    td = td_of_assignment(assignment)
    sheets = _sheets(kind, assignment, copies, codes and kind == "subjects")
    if kind in _TABLES:
        return _TABLES[kind](heading_of(td), sheets, layout, td.options)
    return sheets_pdf(heading_of(td), sheets, layout)


def _sheets(
    kind: str, assignment: Assignment, copies: Iterable[Copy], codes: bool
) -> Iterator[Sheet]:
    solutions, figures = kind == "solutions", kind not in _TABLES
    for copy in copies:
        (handout,) = handouts_of(assignment, [copy])
        sheet = sheet_of(handout.td, handout.copy, solutions=solutions, figures=figures)
        yield with_access(sheet, copy.student) if codes else sheet
