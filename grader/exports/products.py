"""Write products in one way, so that a mistake such as `C/n` does not show the key inside it."""

from collections import Counter
from collections.abc import Sequence
from fractions import Fraction

from grader.notation.build import scaled
from grader.notation.tree import Add, Const, Div, Mul, Neg, Node, Num, Pow, Sym, names, rebuild

_MAX_POWER = 9


def reduced(node: Node, order: Sequence[str]) -> Node:
    """Factors cancelled, numbers gathered in front, and the rest sorted by `order` of names."""
    if not isinstance(node, Mul | Div | Neg):
        return rebuild(node, lambda child: reduced(child, order))
    powers: Counter[Node] = Counter()
    number = _gather(node, 1, powers, order)
    factors = sorted(powers, key=lambda factor: _rank(factor, order))
    above = [_power(factor, powers[factor]) for factor in factors if powers[factor] > 0]
    below = [_power(factor, -powers[factor]) for factor in factors if powers[factor] < 0]
    top, bottom = scaled(abs(number.numerator), above), scaled(number.denominator, below)
    result = Div(top, bottom) if below or number.denominator > 1 else top
    return Num(number) if not number else Neg(result) if number < 0 else result


def _gather(node: Node, sign: int, powers: Counter[Node], order: Sequence[str]) -> Fraction:
    """Count the factors of `node` to the power `sign` in `powers`, and return its number."""
    number = Fraction(1)
    match node:
        case Num(value) if value.denominator == 1 and (value or sign > 0):
            number = value**sign
        case Neg(operand):
            number = -_gather(operand, sign, powers, order)
        case Mul(factors):
            for factor in factors:
                number *= _gather(factor, sign, powers, order)
        case Div(top, bottom):
            number = _gather(top, sign, powers, order) * _gather(bottom, -sign, powers, order)
        case Pow(Sym() as base, Num(value)) if value.denominator == 1 and value <= _MAX_POWER:
            powers[base] += sign * int(value)
        case _:
            powers[reduced(node, order)] += sign
    return number


def _rank(factor: Node, order: Sequence[str]) -> tuple[int, int]:
    kinds = (Num, Const, Sym, Add)
    kind = next((i for i, each in enumerate(kinds) if isinstance(factor, each)), len(kinds))
    return kind, min((order.index(name) for name in names(factor) if name in order), default=0)


def _power(base: Node, exponent: int) -> Node:
    return base if exponent == 1 else Pow(base, Num(Fraction(exponent)))
