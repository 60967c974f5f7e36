"""Correcting a published TD: what would move, then the regrade, and the record of past ones."""

from collections import defaultdict
from dataclasses import asdict

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import select

from grader.bank.draw import draw
from grader.course.td import TD
from grader.language import t
from grader.presentation.present import present

from ...accounts.auth import current_teacher, own_assignment
from ...accounts.rights import check_changeable
from ...answering.copies import td_of_assignment
from ...classes.students import alphabetical, students_of
from ...db.models import Assignment, EnrolledStudent, Json, MovedMark, Regrade
from ...db.session import db
from ...exercises.library import newer_versions, share_used
from ...exercises.requests import asked_id
from ...http.forms import text_field
from ...http.language import language
from ...http.responses import errors_flashed, form_status
from ...jobs import queue
from ...jobs.optional import is_queued, start_or_do
from ...jobs.work import JobResult, Run, job_kind
from ..correction import Correction, fingerprint, proposed_points
from ..regrade import changed_meanwhile, preview, regrade

blueprint = Blueprint("regrades", __name__, url_prefix="/tds/<int:assignment_id>")


@blueprint.route("/regrade", methods=["GET", "POST"])
def show(assignment_id: int) -> ResponseReturnValue:
    assignment = own_assignment(assignment_id)
    if assignment.published_at is None:
        return redirect(url_for("compose.content", assignment_id=assignment_id), 303)
    with errors_flashed():
        if request.method == "POST":
            return _posted(assignment)
        if job_id := asked_id("job"):
            return _preview_page(assignment, queue.data_of(job_id, look_ahead, assignment))
    td = td_of_assignment(assignment)
    corrections = newer_versions(current_teacher(), assignment.classroom, td)
    page = render_template(
        "portal/grading/regrade.html",
        assignment=assignment,
        td=td,
        corrections=corrections,
        points=td.points | proposed_points(td, corrections.values()),
        views=[
            present(draw(part.exercise, "1"), language(), points=part.points, figures=False)
            for part in td.parts.values()
        ],
        records=_records(assignment),
    )
    return page, form_status()


def _posted(assignment: Assignment) -> ResponseReturnValue:
    correction = Correction.asked(td_of_assignment(assignment))
    seen = fingerprint(assignment, correction.applied_to(assignment))
    asked = {"assignment_id": assignment.id, "correction": asdict(correction), "seen": seen}
    if "seen" in request.form:
        asked |= {"seen": request.form["seen"], "reason": text_field("reason", t("Reason"), 500)}
        return start_or_do(apply, t("Regrading"), request.path, assignment, asked=asked)
    asked["form"] = [pair for pair in request.form.items(multi=True) if pair[0] != "csrf_token"]
    if is_queued():
        title = t("Previewing a regrade")
        return queue.start(look_ahead, title, request.path, assignment, asked=asked)
    return _preview_page(assignment, look_ahead.work(Run(0, ""), asked).data)


def _corrected(asked: Json) -> tuple[Assignment, TD]:
    assignment = own_assignment(asked["assignment_id"])
    corrected = Correction(**asked["correction"]).applied_to(assignment)
    if asked["seen"] != fingerprint(assignment, corrected):
        raise changed_meanwhile()
    return assignment, corrected


@job_kind("preview-regrade", repeatable=True)
def look_ahead(run: Run, asked: Json) -> JobResult:
    """Find the marks that would move."""
    assignment, corrected = _corrected(asked)
    changed = [
        {
            "student": entry.copy.student_id,
            "marks": entry.marks,
            "is_moved": entry.is_moved,
            "is_overridden": entry.copy.override is not None,
            "questions": list(entry.questions.items()),
        }
        for entry in preview(assignment, corrected, run.track)
        if entry.is_moved or entry.questions
    ]
    then = url_for("regrades.show", assignment_id=assignment.id, job=run.job_id)
    return JobResult(then=then, data=asked | {"changed": changed})


def _preview_page(assignment: Assignment, found: Json) -> str:
    students = {s.id: s for s in students_of(assignment.classroom, withdrawn_too=True)}
    return render_template(
        "portal/grading/regrade_preview.html",
        assignment=assignment,
        td=_corrected(found)[1],
        former=td_of_assignment(assignment),
        changed=[entry for entry in found["changed"] if entry["student"] in students],
        students=students,
        form=found["form"],
        seen=found["seen"],
    )


@job_kind("regrade")
def apply(run: Run, asked: Json) -> JobResult:
    """Regrade, all at once or not at all."""
    assignment, corrected = _corrected(asked)
    count = regrade(assignment, corrected, asked["reason"], run.track)
    check_changeable(assignment.classroom)
    share_used(current_teacher(), assignment.classroom, corrected)
    done = t("Regraded. Marks that moved: {count}.", count=count)
    return JobResult(
        [("success", done)], then=url_for("regrades.show", assignment_id=assignment.id)
    )


def _records(
    assignment: Assignment,
) -> list[tuple[Regrade, list[tuple[EnrolledStudent, MovedMark]]]]:
    moves = defaultdict(list)
    query = select(EnrolledStudent, MovedMark).join(MovedMark).join(Regrade)
    rows = db().execute(query.where(Regrade.assignment_id == assignment.id))
    for student, move in sorted(rows, key=lambda row: alphabetical(row[0])):
        moves[move.regrade_id].append((student, move))
    records = select(Regrade).filter_by(assignment_id=assignment.id).order_by(Regrade.id.desc())
    return [(record, moves[record.id]) for record in db().scalars(records)]
