"""The marks that an activity sent for a TD that it no longer has. Each function commits."""

from sqlalchemy import select
from sqlalchemy.orm import aliased

from .. import clock
from ..db.session import db, lock
from .links import point
from .models import Link, Member, Score


def notice_deleted_tds() -> None:
    """Queue the withdrawals. The database unlinks a deleted TD, by whatever way it was deleted."""
    for link in db().scalars(select(Link).filter_by(assignment_id=None, had_td=True)).all():
        lock(link)
        if link.assignment_id is None:
            point(link, None)
        db().commit()


def merge_cells(link: Link) -> bool:
    """Whether any was merged. A person in the former TD's class and in the new one's has two cells
    for one in the LMS: the new takes over, or a late withdrawal would erase a true mark."""
    if link.assignment is None:
        return False
    classroom_id, heir = link.assignment.classroom_id, aliased(Member)
    pairs = (
        select(Score, heir.id)
        .join(Member, Member.id == Score.member_id)
        .join(heir, (heir.course_id == Member.course_id) & (heir.subject == Member.subject))
        .where(Score.link_id == link.id, Member.classroom_id != classroom_id)
        .where(heir.classroom_id == classroom_id)
    )
    found = db().execute(pairs, execution_options={"populate_existing": True}).all()
    for former, heir_id in found:
        if former.sent_at and (cell := db().get(Score, (link.id, heir_id))):
            cell.sent_at = max(former.sent_at, cell.sent_at or former.sent_at)
            cell.is_submitted |= former.is_submitted
            cell.delivered, cell.is_stale, cell.due_at = False, True, clock.now()
        db().delete(former)
        db().commit()
    return bool(found)
