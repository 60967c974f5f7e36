"""What leaves the portal as a file: sheets, gradebooks and question banks."""

from flask import Blueprint, abort, render_template, request
from flask.typing import ResponseReturnValue

from grader.exports.question_banks import MAX_VARIANTS, export_questions
from grader.language import t
from grader.lms.gradebooks.gradebook import FORMATS
from grader.sheets.sheet import Layout

from ...accounts.auth import own_assignment
from ...answering.copies import td_of_assignment
from ...classes.students import copies_of
from ...grading.class_results import gradebook
from ...http.forms import one_of, whole_number
from ...http.language import language
from ...http.paging import page_of
from ...http.responses import download
from ...http.security import is_local, public_url
from ..printing import BATCH, KINDS, td_pdf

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
        batches=[book.rows[start : start + BATCH] for start in range(0, len(book.rows), BATCH)],
        address=address,
        is_local=is_local(),
        max_variants=MAX_VARIANTS,
    )


@blueprint.get("/sheets.pdf")
def sheets(assignment_id: int) -> ResponseReturnValue:
    """A batch of students, or the one `student`."""
    assignment = own_assignment(assignment_id)
    kind, copies = one_of("kind", KINDS), copies_of(assignment)
    if student := request.args.get("student", type=int):
        copies = [copy for copy in copies if copy.student_id == student] or abort(404)
    page = page_of(copies, BATCH)
    layout = Layout(
        answer_boxes="boxes" in request.args,
        duplex="duplex" in request.args,
        compact="compact" in request.args,
    )
    pdf = td_pdf(kind, td_of_assignment(assignment), page.items, layout, "codes" in request.args)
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
    target = one_of("target", ("moodle", "qti", "qti-quizzes"))
    label = t("Variants")
    export = export_questions(
        "moodle" if target == "moodle" else "qti",
        td_of_assignment(assignment),
        whole_number(request.args["variants"], label, 1, MAX_VARIANTS),
        notes_lang=language(),
        quiz_per_variant=target == "qti-quizzes",
    )
    if "file" in request.args:
        return download(export.data, f"{assignment.title} {export.filename}", export.media_type)
    return render_template(
        "portal/assignments/question_bank.html", assignment=assignment, export=export
    )
