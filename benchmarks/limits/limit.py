"""A stated limit, and how to go past it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Limit:
    """`build(n)` makes an input of size n. `feed` raises a `GraderError` if it is refused."""

    name: str
    stated: int
    words: str  # a pattern that the refusal must hold, one past the limit
    feed: Callable[[Any], object]
    build: Callable[[int], Any]
    far: int = 30  # the limit is also exceeded this many times over; 1: it is not
