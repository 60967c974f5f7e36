"""Whether two formulas are one function: floats find where to look, a hundred digits decide."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import numpy as np
from numpy.typing import NDArray

from grader.notation.evaluate import evaluate
from grader.notation.precise import DIGITS, UndefinedError, context, precise_value
from grader.notation.tree import Node, names

Floats = NDArray[np.float64]

CLOSE = 1e-9  # relative: a smaller gap between floats proves nothing
_ROUNDING = 1e-13
_EXACT = 1e-80
_MORE_DIGITS = 3 * DIGITS


class Points:
    """Where formulas are compared. `definitions` tie derived names to the others, in order."""

    def __init__(self, values: Mapping[str, Floats], definitions: Mapping[str, Node]) -> None:
        self.values = values
        self.count = max(map(len, values.values()), default=1)
        self._definitions = definitions
        self._precise: dict[tuple[int, int], dict[str, Any]] = {}

    def floats(self, node: Node) -> Floats:
        """A formula's value at each point."""
        value: Floats | float = evaluate(node, self.values)
        return np.full(self.count, value) if isinstance(value, float) else value

    def precise(self, node: Node, index: int, digits: int) -> Any:
        """A formula's value at one point, to many more digits."""
        if (index, digits) not in self._precise:
            self._precise[index, digits] = self._point(index, context(digits))
        return precise_value(node, self._precise[index, digits], context(digits))

    def _point(self, index: int, mp: Any) -> dict[str, Any]:
        point = {name: mp.mpf(float(column[index])) for name, column in self.values.items()}
        for name, definition in self._definitions.items():
            with suppress(UndefinedError):  # a condition: its float is exact
                point[name] = precise_value(definition, point, mp)
        return point


class Reference:
    """A formula that answers are compared with, at the points where it has a real value.

    A component may be zero only once terms cancel: `scale` is then the size of its whole vector.
    """

    def __init__(self, node: Node, points: Points, scale: Floats | None = None) -> None:
        self.node = node
        self.points = points
        self.floats = points.floats(node)
        self.is_literal = bool(names(node)) and bool(self.floats.any())
        real = np.isfinite(self.floats)
        self._usable = real if real.any() else ~real
        self._indices: list[int] = np.flatnonzero(self._usable).tolist()
        self._scale = np.zeros(points.count) if scale is None else np.nan_to_num(scale)
        self._margin = CLOSE * np.abs(self.floats) + _ROUNDING * self._scale
        self._precise: dict[tuple[int, int], Any] = {}

    def matches(self, answer: Node, floats: Floats) -> bool:
        """`floats` are the answer's. It may be singular at a few points, but not at many."""
        with np.errstate(all="ignore"):
            close = (np.abs(floats - self.floats) <= self._margin).tolist()
        confirmed, singular = False, 0
        for index in sorted(self._indices, key=close.__getitem__):
            if close[index] and confirmed:
                break
            if self._value(index, DIGITS) is None:
                continue
            try:
                if not self._agrees(answer, index, float(floats[index])):
                    return False
                confirmed = True
            except UndefinedError:
                singular += 1
                if 4 * singular > len(self._indices):
                    return False
        return confirmed or (not singular and all(close[index] for index in self._indices))

    def ratios(self, floats: Floats) -> Floats:
        """An answer over this formula, at each usable point."""
        with np.errstate(all="ignore"):
            return (floats / self.floats)[self._usable]

    def is_defined(self) -> bool:
        """Whether the key has a value at enough points to compare with."""
        indices = self._indices
        return bool(np.isfinite(self.floats).any()) or any(self._value(i, DIGITS) for i in indices)

    def _value(self, index: int, digits: int) -> Any:
        if (index, digits) not in self._precise:
            try:
                self._precise[index, digits] = self.points.precise(self.node, index, digits)
            except UndefinedError:
                self._precise[index, digits] = None
        return self._precise[index, digits]

    def _agrees(self, answer: Node, index: int, rough: float) -> bool:
        """A gap that is only rounding melts away when digits are added; a true one stays."""
        key = self._value(index, DIGITS)
        gap = abs(self.points.precise(answer, index, DIGITS) - key)
        if gap <= _EXACT * (abs(key) + float(self._scale[index])):
            return True
        rough_gap = abs(rough - float(self.floats[index]))
        if abs(rough_gap - float(gap)) < 1e-3 * rough_gap:
            return False
        key = self._value(index, _MORE_DIGITS)
        if key is None:
            raise UndefinedError
        return bool(abs(self.points.precise(answer, index, _MORE_DIGITS) - key) <= _EXACT * gap)
