"""From a verified launch to the portal: who this is, and which TD the activity opens."""

from dataclasses import dataclass

from flask import Blueprint, abort, redirect, render_template, request, session, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import select
from sqlalchemy.orm import contains_eager

from grader.errors import GraderError
from grader.language import LANGS, t

from ... import clock
from ...accounts import teachers as accounts
from ...accounts import throttle
from ...accounts.auth import current_teacher, own_assignment, sign_in, sign_out
from ...db.models import Assignment, Classroom, EnrolledStudent, Teacher, new_key
from ...db.session import db
from ...http.filters import when
from ...http.responses import announce, errors_flashed
from ...http.security import allow_framing, widen_policy
from ...http.way_back import ways_back
from .. import links, members
from ..deep_linking import signed_choice
from ..errors import LaunchError, LtiError
from ..launches import close_launch, open_launch
from ..messages import LaunchMessage, read_message
from ..models import Account, Course, Launch, Link, Member
from ..platforms import origins_of
from .handshake import launch_url, refusal_page

blueprint = Blueprint("lti_entry", __name__)
blueprint.register_error_handler(LtiError, refusal_page)
blueprint.add_app_template_global(ways_back)


@dataclass(frozen=True)
class Visit:
    """A verified launch, with its course and its activity."""

    launch: Launch
    message: LaunchMessage
    course: Course
    link: Link | None

    @property
    def account(self) -> Account | None:
        return db().get(Account, (self.launch.platform_id, self.message.subject))

    def member(self) -> Member:
        """The learner's membership of the activity's class. Raises for anyone else."""
        if self.message.is_deep_linking or not self.message.learns:
            raise LaunchError("role")
        if self.link is None:
            raise LaunchError("no_td")
        member = members.member_for(self.course, self.link.assignment.classroom, self.message)
        db().commit()
        return member

    def go_on(self) -> ResponseReturnValue:
        """Redirect to the launch's next page."""
        return redirect(url_for(".enter", ticket=self.launch.ticket), 303)


def _visit(ticket: str) -> Visit:
    launch = open_launch(ticket)
    message = read_message(launch.claims)
    allow_framing(*origins_of(launch.platform))
    if message.locale[:2] in LANGS:
        session.setdefault("lang", message.locale[:2])
    course = links.course_of(launch.platform, message)
    link = None if message.is_deep_linking else links.link_of(course, message)
    db().commit()
    return Visit(launch, message, course, link)


def _teacher_visit(ticket: str) -> Visit:
    visit = _visit(ticket)
    if not visit.message.teaches:
        raise LaunchError("role")
    return visit


def _become(person: Teacher | EnrolledStudent) -> None:
    """Signing in anew would make the forms of this person's other tabs expire."""
    if person.session_key not in (session.get("teacher"), session.get("student")):
        sign_in(person)


@blueprint.get("/launches/<ticket>")
def enter(ticket: str) -> ResponseReturnValue:
    visit = _visit(ticket)
    return _enter_as_teacher(visit) if visit.message.teaches else _enter_as_student(visit)


def _enter_as_student(visit: Visit) -> ResponseReturnValue:
    student = visit.member().student
    if student is None or visit.link is None:
        if "name" in session:  # whoever used this browser before
            sign_out()
        return render_template("portal/lti/identify.html", visit=visit)
    td = visit.link.assignment
    close_launch(visit.launch)
    if not td.has_opened(clock.now()):
        raise LaunchError("not_open", when(td.opens_at, td.timezone) if td.opens_at else "")
    _become(student)
    return redirect(url_for("student.sheet", assignment_id=td.id), 303)


def _enter_as_teacher(visit: Visit) -> ResponseReturnValue:
    account, link = visit.account, visit.link
    if account is None:
        return render_template("portal/lti/account.html", visit=visit)
    _become(account.teacher)
    if link is None:
        tds = _published(account.teacher)
        return render_template("portal/lti/choose.html", visit=visit, tds=tds)
    if link.assignment.classroom.teacher_id != account.teacher_id:
        return render_template("portal/lti/colleague.html", visit=visit), 403
    close_launch(visit.launch)
    return redirect(url_for("lti_marks.show", assignment_id=link.assignment_id), 303)


def _published(teacher: Teacher) -> list[Assignment]:
    query = select(Assignment).join(Classroom).options(contains_eager(Assignment.classroom))
    query = query.where(Classroom.teacher_id == teacher.id, Assignment.published_at.is_not(None))
    return list(db().scalars(query.order_by(Assignment.published_at.desc())))


@blueprint.post("/launches/<ticket>/student")
def identify(ticket: str) -> ResponseReturnValue:
    """A learner in doubt shows who they are by their personal code, or joins as a newcomer."""
    visit = _visit(ticket)
    member = visit.member()
    classroom = db().get_one(Classroom, member.classroom_id)
    with errors_flashed():
        student = None if "new" in request.form else _holder_of_code(classroom)
        members.settle(visit.course, classroom, [(member, student)])
        db().commit()
    return visit.go_on()


def _holder_of_code(classroom: Classroom) -> EnrolledStudent:
    student = throttle.try_code(request.form.get("code", ""))
    if student is None or student.classroom_id != classroom.id:
        raise GraderError(t("This is no code of this class. Check its 12 characters."))
    return student


@blueprint.post("/launches/<ticket>/account")
def choose_account(ticket: str) -> ResponseReturnValue:
    """An email address alone never opens an account: its owner must be signed in, or sign in."""
    visit = _teacher_visit(ticket)
    way = request.form.get("way")
    if account := visit.account:
        if way == "forget":
            db().delete(account)
    elif teacher := _chosen_teacher(visit.message, way):
        platform_id, subject = visit.launch.platform_id, visit.message.subject
        db().add(Account(platform_id=platform_id, subject=subject, teacher_id=teacher.id))
    db().commit()
    return visit.go_on()


def _chosen_teacher(message: LaunchMessage, way: str | None) -> Teacher | None:
    if way == "session":
        return current_teacher()
    if way == "new":
        free = message.email and not accounts.find_teacher(message.email)
        name = message.full_name or str(t("Teacher"))
        return accounts.create_teacher(message.email if free else f"lms-{new_key()}", name, None)
    teacher = throttle.try_password(request.form["email"], request.form["password"])
    if teacher is None:
        announce(t("Wrong address or password."), "error")
    return teacher


@blueprint.post("/launches/<ticket>/td/<int:assignment_id>")
def choose_td(ticket: str, assignment_id: int) -> ResponseReturnValue:
    visit = _teacher_visit(ticket)
    assignment, account = own_assignment(assignment_id), visit.account
    if not assignment.published_at or not account or account.teacher_id != current_teacher().id:
        abort(404)
    if not visit.message.is_deep_linking:
        if visit.link is None:
            links.attach(visit.course, visit.message, assignment.id)
            db().commit()
        return visit.go_on()
    platform, key = visit.launch.platform, links.offer(visit.course, assignment)
    close_launch(visit.launch)
    token = signed_choice(platform, visit.message, assignment, key, launch_url())
    widen_policy("form-action", *origins_of(platform))
    return render_template("portal/lti/reply.html", url=visit.message.return_url, token=token)
