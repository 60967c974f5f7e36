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
from grader.lms.cells import (
    MAX_CELLS,
    MAX_COLUMNS,
    Cell,
    Kind,
    Row,
    filled_rows,
    refusal,
    too_large,
)

_MAX_UNPACKED = 60_000_000
_MAX_SCANNED = 3_000_000  # cells and rows, the empty but formatted ones included
_MAX_ELEMENTS = 3_000_000
_WIDEST_ROW = 16_384  # all of Excel's columns, which may be formatted though empty
_CELL_TAG = re.compile(rb"<(?:\w{1,20}:)?(?:c|table-cell)[\s/>]")
_ROW_END = re.compile(rb"</(?:\w{1,20}:)?(?:table-)?row>")
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"


def read_workbook(data: bytes, file: str) -> dict[str, list[Row]]:
    """The rows of each visible tab, by its name."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if _is_too_large(archive):
                raise too_large(file)
            if "content.xml" in archive.namelist():
                return _read_ods(archive.read("content.xml"), file)
        return _read_xlsx(data, file)
    except GraderError:
        raise
    except Exception as error:  # a damaged file fails in zipfile, XML or openpyxl, in many ways
        raise refusal(
            file,
            en="this is no readable workbook. Save it again as XLSX, ODS or CSV.",
            fr="ce classeur est illisible. Enregistrez-le de nouveau en XLSX, ODS ou CSV.",
        ) from error


def _is_too_large(archive: zipfile.ZipFile) -> bool:
    """Counted on the raw XML: a parser builds a whole row or file before it can be measured."""
    if sum(member.file_size for member in archive.infolist()) > _MAX_UNPACKED:
        return True
    parts = [archive.read(member) for member in archive.infolist()]
    if sum(part.count(b"<") - part.count(b"</") for part in parts) > _MAX_ELEMENTS:
        return True
    widths = [len(_CELL_TAG.findall(row)) for part in parts for row in _ROW_END.split(part)]
    return sum(widths) > MAX_CELLS or max(widths, default=0) > _WIDEST_ROW


def _read_xlsx(data: bytes, file: str) -> dict[str, list[Row]]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about styles and extensions, which we do not read
        typed, results = (
            openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=data_only)
            for data_only in (False, True)
        )
        return {
            tab.title: filled_rows(file, _xlsx_rows(tab, results[tab.title], file))
            for tab in typed.worksheets
            if tab.sheet_state == "visible"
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
        return replace(cell, text=str(value).removesuffix(" 00:00:00"), kind=Kind.DATE)
    if isinstance(value, bool):
        return replace(cell, text=str(value).lower())
    if isinstance(value, int | float):
        return replace(cell, text=_formatted(value, result.number_format), kind=Kind.NUMBER)
    kind = Kind.ERROR if result.data_type == "e" else Kind.TEXT
    return replace(cell, text=str(value).strip(), kind=kind)


def _formatted(value: float, number_format: str) -> str:
    """A number with what its format adds to the meaning: leading zeros, `%` or a unit."""
    pattern = number_format.partition(";")[0]
    if re.fullmatch("0{2,}", pattern) and value == int(value):
        return f"{int(value):0{len(pattern)}d}"
    if "%" in re.sub(r'"[^"]*"|\\.', "", pattern):
        return f"{value * 100:.15g} %"
    suffix = re.search(r'("[^"]*"|\\.| )+$', pattern)
    unit = re.sub(r'["\\]', "", suffix[0]).strip() if suffix else ""
    return f"{value:.15g} {unit}".strip()


def _read_ods(content: bytes, file: str) -> dict[str, list[Row]]:
    return {
        tab.get(f"{_TABLE}name", ""): filled_rows(file, _ods_rows(tab, file))
        for tab in ElementTree.fromstring(content).iter(f"{_TABLE}table")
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
    for gap in (*element.iter(f"{_TEXT}s"), *element.iter(f"{_TEXT}line-break")):
        gap.text = " "
    shown = "\n".join("".join(p.itertext()) for p in element.findall(f"{_TEXT}p")).strip()
    formula = element.get(f"{_TABLE}formula", "").removeprefix("of:")
    cell = replace(cell, text=shown, formula=formula)
    value_type = element.get(f"{_OFFICE}value-type")
    if value_type in ("date", "time"):
        return replace(cell, kind=Kind.DATE)
    if formula and shown.startswith(("#", "Err")):
        return replace(cell, kind=Kind.ERROR)
    if value_type in ("float", "percentage") and not re.fullmatch(r"0\d+", shown):
        unit = re.sub(r"^[-+\d\s.,]*([eE][-+]?\d+|/\d+$)?", "", shown)
        value = float(element.get(f"{_OFFICE}value", ""))
        text = _formatted(value, "%" if value_type == "percentage" else f'"{unit}"')
        return replace(cell, text=text, kind=Kind.NUMBER)
    return cell
