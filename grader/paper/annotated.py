"""Each student's scanned pages, given back with their points and the reasons for them."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import jinja2
import pikepdf

from grader.course.td import TD
from grader.course.totals import QuestionKey
from grader.language import Lang, for_templates, tc
from grader.output import write_file
from grader.paper.boxes import Side, sides_of
from grader.paper.outputs import Track, file_stems
from grader.paper.papers import Paper
from grader.paper.reports import Answered, answered
from grader.paper.scans.base_store import BaseStore
from grader.resources import TEMPLATES
from grader.sheets.compiler import MAIN, Files, compile_each
from grader.sheets.pdf import TYPST
from grader.sheets.templating import environment_for, template_text

FOLDER, WHOLE_CLASS = "annotated", "annotated.pdf"


def annotated_pdfs(
    store: BaseStore, papers: Iterable[Paper], lang: Lang, keys: bool = True
) -> Iterator[bytes]:
    """A PDF for each paper, made as it is asked for. A page that was not scanned is left white.

    With `keys`, the key is printed beside each answer that is not right.
    """
    pictures = _pictures(store)
    return compile_each(_document(store, paper, pictures, lang, keys) for paper in papers)


def write_annotated(
    store: BaseStore, papers: Sequence[Paper], folder: Path, lang: Lang, track: Track
) -> None:
    """Write a file in `FOLDER` for each student who has a scanned page, and `WHOLE_CLASS`."""
    stems, present = file_stems(p.student for p in papers), {p.student for p in store.pages()}
    scanned = [paper for paper in papers if paper.total and paper.student.id in present]
    paths = [folder / FOLDER / f"{stems[paper.student.id]}.pdf" for paper in scanned]
    pdfs = annotated_pdfs(store, track(tc("progress", "Annotated pages"), scanned), lang)
    for pdf, path in zip(pdfs, paths, strict=True):
        write_file(path, pdf)
    if paths:
        _join(paths, folder / WHOLE_CLASS)


def _pictures(store: BaseStore) -> dict[str, int]:
    """The picture of each printed page, by code: the one that most of its answers were read on."""
    shown = Counter(answer.pages[0] for answer in store.answers())
    pages = sorted(store.pages(), key=lambda page: shown[page.id])
    return {page.side.code: page.id for page in pages if page.side}


def _document(
    store: BaseStore, paper: Paper, pictures: Mapping[str, int], lang: Lang, keys: bool
) -> Files:
    td = store.manifest.td
    sides = [side for side in sides_of(store.manifest, paper.copy) if side.rows]
    scans = {
        f"page-{side.number}.jpg": store.picture(pictures[side.code])
        for side in sides
        if side.code in pictures
    }
    source = _source(td, paper, sides, scans, lang, keys)
    return {**scans, "richtext.typ": template_text("richtext.typ", None).encode(), MAIN: source}


def _source(
    td: TD, paper: Paper, sides: Sequence[Side], scans: Files, lang: Lang, keys: bool
) -> bytes:
    rows: dict[QuestionKey, Answered] = {}
    totals = []
    for task in paper.copy.tasks:
        _, total, questions = answered(paper, task, lang)
        rows |= {(task.variant.exercise.id, row.view.question.id): row for row in questions}
        totals.append(total)
    template = _environment(lang).get_template("annotated.typ.j2")
    context = {"sides": sides, "scans": scans, "rows": rows, "totals": totals}
    return template.render(td=td, paper=paper, keys=keys, **context).encode()


@cache
def _environment(lang: Lang) -> jinja2.Environment:
    environment = environment_for(TYPST, lang, jinja2.FileSystemLoader(TEMPLATES / "reports"))
    environment.globals |= {"lang": lang, **for_templates(lambda: lang)}
    return environment


def _join(paths: Sequence[Path], target: Path) -> None:
    """Each student starts on a new leaf. A qpdf job copies from file to file."""
    with TemporaryDirectory(prefix="grader-") as scratch, pikepdf.new() as white:
        back = Path(scratch) / "back.pdf"
        white.add_blank_page(page_size=(595.28, 841.89))
        white.save(back)
        files = [file for path in paths for file in (path, back)[: 1 + _page_count(path) % 2]]
        pages = [{"file": str(file)} for file in files]
        job = {"empty": "", "pages": pages, "keepFilesOpen": "n", "outputFile": str(target)}
        pikepdf.Job(job).run()


def _page_count(path: Path) -> int:
    with pikepdf.open(path) as pdf:
        return len(pdf.pages)
