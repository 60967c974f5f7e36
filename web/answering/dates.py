"""When a TD opens and closes for one student. Every rule on their dates is here.

- A group's date replaces the TD's, and a date that the group leaves empty is the TD's.
- Extra time lengthens an exam: its duration if it has one, or else the time that it is open.
  Either way, the student's closing time moves by as much.
- An exam with a duration ends that long after the student starts it, or at their closing time.
- Once the TD is closed for everybody, only an extension goes beyond. An extension never shortens.
"""

import math
from dataclasses import dataclass, replace
from datetime import datetime, timedelta

from sqlalchemy import and_, func, select

from ..db.models import Assignment, Copy, EnrolledStudent, GroupDates, Mode
from ..db.session import db

GROUP_OF_COPY = func.coalesce(Copy.kept_group, EnrolledStudent.group_name)
"""The group whose dates a copy follows, in a query that has its student."""

DATES_OF_COPY = and_(
    GroupDates.assignment_id == Copy.assignment_id, GroupDates.group_name == GROUP_OF_COPY
)
"""The condition of an outer join from a copy and its student to `GroupDates`."""


@dataclass(frozen=True)
class Dates:
    """One student's dates. None is no limit."""

    is_published: bool
    opens_at: datetime | None
    closes_at: datetime | None  # with their extra time, but not their extension
    duration: timedelta | None = None  # with their extra time
    extended_to: datetime | None = None
    started_at: datetime | None = None

    @property
    def deadline(self) -> datetime | None:
        """The first instant at which they can no longer answer."""
        time_up = self.started_at + self.duration if self.started_at and self.duration else None
        usual = _earliest(self.closes_at, time_up)
        return usual and max(usual, self.extended_to or usual)

    @property
    def awaits_start(self) -> bool:
        """Whether this is an exam with a duration, which they have not started."""
        return self.duration is not None and self.started_at is None

    def has_opened(self, now: datetime) -> bool:
        """Whether it is published and past their opening time."""
        return self.is_published and (self.opens_at is None or self.opens_at <= now)

    def has_closed(self, now: datetime) -> bool:
        """Whether it is past their deadline."""
        return self.deadline is not None and now >= self.deadline

    def on(self, copy: Copy) -> "Dates":
        """With the extension and the start that this copy records."""
        return replace(self, extended_to=copy.extended_to, started_at=copy.started_at)

    def started(self, now: datetime) -> "Dates":
        """Their dates if they start now. An extension lets them start later, not work longer."""
        extended_to = self.extended_to
        if extended_to and self.duration:
            extended_to = min(extended_to, now + self.duration)
        return replace(self, extended_to=extended_to, started_at=now)


def usual_dates(assignment: Assignment, group: GroupDates | None, extra_time: int = 0) -> Dates:
    """Those of a student of this group who has so many per cent of extra time."""
    opens = (group and group.opens_at) or assignment.opens_at
    closes = (group and group.closes_at) or assignment.closes_at
    duration = None
    if assignment.mode == Mode.EXAM:
        duration = timedelta(minutes=assignment.duration) if assignment.duration else None
        since = opens or assignment.published_at
        length = duration or (closes - since if closes and since else timedelta())
        extra = timedelta(minutes=max(0, math.ceil(length * extra_time / timedelta(minutes=100))))
        duration, closes = duration and duration + extra, closes and closes + extra
    is_published = assignment.published_at is not None
    return Dates(is_published, opens, _earliest(closes, assignment.stopped_at), duration)


def dates_for(assignment: Assignment, student: EnrolledStudent) -> Dates:
    """A student's dates, whether or not the TD is handed out."""
    copy = db().scalar(select(Copy).filter_by(assignment_id=assignment.id, student_id=student.id))
    return dates_of(copy) if copy else _dates_in(assignment, student.group_name, student)


def dates_of(copy: Copy) -> Dates:
    """The dates of one copy. For many, join `DATES_OF_COPY` and call `usual_dates`."""
    group = copy.student.group_name if copy.kept_group is None else copy.kept_group
    return _dates_in(copy.assignment, group, copy.student).on(copy)


def dates_by_group(assignment: Assignment) -> dict[str, GroupDates]:
    """The groups that have dates of their own, by name."""
    rows = db().scalars(select(GroupDates).filter_by(assignment_id=assignment.id))
    return {row.group_name: row for row in rows}


def _dates_in(assignment: Assignment, group: str, student: EnrolledStudent) -> Dates:
    return usual_dates(assignment, db().get(GroupDates, (assignment.id, group)), student.extra_time)


def _earliest(*instants: datetime | None) -> datetime | None:
    return min(filter(None, instants), default=None)
