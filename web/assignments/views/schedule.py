"""A TD's dates and rules; publishing, closing and deleting it."""

from datetime import datetime

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import delete, update

from grader.errors import GraderError
from grader.language import Text, t

from ... import clock
from ...accounts.auth import current_teacher, own_assignment
from ...answering.copies import store_td, td_of_assignment
from ...answering.deadlines import reschedule
from ...answering.marks import started_counts
from ...classes.enrolment import publish
from ...clock import read_instant, read_zone, time_zones
from ...db.models import Assignment, Copy, Mode, Solutions
from ...db.session import db, lock
from ...exercises.library import refreshed
from ...http.filters import local_input
from ...http.forms import one_of, whole_number
from ...http.responses import announce, errors_flashed, form_status

blueprint = Blueprint("schedule", __name__, url_prefix="/tds/<int:assignment_id>")


@blueprint.route("/settings", methods=["GET", "POST"])
def show(assignment_id: int) -> ResponseReturnValue:
    assignment = own_assignment(assignment_id)
    if request.method == "POST":
        with errors_flashed():
            lock(assignment.classroom)
            lock(assignment)
            _set_rules(assignment)
            _set_dates(assignment)
            if "publish" in request.form:
                _publish(assignment)
                db().commit()
                announce(t("Published: each has their values."))
                return redirect(url_for("downloads.show", assignment_id=assignment_id), 303)
            db().commit()
            announce(t("Settings saved."))
            return redirect(url_for(".show", assignment_id=assignment_id), 303)
    page = render_template(
        "portal/assignments/settings.html", assignment=assignment, zones=time_zones()
    )
    return page, form_status()


def _publish(assignment: Assignment) -> None:
    if assignment.published_at is None:
        store_td(assignment, refreshed(current_teacher(), td_of_assignment(assignment)))
        publish(assignment)


def _set_rules(assignment: Assignment) -> None:
    mode = one_of("mode", Mode)
    if (mode == Mode.EXAM) != (assignment.mode == Mode.EXAM) and started_counts([assignment]):
        raise GraderError(
            t("Students have answered: this TD can no longer become, or stop being, an exam.")
        )
    assignment.mode, assignment.solutions = mode, one_of("solutions", Solutions)
    attempts = request.form.get("attempts", "").strip()
    label = t("Attempts per question")
    is_limited = attempts and mode == Mode.HOMEWORK
    assignment.attempts = whole_number(attempts, label, 1, 99) if is_limited else None


def _set_dates(assignment: Assignment) -> None:
    zone = read_zone(request.form["timezone"])

    def instant(name: str, label: Text, former: datetime | None) -> datetime | None:
        typed = request.form.get(name, "")
        is_same = zone == assignment.timezone and typed == local_input(former, zone)
        return former if is_same else read_instant(typed, zone, label)  # the field drops seconds

    assignment.opens_at = instant("opens_at", t("Opens"), assignment.opens_at)
    assignment.closes_at = instant("closes_at", t("Closes"), assignment.closes_at)
    assignment.timezone = zone
    reschedule(assignment)


@blueprint.post("/close")
def close(assignment_id: int) -> ResponseReturnValue:
    """For everybody, extensions included."""
    assignment = own_assignment(assignment_id)
    with errors_flashed():
        lock(assignment)
        now = clock.now()
        assignment.closes_at = min(now, assignment.closes_at or now)
        running = update(Copy).filter_by(assignment_id=assignment.id).where(Copy.extended_to > now)
        db().execute(running.values(extended_to=now))
        reschedule(assignment)
        db().commit()
        announce(t("The TD is closed."))
    return redirect(url_for(".show", assignment_id=assignment_id), 303)


@blueprint.post("/delete")
def remove(assignment_id: int) -> ResponseReturnValue:
    assignment = own_assignment(assignment_id)
    then = url_for("classes.show", classroom_id=assignment.classroom_id)
    db().execute(delete(Assignment).filter_by(id=assignment.id))
    db().commit()
    announce(t("TD deleted."))
    return redirect(then, 303)
