"""A comparison in a worked solution, with digits enough to be true as it is printed."""

import math
from dataclasses import dataclass, replace

from grader.bank.exercise import Variant
from grader.bank.wording import shown
from grader.language import Lang
from grader.notation.evaluate import evaluate
from grader.notation.numbers import EXACT_DIGITS, as_printed, quantity_tex, usual_digits
from grader.notation.systems import System
from grader.notation.tree import Compare, Relation, Sym
from grader.notation.units import Unit
from grader.presentation.formulas import Printable, si_unit

_SIGNS = {"<": "<", "<=": r"\le", ">": ">", ">=": r"\ge", "==": "="}


@dataclass(frozen=True)
class _Side:
    """A formula and its SI value. With no `unit`, the value is not printed."""

    formula: str
    si: float
    unit: Unit | None = None
    absolute: bool = False
    digits: int | None = None

    def rounded(self) -> float:
        """The SI value that the reader sees."""
        if self.unit is None:
            return self.si
        magnitude = as_printed(self.unit.from_si(self.si, self.absolute), self.digits)
        return float(self.unit.to_si(magnitude, self.absolute))

    def finer(self) -> "_Side":
        """With one more digit, unless it is exact already."""
        if self.digits is None or _holds(self.rounded(), "==", self.si):
            return self
        return replace(self, digits=self.digits + 1)

    def tex(self, lang: Lang) -> str:
        if self.unit is None:
            return self.formula
        magnitude = self.unit.from_si(self.si, self.absolute)
        return f"{self.formula} = {quantity_tex(magnitude, self.unit, lang, self.digits)}"


def comparison_line(
    variant: Variant,
    asked: Relation,
    sides: tuple[Printable, Printable],
    system: System,
    lang: Lang,
) -> str:
    """Both sides with their values, and the `asked` relation or else the one that holds."""
    left, right = _side(variant, *sides, system), _side(variant, *sides[::-1], system)
    candidates: tuple[Relation, ...] = (asked, "<", ">", "==")
    relation = next((each for each in candidates if _holds(left.si, each, right.si)), asked)
    for _ in range(EXACT_DIGITS):
        if _holds(left.rounded(), relation, right.rounded()):
            break
        left, right = left.finer(), right.finer()
    return f"$${left.tex(lang)} {_SIGNS[relation]} {right.tex(lang)}$$"


def _holds(left: float, relation: Relation, right: float) -> bool:
    return bool(evaluate(Compare(relation, Sym("a"), Sym("b")), {"a": left, "b": right}))


def _side(variant: Variant, side: Printable, other: Printable, system: System) -> _Side:
    """A formula takes the unit of the name that it is compared with."""
    exercise, si = variant.exercise, float(evaluate(side.node, variant.si))
    if isinstance(side.node, Sym):
        _, unit, digits = shown(variant, side.node.name)
        return _Side(side.tex, si, unit, exercise.is_absolute(side.node.name), digits)
    if not side.names or not math.isfinite(si):
        return _Side(side.tex, si)
    if isinstance(other.node, Sym):
        name = other.node.name
        unit, absolute = exercise.symbols[name].unit, exercise.is_absolute(name)
    else:
        unit, absolute = system.unit(si_unit(exercise, side.node)), False
    return _Side(side.tex, si, unit, absolute, usual_digits(unit.from_si(si, absolute)))
