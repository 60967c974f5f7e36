"""Every student's keys, arranged for marking by hand: one table an exercise."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

from grader.bank.exercise import Question, Variant
from grader.bank.mistakes import applicable_mistakes
from grader.language import Lang, t, tn
from grader.marking.mark import accepted_keys, key
from grader.marking.options import DEFAULT_OPTIONS, MarkingOptions
from grader.marking.steps import Asked
from grader.notation.numbers import number_text, quantity_text
from grader.notation.units import read_unit
from grader.presentation.solution import has_key
from grader.presentation.views import ExerciseView, QuestionView
from grader.richtext import Rich, to_plain
from grader.sheets.sheet import Sheet

LINE_WIDTH = 72  # characters of keys that fit beside a name
MAX_ROWS = 300  # a larger class is cut into tables that Typst lays out one at a time


@dataclass(frozen=True)
class Column:
    """A question, as the heading of its keys. A datum has no number."""

    number: int
    tex: str
    points: float = 0
    note: str = ""  # its tolerance and significant figures
    name: str = ""  # of a datum


@dataclass(frozen=True)
class KeyCell:
    """A key, and the range of values that are accepted for it."""

    key: Rich
    range: str = ""


@dataclass(frozen=True)
class StudentKeys:
    """One student's line of a key table."""

    name: str
    code: str
    cells: tuple[KeyCell, ...]

    @property
    def keys(self) -> tuple[Rich, ...]:
        """The keys without their ranges."""
        return tuple(cell.key for cell in self.cells)


@dataclass(frozen=True)
class KeyTable:
    """As many of an exercise's keys as fit across a page."""

    title: str
    same: tuple[tuple[Column, KeyCell], ...]  # for everyone
    columns: tuple[Column, ...]
    rows: tuple[StudentKeys, ...]

    @property
    def shared(self) -> tuple[tuple[Column, Rich], ...]:
        """The keys that are the same for everyone, without their ranges."""
        return tuple((column, cell.key) for column, cell in self.same)


_Keys = dict[int, tuple[Column, KeyCell]]  # one student's, by the number of the question


def key_tables(
    sheets: Iterable[Sheet], options: MarkingOptions = DEFAULT_OPTIONS
) -> list[KeyTable]:
    """The tables of keys of these sheets, which need not hold their solutions.

    All the forms of an exercise share its tables, so that a key which is set apart as the same for
    everyone is so for the whole class.
    """
    takers: dict[tuple[str, str], list[tuple[Sheet, _Keys]]] = {}
    for sheet in sheets:
        named = replace(sheet, exercises=())  # a large class's views would fill the memory
        for view in sheet.exercises:
            keys = {column.number: (column, cell) for column, cell in _keys(view, options)}
            takers.setdefault((view.variant.exercise.id, view.title), []).append((named, keys))
    return [table for (_, title), own in takers.items() for table in _exercise_tables(title, own)]


def _exercise_tables(title: str, takers: Sequence[tuple[Sheet, _Keys]]) -> Iterator[KeyTable]:
    headings: dict[int, set[Column]] = {}
    for _, keys in takers:
        for number, (column, _) in keys.items():
            headings.setdefault(number, set()).add(column)
    columns = [_common_column(headings[number]) for number in sorted(headings)]
    rows = [
        StudentKeys(
            sheet.name or sheet.student_id, sheet.code, tuple(_cell(c, keys) for c in columns)
        )
        for sheet, keys in takers
    ]
    return tables_of(title, columns, rows)


def _common_column(headings: set[Column]) -> Column:
    """A question's heading, without the symbol or the note if they differ between forms."""
    first, *others = headings
    return replace(
        first,
        tex=first.tex if all(other.tex == first.tex for other in others) else "",
        note=first.note if all(other.note == first.note for other in others) else "",
    )


def _cell(column: Column, keys: _Keys) -> KeyCell:
    """A student's key, with their own note if the heading has none for everyone."""
    if column.number not in keys:
        return KeyCell("?")
    own, cell = keys[column.number]
    if own.note == column.note:
        return cell
    return KeyCell(cell.key, f"{cell.range} {own.note}".strip())


def tables_of(
    title: str, columns: Sequence[Column], rows: Sequence[StudentKeys], width: int = 0
) -> Iterator[KeyTable]:
    """Rows cut into tables that fit a page's width, in characters, and Typst's memory.

    What all the rows have in common is set apart. A lone row stays whole, under its student's name.
    """
    cells = [{row.cells[i] for row in rows} for i in range(len(columns))]
    varying = [i for i, found in enumerate(cells) if len(found) > 1 or len(rows) == 1]
    same = tuple((column, rows[0].cells[i]) for i, column in enumerate(columns) if i not in varying)
    needed = sum(_width(columns[i], cells[i]) for i in varying)
    count = max(1, min(len(varying), math.ceil(needed / (width or LINE_WIDTH))))
    for start, part in product(range(0, len(rows) if varying else 1, MAX_ROWS), range(count)):
        kept = varying[part * len(varying) // count : (part + 1) * len(varying) // count]
        yield KeyTable(
            title,
            same if part == 0 else (),
            tuple(columns[i] for i in kept),
            tuple(
                StudentKeys(row.name, row.code, tuple(row.cells[i] for i in kept))
                for row in rows[start : start + MAX_ROWS]
            ),
        )


def key_of(variant: Variant, question: Question, lang: Lang, options: MarkingOptions) -> Rich:
    """A key that is short enough for a table. A number is text, which is laid out faster."""
    others = accepted_keys(variant, question.id, lang, options) if question.accepted else []
    return t(" or ").join(
        f"${found.tex}$" if found.tex and not question.kind.numeric else found.text
        for found in (key(variant, question.id, lang, options), *others)
    )[lang]


def tolerance_text(question: Question, options: MarkingOptions, lang: Lang) -> str:
    """The tolerance of a measured question, such as `±2 %` or `±0,5°`."""
    tolerance = options.tolerance_for(question.tolerance)
    unit = read_unit("%") if tolerance.relative else question.unit
    return "±" + quantity_text(float(f"{tolerance.amount / unit.factor:.4g}"), unit, lang)


def accepted_range(asked: Asked) -> str:
    """In the key's unit. The bounds are rounded inwards, so that both are accepted."""
    target = asked.target
    low, high = (target.magnitude(bound, target.unit) for bound in _bounds(asked))
    if high - low <= 1e-10 * abs(high):
        return ""
    step = 10.0 ** math.floor(math.log10((high - low) / 20))
    low, high = math.ceil(round(low / step, 11)) * step, math.floor(round(high / step, 11)) * step
    return f"[{number_text(low, asked.lang)}\u00a0; {number_text(high, asked.lang)}]"


def _bounds(asked: Asked) -> tuple[float, float]:
    """In SI. Within the tolerance, what is nearer to a strict mistake than to the key is lost."""
    right, margin = asked.key, asked.target.tolerance.margin
    low, high = right - margin(right), right + margin(right)
    if any(mistake.strict for mistake in asked.question.mistakes):
        for mistake, landing in applicable_mistakes(asked.variant, asked.question):
            halfway = right + 0.4999 * (landing - right)
            if mistake.strict and landing > right:
                high = min(high, max(halfway, landing - margin(landing)))
            elif mistake.strict:
                low = max(low, min(halfway, landing + margin(landing)))
    return low, high


def _keys(exercise: ExerciseView, options: MarkingOptions) -> Iterator[tuple[Column, KeyCell]]:
    variant, lang = exercise.variant, exercise.lang
    for view in exercise.questions:
        if has_key(variant, question := view.question):
            asked = Asked(variant, question, lang, options)
            span = accepted_range(asked) if question.kind.measured else ""
            yield (
                _column(view, options, lang),
                KeyCell(key_of(variant, question, lang, options), span),
            )


def _column(view: QuestionView, options: MarkingOptions, lang: Lang) -> Column:
    question = view.question
    notes = [tolerance_text(question, options, lang)] if question.kind.measured else []
    if question.digits:
        notes.append(tn("{count} figure", "{count} figures", question.digits)[lang])
    return Column(view.number, view.tex, view.points, ", ".join(notes))


def _width(column: Column, cells: Iterable[KeyCell]) -> float:
    """In characters of a key, margins included. Notes and ranges are in smaller type."""
    texts = (max(len(to_plain(cell.key, True)), 0.7 * len(cell.range)) for cell in cells)
    return max(3, 0.7 * len(column.note), *texts) + 3
