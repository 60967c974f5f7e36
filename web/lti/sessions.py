"""The session of someone who came from an LMS.

Only a launch proves that the LMS shows an activity to a student, so their session reaches the TDs
that they launched, and no other. It holds their key in each TD's class: two courses may be open.
"""

from datetime import timedelta

from flask import session

from .. import clock
from ..accounts.auth import sign_in
from ..accounts.rights import check_enrolled
from ..db.models import Assignment, EnrolledStudent, Teacher

REACH = timedelta(hours=12)  # from a launch
MAX_TDS = 12  # they travel in the cookie


def enter_as_teacher(user: str, teacher: Teacher) -> None:
    """Sign in the teacher that this user of an LMS is."""
    if session.get("teacher", teacher.session_key) != teacher.session_key:
        session.pop("lms_user", None)  # they have changed accounts
    _enter(user, "teacher", teacher)


def enter_as_student(user: str, student: EnrolledStudent, td: Assignment) -> None:
    """Sign in the student that this user of an LMS is in a TD's class, for that TD."""
    check_enrolled(student)
    _enter(user, "student", student)
    kept = [entry for entry in _launches() if entry[0] != td.id]
    launch = td.id, student.session_key, int((clock.now() + REACH).timestamp())
    session["lms_tds"] = [*kept, launch][-MAX_TDS:]


def came_as_student() -> bool:
    """Whether the session's student came from an LMS, and not with their code."""
    return "lms_tds" in session


def launched_tds() -> dict[int, str]:
    """The student's session key for each TD that they may reach."""
    return {td: key for td, key, _ in _launches()}


def _launches() -> list[tuple[int, str, int]]:
    now = clock.now().timestamp()
    return [(td, key, until) for td, key, until in session.get("lms_tds", ()) if now < until]


def _enter(user: str, role: str, person: Teacher | EnrolledStudent) -> None:
    """Signing in anew would end what this person has open in other tabs."""
    if session.get("lms_user") != user and session.get(role) != person.session_key:
        sign_in(person)
    session.update({role: person.session_key, "name": person.name, "lms_user": user})
