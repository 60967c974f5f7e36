"""A list of students with no header: what its columns hold is told from their contents."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import replace

from grader.lms.cells import Row, Warn, at
from grader.lms.headings import Field
from grader.lms.names import fold
from grader.lms.spreadsheet import Table

EMAIL = re.compile(r"[^@\s]+@[^@\s]+")
_SERIAL = re.compile(r"\d{3}")  # a student number, unlike a group (GM1) or a row number
_TITLE = re.compile(
    r"\b(liste?|classe?|groupe?|promo(tion)?|roster|annee|semestre|t[dp]|etudiants|eleves|students"
    r"|export\w*|report|rapport)\d*\b|\d{4}|:|^# "
)


def with_columns(table: Table, warn: Warn) -> Table:
    rows = [_unpacked(row) for row in table.rows]
    while len(rows) > 1 and _is_title(rows):
        text = rows[0].text
        en, fr = f"skipped, as it is no student: {text!r}.", f"ignorée, sans étudiant : « {text} »."
        warn(at(table.file, rows[0], en=en, fr=fr))
        rows = rows[1:]
    return replace(table, columns=_columns(rows), rows=rows)


def _unpacked(row: Row) -> Row:
    """A line such as `1. Ada King <ada@ens.fr>`, as a name and an address."""
    if len(row.filled) > 1:
        return row
    cell = row.filled[0]
    text = re.sub(r"^(\d{1,3}[.)]|[-*•]) ", "", cell.text)
    addressed = re.fullmatch(r"(.{1,200}) <?([^<>@\s]+@[^<>@\s]+)>?", text)
    texts = addressed.groups() if addressed else (text,)
    parts = (replace(cell, column=cell.column + i, text=part) for i, part in enumerate(texts))
    return Row(row.number, (*row.cells[: cell.column], *parts))


def _shape(row: Row) -> tuple[int, bool, bool]:
    texts = [cell.text for cell in row.filled]
    return len(texts), any(map(EMAIL.fullmatch, texts)), any(map(_has_digit, texts))


def _is_title(rows: list[Row]) -> bool:
    """Whether the first row is a title, or a header in words that we do not know."""
    width, email, digit = _shape(rows[0])
    usual_width, usual_email, usual_digit = Counter(map(_shape, rows[1:50])).most_common(1)[0][0]
    if email:
        return False
    if _TITLE.search(fold(rows[0].text)) and not (usual_digit and width == usual_width):
        return True
    return (
        len(rows) > 2
        and width >= usual_width
        and all(
            (e and usual_email) or (d and usual_digit and not digit)
            for _, e, d in map(_shape, rows[1:])
        )
    )


def _has_digit(text: str) -> bool:
    return bool(re.fullmatch(r"\w[\w.+,-]*", text) and re.search(r"\d", text))


def _columns(rows: list[Row]) -> dict[Field, int]:
    texts: dict[int, list[str]] = {}
    for row in rows:
        for cell in row.filled:
            texts.setdefault(cell.column, []).append(cell.text)

    def mostly(column: int, test: Callable[[str], object]) -> bool:
        return 2 * sum(bool(test(text)) for text in texts[column]) > len(texts[column])

    columns: dict[Field, int] = {}
    names = []
    for column in sorted(texts):
        if mostly(column, EMAIL.fullmatch):
            columns.setdefault(Field.EMAIL, column)
        elif not mostly(column, _has_digit):
            names.append(column)
        elif mostly(column, _SERIAL.search) and 2 * len(set(texts[column])) > len(texts[column]):
            columns.setdefault(Field.ID, column)
        elif not mostly(column, str.isdigit):
            columns.setdefault(Field.GROUP, column)
    if len(names) == 1 or (names and mostly(names[1], lambda text: len(text) == 1)):
        columns[Field.NAME] = names[0]
    elif names:
        last, first = names[:2]
        if mostly(first, str.isupper) and not mostly(last, str.isupper):
            last, first = first, last
        columns |= {Field.LAST_NAME: last, Field.FIRST_NAME: first}
    return columns
