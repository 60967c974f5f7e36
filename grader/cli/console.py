"""What the commands share to lay out text: progress, tables and paragraphs."""

import shutil
import sys
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from typing import TypeVar

import typer

from grader.language import Text, t

INDENT = "    "
_WORTH_LOGGING = 100  # items; a log gets a line for each tenth of a longer run

T = TypeVar("T")


def track(label: Text, items: Sequence[T]) -> Iterator[T]:
    """The items, while standard error shows how far the work is."""
    total = len(items)
    if sys.stderr.isatty():
        with typer.progressbar(items, label=f"{label!s:18}", show_pos=True, file=sys.stderr) as bar:
            yield from bar
        return
    for done, item in enumerate(items, 1):
        yield item
        if total >= _WORTH_LOGGING and 10 * done // total > 10 * (done - 1) // total:
            typer.echo(t("{work}: {done}/{total}", work=label, done=done, total=total), err=True)


def wrapped(line: str, indent: str = "") -> str:
    """A paragraph cut to the width of the terminal."""
    width = min(shutil.get_terminal_size().columns, 100)
    return textwrap.fill(line, width, initial_indent=indent, subsequent_indent=indent)


def print_rows(rows: Iterable[Sequence[Text | str]]) -> None:
    """Print a table in aligned columns."""
    table = [list(map(str, row)) for row in rows]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    for row in table:
        typer.echo("  ".join(map(str.ljust, row, widths)).rstrip())
