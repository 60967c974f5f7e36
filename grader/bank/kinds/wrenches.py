"""A wrench (torseur), static or kinematic: its resultant, and its moment at a point."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from grader.bank.exercise import AnswerType, Question
from grader.bank.fields import Name
from grader.bank.kinds.cells import numerical
from grader.bank.kinds.formula import SIGNS, FormulaLoader
from grader.bank.kinds.grid import FieldGrid
from grader.bank.kinds.kind import Widget
from grader.bank.kinds.loader import Parts, Setting
from grader.bank.kinds.vectors import BasisLoader, VectorFields
from grader.errors import GraderError, quoted
from grader.language import Lang, Text, in_each, t
from grader.notation.build import ZERO, added
from grader.notation.kinds import LENGTH
from grader.notation.tree import Call, Nodes, names
from grader.notation.typeset import symbol_tex
from grader.notation.units import Unit, coherent_unit, read_unit
from grader.notation.wrenches import is_kinematic
from grader.yamlfile import Flag, described


class WrenchFields(VectorFields):
    """The fields of a wrench."""

    point: Name | None = described(t("The point at which a wrench is reduced."), None)
    movable: Flag = described(t("The student may give it at any of the 'points'."), True)


def _grid(question: Question, lang: Lang) -> FieldGrid:
    """Six components if there is one basis, and otherwise two vectors."""
    letters = (r"\Omega", "V") if is_kinematic(question.unit.dimension) else ("R", "M")
    halves = tuple(rf"$\vec{{{letter}}}$" for letter in letters)
    if question.kind.evaluated:
        units = (question.components[at][1].tex(lang) for at in (0, -1))
        halves = tuple(f"{half} $({unit})$" for half, unit in zip(halves, units, strict=True))
    points = tuple(question.details.arms) if len(question.details.arms) > 1 else ()
    grid = FieldGrid(rows=2, columns=1, row_headings=halves, brackets="{}", points=points)
    if len(question.basis) == 3:
        axes = tuple(f"${vector.tex}$" for vector in question.basis)
        grid = replace(grid, rows=3, columns=2, row_headings=axes, column_headings=halves)
    return replace(grid, subscript=symbol_tex(question.point))


class WrenchLoader(BasisLoader[WrenchFields]):
    """Its unit is that of its resultant: rad/s for a kinematic wrench."""

    fields = WrenchFields
    required = ("answer", "point")
    kind = replace(
        FormulaLoader.kind,
        name=AnswerType.WRENCH,
        marking="wrench",
        keyboard=SIGNS,
        widget=Widget.GRID,
        grid=_grid,
        box_height=26,
    )

    @staticmethod
    def recognises(spec: WrenchFields) -> bool:
        return bool(spec.point)

    @cached_property
    def points(self) -> tuple[str, ...]:
        """Where the student may give it; the question's own point comes first."""
        own, space = str(self.spec.point), self.space
        others = (point for point in space.points if space.between(point, own) is not None)
        return tuple(dict.fromkeys((own, *(others if self.spec.movable else ()))))

    def vectors(self, answer: object) -> Nodes:
        if not isinstance(answer, dict) or answer.keys() - {"point"} != {"resultant", "moment"}:
            shape = "{resultant: ..., moment: ...}"
            raise GraderError(t("Write a wrench as {shape}.", shape=shape))
        if self.imposed and len(self.imposed.vectors) != 3:
            raise GraderError(t("A wrench needs a basis of three vectors."))
        force = self.symbol.unit.dimension
        resultant = self.vector(answer["resultant"], force)
        moment = self.vector(answer["moment"], force * LENGTH)
        given = str(answer.get("point", self.spec.point))
        arm = self.space.between(str(self.spec.point), given)
        if arm is None:
            message = t("Nothing under 'points' leads from {point} to {other}.")
            raise GraderError(message.format(point=quoted(self.spec.point), other=quoted(given)))
        if arm == ZERO:
            return resultant, moment
        return resultant, added([moment, self.space.resolved(Call("cross", (arm, resultant)))])

    @cached_property
    def arms(self) -> dict[str, Nodes]:
        own, space = str(self.spec.point), self.space
        return {p: space.components(space.between(p, own) or ZERO, self.basis) for p in self.points}

    def needed(self) -> tuple[str, ...]:
        lengths = (name for arm in self.arms.values() for part in arm for name in names(part))
        return (*lengths, *super().needed())

    def components(self) -> tuple[tuple[str, Unit], ...]:
        unit = self.symbol.unit
        halves = {"R": unit, "M": coherent_unit(unit.dimension * LENGTH)}
        if is_kinematic(unit.dimension):
            halves = {"Ω": unit, "V": halves["M"]}
        elif self.kind.evaluated:
            halves["M"] = read_unit(f"{unit.text('fr')}·m")
        axes = [self.space.typed(vector) for vector in self.basis.vectors]
        return tuple((f"{half}·{axis}", halves[half]) for half in halves for axis in axes)

    def parts(self, setting: Setting) -> Parts:
        parts = super().parts(setting)
        arms = {point: self.written_out(arm) for point, arm in self.arms.items()}
        own = {"details": replace(parts["details"], arms=arms), "point": self.spec.point}
        return parts | own | {"placeholder": t("{resultant ; moment}")}

    def notes(self, parts: Parts) -> Iterator[Text]:
        point, *others = (f"${symbol_tex(point)}$" for point in self.points)
        if is_kinematic(self.symbol.unit.dimension):
            yield t("Rate of rotation, then velocity at {point}.", point=point)
        else:
            yield t("Resultant, then moment at ${point}$.", point=point.strip("$"))
        if others:
            yield t("Or at another point, which you name: {points}.", points=", ".join(others))
        yield from super().notes(parts)


class NumericalWrenchLoader(WrenchLoader):
    """A bare number is in the unit that the question states."""

    kind = numerical(WrenchLoader.kind, "numerical_wrench")

    def notes(self, parts: Parts) -> Iterator[Text]:
        yield from super().notes(parts)
        units = (parts["components"][at][1] for at in (0, -1))
        first, second = (in_each(unit.tex) for unit in units)
        yield t("In ${first}$ and ${second}$.", first=first, second=second)
