"""A teacher's table of students, from a CSV, XLSX or ODS file, a web page or a plain list."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from grader.files import decode
from grader.language import t
from grader.lms.rosters.header import Columns, columns_of, find_header
from grader.tables.cells import MAX_BYTES, Row, TableError, Warn, at, refusal, too_large
from grader.tables.delimited import read_delimited
from grader.tables.webpage import is_web_page, read_web_page

_OTHER_FORMATS = (b"\xd0\xcf\x11\xe0", b"%PDF", b"\x89PNG", b"\xff\xd8\xff", b"{\\rtf", b"\x1f\x8b")
_HELP_TAB = ("Aide", "Help")  # of our own answer sheets
_MARKUP = re.compile(r'\s*(<\?xml|<!doctype|<html|MIME-Version|(\[\s*)?\{\s*")', re.IGNORECASE)


@dataclass(frozen=True)
class Table:
    """The rows under the header and those above it, without the empty ones.

    A plain list has no header, and a workbook no separator.
    """

    file: str
    header: Row | None
    columns: Columns
    rows: list[Row]
    above: Sequence[Row] = ()
    separator: str = ""


def read_table(data: bytes, file: str, warn: Warn) -> Table:
    """Of a workbook, the first visible tab that has a header, or else that holds anything."""
    if len(data) > MAX_BYTES:
        raise too_large(file)
    if data.startswith(b"PK\x03\x04"):
        return _table(file, _main_tab(data, file, warn))
    if data.startswith(_OTHER_FORMATS):
        raise _other_format(file)
    text = decode(data, file)
    if is_web_page(text):
        return _table(file, read_web_page(text, file))
    if _MARKUP.match(text):
        raise _other_format(file)
    return _table(file, *read_delimited(text, file))


def _other_format(file: str) -> TableError:
    return refusal(
        file,
        None,
        t(
            "this format can't be read (an old .xls, a workbook with a password, XML, a "
            "PDF?). Save it as XLSX, ODS or CSV."
        ),
    )


def _main_tab(data: bytes, file: str, warn: Warn) -> list[Row]:
    from grader.tables.workbooks import read_workbook

    workbook = read_workbook(data, file)
    for hidden in (name for name, rows in workbook.items() if rows is None):
        en = f"the hidden tab {hidden!r} was not read."
        fr = f"l'onglet masqué « {hidden} » n'a pas été lu."
        warn(at(file, None, en=en, fr=fr))
    tabs = {name: rows for name, rows in workbook.items() if rows}
    main = next((name for name, rows in tabs.items() if find_header(rows)), next(iter(tabs), ""))
    for other in (name for name in tabs if name != main and name not in _HELP_TAB):
        en = f"only the tab {main!r} was read, not {other!r}."
        fr = f"seul l'onglet « {main} » a été lu, pas « {other} »."
        warn(at(file, None, en=en, fr=fr))
    return tabs.get(main, [])


def _table(file: str, rows: list[Row], separator: str = "") -> Table:
    if (found := find_header(rows)) is None:
        return Table(file, None, {}, rows, (), separator)
    header, start, end = found
    return Table(file, header, columns_of(header), rows[end:], rows[:start], separator)


def _splits_a_number(row: Row) -> bool:
    """Whether a decimal comma, as in `19,1 N`, may have ended a cell after the first."""
    pairs = pairwise(cell.text for cell in row.cells[1:])
    return any(left[-1:].isdigit() and right[:1].isdigit() for left, right in pairs)


def check_widths(table: Table) -> None:
    """In a CSV file, a row wider than the header has a separator inside an unquoted cell."""
    if table.header is None or not table.separator:
        return
    width = len(table.header.cells)
    even = len({len(row.cells) for row in table.rows}) == 1 and len(table.rows) > 1
    problems = [
        at(
            table.file,
            row,
            t(
                "{count} cells under {width} headings. Put quotation marks round a cell "
                'that holds the separator: "19,1 N".',
                count=len(row.cells),
                width=width,
            ),
        )
        for row in table.rows
        if len(row.cells) > width
        and (row.filled[-1].column >= width or not even or _splits_a_number(row))
    ]
    if problems:
        raise TableError(problems)
