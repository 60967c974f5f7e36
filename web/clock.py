"""Time. Instants are kept in UTC; a time zone applies only to what is typed or shown."""

from datetime import UTC, datetime
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from flask import request

from grader.errors import GraderError
from grader.language import Text, t

ARRIVAL = "grader.arrival"  # a key of the WSGI environment


def now() -> datetime:
    """The present instant, in UTC."""
    return datetime.now(UTC)


def arrival() -> datetime:
    """When the request came in, if the server noted it: its wait in a queue makes nobody late."""
    noted: datetime | None = request.environ.get(ARRIVAL)
    return noted or now()


@cache
def time_zones() -> tuple[str, ...]:
    """The zones that a teacher may choose."""
    return (*sorted(z for z in available_timezones() if "/" in z and z[:4] != "Etc/"), "UTC")


def read_zone(name: str) -> str:
    """Return the name if it is that of a time zone, and raise otherwise."""
    if name not in time_zones():
        raise GraderError(t("{name!r} is not a time zone.", name=name[:60]))
    return name


def read_instant(typed: str, zone: str, label: Text) -> datetime | None:
    """Read a local time, or None if blank. An hour that the clocks skip or repeat is refused."""
    if not typed.strip():
        return None
    try:
        local = datetime.fromisoformat(typed.strip())
        if local.tzinfo or not 2000 <= local.year < 2200 or len(typed.strip()) <= 10:
            raise ValueError(typed)
    except ValueError:
        raise GraderError(
            t("{label}: give a date and a time, such as 2027-03-12 18:00.", label=label)
        ) from None
    first, second = (local.replace(tzinfo=ZoneInfo(zone), fold=fold) for fold in (0, 1))
    if first.utcoffset() != second.utcoffset():
        message = t("{label}: the clocks change around {time} that day. Choose another hour.")
        raise GraderError(message.format(label=label, time=f"{local:%H:%M}"))
    return first.astimezone(UTC)
