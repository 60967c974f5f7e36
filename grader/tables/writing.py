"""Writing tables in which nothing that a user typed can become a formula."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from openpyxl import Workbook
    from openpyxl.worksheet.worksheet import Worksheet

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_INK = "1F3A5F"


def printable(text: str) -> str:
    """The text without the characters that XML forbids."""
    return re.sub("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]", "", text)


def inert(text: str) -> str:
    """Text for a CSV cell: an apostrophe keeps a spreadsheet from running it."""
    text = printable(text)
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text


def inert_identifier(text: str) -> str:
    """The same, but an identifier such as `-12` or `+ali@ens.fr`, which runs nothing, is exact."""
    return text if re.fullmatch(r"[-+@]?[\w.]+(@[\w.-]+)?", text) else inert(text)


def decimal(value: float, mark: str = ".") -> str:
    """A number to the hundredth, without trailing zeros."""
    return f"{value:.2f}".rstrip("0").rstrip(".").replace(".", mark)


def csv_bytes(rows: Iterable[Sequence[str]], separator: str = ",", *, bom: bool = True) -> bytes:
    """A CSV file in UTF-8. Excel needs the `bom` to recognise it."""
    out = io.StringIO()
    csv.writer(out, delimiter=separator).writerows(rows)
    return out.getvalue().encode("utf-8-sig" if bom else "utf-8")


def new_workbook() -> "Workbook":
    """A workbook without any tab."""
    from openpyxl import Workbook  # slow to import

    workbook = Workbook()
    workbook.remove(workbook.worksheets[0])
    return workbook


def add_tab(
    workbook: "Workbook",
    title: str,
    rows: Iterable[Sequence[str | float | None]],
    widths: Sequence[float],
) -> "Worksheet":
    """A tab whose first row is a header. Texts, even empty ones, get the text format."""
    from openpyxl.styles import Alignment, Font, PatternFill
    from openpyxl.utils import get_column_letter

    tab: Worksheet = workbook.create_sheet(title)
    for number, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            cell = tab.cell(number, column, printable(value) if isinstance(value, str) else value)
            if isinstance(value, str):
                cell.data_type = "s" if value else "n"
                cell.number_format = "@"
    for column, width in enumerate(widths, 1):
        heading = tab.cell(1, column)
        heading.font = Font(bold=True, color="FFFFFF")
        heading.fill = PatternFill("solid", fgColor=_INK)
        heading.alignment = Alignment(wrap_text=True, vertical="center")
        tab.column_dimensions[get_column_letter(column)].width = width
    tab.row_dimensions[1].height = 34
    tab.freeze_panes = "A2"
    return tab


def xlsx_bytes(workbook: "Workbook") -> bytes:
    """The workbook as an XLSX file."""
    out = io.BytesIO()
    workbook.save(out)
    return out.getvalue()
