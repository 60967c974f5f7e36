"""Sending the queued marks.

A worker takes a lease on one activity at a time, so no two send the same mark, nor two marks of
one student out of order. Every write to a cell is conditional on the revision that was read, so a
newer mark is never forgotten. No write transaction is open during a call to the LMS.
"""

import logging
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import ColumnElement, Select, bindparam, or_, select, true, update
from sqlalchemy.orm import InstrumentedAttribute, joinedload

from .. import clock
from ..accounts.rights import IS_ENROLLED
from ..answering.collecting import collect_ended
from ..answering.marks import Mark, final_marks
from ..db.models import Assignment, EnrolledStudent, new_key
from ..db.session import db
from .columns import column_for, find_or_create_column, send_score
from .errors import CallError
from .models import Link, Member, Score
from .platforms import connector_of
from .resets import examine
from .services import Connector
from .withdrawals import merge_cells, notice_deleted_tds

LEASE = timedelta(minutes=3)  # longer than any one step can take
FIRST_WAIT = timedelta(seconds=10)
LONGEST_WAIT = timedelta(minutes=30)
BATCH = 50  # then the other activities get their turn
WITHDRAWAL_TRIES = 8  # where the LMS answers that the student or the column is gone
EXAMINE_EVERY = timedelta(minutes=10)  # a course that marks go to, for signs of a reset

_PERSONAL = ("rejected", "newer")  # failures that say nothing about the other students' marks
_GONE = ("rejected", "missing")
_SETTLED = {"failures": 0, "problem": "", "is_stale": False}
_WITH_TD = (joinedload(Link.assignment), joinedload(Link.course))
_UPDATE_CELL = update(Score).where(
    Score.link_id == bindparam("link"),
    Score.member_id == bindparam("member"),
    Score.revision == bindparam("seen"),
)

_log = logging.getLogger(__name__)


def back_off(failures: int) -> timedelta:
    """How long to wait after that many failures in a row."""
    return min(FIRST_WAIT * (1 << min(failures, 16)), LONGEST_WAIT)


def deliver_due() -> int:
    """One turn for each activity with marks to send or withdraw. Returns how many were tried."""
    notice_deleted_tds()
    now = clock.now()
    collect_ended(now)  # no mark leaves before its drafts count
    due = _due(now, Score.link_id)
    has_stale = Link.id.in_(due.where(Score.is_stale))
    waiting = select(Link, has_stale).where(Link.id.in_(due), *_free(now))
    waiting = waiting.options(*_WITH_TD)
    rows = db().execute(waiting, execution_options={"populate_existing": True})
    ready = [link.id for link, withdraws in rows if withdraws or not link.holds_marks(now)]
    return sum(_take_turn(link_id) for link_id in ready)


def _due(now: datetime, *columns: Any) -> Select[*tuple[Any, ...]]:
    """A withdrawn student's cell waits for their return, unless it holds a former TD's mark."""
    cells = select(*columns).join_from(Score, Member).outerjoin(EnrolledStudent)
    return cells.where(Score.due_at <= now, IS_ENROLLED | Score.is_stale)


def _free(now: datetime) -> list[ColumnElement[bool]]:
    def past(moment: InstrumentedAttribute[datetime | None]) -> ColumnElement[bool]:
        return or_(moment.is_(None), moment <= now)

    return [past(Link.leased_until), past(Link.resume_at)]


def _take_turn(link_id: int) -> int:
    now, lease = clock.now(), new_key()
    if not _change_link(link_id, *_free(now), lease=lease, leased_until=now + LEASE):
        return 0
    try:
        db().expire_all()
        link = db().get_one(Link, link_id)
        examine(link.course, EXAMINE_EVERY)
        connector = connector_of(link.course.platform)
        td, is_held = link.published_td, link.holds_marks(clock.now())
        return _DeliveryTurn(link, td, is_held, lease, connector).run()
    finally:
        db().rollback()
        _change_link(link_id, Link.lease == lease, lease=None, leased_until=None)


@dataclass(frozen=True)
class _DueScore:
    score: Score
    subject: str
    mark: Mark | None

    def row(self, **values: Any) -> dict[str, Any]:
        score = self.score
        return {"link": score.link_id, "member": score.member_id, "seen": score.revision, **values}

    def note(self, **values: Any) -> bool:
        """Change the cell and commit. Returns False if it was queued again or deleted first."""
        changed = db().connection().execute(_UPDATE_CELL, self.row(**values)).rowcount
        db().commit()
        return bool(changed)

    def note_submitted(self) -> None:
        """Record that Canvas has counted a submission, even if the cell was queued again."""
        cell = update(Score).filter_by(link_id=self.score.link_id, member_id=self.score.member_id)
        db().connection().execute(cell.values(is_submitted=True))


@dataclass(frozen=True)
class _DeliveryTurn:
    link: Link
    td: Assignment | None  # None: no cell has a mark
    is_held: bool  # only a former TD's marks are withdrawn, and their cells stay due
    lease: str
    connector: Connector

    @property
    def _settled(self) -> dict[str, Any]:
        return _SETTLED if self.is_held else _SETTLED | {"due_at": None}

    def run(self) -> int:
        cells = self._due_cells()
        while merge_cells(self.link):
            cells = self._due_cells()
        if current := [c.row(**self._settled) for c in cells if not c.score.lags(c.mark)]:
            db().connection().execute(_UPDATE_CELL, current)
            db().commit()
        lagging = [cell for cell in cells if cell.score.lags(cell.mark)]
        batch = sorted(lagging, key=lambda cell: cell.score.failures)[:BATCH]
        return next((done for done, cell in enumerate(batch) if not self._try(cell)), len(batch))

    def _due_cells(self) -> list[_DueScore]:
        """The TD and its marks are read after the cells, so that none is older than a revision."""
        due = _due(clock.now(), Score, Member.subject, Member.student_id)
        due = due.where(Score.link_id == self.link.id, Score.is_stale if self.is_held else true())
        rows = db().execute(due.order_by(Member.id).execution_options(populate_existing=True)).all()
        if not self._is_unchanged():
            return []
        students = [student for *_, student in rows if student]
        marks = final_marks(self.td, students) if self.td and not self.is_held else {}
        return [_DueScore(score, subject, marks.get(who or 0)) for score, subject, who in rows]

    def _is_unchanged(self) -> bool:
        """Whether the activity has the same TD, whose marks may go or not, as when we began."""
        link = db().get(Link, self.link.id, options=_WITH_TD, populate_existing=True)
        if link is None or link.published_td is not self.td:
            return False
        return link.holds_marks(clock.now()) == self.is_held

    def _try(self, cell: _DueScore) -> bool:
        """Whether to go on with the next cell."""
        if not (self._hold() and self._is_unchanged()):
            return False
        try:
            self._send(cell, self.link.column_url or self._find_column())
        except CallError as error:
            return self._failed(cell, error)
        return True

    def _send(self, cell: _DueScore, url: str) -> None:
        mark, scale = (cell.mark.value, cell.mark.scale) if cell.mark else (None, 0)
        at = _timestamp(cell.score)
        is_first = mark is not None and not cell.score.is_submitted
        # An exam's marks leave after it closes, and Canvas would call them late.
        submitted_at = min(at, (self.td and self.td.closes_at) or at) if is_first else None
        # Noted first: a try that is cut short may have arrived all the same.
        if cell.note(sent_mark=mark, sent_scale=scale, sent_at=at, delivered=False):
            send_score(self.connector, url, cell.subject, mark, scale, at, submitted_at)
            if is_first:
                cell.note_submitted()
            cell.note(**self._settled, delivered=True)
            if self.link.failures:
                self._hold(failures=0, problem="", detail="")

    def _find_column(self) -> str:
        link, td = self.link, self.td
        if not (link.columns_url and td):
            raise CallError("no_column")
        wanted = column_for(td.id, link.title or td.title, td.scale)
        wanted.set_resource_link_id(link.resource)
        url = find_or_create_column(self.connector, link.columns_url, wanted)
        self._hold(column_url=url)
        return url

    def _failed(self, cell: _DueScore, error: CallError) -> bool:
        """The cell always waits, so that one which upsets the LMS holds up no other for long."""
        _log.warning("A mark for activity %s is not delivered: %s", self.link.id, error)
        now, why = clock.now(), {"problem": error.code, "detail": error.detail}
        failures = cell.score.failures
        has_insisted = max(failures, self.link.failures) >= WITHDRAWAL_TRIES
        if cell.mark is None and error.code in _GONE and has_insisted:
            cell.note(**self._settled, delivered=True)
            return True
        cell.note(due_at=now + back_off(failures), failures=failures + 1, **why)
        if error.code in _PERSONAL and self.link.column_url:
            return True
        failures = self.link.failures
        self._hold(resume_at=now + back_off(failures), failures=failures + 1, **why)
        return False

    def _hold(self, **values: Any) -> bool:
        """Renew the lease and change the link, if the lease is still ours."""
        until = clock.now() + LEASE
        return _change_link(self.link.id, Link.lease == self.lease, leased_until=until, **values)


def _change_link(link_id: int, *where: ColumnElement[bool], **values: Any) -> bool:
    statement = update(Link).where(Link.id == link_id, *where).values(values)
    changed = db().connection().execute(statement).rowcount
    db().commit()
    return bool(changed)


def _timestamp(score: Score) -> datetime:
    """Moodle refuses a score that is not in a later second than the one before."""
    now = clock.now()
    return max(now, score.sent_at + timedelta(seconds=1)) if score.sent_at else now
