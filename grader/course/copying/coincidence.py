"""How often two sheets have the same keys by chance.

It is counted on many draws of the exercise, so it allows for keys that take few values and for
keys that follow from one another.
"""

import math
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from grader.bank.draw import rule_outcomes
from grader.bank.exercise import Exercise

DRAWS = 20_000  # 200 million pairs of sheets
_MIX = np.uint64(0x9E3779B97F4A7C15)

Precision = tuple[str, int]  # a question, and the power of two of a window's relative width


def precision(question: str, value: float, margin: float) -> Precision:
    """For a window of `margin` on each side of a value that is not zero."""
    return question, round(math.log2(2 * margin / abs(value)))


class KeySpread:
    """The numerical keys of many variants of one exercise."""

    def __init__(self, exercise: Exercise) -> None:
        values, holds = rule_outcomes(exercise)
        kept = np.flatnonzero(holds.all(axis=0))[:DRAWS]
        names = [q.id for q in exercise.questions.values() if q.kind.measured]
        self._count = kept.size
        self._keys = {name: np.nan_to_num(values[name][kept]) for name in names}
        self._cells: dict[Precision, NDArray[np.uint64]] = {}
        self._chances: dict[tuple[Precision, ...], float] = {}

    def chance_alone(self, question: str, value: float, margin: float) -> float:
        """The share of the pairs of sheets that agree on this one key, within `margin`."""
        return self.chance(precision(question, value, margin))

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
        if precision not in self._cells:
            question, power = precision
            keys = self._keys[question]
            steps = np.floor(np.log(np.abs(keys) + 1e-300) / 2.0**power).astype(np.int64)
            self._cells[precision] = (2 * steps + (keys < 0)).view(np.uint64)
        return self._cells[precision]


@lru_cache(maxsize=32)
def spread_of(exercise: Exercise) -> KeySpread:
    """The keys of many variants of an exercise, drawn once."""
    return KeySpread(exercise)
