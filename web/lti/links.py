"""Which TD an activity of the LMS opens. Callers commit."""

from dataclasses import dataclass
from typing import Self

from sqlalchemy import delete, select, update

from ..db.models import Assignment, Classroom
from ..db.session import db, lock, upsert
from .messages import LaunchMessage
from .models import Course, Link, Offer, Platform
from .queue import leave_marks, retry, send_again, withdraw_marks
from .services import COLUMN_SCOPE, SCORE_SCOPE


@dataclass(frozen=True)
class Activity:
    """What the LMS says of an activity, in a launch or in its list of columns."""

    resource: str
    title: str
    key: str
    column_url: str | None

    @classmethod
    def launched(cls, message: LaunchMessage) -> Self:
        """The activity of a launch."""
        return cls(message.resource, message.resource_title, message.td, message.column_url)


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
    course.columns_url = message.columns_url or course.columns_url
    course.scopes = message.scopes or course.scopes
    return course


def links_in(course: Course) -> list[Link]:
    """The course's activities that have a TD."""
    linked = select(Link).filter_by(course_id=course.id).where(Link.assignment_id.is_not(None))
    return list(db().scalars(linked.order_by(Link.id)))


def classes_in(course: Course) -> list[Classroom]:
    """The classes whose TDs the course's activities open."""
    linked = select(Assignment.classroom_id).join(Link).where(Link.course_id == course.id)
    query = select(Classroom).where(Classroom.id.in_(linked))
    return list(db().scalars(query.order_by(Classroom.id)))


def link_of(course: Course, activity: Activity) -> Link | None:
    """The activity's link, brought up to date; None until a teacher has chosen its TD."""
    link = _find(course, activity)
    if link is None or link.assignment_id is None or link.offer_key != activity.key:
        offered = select(Offer.assignment_id).filter_by(key=activity.key, course_id=course.id)
        if assignment_id := db().scalar(offered):
            return attach(course, activity, assignment_id)
    if link is None or link.assignment_id is None:
        return None
    if activity.key and link.offer_key != activity.key:  # the TD now selected has been deleted
        point(link, None)
        return None
    _update(link, activity)
    return link


def attach(course: Course, activity: Activity, assignment_id: int) -> Link:
    """Make the activity open this TD, and queue the marks."""
    lock(course)
    assignment = db().get_one(Assignment, assignment_id)
    lock(assignment.classroom)  # or a newcomer could get no cell
    link = _find(course, activity)
    if link is None:
        link = Link(course=course, resource=activity.resource, offer_key=activity.key)
        db().add(link)
        db().flush()
    link.offer_key = activity.key
    point(link, assignment)
    _update(link, activity)
    found = update(Offer).filter_by(key=activity.key, course_id=course.id)
    db().execute(found.values(check_at=None))
    return link


def point(link: Link, assignment: Assignment | None) -> None:
    """Give an activity another TD, or none. The former one's marks are withdrawn."""
    lock(link)
    if link.assignment is not assignment or assignment is None:
        link.assignment, link.had_td = assignment, assignment is not None
        withdraw_marks(link)
        retry(link)


def unlink(link: Link) -> None:
    """Forget an activity's TD, and leave its marks in the LMS until it is given another."""
    theirs = delete(Offer).filter_by(key=link.offer_key, course_id=link.course_id)
    db().execute(theirs)
    link.assignment, link.had_td = None, False
    db().flush()
    leave_marks(link)


def _find(course: Course, activity: Activity) -> Link | None:
    """An LMS may give an activity a new id with its new content, and keep its column."""
    in_course = select(Link).filter_by(course_id=course.id)
    link = db().scalar(in_course.filter_by(resource=activity.resource))
    if link is None and activity.column_url:
        link = db().scalar(in_course.filter_by(column_url=activity.column_url))
    return link


def _update(link: Link, activity: Activity) -> None:
    course = link.course
    link.resource, link.title = activity.resource, activity.title or link.title
    if SCORE_SCOPE not in course.scopes:
        return
    column_url = activity.column_url or link.column_url
    columns_url = course.columns_url if COLUMN_SCOPE in course.scopes else None
    moved = column_url != link.column_url or (not column_url and columns_url != link.columns_url)
    link.column_url, link.columns_url = column_url, columns_url
    if moved:
        send_again(link)
