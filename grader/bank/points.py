"""The fixed points at which two formulas of an exercise are compared."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import combinations
from typing import Any

import numpy as np

from grader.bank.exercise import Exercise
from grader.bank.hashing import attempt_keys, bits_for
from grader.bank.parameters import Computed, Floats, fraction
from grader.notation.evaluate import evaluate
from grader.notation.tree import Add, Call, Neg, Node, Num, Pow, names, walk

POINTS = 16
_FEW, _MANY = 256, 4096  # candidates

Points = Mapping[str, Floats]


@lru_cache(maxsize=256)
def sample_points(exercise: Exercise) -> Points:
    """Every symbol varies, derived names keep to their formulas, and the constraints hold.

    A constraint that can't hold off the grid, such as `n == 2`, is given up. Where draws fall on
    both sides of a literal key's `abs`, `sign`, `min` or `max`, so do the points.
    """
    values, faults = _candidates(exercise, _FEW)
    if np.count_nonzero(faults == 0) < POINTS:
        values, faults = _candidates(exercise, _MANY)
    best = np.argsort(faults, kind="stable")[:POINTS]
    points = {name: column[best] for name, column in values.items()}
    forks = [f for f in dict.fromkeys(_forks(exercise)) if points.keys() >= set(names(f))]
    return _on_both_sides(forks, points, exercise) if forks else points


def _candidates(exercise: Exercise, count: int, on_grid: bool = False) -> tuple[Points, Floats]:
    """Values for every name, and how many faults each candidate has."""
    keys = attempt_keys(np.zeros(1, dtype=np.uint64), 0, count)
    values: dict[str, Any] = {}
    with np.errstate(all="ignore"):
        for name, parameter in exercise.parameters.items():
            if on_grid and not isinstance(parameter, Computed):
                values[name] = parameter.si(parameter.draw(bits_for(name, keys), values))
            else:
                values[name] = parameter.sample(bits_for(name, keys), values)
        for name, formula in exercise.formulas.items():
            values[name] = np.broadcast_to(evaluate(formula, values), keys.shape)
        for name, bounds in exercise.ranges.items():
            low, high = (evaluate(bound, values) for bound in bounds)
            values[name] = low + (high - low) * fraction(bits_for(name, keys))
    faults = np.zeros(keys.shape)
    for column in values.values():
        faults += ~np.isfinite(column)
    for constraint in exercise.constraints:
        faults += evaluate(constraint.condition, values) != 1
    return values, faults


def _forks(exercise: Exercise) -> Iterator[Node]:
    """The formulas whose sign decides which branch a literal key or one of its mistakes takes."""
    literal = (question for question in exercise.questions.values() if question.kind.literal)
    answers = (a for q in literal for a in (q.key, *(mistake.answer for mistake in q.mistakes)))
    for node in (node for answer in answers for part in answer for node in walk(part)):
        match node:
            case Call("abs" | "sign", (operand,)) | Call("sqrt", (Pow(operand, Num()),)):
                yield operand
            case Call("min" | "max", operands):
                yield from (Add((a, Neg(b))) for a, b in combinations(operands, 2))


def _on_both_sides(forks: list[Node], points: Points, exercise: Exercise) -> Points:
    """The last points give way to draws that have a sign which no point has."""
    drawn, faults = _candidates(exercise, _MANY, on_grid=True)
    pool = {name: np.append(points[name], drawn[name][faults == 0]) for name in points}
    values = [np.atleast_1d(evaluate(fork, pool)) for fork in forks]
    firsts = [int(side.argmax()) for value in values for side in (value > 0, value < 0)]
    chosen = sorted(list(dict.fromkeys([0, *firsts, *range(POINTS)]))[:POINTS])
    return {name: column[chosen] for name, column in pool.items()}
