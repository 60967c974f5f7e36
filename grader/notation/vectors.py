"""A vector as a tree that is linear in the unit vectors, and as its components."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from grader.notation.build import UNITY, ZERO, added, negated, product
from grader.notation.errors import ReadError
from grader.notation.tree import Add, Div, Mul, Neg, Node, Nodes, Num, Sym, children


def combination(parts: Sequence[Node], basis: Sequence[str]) -> Node:
    """The sum over the basis that has these components."""
    return added([product((part, Sym(axis))) for part, axis in zip(parts, basis, strict=True)])


def components(
    node: Node, vectors: Sequence[str], homonyms: Mapping[str, str] | None = None
) -> Nodes:
    """The factor of each unit vector in a tree that is linear in them.

    A homonym is the vector in a term that has no other, and the scalar elsewhere: `q*x*y + F*x`.
    """
    found = _Linear(vectors, homonyms or {}).factors(node)
    return tuple(found.get(vector, ZERO) for vector in vectors)


@dataclass(frozen=True)
class _Linear:
    vectors: Sequence[str]
    homonyms: Mapping[str, str]

    def factors(self, node: Node) -> dict[str, Node]:
        match node:
            case Sym(name) if self.homonyms.get(name, name) in self.vectors:
                return {self.homonyms.get(name, name): UNITY}
            case Num(value) if not value:
                return {}
            case Neg(operand):
                return {vector: negated(n) for vector, n in self.factors(operand).items()}
            case Add(terms):
                each = [self.factors(term) for term in terms]
                used = dict.fromkeys(vector for term in each for vector in term)
                return {v: added([term[v] for term in each if v in term]) for v in used}
            case Mul(factors) if len(places := list(self._places(factors))) == 1:
                before, after = factors[: places[0]], factors[places[0] + 1 :]
                inner = self.factors(factors[places[0]]).items()
                return {vector: product((*before, n, *after)) for vector, n in inner}
            case Div(numerator, below) if not self._holds_vector(below):
                return {v: _quotient(n, below) for v, n in self.factors(numerator).items()}
        raise ReadError("not_linear", allowed=", ".join(self.vectors))

    def _places(self, factors: Nodes) -> Iterator[int]:
        """Which factors are vectors: those that surely are, or else the last that can be."""
        sure = [at for at, factor in enumerate(factors) if self._holds_vector(factor)]
        yield from sure or [at for at, factor in enumerate(factors) if self._may_be(factor)][-1:]

    def _holds_vector(self, node: Node) -> bool:
        if type(node) is Sym:
            return node.name in self.vectors
        return any(map(self._holds_vector, children(node)))

    def _may_be(self, node: Node) -> bool:
        match node:
            case Sym(name):
                return name in self.homonyms
            case Neg(inner) | Div(inner, _):
                return self._may_be(inner)
            case Add(terms):
                return all(map(self._may_be, terms))
            case Mul(factors):
                return any(map(self._may_be, factors))
        return False


def _quotient(numerator: Node, denominator: Node) -> Node:
    if isinstance(numerator, Neg):
        return Neg(Div(numerator.operand, denominator))
    return ZERO if numerator == ZERO else Div(numerator, denominator)
