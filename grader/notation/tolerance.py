"""How far from the key a value may be."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from grader.notation.errors import ReadError
from grader.notation.quantities import read_quantity
from grader.notation.units import Unit

_NOISE = 1e-13  # relative: more than rounding leaves, less than anyone types


@dataclass(frozen=True, slots=True)
class Tolerance:
    """`amount` is a share of the key if `relative`, and otherwise in SI."""

    amount: float
    relative: bool

    def margin(self, key: Any) -> Any:
        """The largest gap allowed around a key in SI, or around each of an array of keys."""
        return self.amount * abs(key) if self.relative else self.amount + 0 * abs(key)

    def admits(self, value: float, key: float) -> bool:
        """The bound is included, whatever floating point does."""
        margin = self.margin(key)
        return bool(abs(value - key) <= margin + _NOISE * (abs(key) + margin))


@lru_cache(maxsize=256)
def read_tolerance(text: str, unit: Unit | None) -> Tolerance:
    """A percentage of the key, or a quantity of the kind of `unit`."""
    try:
        quantity = read_quantity(text.strip().removeprefix("±").removeprefix("+/-"), unit)
    except ReadError:
        raise ReadError("tolerance", text=text) from None
    relative = quantity.unit.text("fr") == "%"
    if quantity.si < 0 or not (relative or unit is None or unit.same_kind(quantity.unit)):
        raise ReadError("tolerance", text=text)
    return Tolerance(quantity.si, relative)
