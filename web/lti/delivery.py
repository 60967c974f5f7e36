"""Sending the queued marks.

A worker takes a lease on one activity at a time, so no two send the same mark, nor two marks of
one student out of order. Every write to a cell is conditional on the revision that was read, so a
newer mark is never forgotten. No write transaction is open during a call to the LMS.
"""

import logging
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import ColumnElement, bindparam, or_, select, update
from sqlalchemy.orm import InstrumentedAttribute

from .. import clock
from ..answering.marks import Mark, final_marks
from ..db.models import Assignment, new_key
from ..db.session import db
from .errors import CallError
from .models import Link, Member, Score
from .platforms import connector_of
from .services import Connector, column_for, find_or_create_column, send_score

LEASE = timedelta(minutes=3)  # longer than any one step can take
FIRST_WAIT = timedelta(seconds=10)
LONGEST_WAIT = timedelta(minutes=30)
BATCH = 50  # then the other activities get their turn

_PERSONAL = ("rejected", "newer")  # failures that say nothing about the other students' marks
_SETTLED = {"due_at": None, "failures": 0, "problem": ""}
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
    """One turn for each activity that has marks to send. Returns how many were tried."""
    now = clock.now()
    due = select(Score.link_id).where(Score.due_at <= now)
    waiting = select(Link.id, Assignment).join(Assignment).where(Link.id.in_(due), *_free(now))
    rows = db().execute(waiting, execution_options={"populate_existing": True})
    shown = [link_id for link_id, assignment in rows if assignment.shows_marks(now)]
    return sum(_take_turn(link_id) for link_id in shown)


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
        return _DeliveryTurn(link, lease, connector_of(link.course.platform)).run()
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
        """False, with nothing written, if the cell was queued again or deleted meanwhile."""
        changed = db().connection().execute(_UPDATE_CELL, self.row(**values)).rowcount
        db().commit()
        return bool(changed)


@dataclass(frozen=True)
class _DeliveryTurn:
    link: Link
    lease: str
    connector: Connector

    def run(self) -> int:
        cells = self._due_cells()
        if current := [cell.row(**_SETTLED) for cell in cells if not cell.score.lags(cell.mark)]:
            db().connection().execute(_UPDATE_CELL, current)
            db().commit()
        lagging = [cell for cell in cells if cell.score.lags(cell.mark)]
        batch = sorted(lagging, key=lambda cell: cell.score.failures)[:BATCH]
        return next((done for done, cell in enumerate(batch) if not self._try(cell)), len(batch))

    def _due_cells(self) -> list[_DueScore]:
        """The marks are read after the cells, so that none is older than its revision."""
        due = select(Score, Member.subject, Member.student_id).join(Member)
        due = due.where(Score.link_id == self.link.id, Score.due_at <= clock.now())
        rows = db().execute(due.order_by(Member.id)).all()
        marks = final_marks(self.link.assignment, [student for *_, student in rows if student])
        return [_DueScore(score, subject, marks.get(who or 0)) for score, subject, who in rows]

    def _try(self, cell: _DueScore) -> bool:
        """Whether to go on with the next cell."""
        if not self._hold():
            return False
        db().refresh(self.link)
        db().refresh(self.link.assignment)
        if not self.link.assignment.shows_marks(clock.now()):
            return False
        try:
            self._send(cell, self.link.column_url or self._find_column())
        except CallError as error:
            return self._failed(cell, error)
        return True

    def _send(self, cell: _DueScore, url: str) -> None:
        mark, scale = cell.mark.value if cell.mark else None, self.link.assignment.scale
        at = _timestamp(cell.score)
        # Noted first: a try that is cut short may have arrived all the same.
        if cell.note(sent_mark=mark, sent_scale=scale, sent_at=at, delivered=False):
            send_score(self.connector, url, cell.subject, mark, scale, at)
            cell.note(**_SETTLED, delivered=True)
            if self.link.failures:
                self._hold(failures=0, problem="", detail="")

    def _find_column(self) -> str:
        link, assignment = self.link, self.link.assignment
        if not link.columns_url:
            raise CallError("no_column")
        wanted = column_for(assignment.id, link.title or assignment.title, assignment.scale)
        wanted.set_resource_link_id(link.resource)
        url = find_or_create_column(self.connector, link.columns_url, wanted)
        self._hold(column_url=url)
        return url

    def _failed(self, cell: _DueScore, error: CallError) -> bool:
        """The cell always waits, so that one which upsets the LMS holds up no other for long."""
        _log.warning("A mark for activity %s is not delivered: %s", self.link.id, error)
        now, why = clock.now(), {"problem": error.code, "detail": error.detail}
        failures = cell.score.failures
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
