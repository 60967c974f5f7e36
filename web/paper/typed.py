"""What the teacher typed of papers, on a page or in the spreadsheet. Nothing here commits."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass

from sqlalchemy import delete, insert, select

from grader.course.td import TD
from grader.course.totals import QuestionKey

from ..db.models import Copy
from ..db.session import db
from .models import TypedAnswer


@dataclass(frozen=True)
class Typed:
    """One question. An empty `text` is a question left blank; None says nothing of it."""

    text: str | None = None
    points: float | None = None


TypedPaper = Mapping[QuestionKey, Typed]


def counted(points: float | None, worth: float) -> float | None:
    """The teacher's points on a question. While it is worth 0 they are kept, and count for 0."""
    return points and min(points, worth)


def typed_papers(td: TD, copies: Sequence[Copy]) -> dict[int, dict[QuestionKey, Typed]]:
    """By copy id; empty for a copy of which nothing was typed."""
    row, worth = TypedAnswer, td.points
    query = select(row.copy_id, row.exercise_id, row.question_id, row.text, row.points)
    papers: dict[int, dict[QuestionKey, Typed]] = defaultdict(dict)
    for copy_id, exercise, question, text, points in db().execute(
        query.where(row.copy_id.in_(copy.id for copy in copies))
    ):
        key = exercise, question
        papers[copy_id][key] = Typed(text, counted(points, worth[key]))
    return papers


def store_typed(td: TD, copy: Copy, paper: TypedPaper) -> None:
    """Replace all that was typed of a paper. Lock the TD first."""
    former = typed_papers(td, [copy])[copy.id]
    for key in former.keys() | paper.keys():
        if (typed := paper.get(key, Typed())) != former.get(key, Typed()):
            place = {"copy_id": copy.id, "exercise_id": key[0], "question_id": key[1]}
            db().execute(delete(TypedAnswer).filter_by(**place))
            if typed != Typed():
                db().execute(insert(TypedAnswer), place | asdict(typed))
