"""What the commands that work on a whole class share: progress, tables, and a guard."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Annotated, TypeVar

import typer

from grader.cli.common import Language
from grader.errors import GraderError

_WORTH_LOGGING = 100  # items; a log gets a line for each tenth of a longer run

T = TypeVar("T")
TDLangOption = Annotated[
    Language | None, typer.Option("--lang", help="Language of the documents; by default the TD's.")
]


def track(label: str, items: Sequence[T]) -> Iterator[T]:
    """The items, while standard error shows how far the work is."""
    total, title = len(items), label[:1].upper() + label[1:]
    if sys.stderr.isatty():
        with typer.progressbar(items, label=f"{title:18}", show_pos=True, file=sys.stderr) as bar:
            yield from bar
        return
    for done, item in enumerate(items, 1):
        yield item
        if total >= _WORTH_LOGGING and 10 * done // total > 10 * (done - 1) // total:
            typer.echo(f"{title}: {done}/{total}", err=True)


def refuse_existing(out: Path, names: Iterable[str], force: bool) -> None:
    """Before a long run, rather than at its end."""
    for path in (out / name for name in names):
        if path.exists() and not force:
            raise GraderError(f"{path} already exists: choose another --out, or add --force.")


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def print_rows(rows: Iterable[Sequence[str]]) -> None:
    table = list(rows)
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    for row in table:
        typer.echo("  ".join(map(str.ljust, row, widths)).rstrip())
