"""What a teacher asks to change in a published TD, in a form that a job can hold."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import asdict, dataclass, replace

from flask import request

from grader.bank.exercise import Exercise
from grader.course.td import TD
from grader.course.totals import QuestionKey
from grader.language import t
from grader.marking.options import MarkingOptions

from ..accounts.auth import current_teacher
from ..answering.copies import td_of_assignment
from ..db.models import Assignment, Json
from ..exercises.library import newer_versions
from ..http.forms import checked_text, marking_options, number
from .regrade import changed_meanwhile


@dataclass(frozen=True)
class Correction:
    """`exercises` are those to take in their new version; `points` are those that were typed."""

    title: str
    date: str
    options: Json
    exercises: list[str]
    points: list[tuple[str, str, float]]

    @classmethod
    def asked(cls, td: TD) -> "Correction":
        """What the form sends. A title, a date or points that it leaves out do not change."""
        points = []
        for exercise, part in td.parts.items():
            for index, name in enumerate(part.points, 1):
                if (typed := request.form.get(f"points:{exercise}:{name}")) is not None:
                    label = t("{title}, question {number}", title=part.exercise.title, number=index)
                    points.append((exercise, name, number(typed, label, 0, 1000)))
        title, date = request.form.get("title", td.title), request.form.get("date", td.date)
        return cls(
            checked_text(title, t("Title"), 200, required=True),
            checked_text(date, t("Printed date"), 200),
            asdict(marking_options()),
            request.form.getlist("exercise"),
            points,
        )

    def applied_to(self, assignment: Assignment) -> TD:
        """The corrected TD. Nothing is stored."""
        td = td_of_assignment(assignment)
        newer = newer_versions(current_teacher(), assignment.classroom, td)
        if assignment.published_at is None or not newer.keys() >= set(self.exercises):
            raise changed_meanwhile()
        chosen = [newer[name] for name in self.exercises]
        points = proposed_points(td, chosen) | {(e, q): worth for e, q, worth in self.points}
        return replace(
            td.with_exercises(chosen).with_points(points),
            title=self.title,
            date=self.date,
            options=MarkingOptions(**self.options),
        )


def proposed_points(td: TD, corrections: Iterable[Exercise]) -> dict[QuestionKey, float]:
    """The points that follow from those of the corrected files."""
    return {
        (exercise.id, name): points
        for exercise in corrections
        for name, points in td.parts[exercise.id].points_under(exercise).items()
    }


def fingerprint(assignment: Assignment, corrected: TD) -> str:
    """A digest of the TD and its correction, which must not change after the preview."""
    return hashlib.sha256(json.dumps([assignment.td_key, corrected.to_json()]).encode()).hexdigest()
