"""A teacher's table of students, from a CSV, XLSX or ODS file or a plain list."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

from grader.files import decode
from grader.lms.cells import MAX_BYTES, Row, TableError, Warn, at, refusal, too_large
from grader.lms.delimited import read_delimited
from grader.lms.headings import Field, field_of

_MAX_TITLE_ROWS = 30
_OTHER_FORMATS = (b"\xd0\xcf\x11\xe0", b"%PDF", b"\x89PNG", b"\xff\xd8\xff", b"{\\rtf", b"\x1f\x8b")


@dataclass(frozen=True)
class Table:
    """The rows under the header, without the empty ones. A plain list has no header."""

    file: str
    header: Row | None
    columns: Mapping[Field, int]
    rows: list[Row]


def read_table(data: bytes, file: str, warn: Warn) -> Table:
    """The first tab that has a header, or else the first that holds anything."""
    if len(data) > MAX_BYTES:
        raise too_large(file)
    if data.startswith(_OTHER_FORMATS):
        raise refusal(
            file,
            en="this format can't be read (an old .xls, a workbook with a password, a PDF?). "
            "Save it as XLSX, ODS or CSV.",
            fr="ce format n'est pas lu (ancien .xls, classeur protégé par mot de passe, PDF ?). "
            "Enregistrez-le en XLSX, ODS ou CSV.",
        )
    if not data.startswith(b"PK\x03\x04"):
        table = _table(file, read_delimited(decode(data, file), file), warn)
        _check_widths(table)
        return table

    from grader.lms.workbooks import read_workbook  # openpyxl is slow to import

    tabs = {name: rows for name, rows in read_workbook(data, file).items() if rows}
    names = [name for name, rows in tabs.items() if _header_index(rows) is not None] or list(tabs)
    for other in names[1:]:
        en = f"only the tab {names[0]!r} was read, not {other!r}."
        fr = f"seul l'onglet « {names[0]} » a été lu, pas « {other} »."
        warn(at(file, None, en=en, fr=fr))
    return _table(file, tabs[names[0]] if names else [], warn)


def _table(file: str, rows: list[Row], warn: Warn) -> Table:
    index = _header_index(rows)
    if index is None:
        return Table(file, None, {}, rows)
    for row in rows[:index]:
        en, fr = f"skipped as a title: {row.text!r}.", f"ignorée, c'est un titre : « {row.text} »."
        warn(at(file, row, en=en, fr=fr))
    header = rows[index]
    body = [row for row in rows[index + 1 :] if _texts(row) != _texts(header)]
    return Table(file, header, _columns(header), body)


def _texts(row: Row) -> list[str]:
    return [cell.text for cell in row.filled]


def _columns(header: Row) -> dict[Field, int]:
    found = {field_of(cell.text): cell.column for cell in reversed(header.filled)}
    return {field: column for field, column in found.items() if field}


def _header_index(rows: list[Row]) -> int | None:
    """The row with most known headings, one of which must identify a student."""
    fields = [_columns(row).keys() for row in rows[:_MAX_TITLE_ROWS]]
    candidates = [i for i, found in enumerate(fields) if found - {Field.GROUP, Field.RANK}]
    return max(candidates, key=lambda i: len(fields[i]), default=None)


def _splits_a_number(row: Row) -> bool:
    """Whether a decimal comma, as in `19,1 N`, may have ended a cell after the first."""
    pairs = pairwise(cell.text for cell in row.cells[1:])
    return any(left[-1:].isdigit() and right[:1].isdigit() for left, right in pairs)


def _check_widths(table: Table) -> None:
    """In a CSV file, a row wider than the header has a separator inside an unquoted cell."""
    if table.header is None:
        return
    width = len(table.header.cells)
    even = len({len(row.cells) for row in table.rows}) == 1 and len(table.rows) > 1
    problems = [
        at(
            table.file,
            row,
            en=f"{len(row.cells)} cells under {width} headings. Put quotation marks round a "
            'cell that holds the separator: "19,1 N".',
            fr=f"{len(row.cells)} cellules pour {width} en-têtes. Mettez entre guillemets une "
            'cellule qui contient le séparateur : "19,1 N".',
        )
        for row in table.rows
        if len(row.cells) > width
        and (row.filled[-1].column >= width or not even or _splits_a_number(row))
    ]
    if problems:
        raise TableError(problems)
