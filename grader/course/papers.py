"""A class's papers once they are marked, and what is left to check."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from grader.course.answers import Entry
from grader.course.manifest import Copy
from grader.course.td import TD
from grader.course.totals import (
    QuestionKey,
    Total,
    Verdicts,
    teacher_verdict,
    total_of,
)
from grader.language import Text
from grader.lms.cells import at
from grader.lms.roster import Student
from grader.marking.feedback import plain_feedback
from grader.marking.mark import mark
from grader.marking.verdict import Status, Verdict


@dataclass(frozen=True)
class Paper:
    """An absent student has no verdicts and no total."""

    copy: Copy
    entry: Entry
    verdicts: Verdicts
    total: Total | None

    @property
    def student(self) -> Student:
        return self.entry.student

    @property
    def label(self) -> str:
        return self.student.name or self.student.id

    @property
    def mark(self) -> float | None:
        return self.total.mark if self.total else None


def mark_paper(td: TD, copy: Copy, entries: Mapping[str, Entry]) -> Paper:
    entry = entries.get(copy.student.id, Entry(copy.student))
    if not entry.present:
        return Paper(copy, entry, {}, None)
    verdicts: dict[QuestionKey, Verdict] = {}
    for task in copy.tasks:
        name = task.variant.exercise.id
        typed = {q: text for (exercise, q), text in entry.answers.items() if exercise == name}
        marked = mark(task.variant, typed, td.options, task.points, lang=td.lang)
        for question, verdict in marked.items():
            key = (name, question)
            if key in entry.marks:
                verdict = teacher_verdict(entry.marks[key], verdict.max_score)
            elif key not in entry.answers and verdict.max_score:
                verdict = Verdict(Status.PENDING, 0.0, verdict.max_score, "pending")
            verdicts[key] = verdict
    return Paper(copy, entry, verdicts, total_of(verdicts, td.scale))


def verdicts_by_student(papers: Sequence[Paper]) -> dict[str, Verdicts]:
    return {paper.student.id: paper.verdicts for paper in papers if paper.total}


def things_to_check(papers: Sequence[Paper], file: str) -> Iterator[Text]:
    """The answers that could not be read, and the students who get no mark."""
    for paper in papers:
        for key, verdict in paper.verdicts.items():
            if verdict.status is Status.UNREADABLE:
                text = paper.entry.answers[key][:60]
                en = f"{text!r} earns nothing. {plain_feedback(verdict, 'en')}"
                fr = f"« {text} » ne rapporte rien. {plain_feedback(verdict, 'fr')}"
                yield at(file, paper.entry.cells[key], en=en, fr=fr)
    if absent := _names([paper for paper in papers if paper.total is None]):
        yield Text(f"Absents, donc sans note : {absent}.", f"Absent, so without a mark: {absent}.")
    if waiting := _names([paper for paper in papers if paper.total and paper.total.pending]):
        yield Text(
            f"Sans note tant qu'une colonne « note » reste vide : {waiting}.",
            f"Without a mark until you fill in their points (0 is a mark): {waiting}.",
        )


def _names(papers: Sequence[Paper]) -> str:
    more = f"… ({len(papers)})" if papers[15:] else ""
    return ", ".join(paper.label for paper in papers[:15]) + more
