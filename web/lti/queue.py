"""Noting which cells of an LMS's gradebook may be out of date. Nothing here calls the LMS.

All of it happens in the caller's transaction, so a mark is never committed without its note.
"""

from collections.abc import Collection, Sequence

from sqlalchemy import ColumnElement, literal, select, update

from .. import clock
from ..database import db, upsert
from ..models import Assignment, Instant
from .models import Link, Member, Score


def queue_marks(assignment: Assignment, student_ids: Collection[int]) -> None:
    """Listens to the portal's `marks_changed`: one statement, however many students."""
    _queue(Link.assignment_id == assignment.id, Member.student_id.in_(student_ids))


def queue_members(members: Sequence[Member]) -> None:
    db().flush()
    _queue(Member.id.in_([member.id for member in members]))


def retry(link: Link) -> None:
    """Stop waiting after failures."""
    link.resume_at, link.failures, link.problem, link.detail = None, 0, "", ""
    db().flush()
    _queue(Link.id == link.id)


def send_again(link: Link) -> None:
    """Every mark, even those that the LMS has had."""
    retry(link)
    db().execute(update(Score).filter_by(link_id=link.id).values(delivered=False, sent_scale=None))


def _queue(*conditions: ColumnElement[bool]) -> None:
    cells = (
        select(Link.id, Member.id, literal(clock.now(), Instant))
        .join(Assignment, Assignment.id == Link.assignment_id)
        .join(Member, Member.course_id == Link.course_id)
        .where(Member.classroom_id == Assignment.classroom_id, *conditions)
        .order_by(Link.id, Member.id)  # rows are locked in one order, so writers never deadlock
    )
    insert = upsert(Score).from_select(["link_id", "member_id", "due_at"], cells)
    again = {"due_at": insert.excluded.due_at, "revision": Score.revision + 1, "failures": 0}
    db().execute(insert.on_conflict_do_update(index_elements=["link_id", "member_id"], set_=again))
