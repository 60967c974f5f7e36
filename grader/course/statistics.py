"""How a class did: success rates, commonest mistakes, and the spread of marks."""

import statistics
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from grader.course.totals import TEACHER, QuestionKey, Verdicts, waits_for_teacher
from grader.marking.verdict import Status, Verdict


@dataclass(frozen=True)
class Shortfall:
    """A way of going wrong: a verdict's `code`, with the id of the `mistake` or wrong option."""

    code: str
    mistake: str | None
    count: int


@dataclass(frozen=True)
class QuestionStatistics:
    """Counts of students. `marked` leaves out those whose answer waits for the teacher."""

    marked: int
    pending: int
    correct: int
    partial: int
    blank: int
    mean: float  # share of the points
    slips: tuple[Shortfall, ...]  # the commonest first

    @property
    def wrong(self) -> int:
        return self.marked - self.correct - self.partial - self.blank

    @property
    def success_rate(self) -> float:
        return self.correct / self.marked if self.marked else 0.0


@dataclass(frozen=True)
class MarkStatistics:
    """The mean and spread of a class's marks."""

    count: int
    mean: float
    median: float
    deviation: float
    lowest: float
    highest: float


@dataclass(frozen=True)
class Bin:
    """The marks from `low` up to, but without, `high`. The last bin has full marks too."""

    low: float
    high: float
    count: int


def question_statistics(papers: Iterable[Verdicts]) -> dict[QuestionKey, QuestionStatistics]:
    """For each question, over the students who were asked it. Leave absent students out."""
    by_question: dict[QuestionKey, list[Verdict]] = {}
    for paper in papers:
        for key, verdict in paper.items():
            by_question.setdefault(key, []).append(verdict)
    return {key: statistics_of(verdicts) for key, verdicts in by_question.items()}


def statistics_of(verdicts: Sequence[Verdict]) -> QuestionStatistics:
    """Those of one question, from each student's verdict."""
    marked = [v for v in verdicts if v.status is not Status.PENDING]
    missed = [v for v in marked if v.status not in (Status.CORRECT, Status.BLANK)]
    slips = Counter(filter(None, map(shortfall_of, missed)))
    available = sum(v.max_score for v in marked)
    return QuestionStatistics(
        marked=len(marked),
        pending=sum(map(waits_for_teacher, verdicts)),
        correct=sum(v.status is Status.CORRECT for v in marked),
        partial=sum(v.score > 0 for v in missed),
        blank=sum(v.status is Status.BLANK for v in marked),
        mean=sum(v.score for v in marked) / available if available else 0.0,
        slips=tuple(replace(slip, count=n) for slip, n in slips.most_common()),
    )


def shortfall_of(verdict: Verdict) -> Shortfall | None:
    """How one answer went wrong. None if it did not, or if only the teacher knows."""
    if verdict.status in (Status.CORRECT, Status.BLANK, Status.PENDING) or verdict.code == TEACHER:
        return None
    named = verdict.data.get("options") if verdict.code == "wrong_option" else verdict.mistake
    return Shortfall(verdict.code, named, 1)


def mark_statistics(marks: Sequence[float]) -> MarkStatistics | None:
    """The statistics of these marks, to the hundredth. None if there are no marks."""
    if not marks:
        return None
    measures = (statistics.fmean, statistics.median, statistics.pstdev, min, max)
    return MarkStatistics(len(marks), *(round(measure(marks), 2) for measure in measures))


def histogram(marks: Iterable[float], scale: float, bins: int = 10) -> list[Bin]:
    """Count the marks in equal ranges from 0 to `scale`."""
    counts = Counter(min(int(mark * bins / scale + 1e-9), bins - 1) for mark in marks)
    return [Bin(i * scale / bins, (i + 1) * scale / bins, counts[i]) for i in range(bins)]
