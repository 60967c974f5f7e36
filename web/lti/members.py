"""The learners of a course as students of a class. Callers commit."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from sqlalchemy import select

from grader.errors import GraderError
from grader.language import t
from grader.lms.matching import ClassList
from grader.lms.student import Student

from ..classes.enrolment import enrol
from ..db.models import Classroom, EnrolledStudent, new_key
from ..db.session import db, lock
from .errors import LaunchError
from .messages import Person
from .models import Course, Member
from .queue import queue_members


def entry_of(person: Person) -> Student:
    """A person as a roster's entry, under the id that a roster file would give."""
    first, last = person.given_name, person.family_name
    return Student(
        id=person.id_number or person.username or person.email or f"lms-{person.subject}",
        first_name=first,
        last_name=last if first or last else person.name,
        email=person.email,
        id_number=person.id_number,
        username=person.username,
    )


def member_for(course: Course, classroom: Classroom, person: Person) -> Member:
    """This person's membership of the class, created at their first visit."""
    known = select(Member).filter_by(course_id=course.id, classroom_id=classroom.id)
    known = known.filter_by(subject=person.subject)
    if member := db().scalar(known):
        return member
    if classroom.archived_at:
        raise LaunchError("archived")
    return admit(course, classroom, [person])[0]


def admit(course: Course, classroom: Classroom, people: Sequence[Person]) -> list[Member]:
    """A member for each person: as before, matched, newly enrolled, or in doubt."""
    lock(classroom)
    known = select(Member).filter_by(course_id=course.id, classroom_id=classroom.id)
    known = known.where(Member.subject.in_([person.subject for person in people]))
    members = {member.subject: member for member in db().scalars(known)}
    elsewhere = {subject: student for student, subject in _holders(course, classroom).items()}
    added = {
        person.subject: Member(
            course_id=course.id,
            classroom_id=classroom.id,
            subject=person.subject,
            entry=entry_of(person).to_json(),
            student_id=elsewhere.get(person.subject),
        )
        for person in people
        if person.subject not in members
    }
    _place([member for member in added.values() if not member.student_id], course, classroom)
    db().add_all(added.values())
    queue_members(list(added.values()))
    members |= added
    return [members[person.subject] for person in people]


def _place(members: Sequence[Member], course: Course, classroom: Classroom) -> None:
    listed = class_list(course, classroom)
    entries = [Student.from_json(member.entry) for member in members]
    matches = [listed.match(entry) for entry in entries]
    claims = Counter(matches)
    newcomers = []
    for member, entry, match in zip(members, entries, matches, strict=True):
        if match and claims[match] == 1:
            member.student_id = match
        elif listed.is_newcomer(entry):
            newcomers.append(member)
    _enrol(newcomers, classroom)


def class_list(course: Course, classroom: Classroom) -> ClassList:
    """The class's students, and which of them no account of this LMS is matched with."""
    entries = select(EnrolledStudent.id, EnrolledStudent.roster_entry)
    rows = db().execute(entries.filter_by(classroom_id=classroom.id))
    students = {student_id: Student.from_json(entry) for student_id, entry in rows}
    return ClassList(students, students.keys() - _holders(course, classroom))


def settle(
    course: Course, classroom: Classroom, answers: Sequence[tuple[Member, EnrolledStudent | None]]
) -> None:
    """End the doubt about some members: each is that student, or with None a new one."""
    lock(classroom)
    holders = _holders(course, classroom)
    in_doubt = select(Member.id).filter_by(classroom_id=classroom.id, student_id=None)
    still_open = set(db().scalars(in_doubt))
    answers = [(member, student) for member, student in answers if member.id in still_open]
    for member, student in answers:
        if student is None:
            continue
        if holders.setdefault(student.id, member.subject) != member.subject:
            message = t("{name} is already matched with another account of the LMS.")
            raise GraderError(message.format(name=student.name))
        member.student_id = student.id
    _enrol([member for member, student in answers if student is None], classroom)
    queue_members([member for member, _ in answers])


def detach(member: Member) -> None:
    """Undo a match: its sessions end, and the marks that went to the LMS under it are withdrawn."""
    if member.student:
        member.student.session_key = new_key()
    member.student_id = None
    queue_members([member])


def _holders(course: Course, classroom: Classroom) -> dict[int, str]:
    """The LMS user that each matched student is, in any course of that LMS."""
    query = select(Member.student_id, Member.subject).filter_by(classroom_id=classroom.id)
    query = query.join(Course).filter_by(platform_id=course.platform_id)
    return {student: subject for student, subject in db().execute(query) if student}


def _enrol(members: Sequence[Member], classroom: Classroom) -> None:
    """Each as a new student: `enrol` would take a roster id that is in use for the same person."""
    if not members:
        return
    listed = db().scalars(select(EnrolledStudent.roster_id).filter_by(classroom_id=classroom.id))
    used = {roster_id.casefold() for roster_id in listed}
    entries = []
    for member in members:
        entry = Student.from_json(member.entry)
        while entry.id.casefold() in used:
            entry = replace(entry, id=f"{entry.id}-{member.subject}")
        used.add(entry.id.casefold())
        entries.append(entry)
    for member, student in zip(members, enrol(classroom, entries), strict=True):
        member.student_id = student.id
