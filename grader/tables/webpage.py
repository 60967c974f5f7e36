"""Reading the tables of a web page, which many school programs export under the name `.xls`."""

import re
from collections.abc import Iterator
from html.parser import HTMLParser

from grader.tables.cells import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, Row, filled_rows, too_large
from grader.tables.delimited import typed_cell


def is_web_page(text: str) -> bool:
    """Whether the text is HTML with a table."""
    return text.lstrip().startswith("<") and re.search(r"(?i)<t[dh][\s>]", text) is not None


def read_web_page(text: str, file: str) -> list[Row]:
    """The rows of all its tables, one after the other."""
    parser = _Tables(file)
    parser.feed(text)
    parser.close()
    return filled_rows(file, parser.rows())


class _Tables(HTMLParser):
    def __init__(self, file: str) -> None:
        super().__init__()
        self.file = file
        self.cells: list[list[list[str]]] = []  # the pieces of text in each cell of each row
        self.current: list[str] = []
        self.merged_until: dict[int, int] = {}  # by column, the last row that a cell above covers
        self.count = 0

    def rows(self) -> Iterator[Row]:
        for number, row in enumerate(self.cells, 1):
            texts = (" ".join("".join(pieces).split()) for pieces in row)
            yield Row(number, tuple(typed_cell(number, *item) for item in enumerate(texts)))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "tr" or (tag in ("td", "th") and not self.cells):
            self.cells.append([])
        if tag in ("td", "th"):
            spans = dict(attrs)
            self.add_cell(_span(spans.get("colspan")), _span(spans.get("rowspan")))
        elif tag in ("script", "style", "tr"):
            self.current = []
        elif tag in ("br", "p", "div"):
            self.current.append(" ")
        if len(self.cells) > MAX_ROWS or self.count > MAX_CELLS:
            raise too_large(self.file)

    def add_cell(self, width: int, height: int) -> None:
        row, number = self.cells[-1], len(self.cells)
        before = len(row)
        while self.merged_until.get(len(row), 0) >= number:
            row.append([])
        self.current = []
        for offset in range(width):
            self.merged_until[len(row)] = number + height - 1
            row.append([] if offset else self.current)
        self.count += len(row) - before

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "tr", "table"):
            self.current = []

    def handle_data(self, data: str) -> None:
        self.current.append(data)


def _span(text: str | None) -> int:
    return min(int(text), MAX_COLUMNS) if text and re.fullmatch(r"[1-9]\d{0,5}", text) else 1
