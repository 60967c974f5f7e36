"""A chain of solids as an author states it: the exercise's bases and points, and what moves."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

from grader.errors import GraderError
from grader.language import t
from grader.mechanics.model import ModelReader
from grader.mechanics.spatial import SpatialModel, read_vector, require_space
from grader.notation.build import ZERO
from grader.notation.kinds import Dimension
from grader.notation.tree import Node, names
from grader.notation.units import coherent_unit, read_unit
from grader.yamlfile import Scalar, Spec, described

_SECOND = read_unit("s").dimension
RATE, ACCELERATION = "_dot", "_ddot"


class ChainSpec(Spec):
    """The motion of the exercise's bases and points, seen from its first basis."""

    origin: str = described(t("A point that does not move."))
    rates: dict[str, Scalar] = described(
        t("The rate of what moves, unless the exercise has it as NAME_dot."), {}, max_length=6
    )
    accelerations: dict[str, Scalar] = described(
        t("Its second derivative, unless the exercise has it as NAME_ddot."), {}, max_length=6
    )
    closure: Scalar | None = described(t("A sum of vectors that stays zero."), None)
    follows: list[str] = described(t("What the closure makes move."), [], max_length=3)


@dataclass(frozen=True, eq=False)
class Linkage(SpatialModel):
    """What `ChainSpec` says, with its formulas read."""

    origin: str
    rates: dict[str, Node]
    accelerations: dict[str, Node]  # for all that has a rate, or for none
    closure: Node
    follows: tuple[str, ...]

    @classmethod
    def read(cls, reader: ModelReader, spec: ChainSpec) -> Self:
        space = require_space(reader)
        with reader.at("origin"):
            reader.one_of(spec.origin, space.points)
        with reader.at("closure"):
            closure = read_vector(reader, spec.closure, "m") if spec.closure else ZERO
            if bool(spec.closure) != bool(spec.follows):
                raise GraderError(t("a 'closure' goes with what it drives, in 'follows'."))
        angles = (basis.angle for basis in space.bases.values())
        used = (name for node in (*angles, *space.arms.values(), closure) for name in names(node))
        placed = [name for name in dict.fromkeys(used) if name not in space.vectors]
        with reader.at("follows"):
            for name in spec.follows:
                reader.one_of(name, [each for each in placed if each not in spec.rates])
        drivers = [name for name in placed if name not in spec.follows]
        rates = _derivatives(reader, "rates", spec.rates, drivers, RATE)
        seconds = _derivatives(reader, "accelerations", spec.accelerations, [*rates], ACCELERATION)
        with reader.at("rates"):
            if not rates:
                raise GraderError(t("nothing moves: declare a symbol such as theta_dot."))
        with reader.at("accelerations"):
            if seconds and (lacking := [name for name in rates if name not in seconds]):
                raise GraderError(t("give that of {name} too, even if it is 0.", name=lacking[0]))
        motion = spec.origin, rates, seconds, closure, tuple(spec.follows)
        return cls(reader.model, reader.dimensions, space, *motion)

    @cached_property
    def positions(self) -> dict[str, Node]:
        """The vector from the origin to each other point that is linked to it."""
        found = {point: self.space.between(self.origin, point) for point in self.space.points}
        return {point: arm for point, arm in found.items() if arm and point != self.origin}

    @property
    def orders(self) -> dict[str, str]:
        """The name of each derivative that it gives, with the ending of its symbols."""
        return {"velocity": RATE} | ({"acceleration": ACCELERATION} if self.accelerations else {})

    @property
    def varying(self) -> tuple[str, ...]:
        return (*self.rates, *self.follows)

    @property
    def constants(self) -> tuple[str, ...]:
        used = {name for formula in (*self.geometry, self.closure) for name in names(formula)}
        return tuple(name for name in self.inputs if name in used and name not in self.varying)

    @property
    def formulas(self) -> tuple[Node, ...]:
        return (*self.geometry, self.closure, *self.rates.values(), *self.accelerations.values())

    @property
    def arrangement(self) -> object:
        return super().arrangement, self.origin, self.varying

    @property
    def local_names(self) -> tuple[str, ...]:
        return ()


def derivative_of(dimension: Dimension, ending: str) -> Dimension:
    """The dimension of a first or a second derivative in time."""
    return dimension / (_SECOND if ending == RATE else _SECOND * _SECOND)


def _derivatives(
    reader: ModelReader, field: str, given: dict[str, str], moving: list[str], ending: str
) -> dict[str, Node]:
    written = {name: name + ending for name in moving if name + ending in reader.dimensions}
    found: dict[str, Node] = {}
    for name, text in (written | given).items():
        with reader.at(field, name):
            dimension = derivative_of(reader.dimensions[reader.one_of(name, moving)], ending)
            found[name] = reader.scalar(text, coherent_unit(dimension).text("en"))
    return found
