"""Noting which cells of an LMS's gradebook may be out of date. Nothing here calls the LMS.

All of it happens in the caller's transaction, so a mark is never committed without its note.
"""

from collections.abc import Collection, Sequence
from functools import cache

from sqlalchemy import Insert, Integer, and_, bindparam, select, update

from .. import clock
from ..db.models import Assignment, Instant
from ..db.session import db, upsert
from .models import Link, Member, Score


def queue_marks(assignment: Assignment, student_ids: Collection[int]) -> None:
    """Queue these students' marks, in one statement. It listens to `marks_changed`."""
    _queue("students", td=assignment.id, ids=list(student_ids))


def queue_members(members: Sequence[Member]) -> None:
    """Queue these members' marks, in every activity."""
    db().flush()
    _queue("members", ids=[member.id for member in members])


def retry(link: Link) -> None:
    """Stop waiting after failures."""
    _stop_waiting(link)
    db().flush()
    _queue("link", link=link.id)


def send_again(link: Link) -> None:
    """Queue every mark, even those that the LMS has had."""
    retry(link)
    db().execute(update(Score).filter_by(link_id=link.id).values(delivered=False))


def withdraw_marks(link: Link) -> None:
    """Queue every cell of an activity that has lost its TD: what the LMS holds is not true."""
    _stop_waiting(link)
    _change_cells(link, due_at=clock.now(), is_stale=Score.sent_at.is_not(None))


def leave_marks(link: Link) -> None:
    """Send nothing more, and leave the LMS what it holds."""
    _change_cells(link, due_at=None)


def _stop_waiting(link: Link) -> None:
    link.resume_at, link.failures, link.problem, link.detail = None, 0, "", ""


def _change_cells(link: Link, **values: object) -> None:
    cells = update(Score).filter_by(link_id=link.id)
    db().execute(cells.values(revision=Score.revision + 1, failures=0, problem="", **values))


def _queue(cells: str, **values: object) -> None:
    connection = db().connection()
    connection.execute(_statement(cells, connection.dialect.name), {"now": clock.now(), **values})


@cache
def _statement(cells: str, _dialect: str) -> Insert:
    ids = bindparam("ids", expanding=True, type_=Integer)
    chosen = {
        "students": and_(Link.assignment_id == bindparam("td"), Member.student_id.in_(ids)),
        "members": Member.id.in_(ids),
        "link": Link.id == bindparam("link"),
    }[cells]
    rows = (
        select(Link.id, Member.id, bindparam("now", type_=Instant))
        .join(Assignment, Assignment.id == Link.assignment_id)
        .join(Member, Member.course_id == Link.course_id)
        .where(Member.classroom_id == Assignment.classroom_id, chosen)
        .order_by(Link.id, Member.id)  # rows are locked in one order, so writers never deadlock
    )
    insert = upsert(Score).from_select(["link_id", "member_id", "due_at"], rows)
    again = {"due_at": insert.excluded.due_at, "revision": Score.revision + 1, "failures": 0}
    return insert.on_conflict_do_update(index_elements=["link_id", "member_id"], set_=again)
