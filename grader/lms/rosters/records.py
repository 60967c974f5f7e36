"""What one row of a table says about one person."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from grader.lms.rosters.headings import IDENTIFIERS, Columns, Field
from grader.tables.cells import Cell, Row

EMAIL = re.compile(r"[^@\s]+@[^@\s]+")
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1f\x7f\u00ad\u200b\u200e\u200f\u202a-\u202e\ufeff]")
_NOTHING = ("-", "–", "—", "N/A", "n/a", "NULL")


@dataclass(frozen=True)
class Record:
    """`cells` has the fields that the table has, even if they are empty in this row."""

    row: Row
    cells: Mapping[Field, Cell]
    group: str = ""  # that of the group row above
    order_is_known: bool = True  # or else no heading says which name comes first
    from_canvas: bool = False  # so that its ID is Canvas's own

    def __getitem__(self, field: Field) -> str:
        return self.texts.get(field, "")

    @cached_property
    def texts(self) -> dict[Field, str]:
        texts = {field: clean(cell.text) for field, cell in self.cells.items()}
        for field in texts.keys() & IDENTIFIERS:  # a program that takes 12 for a number writes 12.0
            texts[field] = re.sub(r"^(\d+)[.,]0$", r"\1", texts[field])
        return texts

    @property
    def is_identified(self) -> bool:
        return any(self[field] for field in IDENTIFIERS)


def record_in(row: Row, columns: Columns) -> Record:
    """Of several columns for a name, such as usage and birth names, the first that is filled."""
    cells = {field: row[places[0]] for field, places in columns.items()}
    for field in cells.keys() & {Field.LAST_NAME, Field.FIRST_NAME}:
        cells[field] = next((row[i] for i in columns[field] if clean(row[i].text)), cells[field])
    return Record(row, cells)


def visible(text: str) -> str:
    """Without control characters or the invisible marks that come with a paste."""
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", text))


def clean(text: str) -> str:
    """One line of visible text, which is empty if it only says that there is nothing."""
    line = " ".join(visible(text).split())
    return "" if line in _NOTHING else line
