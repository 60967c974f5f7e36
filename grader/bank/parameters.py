"""The kinds of parameter. Each turns random bits into values, for many attempts at once."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from grader.language import Text
from grader.notation.evaluate import evaluate
from grader.notation.tree import Node
from grader.notation.units import Unit

Floats = NDArray[np.float64]
Bits = NDArray[np.uint64]
Columns = Mapping[str, Any]  # name to a float, or to an array with one value per attempt

PRINTED_DIGITS = 12
_SLACK = 1e-9  # so that the last bit of a float never decides a draw


def significant(values: Any, digits: int) -> Floats:
    """Rounded half away from zero to significant digits, as one does by hand."""
    with np.errstate(all="ignore"):
        size = np.abs(values)
        shift = digits - 1 - np.floor(np.log10(np.where(size > 0, size, 1.0)))
        up, down = 10.0 ** np.maximum(shift, 0), 10.0 ** np.maximum(-shift, 0)
        whole = np.floor(size * up / down * (1 + 1e-14) + 0.5)
        return np.asarray(np.sign(values) * whole * down / up + 0.0)


def _pick(bits: Bits, count: Any) -> Floats:
    return (bits % np.asarray(count).astype(np.uint64)).astype(np.float64)


def _look_up(values: Sequence[float], positions: Floats) -> Floats:
    return np.asarray(np.take(values, positions.astype(int)), dtype=float)


def fraction(bits: Bits) -> Floats:
    """Evenly spread between 0 and 1."""
    return (bits >> np.uint64(11)).astype(np.float64) / 2.0**53


@dataclass(frozen=True, kw_only=True)
class Parameter:
    """A value of the statement. Each subclass draws it in its own way."""

    unit: Unit
    hidden: bool = False
    absolute: bool = False
    line: int | None = None

    def draw(self, bits: Bits, earlier: Columns) -> Floats:
        """Magnitudes in `unit`, exactly as they are printed; NaN where there is none to draw."""
        raise NotImplementedError

    def sample(self, bits: Bits, earlier: Columns) -> Floats:
        """SI values off the grid, for comparing formulas: constants and counts vary too."""
        return np.asarray(self.si(self.draw(bits, earlier)) * (0.95 + 0.1 * fraction(bits)))

    def si(self, magnitude: Any, unit: Unit | None = None) -> Any:
        """A magnitude in `unit`, by default the parameter's own, converted to SI."""
        return (unit or self.unit).to_si(magnitude, self.absolute)

    def magnitude(self, si: Any, unit: Unit | None = None) -> Any:
        """The reverse of `si`."""
        return (unit or self.unit).from_si(si, self.absolute)


@dataclass(frozen=True)
class Listed(Parameter):
    """One of a list of magnitudes; a constant is a list of one."""

    magnitudes: tuple[float, ...]

    def draw(self, bits: Bits, earlier: Columns) -> Floats:
        return _look_up(self.magnitudes, _pick(bits, len(self.magnitudes)))


@dataclass(frozen=True)
class Grid(Parameter):
    """The magnitudes `origin + k*step` between two bounds, which are formulas in SI."""

    low: Node
    high: Node
    origin: float
    step: float

    def draw(self, bits: Bits, earlier: Columns) -> Floats:
        low, high = (self.magnitude(evaluate(bound, earlier)) for bound in (self.low, self.high))
        first = np.ceil((low - self.origin) / self.step - _SLACK)
        count = np.floor((high - self.origin) / self.step + _SLACK) - first + 1
        exists = (count >= 1) & (count < 2**53)
        steps = first + _pick(bits, np.where(exists, count, 1))
        magnitudes = self.origin + steps * self.step
        magnitudes[np.abs(magnitudes) < _SLACK * self.step] = 0.0
        return np.where(exists, significant(magnitudes, PRINTED_DIGITS), np.nan)

    def sample(self, bits: Bits, earlier: Columns) -> Floats:
        low, high = evaluate(self.low, earlier), evaluate(self.high, earlier)
        between = low + (high - low) * fraction(bits)
        return np.where(low == high, super().sample(bits, earlier), between)

    def or_nearest(self, si: Floats, earlier: Columns) -> Floats:
        """Where a teacher's own values leave the range empty, three digits of its middle."""
        middle = (evaluate(self.low, earlier) + evaluate(self.high, earlier)) / 2
        return np.where(np.isnan(si), self.si(significant(self.magnitude(middle), 3)), si)


@dataclass(frozen=True)
class Computed(Parameter):
    """A formula of earlier parameters, rounded to a step or else to significant digits."""

    formula: Node
    step: float | None = None
    digits: int = 4

    def draw(self, bits: Bits, earlier: Columns) -> Floats:
        exact = np.broadcast_to(self.magnitude(evaluate(self.formula, earlier)), bits.shape)
        if self.step is None:
            return significant(exact, self.digits)
        return significant(np.floor(exact / self.step + 0.5 + _SLACK) * self.step, PRINTED_DIGITS)

    def sample(self, bits: Bits, earlier: Columns) -> Floats:
        return np.full(bits.shape, evaluate(self.formula, earlier), dtype=np.float64)


@dataclass(frozen=True)
class DrawnRow(Parameter):
    """A row of a data table. Its value is the row's position, and `DrawnCell`s hold its numbers."""

    ids: tuple[str, ...]
    drawn: tuple[int, ...]
    texts: Mapping[str, tuple[Text, ...]]

    def draw(self, bits: Bits, earlier: Columns) -> Floats:
        return _look_up(self.drawn, _pick(bits, len(self.drawn)))

    def sample(self, bits: Bits, earlier: Columns) -> Floats:
        return self.draw(bits, earlier)


@dataclass(frozen=True)
class DrawnCell(Parameter):
    """The number that a column holds in the drawn row."""

    row: str
    magnitudes: tuple[float, ...]

    def draw(self, bits: Bits, earlier: Columns) -> Floats:
        return _look_up(self.magnitudes, np.broadcast_to(earlier[self.row], bits.shape))
