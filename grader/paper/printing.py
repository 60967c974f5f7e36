"""Everything that a teacher needs before the TD, written into a folder."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from grader.course.manifest import FILENAME, Manifest, PrintedCopy
from grader.course.td import TD
from grader.language import tc, verbatim
from grader.lms.names import normalised
from grader.output import write_file
from grader.paper.outputs import Track, file_stems
from grader.presentation.present import present
from grader.sheets.html import sheets_html
from grader.sheets.latex import sheets_latex
from grader.sheets.pdf import keys_pdf, sheet_pdfs, sheets_pdf
from grader.sheets.sheet import Heading, Layout, Sheet

_KINDS = {"subjects": tc("progress", "Subjects"), "solutions": tc("progress", "Solutions")}


@dataclass(frozen=True)
class Printing:
    """Which files to write for a class, and how to lay them out."""

    layout: Layout = field(default_factory=Layout)
    split: bool = False  # one file for each student
    html: bool = False
    latex: bool = False

    @property
    def outputs(self) -> list[str]:
        """The files and folders that `write_sheets` makes."""
        suffixes = ["/"] if self.split else [".pdf", *[".html"] * self.html]
        sheets = [kind + suffix for kind in _KINDS for suffix in suffixes]
        return [*sheets, *["latex/"] * self.latex, "keys.pdf", FILENAME]


def heading_of(td: TD) -> Heading:
    """What heads each sheet of a TD."""
    return Heading(td.title, td.school, td.class_name, td.date, td.lang, td.scale)


def sheet_of(td: TD, copy: PrintedCopy, *, solutions: bool, figures: bool = True) -> Sheet:
    """A student's copy in words and pictures, ready to print."""
    student = copy.student
    views = tuple(
        present(task.variant, td.lang, solutions=solutions, points=task.points, figures=figures)
        for task in copy.tasks
    )
    identifier = "" if student.id == normalised(student.name) else student.id
    return Sheet(student.name, identifier, copy.code, views)


def write_sheets(manifest: Manifest, folder: Path, printing: Printing, track: Track) -> None:
    """The subjects, the solutions, the table of keys and the manifest."""
    td = manifest.td
    for kind in _KINDS:
        files = _one_each if printing.split else _whole_class
        for name, data in files(manifest, kind, printing, track):
            write_file(folder / name, data)
    solved = (
        sheet_of(td, c, solutions=True, figures=False)
        for c in track(tc("progress", "Keys"), manifest.copies)
    )
    write_file(folder / "keys.pdf", keys_pdf(heading_of(td), solved, printing.layout))
    write_file(folder / FILENAME, manifest.to_bytes())


def _sheets(manifest: Manifest, kind: str, form: str, track: Track) -> Iterator[Sheet]:
    """Made as they are needed, so that memory holds a few at a time."""
    for copy in track(verbatim(" ").join([_KINDS[kind], f"({form})"]), manifest.copies):
        yield sheet_of(manifest.td, copy, solutions=kind == "solutions")


def _whole_class(
    manifest: Manifest, kind: str, printing: Printing, track: Track
) -> Iterator[tuple[str, bytes]]:
    heading, layout = heading_of(manifest.td), printing.layout
    yield f"{kind}.pdf", sheets_pdf(heading, _sheets(manifest, kind, "PDF", track), layout)
    if printing.html:
        page = sheets_html(heading, _sheets(manifest, kind, "HTML", track), layout)
        yield f"{kind}.html", page.encode()
    if printing.latex:
        files = sheets_latex(heading, _sheets(manifest, kind, "LaTeX", track), layout)
        yield from ((f"latex/{name}", data) for name, data in files.items())


def _one_each(
    manifest: Manifest, kind: str, printing: Printing, track: Track
) -> Iterator[tuple[str, bytes]]:
    heading, layout = heading_of(manifest.td), printing.layout
    stems = file_stems(copy.student for copy in manifest.copies).values()
    pdfs = sheet_pdfs(heading, _sheets(manifest, kind, "PDF", track), layout)
    for stem, pdf in zip(stems, pdfs, strict=True):
        yield f"{kind}/{stem}.pdf", pdf
    if printing.html:
        for stem, sheet in zip(stems, _sheets(manifest, kind, "HTML", track), strict=True):
            yield f"{kind}/{stem}.html", sheets_html(heading, [sheet], layout).encode()
    if printing.latex:
        for stem, sheet in zip(stems, _sheets(manifest, kind, "LaTeX", track), strict=True):
            files = sheets_latex(heading, [sheet], layout)
            yield from ((f"latex/{stem}/{name}", data) for name, data in files.items())
