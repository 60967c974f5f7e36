"""Marking a published TD again, on the same values, after a key, an option or points changed.

Each student's submissions are replayed in order, so an answer that was right all along counts even
if the wrong key made them try something else. Papers are marked again whole. The teacher's own
marks stay, in proportion where the points change.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from sqlalchemy import insert, select, update

from grader.course.attempts import Answer, Work, advance
from grader.course.td import TD
from grader.course.totals import QuestionKey, moves
from grader.errors import GraderError
from grader.language import Lang, Text, t
from grader.marking.verdict import BLANK
from grader.paper.outputs import Track
from grader.paper.papers import Paper

from ..answering.copies import (
    Progress,
    aside_of,
    exercise_ids,
    is_on_paper,
    lock_copies,
    marked_copy,
    progress_of,
    rules_of,
    source_of,
    store_td,
    task_of,
    td_of_assignment,
    verdicts_of,
    whole_columns,
)
from ..answering.marks import marks_changed
from ..classes.students import copies_of
from ..db.models import Assignment, Copy, Json, MovedMark, Regrade, Submission
from ..db.session import db, lock
from ..paper.marking import marked_papers, paper_progress
from ..paper.store import PortalStore
from .points import NewPoints

Item = TypeVar("Item")
History = list[tuple[Json, Lang]]  # what was sent on one exercise, oldest first


@dataclass(frozen=True)
class RegradedCopy:
    """One copy under the corrected TD."""

    copy: Copy
    version: int
    columns: Json  # to write in its row
    marks: tuple[float | None, float | None]  # before and after; None is no mark
    questions: Mapping[QuestionKey, tuple[float, float]]  # the points that change

    @property
    def is_moved(self) -> bool:
        return self.marks[0] != self.marks[1]


def untracked(label: Text, items: Sequence[Item]) -> Iterable[Item]:
    """Go through items without showing progress."""
    return items


def preview(assignment: Assignment, corrected: TD, track: Track = untracked) -> list[RegradedCopy]:
    """Every copy marked again. Nothing is written."""
    return _mark_again(assignment, corrected, copies_of(assignment, withdrawn_too=True), track)


def regrade(assignment: Assignment, corrected: TD, reason: str, track: Track = untracked) -> int:
    """Apply and record it; returns how many marks moved. Students wait only for the writing."""
    td_key = assignment.td_key
    done = {entry.copy.id: entry for entry in preview(assignment, corrected, track)}
    lock(assignment.classroom)
    lock(assignment)
    if assignment.td_key != td_key:
        raise changed_meanwhile()
    copies = lock_copies(assignment)
    busy = [c for c in copies if c.id not in done or c.version != done[c.id].version + 1]
    done |= {entry.copy.id: entry for entry in _mark_again(assignment, corrected, busy)}
    regraded = [done[copy.id] for copy in copies]
    moved = [entry for entry in regraded if entry.is_moved]
    NewPoints.of(assignment, corrected).apply_to_papers(assignment)
    _record(assignment, reason, moved)
    store_td(assignment, corrected)
    if rows := [{"id": entry.copy.id, **entry.columns} for entry in regraded]:
        db().execute(update(Copy), rows)
    marks_changed.send(assignment, student_ids=[entry.copy.student_id for entry in moved])
    return len(moved)


def changed_meanwhile() -> GraderError:
    """The error for a regrade that would not do what its preview showed."""
    return GraderError(t("The TD or an exercise has changed since the preview: look at it again."))


def _record(assignment: Assignment, reason: str, moved: Sequence[RegradedCopy]) -> None:
    record = Regrade(assignment_id=assignment.id, reason=reason, former_td=assignment.td)
    db().add(record)
    db().flush()
    rows = []
    for entry in moved:
        before, after = entry.marks
        place = {"regrade_id": record.id, "student_id": entry.copy.student_id}
        rows.append({**place, "before": before, "after": after})
    if rows:
        db().execute(insert(MovedMark), rows)


def _mark_again(
    assignment: Assignment, corrected: TD, copies: Sequence[Copy], track: Track = untracked
) -> list[RegradedCopy]:
    former, points = td_of_assignment(assignment), NewPoints.of(assignment, corrected)
    marking = corrected.with_points(points.former)
    changed = {
        name
        for name, part in marking.parts.items()
        if part.exercise.source != former.parts[name].exercise.source
        or part.points != former.parts[name].points  # a question counts again
        or marking.options != former.options
    }
    histories = _histories(copies, changed)
    papers = marked_papers(PortalStore(assignment, list(filter(is_on_paper, copies)), marking))
    regraded = []
    for copy in track(t("Marking"), copies):
        online = aside_of(copy) if is_on_paper(copy) else progress_of(copy)
        online |= {
            name: _replay(assignment, marking, copy, name, histories[copy.id, name], online)
            for name in changed.intersection(exercise_ids(copy))
        }
        if is_on_paper(copy):
            after, aside = _paper_again(marking, copy, papers.get(copy.id), changed), online
        else:
            after, aside = online, aside_of(copy)
        regraded.append(_compared(former, corrected, copy, *map(points.applied, (after, aside))))
    return regraded


def _paper_again(td: TD, copy: Copy, paper: Paper | None, changed: set[str]) -> dict[str, Work]:
    before = progress_of(copy)
    after = paper_progress(td, paper, before) if paper else {}
    return before | {name: work for name, work in after.items() if name in changed}


def _compared(
    former: TD, corrected: TD, copy: Copy, after: Progress, aside: Progress
) -> RegradedCopy:
    parts = corrected.parts
    most = sum(sum(parts[name].points.values()) for name in exercise_ids(copy))
    columns = whole_columns(after, aside, source_of(copy)) | {"max_score": most}
    future = Copy(**columns, override=copy.override)  # never stored
    marks = marked_copy(copy, former.scale).mark, marked_copy(future, corrected.scale).mark
    old, new = verdicts_of(former, copy, progress_of(copy)), verdicts_of(corrected, copy, after)
    found = moves({"": old}, {"": new}, former.scale)
    return RegradedCopy(copy, copy.version, columns, marks, found[0].questions if found else {})


def _histories(copies: Sequence[Copy], names: set[str]) -> dict[tuple[int, str], History]:
    query = select(Submission.copy_id, Submission.exercise_id, Submission.answers, Submission.lang)
    chosen = Submission.copy_id.in_(copy.id for copy in copies), Submission.exercise_id.in_(names)
    histories: dict[tuple[int, str], History] = defaultdict(list)
    for copy_id, name, typed, lang in db().execute(query.where(*chosen).order_by(Submission.id)):
        histories[copy_id, name].append((typed, "en" if lang == "en" else "fr"))
    return histories


def _replay(
    assignment: Assignment,
    td: TD,
    copy: Copy,
    name: str,
    history: History,
    before: dict[str, Work],
) -> Work:
    task = task_of(td, copy, name)
    rules = replace(rules_of(assignment, td), attempts=None)  # the limit was applied at the time
    work: dict[str, Answer] = {}
    for typed, lang in history:
        work = advance(task, rules, work, typed, lang).work
    for question, old in before.get(name, {}).items():
        new = work.get(question) or Answer("", old.lang, BLANK.worth(task.points[question]))
        work[question] = replace(new, serial=old.serial, given=old.given, comment=old.comment)
    return work
