"""The parts, lines, dimensions and labels of an engineering sketch.

Public methods are what a figure's template calls; docs/figures.md describes them.
"""

from collections.abc import Mapping
from typing import Any, TypeVar

from grader.errors import TemplateError, unknown
from grader.figures import geometry
from grader.figures.canvas import BLACK, COLOURS, RED, Canvas, Fill, Pen, Stroke
from grader.figures.geometry import arc, circle, direction, heading, outline, place
from grader.figures.lettering import SMALL
from grader.language import Text, t

T = TypeVar("T")

THICK, THIN, CENTRE = Pen(1.5), Pen(0.7), Pen(0.7, "13 3 2 3")
PENS = {
    "thick": THICK,
    "thin": THIN,
    "hidden": Pen(1, "5 3"),
    "centre": CENTRE,
    "dotted": Pen(0.8, "1.5 2.5"),
    "contact": Pen(3.2, colour=RED),
    "bold": Pen(3.2),
    **{name: Pen(1.8, colour=colour) for name, colour in COLOURS.items()},
    "none": None,
}
FILLS = {
    "hatch": Fill(hatches=(1,)),
    "back-hatch": Fill(hatches=(-1,)),
    "fine-hatch": Fill(hatches=(1,), spacing=5),
    "fine-back-hatch": Fill(hatches=(-1,), spacing=5),
    "cross-hatch": Fill(hatches=(1, -1), spacing=5),
    "white": Fill(),
    "light": Fill("#ececec"),
    "grey": Fill("#cfcfcf"),
    "dark": Fill("#777"),
    "black": Fill(BLACK),
    "none": Fill("none"),
}
_SIDES = {"right": 0, "above-right": 45, "above": 90, "above-left": 135, "left": 180}
_SIDES |= {"below-left": 225, "below": 270, "below-right": 315}
_UNKNOWN_STYLE = t("Unknown style {name!r}.")
_UNKNOWN_SIDE = t("Unknown side {name!r}.")


def chosen(name: str, options: Mapping[str, T], refusal: Text = _UNKNOWN_STYLE) -> T:
    """The option of this name, or else `refusal` with the closest names."""
    if name not in options:
        raise TemplateError(unknown(refusal, name, options))
    return options[name]


def toward(side: str | float) -> complex:
    """The unit vector of a side's name, or of an angle in degrees."""
    return heading(chosen(side, _SIDES, _UNKNOWN_SIDE) if isinstance(side, str) else side)


class Sketch:
    """The commands that draw parts, dimensions and labels on a canvas."""

    def __init__(self, canvas: Canvas) -> None:
        self._canvas = canvas
        self._hatched = 0

    def part(
        self,
        shape: Any,
        fill: str | None = None,
        hole: Any = None,
        mirror: str | None = None,
        style: str = "thick",
    ) -> None:
        """A solid, hatched unless it has a `fill`."""
        if fill is None:
            fill = list(FILLS)[self._hatched % 4]
            self._hatched += 1
        pen, paint = chosen(style, PENS), chosen(fill, FILLS, t("Unknown fill {name!r}."))
        contours = [outline(shape), outline(hole)] if hole else [outline(shape)]
        self._canvas.add(Stroke(contours, pen, fill=paint))
        if mirror:
            twin = [outline(geometry.mirror(contour, mirror)) for contour in contours]
            self._canvas.add(Stroke(twin, pen, fill=paint))

    def line(self, *points: Any, style: str = "thick", mirror: str | None = None) -> None:
        """A line through points and shapes."""
        path, pen = outline(points), chosen(style, PENS)
        self._canvas.add(Stroke([path], pen))
        if mirror:
            self._canvas.add(Stroke([outline(geometry.mirror(path, mirror))], pen))

    def centre_line(self, start: Any, end: Any) -> None:
        """A centre line, a little beyond its ends."""
        a, b = place(start), place(end)
        beyond = 8 * direction(a, b)
        self._canvas.add(Stroke([[a, b]], CENTRE, [-beyond, beyond]))

    def centre_cross(self, centre: Any, radius: float) -> None:
        """The two centre lines of a circle."""
        for reach in (radius, radius * 1j):
            self.centre_line(place(centre) - reach, place(centre) + reach)

    def ground(self, start: Any, end: Any) -> None:
        """The frame, hatched on the right of the line."""
        a, b = place(start), place(end)
        depth = -8j * direction(a, b)
        slope = -1 if depth.real * depth.imag / -32 > 0.5 else 1  # never along the ground itself
        fill = Fill(hatches=(slope,), spacing=6)
        self._canvas.add(Stroke([[a, b, b, a]], None, [0, 0, depth, depth], fill))
        self._canvas.add(Stroke([[a, b]], THICK))

    def spring(self, start: Any, end: Any, turns: int = 5, width: float = 14) -> None:
        """A coil spring."""
        if not 1 <= turns <= 50:
            raise TemplateError(t("A spring has 1 to 50 turns."))
        a, b = place(start), place(end)
        across = 0.5j * width * direction(a, b)
        shares = [0, 0.1, *(0.1 + 0.4 * (k + 0.5) / turns for k in range(2 * turns)), 0.9, 1]
        offsets = [0, 0, *[across, -across] * turns, 0, 0]
        self._canvas.add(Stroke([[a + share * (b - a) for share in shares]], Pen(1.2), offsets))

    def dimension(
        self,
        start: Any,
        end: Any,
        label: str,
        offset: float = 0,
        x: float | None = None,
        y: float | None = None,
        side: str | float | None = None,
        at: float = 0.5,
    ) -> None:
        """A length, a width or a height."""
        feet = place(start), place(end)
        if x is not None:
            a, b = (complex(x, foot.imag) for foot in feet)
            normal = 1 + 0j
        elif y is not None:
            a, b = (complex(foot.real, y) for foot in feet)
            normal = 1j
        else:
            a, b = feet
            normal = 1j * direction(a, b)
        push = offset * normal
        for foot, tip in zip(feet, (a, b), strict=True):
            if foot != tip or offset:
                beyond = 4 * direction(foot, tip if foot != tip else foot + push)
                self._canvas.add(Stroke([[foot, tip]], THIN, [0, push + beyond]))
        self._canvas.add(Stroke([[a, b]], THIN, [push, push], heads=2))
        outward = direction(0, push or a + b - sum(feet) or (-1 if x is not None else normal))
        self._canvas.write(label, a + at * (b - a), push, outward if side is None else toward(side))

    def radius(self, centre: Any, radius: float, angle: float, label: str, at: float = 0.6) -> None:
        """A radius, with its arrowhead on the circle."""
        self._across(place(centre), radius * heading(angle), label, at, heads=1)

    def diameter(
        self, centre: Any, diameter: float, angle: float, label: str, at: float = 0.75
    ) -> None:
        """A diameter, with both arrowheads."""
        span = diameter * heading(angle)
        self._across(place(centre) - span / 2, span, label, at, heads=2)

    def _across(self, start: complex, span: complex, label: str, at: float, heads: int) -> None:
        self._canvas.add(Stroke([[start, start + span]], THIN, heads=heads))
        side = direction(0, span * (1j if span.real >= 0 else -1j))
        self._canvas.write(label, start + at * span, side=side)

    def angle(
        self,
        vertex: Any,
        start: float,
        stop: float,
        label: str,
        size: float = 40,
        radius: float | None = None,
        side: str | float | None = None,
    ) -> None:
        """An arc between two directions."""
        centre, middle = place(vertex), heading((start + stop) / 2)
        heads = 1 if abs(stop - start) / 700 * (size if radius is None else 100) > 1 else 0
        outward = middle if side is None else toward(side)
        if radius is None:
            self._canvas.pin(centre, arc(0j, size, start, stop), THIN, heads=heads)
            self._canvas.write(label, centre, size * middle, outward)
        else:
            self._canvas.add(Stroke([arc(centre, radius, start, stop)], THIN, heads=heads))
            self._canvas.write(label, centre + radius * middle, 0, outward)

    def point(self, at: Any, label: str = "", side: str | float = "above-right") -> None:
        """A dot, which forces may be placed at if it has a label."""
        self._canvas.pin(place(at), circle(0j, 2.6), Pen(0.8, colour="#fff"), FILLS["black"])
        self._canvas.write(label, place(at), toward(side), toward(side))
        self._canvas.points[str(label)] = place(at)

    def label(self, at: Any, text: str, side: str | float | None = None, gap: float = 0) -> None:
        """A text, centred unless it has a `side`."""
        outward = 0 if side is None else toward(side)
        self._canvas.write(text, place(at), gap * outward, outward)

    def leader(self, at: Any, text: str, angle: float = 45, length: float = 30) -> None:
        """A part's name at the end of a thin line."""
        spot, way = place(at), toward(angle)
        self._canvas.pin(spot, [0, length * way], THIN)
        self._canvas.pin(spot, circle(0j, 1.7), None, FILLS["black"])
        self._canvas.write(text, spot, (length - 2) * way, way, size=SMALL)
