"""A class with a published TD, what its students will type, and what the portal kept of it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from random import Random

from flask import Flask
from grader.web.accounts.teachers import create_teacher
from grader.web.answering.copies import store_td, tasks_of
from grader.web.classes.enrolment import enrol, publish
from grader.web.classes.students import copies_of
from grader.web.db.models import Assignment, Classroom, Copy, Mode, Submission
from grader.web.db.session import db
from sqlalchemy import select

from grader.bank.catalog import Bank
from grader.bank.exercise import AnswerType, Variant
from grader.bank.mistakes import applicable_mistakes
from grader.course.assign import Task
from grader.course.td import td_of
from grader.lms.student import Student
from grader.marking.mark import key, samples

EMAIL, PASSWORD = "teacher@school.example", "a password for benchmarks"
WRONG = 0.4  # the share of questions that a student first gets wrong


@dataclass(frozen=True)
class Answer:
    exercise: int  # from 1
    question: str
    text: str


@dataclass(frozen=True)
class Seat:
    copy_id: int
    code: str
    tasks: tuple[Task, ...]


@dataclass(frozen=True)
class Hall:
    assignment_id: int
    seats: list[Seat]


def open_hall(app: Flask, size: int, exercises: Sequence[str], mode: Mode = Mode.HOMEWORK) -> Hall:
    td = td_of([Bank().get(name) for name in exercises], seed="benchmark")
    roster = [
        Student(f"s{n}", f"Zoé{n}", f"Nom{n * 7919 % size}", f"s{n}@school.example", f"s{n}")
        for n in range(size)
    ]
    with app.app_context():
        classroom = Classroom(teacher=create_teacher(EMAIL, "Teacher", PASSWORD), name="Amphi")
        assignment = Assignment(classroom=classroom, mode=mode, attempts=3, timezone="UTC")
        store_td(assignment, td)
        db().add(assignment)
        db().flush()
        enrol(classroom, roster)
        publish(assignment)
        db().commit()
        seats = [Seat(c.id, c.student.code, tasks_of(td, c)) for c in copies_of(assignment)]
        return Hall(assignment.id, seats)


def homework(seat: Seat) -> Iterator[Answer]:
    """Each question in turn, some wrong at first. Students start on different exercises."""
    rng, numbered = Random(seat.copy_id), list(enumerate(seat.tasks, 1))
    start = seat.copy_id % len(numbered)
    for number, task in numbered[start:] + numbered[:start]:
        for name in task.points:
            slips = rng.random() < WRONG
            if _varies(task.variant, name):
                for wrong in (True, False)[not slips :]:
                    yield Answer(number, name, _varied(task.variant, name, wrong, rng))
            else:  # a choice has one attempt
                texts = samples(task.variant, name, "fr")
                yield Answer(number, name, ((slips and texts.wrong) or texts.right)[0])


def exam(seat: Seat) -> Iterator[Answer]:
    """An exam locks nothing, so this student keeps changing numbers and formulas."""
    rng = Random(seat.copy_id)
    for _ in count():
        number, task = rng.choice(list(enumerate(seat.tasks, 1)))
        name = rng.choice([name for name in task.points if _varies(task.variant, name)])
        yield Answer(number, name, _varied(task.variant, name, rng.random() < WRONG, rng))


def _varies(variant: Variant, name: str) -> bool:
    kind = variant.exercise.questions[name].type
    return kind in (AnswerType.QUANTITY, AnswerType.FORMULA, AnswerType.VECTOR)


def _varied(variant: Variant, name: str, wrong: bool, rng: Random) -> str:
    """A text that nobody else sends. Half of the wrong ones are the author's classic mistakes."""
    question = variant.exercise.questions[name]
    classic = wrong and rng.random() < 0.5
    factor = rng.uniform(1.2, 3) if wrong else 1
    if question.type is AnswerType.QUANTITY:
        slips = [value for _, value in applicable_mistakes(variant, question)] if classic else []
        si = rng.choice(slips) if slips else variant.si[name] * factor
        magnitude = si / question.unit.factor * rng.uniform(0.999, 1.001)
        return f"{magnitude:.9g} {question.unit.text('fr')}".replace(".", ",", 1).strip()
    mistakes = list(samples(variant, name, "fr").mistakes.values()) if classic else []
    formula = rng.choice(mistakes) if mistakes else key(variant, name, "fr").typed
    below = rng.randrange(10, 10**9)
    return f"{below if mistakes else round(below * factor)}*({formula})/{below}"


@dataclass(frozen=True)
class Kept:
    texts: dict[int, list[str]]  # of each copy's submissions, in order
    statuses: Counter[str]
    torn: int  # copies whose marks do not follow from their submissions


def kept(app: Flask) -> Kept:
    with app.app_context():
        copies = db().scalars(select(Copy)).all()
        texts: dict[int, list[str]] = {copy.id: [] for copy in copies}
        statuses: Counter[str] = Counter()
        for row in db().scalars(select(Submission).order_by(Submission.id)):
            texts[row.copy_id] += row.answers.values()
            statuses.update(verdict["status"] for verdict in row.verdicts.values())
    return Kept(texts, statuses, sum(copy.version != len(texts[copy.id]) for copy in copies))
