"""A class's copies as the teacher reads them. The number of queries never grows with the class."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from sqlalchemy import select
from sqlalchemy.orm import contains_eager

from grader.course.attempts import Work
from grader.course.grades import grade_row, gradebook_of
from grader.course.marked import MarkedCopy
from grader.course.totals import Verdicts
from grader.language import Lang
from grader.lms.gradebooks.gradebook import Gradebook
from grader.lms.names import fold
from grader.lms.rosters import roster
from grader.marking.verdict import Verdict

from ..answering.copies import marked_copy, progress_of, td_of_assignment, verdicts_of
from ..db.models import Assignment, Copy, Student, Submission
from ..db.session import db
from .copying import copying_among
from .marks import Mark, shown_mark


@dataclass(frozen=True)
class Paper:
    copy: Copy
    progress: dict[str, Work]
    verdicts: Verdicts  # one for each question asked, even if the student is absent
    marked: MarkedCopy

    @property
    def mark(self) -> Mark | None:
        return shown_mark(self.marked)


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
        papers.append(
            Paper(copy, progress, verdicts, marked_copy(copy, assignment.scale, verdicts))
        )
    return papers


def every_attempt(assignment: Assignment) -> Iterator[Verdicts]:
    """The verdicts as they were given, so that a mistake still counts once it is mended."""
    query = select(Submission.exercise_id, Submission.verdicts).join(Copy)
    for exercise, verdicts in db().execute(query.where(Copy.assignment_id == assignment.id)):
        yield {(exercise, name): Verdict.from_json(stored) for name, stored in verdicts.items()}


def gradebook(
    assignment: Assignment, lang: Lang, item: str = "", *, with_copying: bool = False
) -> Gradebook:
    td, copies = td_of_assignment(assignment), copies_of(assignment)
    copying = copying_among(assignment, copies, may_lag=False) if with_copying else {}
    rows = [
        grade_row(
            td,
            roster.Student.from_json(paper.copy.student.roster_entry),
            paper.marked,
            lang,
            copying.get(paper.copy.student.roster_id),
        )
        for paper in papers_of(assignment, copies)
    ]
    return gradebook_of(td, rows, lang, item)
