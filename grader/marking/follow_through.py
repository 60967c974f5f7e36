"""An answer judged again, with the key worked out from the student's own earlier answers.

A yes/no or a choice may also contradict the numbers that the student found for it.
"""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from itertools import combinations, islice, product
from typing import Any

import numpy as np

from grader.bank.chains import rests_on
from grader.bank.exercise import Exercise, Question
from grader.bank.points import sample_points
from grader.errors import GraderError
from grader.marking.copied_data import copied_datum
from grader.marking.earlier import Earlier
from grader.marking.links import Route, routes_to
from grader.marking.steps import Asked, steps_of
from grader.marking.supposing import Supposed, suppositions
from grader.marking.verdict import CORRECT, Status, Verdict
from grader.mechanics.model import AGREEMENT
from grader.notation.build import ZERO
from grader.notation.tree import Node, names

MAX_COMBINATIONS = 64
_POINTS = 4  # at which a formula is compared with the one that follows
# The most that a count earns from a number that nothing explains. A yes/no or a choice earns
# nothing: an invented number gives the right one half of the time, which is what a coin earns.
UNEXPLAINED_COUNT = 0.25

Chosen = Sequence[Earlier]


def follow_through(asked: Asked, value: Any, earlier: Chosen, verdict: Verdict) -> Verdict:
    """The better verdict that the student's own earlier answers earn, if there is one."""
    if _is_zero(asked, value):
        return verdict
    for chosen in choices_of(asked, earlier):
        if supposed := _best_supposed(asked, value, chosen):
            if all(each.accepted for each in chosen):
                return supposed
            if not is_copy(asked, value):
                return carried(asked, chosen, supposed, verdict)
    return verdict


def carried(asked: Asked, chosen: Chosen, supposed: Verdict, verdict: Verdict) -> Verdict:
    """The verdict on an answer that is right from wrong ones. It earns no less than `verdict`."""
    share = _share_from(asked, chosen)
    if supposed.status is Status.MISSING_UNIT:
        return replace(supposed, score=share * supposed.score, code="follows_but_no_unit")
    data = {"questions": ", ".join(each.question.id for each in chosen)}
    explained = all(each.explained for each in chosen)
    data |= {"explained": "yes"} if explained else {}
    code = "unexplained_number" if _concludes(asked) and not explained else "follow_through"
    return Verdict(Status.FOLLOW_THROUGH, max(share, verdict.score), code=code, data=data)


def _share_from(asked: Asked, chosen: Chosen) -> float:
    """What an answer earns that follows from these earlier ones."""
    if all(each.accepted for each in chosen):
        return 1.0
    if not _concludes(asked) or all(each.explained for each in chosen):
        return asked.options.follow_through
    most = UNEXPLAINED_COUNT if asked.question.kind.whole else 0.0
    return min(asked.options.follow_through, most)


def is_copy(asked: Asked, value: Any) -> bool:
    """Whether an answer only repeats a value from the statement."""
    return asked.question.kind.measured and copied_datum(asked, value) is not None


def _judged_by(asked: Asked, value: Any, route: Route, supposed: Supposed) -> Verdict | None:
    """The verdict if the key were this route's. None if the route then has no value."""
    question, variant = asked.question, asked.variant
    if question.kind.evaluated:
        return _judged_by_cells(asked, value, route, supposed)
    if question.options:
        changes = {name: float(supposed[name]) for node in route for name in names(node)}
    else:
        changes = {question.id: float(supposed.of(route[0]))}
    sides = (float(supposed[name]) for node in route for name in names(node))
    if not all(map(math.isfinite, (*changes.values(), *sides))):
        return None
    changed = replace(variant, si={**variant.si, **changes})
    return steps_of(question).judge(replace(asked, variant=changed), value)


def _judged_by_cells(asked: Asked, value: Any, route: Route, supposed: Supposed) -> Verdict | None:
    question, variant = asked.question, asked.variant
    free = {symbol.name for symbol in question.symbols}
    changes = {name: float(supposed[name]) for n in route for name in names(n) if name not in free}
    changed = replace(variant, si={**variant.si, **changes})
    with suppress(GraderError):  # the route has no value
        supposing = replace(asked, variant=changed, question=replace(question, key=route))
        return steps_of(question).judge(supposing, value)
    return None


def _concludes(asked: Asked) -> bool:
    """A yes/no, a count or a choice has few outcomes, which any number at all will settle."""
    return not (asked.question.kind.measured or asked.question.kind.in_parts)


def _is_zero(asked: Asked, value: Any) -> bool:
    if asked.question.kind.literal:
        points = sample_points(asked.variant.exercise)
        at_points = Supposed(asked.variant.exercise, points, {})
        return not any(np.any(at_points.of(node)) for node in value)
    if asked.question.kind.evaluated:
        return all(node == ZERO for node in value.written)
    return asked.question.kind.numeric and not value.magnitude


def choices_of(asked: Asked, earlier: Chosen) -> Iterator[Chosen]:
    """Each earlier answer is taken as given or at its true value. What earns most comes first."""
    pool = [each for each in earlier if _counts(asked, each)]
    accepted = [each for each in pool if each.accepted]
    explained = [each for each in pool if each.explained]
    tried: set[tuple[int, ...]] = set()
    for group in (accepted, explained, pool):
        for chosen in islice(_subsets(group), MAX_COMBINATIONS):
            if (ids := tuple(map(id, chosen))) not in tried:
                tried.add(ids)
                yield chosen


def _subsets(group: Chosen) -> Iterator[Chosen]:
    """The largest first, with one reading of each answer. Single answers are never left out."""
    by_question: dict[str, list[Earlier]] = {}
    for each in group:
        by_question.setdefault(each.question.id, []).append(each)
    count = len(by_question)
    for size in dict.fromkeys((count, 1, *range(count - 1, 1, -1))) if count else ():
        for answers in combinations(by_question.values(), size):
            yield from product(*answers)


def _counts(asked: Asked, each: Earlier) -> bool:
    if asked.question.kind.literal:
        return each.usable and each.question.kind.literal
    key = asked.variant.si.get(each.question.id, math.nan)
    if isinstance(each.value, float) and math.isclose(each.value, key, rel_tol=1e-12):
        return False
    return each.usable and (each.explained or each.plausible or not _concludes(asked))


def _best_supposed(asked: Asked, value: Any, chosen: Chosen) -> Verdict | None:
    """The verdict with a key that makes the answer right, but perhaps for its missing unit."""
    exercise, question = asked.variant.exercise, asked.question
    own = {each.question.id: each.value for each in chosen}
    literal = question.kind.literal
    points = {name: at[:_POINTS] for name, at in sample_points(exercise).items()} if literal else {}
    for supposed in suppositions(exercise, question, points or asked.variant.si, own):
        for route in routes_to(exercise, question):
            if literal:
                found = CORRECT if _same_formulas(value, route, supposed) else None
            else:
                found = _judged_by(asked, value, route, supposed)
            if found and found.code in ("correct", "right_but_no_unit"):
                return found
    return None


def _same_formulas(typed: Sequence[Node], route: Route, supposed: Supposed) -> bool:
    keys = [supposed.of(key) for key in route]
    rounding = 1e-13 * max(np.max(np.abs(key)) for key in keys) if keys[1:] else 0
    for node, key in zip(typed, keys, strict=True):
        values = supposed.of(node)
        close = np.allclose(values, key, rtol=AGREEMENT, atol=np.nan_to_num(rounding))
        if not (close and np.isfinite(values).all()):
            return False
    return True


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
            verdict = _judged_by(asked, value, route, Supposed(exercise, asked.variant.si, own))
            if verdict and verdict.status is Status.CORRECT:
                return None
            shares += [_share_from(asked, chosen)] if verdict else []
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
