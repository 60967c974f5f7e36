"""The loads, motions and bases of a sketch, and the lettered arrows that a student picks among.

Public methods are what a figure's template calls; docs/figures.md describes them.
"""

import cmath
import math
from collections.abc import Mapping
from itertools import pairwise
from typing import Any

from grader.errors import TemplateError
from grader.figures.canvas import BLACK, BLUE, RED, Canvas, Fill, Pen, Stroke
from grader.figures.geometry import (
    arc,
    circle,
    direction,
    heading,
    mapped,
    outline,
    place,
    stations,
)
from grader.figures.lettering import SMALL
from grader.figures.sketch import chosen, toward
from grader.language import t

LOAD = Pen(2, colour=RED, head=11)
MOTION = Pen(1.2, head=9)
AXIS = Pen(0.9)
PRESSURE = Pen(0.9, colour=RED, head=6)
CANDIDATE = Pen(1.6, colour=BLUE, head=10)
_STYLES = {"load": LOAD, "motion": MOTION, "axis": AXIS}
_NORMAL = ("out", "in")


class Arrows:
    """The commands that draw arrows on a canvas."""

    def __init__(self, canvas: Canvas, letters: Mapping[str, str] | None) -> None:
        """`letters` is None where no question asks about the candidates."""
        self._canvas = canvas
        self._letters = letters

    def force(
        self,
        at: Any,
        angle: str | float,
        label: str = "",
        length: float = 42,
        push: bool = False,
        side: str | float | None = None,
        style: str = "load",
    ) -> None:
        """A vector from a point, or ending at it."""
        spot, pen = place(at), chosen(style, _STYLES)
        if angle in _NORMAL:
            self._normal(spot, 0j, angle, pen.colour)
            way = toward("above-right" if side is None else side)
            self._canvas.write(label, spot, 6 * way, way, colour=pen.colour)
            return
        span = length * toward(angle)
        far = -span if push else span
        self._shaft(spot, [far, 0] if push else [0, far], pen)
        way = direction(0, far) if side is None else toward(side)
        self._canvas.write(label, spot, far * (1 if side is None else 0.8), way, colour=pen.colour)

    def arrow(
        self,
        start: Any,
        end: Any,
        label: str = "",
        side: str | float | None = None,
        style: str = "motion",
    ) -> None:
        """An arrow between two points."""
        a, b, pen = place(start), place(end), chosen(style, _STYLES)
        self._canvas.add(Stroke([[a, b]], pen, heads=1))
        way = direction(a, b) if side is None else toward(side)
        self._canvas.write(label, b, 0, way, colour=pen.colour)

    def pressure(self, shape: Any, label: str = "", height: Any = 18, count: int = 7) -> None:
        """Arrows onto a line or an arc."""
        heights = height if isinstance(height, list) else [height] * min(count, 101)
        if not 2 <= len(heights) <= 100:
            raise TemplateError(t("A pressure is drawn with 2 to 100 arrows."))
        feet = stations(outline(shape), len(heights))
        tails = [1j * tangent * size for (_, tangent), size in zip(feet, heights, strict=True)]
        for (foot, _), tail in zip(feet, tails, strict=True):
            if abs(tail) >= PRESSURE.head:
                self._canvas.pin(foot, [tail, 0], PRESSURE, heads=1)
        self._canvas.add(Stroke([[foot for foot, _ in feet]], PRESSURE, tails))
        middle = len(feet) // 2
        way = direction(0, tails[middle])
        self._canvas.write(label, feet[middle][0], tails[middle], way, colour=RED)

    def torque(
        self,
        centre: Any,
        start: float,
        stop: float,
        label: str = "",
        size: float = 24,
        radius: float | None = None,
        style: str = "load",
    ) -> None:
        """A turn in the plane."""
        spot, pen = place(centre), chosen(style, _STYLES)
        way = heading((start + stop) / 2)
        if radius is None:
            self._canvas.pin(spot, arc(0j, size, start, stop), pen, heads=1)
            self._canvas.write(label, spot, size * way, way, colour=pen.colour)
        else:
            self._canvas.add(Stroke([arc(spot, radius, start, stop)], pen, heads=1))
            self._canvas.write(label, spot + radius * way, 0, way, colour=pen.colour)

    def spin(
        self, at: Any, angle: float, label: str = "", size: float = 20, style: str = "load"
    ) -> None:
        """A turn about an axis in the plane. The ellipse's gap is where it goes behind the axis."""
        spot, pen, axis = place(at), chosen(style, _STYLES), toward(angle)
        # By the right-hand rule about x, the half that faces the reader runs from +y to -y.
        loop = arc(0j, 0.42 * size, 25, 325, ry=size)
        if axis.imag < -1e-9:  # a reader takes an ellipse as seen from above, its far side on top
            loop = mapped(loop, lambda point: -point.conjugate())
        loop = mapped(loop, lambda point: point * axis)
        self._canvas.pin(spot, loop, pen, heads=1)
        way = 1j * axis * (1 if axis.real > 1e-9 or axis.imag < -0.99 else -1)
        self._canvas.write(label, spot, size * way, way, colour=pen.colour)

    def axes(
        self,
        origin: Any,
        first: str = "x",
        second: str = "y",
        angle: float = 0,
        length: float = 36,
        toward_reader: str = "",
        away: str = "",
    ) -> None:
        """A basis."""
        spot, way = place(origin), heading(angle)
        for label, axis in ((first, way), (second, 1j * way)):
            if label:
                self._canvas.pin(spot, [0, length * axis], AXIS, heads=1)
                self._canvas.write(label, spot, length * axis, axis)
        if toward_reader or away:
            behind = way * heading(225)
            self._normal(spot, 0j, "out" if toward_reader else "in", BLACK)
            self._canvas.write(toward_reader or away, spot, 4 * behind, behind)

    def candidates(self, at: Any, arrows: Mapping[str, Any], length: float = 36) -> None:
        """Lettered arrows to pick from."""
        if not isinstance(arrows, Mapping) or len(arrows) > 26:
            raise TemplateError(t("Give each arrow's name and angle: {'up': 90, 'front': 'out'}."))
        if self._letters is None:
            return
        spot = place(at)
        placed = [w[1] if isinstance(w, tuple) else w for w in arrows.values() if w not in _NORMAL]
        taken = [math.degrees(cmath.phase(toward(way))) for way in placed]
        free = free_angles(taken, len(arrows) - len(taken))
        for name, way in arrows.items():
            letter = chosen(name, self._letters, t("Unknown arrow {name!r}."))
            if way in _NORMAL:
                way = (way, free.pop())
            if isinstance(way, tuple):
                unit = toward(way[1])
                self._canvas.pin(spot, [0, (length - 5) * unit], Pen(1, "1.5 2", BLUE))
                self._normal(spot, (length - 5) * unit, way[0], BLUE)
            else:
                unit = toward(way)
                self._shaft(spot, [0, length * unit], CANDIDATE)
            offset = (length + 11) * unit
            self._canvas.write(f" {letter} ", spot, offset, colour=BLUE, size=SMALL, backing="ring")

    def _shaft(self, spot: complex, ends: list[complex], pen: Pen) -> None:
        """An arrow on a white casing, so that it stands out from hatching."""
        inset = 4 * direction(*ends)
        self._canvas.pin(spot, [ends[0] + inset, ends[1] - inset], Pen(4.5, colour="#fff"))
        self._canvas.pin(spot, ends, pen, heads=1)

    def _normal(self, spot: complex, offset: complex, way: object, colour: str) -> None:
        """A vector square to the sheet: a dot if it comes out, a cross if it goes in."""
        if way not in _NORMAL:
            raise TemplateError(t("A vector square to the sheet points 'out' or 'in'."))
        pen = Pen(1.3, colour=colour)
        self._canvas.pin(spot, circle(offset, 6.5), pen, Fill())
        if way == "out":
            self._canvas.pin(spot, circle(offset, 2), None, Fill(colour))
        else:
            for arm in (4.6 + 4.6j, 4.6 - 4.6j):
                self._canvas.pin(spot, [offset - arm, offset + arm], pen)


def free_angles(taken: list[float], count: int) -> list[float]:
    """Angles for more arrows, as far as can be from each other and from those taken."""
    ordered = sorted(angle % 360 for angle in taken) or [90.0]
    shares = dict.fromkeys(pairwise([*ordered, ordered[0] + 360]), 1)
    for _ in range(count):
        shares[max(shares, key=lambda gap: round((gap[1] - gap[0]) / (shares[gap] + 1), 6))] += 1
    return [a + (b - a) * k / parts for (a, b), parts in shares.items() for k in range(1, parts)]
