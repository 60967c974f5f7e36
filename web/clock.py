"""Time. Instants are kept in UTC; a time zone applies only to what is typed or shown."""

from datetime import UTC, datetime

from flask import request

ARRIVAL = "grader.arrival"  # a key of the WSGI environment


def now() -> datetime:
    return datetime.now(UTC)


def arrival() -> datetime:
    """When the request came in, if the server noted it: its wait in a queue makes nobody late."""
    noted: datetime | None = request.environ.get(ARRIVAL)
    return noted or now()
