"""Units in a worked solution: the conversions that it shows, and those that it can do without."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

from grader.bank.exercise import Variant
from grader.bank.wording import CARRIED_DIGITS, shown, shown_tex
from grader.language import Lang
from grader.notation.build import multiplied
from grader.notation.evaluate import evaluate
from grader.notation.numbers import number_tex, quantity_tex
from grader.notation.tree import Add, Const, Div, Neg, Node, Num, Sym, substitute
from grader.notation.typeset import formula_tex, substituted_tex
from grader.notation.units import Unit
from grader.presentation.formulas import IN_DEGREES, Printable, formula_of, tex_of

_PI = Const("pi")
_TURN = (Num(Fraction(2)), _PI)
_CUSTOMARY = {  # factors as a teacher writes them: what multiplies, and what divides
    math.tau / 60: (_TURN, (Num(Fraction(60)),)),
    math.tau: (_TURN, ()),
    math.pi / 180: ((_PI,), (Num(Fraction(180)),)),
}
X = Sym("x")


def _is_easy(unit: Unit, target: Unit, absolute: bool) -> bool:
    """Whether a power of ten converts the one into the other."""
    power = math.log10(unit.factor / target.factor)
    same_zero = not absolute or unit.offset == target.offset
    return same_zero and math.isclose(power, round(power), abs_tol=1e-9)


def _conversion(unit: Unit, target: Unit, from_absolute: bool, to_absolute: bool) -> Node:
    """The formula that turns `X`, a number of `unit`, into a number of `target`.

    Each flag says that its side is a temperature rather than a rise.
    """
    node = _scaled(unit.factor / target.factor)
    shift = target.from_si(unit.to_si(0, from_absolute), to_absolute)
    if not shift:
        return node
    return Add((node, _number(shift) if shift > 0 else Neg(_number(-shift))))


def _scaled(factor: float) -> Node:
    above: tuple[Node, ...] = (_number(factor),) * (factor > 1)
    below: tuple[Node, ...] = (_number(1 / factor),) * (factor < 1)
    for known, (times, over) in _CUSTOMARY.items():
        if math.isclose(factor, known):
            above, below = times, over
        elif math.isclose(1 / factor, known):
            above, below = over, times
    top = multiplied([*above, X])
    return Div(top, multiplied(below)) if below else top


def _number(value: float) -> Node:
    return Num(Fraction(f"{value:.5g}"))


def put_in(formula: Node, number: str, lang: Lang) -> str:
    """The TeX of a formula of `X`, with this number."""
    return substituted_tex(formula, {X.name: number}, lang)


def carried_digits(variant: Variant, name: str, value: float) -> int | None:
    """What is exact keeps its digits if it has few, and other results carry four."""
    given = name not in variant.exercise.symbols or shown(variant, name)[2] is None
    short = float(f"{value:.6g}") == float(f"{value:.11g}")
    return None if given and short else CARRIED_DIGITS


@dataclass(frozen=True)
class ShownValue:
    """A datum or a result, and the TeX of its conversions."""

    variant: Variant
    name: str
    lang: Lang

    @property
    def unit(self) -> Unit:
        """The unit in which it is printed."""
        return shown(self.variant, self.name)[1]

    @property
    def absolute(self) -> bool:
        """Whether it is a temperature rather than a rise."""
        return self.variant.exercise.is_absolute(self.name)

    def is_hard(self, other: Unit) -> bool:
        """Whether it takes more than a power of ten: tr/min, km/h, °C, feet to inches."""
        return not _is_easy(self.unit, other, self.absolute)

    def number(self, degrees: bool = False) -> str:
        """As it is printed, without its unit; but with `degrees`, an angle keeps its °."""
        magnitude, unit, digits = shown(self.variant, self.name)
        number = number_tex(magnitude, self.lang, digits)
        return rf"{number}^{{\circ}}" if degrees and unit.text("en") == "°" else number

    def converted(self, target: Unit) -> str:
        """`N = 1500 tr/min = 2π × 1500/60 rad/s = 157.1 rad/s`"""
        value = self.variant.si[self.name] / target.factor
        digits = carried_digits(self.variant, self.name, value)
        links = (
            self.variant.exercise.symbols[self.name].tex,
            shown_tex(self.variant, self.name, self.lang),
            self._worked(self.number(), self.unit, target),
            quantity_tex(value, target, self.lang, digits),
        )
        return " = ".join(links)

    def coming_from(self, worked_in: Unit) -> Iterator[str]:
        """A result in the unit that its calculation gave, then its conversion if that is hard."""
        value, hard = self.variant.si[self.name] / worked_in.factor, self.is_hard(worked_in)
        digits = CARRIED_DIGITS if hard else shown(self.variant, self.name)[2]
        if math.isfinite(value) and (hard or self.unit.size != worked_in.size):
            yield quantity_tex(value, worked_in, self.lang, digits)
            if hard:
                yield self._worked(number_tex(value, self.lang, digits), worked_in, self.unit)

    def restated(self) -> tuple[str, ...]:
        """For a result that is another value in another unit: `2πN/60`, then with its number."""
        exercise = self.variant.exercise
        node = formula_of(exercise, self.name, self.lang).node
        if not (isinstance(node, Sym) and node.name in exercise.symbols):
            return ()
        if not (source := replace(self, name=node.name)).is_hard(self.unit):
            return ()
        formula = _conversion(source.unit, self.unit, source.absolute, self.absolute)
        literal = formula_tex(substitute(formula, {X.name: node}), tex_of(exercise), self.lang)
        return literal, put_in(formula, source.number(), self.lang)

    def _worked(self, number: str, unit: Unit, target: Unit) -> str:
        formula = _conversion(unit, target, self.absolute, self.absolute)
        tex = put_in(formula, number, self.lang)
        tex = rf"\left({tex}\right)" if isinstance(formula, Add) else tex
        return tex if target.text("en") == "°" else rf"{tex}\,{target.tex(self.lang)}"


def unconverted(variant: Variant, name: str, formula: Printable) -> dict[str, float]:
    """The numbers that can go into a formula as they are printed, by name.

    A gear train needs no rad/s, and a sum of temperatures no kelvins. They all have one unit, and
    the formula then gives its result as it is printed. Beside millimetres or kilonewtons, which
    are no trouble to convert, there must be nothing but pure numbers.
    """
    symbols = variant.exercise.symbols
    units = {each: shown(variant, each)[1] for each in formula.names if each in symbols}
    result, own, _ = shown(variant, name)
    result = variant.si[name] if own.is_ratio else result  # 0.12 is 12 %
    values = {each: variant.si[each.removesuffix(IN_DEGREES)] for each in formula.names}
    for unit in () if formula.looks_up or not result else dict.fromkeys(units.values()):
        alike = {each: shown(variant, each)[0] for each, other in units.items() if other == unit}
        others = (other for other in units.values() if other != unit)
        easy = _is_easy(unit, unit.si(), any(variant.exercise.is_absolute(each) for each in alike))
        if unit == unit.si() or (easy and not all(other.is_ratio for other in others)):
            continue
        fits = own.same_kind(unit) or own.is_ratio or own.is_angle or not easy
        if fits and math.isclose(evaluate(formula.to_fill, values | alike), result, rel_tol=1e-9):
            return alike
    return {}
