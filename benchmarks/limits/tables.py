"""The limits on a teacher's other inputs: rosters and spreadsheets, TD files, logos and exports."""

import io
import zipfile
from collections.abc import Callable, Iterable
from pathlib import Path
from tempfile import TemporaryDirectory

from openpyxl import Workbook

from benchmarks.limits.exercises import png
from benchmarks.limits.limit import Limit
from grader.bank.catalog import Bank
from grader.course.td import td_of
from grader.course.tdfile import load_td
from grader.exports.question_banks import export_questions
from grader.lms.rosters.roster import read_roster
from grader.sheets.pictures import read_logo

_SHEET = "xl/worksheets/sheet1.xml"
_ODS_TYPE = "application/vnd.oasis.opendocument.spreadsheet"


def csv_of(rows: int, columns: int = 1, name: str = "Zoé") -> bytes:
    heading = "id;prénom;nom" + "".join(f";c{n}" for n in range(3, columns))
    lines = (f"s{n};{name};Abel" + ";x" * (columns - 3) for n in range(rows))
    return "\n".join([heading, *lines]).encode()


def _zip(members: dict[str, Iterable[bytes]]) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, pieces in members.items():
            with archive.open(name, "w") as member:
                member.writelines(pieces)
    return packed.getvalue()


def _xlsx(rows: int, columns: int = 3) -> bytes:
    empty = io.BytesIO()
    Workbook().save(empty)
    with zipfile.ZipFile(empty) as archive:
        members = {name: [archive.read(name)] for name in archive.namelist()}
    start = b'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">'
    row = b"<row>" + b"<c><v>1</v></c>" * columns + b"</row>"
    sheet = [start, b"<sheetData>", *[row] * rows, b"</sheetData></worksheet>"]
    return _zip({**members, _SHEET: sheet})


def _ods(rows: int, columns: int = 3) -> bytes:
    """One row and one cell, each repeated."""
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    content = (
        f"<office:document-content {spaces}><office:body><office:spreadsheet><table:table>"
        f'<table:table-row table:number-rows-repeated="{rows}">'
        f'<table:table-cell table:number-columns-repeated="{columns}"><text:p>x</text:p>'
        "</table:table-cell></table:table-row>"
        "</table:table></office:spreadsheet></office:body></office:document-content>"
    )
    return _zip({"mimetype": [_ODS_TYPE.encode()], "content.xml": [content.encode()]})


def _roster(name: str) -> Callable[[bytes], object]:
    return lambda data: read_roster(data, name)


def as_file(name: str, read: Callable[[Path], object]) -> Callable[[bytes], object]:
    def feed(data: bytes) -> None:
        with TemporaryDirectory() as folder:
            (Path(folder) / name).write_bytes(data)
            read(Path(folder) / name)

    return feed


_CSV, _XLSX, _ODS = (_roster(f"class.{suffix}") for suffix in ("csv", "xlsx", "ods"))
_LARGE = "too large"

LIMITS = [
    Limit("a table's bytes", 20_000_000, "20 MB", _CSV, lambda n: b"x" * n, 10),
    Limit("a CSV's rows", 20_000, _LARGE, _CSV, csv_of, 40),
    Limit("a CSV's columns", 1000, _LARGE, _CSV, lambda n: csv_of(1, n), 1000),
    Limit("a plain list's lines", 20_000, _LARGE, _roster("list"), lambda n: b"A B\n" * n, 200),
    Limit("an XLSX's rows", 20_000, _LARGE, _XLSX, _xlsx, 200),
    Limit("an XLSX's columns", 1000, _LARGE, _XLSX, lambda n: _xlsx(1, n), 3000),
    Limit("an ODS's rows", 20_000, _LARGE, _ODS, _ods, 10**6),
    Limit("an ODS's columns", 1000, _LARGE, _ODS, lambda n: _ods(1, n), 10**6),
    Limit("a student's name", 200, "200", _CSV, lambda n: csv_of(1, name="x" * n), 50_000),
    Limit(
        "a TD file's entries",
        50,
        "50",
        as_file("td.yaml", lambda path: load_td(path, Bank())),
        lambda n: b"version: 1\ntitle: TD\nexercises:\n" + b"- wedge\n" * n,
        500,
    ),
    Limit(
        "a logo",
        2_000_000,
        "2 MB|2000 kB",
        as_file("logo.png", read_logo),
        lambda n: png(1).ljust(n),
    ),
    Limit(
        "an export's variants",
        500,
        "500",
        lambda n: export_questions("moodle", td_of([Bank().get("wedge")]), n),
        lambda n: n,
        10**6,
    ),
]

# These take seconds to reach.
SLOW = [
    Limit("a CSV's cells", 1_000_000, _LARGE, _CSV, lambda n: csv_of(n // 500, 500), 9),
    Limit("an XLSX's cells", 1_000_000, _LARGE, _XLSX, lambda n: _xlsx(n // 500 + 1, 500), 1),
    Limit("an ODS's cells", 1_000_000, _LARGE, _ODS, lambda n: _ods(n // 500 + 1, 500), 9),
]
