"""A vector or a wrench as it was typed, brought to the key's basis and to the key's point."""

from typing import TYPE_CHECKING, Self

from grader.bank.exercise import Question
from grader.notation.build import added, negated
from grader.notation.space import cross
from grader.notation.tree import Nodes

if TYPE_CHECKING:
    from grader.bank.kinds.vectors import Framing


class Placed(Nodes):
    """Formulas that have the shape of the key, and remember how the student gave them."""

    written: Nodes  # to show back
    point: str  # where a wrench was given
    local: Nodes  # in the key's basis, but still at that point

    @classmethod
    def of(cls, nodes: Nodes, written: Nodes, point: str = "", local: Nodes = ()) -> Self:
        """`nodes` are compared with the key, and carried on to later questions."""
        found = cls(nodes)
        found.written, found.point, found.local = written, point, local or nodes
        return found


def placed(question: Question, factors: Nodes, written: Nodes, point: str = "") -> Placed:
    """A vector or a wrench, from the factor of each unit vector."""
    framing: Framing = question.details
    local = framing.projected(factors)
    if point == question.point:
        return Placed.of(local, written, point)
    return Placed.of(_moved(local, tuple(map(negated, framing.arms[point]))), written, point, local)


def as_given(question: Question, value: Nodes) -> Placed:
    """A key, or a mistake, stands as it is."""
    return value if isinstance(value, Placed) else Placed.of(value, value, question.point)


def at_point(question: Question, key: Nodes, point: str) -> Nodes:
    """A key or a mistake, moved to the student's point, so that one slip spoils one component."""
    return key if point == question.point else _moved(key, question.details.arms[point])


def _moved(wrench: Nodes, arm: Nodes) -> Nodes:
    """M(B) = M(A) + BA ∧ R, where `arm` is BA."""
    moments = zip(wrench[3:], cross(arm, wrench[:3]), strict=True)
    return (*wrench[:3], *map(added, moments))


def vectors_of(question: Question, nodes: Nodes) -> tuple[str, ...]:
    """The unit vectors that one vector's factors go with: all of them, or the key's three."""
    framing: Framing = question.details
    every = framing.space.vectors
    return every if len(nodes) == len(every) else framing.basis.vectors
