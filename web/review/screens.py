"""What the review page shows: each question's answers, a screenful at a time."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from grader.bank.exercise import Question
from grader.bank.forms import mistakes_of
from grader.bank.wording import fill
from grader.course.assign import Task
from grader.course.totals import QuestionKey, teacher_verdict
from grader.language import Lang, Text
from grader.marking.links import sources_of
from grader.marking.mark import key, mark_question, read
from grader.marking.verdict import Verdict
from grader.paper.answers import Entry
from grader.paper.reviewed import answers_by_student, scanned_entry, typed_key, typed_mistakes
from grader.paper.scans.base_store import BaseStore
from grader.paper.scans.records import Judgement
from grader.presentation.drawing import drawing_of
from grader.presentation.solution import has_key
from grader.richtext import Rich

from .cards import Card, mistake_letters, mistake_values, proposal_for

SCREENFUL = 8


@dataclass(frozen=True)
class QuestionProgress:
    """How far the review of one question is. `number` is the one printed on the sheets."""

    key: QuestionKey
    title: Text
    number: int
    question: Question
    scanned: int
    waiting: int
    unseen: int  # credited, or blank, without anybody looking


@dataclass(frozen=True)
class NamedMistake:
    """A mistake that one key gives. `tex` is its formula, if it is the same for everybody."""

    id: str
    letter: str
    words: Rich
    tex: str | None


class Review:
    """The answers in a store, as they stand when this is made."""

    def __init__(self, store: BaseStore) -> None:
        self.td, self.copies = store.manifest.td, store.manifest.copies
        self.scanned = answers_by_student(store.answers())
        self._entries: dict[int, Entry] = {}

    @cached_property
    def questions(self) -> list[QuestionProgress]:
        """Every question of the TD, in order."""
        return [
            self._progress((name, question), number)
            for name, part in self.td.parts.items()
            for number, question in enumerate(part.points, 1)
        ]

    def next_waiting(self, start: QuestionKey | None = None) -> QuestionProgress | None:
        """The first question from `start` on that has answers to review, or else an earlier one."""
        at = next((i for i, each in enumerate(self.questions) if each.key == start), 0)
        turn = self.questions[at:] + self.questions[:at]
        return next((each for each in turn if each.waiting), None)

    def answering(self, place: QuestionKey) -> list[int]:
        """The students whose answer to this question is scanned, by their place in the manifest."""
        ids = (copy.student.id for copy in self.copies)
        return [i for i, student in enumerate(ids) if place in self.scanned.get(student, ())]

    def screens(self, indices: Sequence[int], place: QuestionKey) -> list[list[int]]:
        """These students, a screenful at a time. Its heading must hold for everybody on it."""
        alike: dict[object, list[int]] = {}
        for index in indices:
            alike.setdefault(self._heading(index, place), []).append(index)
        return [
            group[start : start + SCREENFUL]
            for group in alike.values()
            for start in range(0, len(group), SCREENFUL)
        ]

    def _heading(self, index: int, place: QuestionKey) -> object:
        """What an answer is judged by, where its card does not show it."""
        variant = self.task(index, place).variant
        question = variant.exercise.questions[place[1]]
        if question.kind.literal:
            return typed_key(variant, question.id, self.td.lang)
        return question.ask if question.kind.by_teacher else None

    def waiting(self, place: QuestionKey) -> list[int]:
        """Those of `answering` whose answer is still to review."""
        return [index for index in self.answering(place) if self.waits(index, place)]

    def waits(self, index: int, place: QuestionKey) -> bool:
        """Whether this student's answer is still to review."""
        return place in self._entry(index).to_review

    def task(self, index: int, place: QuestionKey) -> Task:
        """A student's draw of the exercise."""
        return next(x for x in self.copies[index].tasks if x.variant.exercise.id == place[0])

    def card(self, index: int, place: QuestionKey) -> Card:
        """One student's answer, with the verdict that it has or would get."""
        student, variant = self.copies[index].student, self.task(index, place).variant
        answer, entry = self.scanned[student.id][place], self._entry(index)
        question, lang = variant.exercise.questions[place[1]], self.td.lang
        waiting = place in entry.to_review
        decision = None if waiting else answer.decision
        typed = decision and decision.judgement in (Judgement.TEXT, Judgement.POINTS)
        text = decision.text if decision and typed else answer.text
        verdict = None
        if text or not waiting:
            verdict = self._verdict(index, place, entry.answers.get(place, text))
        letters = mistake_letters(variant, question, lang)
        known = has_key(variant, question)
        return Card(
            index,
            student,
            question,
            answer,
            waiting,
            decision,
            None if decision else proposal_for(question, answer, verdict),
            text,
            verdict,
            key(variant, question.id, lang, self.td.options) if known else None,
            letters,
            dict(mistake_values(variant, question, letters, lang)),
            self._unfollowed(index, place) if verdict and not verdict.score else [],
            drawing_of(variant, question, lang, solved=True),
        )

    def mistakes(
        self, place: QuestionKey, cards: Sequence[Card], lang: Lang
    ) -> Iterator[NamedMistake]:
        """The mistakes that these students can have made. A mistake always has the same letter."""
        for name in mistakes_of(self.td.parts[place[0]].exercise, place[1]):
            if card := next((card for card in cards if name in card.letters), None):
                variant, question = self.task(card.index, place).variant, card.question
                text = typed_mistakes(variant, question.id, self.td.lang)[name]
                shown = read(variant, question.id, text, self.td.lang)
                tex = shown.tex if question.kind.literal else None
                feedback = next(each.feedback for each in question.mistakes if each.id == name)
                yield NamedMistake(name, card.letters[name], fill(variant, feedback, lang), tex)

    def _entry(self, index: int) -> Entry:
        if index not in self._entries:
            copy = self.copies[index]
            self._entries[index] = scanned_entry(self.td, copy, self.scanned[copy.student.id])
        return self._entries[index]

    def _verdict(self, index: int, place: QuestionKey, text: str) -> Verdict:
        entry, task, (exercise, question) = self._entry(index), self.task(index, place), place
        points, td = task.points[question], self.td
        if place in entry.marks:
            return teacher_verdict(entry.marks[place], points)
        own = {q: typed for (name, q), typed in entry.answers.items() if name == exercise}
        answers = own | {question: text}
        return mark_question(task.variant, question, answers, td.options, points, lang=td.lang)

    def _unfollowed(self, index: int, place: QuestionKey) -> list[int]:
        """An answer that was judged wrong, and not typed, can't be followed through."""
        task, judged = self.task(index, place), self._entry(index).judged
        exercise, answers = task.variant.exercise, self._entry(index).answers
        sources = ((place[0], q.id) for q in sources_of(exercise, exercise.questions[place[1]]))
        unread = {source[1] for source in sources if source in judged and not answers[source]}
        return [number for number, name in enumerate(task.points, 1) if name in unread]

    def _progress(self, place: QuestionKey, number: int) -> QuestionProgress:
        exercise, indices = self.td.parts[place[0]].exercise, self.answering(place)
        waiting = set(self.waiting(place))
        unseen = sum(
            i not in waiting and not self.scanned[self.copies[i].student.id][place].decision
            for i in indices
        )
        question = exercise.questions[place[1]]
        return QuestionProgress(
            place, exercise.title, number, question, len(indices), len(waiting), unseen
        )
