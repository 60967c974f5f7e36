"""Formulas that were pasted into one another, rewritten as one would write them by hand."""

import math
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Any

import numpy as np

from grader.notation.build import UNITY, multiplied, negated, terms_of
from grader.notation.evaluate import evaluate
from grader.notation.tree import Add, Call, Const, Div, Mul, Neg, Node, Num, Pow, names, rebuild


def tidy(node: Node, points: Mapping[str, Any]) -> Node:
    """Flatten products, gather their signs, and drop `abs` where the sign is known."""
    node = rebuild(node, lambda child: tidy(child, points))
    match node:
        case Neg(operand):
            return negated(operand)
        case Call("abs", (operand,)) if points.keys() >= set(names(operand)):
            values = np.asarray(evaluate(operand, points))
            if (values > 0).all():
                return operand
            return negated(operand) if (values < 0).all() else node
        case Call("sqrt", (Pow(base, Num(power)),)) if power == 2:
            return tidy(Call("abs", (base,)), points)
        case Div(Neg(numerator), denominator):
            return negated(tidy(Div(numerator, denominator), points))
        case Div(numerator, Neg(denominator)):
            return negated(tidy(Div(numerator, denominator), points))
        case Div(numerator, denominator):
            (above, below), (over, under) = _sides(numerator), _sides(denominator)
            if below or under:  # one bar, rather than a fraction in a fraction
                return _quotient([*above, *under], [*below, *over])
        case Mul(factors):
            above, below = _sides(flat := _product(factors))
            cancels = math.gcd(_whole(factors)[0], _whole(below)[0]) > 1  # 2 × D/2
            return _quotient(above, below) if cancels else flat
        case Add(terms):
            return Add(tuple(t for s in terms for t in terms_of(s)))
    return node


def _sides(node: Node) -> tuple[list[Node], list[Node]]:
    """What a product has above and below its bars."""
    factors = node.factors if isinstance(node, Mul) else (node,)
    above = [f.numerator if isinstance(f, Div) else f for f in factors]
    return above, [f.denominator for f in factors if isinstance(f, Div)]


def _whole(factors: Sequence[Node]) -> tuple[int, list[Node]]:
    """The product of the whole numbers among these factors, and the others."""
    flat = [f for each in factors for f in (each.factors if isinstance(each, Mul) else (each,))]
    whole = [f for f in flat if isinstance(f, Num) and f.value and f.value.denominator == 1]
    return math.prod(int(f.value) for f in whole), [f for f in flat if f not in whole]


def _quotient(above: Sequence[Node], below: Sequence[Node]) -> Node:
    """On one bar, with its whole numbers in their lowest terms."""
    (top, over), (bottom, under) = _whole(above), _whole(below)
    ratio = Fraction(top, bottom)
    numerator = _product((Num(Fraction(ratio.numerator)), *over))
    denominator = _product((Num(Fraction(ratio.denominator)), *under))
    return numerator if denominator == UNITY else Div(numerator, denominator)


def _product(factors: tuple[Node, ...]) -> Node:
    negative = sum(isinstance(factor, Neg) for factor in factors) % 2
    positive = (factor.operand if isinstance(factor, Neg) else factor for factor in factors)
    flat = [f for each in positive for f in (each.factors if isinstance(each, Mul) else (each,))]
    node = multiplied(sorted((factor for factor in flat if factor != UNITY), key=_rank))
    return Neg(node) if negative else node


def _rank(factor: Node) -> int:
    """Numbers come first, then π, then the rest in the author's order."""
    match factor:
        case Num() | Div(Num(), Num()):
            return 0
        case Const("pi"):
            return 1
    return 2
