"""A canvas as SVG, in the plain subset that browsers and Typst draw alike."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import lru_cache

from grader.errors import TemplateError
from grader.figures.canvas import BLACK, MARGIN, WIDTH, Canvas, Fill, Label, Pen, Stroke
from grader.figures.geometry import Control, Outline, direction, flattened
from grader.figures.lettering import FONTS, SIZE
from grader.images import Image
from grader.language import t

_BADGE = "'DejaVu Sans Mono',Verdana,Arial,sans-serif"
MAX_EXTENT = 2000  # pixels
MAX_BYTES = 1_000_000


@dataclass(frozen=True)
class SketchImage(Image):
    """`points` holds each labelled point, in pixels from the top left corner."""

    points: tuple[tuple[str, float, float], ...]

    def places(self, names: Collection[str]) -> dict[str, tuple[float, float]]:
        """Where these points are."""
        return {name: (x, y) for name, x, y in self.points if name in names}


def to_svg(canvas: Canvas) -> SketchImage:
    """Draw a canvas, scaled to fill the figure."""
    drawing = _Drawing(canvas.scale())
    for stroke in canvas.strokes:
        drawing.stroke(stroke)
    drawing.add(
        f'</g><g font-family="{FONTS}" font-size="{SIZE:g}" text-anchor="middle" '
        'fill="currentColor" color="#000">'
    )
    for label in canvas.labels:
        drawing.label(label)
    low, high = _bounds(drawing.covered)
    width = round(max(WIDTH, high.real - low.real + 2 * MARGIN))
    height = round(high.imag - low.imag + 2 * MARGIN)
    x, y = (low.real + high.real - width) / 2, low.imag - MARGIN
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="{x:.1f} {y:.1f} {width} {height}">'
        f'<rect x="{x:.1f}" y="{y:.1f}" width="{width}" height="{height}" fill="#fff"/>'
        '<g fill="none" fill-rule="evenodd" stroke-linejoin="round">'
        f"{''.join(drawing.svg)}</g></svg>"
    )
    spots = ((name, (spot * drawing.scale).conjugate()) for name, spot in canvas.points.items())
    points = tuple((name, round(at.real - x, 1), round(at.imag - y, 1)) for name, at in spots)
    return SketchImage(svg.encode(), "svg", width, height, points)


class _Drawing:
    """SVG in the making. From here on points are in pixels, and y points down."""

    def __init__(self, scale: float) -> None:
        self.scale = scale
        self.svg: list[str] = []
        self.size = 0
        self.covered: Outline = []

    def add(self, svg: str) -> None:
        self.svg.append(svg)
        self.size += len(svg)
        if self.size > MAX_BYTES:
            raise TemplateError(t("This figure has too much in it."))

    def _pixel(self, place: complex, offset: complex) -> complex:
        point = (place * self.scale + offset).conjugate()
        return Control(point) if type(place) is Control or type(offset) is Control else point

    def stroke(self, stroke: Stroke) -> None:
        data = heads = ""
        start = len(self.covered)
        for contour in stroke.contours:
            offsets = stroke.offsets or [0j] * len(contour)
            points = [self._pixel(p, o) for p, o in zip(contour, offsets, strict=True)]
            self.covered += points
            if stroke.heads and stroke.pen and len(points) > 1:
                heads = self._heads(points, stroke.heads, stroke.pen)
            data += _path(points) + ("Z" if stroke.fill else "")
        fill, pen = stroke.fill, _pen(stroke.pen)
        if fill and fill.hatches:
            self._hatch(data, fill, self.covered[start:])
        elif fill:
            pen += f' fill="{fill.colour}"'
        if pen:
            self.add(f'<path d="{data}"{pen}/>{heads}')

    def _heads(self, points: Outline, count: int, pen: Pen) -> str:
        """Draws the arrowheads, and moves the line's ends so that they don't blunt them."""
        cramped = count == len(points) == 2 and abs(points[1] - points[0]) < 2.4 * pen.head
        # On a curve, a head lies along the chord that it covers.
        behind = (p for p in flattened(points)[::-1] if abs(p - points[-1]) > 0.8 * pen.head)
        ends = [
            (-1, direction(next(behind, points[0]), points[-1])),
            (0, direction(points[1], points[0])),
        ]
        data = ""
        for index, forward in ends[:count]:
            back = pen.head * (forward if cramped else -forward)
            tip = points[index]
            corners = [tip, tip + back * (1 + 0.3j), tip + back * (1 - 0.3j)]
            points[index] = tip + back * (1.6 if cramped else 0.5)
            self.covered += [*corners, points[index]]
            data += "M" + " ".join(f"{p.real:.1f} {p.imag:.1f}" for p in corners) + "Z"
        return f'<path d="{data}" fill="{pen.colour}"/>'

    def _hatch(self, data: str, fill: Fill, points: Outline) -> None:
        """Clipped lines rather than a pattern, which PDF readers blur."""
        low, high = _bounds(points)
        top, height = int(low.imag) - 1, int(high.imag - low.imag) + 3
        lines = ""
        for slope in fill.hatches:
            # Each line is x + slope * y = a multiple of the spacing, so that pieces line up.
            first = low.real - (height if slope < 0 else 0)
            first -= (first + slope * top) % fill.spacing
            line = f"l{-slope * height} {height}m{slope * height + fill.spacing:g} {-height}"
            count = int((high.real - low.real + height) / fill.spacing) + 2
            lines += f"M{first:.1f} {top}{line * count}h0"
        name = f"h{len(self.svg)}"
        self.add(
            f'<path d="{data}" fill="{fill.colour}"/>'
            f'<clipPath id="{name}"><path d="{data}" clip-rule="evenodd"/></clipPath>'
            f'<path d="{lines}" clip-path="url(#{name})" stroke="#444" stroke-width=".55"/>'
        )

    def label(self, label: Label) -> None:
        centre, half = self._pixel(label.place, label.offset), label.half
        self.covered += centre - half, centre + half
        colour = f' color="{label.colour}"' if label.colour != BLACK else ""
        backing, letters = "", label.lettering.svg
        if label.backing == "ring":  # white on a disc, in a face that no symbol has
            backing = '<circle r="9.5" fill="currentColor" stroke="#fff" stroke-width=".8"/>'
            letters = f'<g color="#fff" font-weight="bold" font-family="{_BADGE}">{letters}</g>'
        elif label.backing:
            backing = (
                f'<rect x="{-half.real:.1f}" y="{-half.imag:.1f}" width="{2 * half.real:.1f}" '
                f'height="{2 * half.imag:.1f}" rx="4" fill="#fff"/>'
            )
        self.add(
            f'<g transform="translate({centre.real:.1f} {centre.imag:.1f})"{colour}>'
            f"{backing}{letters}</g>"
        )


def _path(points: Outline) -> str:
    data, bending = "", 0
    for point in points:
        if bending:
            command, bending = " ", bending - 1
        elif type(point) is Control:
            command, bending = "C", 2
        else:
            command = "L"
        data += f"{command}{point.real:.1f} {point.imag:.1f}"
    return "M" + data[1:]


@lru_cache(maxsize=64)
def _pen(pen: Pen | None) -> str:
    if pen is None:
        return ""
    dashes = f' stroke-dasharray="{pen.dashes}"' if pen.dashes else ""
    return f' stroke="{pen.colour}" stroke-width="{pen.width:g}"{dashes}'


def _bounds(points: Outline) -> tuple[complex, complex]:
    xs, ys = [point.real for point in points], [point.imag for point in points]
    low, high = complex(min(xs), min(ys)), complex(max(xs), max(ys))
    if abs(high - low) > MAX_EXTENT:
        raise TemplateError(t("This figure is too large: lengths and offsets are in pixels."))
    return low, high
