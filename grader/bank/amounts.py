"""Numbers in an author's text. They compare in SI, and keep their unit through arithmetic."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from operator import truediv

from grader.bank.chains import is_within
from grader.errors import GraderError
from grader.language import Lang
from grader.notation.numbers import number_tex, number_text, quantity_tex, quantity_text
from grader.notation.systems import SI, imperial_system, is_imperial
from grader.notation.tree import Add, Call, Const, Div, Mul, Neg, Node, Num, Pow, Sym
from grader.notation.typeset import formula_tex
from grader.notation.units import ONE, Unit, read_unit, unit_of_terms

_MARK = re.compile("\ue000(\\d+)\ue001")
_UNIT_AFTER = re.compile(r"(?:[ \xa0\u202f~$]|\\[,; ])*(?:\\(?:mathrm|text)\{ ?)?([^\s$,;:)}]+)")
_BY_HAND = (1e3, 1e6, 1e9, 1e-3, 1e-6, 1e-9, 3.6, 100)  # what authors multiply by to convert
_COMPUTED_DIGITS = 4
_AFTER = 60  # characters in which a unit may follow
_MOST_TERMS = 100  # of a calculation that is printed in symbols


@dataclass(frozen=True)
class Look:
    """How an amount is printed."""

    unit: Unit
    digits: int | None  # None for all those that are exact
    formula: Node  # each of its names is the TeX of a symbol
    magnitude: float | None = None  # of a name by itself, as on the sheet
    converted: bool = False  # the author may have multiplied it by a factor between units


class Amounts(list["Amount"]):
    """The amounts that one text prints. Each stands there as a mark until `written` is called."""

    forgiving = False  # a teacher's own values may leave a calculation without a result

    def computed(self, function: Callable[..., float], *arguments: float) -> float:
        """The function's value; NaN, which prints as "?", if it has none and that is forgiven."""
        try:
            return function(*arguments)
        except (ZeroDivisionError, ValueError):
            if self.forgiving:
                return math.nan
            raise

    def name(self, si: float, tex: str, magnitude: float, unit: Unit, digits: int | None) -> Amount:
        """The value of a name."""
        return Amount(si, Look(unit, digits, Sym(tex), magnitude), self)

    def pi(self) -> Amount:
        """π, which a literal solution prints as such."""
        return Amount(math.pi, Look(ONE, None, Const("pi")), self)

    def written(self, text: str, maths: bool, lang: Lang, literal: bool, after: str = "") -> str:
        """The text with each mark replaced: by TeX in `maths`, by symbols if `literal`."""

        def write(mark: re.Match[str]) -> str:
            amount = self[int(mark[1])]
            if not literal:
                return amount.text(
                    lang, maths, text[mark.end() : mark.end() + _AFTER] + after[:_AFTER]
                )
            formula = amount.look.formula
            tex = formula_tex(formula, _Itself(), lang)
            return f"{{{tex}}}" if maths else f"${tex}$"

        return _MARK.sub(write, text)


class _Itself(dict[str, str]):
    def get(self, name: str, default: object = None) -> str:
        return name


class Amount(float):
    """A number in SI that knows its unit."""

    look: Look
    _printed: Amounts

    def __new__(cls, si: float, look: Look, printed: Amounts) -> Amount:
        amount = super().__new__(cls, si)
        amount.look, amount._printed = look, printed
        return amount

    def __str__(self) -> str:
        self._printed.append(self)
        return f"\ue000{len(self._printed) - 1}\ue001"

    def text(self, lang: Lang, maths: bool, following: str) -> str:
        """With its unit; or, for a calculation that the author follows with a unit, in that one."""
        look, quantity = self.look, quantity_tex if maths else quantity_text
        if look.magnitude is not None:
            return quantity(look.magnitude, look.unit, lang, look.digits)
        own = _unit_at_start(following, look.unit)
        value = float(self) if own and look.converted else float(self) / (own or look.unit).factor
        short = float(f"{value:.6g}") == float(f"{value:.11g}")
        digits = look.digits or (None if short else _COMPUTED_DIGITS)
        if own:
            return (number_tex if maths else number_text)(value, lang, digits)
        return quantity(value, look.unit, lang, digits)

    def _with(self, other: float, si: float, unit: Unit, make: Callable[[Node], Node]) -> Amount:
        theirs = other.look if isinstance(other, Amount) else Look(ONE, None, _number(other))
        digits = self.look.digits or theirs.digits
        converted = self.look.converted or theirs.converted
        formula = make(theirs.formula)
        formula = formula if is_within(formula, _MOST_TERMS) else _number(si)
        return Amount(si, Look(unit, digits, formula, None, converted), self._printed)

    def _scaled(self, other: float, si: float, power: int, make: Callable[[Node], Node]) -> Amount:
        if isinstance(other, Amount):
            return self._with(other, si, _product(self.look.unit, other.look.unit, power), make)
        result, factor = self._with(other, si, self.look.unit, make), float(other or 1) ** power
        if any(
            math.isclose(factor, k, rel_tol=1e-3) for k in (*_BY_HAND, 1 / self.look.unit.factor)
        ):
            result.look = replace(result.look, converted=factor != 1)
        return result

    def _sum(self, other: float, si: float, make: Callable[[Node], Node]) -> Amount:
        if isinstance(other, Amount) and other.look.unit.dimension != self.look.unit.dimension:
            return self._with(other, si, ONE, make)
        return self._with(other, si, self.look.unit, make)

    def __add__(self, other: float) -> Amount:
        return self._sum(other, float(self) + float(other), lambda n: Add((self.look.formula, n)))

    def __sub__(self, other: float) -> Amount:
        return self._sum(
            other, float(self) - float(other), lambda n: Add((self.look.formula, Neg(n)))
        )

    def __rsub__(self, other: float) -> Amount:
        return self._sum(other, other - float(self), lambda n: Add((n, Neg(self.look.formula))))

    def __mul__(self, other: float) -> Amount:
        def make(node: Node) -> Node:
            return Mul((node, self.look.formula)[:: -1 if isinstance(other, Amount) else 1])

        return self._scaled(other, float(self) * float(other), 1, make)

    def __truediv__(self, other: float) -> Amount:
        si = self._printed.computed(truediv, float(self), float(other))
        return self._scaled(other, si, -1, lambda n: Div(self.look.formula, n))

    def __rtruediv__(self, other: float) -> Amount:
        unit = _product(ONE, self.look.unit, -1)
        si = self._printed.computed(truediv, other, float(self))
        return self._with(other, si, unit, lambda n: Div(n, self.look.formula))

    def __pow__(self, other: float) -> Amount:  # type: ignore[override]
        power = Fraction(float(other)).limit_denominator(12)
        unit = unit_of_terms(
            tuple((s, p * power) for s, p in self.look.unit.terms if abs(power) < 17)
        )
        si = self._printed.computed(math.pow, self, other)
        if other == 0.5:
            return self.through("sqrt", si, unit)
        return self._with(other, si, unit, lambda n: Pow(self.look.formula, n))

    def __neg__(self) -> Amount:
        return self._with(0, -float(self), self.look.unit, lambda _: Neg(self.look.formula))

    def __abs__(self) -> Amount:
        return self.through("abs", abs(float(self)), self.look.unit)

    def of_function(self, name: str, apply: Callable[[float], float], unit: Unit) -> Amount:
        """Like `through`, for a function that may have no value here."""
        return self.through(name, self._printed.computed(apply, float(self)), unit)

    def through(self, function: str, si: float, unit: Unit) -> Amount:
        """What a function makes of it."""
        return self._with(0, si, unit, lambda _: Call(function, (self.look.formula,)))

    def __round__(self, digits: int | None = None) -> Amount:  # type: ignore[override]
        size = 1 if self.look.converted else self.look.unit.factor
        si = round(float(self) / size, digits or 0) * size if math.isfinite(self) else math.nan
        return Amount(si, replace(self.look, magnitude=None, digits=None), self._printed)

    __radd__, __rmul__ = __add__, __mul__


def _function(name: str, unit: Unit) -> Callable[[float], float]:
    """A function of a pure number or of an angle, whose value is printed in `unit`."""
    apply = getattr(math, "log" if name == "ln" else name)
    return lambda x: x.of_function(name, apply, unit) if isinstance(x, Amount) else apply(x)


FUNCTIONS = {
    **{name: _function(name, ONE) for name in ("sin", "cos", "tan", "exp", "ln")},
    **{name: _function(name, unit_of_terms((("°", 1),))) for name in ("asin", "acos", "atan")},
    "sqrt": lambda x: x**0.5 if isinstance(x, Amount) else math.sqrt(x),
    "abs": abs,
    "min": min,
    "max": max,
}


def _number(value: float) -> Node:
    number = Num(abs(Fraction(f"{value:.12g}")))
    return Neg(number) if value < 0 else number


def _product(first: Unit, second: Unit, power: int) -> Unit:
    """kN·mm and mm² stay as they are; kg·m/s² is N, and mm/m is a pure number."""
    unit = unit_of_terms((*first.terms, *((s, p * power) for s, p in second.terms)))
    kinds = {unit_of_terms(((symbol, 1),)).dimension for symbol, _ in unit.terms}
    mixed = len(kinds) < len(unit.terms) or len(unit.terms) > 2 or unit.size.angle
    if not (first.terms and second.terms and mixed):
        return unit
    if any(unit.dimension.powers[:2]):  # a radius times an angle is a length
        unit = unit_of_terms(unit.dimension.terms)
    return (imperial_system([first, second]) if is_imperial([first, second]) else SI).unit(unit)


def _unit_at_start(text: str, like: Unit) -> Unit | None:
    with suppress(GraderError):
        if word := _UNIT_AFTER.match(text):
            unit = read_unit(word[1].rstrip(".!?").replace("\\%", "%")[:30])
            return unit if unit.terms and unit.same_kind(like) else None
    return None
