"""Curves on graduated axes. Values come in SI and are shown in the units of the axes.

Public methods are what a figure's template calls; docs/figures.md describes them.
"""

import math
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from grader.errors import TemplateError
from grader.figures.canvas import BLACK, BLUE, COLOURS, RED, Canvas, Fill, Pen, Stroke
from grader.figures.geometry import Outline, Pair, circle, place
from grader.figures.lettering import SMALL, as_markup, lettering
from grader.figures.sketch import PENS, THIN, toward
from grader.language import Lang, t
from grader.notation.numbers import number_text
from grader.notation.units import read_unit

_HEIGHT = 0.62  # of the frame, whose width is 1
_GRID = Pen(0.5, colour="#ccc")
_ZONE = Fill("#e4e4e4")
_CURVES = (
    Pen(2, "", BLUE),
    Pen(2, "7 4", RED),
    Pen(2, "2 3"),
    Pen(1.6, "10 3 2 3", COLOURS["green"]),
)


@dataclass
class _Axis:
    title: str
    factor: float
    limits: Pair | None
    values: list[float] = field(default_factory=list)
    low: float = 0.0
    high: float = 1.0

    def hold(self, value: float) -> None:
        """Makes room for a value that must show, even outside the author's range."""
        self.values.append(value)
        if self.limits:
            self.limits = min(self.limits[0], value), max(self.limits[1], value)

    def graduate(self) -> list[float]:
        """Settles the limits and returns round ticks, in the axis's unit."""
        low, high = (v / self.factor for v in self.limits or _extremes(self.values))
        if not 1e-100 < high - low < 1e100:
            raise TemplateError(t("An axis's range goes from a lower value to a higher one."))
        power = 10.0 ** math.floor(math.log10((high - low) / 6))
        step = next(k * power for k in (1, 2, 5, 10) if (high - low) / (k * power) < 7.01)
        if not self.limits:
            low, high = step * math.floor(low / step + 1e-9), step * math.ceil(high / step - 1e-9)
        self.low, self.high = low * self.factor, high * self.factor
        first, last = math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9)
        return [k * step for k in range(first, last + 1)]

    def share(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low)


def _extremes(values: list[float]) -> Pair:
    low, high = min(values, default=0), max(values, default=1)
    if low == high:
        return min(0, 2 * low), (max(0, 2 * high) if high else 1)
    return (0 if 0 < low < high / 2 else low), high


class Plot:
    """The commands that draw a graph on a canvas."""

    def __init__(self, canvas: Canvas, lang: Lang) -> None:
        self._canvas = canvas
        self._lang = lang
        self._axes: tuple[_Axis, _Axis] | None = None
        self._traces: list[tuple[Outline, str]] = []
        self._zones: list[tuple[float, float, str]] = []
        self._levels: list[tuple[float, str]] = []
        self._marks: list[tuple[complex, str, complex]] = []

    def plot(
        self,
        x_label: str,
        y_label: str,
        x_unit: str = "",
        y_unit: str = "",
        x_range: Pair | None = None,
        y_range: Pair | None = None,
    ) -> None:
        """The axes."""
        if self._axes:
            raise TemplateError(t("A figure has one plot."))
        self._axes = self._axis(x_label, x_unit, x_range), self._axis(y_label, y_unit, y_range)

    def _axis(self, label: str, unit: str, limits: Pair | None) -> _Axis:
        measure = read_unit(str(unit))
        title = as_markup(str(label)) + (f" ({measure.text(self._lang)})" if unit else "")
        lettering(title)
        ends = place(limits) if limits else None
        return _Axis(title, measure.factor, None if ends is None else (ends.real, ends.imag))

    def trace(self, points: Any, label: str = "") -> None:
        """A curve."""
        if len(self._traces) == len(_CURVES):
            raise TemplateError(t("A plot has at most {limit} curves.", limit=len(_CURVES)))
        spots = [complex(x, y) for x, y in points]
        self._include([s for s in spots if math.isfinite(s.real) and math.isfinite(s.imag)])
        self._traces.append((spots, label))

    def zone(self, start: float, stop: float, label: str = "") -> None:
        """A shaded band of x."""
        ends = place((start, stop))
        self._include([])
        self._zones.append((ends.real, ends.imag, label))

    def level(self, y: float, label: str = "") -> None:
        """A horizontal limit."""
        self._include([])[1].hold(place((0, y)).imag)
        self._levels.append((y, label))

    def mark(self, x: float, y: float, label: str = "", side: str | float = "above-left") -> None:
        """The working point."""
        for axis, value in zip(self._include([place((x, y))]), (x, y), strict=True):
            axis.hold(value)
        self._marks.append((place((x, y)), label, toward(side)))

    def _include(self, spots: Outline) -> tuple[_Axis, _Axis]:
        if not self._axes:
            raise TemplateError(t("Call plot(x_label, y_label) before drawing in it."))
        self._axes[0].values += [spot.real for spot in spots]
        self._axes[1].values += [spot.imag for spot in spots]
        return self._axes

    def finish(self) -> None:
        """Draws the plot, now that everything that its axes must hold is known."""
        if not self._axes:
            return
        x, y = self._axes
        ticks = x.graduate(), y.graduate()
        for start, stop, _ in self._zones:
            left, right = (min(1, max(0, x.share(end))) for end in (start, stop))
            corners = [left, right, right + _HEIGHT * 1j, left + _HEIGHT * 1j]
            self._canvas.add(Stroke([corners], None, fill=_ZONE))
        self._frame(x, y, *ticks)
        for value, label in self._levels:
            height = 1j * _HEIGHT * y.share(value)
            self._canvas.add(Stroke([[height, height + 1]], PENS["hidden"]))
            self._canvas.write(label, height + 1, 0, toward(135), size=SMALL)
        for (spots, _), pen in zip(self._traces, _CURVES, strict=False):
            for piece in _visible([self._framed(spot) for spot in spots]):
                self._canvas.add(Stroke([piece], pen))
        for spot, label, side in self._marks:
            at = self._framed(spot)
            self._canvas.add(Stroke([[at.real, at, at.imag * 1j]], PENS["dotted"]))
            self._canvas.pin(at, circle(0j, 3.8), Pen(1, colour="#fff"), Fill(BLACK))
            self._canvas.write(label, at, 2 * side, side, size=SMALL)
        self._legend()

    def _framed(self, spot: complex) -> complex:
        assert self._axes
        return complex(self._axes[0].share(spot.real), _HEIGHT * self._axes[1].share(spot.imag))

    def _frame(self, x: _Axis, y: _Axis, x_ticks: list[float], y_ticks: list[float]) -> None:
        top = _HEIGHT * 1j
        for axis, ticks, along, across in ((x, x_ticks, 1, top), (y, y_ticks, top, 1)):
            outward = -across / abs(across)
            for tick in ticks:
                at = along * axis.share(tick * axis.factor)
                self._canvas.add(Stroke([[at, at + across]], _GRID))
                self._canvas.pin(at, [0, 3 * outward], THIN)
                text = number_text(float(f"{tick:.10g}"), self._lang)
                self._canvas.write(text, at, 2 * outward, outward, size=13, backing="")
            self._canvas.add(Stroke([[0, along]], Pen(1), [0, 12 * along / abs(along)], heads=1))
        self._canvas.write(x.title, 0.5, -20j, -1j, size=SMALL, backing="")
        self._canvas.write(y.title, top, 17j + 2, 1, size=SMALL, backing="")

    def _legend(self) -> None:
        """Under the plot, where it can hide nothing."""
        curves = zip(self._traces, _CURVES, strict=False)
        entries: list[tuple[str, Pen]] = [(label, pen) for (_, label), pen in curves]
        entries += [(label, Pen(11, colour=_ZONE.colour)) for *_, label in self._zones]
        cursor = -54j
        for label, pen in entries:
            if label:
                width = lettering(str(label), SMALL).width + 46
                if cursor.real and cursor.real + width > 295:
                    cursor = (cursor.imag - 19) * 1j
                self._canvas.pin(0, [cursor, cursor + 26], pen)
                self._canvas.write(label, 0, cursor + 27, 1, size=SMALL, backing="")
                cursor += width


def _visible(points: Outline) -> list[Outline]:
    """The pieces of a curve that lie inside the frame. It breaks where it is undefined."""
    pieces: list[Outline] = []
    for a, b in pairwise(points):
        step = _clipped(a, b)
        if step and pieces and abs(pieces[-1][-1] - step[0]) < 1e-9:
            pieces[-1].append(step[1])
        elif step:
            pieces.append(list(step))
    return pieces


def _clipped(a: complex, b: complex) -> tuple[complex, complex] | None:
    enter, leave, step = 0.0, 1.0, b - a
    for start, change, size in ((a.real, step.real, 1), (a.imag, step.imag, _HEIGHT)):
        if not math.isfinite(change) or (not change and not -1e-9 <= start <= size + 1e-9):
            return None
        if change:
            first, second = sorted((-start / change, (size - start) / change))
            enter, leave = max(enter, first), min(leave, second)
    return (a + enter * step, a + leave * step) if enter < leave else None
