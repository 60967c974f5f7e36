"""A class's answers when some are scanned and some typed. A typed cell has the last word."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from grader.course.manifest import PrintedCopy
from grader.course.totals import QuestionKey, question_name
from grader.language import Text, t, tn
from grader.paper.answers import Entry
from grader.paper.papers import mark_paper
from grader.paper.reviewed import answers_by_student, scanned_entry
from grader.paper.scans.records import TO_PLACE, ScannedAnswer
from grader.paper.scans.store import ScanStore
from grader.tables.cells import TableError, Warn, at

_ABSENT_BUT_SCANNED = t(
    "{text!r}, but this student's pages are scanned: empty the cell, or leave the pages out."
)
_REPLACES = t("{student}, {question}: what is typed counts, and the scan would give other points.")


def with_scans(
    store: ScanStore, typed: Mapping[str, Entry], file: str, warn: Warn
) -> dict[str, Entry]:
    """The rows of the spreadsheet `file`, with their empty cells filled from the scans."""
    pages, scanned = store.pages(), answers_by_student(store.answers())
    present = {page.student for page in pages}
    if excused := [row.excused for id_, row in typed.items() if row.excused and id_ in present]:
        raise TableError(at(file, c, _ABSENT_BUT_SCANNED.format(text=c.text)) for c in excused)
    entries = dict(typed)
    for copy in (copy for copy in store.manifest.copies if copy.student.id in present):
        row, own = typed.get(copy.student.id, Entry(copy.student)), scanned.get(copy.student.id, {})
        entries[copy.student.id] = entry = _combined(store, copy, row, own)
        for note in _replaced(store, copy, row, entry, own, file) if row.present else ():
            warn(note)
    if count := sum(page.status in TO_PLACE for page in pages):
        warn(
            tn(
                "{count} scanned page is neither placed nor marked: see 'grader review'.",
                "{count} scanned pages are neither placed nor marked: see 'grader review'.",
                count,
            )
        )
    return entries


def filled_cells(row: Entry) -> dict[QuestionKey, str]:
    """A dash is a typed blank. An empty cell says nothing."""
    return {k: text for k, text in row.answers.items() if k not in row.cells or row.cells[k].text}


def _combined(
    store: ScanStore, copy: PrintedCopy, row: Entry, scanned: Mapping[QuestionKey, ScannedAnswer]
) -> Entry:
    entry = scanned_entry(store.manifest.td, copy, scanned, filled_cells(row))
    return replace(
        entry,
        student=row.student,
        comment=row.comment,
        cells={key: cell for key, cell in row.cells.items() if cell.text},
        marks={**entry.marks, **row.marks},
        to_review=entry.to_review.difference(row.marks),
        unscanned=entry.unscanned.difference(row.marks),
    )


def _replaced(
    store: ScanStore,
    copy: PrintedCopy,
    row: Entry,
    entry: Entry,
    scanned: Mapping[QuestionKey, ScannedAnswer],
    file: str,
) -> Iterator[Text]:
    """The typed cells that overrule a scanned answer which was already settled."""
    td, student = store.manifest.td, copy.student.id
    alone = scanned_entry(td, copy, scanned)
    used, unused = (mark_paper(td, copy, {student: each}) for each in (entry, alone))
    for key in copy.points:
        both = key in alone.answers and (key in filled_cells(row) or key in row.marks)
        if both and used.verdicts[key].score != unused.verdicts[key].score:
            note = _REPLACES.format(student=used.label, question=question_name(key))
            yield at(file, row.cells.get(key), note)
