"""A class's copies as the teacher reads them. The number of queries never grows with the class."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from sqlalchemy import select

from grader.course.attempts import Work
from grader.course.grades import grade_row, gradebook_of
from grader.course.marked import MarkedCopy
from grader.course.totals import QuestionKey, Verdicts
from grader.course.wordings import CountedCopy
from grader.language import Lang
from grader.lms.gradebooks.gradebook import Gradebook
from grader.lms.student import Student
from grader.marking.verdict import Verdict

from ..answering.copies import (
    is_on_paper,
    marked_copy,
    progress_of,
    tasks_of,
    td_of_assignment,
    verdicts_of,
)
from ..answering.marks import Mark, shown_mark
from ..classes.students import copies_of
from ..db.models import Assignment, Copy, Submission
from ..db.session import db
from .copying import copying_among


@dataclass(frozen=True)
class CopyResult:
    """A copy with its answers, verdicts and mark."""

    copy: Copy
    progress: dict[str, Work]
    verdicts: Verdicts  # one for each question asked, even if the student is absent
    marked: MarkedCopy

    @property
    def mark(self) -> Mark | None:
        return shown_mark(self.marked)


def results_of(assignment: Assignment, copies: Sequence[Copy]) -> list[CopyResult]:
    """Read the answers of these copies."""
    td, results = td_of_assignment(assignment), []
    for copy in copies:
        progress = progress_of(copy)
        verdicts = verdicts_of(td, copy, progress)
        results.append(
            CopyResult(copy, progress, verdicts, marked_copy(copy, assignment.scale, verdicts))
        )
    return results


def counted_copies(assignment: Assignment, results: Sequence[CopyResult]) -> Iterator[CountedCopy]:
    """The copies that were started, with the verdicts that their attempts got at the time."""
    attempts: dict[int, dict[QuestionKey, list[Verdict]]] = defaultdict(lambda: defaultdict(list))
    query = select(Submission.copy_id, Submission.exercise_id, Submission.verdicts).join(Copy)
    for copy, exercise, verdicts in db().execute(query.where(Copy.assignment_id == assignment.id)):
        for name, stored in verdicts.items():
            attempts[copy][exercise, name].append(Verdict.from_json(stored))
    td = td_of_assignment(assignment)
    for result in (result for result in results if result.marked.total):
        online = {} if is_on_paper(result.copy) else attempts[result.copy.id]
        yield CountedCopy(tasks_of(td, result.copy), result.verdicts, online)


def gradebook(
    assignment: Assignment, lang: Lang, item: str = "", *, with_copying: bool = False
) -> Gradebook:
    """The class's marks, ready to export. `item` names the LMS's column."""
    td, copies = td_of_assignment(assignment), copies_of(assignment)
    copying = copying_among(assignment, copies, may_lag=False) if with_copying else {}
    rows = [
        grade_row(
            td,
            Student.from_json(result.copy.student.roster_entry),
            result.marked,
            lang,
            copying.get(result.copy.student.roster_id),
        )
        for result in results_of(assignment, copies)
    ]
    return gradebook_of(td, rows, lang, item)
