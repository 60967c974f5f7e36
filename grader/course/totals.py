"""From a student's verdicts to a mark, and the marks that a corrected key moves."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from grader.marking.verdict import Status, Verdict

QuestionKey = tuple[str, str]  # the ids of an exercise and of its question
Verdicts = Mapping[QuestionKey, Verdict]  # one for every question asked, answered or not

TEACHER = "teacher"  # the code of a verdict that the teacher gave


@dataclass(frozen=True)
class Total:
    """A sum of points. It has no `mark` while a question waits for the teacher's points."""

    score: float
    max_score: float
    pending: int
    mark: float | None


@dataclass(frozen=True)
class Move:
    """A student's totals before and after a regrade."""

    student_id: str
    before: Total
    after: Total
    questions: Mapping[QuestionKey, tuple[float, float]]  # points before and after


def question_name(key: QuestionKey) -> str:
    """`exercise.question`, as columns and JSON name a question."""
    return ".".join(key)


def scaled(score: float, max_score: float, scale: float) -> float:
    """A mark to the hundredth; a half goes up."""
    return math.floor(100 * scale * score / max_score + 0.5 + 1e-9) / 100 if max_score else 0.0


def waits_for_teacher(verdict: Verdict) -> bool:
    """An answer to a question that is worth no points can't change the mark, so it never waits."""
    return verdict.status is Status.PENDING and verdict.max_score > 0


def total_of(verdicts: Verdicts, scale: float, max_score: float | None = None) -> Total:
    """Out of `max_score`, by default the points of the questions that have a verdict."""
    score = round(math.fsum(verdict.score for verdict in verdicts.values()), 9)
    if max_score is None:
        max_score = math.fsum(verdict.max_score for verdict in verdicts.values())
    max_score, pending = round(max_score, 9), sum(map(waits_for_teacher, verdicts.values()))
    return Total(score, max_score, pending, None if pending else scaled(score, max_score, scale))


def teacher_verdict(score: float, max_score: float) -> Verdict:
    """The points that a teacher gives to an open question, or in place of ours.

    On a question that was neutralised since, they count for nothing.
    """
    status = Status.CORRECT if score >= max_score else Status.WRONG_VALUE
    return Verdict(status, score if max_score else 0.0, max_score, TEACHER)


def moves(
    before: Mapping[str, Verdicts], after: Mapping[str, Verdicts], scale: float
) -> list[Move]:
    """The students, by id, whose points differ between two markings of the same answers."""
    found = []
    for student, old in before.items():
        new = after[student]
        scores = {key: (old[key].score, new[key].score) for key in old}
        if changed := {key: pair for key, pair in scores.items() if not math.isclose(*pair)}:
            found.append(Move(student, total_of(old, scale), total_of(new, scale), changed))
    return found
