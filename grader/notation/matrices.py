"""The ways to type a matrix or a table: row by row, as nested lists, or by its diagonal."""

import re
from collections.abc import Callable

from grader.notation.build import ZERO
from grader.notation.cleaning import depths, split
from grader.notation.errors import ReadError
from grader.notation.lists import items, on_one_line, unwrapped
from grader.notation.literals import Reader, read_literal
from grader.notation.sentence import tidy
from grader.notation.tree import Div, Node, Nodes

EMPTY = Div(ZERO, ZERO)  # a cell that was left empty. It has no value, so it is never right.

Shape = tuple[int, int]  # rows, columns
ReadCell = Callable[[Reader, str, int], Node]  # a cell's text, and its place among the cells

_BARE_CELLS: dict[str, Node] = {"": EMPTY, "?": EMPTY, "0": ZERO}
_ADDS = re.compile(r"(?<=[^^eE])[-+]|(?<=[^0-9][eE])[-+]")
_NAMED = re.compile(r"(?i)(?:(?P<diagonal>diag(?:onale?)?)|matri(?:x|ce)) ?$")


def read_matrix(text: str, reader: Reader, shape: Shape, read_cell: ReadCell) -> Nodes:
    """The cells, row by row. A factor may stand in front of them."""
    text = reader.prepared(tidy(on_one_line(text)))
    if _rows(text, shape) and "=" not in split(text, ";")[0].partition("(")[0]:
        return _cells(text, reader, shape, read_cell)
    return read_literal(text, reader, lambda own, member: _cells(member, own, shape, read_cell))


def _cells(text: str, reader: Reader, shape: Shape, read_cell: ReadCell) -> Nodes:
    factor, cells = "", _rows(text, shape)
    if cells is None and text.endswith((")", "]")):
        start = max((at + 1 for at, depth in enumerate(depths(text)[:-1]) if not depth), default=0)
        factor, inner = text[:start], text[start:]
        named = _NAMED.search(factor)
        factor = factor[: named.start()] if named else factor
        cells = _diagonal(inner, shape) if named and named["diagonal"] else _rows(inner, shape)
    if cells is None or any(min(depths(cell), default=0) < 0 for cell in cells):
        raise ReadError("matrix", rows=shape[0], columns=shape[1])
    factor = factor.rstrip(" *·×.")
    if len(split(_ADDS.sub(";", factor), ";")) > 1:  # `A + B (…)` is no product
        raise ReadError("matrix", rows=shape[0], columns=shape[1])
    scale = {"": "", "-": "-"}.get(factor, f"({factor})*")
    return tuple(
        _BARE_CELLS.get(cell) or read_cell(reader, f"{scale}({cell})" if scale else cell, at)
        for at, cell in enumerate(cells)
    )


def _diagonal(text: str, shape: Shape) -> list[str] | None:
    size, parts = shape[0], items(text, shape[0])
    if shape != (len(parts), len(parts)):
        return None
    return [parts[row] if row == column else "0" for row in range(size) for column in range(size)]


def _rows(text: str, shape: Shape) -> list[str] | None:
    """The texts of the cells, if there are as many as the shape has."""
    height, width = shape
    inner = unwrapped(text) if height > 1 else text
    for rows in (split(inner, ";"), split(re.sub(r"(?<=[)\]]) ?,? ?(?=[(\[])", ";", inner), ";")):
        cells = [_row(row, width) for row in rows]
        if [len(row) for row in cells] == [width] * height:
            return [cell for row in cells for cell in row]
    flat = items(text, height * width)
    return flat if 1 in shape and len(flat) == height * width else None


def _row(text: str, width: int) -> list[str]:
    """Spaces alone separate cells only where no operator stands beside one."""
    inner = unwrapped(text).replace("&", "|") if width > 1 else text
    if width == 1 or len(cells := split(inner, "|")) > 1:
        return [text] if width == 1 else cells
    if len(cells := split(inner, ", ")) > 1:
        return cells
    cells = split(inner, " ")
    loose = any(re.search(r"^[*/·×^+]|[-+*/·×^]$", cell) for cell in cells)
    return cells if len(cells) == width and not loose else split(inner, ",")
