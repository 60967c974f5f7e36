"""How far a long run is, on standard error."""

import sys
from collections.abc import Iterator, Sequence
from typing import TypeVar

import typer

_WORTH_LOGGING = 100  # items; a log gets a line for each tenth of a longer run

T = TypeVar("T")


def track(label: str, items: Sequence[T]) -> Iterator[T]:
    total, title = len(items), label[:1].upper() + label[1:]
    if sys.stderr.isatty():
        with typer.progressbar(items, label=f"{title:18}", show_pos=True, file=sys.stderr) as bar:
            yield from bar
        return
    for done, item in enumerate(items, 1):
        yield item
        if total >= _WORTH_LOGGING and 10 * done // total > 10 * (done - 1) // total:
            typer.echo(f"{title}: {done}/{total}", err=True)
