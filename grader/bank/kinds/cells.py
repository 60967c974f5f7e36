"""What the keys of several cells share. Each such kind is asked in symbols, or else in numbers."""

from collections.abc import Collection
from dataclasses import replace
from typing import TypeVar

from grader.bank.chains import expand
from grader.bank.kinds.formula import LiteralFields, LiteralLoader
from grader.bank.kinds.kind import Kind, LmsField
from grader.bank.kinds.loader import Parts, Setting, Tolerant
from grader.bank.kinds.numbers import NUMBER_KEYS
from grader.errors import GraderError, quoted
from grader.language import Text, t
from grader.notation.tolerance import read_tolerance
from grader.notation.tree import Node
from grader.notation.units import Unit


class CellsFields(LiteralFields, Tolerant):
    """The fields of a vector, a wrench, a matrix, a table or a function given by pieces."""


InCells = TypeVar("InCells", bound=CellsFields)


def numerical(kind: Kind, marking: str, *keys: Text | str) -> Kind:
    """The same kind, answered with the numbers of the student's variant."""
    return replace(
        kind,
        name=f"numerical-{kind.name}",
        marking=marking,
        keyboard=(*keys, *NUMBER_KEYS),
        lms_field=LmsField.CELLS,
        literal=False,
        evaluated=True,
    )


class CellsLoader(LiteralLoader[InCells]):
    """A numerical key keeps the names that have a value, so that it can follow through."""

    _valued: Collection[str] = ()

    def declare(self) -> None:
        super().declare()
        if self.kind.evaluated and self.spec.symbols is not None:
            with self.scope.at(*self.path, "symbols"):
                message = t("A {kind} question has no {field}: remove it.")
                raise GraderError(message.format(kind=self.kind.name, field=quoted("symbols")))

    def allowed(self) -> tuple[str, ...]:
        needed = self.needed() if self.kind.literal else ()
        own = [name for name in self.scope.dimensions if name in needed]
        return tuple(dict.fromkeys((*super().allowed(), *own)))

    def needed(self) -> tuple[str, ...]:
        """Names that a right answer in symbols may need, though the author did not list them."""
        return ()

    def written_out(self, nodes: tuple[Node, ...]) -> tuple[Node, ...]:
        if self.kind.literal:
            return super().written_out(nodes)
        kept = {*self._valued, *self.allowed()}
        rule = t("it has no value; list 'symbols' to ask for formulas")
        expanded = (expand(node, self.scope.definitions, kept) for node in nodes)
        return tuple(self.scope.only(node, kept, rule) for node in expanded)

    def parts(self, setting: Setting) -> Parts:
        self._valued = setting.valued
        parts = super().parts(setting)
        with self.scope.entry(*self.path, "tolerance"):
            if self.spec.tolerance and self.kind.literal:
                raise GraderError(t("Formulas are compared exactly: remove 'tolerance'."))
            if self.spec.tolerance:
                parts["tolerance"] = read_tolerance(self.spec.tolerance, self.symbol.unit)
            several = len({unit.dimension for _, unit in self.components()}) > 1
            if several and "tolerance" in parts and not parts["tolerance"].relative:
                raise GraderError(t("These numbers are of several kinds: give a percentage."))
        return parts | {"components": self.components()}

    def components(self) -> tuple[tuple[str, Unit], ...]:
        """The name and the unit of each cell."""
        raise NotImplementedError
