"""The class's answers.xlsx: written with what is already typed, and read back."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from grader.course.attempts import MAX_ANSWER
from grader.course.td import TD
from grader.course.totals import QuestionKey, question_name
from grader.language import Text, t
from grader.notation.numbers import number_text
from grader.paper.answer_sheet import answer_sheet
from grader.paper.answers import Entry, read_answers
from grader.paper.combining import filled_cells
from grader.tables.cells import TableError, at

from ..answering.copies import source_of, td_of_assignment
from ..classes.students import copies_of
from ..db.models import Assignment, Copy
from ..db.session import lock
from .marking import is_open_question, save_marks
from .store import manifest_of
from .typed import Typed, TypedPaper, store_typed, typed_papers

_AT_ONCE = 25  # papers in one transaction, so that students who answer online hardly wait
_REFUSED = t(
    "Nothing is saved: this file would replace what is listed below. To accept that, send it "
    "again with the box ticked."
)


@dataclass
class Imported:
    """The ids of the copies that a file filled, and what the teacher should know."""

    copy_ids: list[int] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)


def answers_file(assignment: Assignment) -> bytes:
    """A row for each student."""
    td, copies = td_of_assignment(assignment), copies_of(assignment)
    typed = typed_papers(copies)
    cells = {
        copy.student.roster_id: {key: _cell(td, key, each) for key, each in typed[copy.id].items()}
        for copy in copies
    }
    return answer_sheet(manifest_of(td, copies), cells)


def _cell(td: TD, key: QuestionKey, typed: Typed) -> str:
    if typed.points is not None and is_open_question(td, key):
        return number_text(typed.points, td.lang)
    return "" if typed.text is None else typed.text or "-"


def import_answers(assignment: Assignment, data: bytes, file: str, may_replace: bool) -> Imported:
    """Store and mark every filled row. A file with a fault in it changes nothing."""
    copies, imported = copies_of(assignment), Imported()
    manifest = manifest_of(td_of_assignment(assignment), copies)
    entries = read_answers(data, file, manifest, imported.notes.append)
    rows = [(copy, entries[name]) for copy in copies if (name := copy.student.roster_id) in entries]
    if faults := [fault for _, entry in rows for fault in _faults(entry, file)]:
        raise TableError(faults)
    imported.notes += [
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
    rows = [
        (copy, entry)
        for copy, entry in rows
        if not entry.excused and (entry.present or entry.comment)
    ]
    former = typed_papers(copies)
    replaced = [note for copy, entry in rows for note in _replaced(copy, former[copy.id], entry)]
    if replaced and not may_replace:
        raise TableError([_REFUSED, *replaced])
    imported.notes += replaced
    imported.copy_ids = [copy.id for copy, entry in rows if entry.present]
    for start in range(0, len(rows), _AT_ONCE):
        _store(assignment, rows[start : start + _AT_ONCE])
    return imported


def _store(assignment: Assignment, rows: Sequence[tuple[Copy, Entry]]) -> None:
    lock(assignment)
    for copy, entry in rows:
        copy.comment = entry.comment or copy.comment
        if entry.present:
            store_typed(copy, _typed(entry))
    save_marks(assignment, [copy.id for copy, _ in rows])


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
