"""A typed quantity against a numerical key: its unit, its value, its figures, its likely slip."""

import math
from dataclasses import dataclass, replace

from grader.marking.verdict import CORRECT, Status, Verdict, wrong
from grader.notation.quantities import Quantity
from grader.notation.tolerance import Tolerance
from grader.notation.units import Unit, read_unit

_DEGREE = math.pi / 180
_CELSIUS = read_unit("°C").offset
_CALCULATED_DIGITS = 12


@dataclass(frozen=True, slots=True)
class Target:
    """`key` is in SI; `unit` is the one in which the key would be written."""

    key: float
    unit: Unit
    tolerance: Tolerance
    digits: int | None = None
    absolute: bool = False
    unit_required: bool = False

    def si(self, magnitude: float, unit: Unit) -> float:
        """A typed magnitude in SI."""
        return float(unit.to_si(magnitude, self.absolute))

    def magnitude(self, si: float, unit: Unit) -> float:
        """A value in SI, as a number of `unit`."""
        return float(unit.from_si(si, self.absolute))

    def admits(self, si: float) -> bool:
        """Whether a value in SI is within the tolerance of the key."""
        return self.tolerance.admits(si, self.key)


def judge_quantity(typed: Quantity, target: Target, missing_unit_share: float) -> Verdict:
    """The verdict out of one point: on the unit, then the value, then the figures."""
    if not target.unit.accepts(typed.unit):
        return _unit_fault(typed, target, missing_unit_share)
    if target.unit_required and not same_size(typed.unit, target.unit):
        data = {"required": target.unit.text("fr")}
        return Verdict(Status.WRONG_UNIT, code="required_unit", data=data)
    value = target.si(typed.magnitude, typed.unit)
    if target.digits is None:
        return CORRECT if target.admits(value) else wrong(_slip(typed, value, target))
    if not (target.admits(value) or _is_rounded_key(typed, target, target.digits)):
        return wrong(_slip(typed, value, target))
    if has_digits(typed, target.digits):
        return CORRECT
    return wrong("significant_figures", digits=str(target.digits))


def has_digits(typed: Quantity, digits: int) -> bool:
    """Whether the number may be read as having so many significant figures."""
    return not typed.magnitude or digits in (typed.digits or ())


def same_size(first: Unit, second: Unit) -> bool:
    """Whether two units of one kind are spellings of the same, like N/mm² and MPa."""
    return math.isclose(first.factor, second.factor) and first.offset == second.offset


def is_rounding_of(typed: Quantity, si: float, target: Target) -> bool:
    """Whether the number is this value, to as few figures as it may have been rounded to."""
    digits = max(typed.digits[0], 1) if typed.digits else _CALCULATED_DIGITS
    return _is_rounded_key(typed, replace(target, key=si), digits)


def _unit_fault(typed: Quantity, target: Target, share: float) -> Verdict:
    data = {"expected": target.unit.text("fr")}
    if target.unit_required:
        data["required"] = data["expected"]
    if typed.unit.terms:
        joules = target.unit.same_kind(typed.unit) and not target.unit_required
        data["unit"] = typed.unit.text("fr")
        code = "torque_in_joules" if joules else "wrong_unit"
        return Verdict(Status.WRONG_UNIT, code=code, data=data)
    if _right_in_another_unit(typed, target):
        return Verdict(Status.MISSING_UNIT, share, code="right_but_no_unit", data=data)
    return Verdict(Status.MISSING_UNIT, code="missing_unit", data=data)


def _right_in_another_unit(typed: Quantity, target: Target) -> bool:
    """Whether the number alone is right, in the question's unit or in SI."""
    in_usual_unit = target.si(typed.magnitude, target.unit)
    in_si = not target.unit_required and target.admits(typed.magnitude)
    return in_si or target.admits(in_usual_unit)


def _is_rounded_key(typed: Quantity, target: Target, digits: int) -> bool:
    """Whether this is the key to so many figures, be it outside the tolerance."""
    exact = target.magnitude(target.key, typed.unit)
    if not exact or not math.isfinite(exact):
        return False
    half_step = 0.5 * 10.0 ** (math.floor(math.log10(abs(exact))) - digits + 1)
    return abs(typed.magnitude - exact) <= half_step * (1 + 1e-9)


def _slip(typed: Quantity, value: float, target: Target) -> str:
    """The code of the likeliest cause of a wrong value."""
    if not value or not target.key:
        return "wrong_value"
    if target.admits(-value):
        return "sign"
    if target.absolute and any(target.admits(value + gap) for gap in (_CELSIUS, -_CELSIUS)):
        return "celsius_kelvin"
    if target.unit.is_ratio and not typed.unit.terms and target.admits(value / 100):
        return "missing_percent"
    if target.unit.is_angle and (target.admits(value * _DEGREE) or target.admits(value / _DEGREE)):
        return "degrees_radians"
    power = round(math.log10(abs(target.key)) - math.log10(abs(value)))
    if 0 < abs(power) <= 15 and target.admits(value * 10.0**power):
        return "power_of_ten"
    if _right_in_another_unit(typed, target):
        return "conversion"
    near = math.isclose(value, target.key, rel_tol=0.1)
    if near and typed.digits and is_rounding_of(typed, target.key, target):
        return "too_few_digits"
    return "wrong_value"
