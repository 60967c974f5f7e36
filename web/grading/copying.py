"""The copies whose answers match another student's sheet. For the teacher's pages alone."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import lru_cache

from grader.course.copying.handed_in import HandedIn, Written
from grader.course.copying.suspicions import Copying, find_copying
from grader.course.td import TD

from .. import clock
from ..answering.copies import progress_of, tasks_of, td_of_assignment
from ..db.models import Assignment, Copy

LARGE_CLASS = 500  # students; the search then takes a second or more
PAUSE = timedelta(minutes=1)  # between two searches of a large class


@dataclass(frozen=True)
class _Search:
    found: Mapping[str, Copying]
    versions: Mapping[tuple[int, str], int]  # of each copy, by its id and its student's
    at: datetime


@dataclass
class _Memory:
    last: _Search | None = None


@lru_cache(maxsize=64)
def _memory(_td_key: str) -> _Memory:
    return _Memory()


def copying_among(
    assignment: Assignment, copies: Sequence[Copy], *, may_lag: bool = True
) -> Mapping[str, Copying]:
    """By roster id. `copies` are all those of the TD, loaded with their students.

    The grid asks every ten seconds, so the search is done again only once a copy has changed and,
    in a large class, after a `PAUSE` if the result `may_lag`.
    """
    memory, now = _memory(assignment.td_key), clock.now()
    versions = {(copy.id, copy.student.roster_id): copy.version for copy in copies}
    if (last := memory.last) and last.versions.keys() == versions.keys():
        pausing = may_lag and len(copies) > LARGE_CLASS and now - last.at < PAUSE
        if pausing or last.versions == versions:
            return last.found
    td = td_of_assignment(assignment)
    found = find_copying([_handed_in(td, copy) for copy in copies])
    memory.last = _Search(found, versions, now)
    return found


def _handed_in(td: TD, copy: Copy) -> HandedIn:
    answers = {
        (exercise, question): Written(answer.text, answer.lang, answer.verdict)
        for exercise, work in progress_of(copy).items()
        for question, answer in work.items()
        if answer.text
    }
    return HandedIn(copy.student.roster_id, tasks_of(td, copy), answers)
