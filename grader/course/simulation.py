"""Invented answers for the demo: right ones, classic mistakes and what follows from them."""

import math
from random import Random

from grader.bank.exercise import Question, Variant
from grader.bank.mistakes import applicable_mistakes
from grader.course.assign import Task
from grader.course.manifest import PrintedCopy
from grader.course.totals import QuestionKey
from grader.language import Lang
from grader.marking.mark import samples
from grader.notation.evaluate import evaluate
from grader.notation.numbers import number_text, points_text, quantity_text

_BLANK = 0.2  # of the answers that go wrong


def invented_answers(copy: PrintedCopy, lang: Lang) -> dict[QuestionKey, str]:
    """What a student of random ability writes on this copy; the same each time."""
    rng = Random(copy.code)
    ability = 0.35 + 0.62 * rng.random()
    return {
        (task.variant.exercise.id, question): text
        for task in copy.tasks
        for question, text in _Solver(task, lang, rng, ability).answers().items()
    }


class _Solver:
    """A student at work on one exercise, who goes on with their own results."""

    def __init__(self, task: Task, lang: Lang, rng: Random, ability: float) -> None:
        self.task, self.lang, self.rng, self.ability = task, lang, rng, ability
        self.variant: Variant = task.variant
        self.values = dict(task.variant.si)

    def answers(self) -> dict[str, str]:
        questions = self.variant.exercise.questions
        return {name: self.answer(questions[name]) for name in self.task.points}

    def answer(self, question: Question) -> str:
        right = self.rng.random() < self.ability + (0.08 if question.points < 2 else -0.12)
        if question.kind.by_teacher:
            return points_text(self.task.points[question.id] * (1 if right else 0.5), "fr")
        if not right and self.rng.random() < _BLANK:
            return ""
        if question.kind.measured and not question.absolute:
            return self.quantity(question, right)
        texts = samples(self.variant, question.id, self.lang)
        slips = [*texts.mistakes.values()] or texts.wrong
        return self.rng.choice(slips) if slips and not right else texts.right[0]

    def quantity(self, question: Question, right: bool) -> str:
        value = float(evaluate(question.key[0], self.values))
        if not math.isfinite(value):
            return ""
        slip = 1.0 if right else self.rng.random()
        mistakes = [landing for _, landing in applicable_mistakes(self.variant, question)]
        if slip < 0.55 and mistakes:
            value = self.rng.choice([mistakes[0], *mistakes])
        elif slip < 0.75:
            value *= self.rng.choice((10, 0.1, 1000, 1.2))
        self.values[question.id] = value
        magnitude, digits = value / question.unit.factor, question.digits or 4
        if 0.75 <= slip < 1:
            return number_text(magnitude, self.lang, digits)
        unit = question.unit
        if not unit.is_angle and self.rng.random() < 0.2:
            unit = unit.si()
        return " ".join(quantity_text(value / unit.factor, unit, self.lang, digits).split())
