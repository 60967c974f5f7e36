"""A yes/no or a choice against the numbers that the student found for it."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any

from grader.bank.chains import rests_on
from grader.bank.exercise import Exercise, Question
from grader.marking.earlier import Earlier
from grader.marking.follow_through import judged_by, share_from
from grader.marking.links import Route, routes_to
from grader.marking.steps import Asked
from grader.marking.supposing import Supposed
from grader.marking.verdict import Status


def share_if_contradicted(asked: Asked, value: Any, earlier: Sequence[Earlier]) -> float | None:
    """What the conclusion that follows from the student's numbers earns, if this is not it.

    Where there are several ways to conclude, one that agrees with the student is enough.
    """
    exercise = asked.variant.exercise
    first_readings = {each.question.id: each for each in reversed(earlier)}
    shares = []
    for route, compared in _comparisons(exercise, asked.question):
        found = (first_readings.get(name) for name in compared)
        if chosen := [each for each in found if each and each.certain]:
            own = {each.question.id: each.value for each in chosen}
            verdict = judged_by(asked, value, route, Supposed(exercise, asked.variant.si, own))
            if verdict and verdict.status is Status.CORRECT:
                return None
            shares += [share_from(asked, chosen)] if verdict else []
    return max(shares, default=None)


@lru_cache(maxsize=1024)
def _comparisons(exercise: Exercise, question: Question) -> list[tuple[Route, list[str]]]:
    """Each of the author's conditions, with the numerical questions that it names itself."""
    numbers = [q.id for q in exercise.questions.values() if q.kind.numeric]
    steps = {name: node for name, node in exercise.formulas.items() if name not in numbers}
    return [
        (route, [name for name in numbers if any(name in rests_on(n, steps) for n in route)])
        for route in _conditions(exercise, question)
    ]


def _conditions(exercise: Exercise, question: Question) -> Iterator[Route]:
    if question.options:
        yield from routes_to(exercise, question)
    yield from ((condition,) for condition in (*question.key, *question.routes))
