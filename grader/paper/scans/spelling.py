"""What a number and a unit may look like in a box, in the few signs that the readers tell apart.

Signs that differ by size or height alone are one: `k` and `K`, the comma and the dot, `2` and `²`.
Of the question, only the kind of its unit is known, as it is to the student.
"""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import product

from grader.language import Lang
from grader.notation.errors import ReadError
from grader.notation.units import Unit, read_typed_unit

ALPHABET = "0123456789.-+x/?°%µabcdeghijkmnoprstuwzGHLMN"  # "?" is any other sign

_FOLDED = str.maketrans(",·⋅×*X−CEJKPSWZμ", "...xxx-cejkpswzµ", " ^")
_NUMBER = re.compile(r"([-+]?\d{1,9}(?:\.\d{1,8})?)(?:[x.]10([-+]?\d\d?)|e([-+]?\d\d?))?")
_ENDINGS = ("", "0", "00", "100")  # one of them completes any beginning of a number
_FORCES, _LENGTHS = ("N", "daN", "kN", "MN", "mN"), ("m", "mm", "cm")
_QUOTIENTS = (
    *product(("N", "daN", "kN"), ("m", "mm", "m^2", "mm^2", "cm^2")),
    *product(("m", "mm", "rad"), ("s", "s^2")),
    *product(("tr",), ("min", "s")),
    *(("m", "min"), ("km", "h"), ("kg", "m^3"), ("kg", "s"), ("J", "s"), ("L", "min"), ("°", "s")),
)
UNITS = (
    *_FORCES,
    *(force + dot + length for force in _FORCES[:3] for dot in (".", "") for length in _LENGTHS),
    *("m.N", "m.daN", "MN.m", "mN.m", "N.s", "N.m/rad", "kg.m^2", "kg.m/s", "kW.h", "kWh", "Wh"),
    *(length + power for length in (*_LENGTHS, "dm") for power in ("", "^2", "^3", "^4")),
    *(prefix + unit for unit in ("Pa", "J", "W") for prefix in ("", "k", "M", "G")),
    *("mPa", "mJ", "mW", "hPa", "bar", "km", "µm", "s", "ms", "min", "h", "s^-1", "Hz", "kHz"),
    *("rad", "mrad", "°", "deg", "tr", "tours", "rpm", "K", "°C", "kg", "g", "t", "L", "%"),
    *(f"{above}/{below}" for above, below in _QUOTIENTS),
    *(f"{a}.{b.partition('^')[0]}^-{b.partition('^')[2] or 1}" for a, b in _QUOTIENTS),
)
# How much less often students write these, as a logarithm. An M in MPa often looks like an m.
_RARE = dict.fromkeys(("mN", "mN.m", "hPa", "dm", "ms", "h", "t"), 3)
_RARE |= dict.fromkeys(("mPa", "mJ", "mW"), 9)


def folded(text: str) -> str:
    """A text in the signs of `ALPHABET`, as far as it has them."""
    return unicodedata.normalize("NFKC", text).translate(_FOLDED)


@dataclass(frozen=True)
class Spelled:
    """The parts of a number, as they would be typed."""

    value: str = ""
    power: str = ""
    unit: str = ""

    def text(self, lang: Lang) -> str:
        """As one answer."""
        value = self.value.replace(".", "," if lang == "fr" else ".")
        return f"{value}{'×10^' if self.power else ''}{self.power} {self.unit}".strip()


@dataclass(frozen=True)
class Spelling:
    """What one kind of box may hold: `part` is "power", "unit", or else a whole number."""

    part: str
    unit: Unit  # the question's, which may be one that `UNITS` lacks

    def oddness(self, spelled: Spelled) -> float:
        """How much less often students write this than a plain answer, as a logarithm."""
        foreign = spelled.unit and not _is_same_kind(spelled.unit, self.unit)
        rarity = 0 if spelled.unit == self.unit.text("en") else _RARE.get(spelled.unit, 0)
        padded = re.match(r"[-+]?0\d", spelled.value)
        huge = len(spelled.power.lstrip("+-")) > 1
        return 4 * bool(foreign) + rarity + 3 * (bool(padded) + huge)

    def parsed(self, signs: str) -> Spelled | None:
        """None if the box can't hold these signs."""
        units = _units(self.unit)
        if self.part == "power":
            return Spelled(power=signs) if re.fullmatch(r"[-+]?\d\d?", signs) else None
        if self.part == "unit":
            return Spelled(unit=units[signs]) if signs in units else None
        for end in range(len(signs), 0, -1):
            rest = signs[end:]
            if (not rest or rest in units) and (number := _NUMBER.fullmatch(signs, 0, end)):
                return Spelled(number[1], number[2] or number[3] or "", units.get(rest, ""))
        return None


@lru_cache(maxsize=20_000)
def may_begin(spelling: Spelling, signs: str) -> bool:
    """Whether more signs could make these something that the box may hold."""
    beginnings = _beginnings(spelling.unit)
    if spelling.part == "unit":
        return signs in beginnings
    if any(spelling.parsed(signs + ending) for ending in _ENDINGS):
        return True
    return spelling.part != "power" and any(
        signs[end:] in beginnings and _NUMBER.fullmatch(signs, 0, end) for end in range(len(signs))
    )


@cache
def _is_same_kind(written: str, asked: Unit) -> bool:
    try:
        unit, _ = read_typed_unit(written, asked)
    except ReadError:
        return False
    return (unit.dimension.powers, unit.is_angle) == (asked.dimension.powers, asked.is_angle)


@cache
def _units(asked: Unit) -> dict[str, str]:
    return {folded(unit): unit for unit in (asked.text("en"), *UNITS) if unit}


@cache
def _beginnings(asked: Unit) -> frozenset[str]:
    return frozenset(unit[: end + 1] for unit in _units(asked) for end in range(len(unit)))
