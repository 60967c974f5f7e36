"""A product in an author's formula, taken apart into numbers and quantities."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from fractions import Fraction

from grader.errors import GraderError
from grader.notation.build import UNITY, multiplied
from grader.notation.kinds import Exponent
from grader.notation.plain import formula_text
from grader.notation.tree import (
    Add,
    Call,
    Const,
    Div,
    Measure,
    Mul,
    Neg,
    Node,
    Num,
    Pow,
    Sym,
    children,
    walk,
)
from grader.notation.units import ONE, Unit, unit_of_terms

Units = Mapping[str, Unit]
Factor = tuple[Node, Exponent]

_MOST_POWER = 20


def keeps_unit(node: Node) -> bool:
    """Whether it is a function whose value is of the kind of its arguments."""
    return isinstance(node, Call) and node.function in ("abs", "min", "max")


def is_number(node: Node) -> bool:
    """Whether it is a bare number, such as 60, π or 10^6."""
    return all(isinstance(part, Num | Const | Pow | Neg) for part in walk(node))


def factors_of(node: Node, power: Exponent) -> Iterator[Factor]:
    """A product taken apart, signs aside."""
    match node:
        case Mul(parts):
            for part in parts:
                yield from factors_of(part, power)
        case Div(above, below):
            yield from factors_of(above, power)
            yield from factors_of(below, -power)
        case Neg(operand):
            yield from factors_of(operand, power)
        case Pow(base, Num(exponent)) if not is_number(base):
            yield from factors_of(base, power * exponent)
        case Call("sqrt", (operand,)):
            yield from factors_of(operand, power * Fraction(1, 2))
        case _:
            yield node, power


def unit_of(node: Node, units: Units) -> Unit | None:
    """That of a name, of a quantity, of a product, or of the first term of a sum."""
    if isinstance(node, Measure):
        return node.unit
    if isinstance(node, Add | Neg) or keeps_unit(node):
        return unit_of(children(node)[0], units)
    if isinstance(node, Mul | Div) or (isinstance(node, Pow) and isinstance(node.exponent, Num)):
        inner = ((unit_of(n, units), p) for n, p in factors_of(node, 1) if not is_number(n))
        with suppress(GraderError):  # too large to be a unit
            return unit_of_terms(
                tuple(
                    (s, p * own)
                    for u, p in inner
                    if abs(float(p)) < _MOST_POWER
                    for s, own in (u or ONE).terms
                )
            )
    return units.get(node.name) if isinstance(node, Sym) else None


def product_text(node: Node, factors: Sequence[Factor]) -> str:
    """These factors as an author would type them, with the sign of `node`."""
    powers: dict[Node, Exponent] = defaultdict(int)
    for factor, power in factors:
        powers[factor] += power

    def side(sign: int) -> Node:
        raised = ((n, Fraction(p * sign)) for n, p in powers.items() if p * sign > 0)
        return multiplied([n if p == 1 else Pow(n, Num(p)) for n, p in raised if n != UNITY])

    whole = side(1) if side(-1) == UNITY else Div(side(1), side(-1))
    return formula_text(Neg(whole) if _signs(node) % 2 else whole)


def _signs(node: Node) -> int:
    inner = children(node) if isinstance(node, Mul | Div | Neg) else ()
    return isinstance(node, Neg) + sum(map(_signs, inner))
