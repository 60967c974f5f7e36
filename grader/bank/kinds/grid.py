"""An answer typed in a grid of fields, and the one text that is stored and marked for it.

That text is `{a | b ; c | d}`, row by row. `web/static/fields.js` writes and cuts it the same way.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass

_ROW, _CELL = " ; ", " | "


@dataclass(frozen=True, kw_only=True)
class FieldGrid:
    """The fields of a question whose widget is `GRID`. Headings are rich text, and optional."""

    rows: int
    columns: int
    row_headings: tuple[str, ...] = ()
    column_headings: tuple[str, ...] = ()
    brackets: str = ""  # drawn on either side: "{}", "()" or "[]"
    subscript: str = ""  # TeX, under the closing bracket: a wrench's point
    points: tuple[str, ...] = ()  # if there are several, the student picks one: `{...}_A`

    def cells(self, text: str) -> list[list[str]] | None:
        """The reverse of `joined`. None for a text that was not typed in this grid."""
        if not text.strip():
            return [[""] * self.columns for _ in range(self.rows)]
        point = self.point_of(text)
        body = text.strip().removesuffix(f"_{point}" if point else "")[1:-1]
        rows = [row.split(_CELL) for row in body.split(_ROW)]
        fits = [len(row) for row in rows] == [self.columns] * self.rows
        return rows if fits and joined(rows, point) == text.strip() else None

    def point_of(self, text: str) -> str:
        """The one of `points` at which a text is written; empty if there is none."""
        return next((point for point in self.points if text.strip().endswith(f"}}_{point}")), "")


def joined(rows: Iterable[Iterable[str]], point: str = "") -> str:
    """The text of a grid; empty if every field is. An empty field stays empty: it is not a zero."""
    cells = [[_enclosed(cell.strip()) for cell in row] for row in rows]
    text = f"{{{_ROW.join(map(_CELL.join, cells))}}}" + (point and f"_{point}")
    return text if any(map(any, cells)) else ""


def _enclosed(cell: str) -> str:
    """A field that holds a separator goes in brackets, so that it can't spill into the next."""
    if not re.search("[|;]", cell):
        return cell
    tight = "".join(piece.strip() for piece in re.split("([|;])", cell))
    return tight if tight[0] + tight[-1] == "()" else f"({tight})"
