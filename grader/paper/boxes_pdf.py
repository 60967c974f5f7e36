"""The answer sheets that `grader scan` reads, and the list of their boxes."""

import json
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import segno

from grader.course.manifest import Manifest
from grader.course.totals import question_name
from grader.language import t, tc
from grader.output import write_file
from grader.paper.boxes import MARKS, QR_CODES, VERSION, Side, sides_of
from grader.paper.outputs import Track
from grader.paper.printing import heading_of
from grader.presentation.drawing import drawing_of
from grader.sheets.compiler import MAIN, Files, compile_each, join
from grader.sheets.pdf import TYPST, in_batches
from grader.sheets.pictures import read_logo
from grader.sheets.sheet import Layout
from grader.sheets.templating import Templates, template_text

PDF, BOXES = "answer-sheets.pdf", "answer-sheets.json"

_STUDENTS_PER_BATCH = 25
# The white cells of the first marks of DICT_4X4_50, so that printing needs no OpenCV.
_MARK_CELLS = (
    0xB532, 0x0F9A, 0x332D, 0x9946, 0x549E, 0x79CD, 0x9E2E, 0xC4F2, 0xFEDA, 0xCF56, 0xF991, 0x11A7,
)  # fmt: skip
_WORDS = {
    "title": t("Answer sheet"),
    "value": tc("answer sheet", "value"),
    "power": tc("answer sheet", "power"),
    "unit": tc("answer sheet", "unit"),
    "correction": tc("answer sheet", "correction"),
    "how": t(
        "Write in dark ink, inside the boxes. Leave the power of ten empty if you need none. "
        "To change a number, strike it out and write it again, with its unit, under “correction”. "
        "To cancel a tick, fill its box in."
    ),
    "rough": t("Rough work: this page is not marked."),
    "keep_clear": t("Write nothing on the black squares."),
}


def write_answer_sheets(manifest: Manifest, folder: Path, layout: Layout, track: Track) -> None:
    """Write `PDF` and `BOXES`."""
    sheets = [
        [side for side in sides_of(manifest, copy) if side.rows or layout.duplex]
        for copy in manifest.copies
    ]
    tracked = track(tc("progress", "Answer sheets"), sheets)
    write_file(folder / PDF, join(compile_each(_documents(manifest, tracked, layout))))
    write_file(folder / BOXES, _boxes_json([side for sheet in sheets for side in sheet]))


def _boxes_json(sides: Sequence[Side]) -> bytes:
    boxes = [
        {
            "student": side.copy.student.id,
            "question": question_name(row.key),
            "part": part,
            "page": page,
        }
        | vars(area)
        for page, side in enumerate(sides, 1)
        for row in side.rows
        for part, area in row.parts.items()
    ]
    return (json.dumps({"version": VERSION, "boxes": boxes}, ensure_ascii=False) + "\n").encode()


def _documents(manifest: Manifest, sheets: Iterable[list[Side]], layout: Layout) -> Iterator[Files]:
    templates = Templates(TYPST, heading_of(manifest.td), layout)
    files = {"richtext.typ": template_text("richtext.typ", None).encode()}
    if logo := layout.logo and read_logo(layout.logo):
        files[f"logo.{logo.format}"] = logo.data
    context = {
        "marks": list(zip(MARKS, map(_mark, _MARK_CELLS), strict=True)),
        "qr_areas": QR_CODES,
        "qr": _qr_code,
        "drawing": lambda row: drawing_of(row.variant, row.question, manifest.td.lang),
        "says": {name: text[manifest.td.lang] for name, text in _WORDS.items()},
    }
    for batch in in_batches(sheets, _STUDENTS_PER_BATCH):
        yield files | {MAIN: templates.render("answers.typ.j2", sheets=batch, **context).encode()}


def _mark(white: int) -> str:
    inner = [[not white >> (15 - 4 * y - x) & 1 for x in range(4)] for y in range(4)]
    return _svg([[True] * 6, *([True, *line, True] for line in inner), [True] * 6])


def _qr_code(code: str) -> str:
    return _svg(segno.make_qr(code, error="q", mask=2).matrix)


def _svg(cells: Sequence[Sequence[int]]) -> str:
    """Black cells as one path, so that no seam shows between them."""
    black = ((x, y) for y, line in enumerate(cells) for x, cell in enumerate(line) if cell)
    path = "".join(f"M{x} {y}h1v1h-1z" for x, y in black)
    size = f"0 0 {len(cells)} {len(cells)}"
    return f"<svg xmlns='http://www.w3.org/2000/svg' viewBox='{size}'><path d='{path}'/></svg>"
