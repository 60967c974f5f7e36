"""The fixed points at which two formulas of an exercise are compared."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

import numpy as np

from grader.bank.exercise import Exercise
from grader.bank.hashing import attempt_keys, bits_for
from grader.bank.parameters import Floats, fraction
from grader.notation.evaluate import evaluate

POINTS = 16
_CANDIDATES = 4096


@lru_cache(maxsize=256)
def sample_points(exercise: Exercise) -> Mapping[str, Floats]:
    """Every symbol varies, derived names keep to their formulas, and the constraints hold.

    A constraint that can't hold off the grid, such as `n == 2`, is given up.
    """
    keys = attempt_keys(np.zeros(1, dtype=np.uint64), 0, _CANDIDATES)
    values: dict[str, Any] = {}
    with np.errstate(all="ignore"):
        for name, parameter in exercise.parameters.items():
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
    best = np.argsort(faults, kind="stable")[:POINTS]
    return {name: column[best] for name, column in values.items()}
