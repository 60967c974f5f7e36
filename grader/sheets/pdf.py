"""Sheets, key tables and access cards as PDF."""

import hashlib
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import TypeVar

from markupsafe import Markup

from grader.images import Image, Picture
from grader.marking.options import DEFAULT_OPTIONS, MarkingOptions
from grader.richtext import to_typst
from grader.richtext.typst import escape, quote
from grader.sheets.class_solution import solved_exercises
from grader.sheets.compiler import MAIN, Files, compile_alike, compile_each, join
from grader.sheets.keytable import MAX_ROWS, KeyTable, key_tables
from grader.sheets.sheet import Heading, Layout, Sheet
from grader.sheets.templating import Dialect, Templates, style_text, template_text

_CARDS_PER_BATCH = 500  # whole pages of ten
_LIBRARIES = ("richtext.typ", "parts.typ")

T = TypeVar("T")


def _part(markup: str) -> Markup:
    """A call that gives this markup, and the same content wherever it stands: see parts.typ."""
    source = str(markup).replace("\\", "\\\\").replace('"', '\\"')
    return Markup(f'#part("{source}")' if source else "")


TYPST = Dialect(
    escape, to_typst, {"string": lambda text: Markup(quote(str(text))), "part": _part}, {}
)


def sheets_pdf(heading: Heading, sheets: Iterable[Sheet], layout: Layout) -> bytes:
    """One print-ready file. `sheets` is read as the work goes, so a caller can show progress."""
    return join(sheet_pdfs(heading, sheets, layout), layout.duplex)


def sheet_pdfs(heading: Heading, sheets: Iterable[Sheet], layout: Layout) -> Iterator[bytes]:
    """One file a sheet, in memory that does not grow with the class."""
    return compile_alike(sheets_typst(heading, sheets, layout))


def sheets_typst(heading: Heading, sheets: Iterable[Sheet], layout: Layout) -> Iterator[Files]:
    """What Typst is given for each sheet: `main.typ` and the files that it reads.

    A whole class in one document would be no faster, and would take gigabytes.
    """
    return _documents("sheet.typ.j2", heading, layout, "sheet", sheets)


def keys_pdf(
    heading: Heading,
    sheets: Iterable[Sheet],
    layout: Layout,
    options: MarkingOptions = DEFAULT_OPTIONS,
) -> bytes:
    """The keys of these sheets, with the ranges that `options` accept."""
    batches = _table_batches(key_tables(sheets, options))
    return join(compile_each(_documents("keys.typ.j2", heading, layout, "tables", batches)))


def class_solution_pdf(
    heading: Heading,
    sheets: Iterable[Sheet],
    layout: Layout,
    options: MarkingOptions = DEFAULT_OPTIONS,
) -> bytes:
    """One literal solution for all these sheets, then everyone's numbers."""
    exercises = solved_exercises(sheets, options)
    batches = list(_table_batches([table for each in exercises for table in each.tables]))
    volumes = (
        {"exercises": [] if i else exercises, "tables": tables, "whole": len(batches) == 1}
        for i, tables in enumerate(batches)
    )
    return join(compile_each(_documents("class.typ.j2", heading, layout, "solution", volumes)))


def _table_batches(tables: list[KeyTable]) -> Iterator[list[KeyTable]]:
    """One document for a usual class, and one for each table of a large one."""
    few = sum(len(table.rows) for table in tables) <= 2 * MAX_ROWS
    return in_batches(tables, len(tables) if few else 1)


def access_cards_pdf(
    heading: Heading, sheets: Iterable[Sheet], layout: Layout | None = None
) -> bytes:
    """Cards to cut out, each with a student's access code."""
    batches = in_batches(sheets, _CARDS_PER_BATCH)
    documents = _documents("cards.typ.j2", heading, layout or Layout(), "sheets", batches)
    return join(compile_each(documents))


def pictures_pdf(pictures: Iterable[Picture]) -> bytes:
    """One picture a page, each cut to its size."""

    def document(batch: list[Picture]) -> Files:
        files: dict[str, bytes] = {}
        images = (f"#image({_picture(picture, files)}, width: 10cm)" for picture in batch)
        main = "#set page(width: auto, height: auto, margin: 0pt)\n" + "#pagebreak()".join(images)
        return files | {MAIN: main.encode()}

    return join(compile_each(map(document, in_batches(pictures, 100))))


def _documents(
    template: str, heading: Heading, layout: Layout, name: str, contents: Iterable[object]
) -> Iterator[Files]:
    templates = Templates(TYPST, heading, layout)
    libraries = {file: template_text(file, layout.templates).encode() for file in _LIBRARIES}
    libraries["style.typ"] = style_text("style.typ", layout).encode()

    def document(content: object) -> Files:
        files = dict(libraries)
        context = {name: content, "picture": lambda picture: Markup(_picture(picture, files))}
        files[MAIN] = templates.render(template, **context).encode()
        return files

    return map(document, contents)


def _picture(picture: Picture, files: dict[str, bytes]) -> str:
    """The source of a Typst image. Each variant has its own SVG, which is written in place:
    a compiler remembers every file that it has read."""
    if picture.format == "svg" and (isinstance(picture, Image) or picture.data.isascii()):
        return f"bytes({quote(picture.data.decode())})"
    name = f"{hashlib.sha256(picture.data).hexdigest()[:16]}.{picture.format}"
    files[name] = picture.data
    return quote(name)


def in_batches(items: Iterable[T], size: int) -> Iterator[list[T]]:
    """The items in lists of `size`, read as they are needed."""
    rest = iter(items)
    while batch := list(islice(rest, size)):
        yield batch
