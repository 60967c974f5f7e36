"""A TD that a teacher chose in "Select content", until an activity is seen to carry it.

The LMS does not say which activity the choice is for, nor whether it was saved. Its list of
columns does, so a former TD's marks are withdrawn even if nobody opens the activity.
"""

import logging
from datetime import timedelta

from sqlalchemy import select, update

from .. import clock
from ..db.models import Assignment
from ..db.session import db
from .columns import fetch_columns
from .errors import CallError
from .links import Activity, link_of
from .models import Course, Offer
from .platforms import connector_of
from .services import COLUMN_LIST_SCOPE, COLUMN_SCOPE

SHORTEST_WAIT = timedelta(seconds=5)  # then a quarter of the time since the choice
PATIENCE = timedelta(days=1)

_log = logging.getLogger(__name__)


def offer(course: Course, assignment: Assignment) -> str:
    """The key for an activity to carry. A teacher can edit it in the LMS, so it is no TD's number,
    and it opens nothing in another course. The caller commits."""
    now = clock.now()
    row = Offer(course_id=course.id, assignment_id=assignment.id, made_at=now)
    row.check_at = now + SHORTEST_WAIT if _list_scope(course) else None
    db().add(row)
    db().flush()
    return row.key


def look_for_choices() -> None:
    """Link the activities that carry a recent choice, and commit."""
    now = clock.now()
    due = select(Offer.course_id, Offer.key, Offer.made_at).where(Offer.check_at <= now)
    for course_id, key, made_at in db().execute(due).all():
        age = now - (made_at or now)
        later = now + max(SHORTEST_WAIT, age / 4) if age < PATIENCE else None
        claim = update(Offer).filter_by(key=key, course_id=course_id).where(Offer.check_at <= now)
        is_ours = db().connection().execute(claim.values(check_at=later)).rowcount
        db().commit()
        if is_ours:
            _look_for(key, db().get_one(Course, course_id))


def _look_for(key: str, course: Course) -> None:
    scope = _list_scope(course)
    try:
        connector = connector_of(course.platform)
        columns = fetch_columns(connector, course.columns_url or "", scope) if scope else []
    except CallError as error:
        _log.warning("The columns of course %s can't be read: %s", course.id, error)
        return
    for column in columns:
        if column.tag == key and column.activity:
            link_of(course, Activity(column.activity, column.label, key, column.url))
    db().commit()


def _list_scope(course: Course) -> str | None:
    granted = course.scopes if course.columns_url else []
    return next((scope for scope in (COLUMN_SCOPE, COLUMN_LIST_SCOPE) if scope in granted), None)
