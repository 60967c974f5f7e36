"""The tree that every formula is read into, an author's or a student's."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    from grader.notation.units import Unit

Relation = Literal["<", "<=", ">", ">=", "==", "!="]


@dataclass(frozen=True, slots=True)
class Num:
    """A non-negative number, exactly as written."""

    value: Fraction


@dataclass(frozen=True, slots=True)
class Measure:
    """A number with a unit inside an author's formula, such as `20 mm`."""

    value: Fraction
    unit: Unit


@dataclass(frozen=True, slots=True)
class Const:
    """A mathematical constant."""

    name: Literal["pi", "e"]


@dataclass(frozen=True, slots=True)
class Sym:
    """A named symbol."""

    name: str


@dataclass(frozen=True, slots=True)
class Neg:
    """The opposite of its operand."""

    operand: Node


@dataclass(frozen=True, slots=True)
class Add:
    """A sum; a subtracted term is a `Neg`."""

    terms: tuple[Node, ...]


@dataclass(frozen=True, slots=True)
class Mul:
    """A product."""

    factors: tuple[Node, ...]


@dataclass(frozen=True, slots=True)
class Div:
    """A quotient."""

    numerator: Node
    denominator: Node


@dataclass(frozen=True, slots=True)
class Pow:
    """A power."""

    base: Node
    exponent: Node


@dataclass(frozen=True, slots=True)
class Call:
    """A function under its one name: `tan` for `tg`, `sqrt` for `racine`, `ln`, `ceil`..."""

    function: str
    arguments: tuple[Node, ...]


@dataclass(frozen=True, slots=True)
class Compare:
    """One comparison; `a < b < c` is read as the `and` of two."""

    operator: Relation
    left: Node
    right: Node


@dataclass(frozen=True, slots=True)
class Logic:
    """A combination of conditions. An empty `and` is true and an empty `or` is false."""

    operator: Literal["and", "or", "not"]
    operands: tuple[Node, ...]


Node = Num | Measure | Const | Sym | Neg | Add | Mul | Div | Pow | Call | Compare | Logic
Nodes = tuple[Node, ...]  # one formula, or one for each part of a vector or a table

TRUE = Logic("and", ())
FALSE = Logic("or", ())


@dataclass(frozen=True, slots=True)
class Symbol:
    """A name that formulas may use: its unit, its other spellings and how it is typeset."""

    name: str
    unit: Unit = field(compare=False)
    tex: str
    aliases: tuple[str, ...] = ()
    renamed: str = ""  # what a form of the exercise calls it; formulas keep `name`

    @property
    def typed(self) -> str:
        """The name under which students know it."""
        return self.renamed or self.name


def children(node: Node) -> tuple[Node, ...]:
    """The nodes directly under this one."""
    match node:
        case Neg(operand):
            return (operand,)
        case Add(nodes) | Mul(nodes) | Call(_, nodes) | Logic(_, nodes):
            return nodes
        case Div(left, right) | Pow(left, right) | Compare(_, left, right):
            return (left, right)
    return ()


def rebuild(node: Node, change: Callable[[Node], Node]) -> Node:
    """The same node over changed children."""
    match node:
        case Neg(operand):
            return Neg(change(operand))
        case Add(nodes) | Mul(nodes):
            return type(node)(tuple(map(change, nodes)))
        case Div(left, right) | Pow(left, right):
            return type(node)(change(left), change(right))
        case Call(function, nodes):
            return Call(function, tuple(map(change, nodes)))
        case Compare(relation, left, right):
            return Compare(relation, change(left), change(right))
        case Logic(operator, nodes):
            return Logic(operator, tuple(map(change, nodes)))
    return node


def walk(node: Node) -> Iterator[Node]:
    """The node and all those under it."""
    yield node
    for child in children(node):
        yield from walk(child)


def names(node: Node) -> tuple[str, ...]:
    """The symbols of a formula, once each, in order of appearance."""
    return tuple(dict.fromkeys(n.name for n in walk(node) if isinstance(n, Sym)))


def substitute(node: Node, replacements: Mapping[str, Node]) -> Node:
    """The formula with its symbols replaced, by name."""
    if isinstance(node, Sym):
        return replacements.get(node.name, node)
    return rebuild(node, lambda child: substitute(child, replacements))
