"""How often answers agree with another sheet's keys by chance.

It is counted on many draws of the exercise, so it allows for keys that take few values and for
keys that follow from one another. The answers that a single slip explains (a datum misread, a step
gone wrong) agree with one another as a sheet's keys do, so they are not separate coincidences.
"""

import math
from collections.abc import Mapping
from functools import lru_cache
from itertools import compress
from typing import Any

import numpy as np
from numpy.typing import NDArray

from grader.bank.draw import valid_draws
from grader.bank.exercise import Exercise, Variant
from grader.notation.evaluate import evaluate

DRAWS = 20_000  # 200 million pairs of sheets
_MIX = np.uint64(0x9E3779B97F4A7C15)

Precision = tuple[str, int]  # a question, and the power of two of a window's relative width
# What one value may be multiplied by: anything from 1/20 to 20, then the factors between units.
_UNITS = np.array([180 / np.pi, 60, 100, 1e3, 3600, 1e4, 1e6, 1e9])
_FACTORS = np.concatenate([np.geomspace(1 / 20, 20, 400), _UNITS, 1 / _UNITS, [-1, 0]])
_CLOSE = 0.02  # relative


def precision(question: str, value: float, margin: float) -> Precision:
    """For a window of `margin` on each side of a value that is not zero."""
    return question, round(math.log2(2 * margin / abs(value)))


class KeySpread:
    """The numerical keys of many variants of one exercise."""

    def __init__(self, exercise: Exercise) -> None:
        values = valid_draws(exercise, DRAWS)
        names = [q.id for q in exercise.questions.values() if q.kind.measured]
        self._count = max(map(len, values.values()), default=0)
        self._keys = {name: np.nan_to_num(values[name]) for name in names}
        self._chances: dict[tuple[Precision, ...], float] = {}

    def chance(self, *precisions: Precision) -> float:
        """The share of the pairs of sheets that agree on all these keys. It is never zero."""
        if precisions not in self._chances:
            cells = np.zeros(self._count, dtype=np.uint64)
            for each in precisions:
                cells = cells * _MIX + self._cell_of_each_draw(each)
            sizes = np.unique(cells, return_counts=True)[1]
            agreeing = int(sizes @ (sizes - 1)) // 2
            self._chances[precisions] = (agreeing + 1) / (math.comb(self._count, 2) + 1)
        return self._chances[precisions]

    def _cell_of_each_draw(self, precision: Precision) -> NDArray[np.uint64]:
        """Two keys that agree to this precision get the same number."""
        question, power = precision
        keys = self._keys[question]
        steps = np.floor(np.log(np.abs(keys) + 1e-300) / 2.0**power).astype(np.int64)
        return np.asarray(2 * steps + (keys < 0)).view(np.uint64)


@lru_cache(maxsize=128)  # about 1 MB each; a varied TD has dozens of forms
def spread_of(exercise: Exercise) -> KeySpread:
    """The keys of many variants of an exercise, drawn once."""
    return KeySpread(exercise)


def explained_together(variant: Variant, numbers: Mapping[str, float]) -> set[tuple[str, ...]]:
    """Each group of two or more of these answers that one wrong value on this sheet leads to."""
    if len(numbers) < 2:
        return set()
    results = _with_one_slip(variant)
    with np.errstate(all="ignore"):
        close = np.array([np.abs(results[name] / x - 1) <= _CLOSE for name, x in numbers.items()])
    groups = {tuple(column) for column in close[:, close.sum(axis=0) >= 2].T.tolist()}
    return {tuple(compress(numbers, group)) for group in groups}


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
