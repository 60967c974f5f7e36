"""Changes of dates, and when a TD then ends for everybody. Nothing here commits."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from datetime import datetime

from sqlalchemy import exists, func, or_, select, update

from grader.errors import GraderError
from grader.language import Text, t, tn
from grader.lms.names import first_few

from .. import clock
from ..accounts.rights import IS_ENROLLED
from ..db.models import Assignment, Classroom, Copy, Draft, EnrolledStudent, GroupDates, Mode
from ..db.session import db, lock
from .dates import GROUP_OF_COPY, dates_by_group, dates_of, usual_dates
from .marks import marks_changed

_NAMED = 5  # students, in a note

_HAS_BEGUN = or_(
    Copy.score.is_not(None), Copy.started_at.is_not(None), exists().where(Draft.copy_id == Copy.id)
)


def reschedule(assignment: Assignment) -> None:
    """Work out `ends_at` again, after a change to a date or an extension. Lock the TD first."""
    opens, closes = assignment.opens_at, assignment.closes_at
    if opens and closes and closes <= opens:
        raise GraderError(t("A TD must close after it opens."))
    former, assignment.ends_at = assignment.ends_at, _last_closing(assignment)
    if assignment.mode == Mode.EXAM and former != assignment.ends_at:  # its marks show from then
        everyone = db().scalars(select(Copy.student_id).filter_by(assignment_id=assignment.id))
        marks_changed.send(assignment, student_ids=everyone.all())


def _last_closing(assignment: Assignment) -> datetime | None:
    """None if a student has no closing time. A date counts even if nobody follows it yet."""
    groups = dates_by_group(assignment)
    latest = (
        select(GROUP_OF_COPY, func.max(EnrolledStudent.extra_time), func.max(Copy.extended_to))
        .join_from(Copy, EnrolledStudent)
        .where(Copy.assignment_id == assignment.id, IS_ENROLLED)
        .group_by(GROUP_OF_COPY)
    )
    closings = [
        replace(usual_dates(assignment, groups.get(group), extra), extended_to=until).deadline
        for group, extra, until in db().execute(latest)
    ]
    if None in closings:
        return None
    closings += [usual_dates(assignment, group).closes_at for group in (None, *groups.values())]
    return max(filter(None, closings), default=None)


def extend(copy: Copy, until: datetime | None) -> None:
    """Give a student a later deadline, or with None take it back."""
    lock(copy.assignment)
    lock(copy)
    if until and replace(dates_of(copy), extended_to=until).deadline != until:
        raise GraderError(t("An extension must end after the student’s own closing time."))
    copy.extended_to = until
    reschedule(copy.assignment)


def start(copy: Copy, now: datetime) -> None:
    """Start the clock of an exam that has a duration. A second call changes nothing."""
    lock(copy.assignment)
    lock(copy)
    dates = dates_of(copy)
    if dates.awaits_start and not dates.has_closed(now):
        copy.started_at, copy.extended_to = now, dates.started(now).extended_to
        if dates.extended_to:
            reschedule(copy.assignment)


def close_for_everybody(assignment: Assignment) -> None:
    """Close it now: groups, extra time and extensions included."""
    lock(assignment)
    now = clock.now()
    if not (assignment.opens_at and assignment.opens_at > now and assignment.has_opened(now)):
        assignment.closes_at = min(now, assignment.closes_at or now)  # unless only a group opened
    assignment.stopped_at = min(now, assignment.stopped_at or now)
    running = update(Copy).filter_by(assignment_id=assignment.id).where(Copy.extended_to > now)
    db().execute(running.values(extended_to=now))
    reschedule(assignment)


def close_for_group(assignment: Assignment, name: str) -> None:
    """Make now a group's closing time. Its students keep their extra time and extensions."""
    lock(assignment)
    now, own = clock.now(), dates_by_group(assignment).get(name)
    dates = usual_dates(assignment, own)
    if not dates.has_opened(now) or dates.has_closed(now):
        raise GraderError(t("The TD is not open for the group {group}.", group=name))
    db().merge(GroupDates(assignment_id=assignment.id, group_name=name, closes_at=now))
    reschedule(assignment)


@contextmanager
def rescheduling(classroom: Classroom) -> Iterator[list[Text]]:
    """Wrap any change to who is in a class, to their groups or to their extra time.

    A TD that has ended stays so. The list that it yields then holds what to tell the teacher.
    """
    lock(classroom)
    of_class = select(Assignment).filter_by(classroom_id=classroom.id).order_by(Assignment.id)
    published = db().scalars(of_class.where(Assignment.published_at.is_not(None))).all()
    for assignment in published:
        lock(assignment)
    before = _groups(classroom)
    notes: list[Text] = []
    yield notes
    after, now = _groups(classroom), clock.now()
    moved = {key: group for key, group in before.items() if after.get(key, group) != group}
    for assignment in published:
        if moved and (names := _keep_dates(assignment, moved, now)):
            notes.append(_kept_note(assignment, names))
        if assignment.has_ended(now):
            end = _last_closing(assignment)
            if end is None or end > now:
                assignment.stopped_at = assignment.ends_at
        reschedule(assignment)


def _groups(classroom: Classroom) -> dict[int, str]:
    members = select(EnrolledStudent.id, EnrolledStudent.group_name)
    return dict(db().execute(members.filter_by(classroom_id=classroom.id)).all())


def _keep_dates(assignment: Assignment, former: Mapping[int, str], now: datetime) -> list[str]:
    """Nobody sits a TD twice, or misses it, by changing group. Returns who keeps their dates."""
    groups, names = dates_by_group(assignment), []
    theirs = select(Copy, EnrolledStudent, _HAS_BEGUN).join_from(Copy, EnrolledStudent)
    theirs = theirs.where(Copy.assignment_id == assignment.id, Copy.student_id.in_(former))
    for copy, student, has_begun in db().execute(theirs).all():
        group = former[student.id] if copy.kept_group is None else copy.kept_group
        old, new = (usual_dates(assignment, groups.get(g)) for g in (group, student.group_name))
        would_miss = new.has_closed(now) and not old.has_closed(now)
        copy.kept_group = group if old != new and (has_begun or would_miss) else None
        if copy.kept_group is not None and not assignment.has_ended(now):
            names.append(student.name)
    return sorted(names)


def _kept_note(assignment: Assignment, names: list[str]) -> Text:
    return tn(
        "In “{title}”, {names} keeps the dates of their former group.",
        "In “{title}”, {names} keep the dates of their former group.",
        len(names),
        title=assignment.title,
        names=first_few(names, _NAMED),
    )


def rename_group(classroom: Classroom, old: str, new: str) -> None:
    """Rename a group, with its dates. The new name must be that of no other group."""
    lock(classroom)
    tds = select(Assignment.id).filter_by(classroom_id=classroom.id)
    members = update(EnrolledStudent).filter_by(classroom_id=classroom.id, group_name=old)
    dated = update(GroupDates).where(GroupDates.assignment_id.in_(tds))
    kept = update(Copy).where(Copy.assignment_id.in_(tds)).filter_by(kept_group=old)
    db().execute(members.values(group_name=new))
    db().execute(dated.filter_by(group_name=old).values(group_name=new))
    db().execute(kept.values(kept_group=new))
