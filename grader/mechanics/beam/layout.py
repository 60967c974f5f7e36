"""A straight beam along x, as its author states it: points, supports and loads."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Literal, Self

from grader.errors import GraderError
from grader.language import t
from grader.mechanics.model import Model, ModelReader
from grader.notation.build import ZERO
from grader.notation.kinds import LENGTH
from grader.notation.tree import Node, Sym, names
from grader.notation.units import read_unit
from grader.yamlfile import Scalar, Spec, described

MAX_POINTS = 8


class SpreadLoadSpec(Spec):
    """A load that is spread along the beam."""

    load: Scalar = described(t("The force on each unit of length, upwards. It may use x."))
    start: str | None = described(t("A point; by default, the left end."), None, alias="from")
    to: str | None = described(t("A point; by default, the right end."), None)


class BeamSpec(Spec):
    """A straight beam in bending, of constant section."""

    points: dict[str, Scalar] = described(
        t("Each point's abscissa, from the left end to the right end."),
        min_length=2,
        max_length=MAX_POINTS,
    )
    supports: dict[str, Literal["pin", "roller", "clamp"]] = described(
        t("What holds the beam, by point."), min_length=1, max_length=4
    )
    forces: dict[str, Scalar] = described(t("Upwards, by point."), {})
    couples: dict[str, Scalar] = described(t("Anticlockwise, by point."), {})
    distributed: list[SpreadLoadSpec] = described(t("Spread loads."), [], max_length=4)
    stiffness: Scalar | None = described(t("E*I, for slopes and deflections."), None)
    abscissa: str = described(t("The name of the abscissa."), "x")
    shear: Literal["right", "left"] = described(
        t("The shear force is the sum of the forces on this side of the section."), "right"
    )


@dataclass(frozen=True)
class SpreadLoad:
    """A force on each unit of length, between two points."""

    load: Node
    start: str
    end: str


@dataclass(frozen=True, eq=False)
class BeamLayout(Model):
    """What `BeamSpec` says, with its formulas read. `points` are in order."""

    points: dict[str, Node]
    supports: dict[str, str]
    forces: dict[str, Node]
    couples: dict[str, Node]
    spread: tuple[SpreadLoad, ...]
    stiffness: Node | None
    abscissa: str
    shear_side: str
    shares_abscissa: bool  # it is a symbol of the exercise too, so keys may depend on it

    @classmethod
    def read(cls, reader: ModelReader, spec: BeamSpec) -> Self:
        shared = spec.abscissa in reader.dimensions
        with reader.at("abscissa"):
            reader.declare(spec.abscissa, LENGTH)

        def by_point(field: str, unit: str) -> dict[str, Node]:
            found = {}
            for point, text in getattr(spec, field).items():
                with reader.at(field, point):
                    reader.one_of(reader.plain_name(point), spec.points)
                    found[point] = _constant(reader.scalar(text, unit), spec.abscissa)
            return found

        loads = by_point("points", "m"), by_point("forces", "N"), by_point("couples", "N.m")
        spread = tuple(_spread(reader, spec, index) for index in range(len(spec.distributed)))
        with reader.at("stiffness"):
            stiffness = reader.scalar(spec.stiffness, "N.m^2") if spec.stiffness else None
            _constant(stiffness or ZERO, spec.abscissa)
        with reader.at("supports"):
            for point in spec.supports:
                reader.one_of(point, spec.points)
            if len(spec.supports) < 2 and "clamp" not in spec.supports.values():
                raise GraderError(t("the beam would turn: give it a clamp, or two supports."))
            held: dict[str, str] = {p: spec.supports[p] for p in spec.points if p in spec.supports}
            given = loads[0], held, *loads[1:], spread, stiffness, spec.abscissa, spec.shear, shared
            beam = cls(reader.model, reader.dimensions, *given)
            for name, unit in beam.reactions.items():
                reader.declare_unknown(name, read_unit(unit).dimension, beam.formulas)
        return beam

    @cached_property
    def reactions(self) -> dict[str, str]:
        """The unit of each support's force, and of each clamp's couple."""
        forces = {f"R_{point}": "N" for point in self.supports}
        return forces | {f"C_{point}": "N.m" for point in self.clamps}

    @cached_property
    def clamps(self) -> list[str]:
        """The points at which the beam can't turn."""
        return [point for point, support in self.supports.items() if support == "clamp"]

    @cached_property
    def pieces(self) -> list[tuple[str, str]]:
        """The ends of each stretch on which the shear force and the moment have one formula."""
        first, *_, last = self.points
        ends = (point for each in self.spread for point in (each.start, each.end))
        cuts = {first, last, *self.supports, *self.forces, *self.couples, *ends}
        return list(pairwise(point for point in self.points if point in cuts))

    def piece_at(self, point: str) -> int:
        """The number, from 1, of the first piece that holds a point."""
        return next(n for n, (_, end) in enumerate(self.pieces, 1) if self.is_up_to(point, end))

    def is_up_to(self, point: str, limit: str) -> bool:
        """Whether a point is at `limit`, or on its left."""
        order = list(self.points)
        return order.index(point) <= order.index(limit)

    @cached_property
    def smooth_points(self) -> list[str]:
        """Those at which the bending moment has one value: a couple makes it jump."""
        inner = list(self.points)[1:-1]
        return [p for p in self.points if p not in inner or p not in (*self.couples, *self.clamps)]

    def points_of(self, law: str) -> list[str]:
        """Those at which a law is a result. The shear force jumps, and has none."""
        return {"shear": [], "moment": self.smooth_points}.get(law, list(self.points))

    @property
    def formulas(self) -> tuple[Node, ...]:
        loads = (*self.forces.values(), *self.couples.values(), *(s.load for s in self.spread))
        return (*self.points.values(), *loads, self.stiffness or ZERO)

    @property
    def arrangement(self) -> object:
        spans = [(each.start, each.end) for each in self.spread]
        where = [list(each) for each in (self.points, self.forces, self.couples)]
        return where, self.supports, spans, self.shear_side

    @property
    def local_names(self) -> tuple[str, ...]:
        return (self.abscissa, *self.reactions)

    @property
    def x(self) -> Sym:
        """The abscissa, as a formula."""
        return Sym(self.abscissa)


def _constant(formula: Node, abscissa: str) -> Node:
    if abscissa in names(formula):
        message = t("{name} is the abscissa: rename it under 'abscissa' to use that name here.")
        raise GraderError(message.format(name=abscissa))
    return formula


def _spread(reader: ModelReader, spec: BeamSpec, index: int) -> SpreadLoad:
    written, order = spec.distributed[index], list(spec.points)
    with reader.at("distributed", index):
        start = reader.one_of(written.start or order[0], order)
        end = reader.one_of(written.to or order[-1], order)
        if order.index(start) >= order.index(end):
            raise GraderError(t("'from' must be on the left of 'to'."))
        return SpreadLoad(reader.scalar(written.load, "N/m"), start, end)
