"""The diagram of a shear force, a moment or a deflection, drawn along a sketch.

Public methods are what a figure's template calls; docs/figures.md describes them.
"""

from typing import Any

from grader.figures.canvas import BLUE, Canvas, Fill, Pen, Stroke
from grader.figures.geometry import outline, place
from grader.figures.lettering import SMALL, as_markup
from grader.language import Lang
from grader.notation.numbers import number_text
from grader.notation.units import read_unit

_AREA = Fill("#dfe8f1")
_ROUNDING = 1e-9  # of the greatest value; anything less is zero


class Diagrams:
    """The command that draws a diagram on a canvas."""

    def __init__(self, canvas: Canvas, lang: Lang) -> None:
        self._canvas = canvas
        self._lang = lang

    def diagram(
        self, points: Any, y: float, label: str = "", unit: str = "", height: float = 44
    ) -> None:
        """Values along x, over an axis at the height `y`."""
        spots, level, measure = outline(points), place((0, y)), read_unit(str(unit))
        low, high = (pick(spots, key=lambda spot: spot.imag) for pick in (min, max))
        span = max(high.imag, 0) - min(low.imag, 0) or 1
        feet = [spot.real + level for spot in (spots[0], *spots, spots[-1])]
        rises = [0j, *(1j * height * spot.imag / span for spot in spots), 0j]
        self._canvas.add(Stroke([feet], Pen(1.5, colour=BLUE), rises, _AREA))
        self._canvas.add(Stroke([[feet[0], feet[-1]]], Pen(1), [0, 14], heads=1))
        title = as_markup(str(label)) + (f"|({measure.text(self._lang)})" if unit else "")
        self._canvas.write(title, feet[0], -16, -1, size=SMALL)
        for extreme, side in ((high, 1j), (low, -1j)):
            if extreme.imag * side.imag > _ROUNDING * span:
                value = number_text(extreme.imag / measure.factor, self._lang, 3)
                rise = 1j * height * extreme.imag / span
                self._canvas.write(value, extreme.real + level, rise, side, colour=BLUE, size=13)
