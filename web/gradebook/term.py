"""A class's marks over all its TDs. The number of queries never grows with the class."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from sqlalchemy import select
from sqlalchemy.orm import defer

from grader.course.skills import SkillRate, SkillTally
from grader.course.totals import scaled

from .. import clock
from ..answering.copies import exercise_ids, marked_copy, td_of_assignment
from ..answering.marks import Mark, shown_mark
from ..classes.students import published_tds
from ..db.models import Assignment, Classroom, Copy, EnrolledStudent, Mode
from ..db.session import db

_USUAL_SCALE = 20.0
_BATCH = 500  # copies held in memory


def weight_of(assignment: Assignment) -> float:
    """Its weight in the average. Until the teacher sets one, practice does not count."""
    if assignment.weight is not None:
        return assignment.weight
    return 0.0 if assignment.mode == Mode.PRACTICE else 1.0


@dataclass(frozen=True)
class TermRow:
    """A student's marks, by TD id. `zeros` are the TDs that they missed and that count as 0."""

    student: EnrolledStudent
    marks: Mapping[int, Mark]
    zeros: Collection[int]
    average: Mark | None  # pending while a mark that counts is

    def counted(self, assignment: Assignment) -> float | None:
        """What a TD brings to the average: nothing if it was missed, or is not marked yet."""
        return 0.0 if assignment.id in self.zeros else _final(self.marks.get(assignment.id))

    @property
    def final_average(self) -> float | None:
        return _final(self.average)


@dataclass(frozen=True)
class Term:
    """The published TDs of a class, oldest first, and a row for each student who was asked for."""

    classroom: Classroom
    assignments: Sequence[Assignment]
    scale: float
    rows: Sequence[TermRow]
    skills: Sequence[SkillRate]

    @cached_property
    def mean(self) -> float | None:
        return _mean(row.final_average for row in self.rows)

    def mean_of(self, assignment: Assignment) -> float | None:
        """The mean of a TD's marks, as in its statistics: without those who missed it."""
        return _mean(_final(row.marks.get(assignment.id)) for row in self.rows)


def term_of(classroom: Classroom, students: Sequence[EnrolledStudent]) -> Term:
    """Read the marks of these students of the class, with one query for each TD."""
    assignments, tally = published_tds(classroom), SkillTally()
    marks: dict[int, dict[int, Mark]] = {student.id: {} for student in students}
    for assignment in assignments:
        td = td_of_assignment(assignment)
        parts, has_pools = td.parts, any(item.pick < len(item.parts) for item in td.items)
        query = select(Copy).filter_by(assignment_id=assignment.id)
        query = query.where(Copy.student_id.in_(marks))
        query = query if has_pools else query.options(defer(Copy.tasks))
        for copy in db().scalars(query.execution_options(yield_per=_BATCH)):
            marked = marked_copy(copy, assignment.scale)
            if mark := shown_mark(marked):
                marks[copy.student_id][assignment.id] = mark
            asked = exercise_ids(copy) if has_pools else parts
            tally.add([parts[name] for name in asked], marked)
    scales = {each.scale for each in assignments if weight_of(each)}
    scale = scales.pop() if len(scales) == 1 else _USUAL_SCALE
    ended = [each for each in assignments if each.has_ended(clock.now()) and weight_of(each)]
    strict = {each.id for each in ended} if classroom.missed_is_zero else set()
    weights = {each.id: weight_of(each) for each in assignments}
    rows = [_row(student, marks[student.id], weights, strict, scale) for student in students]
    return Term(classroom, assignments, scale, rows, tally.rates())


def _row(
    student: EnrolledStudent,
    marks: Mapping[int, Mark],
    weights: Mapping[int, float],
    strict: set[int],
    scale: float,
) -> TermRow:
    zeros = strict - marks.keys()
    counted = {td: mark for td, mark in marks.items() if weights[td]}
    earned = math.fsum(weights[td] * mark.value / mark.scale for td, mark in counted.items())
    total = math.fsum(weights[td] for td in (*counted, *zeros))
    pending = any(mark.pending for mark in counted.values())
    average = Mark(scaled(earned, total, scale), scale, pending) if total else None
    return TermRow(student, marks, zeros, average)


def _final(mark: Mark | None) -> float | None:
    return None if mark is None or mark.pending else mark.value


def _mean(values: Iterable[float | None]) -> float | None:
    known = [value for value in values if value is not None]
    return math.fsum(known) / len(known) if known else None
