"""When a TD opens and closes. Teachers type local times; instants are what is kept."""

from datetime import UTC, datetime
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from sqlalchemy import func, select

from grader.errors import GraderError
from grader.language import Text, t

from ..db.models import Assignment, Copy, Mode
from ..db.session import db
from ..grading.marks import marks_changed


@cache
def time_zones() -> tuple[str, ...]:
    return (*sorted(z for z in available_timezones() if "/" in z and z[:4] != "Etc/"), "UTC")


def read_zone(name: str) -> str:
    if name not in time_zones():
        raise GraderError(t("{name!r} is not a time zone.", name=name[:60]))
    return name


def read_instant(typed: str, zone: str, label: Text) -> datetime | None:
    """An hour that a clock change skips or repeats has no single meaning, and is refused."""
    if not typed.strip():
        return None
    try:
        local = datetime.fromisoformat(typed.strip())
        if local.tzinfo or not 2000 <= local.year < 2200 or len(typed.strip()) <= 10:
            raise ValueError(typed)
    except ValueError:
        raise GraderError(
            t("{label}: give a date and a time, such as 2027-03-12 18:00.", label=label),
        ) from None
    first, second = (local.replace(tzinfo=ZoneInfo(zone), fold=fold) for fold in (0, 1))
    if first.utcoffset() != second.utcoffset():
        raise GraderError(
            t(
                "{label}: the clocks change around {local:%H:%M} that day. Choose another hour.",
                label=label,
                local=local,
            ),
        )
    return first.astimezone(UTC)


def reschedule(assignment: Assignment) -> None:
    """Call with the TD locked, after any change to its dates or to an extension."""
    opens, closes = assignment.opens_at, assignment.closes_at
    if opens and closes and closes <= opens:
        raise GraderError(t("A TD must close after it opens."))
    latest = db().scalar(select(func.max(Copy.extended_to)).filter_by(assignment_id=assignment.id))
    former, assignment.ends_at = assignment.ends_at, assignment.deadline(latest)
    if assignment.mode == Mode.EXAM and former != assignment.ends_at:  # its marks show from then
        everyone = db().scalars(select(Copy.student_id).filter_by(assignment_id=assignment.id))
        marks_changed.send(assignment, student_ids=everyone.all())
