"""Small changes to a formula, of the sort that students make, from which wrong options are built.

Each one applies to the key and to a named mistake alike. The four results then differ from one
another in the same two ways, so that none of them is the centre of the others.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import combinations

from grader.bank.exercise import Question
from grader.exports.products import reduced
from grader.notation.build import UNITY, ZERO, negated
from grader.notation.relations import REVERSED, comparisons
from grader.notation.tree import (
    Add,
    Call,
    Compare,
    Const,
    Div,
    Logic,
    Mul,
    Neg,
    Node,
    Nodes,
    Num,
    Pow,
    Sym,
    children,
    rebuild,
    substitute,
    walk,
)

Alteration = Callable[[Nodes], Nodes]
Change = Callable[[Node], Node]

_TWO, _PI = Num(Fraction(2)), Const("pi")
_MAX_EXCHANGED = 6  # components: those of a wrench
_CONFUSED = ({"sin": "cos", "cos": "sin"}, {"tan": "sin"}, {"sin": "tan"})


def alterations(question: Question, key: Nodes, mistakes: Sequence[Nodes]) -> Iterator[Alteration]:
    """Most keep a formula homogeneous. The caller checks that, and that the result is wrong."""
    if comparisons(key[0]):
        yield partial(_everywhere, partial(_in_last_side, negated))
        yield partial(_everywhere, _reversed)
    else:
        yield from (partial(_with_mistake, key, mistake) for mistake in mistakes)
    changes = [*_factors(question), *_projections(question), *_confusions(question)]
    yield from (partial(_everywhere, change) for change in changes)
    if len(key) > 1:
        yield from (partial(_opposite, index) for index, node in enumerate(key) if node != ZERO)
    if len(key) <= _MAX_EXCHANGED:
        units = enumerate(unit for _, unit in question.components)
        pairs = ((i, j) for (i, a), (j, b) in combinations(units, 2) if a.same_kind(b))
        yield from (partial(_exchanged, *pair) for pair in pairs)


def length(nodes: Sequence[Node]) -> int:
    """The number of symbols, numbers and operations in these formulas."""
    return sum(1 for node in nodes for _ in walk(node))


def _factors(question: Question) -> Iterator[Change]:
    """A factor of 2 or π too many or too few; a pure number left out, put in or upside down."""
    yield from (partial(_times, factor) for factor in (_TWO, Div(UNITY, _TWO)))
    if len(question.key) > 1:
        return
    used = set(walk(question.key[0]))
    yield partial(_times, Div(UNITY, _PI) if _PI in used else _PI)
    for ratio in (Sym(symbol.name) for symbol in question.symbols if symbol.unit.is_ratio):
        if ratio not in used:
            yield partial(_times, ratio)
        elif _is_factor(ratio, question.key[0]):
            instead = UNITY, Div(UNITY, ratio), Pow(ratio, _TWO)
            yield from (partial(substitute, replacements={ratio.name: each}) for each in instead)


def _projections(question: Question) -> Iterator[Change]:
    """A cosine or a ratio of two like quantities that has no place there."""
    for one, other in combinations(question.symbols, 2):
        if one.unit.same_kind(other.unit) and any(one.unit.dimension.powers):
            yield partial(_times, Div(Sym(other.name), Sym(one.name)))
    angles = (Sym(symbol.name) for symbol in question.symbols if symbol.unit.is_angle)
    yield from (partial(_times, Call("cos", (angle,))) for angle in angles)


def _is_factor(factor: Node, node: Node) -> bool:
    if isinstance(node, Mul | Div | Neg):
        return any(_is_factor(factor, child) for child in children(node))
    return node == factor


def _confusions(question: Question) -> Iterator[Change]:
    """One function or symbol for another, a sign inside a sum, a square left out."""
    yield from (partial(_renamed_functions, names) for names in _CONFUSED)
    yield from (_other_sign, _without_square)
    for one, other in combinations(question.symbols, 2):
        if one.unit.same_kind(other.unit):
            swap = {one.name: Sym(other.name), other.name: Sym(one.name)}
            yield partial(substitute, replacements=swap)


def _times(factor: Node, node: Node) -> Node:
    return _in_last_side(lambda side: Mul((factor, side)), node)


def _in_last_side(change: Change, node: Node) -> Node:
    """A formula changes as a whole. A relation would stay the same, so only its end does."""
    if isinstance(node, Logic):
        *others, last = node.operands
        return replace(node, operands=(*others, _in_last_side(change, last)))
    if not isinstance(node, Compare):
        return change(node)
    if node.right == ZERO and isinstance(node.left, Add):
        return replace(node, left=Add((*node.left.terms[:-1], change(node.left.terms[-1]))))
    return replace(node, right=change(node.right))


def _reversed(node: Node) -> Node:
    if isinstance(node, Compare):
        return replace(node, operator=REVERSED.get(node.operator, node.operator))
    return node


def _renamed_functions(names: dict[str, str], node: Node) -> Node:
    node = rebuild(node, partial(_renamed_functions, names))
    if isinstance(node, Call):
        return Call(names.get(node.function, node.function), node.arguments)
    return node


def _other_sign(node: Node) -> Node:
    if isinstance(node, Add):
        return Add((*node.terms[:-1], negated(node.terms[-1])))
    return rebuild(node, _other_sign)


def _without_square(node: Node) -> Node:
    if isinstance(node, Pow) and node.exponent == _TWO:
        return node.base
    return rebuild(node, _without_square)


def _everywhere(change: Change, nodes: Nodes) -> Nodes:
    return tuple(map(change, nodes))


def _opposite(index: int, nodes: Nodes) -> Nodes:
    return tuple(negated(node) if i == index else node for i, node in enumerate(nodes))


def _exchanged(first: int, second: int, nodes: Nodes) -> Nodes:
    places = {first: second, second: first}
    return tuple(nodes[places.get(index, index)] for index in range(len(nodes)))


def _with_mistake(key: Nodes, mistake: Nodes, nodes: Nodes) -> Nodes:
    """The formulas once this named mistake is made in them too."""

    def made(right: Node, wrong: Node, node: Node) -> Node:
        if node == right:
            return wrong
        if right in (wrong, ZERO):
            return node
        both = reduced(Div(Mul((node, wrong)), right), [])
        cancels = length([both]) <= length([node, wrong]) - length([right]) + 2
        return both if cancels else node

    return tuple(map(made, key, mistake, nodes))
