"""A matrix, whose cells have one unit, and a table, whose rows and columns have headings."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Annotated, TypeVar

from pydantic import BeforeValidator

from grader.bank.exercise import Question
from grader.bank.fields import short_for
from grader.bank.kinds.cells import CellsFields, CellsLoader, numerical
from grader.bank.kinds.formula import SIGNS, FormulaLoader
from grader.bank.kinds.grid import FieldGrid
from grader.bank.kinds.kind import Widget
from grader.bank.kinds.loader import Parts, Setting
from grader.errors import GraderError
from grader.language import LANGS, Lang, Text, in_each, t
from grader.notation.tree import Node
from grader.notation.units import Unit, read_unit
from grader.yamlfile import Scalar, Spec, TextSpec, described, to_text

MAX_CELLS = 36


@dataclass(frozen=True)
class Tabulation:
    """The `details` of a matrix or a table. A matrix has no headings."""

    shape: tuple[int, int]
    rows: tuple[Text, ...] = ()
    columns: tuple[Text, ...] = ()


class ColumnSpec(Spec):
    """A column of a table to fill."""

    label: TextSpec = described(t("Its heading."))
    unit: Scalar | None = described(t("The unit of its cells; by default, the question's."), None)


ColumnField = Annotated[
    ColumnSpec, BeforeValidator(short_for("label"), json_schema_input_type=TextSpec | ColumnSpec)
]


class TableFields(CellsFields):
    """The fields of a table to fill."""

    rows: list[TextSpec] | None = described(t("The heading of each row."), None, min_length=1)
    columns: list[ColumnField] | None = described(
        t("The heading and the unit of each column."), None, min_length=1
    )


InRows = TypeVar("InRows", bound=CellsFields)


def _grid(question: Question, lang: Lang) -> FieldGrid:
    table: Tabulation = question.details
    return FieldGrid(
        rows=table.shape[0],
        columns=table.shape[1],
        row_headings=tuple(row[lang] for row in table.rows),
        column_headings=tuple(column[lang] for column in table.columns),
        brackets="" if table.rows else "()",
    )


def _within_limit(rows: int, columns: int) -> tuple[int, int]:
    if rows * columns > MAX_CELLS:
        raise GraderError(t("Ask for {limit} cells at most.", limit=MAX_CELLS))
    return rows, columns


class _RowsLoader(CellsLoader[InRows]):
    @cached_property
    def shape(self) -> tuple[int, int]:
        rows = self.spec.answer
        if not (isinstance(rows, list) and rows and all(isinstance(r, list) and r for r in rows)):
            raise GraderError(t("Write the cells row by row, as in [[a, b], [c, d]]."))
        return _within_limit(len(rows), len(rows[0]))

    @cached_property
    def units(self) -> list[Unit]:
        """Of each column."""
        return [self.symbol.unit] * self.shape[1]

    def read(self, answer: object, setting: Setting) -> tuple[Node, ...]:
        height, width = self.shape
        rows = answer if isinstance(answer, list) else []
        if [isinstance(row, list) and len(row) for row in rows] != [width] * height:
            message = t("Write a list of cells for each row. Rows: {rows}, columns: {columns}.")
            raise GraderError(message.format(rows=height, columns=width))
        cells = (pair for row in rows for pair in zip(row, self.units, strict=True))
        return tuple(self.scope.formula(cell, unit) for cell, unit in cells)

    def components(self) -> tuple[tuple[str, Unit], ...]:
        rows = range(1, self.shape[0] + 1)
        return tuple((f"({r},{c})", unit) for r in rows for c, unit in enumerate(self.units, 1))

    def parts(self, setting: Setting) -> Parts:
        own = {"details": Tabulation(self.shape), "placeholder": t("row by row: a | b ; c | d")}
        return super().parts(setting) | own


class MatrixLoader(_RowsLoader[CellsFields]):
    """An inertia matrix, a change of basis."""

    fields = CellsFields
    kind = replace(
        FormulaLoader.kind,
        name="matrix",
        marking="matrix",
        keyboard=SIGNS,
        widget=Widget.GRID,
        grid=_grid,
        box_height=30,
        wrong_parts="wrong_cells",
    )

    @staticmethod
    def recognises(spec: CellsFields) -> bool:
        rows = spec.answer
        return isinstance(rows, list) and bool(rows) and all(isinstance(r, list) for r in rows)


class NumericalMatrixLoader(MatrixLoader):
    """A bare number is in the question's unit, which it states."""

    kind = numerical(MatrixLoader.kind, "numerical_matrix")

    def notes(self, parts: Parts) -> Iterator[Text]:
        unit = self.symbol.unit
        yield t("In ${unit}$.", unit=in_each(unit.tex)) if unit.terms else t("In numbers.")


class TableLoader(_RowsLoader[TableFields]):
    """Each column has its own unit."""

    fields = TableFields
    required = ("answer", "rows", "columns")
    kind = replace(MatrixLoader.kind, name="table", stands_alone=True, box_height=40)

    @staticmethod
    def recognises(spec: TableFields) -> bool:
        return bool(spec.rows or spec.columns)

    @cached_property
    def shape(self) -> tuple[int, int]:
        return _within_limit(len(self.spec.rows or ()), len(self.spec.columns or ()))

    @cached_property
    def units(self) -> list[Unit]:
        with self.scope.at(*self.path, "columns"):
            columns = self.spec.columns or ()
            return [read_unit(c.unit) if c.unit else self.symbol.unit for c in columns]

    def parts(self, setting: Setting) -> Parts:
        rows = tuple(map(to_text, self.spec.rows or ()))
        columns = tuple(
            self._heading(to_text(column.label), unit)
            for column, unit in zip(self.spec.columns or (), self.units, strict=True)
        )
        if any("{{" in text[lang] for text in (*rows, *columns) for lang in LANGS):
            raise GraderError(t("A heading is the same for every student: remove its values."))
        return super().parts(setting) | {"details": Tabulation(self.shape, rows, columns)}

    def _heading(self, label: Text, unit: Unit) -> Text:
        if self.kind.literal or not unit.terms:
            return label
        return Text(*(f"{label[lang]} $({unit.tex(lang)})$" for lang in LANGS))

    def notes(self, parts: Parts) -> Iterator[Text]:
        table, comma = parts["details"], Text(", ", ", ")
        rows, columns = comma.join(table.rows), comma.join(table.columns)
        yield t("Rows: {rows}. Columns: {columns}.", rows=rows, columns=columns)
        yield from super().notes(parts)


class NumericalTableLoader(TableLoader):
    """A bare number is in the unit of its column's heading."""

    kind = numerical(TableLoader.kind, "numerical_matrix")
