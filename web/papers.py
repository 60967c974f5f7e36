"""A class's copies as the teacher reads them. The number of queries never grows with the class."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from sqlalchemy import select
from sqlalchemy.orm import contains_eager

from grader.course.grades import grade_row, gradebook_of
from grader.course.totals import Verdicts
from grader.language import Lang
from grader.lms import roster
from grader.lms.gradebook import Gradebook
from grader.lms.names import fold
from grader.marking.verdict import Verdict

from .attempts import Work
from .copies import progress_of, td_of_assignment, verdicts_of
from .database import db
from .marks import Mark, mark_of
from .models import Assignment, Copy, Student, Submission


@dataclass(frozen=True)
class Paper:
    copy: Copy
    progress: dict[str, Work]
    verdicts: Verdicts
    mark: Mark | None

    @property
    def is_started(self) -> bool:
        return self.copy.score is not None


def alphabetical(student: Student) -> tuple[str, ...]:
    """The same order on every database, accents aside."""
    return fold(student.last_name), fold(student.first_name), student.roster_id


def copies_of(assignment: Assignment) -> list[Copy]:
    """With their students, in alphabetical order."""
    students = contains_eager(Copy.student).undefer(Student.roster_entry)
    query = select(Copy).filter_by(assignment_id=assignment.id).join(Student).options(students)
    return sorted(db().scalars(query), key=lambda copy: alphabetical(copy.student))


def papers_of(assignment: Assignment, copies: Sequence[Copy]) -> list[Paper]:
    td, papers = td_of_assignment(assignment), []
    for copy in copies:
        progress = progress_of(copy)
        verdicts = verdicts_of(td, copy, progress)
        papers.append(Paper(copy, progress, verdicts, mark_of(copy, assignment.scale)))
    return papers


def every_attempt(assignment: Assignment) -> Iterator[Verdicts]:
    """The verdicts as they were given, so that a mistake still counts once it is mended."""
    query = select(Submission.exercise_id, Submission.verdicts).join(Copy)
    for exercise, verdicts in db().execute(query.where(Copy.assignment_id == assignment.id)):
        yield {(exercise, name): Verdict.from_json(stored) for name, stored in verdicts.items()}


def gradebook(assignment: Assignment, lang: Lang, item: str = "") -> Gradebook:
    td = td_of_assignment(assignment)
    rows = [
        grade_row(
            td,
            roster.Student.from_json(paper.copy.student.roster_entry),
            paper.verdicts if paper.is_started else {},
            paper.copy.comment,
            lang,
            paper.copy.override,
        )
        for paper in papers_of(assignment, copies_of(assignment))
    ]
    return gradebook_of(td, rows, lang, item)
