"""A TD's LMS tab: the state of each mark, the course's roster, and who is who."""

from datetime import timedelta

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import select

from grader.errors import GraderError
from grader.language import t

from ...accounts.auth import current_teacher, own_assignment
from ...classes.students import students_of
from ...db.models import Classroom, EnrolledStudent
from ...db.session import db, lock
from ...http.paging import page_of
from ...http.responses import announce, errors_flashed
from .. import links, members, queue, resets
from ..colleagues import teaching_subjects
from ..delivery_report import report_on
from ..errors import CallError
from ..models import Link, Member, Offer
from ..platforms import connector_of
from ..renewal import renewal_from
from ..services import fetch_roster
from .choice import start_year

blueprint = Blueprint("lti_marks", __name__)

NEWCOMER = "+"  # typed in place of a student's id


@blueprint.get("/td/<int:assignment_id>")
def show(assignment_id: int) -> ResponseReturnValue:
    assignment = own_assignment(assignment_id)
    linked = select(Link).filter_by(assignment_id=assignment.id).order_by(Link.id)
    offered = db().scalar(select(Offer).filter_by(assignment_id=assignment.id).limit(1))
    found = db().scalars(linked).all()
    reports = [report_on(link, assignment) for link in found]
    return render_template(
        "portal/lti/marks.html",
        assignment=assignment,
        reports=reports,
        offered=offered,
        renewals={
            link.id: renewal_from(link.course, link.course, current_teacher()) for link in found
        },
        newcomer=NEWCOMER,
        page_of=page_of,
    )


def _own_link(assignment_id: int, link_id: int, even_archived: bool = False) -> Link:
    assignment = own_assignment(assignment_id, even_archived=even_archived)
    query = select(Link).filter_by(id=link_id, assignment_id=assignment.id)
    return db().scalar(query) or abort(404)


def _class_of(link: Link) -> Classroom:
    return link.assignment.classroom if link.assignment else abort(404)


def _members_of(link: Link) -> dict[int, Member]:
    classroom_id = _class_of(link).id
    query = select(Member).filter_by(course_id=link.course_id, classroom_id=classroom_id)
    return {member.id: member for member in db().scalars(query)}


def _back(assignment_id: int) -> ResponseReturnValue:
    db().commit()
    return redirect(url_for(".show", assignment_id=assignment_id), 303)


@blueprint.post("/td/<int:assignment_id>/links/<int:link_id>/send/<any(waiting, all):which>")
def send(assignment_id: int, link_id: int, which: str) -> ResponseReturnValue:
    link = _own_link(assignment_id, link_id)
    link.is_shown = True  # the teacher asks for the marks to go, so they wait no longer
    (queue.send_again if which == "all" else queue.retry)(link)
    announce(t("The marks are queued again."))
    return _back(assignment_id)


@blueprint.post("/td/<int:assignment_id>/links/<int:link_id>/roster")
def import_roster(assignment_id: int, link_id: int) -> ResponseReturnValue:
    link = _own_link(assignment_id, link_id)
    course = link.course
    with errors_flashed():
        if not course.roster_url:
            raise CallError("no_roster")
        resets.examine(course, timedelta(0))
        if course.reset_at:
            raise GraderError(
                t("This course seems to have been reset: say first if it is a new year.")
            )
        people = fetch_roster(connector_of(course.platform), course.roster_url)
        teachers = teaching_subjects(course, _class_of(link))
        learners = [person for person in people if person.learns and not person.is_test_user]
        learners = [person for person in learners if person.subject not in teachers]
        admitted = members.admit(course, _class_of(link), learners)
        link.is_shown = True
        doubts = sum(member.student_id is None for member in admitted)
        message = t("Students in the course: {count}, of whom {doubts} to identify.")
        announce(message.format(count=len(admitted), doubts=doubts))
    return _back(assignment_id)


@blueprint.post("/td/<int:assignment_id>/links/<int:link_id>/members")
def identify(assignment_id: int, link_id: int) -> ResponseReturnValue:
    link = _own_link(assignment_id, link_id)
    classroom = _class_of(link)
    choices: dict[str, EnrolledStudent | None] = {NEWCOMER: None}
    choices |= {student.roster_id: student for student in students_of(classroom)}
    typed = [
        (member, text)
        for member in _members_of(link).values()
        if (text := request.form.get(f"member-{member.id}", "").strip())
    ]
    with errors_flashed():
        for _, text in typed:
            if text not in choices:
                raise GraderError(t("No student of this class has the id {text!r}.", text=text))
        members.settle(link.course, classroom, [(member, choices[text]) for member, text in typed])
    return _back(assignment_id)


@blueprint.post("/td/<int:assignment_id>/links/<int:link_id>/detach")
def detach(assignment_id: int, link_id: int) -> ResponseReturnValue:
    found = _members_of(_own_link(assignment_id, link_id))
    members.detach(found.get(request.form.get("member", 0, int)) or abort(404))
    return _back(assignment_id)


@blueprint.post("/td/<int:assignment_id>/links/<int:link_id>/new-year")
def new_year(assignment_id: int, link_id: int) -> ResponseReturnValue:
    """For a course that was reset, whether or not that was noticed."""
    link = _own_link(assignment_id, link_id, even_archived=True)
    with errors_flashed():
        lock(link.course)
        lock(link)
        if "same_year" in request.form:
            resets.carry_on(link.course)
        elif link.assignment_id == assignment_id:  # or else this is a second click
            start_year(renewal_from(link.course, link.course, current_teacher()))
    return _back(link.assignment_id or assignment_id)


@blueprint.post("/td/<int:assignment_id>/links/<int:link_id>/delete")
def unlink(assignment_id: int, link_id: int) -> ResponseReturnValue:
    links.unlink(_own_link(assignment_id, link_id))
    return _back(assignment_id)
