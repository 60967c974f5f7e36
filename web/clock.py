"""Time. Instants are kept in UTC; a time zone applies only to what is typed or shown."""

from datetime import UTC, datetime


def now() -> datetime:
    return datetime.now(UTC)
