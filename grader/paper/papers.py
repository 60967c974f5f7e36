"""A class's papers once they are marked, and what is left to check."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from grader.course.copying.handed_in import HandedIn, Written
from grader.course.copying.suspicions import Copying, find_copying
from grader.course.manifest import PrintedCopy
from grader.course.marked import MarkedCopy
from grader.course.td import TD
from grader.course.totals import (
    QuestionKey,
    Total,
    Verdicts,
    question_name,
    teacher_verdict,
    waits_for_teacher,
)
from grader.language import Lang, Text, in_each, t
from grader.lms.names import first_few
from grader.lms.student import Student
from grader.marking.feedback import plain_feedback
from grader.marking.mark import mark
from grader.marking.verdict import Status, Verdict
from grader.paper.answers import Entry
from grader.tables.cells import at

_NO_POINTS = t("Without a mark until you fill in their points (0 is a mark): {waiting}.")
_TO_REVIEW = t("Without a mark until 'grader review' has shown you their answers: {waiting}.")
_UNSCANNED = t(
    "Without a mark until their missing page is scanned, or its answers are typed "
    "(a dash for a blank): {waiting}."
)


@dataclass(frozen=True)
class Paper:
    """A marked paper. `automatic` holds our verdicts, even where the teacher gave points."""

    copy: PrintedCopy
    entry: Entry
    marked: MarkedCopy
    automatic: Verdicts

    @property
    def student(self) -> Student:
        return self.entry.student

    @property
    def label(self) -> str:
        return self.student.name or self.student.id

    @property
    def verdicts(self) -> Verdicts:
        return self.marked.verdicts

    @property
    def total(self) -> Total | None:
        return self.marked.total

    @property
    def mark(self) -> float | None:
        return self.marked.mark


def mark_paper(td: TD, copy: PrintedCopy, entries: Mapping[str, Entry]) -> Paper:
    """Mark a copy from its student's row. A student without a row is absent."""
    entry = entries.get(copy.student.id, Entry(copy.student))
    automatic = dict(_automatic(td, copy, entry)) if entry.present else {}
    verdicts = {key: _counted(entry, key, verdict) for key, verdict in automatic.items()}
    marked = MarkedCopy(verdicts, math.fsum(copy.points.values()), td.scale, comment=entry.comment)
    return Paper(copy, entry, marked, automatic)


def _automatic(td: TD, copy: PrintedCopy, entry: Entry) -> Iterator[tuple[QuestionKey, Verdict]]:
    for task in copy.tasks:
        name = task.variant.exercise.id
        typed = {q: text for (exercise, q), text in entry.answers.items() if exercise == name}
        marked = mark(task.variant, typed, td.options, task.points, lang=td.lang)
        yield from (((name, question), verdict) for question, verdict in marked.items())


def _counted(entry: Entry, key: QuestionKey, verdict: Verdict) -> Verdict:
    if key in entry.marks:
        return teacher_verdict(entry.marks[key], verdict.max_score)
    if key not in entry.answers and verdict.max_score:
        return Verdict(Status.PENDING, 0.0, verdict.max_score, "pending")
    return verdict


def copying_among(papers: Sequence[Paper], lang: Lang) -> dict[str, Copying]:
    """The signs of copying, by student id. `lang` is the one in which the answers were read."""
    return find_copying([_handed_in(paper, lang) for paper in papers])


def _handed_in(paper: Paper, lang: Lang) -> HandedIn:
    answers = {
        key: Written(text, lang, verdict)
        for key, verdict in paper.automatic.items()
        if (text := paper.entry.answers.get(key)) and key not in paper.entry.judged
    }
    return HandedIn(paper.student.id, paper.copy.tasks, answers)


def verdicts_by_student(papers: Sequence[Paper]) -> dict[str, Verdicts]:
    """The verdicts of the students who were present, by id."""
    return {paper.student.id: paper.verdicts for paper in papers if paper.total}


def things_to_check(papers: Sequence[Paper], file: str) -> Iterator[Text]:
    """The answers that could not be read, and the students who get no mark."""
    for paper in papers:
        for key, verdict in paper.verdicts.items():
            if verdict.status is Status.UNREADABLE:
                text = paper.entry.answers[key][:60]
                why = in_each(partial(plain_feedback, verdict))
                unread = t("{text!r} earns nothing. {why}", text=text, why=why)
                cell, place = paper.entry.cells.get(key), f"{paper.label}, {question_name(key)}"
                yield at(file if cell else place, cell, unread)
    if absent := first_few([paper.label for paper in papers if paper.total is None], 15):
        yield t("Absent, so without a mark: {absent}.", absent=absent)
    waiting = [(paper.label, _reasons_to_wait(paper)) for paper in papers]
    for reason in (_TO_REVIEW, _UNSCANNED, _NO_POINTS):
        if names := first_few([label for label, reasons in waiting if reason in reasons], 15):
            yield reason.format(waiting=names)


def _reasons_to_wait(paper: Paper) -> list[Text]:
    reasons = dict.fromkeys(paper.entry.to_review, _TO_REVIEW)
    reasons |= dict.fromkeys(paper.entry.unscanned, _UNSCANNED)
    waiting = (key for key, verdict in paper.verdicts.items() if waits_for_teacher(verdict))
    return [reasons.get(key, _NO_POINTS) for key in waiting]
