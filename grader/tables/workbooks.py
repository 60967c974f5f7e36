"""Reading Excel (XLSX) and LibreOffice (ODS) workbooks."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

import openpyxl

from grader.errors import GraderError
from grader.language import t
from grader.tables.cells import (
    MAX_CELLS,
    MAX_COLUMNS,
    Cell,
    CellType,
    Row,
    filled_rows,
    refusal,
    too_large,
    unescaped,
)
from grader.tables.number_formats import formatted, from_shown

_MAX_UNPACKED = 60_000_000
_MAX_SCANNED = 3_000_000  # cells and rows, the empty but formatted ones included
_MAX_ELEMENTS = 3_000_000
_WIDEST_ROW = 16_384  # all of Excel's columns, which may be formatted though empty
_CELL_TAG = re.compile(rb"<(?:\w{1,20}:)?(?:c|table-cell)[\s/>]")
_ROW_END = re.compile(rb"</(?:\w{1,20}:)?(?:table-)?row>")
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(\w+)/")


def read_workbook(data: bytes, file: str) -> dict[str, list[Row] | None]:
    """The rows of each tab, by its name. A hidden tab has None."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if _is_too_large(archive):
                raise too_large(file)
            if "content.xml" in archive.namelist():
                return _read_ods(archive.read("content.xml"), file)
            if _is_strict(archive):
                data = _transitional(archive)
        return _read_xlsx(data, file)
    except GraderError:
        raise
    except Exception as error:  # a damaged file fails in zipfile, XML or openpyxl, in many ways
        message = t("this is no readable workbook. Save it again as XLSX, ODS or CSV.")
        raise refusal(file, None, message) from error


def _is_too_large(archive: zipfile.ZipFile) -> bool:
    """Counted on the raw XML: a parser builds a whole row or file before it can be measured."""
    if sum(member.file_size for member in archive.infolist()) > _MAX_UNPACKED:
        return True
    parts = [archive.read(member) for member in archive.infolist()]
    if sum(part.count(b"<") - part.count(b"</") for part in parts) > _MAX_ELEMENTS:
        return True
    widths = [len(_CELL_TAG.findall(row)) for part in parts for row in _ROW_END.split(part)]
    return sum(widths) > MAX_CELLS or max(widths, default=0) > _WIDEST_ROW


def _is_strict(archive: zipfile.ZipFile) -> bool:
    books = [name for name in archive.namelist() if name.endswith("workbook.xml")]
    return any(_STRICT.search(archive.read(name)) for name in books)


def _transitional(archive: zipfile.ZipFile) -> bytes:
    """A "Strict Open XML" workbook under the usual namespaces, the only ones openpyxl knows."""
    usual = rb"http://schemas.openxmlformats.org/\1/2006/"
    with zipfile.ZipFile(out := io.BytesIO(), "w") as copy:
        for name in dict.fromkeys(archive.namelist()):
            copy.writestr(name, _STRICT.sub(usual, archive.read(name)))
    return out.getvalue()


def _read_xlsx(data: bytes, file: str) -> dict[str, list[Row] | None]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about styles and extensions, which we do not read
        typed, results = (
            openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=data_only)
            for data_only in (False, True)
        )
        return {
            tab.title: filled_rows(file, _xlsx_rows(tab, results[tab.title], file))
            if tab.sheet_state == "visible"
            else None
            for tab in typed.worksheets
        }


def _xlsx_rows(typed: Any, results: Any, file: str) -> Iterator[Row]:
    scanned = 0
    typed.reset_dimensions()  # some programs declare wrong ones
    results.reset_dimensions()
    for number, pair in enumerate(zip(typed.rows, results.rows, strict=True), 1):
        cells = list(zip(*pair, strict=True))
        if (scanned := scanned + len(cells) + 1) > _MAX_SCANNED:
            raise too_large(file)
        while cells and cells[-1][0].value is None:
            cells.pop()
        yield Row(number, tuple(_xlsx_cell(Cell(number, i), *c) for i, c in enumerate(cells)))


def _xlsx_cell(cell: Cell, typed: Any, result: Any) -> Cell:
    value = result.value
    if typed.data_type == "f":
        cell = replace(cell, formula=str(getattr(typed.value, "text", typed.value)))
    if value is None:
        return replace(cell, text="" if result.data_type == "str" else cell.formula)
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return replace(cell, text=str(value).removesuffix(" 00:00:00"), kind=CellType.DATE)
    if isinstance(value, bool):
        return replace(cell, text=str(value).lower())
    if isinstance(value, int | float):
        return replace(cell, text=formatted(value, result.number_format), kind=CellType.NUMBER)
    kind = CellType.ERROR if result.data_type == "e" else CellType.TEXT
    return replace(cell, text=unescaped(str(value)), kind=kind)


def _read_ods(content: bytes, file: str) -> dict[str, list[Row] | None]:
    document = ElementTree.fromstring(content)
    hidden = {
        style.get(f"{_STYLE}name", "")
        for style in document.iter(f"{_STYLE}style")
        if any(properties.get(f"{_TABLE}display") == "false" for properties in style)
    }
    return {
        tab.get(f"{_TABLE}name", ""): (
            None
            if tab.get(f"{_TABLE}style-name") in hidden
            else filled_rows(file, _ods_rows(tab, file))
        )
        for tab in document.iter(f"{_TABLE}table")
    }


def _ods_rows(tab: Element, file: str) -> Iterator[Row]:
    for index, row in _repeated(tab.iter(f"{_TABLE}table-row"), "rows"):
        cells: list[Cell] = []
        for column, element in _repeated(row, "columns"):
            if column >= MAX_COLUMNS:
                raise too_large(file)
            cells += [Cell(index + 1, gap) for gap in range(len(cells), column)]
            cells.append(_ods_cell(Cell(index + 1, column), element))
        yield Row(index + 1, tuple(cells))


def _repeated(elements: Iterable[Element], what: str) -> Iterator[tuple[int, Element]]:
    """The rows or cells that hold something, with their places: ODS folds runs of equal ones."""
    index = 0
    for element in elements:
        count = int(element.get(f"{_TABLE}number-{what}-repeated", "1"))
        if "".join(element.itertext()).strip():
            yield from ((index + i, element) for i in range(count))
        index += count


def _ods_cell(cell: Cell, element: Element) -> Cell:
    for gap in element.iter():
        if gap.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
            gap.text = " "
    shown = "\n".join("".join(p.itertext()) for p in element.findall(f"{_TEXT}p"))
    shown = unescaped(shown)
    formula = element.get(f"{_TABLE}formula", "").removeprefix("of:")
    cell = replace(cell, text=shown, formula=formula)
    value_type = element.get(f"{_OFFICE}value-type")
    if value_type in ("date", "time"):
        return replace(cell, kind=CellType.DATE)
    if formula and shown.startswith(("#", "Err")):
        return replace(cell, kind=CellType.ERROR)
    if value_type in ("float", "percentage"):
        value = float(element.get(f"{_OFFICE}value", ""))
        text = formatted(value, "%") if value_type == "percentage" else from_shown(value, shown)
        return replace(cell, text=text, kind=CellType.NUMBER)
    return cell
