"""Every student's keys, arranged for marking by hand: one table an exercise."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from grader.richtext import Rich, to_plain
from grader.sheets.sheet import Sheet

LINE_WIDTH = 72  # characters of keys that fit beside a name
MAX_ROWS = 300  # a larger class is cut into tables that Typst lays out one at a time


@dataclass(frozen=True)
class Column:
    """A question, as the heading of its keys."""

    number: int
    tex: str
    points: float


@dataclass(frozen=True)
class StudentKeys:
    """One student's line of a key table."""

    name: str
    code: str
    keys: tuple[Rich, ...]


@dataclass(frozen=True)
class KeyTable:
    """As many of an exercise's keys as fit across a page."""

    title: str
    shared: tuple[tuple[Column, Rich], ...]  # keys that are the same for everyone
    columns: tuple[Column, ...]
    rows: tuple[StudentKeys, ...]


def key_tables(sheets: Iterable[Sheet]) -> list[KeyTable]:
    """The tables of keys of sheets that hold their solutions."""
    groups: dict[tuple[str, str, tuple[Column, ...]], list[StudentKeys]] = {}
    for sheet in sheets:
        for exercise in sheet.exercises:
            keyed = [(q, q.solution) for q in exercise.questions if q.solution and q.solution.typed]
            columns = tuple(Column(q.number, q.tex, q.points) for q, _ in keyed)
            row = StudentKeys(
                sheet.name or sheet.student_id, sheet.code, tuple(s.key for _, s in keyed)
            )
            group = exercise.variant.exercise.id, exercise.title, columns
            groups.setdefault(group, []).append(row)
    return [
        table
        for (_, title, columns), rows in groups.items()
        for start in range(0, len(rows), MAX_ROWS)
        for table in _tables(title, columns, rows[start : start + MAX_ROWS])
    ]


def _tables(title: str, columns: tuple[Column, ...], rows: list[StudentKeys]) -> Iterator[KeyTable]:
    indices = range(len(columns))
    varying = [i for i in indices if len({row.keys[i] for row in rows}) > 1]
    shared = tuple((columns[i], rows[0].keys[i]) for i in indices if i not in varying)
    widths = (max(3, *(len(to_plain(row.keys[i], True)) for row in rows)) + 3 for i in varying)
    count = max(1, min(len(varying), math.ceil(sum(widths) / LINE_WIDTH)))
    for part in range(count):
        kept = varying[part * len(varying) // count : (part + 1) * len(varying) // count]
        yield KeyTable(
            title,
            shared if part == 0 else (),
            tuple(columns[i] for i in kept),
            tuple(
                StudentKeys(row.name, row.code, tuple(row.keys[i] for i in kept)) for row in rows
            ),
        )
