"""Several lists side by side in one table, such as one for each group."""

import re
from collections.abc import Iterator
from itertools import pairwise

from grader.language import t
from grader.lms.names import fold
from grader.lms.rosters.headings import NAMES, Field, field_of
from grader.lms.rosters.labels import group_named
from grader.tables.cells import MAX_ROWS, Cell, Row, Warn, at, too_large
from grader.tables.spreadsheet import Table

_MAX_LISTS = 50
_NOT_READ = t("the names from this column on are not read. If they are students, move them below.")
_OTHER_PEOPLE = re.compile(r"responsable|parent|pere|mere|tut(eur|or|rice)|maitre|guardian|contact")


def lists_in(table: Table, header: Row, warn: Warn) -> Iterator[tuple[Row, list[Row], str]]:
    """The headings, the rows and the group of each list. Most tables hold one."""
    starts = _starts(header)
    if len(starts) == 1:
        above = [group_named(row.text) for row in table.above[-1:] if len(row.filled) == 1]
        yield header, table.rows, "".join(above)
        return
    spans = list(pairwise([*starts, len(header.cells)]))
    title = table.above[-1] if table.above else Row(0, ())
    others = _OTHER_PEOPLE.search(fold(title.text))
    if others or len(spans) > _MAX_LISTS or not _are_alike(header, spans):
        warn(at(table.file, header[starts[1]], _NOT_READ))
        spans = spans[:1]
    if len(spans) * len(table.rows) > MAX_ROWS:
        raise too_large(table.file)
    for span in spans:
        rows = [part for row in table.rows if (part := _part(row, *span)).filled]
        yield _part(header, *span), rows, group_named(_part(title, *span).text)


def _starts(header: Row) -> list[int]:
    """A list starts where a heading comes again, if that of the names does too."""
    known = [cell for cell in header.filled if field_of(cell.text)]
    texts = [fold(cell.text) for cell in known]
    names = [text for text in texts if field_of(text) in {*NAMES} - {Field.FIRST_NAME}]
    if len(set(names)) == len(names):
        return [0]
    first = next(text for text in texts if texts.count(text) > 1)
    return [0, *[cell.column for cell in known if fold(cell.text) == first][1:]]


def _are_alike(header: Row, spans: list[tuple[int, int]]) -> bool:
    fields = [{field_of(cell.text) for cell in _part(header, *span).filled} for span in spans]
    return all(found - {None} == fields[0] - {None} for found in fields)


def _part(row: Row, start: int, end: int) -> Row:
    """The row with only these columns filled."""
    blanks = (Cell(row.number, column) for column in range(start))
    return Row(row.number, (*blanks, *row.cells[start:end]))
