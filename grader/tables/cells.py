"""The cells of a teacher's table, and messages that point at them."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from enum import Enum, auto

from grader.errors import GraderError
from grader.language import Text, t, tn, verbatim

MAX_BYTES = 20_000_000
MAX_ROWS = 20_000
MAX_COLUMNS = 1_000
MAX_CELLS = 1_000_000
_MAX_LISTED = 40

Warn = Callable[[Text], None]


class CellType(Enum):
    """What a spreadsheet made of what was typed."""

    TEXT = auto()
    NUMBER = auto()
    DATE = auto()
    ERROR = auto()


@dataclass(frozen=True, slots=True)
class Cell:
    """`text` is what the cell holds; for a formula, its result, or the formula if it has none."""

    row: int
    column: int  # from 0
    text: str = ""
    kind: CellType = CellType.TEXT
    formula: str = ""

    @property
    def letter(self) -> str:
        letters, rest = "", self.column + 1
        while rest:
            rest, digit = divmod(rest - 1, 26)
            letters = chr(ord("A") + digit) + letters
        return letters


@dataclass(frozen=True, slots=True)
class Row:
    """A row, numbered as in its file. A column past its end gives an empty cell."""

    number: int
    cells: tuple[Cell, ...]
    filled: list[Cell] = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "filled", [cell for cell in self.cells if cell.text])

    def __getitem__(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else Cell(self.number, column)

    @property
    def text(self) -> str:
        return " | ".join(cell.text for cell in self.filled[:40])[:80]


def unescaped(text: str) -> str:
    """Excel stores a carriage return as `_x000D_`, and other programs pass that on."""
    text = re.sub(r"_x(00(?:0[9AD]|20|5F|A0))_", lambda code: chr(int(code[1], 16)), text)
    return re.sub(r"\r\n?", "\n", text).strip()


class TableError(GraderError):
    """Everything that is wrong with a table, at once."""

    def __init__(self, problems: Iterable[Text]) -> None:
        found = list(dict.fromkeys(problems))
        if (more := len(found) - _MAX_LISTED) > 0:
            found[_MAX_LISTED:] = [tn("… and {count} more.", "… and {count} more.", more)]
        super().__init__(verbatim("\n").join(found))


def at(file: str, place: Cell | Row | None, message: Text) -> Text:
    """A message that starts with its file, row and column."""
    where = {"file": file, "message": message}
    if isinstance(place, Cell):
        cell = {"row": place.row, "column": place.letter}
        return t("{file}, row {row}, column {column}: {message}", **where, **cell)
    if place is not None:
        return t("{file}, row {row}: {message}", row=place.number, **where)
    return t("{file}: {message}", **where)


def refusal(file: str, place: Cell | Row | None, message: Text) -> TableError:
    """The error for a table that has one thing wrong."""
    return TableError([at(file, place, message)])


def filled_rows(file: str, rows: Iterable[Row]) -> list[Row]:
    """The rows that hold something, within the limits of size."""
    kept, cells = [], 0
    for row in rows:
        if not row.filled:
            continue
        kept.append(row)
        cells += len(row.cells)
        if len(kept) > MAX_ROWS or len(row.cells) > MAX_COLUMNS or cells > MAX_CELLS:
            raise too_large(file)
    return kept


def too_large(file: str) -> TableError:
    """The error for a table past the limits of size."""
    limits = t(
        "the table is too large. The limits are {megabytes} MB, {rows} rows, "
        "{columns} columns and {cells} cells."
    ).format(megabytes=MAX_BYTES // 10**6, rows=MAX_ROWS, columns=MAX_COLUMNS, cells=MAX_CELLS)
    return refusal(file, None, limits)
