"""Where each student's paper stands, for the teacher."""

from collections import Counter
from dataclasses import dataclass

from grader.course.totals import waits_for_teacher
from grader.marking.verdict import Status
from grader.paper.papers import Paper

from ..answering.copies import Source, is_on_paper, progress_of, source_of
from ..answering.marks import Mark, mark_of
from ..db.models import Copy
from .marking import marked_papers
from .store import PortalStore
from .typed import typed_papers


@dataclass(frozen=True)
class Line:
    """One student. `pages` are scanned; the other numbers count questions."""

    copy: Copy
    source: Source | None
    mark: Mark | None
    pages: int
    typed: int
    to_review: int = 0
    unscanned: int = 0
    without_points: int = 0
    unreadable: int = 0
    overruled: int = 0  # by points given on the copy's own page


def lines_of(store: PortalStore) -> list[Line]:
    """A line for each of the store's copies."""
    papers, typed = marked_papers(store), typed_papers(store.copies)
    pages = Counter(page.student for page in store.pages())
    return [
        Line(
            copy,
            source_of(copy),
            mark_of(copy, store.assignment.scale),
            pages[copy.student.roster_id],
            len(typed[copy.id]),
            **(_counts(copy, papers[copy.id]) if copy.id in papers else {}),
        )
        for copy in store.copies
    ]


def _counts(copy: Copy, paper: Paper) -> dict[str, int]:
    progress = progress_of(copy) if is_on_paper(copy) else {}
    given = {(e, q) for e, work in progress.items() for q, a in work.items() if a.given is not None}
    verdicts = {key: verdict for key, verdict in paper.verdicts.items() if key not in given}
    waiting = {key for key, verdict in verdicts.items() if waits_for_teacher(verdict)}
    return {
        "to_review": len(waiting & paper.entry.to_review),
        "unscanned": len(waiting & paper.entry.unscanned),
        "without_points": len(waiting - paper.entry.to_review - paper.entry.unscanned),
        "unreadable": sum(verdict.status is Status.UNREADABLE for verdict in verdicts.values()),
        "overruled": len(given),
    }
