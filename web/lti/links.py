"""Which TD an activity of the LMS opens. Callers commit."""

from sqlalchemy import delete, select

from ..db.models import Assignment
from ..db.session import db, lock, upsert
from .messages import LaunchMessage
from .models import Course, Link, Offer, Platform
from .queue import send_again
from .services import COLUMN_SCOPE, SCORE_SCOPE


def course_of(platform: Platform, message: LaunchMessage) -> Course:
    """The launch's course, created or brought up to date."""
    key = {"platform_id": platform.id, "deployment": message.deployment, "context": message.context}
    known = select(Course).filter_by(**key)
    course = db().scalar(known)
    if course is None:
        db().execute(upsert(Course).values(**key, title="").on_conflict_do_nothing())
        course = db().scalars(known).one()
    course.title = message.course_title or course.title
    course.roster_url = message.roster_url or course.roster_url
    return course


def offer(course: Course, assignment: Assignment) -> str:
    """The key for an activity to carry. A teacher can edit it in the LMS, so it is no TD's number,
    and it is worth nothing in another course."""
    row = Offer(course_id=course.id, assignment_id=assignment.id)
    db().add(row)
    db().flush()
    return row.key


def link_of(course: Course, message: LaunchMessage) -> Link | None:
    """The launched activity, brought up to date; None until a teacher has chosen its TD."""
    link = _find(course, message)
    if link is None or link.offer_key != message.td:
        offered = select(Offer.assignment_id).filter_by(key=message.td, course_id=course.id)
        if assignment_id := db().scalar(offered):
            return attach(course, message, assignment_id)
    if link:
        _update(link, message)
    return link


def attach(course: Course, message: LaunchMessage, assignment_id: int) -> Link:
    """Make the launched activity open this TD, and queue the marks."""
    lock(course)
    lock(db().get_one(Assignment, assignment_id).classroom)  # or a newcomer could get no cell
    link = _find(course, message)
    if link and link.assignment_id != assignment_id:
        db().delete(link)
        db().flush()
        link = None
    if link is None:
        link = Link(course=course, resource=message.resource, assignment_id=assignment_id)
        link.offer_key = message.td
        db().add(link)
        db().flush()
        send_again(link)
    link.offer_key = message.td
    _update(link, message)
    return link


def unlink(link: Link) -> None:
    """Forget an activity's TD: its next launch by a teacher asks for one again."""
    db().execute(delete(Offer).filter_by(key=link.offer_key, assignment_id=link.assignment_id))
    db().delete(link)


def _find(course: Course, message: LaunchMessage) -> Link | None:
    return db().scalar(select(Link).filter_by(course_id=course.id, resource=message.resource))


def _update(link: Link, message: LaunchMessage) -> None:
    link.title = message.resource_title or link.title
    if SCORE_SCOPE not in message.scopes:
        return
    column_url = message.column_url or link.column_url
    columns_url = message.columns_url if COLUMN_SCOPE in message.scopes else None
    moved = column_url != link.column_url or (not column_url and columns_url != link.columns_url)
    link.column_url, link.columns_url = column_url, columns_url
    if moved:
        send_again(link)
