"""Who is signed in, and what is theirs. What belongs to someone else does not exist: 404."""

from typing import TypeVar

from flask import abort, g, session
from sqlalchemy import Select, select

from ..db.models import Assignment, Classroom, EnrolledStudent, Teacher
from ..db.session import db

Row = TypeVar("Row")

_KEPT = ("lang", "framed_by")


def sign_in(person: Teacher | EnrolledStudent) -> None:
    """Start a new session. A new `session_key` on the person's row ends all of theirs."""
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
    key: str = session.get("student") or abort(401)
    return key


def current_student() -> EnrolledStudent:
    """The student who is signed in; anyone else is sent to sign in."""
    return db().scalar(select(EnrolledStudent).filter_by(session_key=student_key())) or abort(401)


def own_classroom(classroom_id: int) -> Classroom:
    """That class, if it is the signed-in teacher's."""
    return _own(select(Classroom).where(Classroom.id == classroom_id))


def own_assignment(assignment_id: int) -> Assignment:
    """That TD, if it is the signed-in teacher's."""
    return _own(select(Assignment).join(Classroom).where(Assignment.id == assignment_id))


def own_student(student_id: int) -> EnrolledStudent:
    """That student, if in a class of the signed-in teacher."""
    return _own(select(EnrolledStudent).join(Classroom).where(EnrolledStudent.id == student_id))


def _own(query: Select[Row]) -> Row:
    return db().scalar(query.where(Classroom.teacher_id == current_teacher().id)) or abort(404)
