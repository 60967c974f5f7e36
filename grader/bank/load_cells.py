"""The rows and cells of a data table, whether a parameter draws from it or a key reads it."""

import re
from typing import Any

from grader.bank.parameters import (
    PRINTED_DIGITS,
    Parameter,
)
from grader.bank.scope import Scope, quantity_in
from grader.bank.spec import TableSpec
from grader.errors import FileError, GraderError, did_you_mean
from grader.language import Text, t
from grader.notation.quantities import read_quantity
from grader.notation.units import ONE, Unit
from grader.resources import EXERCISE_BANK
from grader.yamlfile import Document, Path, read_yaml, truth

LIKE_A_NUMBER = re.compile(r"\s*[-+−]?[.,]?\d")


def magnitude_in(text: str, parameter: Parameter) -> float:
    """A written value, in the parameter's unit and to the digits that are printed."""
    quantity = quantity_in(text, parameter.unit)
    magnitude = parameter.magnitude(parameter.si(quantity.magnitude, quantity.unit))
    return float(f"{magnitude:.{PRINTED_DIGITS}g}")


def table_rows(table: object, scope: Scope, path: Path) -> tuple[Document, Path, dict[str, Any]]:
    """The rows, and where they are written."""
    if isinstance(table, dict):
        return scope.document, (*path, "table"), table
    file = f"tables/{table}.yaml"
    if (data := scope.folder.read(file)) is None:
        bundled = sorted(p.stem for p in (EXERCISE_BANK / "tables").glob("*.yaml"))
        message = t("There is no file {file}.{hint}")
        raise GraderError(message.format(file=file, hint=did_you_mean(str(table), bundled)))
    document = read_yaml(data, scope.folder.shown(file))
    return document, ("rows",), document.validate(TableSpec).rows


def table_columns(rows: dict[str, Any], document: Document, place: Path) -> list[str]:
    """The names of the columns, which every row must have."""
    if not rows:
        raise FileError([document.problem(place, t("The table is empty: add a row."))])
    columns = list(dict.fromkeys(c for row in rows.values() if isinstance(row, dict) for c in row))
    lacking = t("Give the row {row!r} a value for {column!r}.")
    problems = [
        document.problem((*place, row), lacking.format(row=row, column=column))
        for row, cells in rows.items()
        for column in columns or ["name"]
        if not isinstance(cells, dict) or cells.get(column) is None
    ]
    if problems:
        raise FileError(problems)
    return columns


class TableColumn:
    """The cells of one column, as they are written."""

    def __init__(self, document: Document, place: Path, name: str, rows: dict[str, Any]) -> None:
        self.name = name
        self.document = document
        self.cells = {(*place, row, name): cells[name] for row, cells in rows.items()}

    def is_numeric(self) -> bool:
        """Whether it holds quantities, or true and false."""
        plain = [cell for cell in self.cells.values() if isinstance(cell, str)]
        numeric = (LIKE_A_NUMBER.match(cell) or truth(cell) is not None for cell in plain)
        return self.name != "name" and any(numeric)

    def numbers(self) -> tuple[Unit, tuple[float, ...]]:
        """The unit of its first cell, and every magnitude in that unit."""
        unit, magnitudes = None, []
        for path, cell in self.cells.items():
            flag = truth(str(cell))
            text = str(cell) if flag is None else str(int(flag))
            try:
                unit = unit or read_quantity(text).unit
                magnitudes.append(magnitude_in(text, Parameter(unit=unit)))
            except GraderError as error:
                message = t(
                    "{message} For a text that starts with a digit, write {{fr: ..., en: ...}}.",
                    message=error.message,
                )
                raise FileError([self.document.problem(path, message)]) from None
        return unit or ONE, tuple(magnitudes)

    def texts(self) -> tuple[Text, ...]:
        """Each cell in both languages."""
        texts = []
        for path, cell in self.cells.items():
            both = {"fr": cell, "en": cell} if isinstance(cell, str) else cell
            paired = isinstance(both, dict) and both.keys() == {"fr", "en"}
            if not (paired and all(isinstance(text, str) for text in both.values())):
                advice = t("Write a quantity, a text, or {fr: ..., en: ...}.")
                raise FileError([self.document.problem(path, advice)])
            texts.append(Text(both["fr"].strip(), both["en"].strip()))
        return tuple(texts)
