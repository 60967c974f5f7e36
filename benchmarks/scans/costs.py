"""The processor time and the memory of `grader scan`, in a process of its own."""

import io
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.commands import _run as run_python
from benchmarks.figure import Figure, seconds

_CLASS = 30
_PILE = """
import sys
from pathlib import Path
from benchmarks.scans.costs import write_piles
write_piles(Path(sys.argv[1]), [int(pages) for pages in sys.argv[2:]])
"""


def scans(piles: tuple[int, ...] = (60, 300)) -> Iterator[Figure]:
    """Piles of so many pages of td-clutches, in generated handwriting, each as one PDF."""
    with TemporaryDirectory() as root:
        # Made by another process, since a child starts with its parent's peak memory.
        subprocess.run([sys.executable, "-c", _PILE, root, *map(str, piles)], check=True)
        folders = (f"{root}/{pages}" for pages in piles)
        costs = [run_python("-m", "grader", "scan", each, f"{each}/pile.pdf") for each in folders]
    peaks = [cost.peak_bytes / 10**6 for cost in costs]
    for pages, cost in zip(piles, costs, strict=True):
        each = cost.processor_seconds / pages
        yield Figure(
            f"`grader scan`, {pages} pages", f"{seconds(each)} a page", "0.5 s", each <= 0.5
        )
    measured = ", ".join(
        f"{peak:.0f} MB for {n} pages" for peak, n in zip(peaks, piles, strict=True)
    )
    yield Figure("Its memory", measured, "within 20 %", max(peaks) < 1.2 * min(peaks))


def write_piles(root: Path, piles: list[int]) -> None:
    """A folder for each size, with a manifest and pile.pdf: one class's pages, again and again."""
    import pikepdf

    from grader.bank.catalog import Bank
    from grader.course.manifest import FILENAME, anonymous_students, hand_out
    from grader.course.simulation import invented_answers
    from grader.course.tdfile import open_td
    from grader.paper.boxes_pdf import PDF, write_answer_sheets
    from grader.paper.scans.simulated.pages import pdf_of, simulated_scans
    from grader.sheets.sheet import Layout

    manifest = hand_out(open_td(["td-clutches"], Bank(), None, None), anonymous_students(_CLASS))
    folder = root / "class"
    folder.mkdir()
    (folder / FILENAME).write_bytes(manifest.to_bytes())
    write_answer_sheets(manifest, folder, Layout(), lambda label, items: items)
    answers = {copy.student.id: invented_answers(copy, "fr") for copy in manifest.copies}
    once = pdf_of(simulated_scans(manifest, (folder / PDF).read_bytes(), answers))
    for pages in piles:
        with pikepdf.new() as pile, ExitStack() as sources:
            while len(pile.pages) < pages:  # opened anew, so that the pages share no picture
                source = sources.enter_context(pikepdf.open(io.BytesIO(once)))
                pile.pages.extend(source.pages[: pages - len(pile.pages)])
            pile.save(shutil.copytree(folder, root / str(pages)) / "pile.pdf")
