"""A teacher's table, from a CSV, XLSX or ODS file, a web page or a plain list."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from grader.files import decode
from grader.language import t
from grader.tables.cells import MAX_BYTES, Row, TableError, Warn, at, refusal, too_large
from grader.tables.delimited import read_delimited
from grader.tables.webpage import is_web_page, read_web_page

_OTHER_FORMATS = (b"\xd0\xcf\x11\xe0", b"%PDF", b"\x89PNG", b"\xff\xd8\xff", b"{\\rtf", b"\x1f\x8b")
_OTHER_FORMAT = t(
    "this format can't be read (an old .xls, a workbook with a password, XML, a "
    "PDF?). Save it as XLSX, ODS or CSV."
)
_TOO_WIDE = t(
    "{count} cells under {width} headings. Put quotation marks round a cell "
    'that holds the separator: "19,1 N".'
)
_HELP_TAB = (t("Help").fr, t("Help").en)  # of our own answer sheets
_MARKUP = re.compile(r'\s*(<\?xml|<!doctype|<html|MIME-Version|(\[\s*)?\{\s*")', re.IGNORECASE)


@dataclass(frozen=True)
class Headings:
    """How to recognise the headings of a kind of table."""

    is_known: Callable[[str], object]
    find: Callable[[list[Row]], tuple[Row, int, int] | None]  # with the slice of rows they take
    preamble_end: re.Pattern[str]  # the lines up to this one say nothing of the separator


@dataclass(frozen=True)
class Table:
    """The rows under the header and those above it, without the empty ones.

    A plain list has no header, and a workbook no separator.
    """

    file: str
    header: Row | None
    rows: list[Row]
    above: Sequence[Row]
    separator: str


def read_table(data: bytes, file: str, headings: Headings, warn: Warn) -> Table:
    """Of a workbook, the first visible tab that has a header, or else that holds anything."""
    if len(data) > MAX_BYTES:
        raise too_large(file)
    separator = ""
    if data.startswith(b"PK\x03\x04"):
        rows = _main_tab(data, file, headings, warn)
    elif data.startswith(_OTHER_FORMATS):
        raise refusal(file, None, _OTHER_FORMAT)
    elif is_web_page(text := decode(data, file)):
        rows = read_web_page(text, file)
    elif _MARKUP.match(text):
        raise refusal(file, None, _OTHER_FORMAT)
    else:
        rows, separator = read_delimited(text, file, headings.is_known, headings.preamble_end)
    header, start, end = headings.find(rows) or (None, 0, 0)
    return Table(file, header, rows[end:], rows[:start], separator)


def _main_tab(data: bytes, file: str, headings: Headings, warn: Warn) -> list[Row]:
    from grader.tables.workbooks import read_workbook

    workbook = read_workbook(data, file)
    for hidden in (name for name, rows in workbook.items() if rows is None):
        warn(at(file, None, t("the hidden tab {tab!r} was not read.", tab=hidden)))
    tabs = {name: rows for name, rows in workbook.items() if rows}
    main = next((name for name in tabs if headings.find(tabs[name])), next(iter(tabs), ""))
    for other in (name for name in tabs if name != main and name not in _HELP_TAB):
        unread = t("only the tab {main!r} was read, not {other!r}.", main=main, other=other)
        warn(at(file, None, unread))
    return tabs.get(main, [])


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
        at(table.file, row, _TOO_WIDE.format(count=len(row.cells), width=width))
        for row in table.rows
        if len(row.cells) > width
        and (row.filled[-1].column >= width or not even or _splits_a_number(row))
    ]
    if problems:
        raise TableError(problems)
