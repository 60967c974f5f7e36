"""Points and outlines, as an author writes them and as we compute with them.

An author's point is a pair; ours is a complex number. An outline is a list of points in which
two `Control` points bend the step between their neighbours into a cubic Bézier curve.
"""

import cmath
import math
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Any

from grader.errors import TemplateError
from grader.language import t

Pair = tuple[float, float]
Outline = list[complex]
ORIGIN = (0.0, 0.0)


class Control(complex):
    """A control point of a Bézier curve."""

    __slots__ = ()


def place(point: Any) -> complex:
    """An author's point as a complex number."""
    try:
        spot = point if isinstance(point, complex) else complex(point[0], point[1])
        if (spot is point or len(point) == 2) and cmath.isfinite(spot):
            return spot
    except (TypeError, LookupError):
        pass
    message = t("A point is two finite numbers, (x, y), not {given}.", given=str(point)[:60])
    raise TemplateError(message)


def outline(points: Any) -> Outline:
    """Points, arcs and lists of either, end to end."""
    if not isinstance(points, list | tuple) or not points or isinstance(points[0], int | float):
        raise TemplateError(
            t("Expected a list of points, [(x, y), ...], not {given}.", given=str(points)[:60])
        )
    flat: Outline = []
    for item in points:
        if isinstance(item, list):
            flat += outline(item)
        else:
            flat.append(place(item))
    return flat


def heading(degrees: float) -> complex:
    """The unit vector at this angle."""
    return cmath.rect(1, math.radians(degrees))


def direction(start: complex, end: complex) -> complex:
    """The unit vector from one point to another; to the right if they coincide."""
    return (end - start) / abs(end - start) if end != start else 1


def mapped(points: Sequence[complex], move: Callable[[complex], complex]) -> Outline:
    """The points, each moved; control points stay control points."""
    return [type(point)(move(point)) for point in points]


def flattened(points: Outline) -> Outline:
    """The outline as short straight steps."""
    flat = [points[0]]
    index = 1
    while index < len(points):
        if isinstance(points[index], Control) and index + 2 < len(points):
            a, b, c, d = points[index - 1 : index + 3]
            for v in (k / 12 for k in range(1, 13)):
                u = 1 - v
                flat.append(u**3 * a + 3 * u * v * (u * b + v * c) + v**3 * d)
            index += 3
        else:
            flat.append(points[index])
            index += 1
    return flat


def stations(points: Outline, count: int) -> list[tuple[complex, complex]]:
    """Evenly spaced places along an outline, both ends included, each with its tangent."""
    steps = [(a, b) for a, b in pairwise(flattened(points)) if a != b]
    if not steps:
        return [(points[0], 1)] * count
    total = sum(abs(b - a) for a, b in steps)
    found = []
    index, behind = 0, 0.0
    for k in range(count):
        distance = total * k / (count - 1)
        while index < len(steps) - 1 and behind + abs(steps[index][1] - steps[index][0]) < distance:
            behind += abs(steps[index][1] - steps[index][0])
            index += 1
        tangent = direction(*steps[index])
        found.append((steps[index][0] + tangent * (distance - behind), tangent))
    return found


def arc(centre: Any, radius: float, start: float, stop: float, ry: float | None = None) -> Outline:
    """From one angle to another, in degrees; an ellipse if `ry` is given."""
    if not abs(stop - start) <= 720:
        raise TemplateError(t("An arc spans at most 720 degrees."))
    origin, height = place(centre), radius if ry is None else ry

    def stretched(unit: complex) -> complex:
        return origin + complex(radius * unit.real, height * unit.imag)

    low, high = sorted((start, stop))
    # Cut at right angles, the control points stay inside the arc's own bounding box.
    cuts = [low, *range(90 * (math.floor(low / 90) + 1), 90 * math.ceil(high / 90), 90), high]
    points = [stretched(heading(start))]
    for first, second in pairwise(cuts if start <= stop else cuts[::-1]):
        a, b = heading(first), heading(second)
        bend = 4j / 3 * math.tan(math.radians(second - first) / 4)
        points += Control(stretched(a + bend * a)), Control(stretched(b - bend * b)), stretched(b)
    return points


def circle(centre: Any, radius: float, ry: float | None = None) -> Outline:
    """A whole circle; an ellipse if `ry` is given."""
    return arc(centre, radius, 0, 360, ry)


def sector(centre: Any, inner: float, outer: float, start: float, stop: float) -> Outline:
    """The part of a ring between two angles."""
    return arc(centre, outer, start, stop) + arc(centre, inner, stop, start)


def rect(x0: float, y0: float, x1: float, y1: float) -> Outline:
    """The rectangle that has these opposite corners."""
    return outline([(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)])


def polar(radius: float, angle: float, centre: Any = ORIGIN) -> Pair:
    """The point at this distance and angle from the centre."""
    return _pair(place(centre) + radius * heading(angle))


def between(start: Any, end: Any, share: float = 0.5) -> Pair:
    """The point at this share of the way from `start` to `end`."""
    return _pair(place(start) + share * (place(end) - place(start)))


def rotate(shape: Any, angle: float, centre: Any = ORIGIN) -> Outline | Pair:
    """A point or an outline, turned about the centre."""
    pivot, turn = place(centre), heading(angle)
    return _moved(shape, lambda point: pivot + (point - pivot) * turn)


def shift(shape: Any, dx: float, dy: float) -> Outline | Pair:
    """A point or an outline, moved."""
    return _moved(shape, lambda point: point + complex(dx, dy))


def mirror(shape: Any, axis: str = "x") -> Outline | Pair:
    """A point or an outline, reflected in an axis."""
    if axis not in ("x", "y"):
        raise TemplateError(t("A mirror's axis is 'x' or 'y'."))
    return _moved(shape, lambda point: point.conjugate() * (1 if axis == "x" else -1))


def _moved(shape: Any, move: Callable[[complex], complex]) -> Outline | Pair:
    return mapped(outline(shape), move) if isinstance(shape, list) else _pair(move(place(shape)))


def _pair(point: complex) -> Pair:
    return point.real, point.imag
