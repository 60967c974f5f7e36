"""Everything that a teacher needs before the TD, written into a folder."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import product
from pathlib import Path

from grader.course.manifest import FILENAME, Manifest, PrintedCopy
from grader.course.td import TD
from grader.language import Text, t, tc, verbatim
from grader.lms.names import normalised
from grader.output import write_file
from grader.paper.instructions import instructions
from grader.paper.outputs import Track, file_stems
from grader.presentation.present import present, solved
from grader.sheets.compiler import join
from grader.sheets.html import sheets_html
from grader.sheets.latex import sheets_latex
from grader.sheets.pdf import class_solution_pdf, keys_pdf, sheet_pdfs
from grader.sheets.sheet import Heading, Layout, Sheet
from grader.sheets.templating import template_text

KEYS = "keys.pdf"
CLASS_SOLUTION = "class-solution.pdf"
_KINDS = {"subjects": tc("progress", "Subjects"), "solutions": tc("progress", "Solutions")}

NamedFiles = Iterator[tuple[str, bytes]]


@dataclass(frozen=True)
class Printing:
    """Which files to write for a class, and how to lay them out."""

    layout: Layout = field(default_factory=Layout)
    split: bool = False  # one file for each student
    html: bool = False
    latex: bool = False
    class_solution: bool = False  # one for everybody, in place of each student's

    @property
    def kinds(self) -> list[str]:
        """The sheets that each student gets."""
        return ["subjects"] if self.class_solution else list(_KINDS)

    @property
    def outputs(self) -> list[str]:
        """The files and folders that `write_sheets` makes."""
        suffixes = ["/"] if self.split else [".pdf", *[".html"] * self.html]
        sheets = [kind + suffix for kind in self.kinds for suffix in suffixes]
        others = [*[CLASS_SOLUTION] * self.class_solution, *["latex/"] * self.latex]
        return [*sheets, *others, KEYS, FILENAME]


def heading_of(td: TD) -> Heading:
    """What heads each sheet of a TD."""
    return Heading(td.title, td.school, td.class_name, td.date, td.lang, td.scale)


def sheet_of(td: TD, copy: PrintedCopy, *, solutions: bool, figures: bool = True) -> Sheet:
    """A student's copy in words and pictures, ready to print."""
    student = copy.student
    views = tuple(
        present(task.variant, td.lang, points=task.points, figures=figures) for task in copy.tasks
    )
    identifier = "" if student.id == normalised(student.name) else student.id
    sheet = Sheet(student.name, identifier, copy.code, views, instructions=instructions(td, views))
    return _solutions(td, sheet) if solutions else sheet


def _solutions(td: TD, subject: Sheet) -> Sheet:
    views = tuple(solved(view, td.options) for view in subject.exercises)
    return replace(subject, exercises=views, instructions="")


def template_warnings(td: TD, printing: Printing) -> Iterator[Text]:
    """A warning for each of the teacher's templates that leaves out the TD's own instructions."""
    formats = ["typ", *["html"] * printing.html, *["tex"] * printing.latex]
    for name in (f"sheet.{form}.j2" for form in formats if td.instructions):
        if "instructions" not in template_text(name, printing.layout.templates):
            message = t("Your {name} does not print the TD's instructions: add sheet.instructions.")
            yield message.format(name=name)


def write_sheets(manifest: Manifest, folder: Path, printing: Printing, track: Track) -> None:
    """The subjects, the solutions, the table of keys and the manifest."""
    for files in (_pdfs, _other_formats, _tables):
        for name, data in files(manifest, printing, track):
            write_file(folder / name, data)
    write_file(folder / FILENAME, manifest.to_bytes())


def _pdfs(manifest: Manifest, printing: Printing, track: Track) -> NamedFiles:
    """A student's solutions follow their subject, so that what the two share is made once."""
    td, kinds = manifest.td, printing.kinds

    def sheets() -> Iterator[Sheet]:
        for copy in track(tc("progress", "Sheets (PDF)"), manifest.copies):
            yield (subject := sheet_of(td, copy, solutions=False))
            if "solutions" in kinds:
                yield _solutions(td, subject)

    pdfs = sheet_pdfs(heading_of(td), sheets(), printing.layout)
    if printing.split:
        for (stem, kind), pdf in zip(product(_stems(manifest), kinds), pdfs, strict=True):
            yield f"{kind}/{stem}.pdf", pdf
    else:
        everyone = list(pdfs)
        for first, kind in enumerate(kinds):
            yield f"{kind}.pdf", join(everyone[first :: len(kinds)], printing.layout.duplex)


def _other_formats(manifest: Manifest, printing: Printing, track: Track) -> NamedFiles:
    heading, layout = heading_of(manifest.td), printing.layout

    def files(kind: str, form: str) -> Iterator[tuple[str, Iterable[Sheet]]]:
        """Sheets are made as they are needed, so that memory holds a few at a time."""
        copies = track(verbatim(" ").join([_KINDS[kind], f"({form})"]), manifest.copies)
        sheets = (sheet_of(manifest.td, copy, solutions=kind == "solutions") for copy in copies)
        if printing.split:
            yield from ((f"/{n}", [s]) for n, s in zip(_stems(manifest), sheets, strict=True))
        else:
            yield "", sheets

    for kind in printing.kinds:
        for own, sheets in files(kind, "HTML") if printing.html else ():
            yield f"{kind}{own}.html", sheets_html(heading, sheets, layout).encode()
        for own, sheets in files(kind, "LaTeX") if printing.latex else ():
            sources = sheets_latex(heading, sheets, layout)
            yield from ((f"latex{own}/{name}", data) for name, data in sources.items())


def _tables(manifest: Manifest, printing: Printing, track: Track) -> NamedFiles:
    td = manifest.td
    writers = {KEYS: (keys_pdf, tc("progress", "Keys"))}
    if printing.class_solution:
        writers[CLASS_SOLUTION] = class_solution_pdf, _KINDS["solutions"]
    for name, (write, label) in writers.items():
        copies = track(label, manifest.copies)
        sheets = (sheet_of(td, copy, solutions=False, figures=False) for copy in copies)
        yield name, write(heading_of(td), sheets, printing.layout, td.options)


def _stems(manifest: Manifest) -> Iterable[str]:
    return file_stems(copy.student for copy in manifest.copies).values()
