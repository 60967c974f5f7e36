"""From scans and typed answers to the students' copies, marked as `grader mark` does.

A copy counts either its paper or its online answers, and keeps the other aside. Online answers that
came first go on counting until the teacher chooses.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from grader.course.attempts import Answer, Work
from grader.course.manifest import PrintedCopy
from grader.course.td import TD
from grader.course.totals import QuestionKey
from grader.paper.answers import Entry
from grader.paper.papers import Paper, mark_paper
from grader.paper.reviewed import answers_by_student, scanned_entry
from grader.paper.scans.records import ScannedAnswer

from ..answering.copies import (
    AnswerSource,
    Progress,
    aside_of,
    is_on_paper,
    lock_copies,
    progress_of,
    source_of,
    whole_columns,
)
from ..answering.marks import marks_changed
from ..classes.students import copies_of
from ..db.models import Assignment, Copy
from ..db.session import db, lock
from .store import PortalStore
from .typed import TypedPaper, typed_papers


def entries_of(store: PortalStore) -> dict[int, Entry]:
    """What counts as written, by copy id, for the copies with a scanned page or a typed answer."""
    td, entries = store.manifest.td, {}
    typed, with_pages = typed_papers(td, store.copies), store.scanned_copies()
    scanned = answers_by_student(store.answers())
    for copy, printed in zip(store.copies, store.manifest.copies, strict=True):
        if copy.id in with_pages or typed[copy.id]:
            own = scanned.get(printed.student.id, {}) if copy.id in with_pages else None
            entries[copy.id] = _entry(td, printed, typed[copy.id], own)
    return entries


def marked_papers(store: PortalStore) -> dict[int, Paper]:
    """The same copies, marked."""
    entries = entries_of(store)
    return {
        copy.id: mark_paper(store.manifest.td, printed, {printed.student.id: entries[copy.id]})
        for copy, printed in zip(store.copies, store.manifest.copies, strict=True)
        if copy.id in entries
    }


def _entry(
    td: TD,
    copy: PrintedCopy,
    typed: TypedPaper,
    scanned: Mapping[QuestionKey, ScannedAnswer] | None,
) -> Entry:
    """A typed answer has the last word. Without scans, an empty one is blank, or awaits points."""
    texts = {key: each.text for key, each in typed.items() if each.text is not None}
    points = {key: each.points for key, each in typed.items() if each.points is not None}
    if scanned is None:
        blanks = {key: "" for key in copy.points if not is_open_question(td, key)}
        return Entry(copy.student, present=True, answers=blanks | texts, marks=points)
    entry = scanned_entry(td, copy, scanned, texts)
    return replace(
        entry,
        marks={**entry.marks, **points},
        to_review=entry.to_review.difference(points),
        unscanned=entry.unscanned.difference(points),
    )


def is_open_question(td: TD, key: QuestionKey) -> bool:
    """Whether only the teacher can mark it."""
    return td.parts[key[0]].exercise.questions[key[1]].kind.by_teacher


def paper_progress(td: TD, paper: Paper, former: Progress) -> dict[str, Work]:
    """A paper as a copy stores it. Points and comments given on the copy's own page stay."""
    progress: dict[str, dict[str, Answer]] = {}
    for key, verdict in paper.verdicts.items():
        text = "" if key in paper.entry.judged else paper.entry.answers.get(key, "")
        old = former.get(key[0], {}).get(key[1]) or Answer("", td.lang, verdict)
        serial = old.serial + (old.text != text or not old.serial)
        answer = Answer(text, td.lang, verdict, serial, given=old.given, comment=old.comment)
        progress.setdefault(key[0], {})[key[1]] = answer
    return dict(progress)


def save_marks(
    assignment: Assignment, copy_ids: Collection[int], chosen: AnswerSource | None = None
) -> None:
    """Mark these papers again, and commit. `chosen` is the teacher's choice of what counts."""
    if copy_ids:
        lock(assignment)  # which also reads its TD's key again
        students = [copy.student_id for copy in copies_of(assignment, copy_ids)]
        lock_copies(assignment, students)
        store = PortalStore(assignment, copies_of(assignment, copy_ids))
        papers = marked_papers(store)
        for copy in store.copies:
            _write(store.manifest.td, copy, papers.get(copy.id), chosen)
        db().flush()
        marks_changed.send(assignment, student_ids=students)
    db().commit()


def save_changes(store: PortalStore) -> None:
    """Commit what was done to a store, together with the marks that follow from it."""
    save_marks(store.assignment, store.changed)
    store.changed.clear()


def _write(td: TD, copy: Copy, paper: Paper | None, chosen: AnswerSource | None) -> None:
    online, written = progress_of(copy), aside_of(copy)
    if is_on_paper(copy):
        online, written = written, online
    source = _source(copy, online, chosen) if paper else None
    if paper and source is AnswerSource.PAPER:
        former = written or _unanswered(online)
        columns = whole_columns(paper_progress(td, paper, former), online, source)
    else:
        columns = whole_columns(online, written, source)
    for column, value in columns.items():
        setattr(copy, column, value)


def _source(copy: Copy, online: Progress, chosen: AnswerSource | None) -> AnswerSource:
    is_answered = any(answer.text for work in online.values() for answer in work.values())
    return (
        chosen or source_of(copy) or (AnswerSource.UNDECIDED if is_answered else AnswerSource.PAPER)
    )


def _unanswered(online: Progress) -> Progress:
    """Points and comments that were given without an online answer hold for the paper too."""
    return {name: {q: a for q, a in work.items() if not a.text} for name, work in online.items()}


def undecided(copies: Sequence[Copy]) -> list[Copy]:
    """Those with both a paper and online answers, between which the teacher has yet to choose."""
    return [copy for copy in copies if source_of(copy) is AnswerSource.UNDECIDED]
