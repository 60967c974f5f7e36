"""Correcting a published TD: what would move, then the regrade, and the record of past ones."""

import hashlib
import json
from collections import defaultdict
from dataclasses import replace

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import select

from grader.course.td import TD
from grader.language import t

from ...accounts.auth import current_teacher, own_assignment
from ...answering.copies import td_of_assignment
from ...classes.students import alphabetical
from ...db.models import Assignment, EnrolledStudent, MovedMark, Regrade
from ...db.session import db
from ...exercises.library import newer_versions
from ...http.forms import marking_options, text_field
from ...http.responses import announce, errors_flashed, form_status
from ..regrade import changed_meanwhile, preview, regrade

blueprint = Blueprint("regrades", __name__, url_prefix="/tds/<int:assignment_id>")


@blueprint.route("/regrade", methods=["GET", "POST"])
def show(assignment_id: int) -> ResponseReturnValue:
    assignment = own_assignment(assignment_id)
    td = td_of_assignment(assignment)
    corrections = newer_versions(current_teacher(), td)
    if request.method == "POST":
        with errors_flashed():
            chosen = [
                corrections.get(name) or abort(400) for name in request.form.getlist("exercise")
            ]
            corrected = replace(td.with_exercises(chosen), options=marking_options())
            if "seen" in request.form:
                return _apply(assignment, corrected)
            return _preview(assignment, corrected)
    page = render_template(
        "portal/grading/regrade.html",
        assignment=assignment,
        td=td,
        corrections=corrections,
        records=_records(assignment),
    )
    return page, form_status()


def _fingerprint(assignment: Assignment, corrected: TD) -> str:
    return hashlib.sha256(json.dumps([assignment.td_key, corrected.to_json()]).encode()).hexdigest()


def _preview(assignment: Assignment, corrected: TD) -> str:
    changed = [
        entry for entry in preview(assignment, corrected) if entry.is_moved or entry.questions
    ]
    return render_template(
        "portal/grading/regrade_preview.html",
        assignment=assignment,
        td=corrected,
        changed=changed,
        seen=_fingerprint(assignment, corrected),
    )


def _apply(assignment: Assignment, corrected: TD) -> ResponseReturnValue:
    if request.form["seen"] != _fingerprint(assignment, corrected):
        raise changed_meanwhile()
    count = regrade(assignment, corrected, text_field("reason", t("Reason"), 500))
    db().commit()
    announce(t("Regraded. Marks that moved: {count}.", count=count))
    return redirect(url_for(".show", assignment_id=assignment.id), 303)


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
