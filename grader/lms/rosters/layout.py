"""The columns of a list with no header, told from what they hold."""

import re
from collections.abc import Callable, Sequence

from grader.lms.names import (
    CIVILITY,
    fold,
    is_first_name,
    is_particle,
    is_whole_name,
    shows_last_name,
)
from grader.lms.rosters import labels
from grader.lms.rosters.headings import NAMES, Columns, Field
from grader.lms.rosters.records import EMAIL
from grader.tables.cells import CellType, Row

_SERIAL = re.compile(r"\d{3}")  # a student number, unlike a group (GM1) or a row number
_SEX = re.compile(r"[mfhg]|masculin|feminin|homme|femme|(fe)?male|fille|garcon")


def _has_digit(text: str) -> bool:
    return bool(re.fullmatch(r"#?\w[\w.+,/-]*", text) and re.search(r"\d", text))


class ColumnContents:
    """What most cells of each column hold. A date is given as an empty text."""

    def __init__(self, rows: Sequence[Row]) -> None:
        self.texts: dict[int, list[str]] = {}
        for cell in (cell for row in rows for cell in row.filled):
            text = "" if cell.kind is CellType.DATE else cell.text
            self.texts.setdefault(cell.column, []).append(text)
        self.fullest = max(map(len, self.texts.values()), default=0)
        self.kinds = {column: self._kind(column) for column in sorted(self.texts)}
        self.word_columns = [column for column, kind in self.kinds.items() if kind is Field.NAME]

    def _mostly(self, column: int, test: Callable[[str], object]) -> bool:
        return 2 * sum(bool(test(text)) for text in self.texts[column]) > len(self.texts[column])

    def is_common(self, column: int) -> bool:
        """Whether the column is filled in most rows."""
        return 2 * len(self.texts[column]) > self.fullest

    def _varies(self, column: int) -> bool:
        return 2 * len(set(self.texts[column])) > len(self.texts[column])

    def _kind(self, column: int) -> Field | None:
        if self._mostly(column, EMAIL.fullmatch):
            return Field.EMAIL
        if self._mostly(
            column, lambda t: not t or CIVILITY.fullmatch(t) or _SEX.fullmatch(fold(t))
        ):
            return None
        if self._mostly(column, labels.group_named) and not self._mostly(column, _SERIAL.search):
            return Field.GROUP
        if not self._mostly(column, lambda text: _has_digit(text.rstrip(")"))):
            return None if self._mostly(column, lambda text: len(text) == 1) else Field.NAME
        if self._mostly(column, _SERIAL.search) and self._varies(column):
            return Field.ID
        return Field.GROUP if self._mostly(column, re.compile(r"[^\W\d]").search) else None

    def columns(self) -> tuple[Columns, bool]:
        """The columns, and whether capitals show that the first name comes first."""
        columns = {kind: [column] for column, kind in reversed(self.kinds.items()) if kind}
        names = [column for column in self.word_columns if self._varies(column)]
        names = names if len(names) > 1 else self.word_columns
        if len(names) < 2 or self._has_whole_names(*names[:2]):
            return columns | ({Field.NAME: names[:1]} if names else {}), False
        last, first = names[:2]
        if swapped := self._mostly(first, str.isupper) and not self._mostly(last, str.isupper):
            last, first = first, last
        del columns[Field.NAME]
        return columns | {Field.LAST_NAME: [last], Field.FIRST_NAME: [first]}, swapped

    def _has_whole_names(self, column: int, following: int) -> bool:
        if self._mostly(following, is_first_name) or not self._mostly(column, lambda t: " " in t):
            return False
        between = (other for other in self.texts if column < other < following)
        if any(self._mostly(other, lambda t: len(t) == 1 and t.isalpha()) for other in between):
            return True  # a sex or a group comes after the name
        return self._mostly(column, lambda text: "," in text or is_whole_name(text))

    def has_two_lists(self) -> bool:
        """Whether four columns of names look like two lists side by side."""
        names = self.word_columns[:4]
        if len(names) < 4 or not all(map(self._varies, names)):
            return False
        given = [self._mostly(column, is_first_name) for column in names]
        return given[:2] == given[2:] and sum(given) == 2

    def fits(self, row: Row, columns: Columns) -> bool:
        """Whether each cell holds what its column does, and the names are where they should be."""
        names = [row[columns[field][0]].text for field in NAMES if field in columns]
        if len(row.filled) < 2 or not names or not all(names) or self._is_cut(row, names):
            return False
        if not all(map(_is_bare_name, names)):
            return False
        return all(self._holds(cell.column, cell.text, cell.kind) for cell in row.filled)

    def _is_cut(self, row: Row, names: list[str]) -> bool:
        """Whether tabs stand for spaces, as in `LE`, `GUERN`, `Noé`, or spaces for tabs."""
        words = [row[column].text for column in self.word_columns if row[column].text]
        mixed = " ".join(filter(shows_last_name, names))
        if len(names) == 2 and any(map(is_first_name, mixed.split())):
            return True
        given = [is_first_name(word) for word in words[:3]]
        return given == [False, False, True] and any(map(is_particle, words[:2]))

    def _holds(self, column: int, text: str, kind: CellType) -> bool:
        usual = self.kinds.get(column)
        if EMAIL.fullmatch(text):
            return usual is Field.EMAIL and not text.startswith("<")
        if usual is Field.NAME:
            return self.is_common(column) and not re.search(r"\d{3}|^\d+$", text)
        if usual is Field.ID:
            return kind is not CellType.TEXT or _has_digit(text) or len(text) < 2
        return usual is Field.EMAIL or not (is_first_name(text) or is_whole_name(text))


def _is_bare_name(text: str) -> bool:
    """Without a civility, a number or the punctuation of a line."""
    if re.search(r"(?i)[\d@]|\bgroupe? ", text):
        return False
    return text[0].isalpha() and text[-1] not in ",;:-" and not _is_titled(text)


def _is_titled(name: str) -> bool:
    return len(word := name.split()[0]) > 1 and CIVILITY.fullmatch(word) is not None
