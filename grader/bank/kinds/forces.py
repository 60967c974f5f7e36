"""Forces that the student places on a figure: each at a point, in a direction."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated

from pydantic import BeforeValidator

from grader.bank.exercise import Figure
from grader.bank.fields import FigureField, Name, QuestionFields, as_list
from grader.bank.kinds.kind import Box, Kind, LmsField, Solution, Widget
from grader.bank.kinds.loader import Parts, QuestionLoader, Setting, load_figure
from grader.errors import GraderError, quoted
from grader.language import Text, t
from grader.notation.build import negated, terms_of
from grader.notation.evaluate import evaluate
from grader.notation.forces import OPPOSITES, WAY_WORDS, PlacedForce
from grader.notation.tree import Node, Num
from grader.notation.typeset import symbol_tex
from grader.notation.units import read_unit
from grader.yamlfile import Flag, Number, Scalar, Spec, described


class ForceSpec(Spec):
    """Where a force acts, and which way."""

    at: Annotated[list[Name], BeforeValidator(as_list, json_schema_input_type=str | list[str])] = (
        described(t("A point of the drawing, or several that are all right."), min_length=1)
    )
    direction: Scalar = described(
        t("An angle from the right, such as 90° + alpha; out, in, clockwise or anticlockwise.")
    )
    either: Flag = described(t("The opposite sense is right too."), False)


class ForcesFields(QuestionFields):
    """The fields of forces to place."""

    drawing: FigureField | None = described(t("The sketch to draw on, with its points."), None)
    forces: dict[Name, ForceSpec] | None = described(
        t("Each force that acts, by name."), None, min_length=1, max_length=8
    )
    decoys: list[Name] = described(t("Forces to offer that do not act."), [], max_length=4)
    points_offered: list[Name] = described(
        t("More points of the drawing at which a force may be placed."), [], max_length=8
    )
    within: Number = described(t("The tolerance on a direction, in degrees."), 10, ge=3, le=45)


@dataclass(frozen=True)
class ActingForce:
    """A force of the key. `way` is an angle, or a key of `OPPOSITES`."""

    points: tuple[str, ...]
    way: Node | str
    either: bool


@dataclass(frozen=True)
class Placing:
    """The `details` of such a question. Its lists are sorted, so that they give nothing away."""

    figure: Figure
    acting: Mapping[str, ActingForce]
    offered: Mapping[str, str]  # the TeX of each force that may be placed
    points: tuple[str, ...]
    within: float

    @property
    def other_ways(self) -> Mapping[str, Text]:
        """The directions that no angle gives. All are offered, whatever the key."""
        return WAY_WORDS

    def key(self, values: Mapping[str, float]) -> list[PlacedForce]:
        """The right forces on a variant."""

        def way(force: ActingForce) -> float | str:
            if isinstance(force.way, str):
                return force.way
            return round(math.degrees(evaluate(force.way, values)), 6) % 360

        return [PlacedForce(name, f.points[0], way(f)) for name, f in sorted(self.acting.items())]


class ForcesLoader(QuestionLoader[ForcesFields]):
    """Its key is under `forces`."""

    fields = ForcesFields
    required = ("forces", "drawing")
    kind = Kind(
        name="forces",
        marking="forces",
        widget=Widget.DRAWING,
        box=Box.WRITING,
        box_height=72,
        solution=Solution.KEY,
        lms_field=LmsField.NONE,
    )

    @staticmethod
    def recognises(spec: ForcesFields) -> bool:
        return bool(spec.forces)

    def parts(self, setting: Setting) -> Parts:
        spec, scope = self.spec, self.scope
        with scope.at(*self.path, "drawing"):
            figure = load_figure(spec.drawing, setting.title, (*self.path, "drawing"), scope)
            if figure is None or not figure.file.endswith(".svg.j2"):
                raise GraderError(t("Forces are placed on a sketch: name a .svg.j2 file."))

        def typed(name: str) -> str:
            return scope.renames.get(name, name)

        acting = {}
        for name, force in (spec.forces or {}).items():
            with scope.at(*self.path, "forces", name):
                way = self._way(force.direction, setting)
                acting[typed(name)] = ActingForce(tuple(force.at), way, force.either)
                if name in spec.decoys:
                    raise GraderError(t("{name} acts: remove it from 'decoys'.", name=quoted(name)))
        offered = {
            typed(n): self._tex(n) for n in sorted({*(spec.forces or ()), *spec.decoys}, key=typed)
        }
        points = sorted({*spec.points_offered, *(p for f in acting.values() for p in f.points)})
        return {"details": Placing(figure, acting, offered, tuple(points), spec.within)}

    def notes(self, parts: Parts) -> Iterator[Text]:
        listed = ", ".join(f"${tex}$" for tex in parts["details"].offered.values())
        yield t("Draw those that act among {forces}, each from its point.", forces=listed)

    def _way(self, direction: str, setting: Setting) -> Node | str:
        if direction in OPPOSITES:
            return direction
        angle = setting.with_values(self.scope.formula(direction, read_unit("°")))
        terms = terms_of(angle)
        if any(isinstance(n, Num) and n.value for term in terms for n in (term, negated(term))):
            raise GraderError(t("A bare number is in radians: write 90°, not 90."))
        return angle

    def _tex(self, name: str) -> str:
        tex = self.scope.symbols[name].tex if name in self.scope.symbols else symbol_tex(name)
        prefix = r"\mathrm{d}" if tex.startswith(r"\mathrm{d}") else ""
        head, mark, index = tex.removeprefix(prefix).partition("_")
        return tex if r"\vec" in tex else rf"{prefix}\vec{{{head}}}{mark}{index}"
