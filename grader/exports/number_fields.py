"""The intervals in which an LMS looks for a typed number."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import ROUND_CEILING, Decimal

from grader.bank.mistakes import applicable_mistakes
from grader.bank.wording import fill
from grader.marking.accepted import other_keys
from grader.marking.numerical_key import NOISE, cell_keys
from grader.marking.steps import Asked, steps_of
from grader.notation.numbers import as_printed
from grader.notation.quantities import Quantity
from grader.richtext import Rich

_MAX_PERIODS = 4
_FEW_DIGITS = range(1, 5)


@dataclass(frozen=True)
class Interval:
    """The numbers within `margin` of `value`, in the unit that is printed after the field."""

    value: Decimal
    margin: Decimal
    credit: float
    feedback: Rich


@dataclass(frozen=True)
class NumberField:
    """A box for one number."""

    keys: tuple[Interval, ...]  # the author's first
    mistakes: tuple[Interval, ...]
    unit: str


@dataclass(frozen=True)
class CellsField:
    """A box for each number of a vector, a wrench or a table."""

    rows: tuple[tuple[NumberField, ...], ...]
    row_headings: tuple[Rich, ...] = ()
    column_headings: tuple[Rich, ...] = ()
    point: str = ""  # TeX: where a wrench is reduced

    @property
    def cells(self) -> list[NumberField]:
        return [cell for row in self.rows for cell in row]


def number_field(asked: Asked) -> NumberField:
    """Every accepted key earns full marks, and each named mistake its credit."""
    variant, question = asked.variant, asked.question
    keys = (interval for each in (asked, *other_keys(asked)) for interval in _right_numbers(each))
    mistakes = (
        replace(each, credit=mistake.credit, feedback=fill(variant, mistake.feedback, asked.lang))
        for mistake, value in applicable_mistakes(variant, question)
        for each in _intervals(asked, value, _margin(asked, value))
    )
    return NumberField(tuple(keys), tuple(mistakes), question.unit.text(asked.lang))


def _right_numbers(asked: Asked) -> list[Interval]:
    """A strict mistake shortens the tolerance on its own side. The key itself comes first."""
    key, margin = asked.key, _margin(asked, asked.key)
    mistakes = applicable_mistakes(asked.variant, asked.question)
    halfway = [(value - key) / 2 for mistake, value in mistakes if mistake.strict]
    below = min([margin, *(-gap for gap in halfway if gap < 0)])
    above = min([margin, *(gap for gap in halfway if gap > 0)])
    found = _intervals(asked, key, min(below, above))
    if below != above:
        found += _intervals(asked, key + (above - below) / 2, (above + below) / 2)
    if halfway or asked.question.digits:
        outside = (si for si in _right_roundings(asked) if not -below <= si - key <= above)
        found += (each for si in dict.fromkeys(outside) for each in _intervals(asked, si, 0))
    return found


def _right_roundings(asked: Asked) -> Iterator[float]:
    """The key to a few figures, in SI, wherever it earns full marks on paper."""
    question, target = asked.question, asked.target
    magnitude = target.magnitude(target.key, question.unit)
    for digits in [question.digits] if question.digits else _FEW_DIGITS:
        rounded = as_printed(magnitude, digits)
        figures = f"{abs(rounded):#.{digits - 1}e}".partition("e")[0]
        if steps_of(question).judge(asked, Quantity(rounded, question.unit, figures)).score == 1:
            yield target.si(rounded, question.unit)


def _margin(asked: Asked, si: float) -> float:
    tolerance = asked.options.tolerance_for(asked.question.tolerance)
    return 0.0 if asked.question.kind.whole else float(tolerance.margin(si))


def _intervals(asked: Asked, si: float, margin: float) -> list[Interval]:
    """Those that earn full marks around a value in SI: one, or several for an angle."""
    question, unit = asked.question, asked.question.unit
    return [
        Interval(*_rounded(unit.from_si(each, question.absolute), margin / unit.factor), 1, "")
        for each in _same_directions(si, question.details if question.kind.measured else None)
    ]


def _same_directions(angle: float, period: float | None) -> list[float]:
    """The angle, and those within a turn of zero that differ from it by whole periods."""
    if not period:
        return [angle]
    nearest = -round(angle / period)
    periods = range(nearest - _MAX_PERIODS, nearest + _MAX_PERIODS + 1)
    others = (angle + count * period for count in periods if count)
    return [angle, *(each for each in others if abs(each) <= 1.05 * math.tau)]


def cells_field(asked: Asked) -> CellsField | None:
    """None if it has several right answers: boxes marked one by one would accept a mixture."""
    question, keys = asked.question, cell_keys(asked)
    if question.accepted:
        return None
    largest, cells = max(abs(si) for _, _, si, _ in keys), []
    for _, unit, si, margin in keys:
        exact = (si, margin) if abs(si) > NOISE * largest else (0, margin)
        key = Interval(*_rounded(*(each / unit.factor for each in exact)), 1, "")
        cells.append(NumberField((key,), (), unit.text(asked.lang)))
    grid = question.kind.grid(question, asked.lang) if question.kind.grid else None
    if grid and not question.basis:
        rows = (cells[start : start + grid.columns] for start in range(0, len(cells), grid.columns))
        return CellsField(tuple(map(tuple, rows)), grid.row_headings, grid.column_headings)
    placing = question.details
    axes = tuple(f"${placing.space.tex(vector)}$" for vector in placing.basis.vectors)
    by_axis = tuple(tuple(cells[row :: len(axes)]) for row in range(len(axes)))
    if not grid:
        return CellsField(by_axis, axes)
    return CellsField(by_axis, axes, grid.column_headings or grid.row_headings, grid.subscript)


def _rounded(value: float, margin: float) -> tuple[Decimal, Decimal]:
    """Short numbers whose interval holds the exact one, and is wider by 0.02 % at most."""
    exact, gap = Decimal(f"{value:.12g}") + 0, Decimal(f"{margin:.12g}")
    if not gap:
        return exact, gap
    step = Decimal(10) ** (math.floor(math.log10(margin)) - 4)
    centre = round(exact / step) * step
    steps = ((gap + abs(centre - exact)) / step).to_integral_value(ROUND_CEILING)
    return centre, steps * step
