"""Sending the queued marks.

A worker takes a lease on one activity at a time, so no two send the same mark, nor two marks of
one student out of order. No write transaction is open during a call to the LMS.
"""

import logging
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import ColumnElement, or_, select, update
from sqlalchemy.orm import InstrumentedAttribute, joinedload

from .. import clock
from ..database import db
from ..marks import Mark, current_marks
from ..models import Assignment, new_key
from .errors import CallError
from .models import Link, Member, Score
from .platforms import connector_of
from .services import Connector, column_for, find_or_create_column, send_score

LEASE = timedelta(minutes=3)  # longer than any one step can take
FIRST_WAIT = timedelta(seconds=10)
LONGEST_WAIT = timedelta(minutes=30)
BATCH = 50  # then the other activities get their turn
_PERSONAL = ("rejected", "newer")  # failures that say nothing about the other students' marks

_log = logging.getLogger(__name__)


def back_off(failures: int) -> timedelta:
    return min(FIRST_WAIT * (1 << min(failures, 16)), LONGEST_WAIT)


def deliver_due() -> int:
    """One turn for each activity that has marks to send. Returns how many cells were handled."""
    now = clock.now()
    db().expire_all()
    waiting = select(Link).where(Link.id.in_(select(Score.link_id).where(Score.due_at <= now)))
    links = db().scalars(waiting.where(*_available(now)).options(joinedload(Link.assignment)))
    shown = [link for link in links if link.assignment.shows_marks(now)]
    db().commit()
    return sum(_Turn(link, new_key()).take() for link in shown)


def _available(now: datetime) -> list[ColumnElement[bool]]:
    def past(moment: InstrumentedAttribute[datetime | None]) -> ColumnElement[bool]:
        return or_(moment.is_(None), moment <= now)

    return [past(Link.leased_until), past(Link.resume_at)]


def _change(model: type[Link | Score], *where: ColumnElement[bool], **values: Any) -> bool:
    """Commit an update; False if no row fits, as when a teacher deleted it meanwhile."""
    statement = update(model).where(*where).values(values).returning(model.failures)
    changed = db().execute(statement, execution_options={"synchronize_session": False}).all()
    db().commit()
    return bool(changed)


@dataclass(frozen=True)
class _Turn:
    link: Link
    lease: str

    def take(self) -> int:
        now = clock.now()
        free = Link.id == self.link.id, *_available(now)
        if not _change(Link, *free, lease=self.lease, leased_until=now + LEASE):
            return 0
        try:
            connector = connector_of(self.link.course.platform)
            return next((done for done in range(BATCH) if not self._next(connector)), BATCH)
        finally:
            db().rollback()
            _change(Link, Link.lease == self.lease, lease=None, leased_until=None)

    def _hold(self, **values: Any) -> bool:
        """Renew the lease and change the link, if the lease is still ours."""
        ours = Link.id == self.link.id, Link.lease == self.lease
        return _change(Link, *ours, leased_until=clock.now() + LEASE, **values)

    def _next(self, connector: Connector) -> bool:
        """Handle one cell, and say whether to go on."""
        db().expire_all()
        due = select(Score, Member).join(Member).where(Score.due_at <= clock.now())
        due = due.where(Score.link_id == self.link.id).order_by(Score.failures, Score.due_at)
        row = db().execute(due.limit(1)).first()
        if row is None:
            return False
        score, member = row
        mark = _mark_of(member, self.link.assignment)  # read after the cell, so never older
        if not self.link.assignment.shows_marks(clock.now()):
            return False
        if score.lags(mark):
            try:
                if not self._send(connector, score, member.subject, mark):
                    return False
            except CallError as error:
                return self._failed(score, error)
        _note(score, Score.revision == score.revision, due_at=None, failures=0, problem="")
        return True

    def _send(self, connector: Connector, score: Score, subject: str, mark: Mark | None) -> bool:
        assignment = self.link.assignment
        url = self.link.column_url or self._find_column(connector, assignment)
        value, at = mark.value if mark else None, _timestamp(score)
        # Noted first: a try that is cut short may have arrived all the same.
        tried = {"sent_mark": value, "sent_scale": assignment.scale, "sent_at": at}
        latest = Score.revision == score.revision
        if not (self._hold() and _note(score, latest, **tried, delivered=False)):
            return False
        send_score(connector, url, subject, value, assignment.scale, at)
        _note(score, delivered=True)
        if self.link.problem:
            self._hold(failures=0, problem="", detail="")
        return True

    def _find_column(self, connector: Connector, assignment: Assignment) -> str:
        link = self.link
        if not link.columns_url:
            raise CallError("no_column")
        wanted = column_for(assignment.id, link.title or assignment.title, assignment.scale)
        wanted.set_resource_link_id(link.resource)
        self._hold()
        url = find_or_create_column(connector, link.columns_url, wanted)
        self._hold(column_url=url)
        return url

    def _failed(self, score: Score, error: CallError) -> bool:
        """The cell always waits, so that one which upsets the LMS holds up no other for long."""
        _log.warning("A mark for activity %s is not delivered: %s", self.link.id, error)
        now, why = clock.now(), {"problem": error.code, "detail": error.detail}
        later = {"due_at": now + back_off(score.failures), "failures": score.failures + 1}
        _note(score, Score.revision == score.revision, **later, **why)
        if error.code in _PERSONAL and self.link.column_url:
            return True
        failures = self.link.failures
        self._hold(resume_at=now + back_off(failures), failures=failures + 1, **why)
        return False


def _mark_of(member: Member, assignment: Assignment) -> Mark | None:
    student = member.student_id
    return current_marks(assignment, [student]).get(student) if student else None


def _note(score: Score, *where: ColumnElement[bool], **values: Any) -> bool:
    cell = Score.link_id == score.link_id, Score.member_id == score.member_id
    return _change(Score, *cell, *where, **values)


def _timestamp(score: Score) -> datetime:
    """Moodle refuses a score that is not in a later second than the one before."""
    now = clock.now()
    return max(now, score.sent_at + timedelta(seconds=1)) if score.sent_at else now
