"""Whether two typed values are one result, written twice."""

import math
from dataclasses import replace

from grader.notation.quantities import Quantity
from grader.notation.units import Unit

# The widest relative gaps between a value and its restatement.
ROUNDED = 0.10  # its last digit is the other's, rounded or cut short: 0,186 and 0,2
CALCULATED = 0.06  # one is a calculation, or has zeros that are said to be rough: 191 ≈ 200
ZEROS = 0.02  # its final zeros are not significant: 1414 and 1400
ALTERNATIVE = 0.01  # the two are merely listed, or joined by "or"
CONVERTED = 0.005  # the factor between their units is not round: π, 3,6


def agree(first: Quantity, second: Quantity, unit: Unit | None, rough: bool, limit: float) -> bool:
    """`unit` is the expected one. `limit` caps the relative gap, whatever its cause."""
    if first.unit.terms and not second.unit.terms:
        first, second = second, first
    if second.unit.terms and not first.unit.terms and not second.unit.is_ratio:
        units = [u for u in (second.unit, second.unit.si(), unit) if u and u.terms]
        return any(agree(replace(first, unit=u), second, unit, rough, limit) for u in units)
    if not first.unit.same_kind(second.unit):
        return False
    offsets = {(0.0, 0.0), (first.unit.offset, second.unit.offset)}
    return any(_close(first, second, a - b, rough, limit) for a, b in offsets)


def is_whole(value: Quantity) -> bool:
    """Whether it is a whole number without a unit."""
    return not value.unit.terms and value.magnitude.is_integer()


def step(value: Quantity) -> float:
    """The size in SI of the last digit typed; zero for a calculation."""
    typed = float(value.figures.replace(".", "") or 0)
    if not typed:
        return 0.0
    return abs(value.si) / typed


def _close(first: Quantity, second: Quantity, offset: float, rough: bool, limit: float) -> bool:
    gap = abs(first.si + offset - second.si)
    size = max(abs(first.si), abs(second.si))
    if gap <= 1e-9 * size:
        return True
    if gap > limit * size:
        return False
    if not (first.figures and second.figures):
        return gap <= CALCULATED * size
    ratio = math.log10(first.unit.factor / second.unit.factor)
    if abs(ratio - round(ratio)) > 1e-9 and gap <= CONVERTED * size:
        return True
    fine, coarse = sorted((first, second), key=step)
    if limit <= ALTERNATIVE:
        return gap <= step(coarse) / 2
    cut_short = not offset and abs(coarse.si) < abs(fine.si)
    if gap <= step(coarse) * (1 - 1e-9 if cut_short else 0.5 + 1e-9):
        return True
    near = gap <= (CALCULATED if rough else ZEROS) * size
    return near and any(gap <= widest_step(value) / 2 for value in (first, second))


def widest_step(value: Quantity) -> float:
    """The same as `step`, if final zeros are not significant."""
    zeros = len(value.digits or [0]) - 1
    return float(step(value) * 10.0**zeros)
