"""A new year for a course that was copied or reset: its TDs afresh, in a new class.

Callers commit.
"""

from dataclasses import dataclass

from sqlalchemy import select, union

from .. import clock
from ..accounts.rights import classes_of
from ..classes.copying import copy_as_draft
from ..classes.enrolment import publish
from ..classes.years import next_name, successor
from ..db.models import Assignment, Mode, Teacher
from ..db.session import db, upsert
from .links import links_in, point
from .models import Course, Link, Offer


@dataclass(frozen=True)
class Renewal:
    """What a new year of `course` is made from: the TDs of `source`, which may be itself."""

    course: Course
    source: Course
    tds: list[Assignment]  # those that the teacher may copy
    by_key: dict[str, int]  # the TD's id for each key that an activity may carry
    name: str  # proposed for the class


def sources_of(course: Course, key: str) -> list[Course]:
    """The other courses of that LMS where an activity's key stands for a TD, the latest first."""
    linked = select(Link.course_id).filter_by(offer_key=key).where(Link.assignment_id.is_not(None))
    having = union(select(Offer.course_id).filter_by(key=key), linked)
    others = select(Course).filter_by(platform_id=course.platform_id).where(Course.id != course.id)
    query = others.where(Course.id.in_(having)).order_by(Course.id.desc())
    return list(db().scalars(query)) if key else []


def renewal_from(source: Course, course: Course, teacher: Teacher) -> Renewal:
    """What this teacher would get. A copied course keeps the TDs that it has been given already."""
    links = links_in(source)
    by_key = _offers(source) | {link.offer_key: link.assignment_id or 0 for link in links}
    taken = _offers(course).keys() if course is not source else ()
    by_key = {key: td for key, td in by_key.items() if key and key not in taken}
    wanted = {*by_key.values(), *(x.assignment_id for x in links if x.offer_key not in taken)}
    classes = db().scalars(classes_of(teacher)).all()
    query = select(Assignment).where(Assignment.id.in_(wanted)).order_by(Assignment.id)
    tds = db().scalars(query.where(Assignment.classroom_id.in_(c.id for c in classes))).all()
    name = course.title or (tds[0].classroom.name if tds else "")
    used = {classroom.name for classroom in classes}
    if name in used:
        name = f"{name} {(course.starts_at or clock.now()).year}"
    while name in used and next_name(name) != name:
        name = next_name(name)
    return Renewal(course, source, list(tds), by_key, name)


def renew(renewal: Renewal, name: str) -> list[Assignment]:
    """Copy the TDs, and give them to the course's activities. Lock the course first.

    A copy has no dates, so an exam stays a draft: published, it would be open at once.
    """
    course, formers = renewal.course, list(dict.fromkeys(td.classroom for td in renewal.tds))
    classes = {
        former: successor(former, name if len(formers) == 1 else f"{name} · {former.name}")
        for former in formers
    }
    copies = {td.id: copy_as_draft(td, classes[td.classroom]) for td in renewal.tds}
    for td in renewal.tds:
        if td.published_at and td.mode != Mode.EXAM:
            publish(copies[td.id])
    for key, former_id in renewal.by_key.items():
        if copy := copies.get(former_id):
            row = upsert(Offer).values(key=key, course_id=course.id, assignment_id=copy.id)
            changed = {"assignment_id": copy.id}
            db().execute(
                row.on_conflict_do_update(index_elements=["key", "course_id"], set_=changed)
            )
    if course is renewal.source:
        for link in links_in(course):
            if copy := copies.get(link.assignment_id or 0):
                point(link, copy)
                link.is_shown = False
    course.reset_at = course.confirmed_at = None
    return list(copies.values())


def _offers(course: Course) -> dict[str, int]:
    rows = db().execute(select(Offer.key, Offer.assignment_id).filter_by(course_id=course.id))
    return {row.key: row.assignment_id for row in rows}
