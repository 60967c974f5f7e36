"""A student's copy of a TD: what they may do with it, and see of it, at this instant."""

from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property

from flask import abort
from sqlalchemy import bindparam, select

from grader.course.assign import Task
from grader.course.attempts import Rules, Work
from grader.course.td import TD

from .. import clock
from ..accounts.auth import current_student, student_key
from ..db.models import Assignment, Copy, EnrolledStudent, Mode, Solutions
from ..db.session import db
from ..http.language import prefer_language
from .copies import exercise_ids, is_on_paper, rules_of, task_of, td_of_assignment, work_of

_OWN_COPIES = (
    select(Copy, Assignment)
    .join_from(Copy, Assignment)
    .join(EnrolledStudent, EnrolledStudent.id == Copy.student_id)
    .where(EnrolledStudent.session_key == bindparam("key"))
)
_OWN_COPY = _OWN_COPIES.where(Copy.assignment_id == bindparam("assignment"))


@dataclass(frozen=True)
class StudentCopy:
    """A copy and its TD, as they stand at the instant `now`."""

    copy: Copy
    assignment: Assignment
    now: datetime
    _works: dict[str, Work] = field(default_factory=dict)

    @cached_property
    def td(self) -> TD:
        return td_of_assignment(self.assignment)

    @cached_property
    def rules(self) -> Rules:
        return rules_of(self.assignment, self.td)

    @property
    def deadline(self) -> datetime | None:
        return self.assignment.deadline(self.copy.extended_to)

    @property
    def is_on_paper(self) -> bool:
        return is_on_paper(self.copy)

    @property
    def is_open(self) -> bool:
        in_time = self.deadline is None or self.now < self.deadline
        return in_time and self.assignment.has_opened(self.now) and not self.is_on_paper

    @property
    def shows_marks(self) -> bool:
        return self.assignment.shows_marks(self.now)

    def task(self, number: int) -> Task:
        """The exercise of that number, from 1, or a 404."""
        names = exercise_ids(self.copy)
        if not 1 <= number <= len(names):
            abort(404)
        return task_of(self.td, self.copy, names[number - 1])

    def work(self, task: Task) -> Work:
        """The answers that count on a task."""
        return self.work_on(task.variant.exercise.id)

    def work_on(self, exercise_id: str) -> Work:
        """The answers that count on an exercise, read once."""
        if exercise_id not in self._works:
            self._works[exercise_id] = work_of(self.copy, exercise_id)
        return self._works[exercise_id]

    def solved(self, task: Task, work: Work) -> set[str]:
        """The questions whose solution the student may read.

        One solution gives away other keys, so none shows while a marked answer can still change.
        """
        when, questions = self.assignment.solutions, task.variant.exercise.questions
        locked = {q for q in task.points if self.rules.is_locked(questions[q], work.get(q))}
        finished = all(questions[q].kind.by_teacher for q in task.points.keys() - locked)
        if when != Solutions.NEVER and self.assignment.has_ended(self.now):
            allowed = set(task.points)
        elif when == Solutions.FINISHED and finished and not self.rules.exam:
            allowed = locked
        else:
            return set()
        return set() if self._is_examined(task) else allowed

    def may_practise(self, task: Task) -> bool:
        """Whether other values are offered. They give away formulas: a marked TD must be over."""
        is_over = self.assignment.has_ended(self.now)
        released = is_over and self.assignment.solutions != Solutions.NEVER
        return (self.assignment.mode == Mode.PRACTICE or released) and not self._is_examined(task)

    def _is_examined(self, task: Task) -> bool:
        """Whether the student is sitting an exam that has this same exercise."""
        return any(
            exam.is_open and task.variant.exercise.id in exercise_ids(exam.copy)
            for exam in own_copies(Mode.EXAM)
        )


def open_copy(assignment_id: int, now: datetime | None = None) -> StudentCopy:
    """The signed-in student's copy of a TD that has opened, in one query."""
    now, whose = now or clock.arrival(), {"key": student_key(), "assignment": assignment_id}
    row = db().execute(_OWN_COPY, whose).first()
    if row is None or not row.Assignment.has_opened(now):
        current_student()  # a session that has ended is told so
        abort(404)
    student_copy = StudentCopy(row.Copy, row.Assignment, now)
    prefer_language(student_copy.td.lang)
    return student_copy


def own_copies(mode: Mode | None = None) -> list[StudentCopy]:
    """The signed-in student's copies, the latest TD first."""
    query = _OWN_COPIES.where(Assignment.mode == mode) if mode else _OWN_COPIES
    rows = db().execute(query.order_by(Assignment.id.desc()), {"key": student_key()})
    return [StudentCopy(copy, assignment, clock.now()) for copy, assignment in rows]
