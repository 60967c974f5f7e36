"""The class's answers.xlsx: written with what is already typed, and read back."""

from grader.course.attempts import MAX_ANSWER
from grader.course.td import TD
from grader.course.totals import QuestionKey, question_name
from grader.language import Text, t, tn
from grader.notation.numbers import number_text
from grader.paper.answer_sheet import answer_sheet
from grader.paper.answers import Entry, read_answers
from grader.paper.combining import filled_cells
from grader.tables.cells import TableError, at

from ..accounts.auth import own_assignment
from ..accounts.rights import check_changeable
from ..answering.copies import source_of, td_of_assignment
from ..classes.students import copies_of
from ..db.models import Assignment, Copy
from ..db.session import lock
from ..jobs.work import JobResult, Run, job_kind
from .handouts import manifest_of
from .marking import is_open_question, save_marks
from .typed import Typed, TypedPaper, store_typed, typed_papers

_REFUSED = t(
    "Nothing is saved: this file would replace what is listed below. To accept that, send it "
    "again with the box ticked."
)


def answers_file(assignment: Assignment) -> bytes:
    """A row for each student."""
    td, copies = td_of_assignment(assignment), copies_of(assignment)
    typed = typed_papers(td, copies)
    cells = {
        copy.student.roster_id: {key: _cell(td, key, each) for key, each in typed[copy.id].items()}
        for copy in copies
    }
    return answer_sheet(manifest_of(assignment, copies), cells)


def _cell(td: TD, key: QuestionKey, typed: Typed) -> str:
    if typed.points is not None and is_open_question(td, key):
        return number_text(typed.points, td.lang)
    return "" if typed.text is None else typed.text or "-"


@job_kind("typed-answers", repeatable=True)
def import_answers(run: Run, assignment_id: int, may_replace: bool) -> JobResult:
    """Store and mark every filled row. A file with a fault in it changes nothing."""
    assignment, ((file, path),) = own_assignment(assignment_id), run.files.items()
    check_changeable(assignment.classroom)
    notes: list[Text] = []
    rows = _filled_rows(assignment, path.read_bytes(), file, notes)
    former = typed_papers(td_of_assignment(assignment), [copy for copy, _ in rows])
    replaced = [note for copy, entry in rows for note in _replaced(copy, former[copy.id], entry)]
    if replaced and not may_replace:
        raise TableError([_REFUSED, *replaced])
    for copy, entry in run.track(t("Papers"), rows):
        _store(assignment, copy, entry)
    count = sum(entry.present for _, entry in rows)
    saved = tn("{count} paper saved.", "{count} papers saved.", count)
    warnings = [("warning", note) for note in (*notes, *replaced)]
    return JobResult([("success" if count else "warning", saved), *warnings])


def _filled_rows(
    assignment: Assignment, data: bytes, file: str, notes: list[Text]
) -> list[tuple[Copy, Entry]]:
    """A student may have withdrawn since the file was written: their row is kept too."""
    copies = copies_of(assignment, withdrawn_too=True)
    manifest = manifest_of(assignment, copies)
    entries = read_answers(data, file, manifest, notes.append)
    rows = [(copy, entries[name]) for copy in copies if (name := copy.student.roster_id) in entries]
    if faults := [fault for _, entry in rows for fault in _faults(entry, file)]:
        raise TableError(faults)
    notes += [
        at(
            file,
            entry.excused,
            t(
                "{student} is said to be absent, but has a paper, which is kept.",
                student=copy.student.name,
            ),
        )
        for copy, entry in rows
        if entry.excused and source_of(copy)
    ]
    return [
        (copy, entry)
        for copy, entry in rows
        if not entry.excused and (entry.present or entry.comment)
    ]


def _store(assignment: Assignment, copy: Copy, entry: Entry) -> None:
    """One paper a transaction, so that students who answer online hardly wait."""
    lock(assignment)
    copy.comment = entry.comment or copy.comment
    if entry.present:
        store_typed(td_of_assignment(assignment), copy, _typed(entry))
    save_marks(assignment, [copy.id])


def _typed(entry: Entry) -> TypedPaper:
    texts = filled_cells(entry)
    return {key: Typed(texts.get(key), entry.marks.get(key)) for key in [*texts, *entry.marks]}


def _faults(entry: Entry, file: str) -> list[Text]:
    texts = [(entry.cells.get(key), text) for key, text in entry.answers.items()]
    fault = t(
        "{student}: a cell has at most {limit} characters, and no null character.",
        student=entry.student.name or entry.student.id,
        limit=MAX_ANSWER,
    )
    return [
        at(file, cell, fault)
        for cell, text in [*texts, (None, entry.comment)]
        if len(text) > MAX_ANSWER or "\0" in text
    ]


def _replaced(copy: Copy, former: TypedPaper, entry: Entry) -> list[Text]:
    new = _typed(entry) if entry.present else former
    changes = [
        (question_name(key), _shown(old), _shown(new.get(key, Typed())))
        for key, old in former.items()
        if new.get(key) != old
    ]
    if copy.comment and entry.comment not in ("", copy.comment):
        changes.append((str(t("Comment")), copy.comment, entry.comment))
    line = t("{student}, {question}: {old!r} becomes {new!r}.")
    return [
        line.format(student=copy.student.name, question=name, old=old[:60], new=now[:60])
        for name, old, now in changes
    ]


def _shown(typed: Typed) -> str:
    text = "" if typed.text is None else typed.text or "-"
    return text if typed.points is None else f"{text} ({typed.points:g})".strip()
