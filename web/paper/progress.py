"""Where each student's paper stands, for the teacher."""

from collections import Counter
from dataclasses import dataclass

from grader.course.totals import waits_for_teacher
from grader.marking.verdict import Status
from grader.paper.answers import Entry

from ..answering.copies import AnswerSource, is_on_paper, progress_of, source_of
from ..answering.marks import Mark, mark_of
from ..db.models import Copy
from .marking import entries_of
from .store import PortalStore
from .typed import typed_papers


@dataclass(frozen=True)
class PaperLine:
    """One student. `pages` are scanned; the other numbers count questions."""

    copy: Copy
    source: AnswerSource | None
    mark: Mark | None
    pages: int
    typed: int
    is_blank: bool  # perhaps the unused sheet of an absent student
    to_review: int = 0
    unscanned: int = 0
    without_points: int = 0
    unreadable: int = 0
    overruled: int = 0  # by points given on the copy's own page


def lines_of(store: PortalStore) -> list[PaperLine]:
    """A line for each of the store's copies. Nothing is marked again."""
    entries, typed = entries_of(store), typed_papers(store.manifest.td, store.copies)
    pages = Counter(page.student for page in store.pages())
    return [
        PaperLine(
            copy,
            source_of(copy),
            mark_of(copy, store.assignment.scale),
            pages[printed.student.id],
            len(typed[copy.id]),
            copy.id in entries and _is_blank(entries[copy.id]),
            **(_counts(copy, entries[copy.id]) if copy.id in entries else {}),
        )
        for copy, printed in zip(store.copies, store.manifest.copies, strict=True)
    ]


def _is_blank(entry: Entry) -> bool:
    return not (any(entry.answers.values()) or entry.marks or entry.to_review or entry.unscanned)


def _counts(copy: Copy, entry: Entry) -> dict[str, int]:
    if not is_on_paper(copy):
        return {"to_review": len(entry.to_review), "unscanned": len(entry.unscanned)}
    answers = {(e, q): a for e, work in progress_of(copy).items() for q, a in work.items()}
    verdicts = {key: answer.verdict for key, answer in answers.items() if answer.given is None}
    waiting = {key for key, verdict in verdicts.items() if waits_for_teacher(verdict)}
    return {
        "to_review": len(waiting & entry.to_review),
        "unscanned": len(waiting & entry.unscanned),
        "without_points": len(waiting - entry.to_review - entry.unscanned),
        "unreadable": sum(verdict.status is Status.UNREADABLE for verdict in verdicts.values()),
        "overruled": len(answers) - len(verdicts),
    }
