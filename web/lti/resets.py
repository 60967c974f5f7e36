"""Noticing that a course was reset for a new year, which no LMS announces.

Its start date has jumped ahead, or the marks that we delivered have left its gradebook. Students
and marks then wait until one of its teachers says whether it is a new year.
"""

import logging
from collections import defaultdict
from datetime import datetime, timedelta

from sqlalchemy import or_, select, update
from sqlalchemy.orm import InstrumentedAttribute

from .. import clock
from ..db.session import db
from .columns import fetch_results
from .errors import CallError
from .links import Activity, links_in
from .models import Course, Link, Member, Score
from .platforms import connector_of
from .queue import send_again
from .services import RESULT_SCOPE

TERM = timedelta(days=120)
MAX_COLUMNS = 3  # read at one time, the latest first
KEPT_SHARE = 0.25  # of a column's marks, that a reset may leave: those of repeating students
AFTER_FAILURE = timedelta(minutes=5)

_log = logging.getLogger(__name__)


def note_start(course: Course, starts_at: datetime | None) -> None:
    """Compare the course's start date with the last one seen. The caller commits."""
    if starts_at and course.starts_at and starts_at - course.starts_at > TERM and links_in(course):
        course.reset_at = course.reset_at or clock.now()
    course.starts_at = starts_at or course.starts_at


def examine(course: Course, every: timedelta, launched: Activity | None = None) -> None:
    """Look whether the marks are still in the LMS, unless that was done lately. Commits."""
    now = clock.now()
    is_confirmed = course.confirmed_at and now - course.confirmed_at < TERM
    if course.reset_at or is_confirmed or RESULT_SCOPE not in course.scopes:
        return
    if not claim_call(course, Course.examined_at, every):
        return
    try:
        if _has_lost_its_marks(course, launched):
            course.reset_at = now
    except CallError as error:
        _log.warning("The gradebook of course %s can't be read: %s", course.id, error)
        course.examined_at = now + AFTER_FAILURE
    db().commit()


def claim_call(
    course: Course, last_call: InstrumentedAttribute[datetime | None], every: timedelta
) -> bool:
    """Whether it is for us to ask the LMS now: a slow one holds up one launch, not all. Commits."""
    now, last = clock.now(), getattr(course, last_call.key)
    if last and last > now - every:
        return False
    is_due = or_(last_call.is_(None), last_call <= now - every)
    claim = update(Course).where(Course.id == course.id, is_due).values({last_call: now})
    is_ours = db().connection().execute(claim).rowcount
    db().commit()
    return bool(is_ours)


def carry_on(course: Course) -> None:
    """It is the same year: let students in, and send every mark again. The caller commits."""
    course.reset_at, course.confirmed_at = None, clock.now()
    for link in links_in(course):
        send_again(link)


def _has_lost_its_marks(course: Course, launched: Activity | None) -> bool:
    """One student who leaves a TD that is under way is no reset."""
    lost: set[str] = set()
    is_over = False
    for link, subjects in list(_delivered(course).items())[:MAX_COLUMNS]:
        # A reset may make the columns anew, which only a launch tells.
        new_url = launched.column_url if launched and launched.resource == link.resource else None
        try:
            found = fetch_results(connector_of(course.platform), new_url or link.column_url or "")
        except CallError as error:
            if error.code == "missing":  # the activity was deleted
                continue
            raise
        if len(subjects & found.keys()) > KEPT_SHARE * len(subjects):
            return False
        lost |= subjects - found.keys()
        is_over |= link.assignment is not None and link.assignment.has_ended(clock.now())
    return len(lost) > 1 or is_over


def _delivered(course: Course) -> dict[Link, set[str]]:
    """The people whose mark each activity has delivered, from the latest activity to do so."""
    cells = select(Link, Member.subject).join_from(Link, Score).join(Member)
    cells = cells.where(Link.course_id == course.id, Link.assignment_id.is_not(None))
    cells = cells.where(Score.delivered, Score.sent_mark.is_not(None))
    subjects = defaultdict(set)
    for link, subject in db().execute(cells.order_by(Score.sent_at.desc())):
        subjects[link].add(subject)
    return subjects
