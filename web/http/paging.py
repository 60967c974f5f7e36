"""Long lists, a page at a time."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from flask import request

Item = TypeVar("Item")


@dataclass(frozen=True)
class Page(Generic[Item]):
    """One page of a list. `number` counts from 1, and `total` is the length of the list."""

    items: Sequence[Item]
    number: int
    last: int
    total: int


def page_of(items: Sequence[Item], size: int = 200) -> Page[Item]:
    """The page that the request's `page` names, or the nearest one."""
    last = max(1, math.ceil(len(items) / size))
    number = min(max(1, request.args.get("page", 1, type=int)), last)
    return Page(items[(number - 1) * size : number * size], number, last, len(items))
