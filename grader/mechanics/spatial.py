"""What the models that live in an exercise's bases share: reading vectors, and their numbers."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from grader.errors import GraderError
from grader.language import t
from grader.mechanics.model import Model, ModelReader
from grader.notation.build import ZERO, added, times
from grader.notation.evaluate import evaluate
from grader.notation.space import Basis, Space
from grader.notation.tree import Node, Sym, substitute

Triple = Any  # an array of three numbers


@dataclass(frozen=True, eq=False)
class SpatialModel(Model):
    """Its vectors are in the bases of `space`, the first of which is fixed."""

    space: Space

    @property
    def fixed(self) -> Basis:
        """The first basis."""
        return next(iter(self.space.bases.values()))

    @property
    def unit_vectors(self) -> dict[str, str]:
        return {name: self.space.tex(name) for name in self.space.vectors}

    @property
    def geometry(self) -> tuple[Node, ...]:
        """The formulas of the bases and of the points."""
        return (*(basis.angle for basis in self.space.bases.values()), *self.space.arms.values())

    @property
    def arrangement(self) -> object:
        bases = self.space.bases.values()
        turns = [(b.name, b.vectors, b.parent and b.parent.name, b.axis) for b in bases]
        return turns, list(self.space.arms)

    def matrix(self, basis: Basis, values: Mapping[str, float]) -> Any:
        """The vectors of a basis, as columns in the fixed one."""
        if basis.parent is None:
            return np.eye(3)
        angle, axis = evaluate(basis.angle, values), np.eye(3)[basis.axis]
        skew = np.cross(np.eye(3), axis)
        turn = np.eye(3) + np.sin(angle) * skew + (1 - np.cos(angle)) * skew @ skew
        return self.matrix(basis.parent, values) @ turn

    def triple(self, vector: Node, values: Mapping[str, float]) -> Triple:
        """A vector's components in the fixed basis, by rotation matrices."""
        units: dict[str, Triple] = {}
        for basis in self.space.bases.values():
            units |= zip(basis.vectors, self.matrix(basis, values).T, strict=True)
        pairs = zip(self.space.coefficients(vector), self.space.vectors, strict=True)
        return sum(evaluate(factor, values) * units[name] for factor, name in pairs)


def require_space(reader: ModelReader) -> Space:
    """The exercise's bases, without which such a model can't be stated."""
    if not reader.space.bases:
        with reader.at("bases"):
            raise GraderError(t("add 'bases' to the exercise, with 'B: [x, y, z]'."))
    return reader.space


def read_vector(reader: ModelReader, text: str, unit: str | None) -> Node:
    """A sum of unit vectors and of vectors like OA. With no `unit`, it is only a direction."""
    space = reader.space
    pairs = ((start, end) for start in space.points for end in space.points if start != end)
    arms = {a + b: arm for a, b in pairs if (arm := space.between(a, b))}
    arms = {name: arm for name, arm in arms.items() if name not in reader.dimensions}
    written = substitute(reader.formula(text, (*space.vectors, *arms)), arms)
    factors = space.coefficients(written)
    for factor in factors if unit else ():
        reader.expect(factor, str(unit))
    return vector_of(dict(zip(space.vectors, factors, strict=True)))


def vector_of(factors: Mapping[str, Node]) -> Node:
    """The sum of unit vectors that have these factors."""
    return added([times(factor, Sym(name)) for name, factor in factors.items() if factor != ZERO])
