"""A simulated class: honest students with every kind of slip, and some who copy."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from random import Random

from grader.bank.exercise import AnswerType, Question
from grader.bank.mistakes import applicable_mistakes
from grader.bank.values import with_keys
from grader.course.assign import Task
from grader.course.manifest import Manifest, PrintedCopy, anonymous_students, hand_out
from grader.course.td import TD
from grader.course.totals import QuestionKey
from grader.marking.mark import key, samples
from grader.notation.evaluate import evaluate
from grader.notation.numbers import number_text, quantity_text
from grader.paper.answers import Entry
from grader.paper.papers import Paper, mark_paper

Answers = dict[QuestionKey, str]

_MISREAD = 0.05  # of the exercises: a datum is misread, so every answer is some other sheet's key
_SLIPS = {"mistake": 30, "ten": 12, "factor": 8, "random": 20, "unit": 12, "rough": 6, "blank": 12}
_LITERAL = (AnswerType.FORMULA, AnswerType.VECTOR, AnswerType.WRENCH, AnswerType.OPEN)


class _Student:
    """At work on one exercise. Each result, right or wrong, is carried into the next questions."""

    def __init__(self, task: Task, chance: Random, ability: float) -> None:
        self._task, self._chance, self._ability = task, chance, ability
        self._values = self._misread() if chance.random() < _MISREAD else dict(task.variant.si)

    def answers(self) -> Iterator[tuple[QuestionKey, str]]:
        exercise = self._task.variant.exercise
        for name in self._task.points:
            yield (exercise.id, name), self._answer(exercise.questions[name])

    def _misread(self) -> dict[str, float]:
        variant = self._task.variant
        data = {name: variant.si[name] for name in variant.exercise.parameters}
        data[self._chance.choice(list(data))] *= self._chance.choice((2, 0.5, 1.1, 0.9, 1.25))
        return {name: float(value) for name, value in with_keys(variant.exercise, data).items()}

    def _answer(self, question: Question) -> str:
        """Formulas are left blank: they are the same on every sheet, so they tell nothing."""
        slip = "" if self._chance.random() < self._ability else self._pick_slip()
        if slip == "blank" or question.type in _LITERAL:
            return ""
        if question.type is AnswerType.QUANTITY:
            return self._quantity(question, slip)
        texts = samples(self._task.variant, question.id, "fr")
        return self._chance.choice(texts.wrong) if slip and texts.wrong else texts.right[0]

    def _pick_slip(self) -> str:
        return self._chance.choices(list(_SLIPS), list(_SLIPS.values()))[0]

    def _quantity(self, question: Question, slip: str) -> str:
        value = self._slipped(question, slip, float(evaluate(question.key[0], self._values)))
        if not math.isfinite(value):
            return ""
        digits = 2 if slip == "rough" else self._chance.choice((3, 3, 4))
        unit = question.unit
        magnitude = float(f"{unit.from_si(value, question.absolute):.{digits}g}")
        if self._chance.random() < 0.5:  # goes on from the rounded result
            value = float(unit.to_si(magnitude, question.absolute))
        self._values[question.id] = value
        if slip == "unit":
            return number_text(magnitude, "fr", digits) + self._chance.choice(("", "", " kg"))
        return " ".join(quantity_text(magnitude, unit, "fr", digits).split())

    def _slipped(self, question: Question, slip: str, value: float) -> float:
        chance = self._chance
        if slip == "mistake" and (named := applicable_mistakes(self._task.variant, question)):
            return chance.choice(named)[1]
        if slip == "ten":
            return value * chance.choice((10, 0.1, 1000, 0.001))
        if slip == "factor":
            return value * chance.choice((2, 0.5, math.pi, 1 / 9.81, 1.5))
        if slip in ("random", "mistake"):
            return value * math.exp(chance.uniform(-0.7, 0.7))
        return value


def honest_answers(copy: PrintedCopy, chance: Random) -> Answers:
    """From 40 % to 95 % of a student's steps are right."""
    ability = chance.uniform(0.4, 0.95)
    return {k: text for t in copy.tasks for k, text in _Student(t, chance, ability).answers()}


def keys_of(copy: PrintedCopy) -> Answers:
    return {
        (task.variant.exercise.id, name): key(task.variant, name, "fr").typed
        for task in copy.tasks
        for name in task.points
        if task.variant.exercise.questions[name].type not in _LITERAL
    }


@dataclass(frozen=True)
class Simulated:
    papers: list[Paper]
    sources: dict[str, str]  # by copier
    kinds: dict[str, str]  # by copier: one of KINDS


# What is copied: a neighbour's keys, their paper with its slips, or one exercise of that paper.
KINDS = ("keys", "paper", "exercise")


def simulate(td: TD, size: int, copiers: int, seed: str) -> Simulated:
    """`copiers` of each kind. Nobody copies from a copier."""
    chance = Random(seed)
    manifest = hand_out(td, anonymous_students(size))
    answers = {copy.student.id: honest_answers(copy, chance) for copy in manifest.copies}
    order = chance.sample(manifest.copies, size)
    kinds = {copy.student.id: kind for copy, kind in zip(order, KINDS * copiers, strict=False)}
    sources = {}
    for copier, kind in kinds.items():
        shared: Answers = {}
        while not shared:  # with a pool, two sheets may have nothing in common
            source = chance.choice(order[len(kinds) :])
            seen = keys_of(source) if kind == "keys" else answers[source.student.id]
            shared = {key: text for key, text in seen.items() if key in answers[copier]}
        if kind == "exercise":
            only = chance.choice(sorted({name for name, _ in shared}))
            shared = {key: text for key, text in shared.items() if key[0] == only}
        answers[copier] |= shared
        sources[copier] = source.student.id
    return Simulated(papers_with(manifest, answers), sources, kinds)


def papers_with(manifest: Manifest, answers: dict[str, Answers]) -> list[Paper]:
    """A student without answers is absent."""
    entries = {
        copy.student.id: Entry(copy.student, True, answers[copy.student.id])
        for copy in manifest.copies
        if copy.student.id in answers
    }
    return [mark_paper(manifest.td, copy, entries) for copy in manifest.copies]
