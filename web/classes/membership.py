"""A student's name, group and extra time, and their leaving the class. Nothing here commits."""

from collections.abc import Iterable, Sequence

from sqlalchemy import select

from grader.errors import GraderError
from grader.language import Text, t
from grader.lms.names import fold

from .. import clock
from ..answering import deadlines
from ..answering.marks import marks_changed
from ..db.models import Assignment, Classroom, EnrolledStudent, GroupDates, new_key
from ..db.session import db, lock
from ..http.forms import checked_text
from .students import groups_of, no_such_group, published_tds, students_of

MAX_EXTRA_TIME = 200  # per cent


class GroupNames:
    """The spelling of a class's groups: `td 1` is the group `TD1`, if it has one."""

    def __init__(self, classroom: Classroom) -> None:
        self._known = {_key(name): name for name in groups_of(classroom)}

    def spelt(self, typed: str) -> str:
        """The name as the class writes it. A new one is kept for the next time."""
        name = checked_text(" ".join(typed.split()), t("Group"), 200)
        return self._known.setdefault(_key(name), name)


def _key(name: str) -> str:
    return fold(name).replace(" ", "")


def edit(
    student: EnrolledStudent, first_name: str, last_name: str, group_name: str, extra_time: int
) -> list[Text]:
    """Their id stays, and so do their values. Returns what to tell the teacher."""
    with deadlines.rescheduling(student.classroom) as notes:
        student.first_name, student.last_name = first_name, last_name
        student.roster_entry = student.roster_entry | {
            "first_name": first_name,
            "last_name": last_name,
        }
        student.extra_time = extra_time
        _set_group([student], GroupNames(student.classroom).spelt(group_name))
    return notes


def move(classroom: Classroom, students: Iterable[EnrolledStudent], group: str) -> list[Text]:
    """Put students in a group, or with an empty name in none. Returns what to tell the teacher."""
    with deadlines.rescheduling(classroom) as notes:
        _set_group(students, GroupNames(classroom).spelt(group))
    return notes


def rename_group(classroom: Classroom, former: str, typed: str) -> None:
    """Give a group another name. It keeps its dates."""
    lock(classroom)
    if former not in groups_of(classroom):
        raise no_such_group(former)
    name = checked_text(" ".join(typed.split()), t("New name"), 200, required=True)
    everyone = students_of(classroom, withdrawn_too=True)
    tds = select(Assignment.id).filter_by(classroom_id=classroom.id)
    dated = select(GroupDates.group_name).where(GroupDates.assignment_id.in_(tds))
    for other in {student.group_name for student in everyone} | set(db().scalars(dated)):
        if other != former and _key(other) == _key(name):
            message = t("There is already a group {name}: move the students to it.", name=other)
            raise GraderError(message)
    _set_group([student for student in everyone if student.group_name == former], name)
    deadlines.rename_group(classroom, former, name)


def _set_group(students: Iterable[EnrolledStudent], name: str) -> None:
    for student in students:
        student.group_name, student.roster_entry = name, student.roster_entry | {"group": name}


def withdraw(classroom: Classroom, students: Iterable[EnrolledStudent]) -> None:
    """Sign students out, and leave them out of everything. Their work is kept."""
    with deadlines.rescheduling(classroom):
        for student in students:
            student.withdrawn_at = student.withdrawn_at or clock.now()
            student.session_key = new_key()


def bring_back(classroom: Classroom, students: Sequence[EnrolledStudent]) -> None:
    """Undo `withdraw`: their code works again, and their marks count."""
    with deadlines.rescheduling(classroom):
        for student in students:
            student.withdrawn_at = None
    for assignment in published_tds(classroom):
        marks_changed.send(assignment, student_ids=[student.id for student in students])
