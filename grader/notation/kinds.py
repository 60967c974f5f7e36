"""Physical dimensions, and what they are called."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from operator import add, sub

from grader.language import Lang, Text, t

Exponent = int | Fraction
Terms = tuple[tuple[str, Exponent], ...]  # the symbols of a unit, each with its power

BASE_UNITS = ("kg", "m", "s", "K", "A", "mol")
_RAISE = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True, slots=True)
class Dimension:
    """The powers of `BASE_UNITS`. A radian is 1."""

    powers: tuple[Exponent, ...]

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(tuple(map(add, self.powers, other.powers)))

    def __truediv__(self, other: Dimension) -> Dimension:
        return Dimension(tuple(map(sub, self.powers, other.powers)))

    def __pow__(self, exponent: Exponent) -> Dimension:
        return Dimension(tuple([power and power * exponent for power in self.powers]))

    @property
    def terms(self) -> Terms:
        """The coherent SI unit, by its usual name where it has one."""
        if self in _KINDS:
            return _KINDS[self][0]
        return tuple((u, p) for u, p in zip(BASE_UNITS, self.powers, strict=True) if p)

    @property
    def has_name(self) -> bool:
        return self == DIMENSIONLESS or self in _KINDS

    def text(self, lang: Lang) -> str:
        """Such as "a force (N)"."""
        if self == DIMENSIONLESS:
            return t("a pure number")[lang]
        if self in _KINDS:
            return f"{_KINDS[self][1][lang]} ({terms_text(self.terms)})"
        return t("a quantity in {unit}", unit=terms_text(self.terms))[lang]


def superscript(power: Exponent) -> str:
    """An exponent in raised digits, or as `^(1/2)` if it is a fraction."""
    return str(power).translate(_RAISE) if power.denominator == 1 else f"^({power})"


def terms_text(terms: Terms) -> str:
    """`N·m`, `m/s²`, `J/(kg·K)`, `s⁻¹`."""

    def product(factors: Terms) -> str:
        return "·".join(u + ("" if p == 1 else superscript(p)) for u, p in factors)

    above = tuple((u, p) for u, p in terms if p > 0)
    below = tuple((u, -p) for u, p in terms if p < 0)
    if not above or not below:
        return product(terms)
    return f"{product(above)}/" + (product(below) if len(below) == 1 else f"({product(below)})")


def _dimension(kg: int = 0, m: int = 0, s: int = 0, kelvin: int = 0) -> Dimension:
    return Dimension((kg, m, s, kelvin, 0, 0))


def _kind(name: Text, **terms: int) -> tuple[Terms, Text]:
    return tuple(terms.items()), name


DIMENSIONLESS = _dimension()
FORCE = _dimension(1, 1, -2)
LENGTH = _dimension(m=1)
TORQUE = FORCE * LENGTH

_KINDS = {
    LENGTH: _kind(t("a length"), m=1),
    FORCE: _kind(t("a force"), N=1),
    TORQUE: _kind(t("a torque or an energy"), N=1, m=1),
    _dimension(m=2): _kind(t("an area"), m=2),
    _dimension(m=3): _kind(t("a volume"), m=3),
    _dimension(m=4): _kind(t("a second moment of area"), m=4),
    _dimension(kg=1): _kind(t("a mass"), kg=1),
    _dimension(s=1): _kind(t("a time"), s=1),
    _dimension(s=-1): _kind(t("a frequency"), s=-1),
    _dimension(kelvin=1): _kind(t("a temperature"), K=1),
    _dimension(0, 1, -1): _kind(t("a speed"), m=1, s=-1),
    _dimension(0, 1, -2): _kind(t("an acceleration"), m=1, s=-2),
    _dimension(1, -1, -2): _kind(t("a pressure"), Pa=1),
    _dimension(1, 0, -2): _kind(t("a force per length"), N=1, m=-1),
    _dimension(1, 2, -3): _kind(t("a power"), W=1),
    _dimension(1, 2): _kind(t("a moment of inertia"), kg=1, m=2),
    _dimension(1, -3): _kind(t("a density"), kg=1, m=-3),
    _dimension(1, -1, -1): _kind(t("a viscosity"), Pa=1, s=1),
    _dimension(0, 2, -2, -1): _kind(t("a specific heat"), J=1, kg=-1, K=-1),
}
