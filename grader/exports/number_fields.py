"""The intervals in which an LMS looks for a typed number."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import ROUND_CEILING, Decimal

from grader.bank.mistakes import applicable_mistakes
from grader.bank.wording import fill
from grader.marking.accepted import other_keys
from grader.marking.numerical_key import NOISE, cell_keys
from grader.marking.steps import Asked
from grader.richtext import Rich

_MAX_PERIODS = 4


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
    tolerance = asked.options.tolerance_for(question.tolerance)

    def intervals(
        si: float, credit: float, feedback: Rich, widest: float = math.inf
    ) -> Iterator[Interval]:
        whole = question.kind.whole
        margin = 0 if whole else min(tolerance.margin(si), widest) / question.unit.factor
        for each in _same_directions(si, question.details if question.kind.measured else None):
            magnitude = question.unit.from_si(each, question.absolute)
            yield Interval(*_rounded(magnitude, margin), credit, feedback)

    applicable = applicable_mistakes(variant, question)
    keys: list[Interval] = []
    for exact in (each.key for each in (asked, *other_keys(asked))):
        halfway = (abs(value - exact) / 2 for mistake, value in applicable if mistake.strict)
        keys += intervals(exact, 1, "", min(halfway, default=math.inf))
    mistakes = (
        interval
        for mistake, value in applicable
        for interval in intervals(
            value, mistake.credit, fill(variant, mistake.feedback, asked.lang)
        )
    )
    return NumberField(tuple(keys), tuple(mistakes), question.unit.text(asked.lang))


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
