"""From a verified launch to the portal: who this is, and which TD the activity opens."""

from flask import Blueprint, redirect, render_template, request, session, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import select

from grader.errors import GraderError
from grader.language import t

from ... import clock
from ...accounts import teachers as accounts
from ...accounts import throttle
from ...accounts.auth import current_teacher, sign_out
from ...accounts.rights import teaches
from ...answering.dates import dates_for
from ...db.models import Assignment, Classroom, EnrolledStudent, Teacher, new_key
from ...db.session import db
from ...http.filters import when
from ...http.responses import announce, errors_flashed
from .. import colleagues, members, sessions
from ..errors import LaunchError, LtiError
from ..messages import LaunchMessage
from ..models import Account, Member
from .choice import choice_page, pending_renewal
from .handshake import refusal_page
from .visit import Visit, open_visit, teacher_visit

blueprint = Blueprint("lti_entry", __name__)
blueprint.register_error_handler(LtiError, refusal_page)


@blueprint.get("/launches/<ticket>")
def enter(ticket: str) -> ResponseReturnValue:
    visit = open_visit(ticket)
    if visit.message.teaches:
        return _enter_as_teacher(visit)
    td = _td_for_learner(visit)
    if colleagues.is_previewing(visit.course, td.classroom, visit.message):
        return _preview(visit, td)
    return _enter_as_student(visit, td)


def _td_for_learner(visit: Visit) -> Assignment:
    """The activity's TD, if this is a learner who may come in."""
    if visit.message.is_deep_linking or not (visit.message.learns or visit.message.is_test_user):
        raise LaunchError("role")
    if visit.td is None:
        raise LaunchError("no_td")
    if visit.course.reset_at:
        raise LaunchError("reset")
    return visit.td


def _enter_as_student(visit: Visit, td: Assignment) -> ResponseReturnValue:
    student = members.member_for(visit.course, td.classroom, visit.message).student
    if visit.link:
        visit.link.is_shown = True
    db().commit()
    if student is None:
        if session.get("lms_user") != visit.user and "name" in session:
            sign_out()  # whoever used this browser before
        return render_template("portal/lti/identify.html", visit=visit)
    visit.close()
    if student.withdrawn_at:
        raise LaunchError("withdrawn")
    dates = dates_for(td, student)
    if not (td.published_at and dates.has_opened(clock.now())):
        raise LaunchError("not_open", when(dates.opens_at, td.timezone) if dates.opens_at else "")
    sessions.enter_as_student(visit.user, student, td)
    return redirect(url_for("student.sheet", assignment_id=td.id), 303)


def _preview(visit: Visit, td: Assignment) -> ResponseReturnValue:
    """Canvas's test student is nobody's account, but the teacher's session may be open."""
    if account := visit.account:
        sessions.enter_as_teacher(visit.user, account.teacher)
        if visit.message.subject in visit.course.teachers:
            colleagues.welcome(visit.course, visit.message.subject, account.teacher)
    signed_in = select(Teacher).filter_by(session_key=session.get("teacher", ""))
    teacher = db().scalar(signed_in)
    if teacher and teaches(teacher, td.classroom):
        return visit.end_at("preview.sheet", td.id)
    visit.close()
    return render_template("portal/lti/previewing.html", td=td)


def _enter_as_teacher(visit: Visit) -> ResponseReturnValue:
    account, td = visit.account, visit.td
    if account is None:
        return render_template("portal/lti/account.html", visit=visit)
    teacher = account.teacher
    sessions.enter_as_teacher(visit.user, teacher)
    colleagues.welcome(visit.course, visit.message.subject, teacher)
    db().commit()
    if visit.course.reset_at:
        renewal = pending_renewal(visit, teacher)
        return render_template("portal/lti/reset.html", visit=visit, renewal=renewal)
    if td is None:
        return choice_page(visit, teacher)
    if td.published_at is None:
        return visit.end_at("schedule.show", td.id)
    if student_id := _reviewed_student(visit, td):
        return visit.end_at("marking.copy", td.id, student_id=student_id)
    return visit.end_at("lti_marks.show", td.id)


def _reviewed_student(visit: Visit, td: Assignment) -> int | None:
    """The student whose grade the teacher clicked in the LMS's gradebook."""
    if visit.message.reviewed in ("", visit.message.subject):
        return None
    known = select(Member.student_id).filter_by(course_id=visit.course.id)
    known = known.filter_by(classroom_id=td.classroom_id, subject=visit.message.reviewed)
    student_id = db().scalar(known)
    if student_id is None:
        message = t(
            "This student has no copy here yet: they have not opened the activity, or they are "
            "still to be identified."
        )
        announce(message, "warning")
    return student_id


@blueprint.post("/launches/<ticket>/student")
def identify(ticket: str) -> ResponseReturnValue:
    """A learner in doubt shows who they are by their personal code, or joins as a newcomer."""
    visit = open_visit(ticket)
    classroom = _td_for_learner(visit).classroom
    if colleagues.is_previewing(visit.course, classroom, visit.message):
        return visit.go_on()
    member = members.member_for(visit.course, classroom, visit.message)
    db().commit()
    with errors_flashed():
        student = None if "new" in request.form else _holder_of_code(classroom)
        members.settle(visit.course, classroom, [(member, student)])
    return visit.go_on()


def _holder_of_code(classroom: Classroom) -> EnrolledStudent:
    student = throttle.try_code(request.form.get("code", ""))
    if student is None or student.classroom_id != classroom.id:
        raise GraderError(t("This is no code of this class. Check its 12 characters."))
    return student


@blueprint.post("/launches/<ticket>/account")
def choose_account(ticket: str) -> ResponseReturnValue:
    """An email address alone never opens an account: its owner must be signed in, or sign in."""
    visit = teacher_visit(ticket)
    way = request.form.get("way")
    if account := visit.account:
        if way == "forget":
            db().delete(account)
    elif teacher := _chosen_teacher(visit.message, way):
        platform_id, subject = visit.launch.platform_id, visit.message.subject
        db().add(Account(platform_id=platform_id, subject=subject, teacher_id=teacher.id))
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
