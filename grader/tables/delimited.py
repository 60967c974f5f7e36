"""Reading CSV files and plain lists, whatever their separator."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import islice

from grader.language import t
from grader.tables.cells import (
    MAX_COLUMNS,
    Cell,
    CellType,
    Row,
    filled_rows,
    refusal,
    too_large,
    unescaped,
)

_SEPARATORS = "\t;,|"
_SAMPLE_ROWS = 60
_MONTH = (
    "(jan(v|vier|uary)?|f[eé](b|v|vr|vrier|bruary)|mar(s|ch)?|a[pv]r(il)?|ma[iy]|juin|june?"
    "|jul|july|juil(l|let)?|ao[uû]t?|aug(ust)?|sept?|oct|nov|d[eé]c)\\.?"
)
DATE = re.compile(
    r"(\d\d?([-/.])\d\d?\2(\d\d|\d{4})|\d{4}([-/])\d\d?\4\d\d?)([ T]\d\d?:\d\d.*)?"
    rf"|\d\d?[-/ ]{_MONTH}([-/ ]\d+)?|{_MONTH}[-/ ]\d+|0\d/\d\d|\d\d/0\d"
    r"|\d+:\d\d(:\d\d)?( [AP]M)?",
    re.IGNORECASE,
)
_ERROR = re.compile(r"#[A-Z/0]+[!?]|#N/A|#{3,}|Err ?:\d+")
_RECIPIENTS = re.compile(r'\s*("[^"\n]*"|[^"<>;\t\n]*) *<[^<>@\s]+@[^<>@\s]+>')


def read_delimited(
    text: str, file: str, is_heading: Callable[[str], object], preamble_end: re.Pattern[str]
) -> tuple[list[Row], str]:
    """The rows and their separator. The recipients of an email have none: each line is a cell."""
    if _RECIPIENTS.match(text[:500]):
        lines = enumerate(io.StringIO(text), 1)
        return filled_rows(file, (Row(n, (Cell(n, 0, line.strip()),)) for n, line in lines)), ""
    if declared := re.match(r'"?sep=(.)"?[^\w\r\n]*(\r\n?|\n)', text, re.IGNORECASE):
        separator, text = declared[1], text[declared.end() :]
    else:
        marker = preamble_end.search(text)
        body = text[marker.end() :].partition("\n")[2] if marker else text
        separator = _separator(body, is_heading)
    return filled_rows(file, _rows(text, separator, file)), separator


def _records(text: str, separator: str, *, strict: bool) -> Iterator[list[str]]:
    lines = io.StringIO(text, newline=None)
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)


def _separator(text: str, is_heading: Callable[[str], object]) -> str:
    """The one that reveals most known headings; failing that, the one that gives even rows."""
    samples = {s: _sample(text, s) for s in _SEPARATORS + ":"}
    headings = {
        s: max((sum(bool(is_heading(cell)) for cell in row) for row in rows), default=0)
        for s, rows in samples.items()
    }
    if headings[":"] < 2:  # Moodle offers the colon, but so does many a title
        del headings[":"]
    if any(headings.values()):
        return max(headings, key=headings.__getitem__)

    def even_rows(separator: str) -> int:
        widths = Counter(len(row) for row in samples[separator] if len(row) > 1)
        count = max(widths.values(), default=0)
        return count if 2 * count >= sum(map(any, samples[separator])) else 0

    return max(_SEPARATORS, key=even_rows)


def _sample(text: str, separator: str) -> list[list[str]]:
    records = islice(_records(text[:100_000], separator, strict=False), _SAMPLE_ROWS)
    return [record[:MAX_COLUMNS] for record in records]


def _rows(text: str, separator: str, file: str) -> Iterator[Row]:
    number = 0
    padding = re.escape(separator)
    text = re.sub(f'(?<=[^"{padding}\\s]") +(?={padding}|\r|$)', "", text, flags=re.MULTILINE)
    try:
        for number, record in enumerate(_records(text, separator, strict=True), 1):
            if len(record) > MAX_COLUMNS:
                raise too_large(file)
            if any(record):
                yield Row(number, tuple(typed_cell(number, *item) for item in enumerate(record)))
    except csv.Error:
        raise refusal(
            file,
            Row(number + 1, ()),
            t('a quotation mark (") is not closed where its cell ends, or a cell is too long.'),
        ) from None


def typed_cell(row: int, column: int, text: str) -> Cell:
    """A cell whose kind is told from its text."""
    text = unescaped(text)
    if quoted := re.fullmatch(r'="([^"]*)"|\'([-=+@].*|\d+)', text, re.DOTALL):
        return Cell(row, column, quoted[quoted.lastindex or 1])  # kept from a spreadsheet's grasp
    if DATE.fullmatch(text):
        return Cell(row, column, text, CellType.DATE)
    if _ERROR.fullmatch(text):
        return Cell(row, column, text, CellType.ERROR)
    return Cell(row, column, text, formula=text if text.startswith("=") else "")
