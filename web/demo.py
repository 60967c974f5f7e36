"""A class to look around in: thirty students, most of whom have started their homework."""

import random
from dataclasses import dataclass, replace
from datetime import datetime, time, timedelta
from zoneinfo import ZoneInfo

from sqlalchemy import select

from grader.course.assign import Task
from grader.course.td import td_of
from grader.language import Lang, t
from grader.marking.mark import key, samples
from grader.paper.demo import demo_students

from . import clock
from .accounts import teachers as accounts
from .answering.copies import store_td, tasks_of, td_of_assignment
from .answering.deadlines import reschedule
from .answering.student_copy import StudentCopy
from .answering.submissions import hand_in
from .classes.enrolment import enrol, publish
from .classes.students import copies_of
from .db.models import (
    Assignment,
    Classroom,
    Copy,
    EnrolledStudent,
    Mode,
    Solutions,
    Teacher,
    new_key,
)
from .db.session import db
from .exercises.library import shared_bank

EMAIL = "demo@school.example"
_CLASS = "GMP 1"
_UNTOUCHED = 3  # students whose copies are left for the visitor
_TDS = (
    (Mode.PRACTICE, t("Wedges and screws"), ("wedge", "screw")),
    (Mode.HOMEWORK, t("Clutches and brakes"), ("disc-clutch", "disc-brake")),
)


@dataclass(frozen=True)
class Demo:
    """What a visitor needs to enter the demo as its teacher and as a student."""

    password: str
    student: EnrolledStudent


def set_up_demo(lang: Lang) -> Demo:
    """Builds the class the first time. The teacher's password is new each time."""
    password = new_key()[:12]
    teacher = accounts.find_teacher(EMAIL)
    if teacher:
        accounts.set_password(teacher, password)
    else:
        teacher = accounts.create_teacher(EMAIL, "Camille Martin", password, is_admin=True)
    students = (
        select(EnrolledStudent)
        .join(Classroom)
        .filter_by(teacher_id=teacher.id)
        .order_by(EnrolledStudent.id)
    )
    student = db().scalar(students.limit(1)) or _build_class(teacher, lang)
    db().commit()
    return Demo(password, student)


def _build_class(teacher: Teacher, lang: Lang) -> EnrolledStudent:
    classroom = Classroom(teacher=teacher, name=_CLASS, school="IUT")
    db().add(classroom)
    db().flush()
    roster = enumerate(demo_students())
    students = enrol(classroom, [replace(s, group=f"TD{1 + n % 2}") for n, s in roster])
    day = (clock.now() + timedelta(days=14)).date()
    closing = datetime.combine(day, time(18), ZoneInfo(teacher.timezone))
    for mode, title, names in _TDS:
        exercises = [shared_bank().get(name) for name in names]
        td = td_of(exercises, title[lang], class_name=_CLASS, lang=lang, seed=new_key(), vary=True)
        assignment = Assignment(classroom=classroom, mode=mode, timezone=teacher.timezone)
        assignment.solutions = Solutions.FINISHED
        if mode is Mode.HOMEWORK:
            assignment.attempts, assignment.closes_at = 3, closing
        store_td(assignment, td)
        db().add(assignment)
        db().flush()
        publish(assignment)
        reschedule(assignment)
    _simulate(assignment, students[:_UNTOUCHED], lang)
    return students[0]


def _simulate(assignment: Assignment, absent: list[EnrolledStudent], lang: Lang) -> None:
    """The last student hands in the keys of another's sheet."""
    rng = random.Random(1)
    td = td_of_assignment(assignment)
    *honest, copier = (copy for copy in copies_of(assignment) if copy.student not in absent)
    for copy in honest:
        skill = rng.uniform(0.25, 0.9)
        for task in tasks_of(td, copy):
            for _ in range(2):
                typed = {q: _attempt(task, q, rng, skill, lang) for q in task.points}
                _send(copy, task, typed, lang)
    for task, other in zip(tasks_of(td, copier), tasks_of(td, honest[0]), strict=True):
        _send(copier, task, {q: key(other.variant, q, lang).typed for q in task.points}, lang)


def _send(copy: Copy, task: Task, typed: dict[str, str], lang: Lang) -> None:
    hand_in(StudentCopy(copy, copy.assignment, clock.now()), task, typed, lang, new_key())
    db().refresh(copy)


def _attempt(task: Task, name: str, rng: random.Random, skill: float, lang: Lang) -> str:
    if rng.random() < 0.3:
        return ""
    texts = samples(task.variant, name, lang)
    slips = [*texts.mistakes.values(), *texts.wrong[:1]]
    if slips and rng.random() > skill:
        return rng.choice(slips)
    return key(task.variant, name, lang).typed
