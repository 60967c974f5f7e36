"""A TD's dates and rules; publishing, closing and deleting it."""

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import delete, or_, select

from grader.errors import GraderError
from grader.language import t

from ... import clock
from ...accounts.auth import current_teacher, own_assignment
from ...accounts.rights import classes_of
from ...answering.copies import td_of_assignment
from ...answering.dates import dates_by_group, usual_dates
from ...answering.deadlines import close_for_everybody, close_for_group, reschedule
from ...answering.marks import started_counts
from ...answering.secrecy import revealing, still_marked
from ...classes.enrolment import publish
from ...classes.students import groups_of, no_such_group
from ...clock import time_zones
from ...db.models import Assignment, Copy, Draft, GroupDates, Mode, Solutions
from ...db.session import db, lock
from ...http.forms import one_of, whole_number
from ...http.responses import announce, errors_flashed, form_status
from ...http.way_back import after_publishing
from ..date_fields import group_labels, set_dates
from ..drafts import current_td, save_draft

blueprint = Blueprint("schedule", __name__, url_prefix="/tds/<int:assignment_id>")

MAX_DURATION = 24 * 60  # minutes


@blueprint.route("/settings", methods=["GET", "POST"])
def show(assignment_id: int) -> ResponseReturnValue:
    assignment = own_assignment(assignment_id)
    if request.method == "POST":
        with errors_flashed():
            lock(assignment.classroom)
            lock(assignment)
            _set_rules(assignment)
            set_dates(assignment)
            if "publish" in request.form:
                _publish(assignment)
                db().commit()
                announce(t("Published: each has their values."))
                _warn_of_overlaps(assignment)
                then = url_for("downloads.show", assignment_id=assignment_id)
                return redirect(after_publishing(assignment.classroom_id) or then, 303)
            db().commit()
            announce(t("Settings saved."))
            return redirect(url_for(".show", assignment_id=assignment_id), 303)
    now, dated = clock.now(), dates_by_group(assignment)
    names = sorted({*groups_of(assignment.classroom), *dated})
    page = render_template(
        "portal/assignments/settings.html",
        assignment=assignment,
        zones=time_zones(),
        groups={name: dated.get(name) for name in names},
        open_groups=[name for name in names if _is_open(assignment, dated.get(name))],
        still_marked=still_marked(assignment, now),
        revealing=revealing(assignment, now),
        own_classes={each.id for each in db().scalars(classes_of(current_teacher()))},
        parts=td_of_assignment(assignment).parts,
        group_labels=group_labels,
        max_duration=MAX_DURATION,
    )
    return page, form_status()


def _is_open(assignment: Assignment, group: GroupDates | None) -> bool:
    dates = usual_dates(assignment, group)
    return dates.has_opened(clock.now()) and not dates.has_closed(clock.now())


def _warn_of_overlaps(assignment: Assignment) -> None:
    if still_marked(assignment, clock.now()) or revealing(assignment, clock.now()):
        message = t("Another TD has some of the same exercises: see “Settings” for what it means.")
        announce(message, "warning")


def _publish(assignment: Assignment) -> None:
    if assignment.published_at is None:
        save_draft(current_teacher(), assignment, current_td(current_teacher(), assignment))
        publish(assignment)
        reschedule(assignment)


def _set_rules(assignment: Assignment) -> None:
    mode = one_of("mode", Mode)
    if (mode == Mode.EXAM) != (assignment.mode == Mode.EXAM) and _is_under_way(assignment):
        raise GraderError(
            t("Students have answered: this TD can no longer become, or stop being, an exam.")
        )
    assignment.mode, assignment.solutions = mode, one_of("solutions", Solutions)
    attempts = request.form.get("attempts", "").strip()
    label = t("Attempts per question")
    is_limited = attempts and mode == Mode.HOMEWORK
    assignment.attempts = whole_number(attempts, label, 1, 99) if is_limited else None
    _set_duration(assignment)


def _set_duration(assignment: Assignment) -> None:
    former, label = assignment.duration, t("Duration in minutes")
    typed = request.form.get("duration", str(former or "")).strip()
    duration = whole_number(typed, label, 1, MAX_DURATION) if typed else None
    if assignment.mode != Mode.EXAM and duration not in (None, former):
        raise GraderError(t("Only an exam has a duration: choose that mode, or empty the field."))
    assignment.duration = duration if assignment.mode == Mode.EXAM else None


def _is_under_way(assignment: Assignment) -> bool:
    """Where an exam counts drafts, a draft is as good as an answer."""
    has_typed = select(Draft.text).where(Draft.copy_id == Copy.id, Draft.text != "").exists()
    begun = select(Copy.id).filter_by(assignment_id=assignment.id).limit(1)
    begun = begun.where(or_(Copy.started_at.is_not(None), has_typed))
    return bool(started_counts([assignment]) or (assignment.counts_drafts and db().scalar(begun)))


@blueprint.post("/close")
def close(assignment_id: int) -> ResponseReturnValue:
    """For everybody, extensions included; or for the one `group` named."""
    assignment, group = own_assignment(assignment_id), request.form.get("group")
    with errors_flashed():
        if group:
            if group not in groups_of(assignment.classroom):
                raise no_such_group(group)
            close_for_group(assignment, group)
            message = t("The TD is closed for the group {group}.", group=group)
        else:
            close_for_everybody(assignment)
            message = t("The TD is closed.")
        db().commit()
        announce(message)
    return redirect(url_for(".show", assignment_id=assignment_id), 303)


@blueprint.post("/hold-back")
def hold_back(assignment_id: int) -> ResponseReturnValue:
    """Whether its solutions wait for the other TDs that mark the same exercises."""
    assignment = own_assignment(assignment_id)
    assignment.holds_back = one_of("hold", ("yes", "no")) == "yes"
    db().commit()
    announce(t("Settings saved."))
    return redirect(url_for(".show", assignment_id=assignment_id), 303)


@blueprint.post("/delete")
def remove(assignment_id: int) -> ResponseReturnValue:
    assignment = own_assignment(assignment_id)
    then = url_for("classes.show", classroom_id=assignment.classroom_id)
    db().execute(delete(Assignment).filter_by(id=assignment.id))
    db().commit()
    announce(t("TD deleted."))
    return redirect(then, 303)
