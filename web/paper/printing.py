"""The answer sheets to write on, and the same pages given back annotated."""

from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from flask import request
from werkzeug.wrappers import Response

from grader.errors import GraderError
from grader.language import Lang, Text, t, verbatim
from grader.lms.names import first_few
from grader.paper import annotated, boxes_pdf
from grader.paper.papers import Paper
from grader.sheets.sheet import Layout

from ..accounts.auth import own_assignment
from ..answering.copies import is_on_paper, marked_copy, progress_of, verdicts_of
from ..db.models import Assignment
from ..jobs import queue
from ..jobs.work import JobKind, JobResult, ResultFile, Run, job_kind
from .handouts import copies_to_print, manifest_of
from .marking import marked_papers
from .store import PortalStore


def start_printing(
    kind: JobKind, title: Text, back: str, assignment: Assignment, **options: Any
) -> Response:
    """Queue a job that prints for the class, or for the form's `group`."""
    if group := request.form.get("group", "")[:200]:
        title = verbatim(", ").join([title, group])
    return queue.start(
        kind, title, back, assignment, assignment_id=assignment.id, group=group, **options
    )


@job_kind("answer-sheets", repeatable=True)
def print_answer_sheets(run: Run, assignment_id: int, group: str, duplex: bool) -> JobResult:
    """A sheet with boxes for each student."""
    assignment = own_assignment(assignment_id)
    manifest = manifest_of(assignment, copies_to_print(assignment, group))
    with TemporaryDirectory(prefix="grader-") as scratch:
        boxes_pdf.write_answer_sheets(manifest, Path(scratch), Layout(duplex=duplex), run.track)
        pdf = (Path(scratch) / boxes_pdf.PDF).read_bytes()
    return JobResult(file=class_pdf(pdf, assignment, group, "answer-sheets"))


@job_kind("annotated-pages", repeatable=True)
def print_annotated(run: Run, assignment_id: int, group: str) -> JobResult:
    """The scanned pages of the students whose paper counts."""
    assignment = own_assignment(assignment_id)
    store = PortalStore(assignment, list(filter(is_on_paper, copies_to_print(assignment, group))))
    papers, lang = _papers(store), store.manifest.td.lang
    with TemporaryDirectory(prefix="grader-") as scratch:
        annotated.write_annotated(store, papers, Path(scratch), lang, run.track)
        if not (whole := Path(scratch) / annotated.WHOLE_CLASS).exists():
            raise GraderError(t("None of these students has scanned pages that count."))
        file = class_pdf(whole.read_bytes(), assignment, group, "annotated")
    waiting = first_few([paper.label for paper in papers if paper.mark is None], 15)
    warning = t("These students have no mark yet: {names}.", names=waiting)
    return JobResult([("warning", warning)] if waiting else [], file)


def class_pdf(pdf: bytes, assignment: Assignment, group: str, what: str) -> ResultFile:
    """A PDF, named after its TD and its group."""
    return ResultFile(pdf, f"{assignment.title} {group} {what}.pdf", "application/pdf")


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
