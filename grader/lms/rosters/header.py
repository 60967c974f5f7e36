"""Finding the headings of a table, and the columns that describe a student."""

import re
from dataclasses import replace

from grader.lms.names import is_first_name
from grader.lms.rosters.headings import (
    APOGEE_STUDENTS,
    IDENTIFIERS,
    NAMES,
    Field,
    field_of,
    is_rare,
)
from grader.tables.cells import Cell, Row
from grader.tables.spreadsheet import Headings

_TITLE_ROWS = (30, 200)  # the headings are looked for near the top, then further down

Columns = dict[Field, list[int]]  # those of each field, the preferred one first


def columns_of(header: Row) -> Columns:
    """The columns of each field. A rare heading gives no id if the usual ones identify students."""
    known = [(cell, field) for cell in header.filled if (field := field_of(cell.text))]
    usual = {field for cell, field in known if not is_rare(cell.text)}
    named = usual >= {Field.FIRST_NAME, Field.LAST_NAME} or usual & {*NAMES[:2]}
    identified = named and usual & {*IDENTIFIERS} - {Field.RANK}
    columns: Columns = {}
    for cell, field in sorted(known, key=lambda each: is_rare(each[0].text)):
        if not (identified and is_rare(cell.text) and field in IDENTIFIERS[:-1]):
            columns.setdefault(field, []).append(cell.column)
    return columns


def preamble_length(rows: list[Row]) -> int:
    """The number of rows that Apogée writes above the headings; 0 in any other table."""
    marked = (i for i, row in enumerate(rows[:-1], 1) if APOGEE_STUDENTS.match(row.text))
    return next(marked, 0)


def find_header(rows: list[Row]) -> tuple[Row, int, int] | None:
    """The headings, and the slice of `rows` that they take: one row or two."""
    index = preamble_length(rows) or _best_row(rows)
    if index is None:
        return None
    for start in (index, index - 1):
        if 0 <= start < len(rows) - 1 and (merged := _merged(rows[start], rows[start + 1])):
            return merged, start, start + 2
    return rows[index], index, index + 1


STUDENT_HEADINGS = Headings(field_of, find_header, APOGEE_STUDENTS)


def _best_row(rows: list[Row]) -> int | None:
    """The row with most known headings, one of which must identify a student."""
    for depth in _TITLE_ROWS:
        counts = {i: _known(rows, i) for i in range(min(depth, len(rows)))}
        best = max(counts, key=counts.__getitem__, default=0)
        if counts.get(best, 0) > (depth != _TITLE_ROWS[0]):
            return best
    return None


def _known(rows: list[Row], index: int) -> int:
    columns = columns_of(row := rows[index])
    if not columns.keys() - {Field.GROUP, Field.RANK, Field.ROLE}:
        return 0
    return 0 if len(columns) == 1 and _is_a_name(row, rows[:index], rows) else len(columns)


def _is_a_name(row: Row, above: list[Row], rows: list[Row]) -> bool:
    """Whether the only known heading of a row is part of a name, as in `GIBSON;Mel`."""
    if len(row.filled) < 2:
        return False
    if any(re.search(r"^\d{5}|@", cell.text) for cell in row.filled):
        return True
    if Field.EMAIL in columns_of(row):
        return not any("@" in cell.text for other in rows[:250] for cell in other.filled)
    alike = [other for other in above if len(other.filled) == len(row.filled)]
    return any(is_first_name(cell.text) for other in (row, *alike) for cell in other.filled)


def _merged(upper: Row, lower: Row) -> Row | None:
    """Two rows of headings as one, if each says something about the students' columns."""
    if len(upper.filled) < 2 or lower.number != upper.number + 1:
        return None
    pairs = [(upper[i], lower[i]) for i in range(max(len(upper.cells), len(lower.cells)))]
    merged = Row(lower.number, tuple(_heading(*pair) for pair in pairs))
    continued = [merged[cell.column] for cell in lower.filled if field_of(upper[cell.column].text)]
    adds = any(field_of(merged[cell.column].text) for cell in lower.filled)
    if not adds or not all(field_of(cell.text) for cell in continued):
        return None
    return merged if columns_of(merged).keys() - columns_of(lower).keys() else None


def _heading(upper: Cell, lower: Cell) -> Cell:
    whole = f"{upper.text} {lower.text}".strip()
    return replace(lower, text=whole) if not lower.text or field_of(whole) else lower
