"""Who is signed in, and what `rights` lets them have. What is someone else's is a 404."""

from typing import TypeVar

from flask import abort, g, request, session
from sqlalchemy import Select, select
from sqlalchemy.orm import contains_eager

from ..db.models import Assignment, Classroom, EnrolledStudent, Teacher
from ..db.session import db
from . import rights

Row = TypeVar("Row")

_KEPT = ("lang", "framed_by")


def sign_in(person: Teacher | EnrolledStudent) -> None:
    """Start a new session. A new `session_key` on the person's row ends all of theirs."""
    if isinstance(person, EnrolledStudent):
        rights.check_enrolled(person)
    sign_out()
    session["teacher" if isinstance(person, Teacher) else "student"] = person.session_key
    session["name"] = person.name


def sign_out() -> None:
    """End the session, keeping only its language and the LMS that may frame it."""
    kept = {key: session[key] for key in _KEPT if key in session}
    session.clear()
    session.update(kept)
    for cached in ("teacher", "csrf_token"):
        g.pop(cached, None)


def current_teacher() -> Teacher:
    """The teacher who is signed in; anyone else is sent to sign in."""
    if "teacher" not in g:
        key = session.get("teacher") or abort(401)
        g.teacher = db().scalar(select(Teacher).filter_by(session_key=key)) or abort(401)
    teacher: Teacher = g.teacher
    return teacher


def current_admin() -> Teacher:
    """The administrator who is signed in; another teacher gets a 403."""
    teacher = current_teacher()
    return teacher if teacher.is_admin else abort(403)


def student_key() -> str:
    """The session key of the student who is signed in, without a query."""
    key: str = g.get("student_key") or session.get("student") or abort(401)
    return key


def current_student() -> EnrolledStudent:
    """The student who is signed in; anyone else is sent to sign in."""
    query = select(EnrolledStudent).filter_by(session_key=student_key())
    return db().scalar(query.where(rights.IS_ENROLLED)) or abort(401)


def own_classroom(classroom_id: int, *, even_archived: bool = False) -> Classroom:
    """That class, if the signed-in teacher teaches it.

    A POST to an archived class is refused, unless `even_archived`: it only reads, or it erases.
    """
    classroom = _own(select(Classroom).where(Classroom.id == classroom_id))
    _check_post(classroom, even_archived)
    return classroom


def own_assignment(assignment_id: int, *, even_archived: bool = False) -> Assignment:
    """That TD, on the terms of `own_classroom`."""
    query = select(Assignment).join(Classroom).options(contains_eager(Assignment.classroom))
    assignment = _own(query.where(Assignment.id == assignment_id))
    _check_post(assignment.classroom, even_archived)
    return assignment


def own_student(student_id: int, *, even_archived: bool = False) -> EnrolledStudent:
    """That student, withdrawn or not, on the terms of `own_classroom`."""
    student = _own(select(EnrolledStudent).join(Classroom).where(EnrolledStudent.id == student_id))
    _check_post(student.classroom, even_archived)
    return student


def _own(query: Select[Row]) -> Row:
    return db().scalar(query.where(rights.taught_by(current_teacher()))) or abort(404)


def _check_post(classroom: Classroom, even_archived: bool) -> None:
    if request.method == "POST" and not even_archived:
        rights.check_changeable(classroom)
