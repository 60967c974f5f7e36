"""Bases that turn about one another's axes, named points, and the algebra of vectors over them.

A vector is a tree that is linear in the unit vectors, which may belong to several bases.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from grader.notation.build import UNITY, ZERO, added, negated, product
from grader.notation.errors import ReadError
from grader.notation.tree import (
    Call,
    Neg,
    Node,
    Nodes,
    Num,
    Pow,
    children,
    rebuild,
)
from grader.notation.typeset import symbol_tex
from grader.notation.vectors import combination, components

Turn = tuple[int, Node]  # the place of an axis in its basis, and an angle about it


@dataclass(frozen=True)
class Basis:
    """It is its `parent` turned by `angle` about the parent's vector at the place `axis`."""

    name: str
    vectors: tuple[str, ...]
    parent: "Basis | None" = None
    axis: int = 0
    angle: Node = ZERO

    def lineage(self) -> list["Basis"]:
        """Itself, its parent, and so on."""
        return [self, *self.parent.lineage()] if self.parent else [self]


@dataclass(frozen=True, eq=False)
class Space:
    """An exercise's bases, and the vectors between its points.

    A unit vector that shares its name with a scalar, like x, is `e_x` in a tree: see `homonyms`.
    """

    bases: Mapping[str, Basis] = field(default_factory=dict)
    arms: Mapping[tuple[str, str], Node] = field(default_factory=dict)  # ("O", "A"): the vector OA
    homonyms: Mapping[str, str] = field(default_factory=dict)  # "x": "e_x"
    _projections: dict[tuple[str, str], Nodes] = field(default_factory=dict, init=False)

    @property
    def vectors(self) -> tuple[str, ...]:
        """The unit vectors of every basis, once each."""
        return tuple(dict.fromkeys(v for basis in self.bases.values() for v in basis.vectors))

    @property
    def points(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(point for ends in self.arms for point in ends))

    def typed(self, vector: str) -> str:
        """A unit vector's name, as the author wrote it."""
        return next((name for name, own in self.homonyms.items() if own == vector), vector)

    def tex(self, vector: str) -> str:
        """A unit vector with its arrow."""
        tex = symbol_tex(self.typed(vector))
        head, mark, index = tex.partition("_")
        return tex if tex.startswith(r"\vec") else rf"\vec{{{head}}}{mark}{index}"

    def between(self, start: str, end: str) -> Node | None:
        """The vector from one point to another, if the arms lead there."""
        reached: dict[str, list[Node]] = {start: []}
        for _ in self.arms:
            for (tail, head), arm in self.arms.items():
                if tail in reached:
                    reached.setdefault(head, [*reached[tail], arm])
                elif head in reached:
                    reached[tail] = [*reached[head], negated(arm)]
        return added(reached[end]) if end in reached else None

    def components(self, node: Node, basis: Basis) -> Nodes:
        """A vector's components in one basis."""
        return self.projected(self.coefficients(node), self.vectors, basis)

    def coefficients(self, node: Node) -> Nodes:
        """The factor of each of `vectors` in a vector, as it is written."""
        return components(self.resolved(node), self.vectors, self.homonyms)

    def projected(self, factors: Sequence[Node], vectors: Sequence[str], basis: Basis) -> Nodes:
        """The components in one basis of a sum of these unit vectors."""
        terms = [
            [product((factor, cosine)) for cosine in self.unit_vector(vector, basis)]
            for factor, vector in zip(factors, vectors, strict=True)
            if factor != ZERO
        ]
        return tuple(added([term[at] for term in terms]) for at in range(len(basis.vectors)))

    def simplest_basis(self, *vectors: Node) -> Basis:
        """The basis in which these vectors are the shortest to write."""
        factors = [self.coefficients(vector) for vector in vectors]

        def length(basis: Basis) -> int:
            return sum(_size(n) for f in factors for n in self.projected(f, self.vectors, basis))

        return min(self.bases.values(), key=length)

    def resolved(self, node: Node) -> Node:
        """The tree with each `cross`, `dot` and `norm` worked out."""
        if not children(node):
            return node
        node = rebuild(node, self.resolved)
        if not (isinstance(node, Call) and node.function in ("cross", "dot", "norm")):
            return node
        basis = self.simplest_basis(*node.arguments)
        first, *others = (self.components(vector, basis) for vector in node.arguments)
        if node.function == "cross":
            if len(basis.vectors) != 3:
                raise ReadError("components", count=3)
            return combination(cross(first, others[0]), basis.vectors)
        if node.function == "dot":
            return added([product(pair) for pair in zip(first, others[0], strict=True)])
        squares = [Pow(part, Num(Fraction(2))) for part in first if part != ZERO]
        return Call("sqrt", (added(squares),))

    def unit_vector(self, vector: str, target: Basis) -> Nodes:
        """The components of a unit vector in a basis."""
        if (vector, target.name) not in self._projections:
            holders = (basis for basis in self.bases.values() if vector in basis.vectors)
            source = min(holders, key=lambda basis: len(_turns(basis, target)))
            parts: Nodes = tuple(UNITY if name == vector else ZERO for name in source.vectors)
            for turn in _turns(source, target):
                parts = _turned(parts, *turn)
            self._projections[vector, target.name] = parts
        return self._projections[vector, target.name]


def _size(node: Node) -> int:
    return 0 if node == ZERO else 1 + sum(map(_size, children(node)))


def _turns(source: Basis, target: Basis) -> list[Turn]:
    """The rotations that take components from one basis to another; about one axis, they add."""
    up, down = source.lineage(), target.lineage()
    steps = [(basis.axis, basis.angle) for basis in up if basis not in down]
    steps += [(basis.axis, negated(basis.angle)) for basis in reversed(down) if basis not in up]
    turns: list[Turn] = []
    for axis, angle in steps:
        if turns and turns[-1][0] == axis:
            angle = _sum_of_angles(angle, turns.pop()[1])
        turns.append((axis, angle))
    return turns


def _sum_of_angles(first: Node, second: Node) -> Node:
    if isinstance(first, Neg) and isinstance(second, Neg):
        return Neg(added([second.operand, first.operand]))
    return added([first, second])


def _turned(parts: Nodes, axis: int, angle: Node) -> Nodes:
    if angle == ZERO:
        return parts
    size = angle.operand if isinstance(angle, Neg) else angle
    cosine, sine = Call("cos", (size,)), Call("sin", (size,))
    signed = sine if size is angle else Neg(sine)
    first, second = (axis + 1) % 3, (axis + 2) % 3
    turned = list(parts)
    turned[first] = added(
        [product((parts[first], cosine)), negated(product((parts[second], signed)))]
    )
    turned[second] = added([product((parts[first], signed)), product((parts[second], cosine))])
    return tuple(turned)


def cross(first: Sequence[Node], second: Sequence[Node]) -> Nodes:
    """The cross product of two vectors, by their components in one basis."""
    return tuple(
        added([product((first[i], second[j])), negated(product((first[j], second[i])))])
        for i, j in ((1, 2), (2, 0), (0, 1))
    )
