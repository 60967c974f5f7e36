"""What the teacher typed of papers, on a page or in the spreadsheet. Nothing here commits."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass

from sqlalchemy import delete, insert, select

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


def typed_papers(copies: Sequence[Copy]) -> dict[int, dict[QuestionKey, Typed]]:
    """By copy id; empty for a copy of which nothing was typed."""
    row = TypedAnswer
    query = select(row.copy_id, row.exercise_id, row.question_id, row.text, row.points)
    papers: dict[int, dict[QuestionKey, Typed]] = defaultdict(dict)
    for copy_id, exercise, question, text, points in db().execute(
        query.where(row.copy_id.in_(copy.id for copy in copies))
    ):
        papers[copy_id][exercise, question] = Typed(text, points)
    return papers


def store_typed(copy: Copy, paper: TypedPaper) -> None:
    """Replace all that was typed of a paper. Lock the TD first."""
    db().execute(delete(TypedAnswer).filter_by(copy_id=copy.id))
    if rows := [
        {"copy_id": copy.id, "exercise_id": exercise, "question_id": question, **asdict(typed)}
        for (exercise, question), typed in paper.items()
        if typed != Typed()
    ]:
        db().execute(insert(TypedAnswer), rows)
