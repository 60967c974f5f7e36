"""The teachers of a course: they teach its classes, and they are never its students."""

import logging
from datetime import timedelta

from sqlalchemy import select

from ..accounts.rights import add_colleague, teachers_of, teaches
from ..classes.membership import withdraw
from ..db.models import Classroom, Teacher
from ..db.session import db
from .errors import CallError
from .links import classes_in
from .messages import INSTRUCTOR, LaunchMessage
from .models import Account, Course, Member
from .platforms import connector_of
from .resets import claim_call
from .services import fetch_roster

READ_EVERY = timedelta(minutes=1)

_log = logging.getLogger(__name__)


def welcome(course: Course, subject: str, teacher: Teacher) -> None:
    """Make a teacher of the course one of each of its classes. The caller commits.

    Moodle's roster lists its non-editing teachers as learners, so an import may have enrolled them.
    """
    for classroom in classes_in(course):
        if not teaches(teacher, classroom):
            add_colleague(classroom, teacher)
    for member in db().scalars(select(Member).filter_by(course_id=course.id, subject=subject)):
        if member.student is None:
            db().delete(member)
        elif not (member.student.withdrawn_at or member.student.classroom.archived_at):
            withdraw(member.student.classroom, [member.student])


def teaching_subjects(course: Course, classroom: Classroom) -> set[str]:
    """The people of that LMS whose account teaches the class."""
    theirs = Account.teacher_id.in_(teacher.id for teacher in teachers_of(classroom))
    query = select(Account.subject).filter_by(platform_id=course.platform_id).where(theirs)
    return set(db().scalars(query))


def is_previewing(course: Course, classroom: Classroom, message: LaunchMessage) -> bool:
    """Whether this learner is a teacher who looks at the course as a student. May commit.

    After a switch of role, Moodle's launch says only "learner", but its roster tells the truth.
    """
    if message.is_test_user or message.subject in teaching_subjects(course, classroom):
        return True
    known = select(Member.id).filter_by(course_id=course.id, classroom_id=classroom.id)
    if db().scalar(known.filter_by(subject=message.subject)):
        return False
    if course.roster_url and claim_call(course, Course.teachers_read_at, READ_EVERY):
        try:
            people = fetch_roster(connector_of(course.platform), course.roster_url, INSTRUCTOR)
            course.teachers = [person.subject for person in people if person.teaches]
            db().commit()
        except CallError as error:
            _log.warning("The teachers of course %s can't be read: %s", course.id, error)
    return message.subject in course.teachers
