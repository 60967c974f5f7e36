"""A student's copy of a TD: what they may do with it, and see of it, at this instant."""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Any, ClassVar

from flask import abort, url_for
from sqlalchemy import bindparam, select
from sqlalchemy.orm import contains_eager

from grader.course.assign import Task
from grader.course.attempts import Rules, Work
from grader.course.td import TD
from grader.language import Text, t

from .. import clock
from ..accounts.auth import current_student, student_key
from ..accounts.rights import IS_ENROLLED, why_read_only
from ..db.models import Assignment, Classroom, Copy, EnrolledStudent, GroupDates, Mode, Solutions
from ..db.session import db
from ..http.language import prefer_language
from .copies import exercise_ids, is_on_paper, rules_of, task_of, td_of_assignment, work_of
from .dates import DATES_OF_COPY, Dates, usual_dates
from .drafts import drafts_of
from .secrecy import Overlap, still_marked

COPIES = (
    select(Copy, Assignment, GroupDates)
    .join_from(Copy, Assignment)
    .join(Classroom, Classroom.id == Assignment.classroom_id)
    .join(EnrolledStudent, EnrolledStudent.id == Copy.student_id)
    .outerjoin(GroupDates, DATES_OF_COPY)
    .options(contains_eager(Copy.student), contains_eager(Assignment.classroom))
)
"""All that a `StudentCopy` is made of, in one query."""

_OWN_COPIES = COPIES.where(EnrolledStudent.session_key == bindparam("key"), IS_ENROLLED)
_OWN_COPY = _OWN_COPIES.where(Copy.assignment_id == bindparam("assignment"))


@dataclass(frozen=True)
class StudentCopy:
    """A copy and its TD, as they stand at the instant `now`."""

    is_preview: ClassVar = False

    copy: Copy
    assignment: Assignment
    now: datetime
    group_dates: GroupDates | None = None

    @cached_property
    def td(self) -> TD:
        return td_of_assignment(self.assignment)

    @cached_property
    def rules(self) -> Rules:
        return rules_of(self.assignment, self.td)

    @cached_property
    def dates(self) -> Dates:
        extra_time = self.copy.student.extra_time
        return usual_dates(self.assignment, self.group_dates, extra_time).on(self.copy)

    @property
    def is_on_paper(self) -> bool:
        return is_on_paper(self.copy)

    @property
    def why_closed(self) -> Text | None:
        """Why it takes no answer, started or not."""
        if self.is_on_paper:
            return t("You handed this TD in on paper: it takes no more answers online.")
        if self.dates.has_closed(self.now) or not self.dates.has_opened(self.now):
            return t("This TD is closed: it takes no more answers.")
        return why_read_only(self.assignment.classroom)

    @property
    def is_open(self) -> bool:
        return self.why_closed is None and not self.dates.awaits_start

    @property
    def may_start(self) -> bool:
        return self.why_closed is None and self.dates.awaits_start

    @property
    def is_sealed(self) -> bool:
        """Whether its exercises are hidden, because its clock has not been started."""
        return self.dates.awaits_start and not (self.has_ended or self.is_on_paper)

    @property
    def has_ended(self) -> bool:
        """Whether it has closed for everybody."""
        return self.assignment.has_ended(self.now)

    @property
    def shows_marks(self) -> bool:
        return self.assignment.shows_marks(self.now)

    @property
    def counts_drafts(self) -> bool:
        return self.rules.exam and self.assignment.counts_drafts

    @property
    def seconds_left(self) -> float | None:
        """In an exam that is under way and has an end."""
        deadline = self.dates.deadline if self.rules.exam and self.is_open else None
        return None if deadline is None else (deadline - self.now).total_seconds()

    def url(self, endpoint: str, **values: Any) -> str:
        """The address of one of this copy's pages."""
        return url_for(endpoint, assignment_id=self.assignment.id, **values)

    def task(self, number: int) -> Task:
        """The exercise of that number, from 1; a 404 if there is none, a 403 if it is sealed."""
        names = exercise_ids(self.copy)
        if not 1 <= number <= len(names):
            abort(404)
        if self.is_sealed:
            abort(403)
        return task_of(self.td, self.copy, names[number - 1])

    def work(self, task: Task) -> Work:
        """The answers that count on a task."""
        return self.work_on(task.variant.exercise.id)

    def work_on(self, exercise_id: str) -> Work:
        """The answers that count on an exercise, read once."""
        if exercise_id not in self._works:
            self._works[exercise_id] = work_of(self.copy, exercise_id)
        return self._works[exercise_id]

    def drafts_on(self, exercise_id: str) -> dict[str, str]:
        """The texts that were typed since the last accepted answers, by question id."""
        drafts = drafts_of(self.copy, exercise_id, self.work_on(exercise_id))
        return {name: draft.text for name, draft in drafts.items()}

    def solved(self, task: Task, work: Work) -> set[str]:
        """The questions whose solution the student may read.

        One solution gives away other keys, so none shows while a marked answer can still change.
        """
        when, questions = self.assignment.solutions, task.variant.exercise.questions
        locked = {q for q in task.points if self.rules.is_locked(questions[q], work.get(q))}
        finished = all(questions[q].kind.by_teacher for q in task.points.keys() - locked)
        if when != Solutions.NEVER and self.has_ended:
            allowed = set(task.points)
        elif when == Solutions.FINISHED and finished and not self.rules.exam:
            allowed = locked
        else:
            return set()
        return set() if self.held_by(task.variant.exercise.id) else allowed

    def may_practise(self, task: Task) -> bool:
        """Whether other values are offered. They give away formulas: a marked TD must be over."""
        name = task.variant.exercise.id
        if self.assignment.mode == Mode.PRACTICE:
            return not self.is_paused(name)
        is_released = self.has_ended and self.assignment.solutions != Solutions.NEVER
        return is_released and not self.held_by(name)

    def shows_verdicts(self, exercise_id: str) -> bool:
        """An exam's verdicts say which formulas were right: they wait for other exams on them."""
        if not (self.rules.exam and self.shows_marks):
            return self.shows_marks
        return all(other.mode != Mode.EXAM for other in self.held_by(exercise_id))

    def held_by(self, exercise_id: str) -> list[Assignment]:
        """The TDs being marked that this exercise's solution waits for."""
        if self.assignment.holds_back:
            return [each.other for each in self._overlaps if exercise_id in each.exercise_ids]
        return self._exams_on(exercise_id)

    def is_paused(self, exercise_id: str) -> bool:
        """Whether the student is sitting an exam on it. Homework goes on: it has a deadline too."""
        is_marked_now = self.assignment.mode != Mode.PRACTICE and self.is_open
        return not is_marked_now and bool(self._exams_on(exercise_id))

    def _exams_on(self, exercise_id: str) -> list[Assignment]:
        return [e.assignment for e in self._exams_under_way if exercise_id in exercise_ids(e.copy)]

    @cached_property
    def _works(self) -> dict[str, Work]:
        return {}

    @cached_property
    def _overlaps(self) -> list[Overlap]:
        return still_marked(self.assignment, self.now)

    @cached_property
    def _exams_under_way(self) -> list["StudentCopy"]:
        if self.is_preview:
            return []
        theirs = COPIES.where(Copy.student_id == self.copy.student_id, Assignment.mode == Mode.EXAM)
        rows = db().execute(theirs.where(Copy.id != self.copy.id))
        exams = (StudentCopy(copy, exam, self.now, group) for copy, exam, group in rows)
        return [exam for exam in exams if exam.is_open]


def open_copy(assignment_id: int, now: datetime | None = None) -> StudentCopy:
    """The signed-in student's copy of a TD that has opened, in one query."""
    now, whose = now or clock.arrival(), {"key": student_key(), "assignment": assignment_id}
    row = db().execute(_OWN_COPY, whose).first()
    student_copy = row and StudentCopy(row.Copy, row.Assignment, now, row.GroupDates)
    if student_copy is None or not student_copy.dates.has_opened(now):
        current_student()  # a session that has ended is told so
        abort(404)
    prefer_language(student_copy.td.lang)
    return student_copy


def own_copies() -> list[StudentCopy]:
    """The signed-in student's copies, the latest TD first."""
    rows = db().execute(_OWN_COPIES.order_by(Assignment.id.desc()), {"key": student_key()})
    return [StudentCopy(copy, td, clock.arrival(), group) for copy, td, group in rows]
