"""A student's own pages, annotated."""

from flask import Blueprint, abort
from flask.typing import ResponseReturnValue
from sqlalchemy import select

from grader.paper.scans.records import PageStatus

from ...answering.copies import marked_copy, tasks_of
from ...answering.student_copy import StudentCopy, open_copy
from ...db.session import db
from ...http.language import language
from ...http.responses import download
from ..models import Scan
from ..printing import own_annotated_pdf
from ..store import PortalStore

blueprint = Blueprint("returned", __name__, url_prefix="/td/<int:assignment_id>")


@blueprint.app_template_global()
def has_annotated_pages(student_copy: StudentCopy) -> bool:
    """Whether their scanned paper counts, has its mark, and marks are shown."""
    copy = student_copy.copy
    if not (student_copy.is_on_paper and student_copy.shows_marks):
        return False
    placed = select(Scan.id).filter_by(copy_id=copy.id, status=PageStatus.PLACED).limit(1)
    is_marked = marked_copy(copy, student_copy.assignment.scale).mark is not None
    return is_marked and db().scalar(placed) is not None


@blueprint.get("/annotated.pdf")
def annotated(assignment_id: int) -> ResponseReturnValue:
    """The keys are on them only once the student may read the solution."""
    own = open_copy(assignment_id)
    if not has_annotated_pages(own):
        abort(404)
    tasks = tasks_of(own.td, own.copy)
    keys = all(own.solved(task, own.work(task)) == set(task.points) for task in tasks)
    pdf = own_annotated_pdf(PortalStore(own.assignment, [own.copy]), language(), keys)
    return download(pdf, f"{own.assignment.title}.pdf", "application/pdf")
