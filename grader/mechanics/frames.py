"""An exercise's bases as SymPy's reference frames."""

from collections.abc import Callable, Sequence

import sympy
from sympy.physics.vector import ReferenceFrame, Vector

from grader.mechanics.spatial import vector_of
from grader.mechanics.symbolic import Expr
from grader.notation.space import Basis, Space
from grader.notation.tree import Node


class Frames:
    """`scalar` turns a formula into an expression, in which a name may be a function of time."""

    def __init__(self, space: Space, scalar: Callable[[Node], Expr]) -> None:
        self._space, self._scalar = space, scalar
        self._frames: dict[str, ReferenceFrame] = {}
        self.units: dict[str, Vector] = {}
        for basis in space.bases.values():
            frame = self._frames[basis.name] = ReferenceFrame(basis.name)
            if basis.parent:
                parent = self.of(basis.parent)
                frame.orient_axis(parent, list(parent)[basis.axis], scalar(basis.angle))
            self.units = dict(zip(basis.vectors, frame, strict=True)) | self.units

    def of(self, basis: Basis) -> ReferenceFrame:
        """The frame of a basis."""
        return self._frames[basis.name]

    def vector(self, node: Node) -> Vector:
        """A tree that is linear in the unit vectors."""
        pairs = zip(self._space.coefficients(node), self._space.vectors, strict=True)
        return sum((self._scalar(factor) * self.units[name] for factor, name in pairs), Vector(0))

    def tree(self, vector: Vector, written: Callable[[Expr], Node]) -> Node:
        """A vector in the bases that it came in, with each factor as `written` gives it."""
        factors: dict[str, Expr] = dict.fromkeys(self._space.vectors, sympy.S.Zero)
        for frame, part in vector.separate().items():
            names: Sequence[str] = self._space.bases[frame.name].vectors
            for name, factor in zip(names, part.to_matrix(frame), strict=True):
                factors[name] += factor
        return vector_of({name: written(f) for name, f in factors.items() if sympy.expand(f) != 0})
