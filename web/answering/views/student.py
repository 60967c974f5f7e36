"""A student's pages. Each form works as it is; the script only makes it smoother."""

from flask import Blueprint, redirect, render_template, request, session
from flask.typing import ResponseReturnValue

from ... import clock
from ...accounts.auth import current_student
from ...db.models import Assignment, EnrolledStudent
from ...db.session import db
from ...http.forms import typed_answers
from ...http.language import prefer_language
from .. import deadlines, pages
from ..collecting import collect_due
from ..student_copy import open_copy, own_copies
from ..submissions import RefusalError, save_drafts, submit

blueprint = Blueprint("student", __name__, url_prefix="/td")

_SCOPES = {  # what a teacher's page is about, by the argument of its address
    "assignment_id": Assignment.id,
    "classroom_id": Assignment.classroom_id,
    "student_id": EnrolledStudent.id,
}


@blueprint.before_app_request
def collect_before_marks_are_read() -> None:
    """Count the exam drafts that are due before a page shows marks. A submission skips this."""
    place = request.view_args or {}
    if request.blueprint in ("student", "returned"):
        if request.method == "GET" and "student" in session:
            collect_due(EnrolledStudent.session_key == session["student"])
    elif "teacher" in session and place.keys() & _SCOPES.keys():
        collect_due(*(column == place[name] for name, column in _SCOPES.items() if name in place))


@blueprint.get("")
def index() -> ResponseReturnValue:
    student = current_student()
    copies = [(student_copy, pages.mark_shown(student_copy)) for student_copy in own_copies()]
    if copies:
        prefer_language(copies[0][0].td.lang)
    return render_template("portal/answering/home.html", student=student, copies=copies)


@blueprint.get("/<int:assignment_id>")
def sheet(assignment_id: int) -> ResponseReturnValue:
    return pages.sheet_page(open_copy(assignment_id))


@blueprint.post("/<int:assignment_id>/start")
def start(assignment_id: int) -> ResponseReturnValue:
    """Start the clock of an exam that has a duration."""
    student_copy = open_copy(assignment_id)
    if reason := student_copy.why_closed:
        raise RefusalError(reason)
    if student_copy.may_start:
        deadlines.start(student_copy.copy, clock.now())
        db().commit()
    return redirect(student_copy.url("student.exercise", number=1), 303)


@blueprint.get("/<int:assignment_id>/time")
def time_left(assignment_id: int) -> ResponseReturnValue:
    """For the page's clock, as a deadline may move."""
    return pages.time_reply(open_copy(assignment_id))


@blueprint.get("/<int:assignment_id>/<int:number>")
def exercise(assignment_id: int, number: int) -> ResponseReturnValue:
    return pages.exercise_page(open_copy(assignment_id), number)


@blueprint.post("/<int:assignment_id>/<int:number>")
def answer(assignment_id: int, number: int) -> ResponseReturnValue:
    """Submit the one `question` named, or else every field. The others are kept as drafts."""
    sent, others = pages.sent_and_others()
    student_copy, task, result = submit(
        assignment_id, number, sent, others, request.form.get("token", "")
    )
    return pages.submission_reply(student_copy, number, task, result, sent)


@blueprint.post("/<int:assignment_id>/<int:number>/reading")
def reading(assignment_id: int, number: int) -> ResponseReturnValue:
    return pages.reading_reply(open_copy(assignment_id), number)


@blueprint.post("/<int:assignment_id>/<int:number>/drafts")
def drafts(assignment_id: int, number: int) -> ResponseReturnValue:
    student_copy = open_copy(assignment_id)
    task, typed = student_copy.task(number), typed_answers()
    save_drafts(student_copy, task, typed)
    return {"saved": True, "warnings": pages.draft_warnings(student_copy, task, typed)}
