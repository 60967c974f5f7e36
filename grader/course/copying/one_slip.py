"""The wrong answers that a single slip would explain together: a datum misread, a step gone wrong.

Such answers agree with one another as a sheet's keys do, so they are not separate coincidences.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np

from grader.bank.exercise import Variant
from grader.notation.evaluate import evaluate

# What one value may be multiplied by: anything from 1/20 to 20, then the factors between units.
_UNITS = np.array([180 / np.pi, 60, 100, 1e3, 3600, 1e4, 1e6, 1e9])
_FACTORS = np.concatenate([np.geomspace(1 / 20, 20, 400), _UNITS, 1 / _UNITS, [-1, 0]])
_CLOSE = 0.02  # relative


def explained_together(variant: Variant, numbers: Mapping[str, float]) -> set[tuple[str, ...]]:
    """Each group of two or more of these answers that one wrong value on this sheet leads to."""
    if len(numbers) < 2:
        return set()
    results = _with_one_slip(variant)
    with np.errstate(all="ignore"):
        close = np.array([np.abs(results[name] / x - 1) <= _CLOSE for name, x in numbers.items()])
    groups = {tuple(column) for column in close[:, close.sum(axis=0) >= 2].T.tolist()}
    return {
        tuple(n for n, inside in zip(numbers, group, strict=True) if inside) for group in groups
    }


def _with_one_slip(variant: Variant) -> dict[str, Any]:
    """Every value of the sheet, for each choice of the value that slips and of its factor."""
    exercise = variant.exercise
    names = [*exercise.parameters, *exercise.formulas]
    values: dict[str, Any] = {}
    for place, name in enumerate(names):
        factors = np.ones((len(names), _FACTORS.size))
        factors[place] = _FACTORS
        formula = exercise.formulas.get(name)
        right = variant.si[name] if formula is None else evaluate(formula, values)
        with np.errstate(all="ignore"):
            values[name] = right * factors.ravel()
    return values
