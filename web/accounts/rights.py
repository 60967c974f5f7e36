"""Who may see and change what. Every right over a class is decided here.

- A class's teachers are its creator and their colleagues, and they have the same rights,
  but that only the creator deletes the class, and nobody else takes the creator off it.
- An archived class can be read, by its teachers and its students, and changed by nobody.
- A withdrawn student can't sign in, and counts nowhere. Their work is kept.
"""

from sqlalchemy import ColumnElement, Select, delete, or_, select

from grader.errors import GraderError
from grader.language import Text, t

from ..db.models import Classroom, Colleague, EnrolledStudent, Teacher
from ..db.session import db, lock, upsert

IS_ENROLLED = EnrolledStudent.withdrawn_at.is_(None)
"""The students who count: a condition for any query that has `EnrolledStudent`."""

IS_CURRENT = Classroom.archived_at.is_(None)
"""The classes that may be changed: a condition for any query that has `Classroom`."""


class NotAllowedError(GraderError):
    """The person is known, and may not do this now."""


def taught_by(teacher: Teacher) -> ColumnElement[bool]:
    """A teacher's classes, archived ones too: a condition for any query that has `Classroom`."""
    shared = select(Colleague.classroom_id).filter_by(teacher_id=teacher.id)
    return or_(Classroom.teacher_id == teacher.id, Classroom.id.in_(shared))


def classes_of(teacher: Teacher) -> Select[Classroom]:
    """The query for a teacher's classes, archived ones too, by name."""
    return select(Classroom).where(taught_by(teacher)).order_by(Classroom.name, Classroom.id)


def teaches(teacher: Teacher, classroom: Classroom) -> bool:
    """Whether this is one of the class's teachers."""
    return db().scalar(classes_of(teacher).where(Classroom.id == classroom.id)) is not None


def teachers_of(classroom: Classroom) -> list[Teacher]:
    """The class's creator, then their colleagues from the oldest account."""
    shared = select(Colleague.teacher_id).filter_by(classroom_id=classroom.id)
    theirs = or_(Teacher.id == classroom.teacher_id, Teacher.id.in_(shared))
    query = select(Teacher).where(theirs).order_by(Teacher.id != classroom.teacher_id, Teacher.id)
    return list(db().scalars(query))


def add_colleague(classroom: Classroom, teacher: Teacher) -> None:
    """Make this teacher one of the class's, if they are not yet. The caller commits."""
    lock(classroom)
    if teacher.id != classroom.teacher_id:
        row = upsert(Colleague).values(classroom_id=classroom.id, teacher_id=teacher.id)
        db().execute(row.on_conflict_do_nothing())


def remove_teacher(classroom: Classroom, teacher: Teacher) -> None:
    """Take a teacher off a class. If they created it, it passes to a colleague."""
    lock(classroom)
    others = [each for each in teachers_of(classroom) if each.id != teacher.id]
    if not others:
        raise GraderError(t("A class needs a teacher: add a colleague first, or delete the class."))
    classroom.teacher = others[0]
    gone = Colleague.teacher_id.in_([teacher.id, others[0].id])
    db().execute(delete(Colleague).filter_by(classroom_id=classroom.id).where(gone))


def may_remove(teacher: Teacher, other: Teacher, classroom: Classroom) -> bool:
    """Whether one of a class's teachers may take another, or themselves, off it."""
    return other.id != classroom.teacher_id or other.id == teacher.id


def may_delete(teacher: Teacher, classroom: Classroom) -> bool:
    """Whether one of a class's teachers may delete it, and everybody's work with it."""
    return teacher.id == classroom.teacher_id


def why_read_only(classroom: Classroom) -> Text | None:
    """Why nobody may change the class, its TDs or its answers; None if they may."""
    if classroom.archived_at is None:
        return None
    return t("This class is archived: it can be read, but not changed.")


def check_changeable(classroom: Classroom) -> None:
    """Raise if the class is read-only."""
    if reason := why_read_only(classroom):
        raise NotAllowedError(reason)


def check_enrolled(student: EnrolledStudent) -> None:
    """Raise if the student may not sign in."""
    if student.withdrawn_at:
        raise NotAllowedError(t("You are no longer enrolled in this class. Ask your teacher."))
