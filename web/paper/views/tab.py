"""The Paper tab: sheets out, scans and the spreadsheet in, the review, and annotated pages."""

from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.errors import GraderError
from grader.language import Text, t, tn
from grader.paper import answer_sheet
from grader.paper.scans.notices import missing_notices, page_notices
from grader.paper.scans.records import PageStatus

from ...accounts.auth import own_assignment
from ...answering.copies import is_on_paper
from ...classes.students import copies_of
from ...db.models import Assignment
from ...db.session import db
from ...http.paging import page_of
from ...http.responses import announce, download
from ...http.security import LargeUpload
from ...review.views import Pile, review_blueprint
from .. import uploads
from ..marking import save_changes, undecided
from ..printing import BATCH, answer_sheets_pdf, class_annotated_pdf
from ..progress import lines_of
from ..spreadsheet import answers_file, import_answers
from ..store import PortalStore

PREFIX = "/tds/<int:assignment_id>/paper"
SCANS_UPLOAD = LargeUpload(
    r"/tds/[0-9]+/paper/scans",
    uploads.MAX_BYTES,
    t(
        "These scans are too large: send at most {size} MB at a time.",
        size=uploads.MAX_BYTES // 10**6,
    ),
)
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

blueprint = Blueprint("paper", __name__, url_prefix=PREFIX)

Notice = tuple[str, Text]  # a CSS class, and the words


def published(assignment_id: int) -> Assignment:
    """The signed-in teacher's TD. A draft has no copies, so no paper."""
    assignment = own_assignment(assignment_id)
    return assignment if assignment.published_at else abort(404)


def _store(assignment: Assignment) -> PortalStore:
    return PortalStore(assignment, copies_of(assignment))


def _open_pile(assignment_id: int) -> Pile:
    store = _store(published(assignment_id))
    tab = url_for("paper.show", assignment_id=assignment_id)
    return Pile(store, lambda _students: save_changes(store), marks_url=tab)


review = review_blueprint(_open_pile)


@blueprint.get("")
def show(assignment_id: int) -> ResponseReturnValue:
    return _tab(published(assignment_id))


def _tab(assignment: Assignment, notices: Sequence[Notice] = ()) -> str:
    """`notices` are shown here, as a file's may be too many for the cookie."""
    store = _store(assignment)
    pages, lines, copies = store.pages(), lines_of(store), store.copies
    return render_template(
        "portal/paper/tab.html",
        assignment=assignment,
        notices=notices,
        page=page_of(lines),
        undecided=undecided(copies),
        batches=[copies[start : start + BATCH] for start in range(0, len(copies), BATCH)],
        scans=len(pages),
        unused=sum(page.status not in (PageStatus.PLACED, PageStatus.DOUBLED) for page in pages),
        to_review=sum(line.to_review for line in lines),
        problems=[*page_notices(store, pages), *missing_notices(store)] if pages else [],
        has_annotated=any(line.pages and is_on_paper(line.copy) for line in lines),
        missing_extra=uploads.missing_extra(),
        upload=SCANS_UPLOAD,
        max_files=uploads.MAX_FILES,
    )


def _refused(assignment: Assignment, error: GraderError) -> ResponseReturnValue:
    db().rollback()
    return _tab(assignment, [("error", error.message)]), 422


@blueprint.route("/scans", methods=["GET", "POST"])
def scans(assignment_id: int) -> ResponseReturnValue:
    assignment = published(assignment_id)
    if request.method != "POST":
        return _tab(assignment)
    sent = [file for file in request.files.getlist("files") if file.filename]
    try:
        with TemporaryDirectory(prefix="grader-") as scratch:
            files = uploads.saved_files(sent, Path(scratch))
            intake = uploads.read_scans(assignment, files, uploads.READING_SECONDS)
    except GraderError as error:
        return _refused(assignment, error)
    return _tab(assignment, _intake_notices(intake)), 200 if intake.pages else 422


def _intake_notices(intake: uploads.Intake) -> list[Notice]:
    notices = [("error", error) for error in intake.errors]
    if intake.unread:
        words = tn(
            "Time ran out with {count} page left. Send the same files again: "
            "reading goes on where it stopped.",
            "Time ran out with {count} pages left. Send the same files again: "
            "reading goes on where it stopped.",
            intake.unread,
        )
        notices.append(("warning", words))
    if intake.pages:
        placed = sum(page.side is not None for page in intake.pages)
        words = t("Pages read: {count}. Placed: {placed}.", count=len(intake.pages), placed=placed)
        notices.append(("success", words))
    return notices


@blueprint.post("/scans/delete-unused")
def delete_unused(assignment_id: int) -> ResponseReturnValue:
    count = _store(published(assignment_id)).delete_unused()
    db().commit()
    announce(tn("{count} page deleted.", "{count} pages deleted.", count))
    return redirect(url_for(".show", assignment_id=assignment_id), 303)


@blueprint.get("/answers.xlsx")
def answers_to_fill(assignment_id: int) -> ResponseReturnValue:
    assignment = published(assignment_id)
    return download(answers_file(assignment), f"{assignment.title} {answer_sheet.FILENAME}", _XLSX)


@blueprint.route("/answers", methods=["GET", "POST"])
def answers(assignment_id: int) -> ResponseReturnValue:
    assignment = published(assignment_id)
    if request.method != "POST":
        return _tab(assignment)
    try:
        if not (file := request.files.get("file")):
            raise GraderError(t("Choose at least one file."))
        name = uploads.file_name(file)
        imported = import_answers(assignment, file.read(), name, "replace" in request.form)
    except GraderError as error:
        return _refused(assignment, error)
    count = len(imported.copy_ids)
    done = (
        "success" if count else "warning",
        tn("{count} paper saved.", "{count} papers saved.", count),
    )
    return _tab(assignment, [done, *(("warning", note) for note in imported.notes)])


@blueprint.get("/answer-sheets.pdf")
def answer_sheets(assignment_id: int) -> ResponseReturnValue:
    assignment = published(assignment_id)
    page = page_of(copies_of(assignment) or abort(404), BATCH)
    pdf = answer_sheets_pdf(assignment, page.items, "duplex" in request.args)
    suffix = f" {page.number}" if page.last > 1 else ""
    return download(pdf, f"{assignment.title} answer-sheets{suffix}.pdf", "application/pdf")


@blueprint.get("/annotated.pdf")
def annotated(assignment_id: int) -> ResponseReturnValue:
    assignment = published(assignment_id)
    page = page_of(copies_of(assignment), BATCH)
    store = PortalStore(assignment, [copy for copy in page.items if is_on_paper(copy)])
    if (pdf := class_annotated_pdf(store, store.manifest.td.lang)) is None:
        raise GraderError(t("None of these students has scanned pages that count."))
    suffix = f" {page.number}" if page.last > 1 else ""
    return download(pdf, f"{assignment.title} annotated{suffix}.pdf", "application/pdf")
