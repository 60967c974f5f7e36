"""Literal keys in their final form, without the absolute values that no draw needs."""

from dataclasses import replace

from grader.bank.exercise import Exercise, Question
from grader.bank.points import Points, sample_points
from grader.notation.tidy import tidy
from grader.notation.tree import Node


def with_tidy_keys(exercise: Exercise) -> Exercise:
    """Later keys apply a formula with its absolute values, which hold for any values."""
    literal = [question for question in exercise.questions.values() if question.kind.literal]
    if not literal:
        return exercise
    tidied = {question.id: _tidied(question, sample_points(exercise)) for question in literal}
    applied = {name: q.unabridged[0] for name, q in tidied.items() if name in exercise.formulas}
    questions, formulas = {**exercise.questions, **tidied}, {**exercise.formulas, **applied}
    return replace(exercise, questions=questions, formulas=formulas)


def _tidied(question: Question, points: Points) -> Question:
    def each(parts: tuple[Node, ...], at: Points) -> tuple[Node, ...]:
        return tuple(tidy(part, at) for part in parts)

    mistakes = tuple(replace(m, answer=each(m.answer, points)) for m in question.mistakes)
    key, unabridged = each(question.key, points), each(question.key, {})
    return replace(question, key=key, unabridged=unabridged, mistakes=mistakes)
