"""A direction: an angle that a whole number of periods does not change."""

import math
import re
from contextlib import suppress
from dataclasses import replace

from grader.bank.mistakes import applicable_mistakes
from grader.marking import earlier
from grader.marking.steps import Asked, Parsed, Samples
from grader.marking.types import quantity
from grader.marking.verdict import Status, Verdict
from grader.marking.work import StudentWork
from grader.notation.cleaning import clean
from grader.notation.errors import ReadError
from grader.notation.quantities import Quantity, read_quantity

_MAX_TURNS = 1000  # beyond them, a typed number has lost the digits that give its direction
_MODULO = re.compile(
    r"(?:\[(?P<square>[^\[\]]+)\]|\(?\bmod(?:ulo|\.)? ?(?P<word>[^()]+)\)?"
    r"|[+±] ?(?P<before>[0-9]*)[ *·×]?k[ *·×]?(?P<after>(?:[0-9]*[ *·×]?(?:π|pi)|[0-9]+ ?°)))"
    r"(?P<unit> rad)?$"
)
_FROM_AXIS = re.compile(
    r"(?i:,? (?:dans le )?(?:(?P<clockwise>cw|clockwise|(?:sens )?horaire)"
    r"|ccw|(?:anti|counter)-?clockwise|(?:sens )?(?:direct|trigo(?:nométrique)?|anti-?horaire)))?"
    r",? (?:from|depuis|à partir de|par rapport à|(?P<unsigned>avec|à|with|to|at))"
    r" (?:the |l'axe )?(?P<sign>[-+]?)(?P<axis>\w+)(?:[- ]axis)?\.?$"
)

show, key = quantity.show, quantity.key
reconsider, carry = StudentWork.as_measure, earlier.from_number


def read(asked: Asked, text: str) -> Parsed:
    """It may end on the axis that it is measured from: `30° clockwise from -y`."""
    axes, found = [axis.name for axis in asked.question.basis], _FROM_AXIS.search(clean(text))
    if not found or found["axis"] not in axes:
        return _read_periodic(asked, text)
    typed = _read_periodic(asked, found.string[: found.start()])
    angle, unit = typed.value, typed.value.unit if typed.value.unit.terms else asked.question.unit
    if not unit.is_angle:
        return typed
    quarters = axes.index(found["axis"]) + 2 * (found["sign"] == "-")
    if quarters and found["unsigned"]:  # `60° avec y` does not say on which side of y
        raise ReadError("unexpected", text=found[0].strip(", "))
    turned = -angle.magnitude if found["clockwise"] else angle.magnitude
    magnitude = turned + quarters * math.pi / 2 / unit.factor
    return replace(typed, value=replace(angle, magnitude=magnitude, figures=""))


def _read_periodic(asked: Asked, text: str) -> Parsed:
    """It may end on its period: `30° [360°]`, `π/6 + 2kπ rad`."""
    found = _MODULO.search(clean(text))
    if not found:
        return quantity.read(asked, text)
    if not _is_period(asked, found["square"] or found["word"] or found["before"] + found["after"]):
        raise ReadError("unexpected", text=found[0])
    return quantity.read(asked, found.string[: found.start()] + (found["unit"] or ""))


def _is_period(asked: Asked, text: str) -> bool:
    """Without a unit, it is in radians or in degrees."""
    with suppress(ReadError):
        period = read_quantity(text, asked.question.unit, asked.lang)
        sizes = [period.si] if period.unit.terms else [period.si, math.radians(period.si)]
        return any(math.isclose(size, asked.question.details) for size in sizes)
    return False


def judge(asked: Asked, value: Quantity) -> Verdict:
    """Turned by whole periods towards the key; failing that, towards each mistake."""
    verdict = quantity.judge(asked, _nearest(asked, value, asked.key))
    if verdict.status is not Status.WRONG_VALUE or verdict.code == "significant_figures":
        return verdict
    landings = [at for _, at in applicable_mistakes(asked.variant, asked.question)]
    for landing in (*landings, -asked.key):
        other = quantity.judge(asked, _nearest(asked, value, landing))
        if other.status is Status.MISTAKE or other.code == "sign":
            return other
    return verdict if verdict.code == "copied_datum" else quantity.judge(asked, value)


def _nearest(asked: Asked, typed: Quantity, si: float) -> Quantity:
    unit = typed.unit if typed.unit.terms else asked.question.unit
    period = asked.question.details / unit.factor
    turns = (si / unit.factor - typed.magnitude) / period
    if not unit.is_angle or not 0.5 < abs(turns) < _MAX_TURNS:
        return typed
    return replace(typed, magnitude=typed.magnitude + round(turns) * period)


def samples(asked: Asked) -> Samples:
    """Those of a quantity, but for the wrong ones that land a whole turn away."""
    found = quantity.samples(asked)
    wrong = (x for x in found.wrong if judge(asked, read(asked, x).value).score < 1)
    return replace(found, wrong=tuple(wrong))
