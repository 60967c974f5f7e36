"""Students joining a class, and TDs being handed out to them. Nothing here commits."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from sqlalchemy import insert, select
from sqlalchemy.orm import undefer

from grader.course.assign import assign
from grader.errors import GraderError
from grader.language import t
from grader.lms.matching import ClassList
from grader.lms.names import unordered
from grader.lms.student import Student

from .. import clock
from ..accounts.codes import new_code
from ..accounts.rights import check_changeable
from ..answering.copies import task_columns, td_of_assignment
from ..answering.deadlines import rescheduling
from ..db.models import Assignment, Classroom, Copy, EnrolledStudent
from ..db.session import db, lock
from .membership import GroupNames
from .students import published_tds

MAX_CLASS = 5000


def enrol(classroom: Classroom, entries: Sequence[Student]) -> list[EnrolledStudent]:
    """Add students, or update those whose roster id is known. Newcomers get the published TDs."""
    lock(classroom)
    check_changeable(classroom)
    groups = GroupNames(classroom)
    entries = [replace(entry, group=groups.spelt(entry.group)) for entry in entries]
    known = _members(classroom)
    newcomers = {each.id.casefold(): each for each in entries if each.id.casefold() not in known}
    check_size(len(known) + len(newcomers))
    with rescheduling(classroom):
        for entry in entries:
            if student := known.get(entry.id.casefold()):
                _update(student, entry)
        if newcomers:
            rows = [_row(classroom, entry) for entry in newcomers.values()]
            db().execute(insert(EnrolledStudent), rows)
            known = _members(classroom)
            for assignment in published_tds(classroom):
                _hand_out(assignment, [known[key] for key in newcomers])
    return [known[entry.id.casefold()] for entry in entries]


def check_size(students: int) -> None:
    """Raise if a class can't hold so many, withdrawn ones included."""
    if students > MAX_CLASS:
        raise GraderError(t("A class holds at most {max_class} students.", max_class=MAX_CLASS))


def recognised(classroom: Classroom, entries: Sequence[Student]) -> list[Student]:
    """The entries, under the id that the class already has for the same person.

    One export has ID numbers, another only emails or names: a student must not be listed twice.
    """
    known, listed = _members(classroom), {entry.id.casefold() for entry in entries}
    by_row = {student.id: Student.from_json(student.roster_entry) for student in known.values()}
    unlisted = ClassList(by_row, {s.id for key, s in known.items() if key not in listed})
    namesakes = Counter(unordered(entry.name) for entry in entries)

    def as_known(entry: Student) -> Student:
        if entry.id.casefold() in known:
            return entry
        row = unlisted.match(entry)
        if row is None and namesakes[unordered(entry.name)] == 1:
            row = unlisted.match_by_name(entry)
        if row is None:
            return entry
        unlisted.free.remove(row)
        return replace(entry, id=by_row[row].id)

    return [as_known(entry) for entry in entries]


def publish(assignment: Assignment) -> None:
    """Draw every student's variants. From now on only a regrade changes the TD."""
    lock(assignment.classroom)
    lock(assignment)
    if assignment.published_at is None:
        assignment.published_at = clock.now()
        _hand_out(assignment, list(_members(assignment.classroom).values()))


def _members(classroom: Classroom) -> dict[str, EnrolledStudent]:
    query = select(EnrolledStudent).filter_by(classroom_id=classroom.id)
    students = db().scalars(query.options(undefer(EnrolledStudent.roster_entry)))
    return {student.roster_id.casefold(): student for student in students}


def _row(classroom: Classroom, entry: Student) -> dict[str, object]:
    return {
        "classroom_id": classroom.id,
        "roster_id": entry.id,
        "first_name": entry.first_name,
        "last_name": entry.last_name,
        "roster_entry": entry.to_json(),
        "group_name": entry.group,
        "code": new_code(),
    }


def merged(student: EnrolledStudent, entry: Student) -> Student:
    """The student as a new roster describes them. What it leaves empty stays as it was."""
    news = {field: text for field, text in entry.to_json().items() if text and field != "id"}
    return replace(Student.from_json(student.roster_entry), **news)


def _update(student: EnrolledStudent, entry: Student) -> None:
    now = merged(student, entry)
    student.first_name, student.last_name = now.first_name, now.last_name
    student.group_name, student.roster_entry = now.group, now.to_json()


def _hand_out(assignment: Assignment, students: Sequence[EnrolledStudent]) -> None:
    if not students:
        return
    tasks = assign(td_of_assignment(assignment), (student.roster_id for student in students))
    rows = [
        {"assignment_id": assignment.id, "student_id": student.id}
        | task_columns(tasks[student.roster_id])
        for student in students
    ]
    db().execute(insert(Copy), rows)
