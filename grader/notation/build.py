"""Trees as one would write them: no product of one factor, no term of zero, no double sign."""

from collections.abc import Sequence
from fractions import Fraction

from grader.notation.tree import Add, Mul, Neg, Node, Num

ZERO = Num(Fraction(0))
UNITY = Num(Fraction(1))


def negated(node: Node) -> Node:
    """Minus `node`, without a double sign or a negative zero."""
    return node if node == ZERO else node.operand if isinstance(node, Neg) else Neg(node)


def opposite(node: Node) -> Node:
    """Minus `node`, term by term."""
    return Add(tuple(map(opposite, node.terms))) if isinstance(node, Add) else negated(node)


def terms_of(node: Node) -> tuple[Node, ...]:
    """The terms of a sum; anything else is its own one term."""
    return node.terms if isinstance(node, Add) else (node,)


def added(terms: Sequence[Node]) -> Node:
    """The sum of the terms that are not zero."""
    kept = tuple(term for term in terms if term != ZERO)
    return Add(kept) if len(kept) > 1 else kept[0] if kept else ZERO


def multiplied(factors: Sequence[Node]) -> Node:
    """The factors as they are."""
    return Mul(tuple(factors)) if len(factors) > 1 else factors[0] if factors else UNITY


def scaled(number: int, factors: Sequence[Node]) -> Node:
    """The product of a whole number, left out if it is 1, and these factors."""
    return multiplied(factors if number == 1 else [Num(Fraction(number)), *factors])


def product(factors: Sequence[Node]) -> Node:
    """With no factor of 0 or 1, and its sign in front."""
    if ZERO in factors:
        return ZERO
    unsigned = (factor.operand if isinstance(factor, Neg) else factor for factor in factors)
    node = multiplied([factor for factor in unsigned if factor != UNITY])
    return Neg(node) if sum(isinstance(f, Neg) for f in factors) % 2 else node


def times(coefficient: Node, *factors: Node) -> Node:
    """A flat product, with the coefficient's sign in front and no coefficient of one."""
    if isinstance(coefficient, Neg):
        return Neg(times(coefficient.operand, *factors))
    first = coefficient.factors if isinstance(coefficient, Mul) else (coefficient,)
    return multiplied(factors if coefficient == UNITY else (*first, *factors))
