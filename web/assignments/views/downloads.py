"""What leaves the portal as a file: sheets, gradebooks and question banks."""

from typing import Any, cast

from flask import Blueprint, abort, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.exports.moodle_quiz import QuizMode
from grader.exports.question_banks import MAX_VARIANTS, BankFormat, export_questions
from grader.language import t
from grader.lms.gradebooks.gradebook import FORMATS
from grader.sheets.sheet import Layout

from ...accounts.auth import own_assignment
from ...answering.copies import td_of_assignment
from ...classes.students import copies_of, groups_of
from ...grading.class_results import gradebook
from ...http.forms import one_of, whole_number
from ...http.language import language
from ...http.paging import page_of
from ...http.responses import download
from ...http.security import is_local, public_url
from ...jobs import queue
from ...paper.marking import undecided
from ...paper.printing import start_printing
from ..printing import KINDS, print_sheets, td_pdf

BATCH = 100  # students in a PDF that is made while its request waits
_BANKS: dict[str, BankFormat] = {
    "moodle-quiz": "moodle-quiz",
    "moodle": "moodle",
    "qti": "qti",
    "qti-quizzes": "qti",
}

blueprint = Blueprint("downloads", __name__, url_prefix="/tds/<int:assignment_id>")


@blueprint.get("/downloads")
def show(assignment_id: int) -> ResponseReturnValue:
    assignment = own_assignment(assignment_id)
    book, address = gradebook(assignment, language()), public_url("access.home")
    return render_template(
        "portal/assignments/downloads.html",
        assignment=assignment,
        book=book,
        formats=FORMATS,
        notes={name: format.notes(book) for name, format in FORMATS.items() if book.marked},
        groups=groups_of(assignment.classroom),
        kinds=KINDS,
        is_compact=td_of_assignment(assignment).compact,
        jobs=queue.jobs_of(assignment, print_sheets),
        undecided=undecided(copies_of(assignment)),
        address=address,
        is_local=is_local(),
        max_variants=MAX_VARIANTS,
    )


@blueprint.post("/sheets")
def print_class(assignment_id: int) -> ResponseReturnValue:
    assignment, kind = own_assignment(assignment_id, even_archived=True), one_of("kind", KINDS)
    back = url_for(".show", assignment_id=assignment_id)
    options = {"what": kind, "layout": _layout(), "codes": "codes" in request.form}
    return start_printing(print_sheets, KINDS[kind], back, assignment, **options)


def _layout() -> dict[str, Any]:
    fields = {"answer_boxes": "boxes", "duplex": "duplex", "compact": "compact"}
    return {option: field in request.values for option, field in fields.items()}


@blueprint.get("/sheets.pdf")
def sheets(assignment_id: int) -> ResponseReturnValue:
    """The one `student`, or for a program one `page` of the class."""
    assignment, kind = own_assignment(assignment_id), one_of("kind", KINDS)
    student = request.args.get("student", type=int)
    copies = copies_of(assignment, withdrawn_too=bool(student))
    if student:
        copies = [copy for copy in copies if copy.student_id == student] or abort(404)
    page = page_of(copies, BATCH)
    pdf = td_pdf(kind, assignment, page.items, Layout(**_layout()), "codes" in request.args)
    suffix = f" {page.number}" if page.last > 1 else ""
    return download(pdf, f"{assignment.title} {kind}{suffix}.pdf", "application/pdf")


@blueprint.get("/marks")
def marks(assignment_id: int) -> ResponseReturnValue:
    assignment = own_assignment(assignment_id)
    format = FORMATS[one_of("format", FORMATS)]
    item = request.args.get("item", "").strip()[:200]
    book = gradebook(assignment, language(), item, with_copying=format is FORMATS["json"])
    return download(format.write(book), f"{assignment.title} {format.filename}", format.media_type)


@blueprint.get("/question-bank")
def question_bank(assignment_id: int) -> ResponseReturnValue:
    """First what the LMS can't carry, then with `file` the export itself."""
    assignment = own_assignment(assignment_id)
    target, td = one_of("target", _BANKS), td_of_assignment(assignment)
    label = t("Variants")
    export = export_questions(
        _BANKS[target],
        td,
        whole_number(request.args["variants"], label, 1, MAX_VARIANTS),
        notes_lang=language(),
        quiz_per_variant=target == "qti-quizzes",
        mode=cast(QuizMode, str(assignment.mode)),
    )
    if "file" in request.args:
        return download(export.data, f"{assignment.title} {export.filename}", export.media_type)
    return render_template(
        "portal/assignments/question_bank.html",
        assignment=assignment,
        export=export,
        scale=td.scale,
    )
