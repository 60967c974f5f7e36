"""The Paper tab: sheets out, scans and the spreadsheet in, the review, and annotated pages."""

from collections.abc import Iterator, Sequence

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.language import Text, t, tc, tn
from grader.paper import answer_sheet
from grader.paper.scans.notices import missing_notices, page_notices
from grader.paper.scans.records import TO_PLACE, PageStatus, ScannedPage

from ...accounts.auth import own_assignment
from ...answering.copies import is_on_paper
from ...classes.students import groups_of
from ...db.models import Assignment
from ...db.session import db
from ...http.paging import page_of
from ...http.responses import announce, download, errors_flashed
from ...http.security import LargeUpload
from ...jobs import queue
from ...review.pile import Pile
from ...review.questions import sent_decisions
from ...review.views import review_blueprint
from .. import uploads
from ..marking import save_changes, undecided
from ..printing import print_annotated, print_answer_sheets, start_printing
from ..progress import lines_of
from ..spreadsheet import answers_file, import_answers
from ..store import PortalStore, class_store, page_store, students_store

PREFIX = "/tds/<int:assignment_id>/paper"
SCANS_UPLOAD = LargeUpload(
    r"/tds/[0-9]+/paper/scans",
    uploads.MAX_BYTES,
    t(
        "These scans are too large or too many: send at most {size} MB and {count} files at once.",
        size=uploads.MAX_BYTES // 10**6,
        count=uploads.MAX_FILES,
    ),
)
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

blueprint = Blueprint("paper", __name__, url_prefix=PREFIX)


def published(assignment_id: int, *, even_archived: bool = False) -> Assignment:
    """The signed-in teacher's TD. A draft has no copies, so no paper."""
    assignment = own_assignment(assignment_id, even_archived=even_archived)
    return assignment if assignment.published_at else abort(404)


def _tab_url(assignment_id: int) -> str:
    return url_for("paper.show", assignment_id=assignment_id)


def _open_pile(assignment_id: int) -> Pile:
    store = _needed_store(published(assignment_id))
    return Pile(store, lambda _students: save_changes(store), marks_url=_tab_url(assignment_id))


def _needed_store(assignment: Assignment) -> PortalStore:
    """Only the copies that this request needs, so that a key press is quick in a large class."""
    if request.endpoint in ("review.picture", "review.crop"):
        return page_store(assignment, (request.view_args or {})["page"])
    if request.endpoint == "review.decide":
        return students_store(assignment, list(sent_decisions()))
    return class_store(assignment)


review = review_blueprint(_open_pile)


@blueprint.get("")
def show(assignment_id: int) -> ResponseReturnValue:
    assignment = published(assignment_id)
    store = class_store(assignment)
    pages, lines = store.pages(), lines_of(store)
    return render_template(
        "portal/paper/tab.html",
        assignment=assignment,
        page=page_of(lines),
        undecided=undecided(store.copies),
        groups=groups_of(assignment.classroom),
        jobs=queue.jobs_of(
            assignment, uploads.read_scans, import_answers, print_answer_sheets, print_annotated
        ),
        scans=len(pages),
        unused=sum(page.status not in (PageStatus.PLACED, PageStatus.DOUBLED) for page in pages),
        to_review=sum(line.to_review for line in lines),
        problems=list(_problems(store, pages)),
        has_annotated=any(line.pages and is_on_paper(line.copy) for line in lines),
        missing_extra=uploads.missing_extra(),
        upload=SCANS_UPLOAD,
        max_files=uploads.MAX_FILES,
    )


def _problems(
    store: PortalStore, pages: Sequence[ScannedPage]
) -> Iterator[tuple[ScannedPage | None, Text]]:
    """Each with its page, if it has one."""
    troubled = [page for page in pages if page.status in (*TO_PLACE, PageStatus.DOUBLED)]
    yield from zip(troubled, page_notices(store, troubled), strict=True)
    if pages:
        yield from ((None, notice) for notice in missing_notices(store))


@blueprint.post("/scans")
def scans(assignment_id: int) -> ResponseReturnValue:
    assignment, back = published(assignment_id), _tab_url(assignment_id)
    with errors_flashed():
        files = uploads.named_files(request.files.getlist("files"))
        title = t("Reading the scans")
        return queue.start(
            uploads.read_scans, title, back, assignment, files, assignment_id=assignment_id
        )
    return redirect(back, 303)


@blueprint.post("/scans/delete-unused")
def delete_unused(assignment_id: int) -> ResponseReturnValue:
    count = class_store(published(assignment_id)).delete_unused()
    db().commit()
    announce(tn("{count} page deleted.", "{count} pages deleted.", count))
    return redirect(_tab_url(assignment_id), 303)


@blueprint.get("/answers.xlsx")
def answers_to_fill(assignment_id: int) -> ResponseReturnValue:
    assignment = published(assignment_id)
    return download(answers_file(assignment), f"{assignment.title} {answer_sheet.FILENAME}", _XLSX)


@blueprint.post("/answers")
def answers(assignment_id: int) -> ResponseReturnValue:
    assignment, back = published(assignment_id), _tab_url(assignment_id)
    with errors_flashed():
        files = uploads.named_files(request.files.getlist("file"))
        if len(files) > 1:
            abort(400)
        arguments = {"assignment_id": assignment_id, "may_replace": "replace" in request.form}
        return queue.start(import_answers, t("Typed answers"), back, assignment, files, **arguments)
    return redirect(back, 303)


@blueprint.post("/answer-sheets")
def answer_sheets(assignment_id: int) -> ResponseReturnValue:
    assignment, title = (
        published(assignment_id, even_archived=True),
        tc("progress", "Answer sheets"),
    )
    back, duplex = _tab_url(assignment_id), "duplex" in request.form
    return start_printing(print_answer_sheets, title, back, assignment, duplex=duplex)


@blueprint.post("/annotated")
def annotated(assignment_id: int) -> ResponseReturnValue:
    assignment = published(assignment_id, even_archived=True)
    title = tc("progress", "Annotated pages")
    return start_printing(print_annotated, title, _tab_url(assignment_id), assignment)
