"""The answer sheets to write on, and the same pages given back annotated."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeVar

from grader.language import Lang, Text
from grader.paper import annotated, boxes_pdf
from grader.paper.papers import Paper
from grader.sheets.sheet import Layout

from ..answering.copies import marked_copy, progress_of, td_of_assignment, verdicts_of
from ..db.models import Assignment, Copy
from .marking import marked_papers
from .store import PortalStore, manifest_of

BATCH = 100  # students in one PDF, so that no request takes long

Item = TypeVar("Item")


def answer_sheets_pdf(assignment: Assignment, copies: Sequence[Copy], duplex: bool) -> bytes:
    """A sheet with boxes for each of these copies."""
    manifest = manifest_of(td_of_assignment(assignment), copies)
    with TemporaryDirectory(prefix="grader-") as scratch:
        boxes_pdf.write_answer_sheets(manifest, Path(scratch), Layout(duplex=duplex), _quietly)
        return (Path(scratch) / boxes_pdf.PDF).read_bytes()


def class_annotated_pdf(store: PortalStore, lang: Lang) -> bytes | None:
    """The scanned pages of the store's copies, which count their paper. None if they have none."""
    with TemporaryDirectory(prefix="grader-") as scratch:
        annotated.write_annotated(store, _papers(store), Path(scratch), lang, _quietly)
        whole = Path(scratch) / annotated.WHOLE_CLASS
        return whole.read_bytes() if whole.exists() else None


def own_annotated_pdf(store: PortalStore, lang: Lang, keys: bool) -> bytes:
    """The pages of the store's one copy."""
    (pdf,) = annotated.annotated_pdfs(store, _papers(store), lang, keys)
    return pdf


def _papers(store: PortalStore) -> list[Paper]:
    """With the marks that the copies hold, the teacher's own included."""
    td, found, papers = store.manifest.td, marked_papers(store), []
    for copy in (copy for copy in store.copies if copy.id in found):
        marked = marked_copy(copy, td.scale, verdicts_of(td, copy, progress_of(copy)))
        entry = replace(found[copy.id].entry, comment=copy.comment)
        papers.append(replace(found[copy.id], entry=entry, marked=marked))
    return papers


def _quietly(label: Text, items: Sequence[Item]) -> Sequence[Item]:
    return items
