"""New points for the questions of a published TD. The teacher's own follow in proportion.

While a question is worth 0, the points that the teacher gave stay as they were, out of what it was
last worth. They count for nothing, and count again if the question does.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from sqlalchemy import select, update

from grader.course.attempts import Answer
from grader.course.td import TD
from grader.course.totals import QuestionKey

from ..answering.copies import Progress, td_of_assignment
from ..db.models import Assignment, Copy, Regrade
from ..db.session import db
from ..paper.models import ScanDecision, TypedAnswer


@dataclass(frozen=True)
class NewPoints:
    """For each question whose points change: what the teacher's are out of, and its new worth."""

    changes: Mapping[QuestionKey, tuple[float, float]]

    @classmethod
    def of(cls, assignment: Assignment, corrected: TD) -> "NewPoints":
        """What a corrected TD changes."""
        before = td_of_assignment(assignment).points
        after = {key: points for key, points in corrected.points.items() if points != before[key]}
        if not all(before[key] for key in after):
            before = _last_worth(assignment) | {key: p for key, p in before.items() if p}
        return cls({key: (before.get(key, points), points) for key, points in after.items()})

    @property
    def former(self) -> dict[QuestionKey, float]:
        """The points on which to mark these questions, before `applied` moves them."""
        return {key: before for key, (before, _) in self.changes.items()}

    def applied(self, progress: Progress) -> Progress:
        """The same answers and verdicts, on the new points."""
        return {
            exercise: {name: self._moved((exercise, name), answer) for name, answer in work.items()}
            for exercise, work in progress.items()
        }

    def _moved(self, key: QuestionKey, answer: Answer) -> Answer:
        if key not in self.changes:
            return answer
        before, after = self.changes[key]
        given = round(answer.given / before * after, 9) if answer.given and after else answer.given
        later = answer.later and self._moved(key, answer.later)
        return replace(answer, verdict=answer.verdict.worth(after), given=given, later=later)

    def apply_to_papers(self, assignment: Assignment) -> None:
        """Move the points that were given on scans and typed papers."""
        copies = select(Copy.id).filter_by(assignment_id=assignment.id)
        for (exercise, name), (before, after) in self.changes.items():
            for table in (ScanDecision, TypedAnswer) if after else ():
                rows = update(table).filter_by(exercise_id=exercise, question_id=name)
                moved = rows.values(points=table.points / before * after)
                db().execute(moved.where(table.copy_id.in_(copies)))


def _last_worth(assignment: Assignment) -> dict[QuestionKey, float]:
    records = select(Regrade.former_td).filter_by(assignment_id=assignment.id).order_by(Regrade.id)
    versions = (TD.from_json(stored).points for stored in db().scalars(records))
    return {key: worth for points in versions for key, worth in points.items() if worth}
