"""Giving an activity its TD: one that exists, one composed on the way, or a new year's copy."""

import re
from collections.abc import Sequence

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import select
from sqlalchemy.orm import contains_eager

from grader.language import t, tn

from ... import clock
from ...accounts.auth import own_assignment, own_classroom
from ...accounts.rights import IS_CURRENT, classes_of, taught_by
from ...db.models import Assignment, Classroom, Teacher
from ...db.session import db, lock
from ...http import way_back
from ...http.forms import text_field
from ...http.responses import announce, errors_flashed
from ...http.security import widen_policy
from .. import choices, links, resets
from ..deep_linking import signed_choice
from ..errors import LtiError
from ..launches import LAUNCH_LIFE
from ..platforms import origins_of
from ..renewal import Renewal, renew, renewal_from, sources_of
from .handshake import launch_url, refusal_page
from .visit import Visit, teacher_visit

blueprint = Blueprint("lti_choice", __name__)
blueprint.register_error_handler(LtiError, refusal_page)
blueprint.add_app_template_global(way_back.ways_back)


def choice_page(visit: Visit, teacher: Teacher) -> str:
    """The teacher's TDs, the course's first; for a copied course, a new year before them."""
    here = {classroom.id for classroom in links.classes_in(visit.course)}
    query = select(Assignment).join(Classroom).options(contains_eager(Assignment.classroom))
    query = query.where(taught_by(teacher), IS_CURRENT, Assignment.published_at.is_not(None))
    tds, now = db().scalars(query.order_by(Assignment.published_at.desc())), clock.now()
    classes = db().scalars(classes_of(teacher).where(IS_CURRENT)).all()
    return render_template(
        "portal/lti/choose.html",
        visit=visit,
        renewal=pending_renewal(visit, teacher),
        tds=sorted(tds, key=lambda td: (td.has_ended(now), td.classroom_id not in here)),
        classes=[(classroom.id, classroom.name) for classroom in classes],
        usual=_usual_class(visit, here, classes),
    )


def _usual_class(visit: Visit, here: set[int], classes: Sequence[Classroom]) -> int | None:
    named = [classroom for classroom in classes if classroom.name == visit.course.title]
    return next((c.id for c in [*(c for c in classes if c.id in here), *named]), None)


def pending_renewal(visit: Visit, teacher: Teacher) -> Renewal | None:
    """The new year to offer, if the course seems reset or the activity is another course's copy."""
    course = visit.course
    if course.reset_at:
        return renewal_from(course, course, teacher)
    sources = [] if visit.link else sources_of(course, visit.message.td)
    renewals = [renewal_from(source, course, teacher) for source in sources]
    return next((renewal for renewal in renewals if renewal.tds), next(iter(renewals), None))


@blueprint.post("/launches/<ticket>/td/<int:assignment_id>")
def choose_td(ticket: str, assignment_id: int) -> ResponseReturnValue:
    visit = teacher_visit(ticket)
    assignment = own_assignment(assignment_id)
    visit.teacher()
    if not assignment.published_at:
        abort(404)
    if not visit.message.is_deep_linking:
        if visit.link is None:
            links.attach(visit.course, links.Activity.launched(visit.message), assignment.id)
        return visit.go_on()
    platform, key = visit.launch.platform, choices.offer(visit.course, assignment)
    visit.close()
    token = signed_choice(platform, visit.message, assignment, key, launch_url())
    widen_policy("form-action", *origins_of(platform))
    return render_template("portal/lti/reply.html", url=visit.message.return_url, token=token)


@blueprint.post("/launches/<ticket>/compose")
def compose(ticket: str) -> ResponseReturnValue:
    """Go and compose a TD, for a class or for a new one named after the course."""
    visit = teacher_visit(ticket)
    teacher, title = visit.teacher(), visit.course.title or str(t("My class"))
    if classroom_id := request.form.get("class", ""):
        is_number = re.fullmatch(r"[0-9]{1,9}", classroom_id)
        classroom = own_classroom(int(classroom_id)) if is_number else abort(400)
    else:
        classroom = Classroom(teacher_id=teacher.id, name=title)
        db().add(classroom)
        db().commit()
    until = (visit.launch.at + LAUNCH_LIFE).timestamp()
    way_back.remember(way_back.WayBack(visit.url, title[:60], classroom.id, until))
    return redirect(url_for("compose.new", classroom_id=classroom.id), 303)


@blueprint.post("/launches/<ticket>/new-year")
def new_year(ticket: str) -> ResponseReturnValue:
    visit = teacher_visit(ticket)
    teacher, course = visit.teacher(), visit.course
    with errors_flashed():
        lock(course)  # a second click, or a colleague's, then finds nothing left to do
        renewal = pending_renewal(visit, teacher)
        if renewal and "same_year" in request.form and course.reset_at:
            resets.carry_on(course)
        elif renewal and "same_year" not in request.form:
            start_year(renewal)
    return visit.go_on()


def start_year(renewal: Renewal) -> list[Assignment]:
    """Renew a course under the name in the form, and tell the teacher what is left to do."""
    copies = renew(renewal, text_field("name", t("Class name"), required=True))
    if copies:
        made = tn(
            "The new class has {count} TD, with new values. Give it its dates.",
            "The new class has {count} TDs, with new values. Give them their dates.",
            len(copies),
        )
        announce(made)
    if drafts := [copy.title for copy in copies if not copy.published_at]:
        announce(t("Still to be published: {titles}.", titles=", ".join(drafts)), "warning")
    return copies
