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
    number: int
    tex: str
    points: float


@dataclass(frozen=True)
class Row:
    name: str
    code: str
    keys: tuple[Rich, ...]


@dataclass(frozen=True)
class KeyTable:
    title: str
    shared: tuple[tuple[Column, Rich], ...]  # keys that are the same for everyone
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]


def key_tables(sheets: Iterable[Sheet]) -> list[KeyTable]:
    groups: dict[tuple[str, str, tuple[Column, ...]], list[Row]] = {}
    for sheet in sheets:
        for exercise in sheet.exercises:
            keyed = [(q, q.solution) for q in exercise.questions if q.solution and q.solution.typed]
            columns = tuple(Column(q.number, q.tex, q.points) for q, _ in keyed)
            row = Row(sheet.name or sheet.student_id, sheet.code, tuple(s.key for _, s in keyed))
            groups.setdefault((exercise.variant.exercise.id, exercise.title, columns), []).append(
                row
            )
    return [
        table
        for (_, title, columns), rows in groups.items()
        for start in range(0, len(rows), MAX_ROWS)
        for table in _tables(title, columns, rows[start : start + MAX_ROWS])
    ]


def _tables(title: str, columns: tuple[Column, ...], rows: list[Row]) -> Iterator[KeyTable]:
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
            tuple(Row(row.name, row.code, tuple(row.keys[i] for i in kept)) for row in rows),
        )
