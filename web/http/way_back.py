"""The page that a teacher left to compose a TD, and to which publishing brings them back."""

from dataclasses import astuple, dataclass

from flask import session

from .. import clock

MAX_WAYS = 4  # one for each tab; they travel in the cookie


@dataclass(frozen=True)
class WayBack:
    """A page that awaits a TD of one class, until a Unix time."""

    url: str
    title: str
    classroom_id: int
    until: float


def ways_back() -> list[WayBack]:
    """The pages that still wait, the latest last."""
    ways = (WayBack(*stored) for stored in session.get("ways_back", ()))
    return [way for way in ways if clock.now().timestamp() < way.until]


def remember(way: WayBack) -> None:
    """Note that this page waits."""
    forget(way.url)
    session["ways_back"] = [astuple(each) for each in [*ways_back(), way][-MAX_WAYS:]]


def forget(url: str) -> None:
    """Note that this page waits no longer."""
    if "ways_back" in session:
        session["ways_back"] = [astuple(way) for way in ways_back() if way.url != url]


def after_publishing(classroom_id: int) -> str | None:
    """The page that awaits a TD of this class."""
    return next((way.url for way in ways_back()[::-1] if way.classroom_id == classroom_id), None)
