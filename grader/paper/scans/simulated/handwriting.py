"""Lines of generated handwriting. A picture of ink goes from 0, for paper, to 1."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import pairwise
from pathlib import Path

import cv2
import numpy as np
from numpy.random import Generator

from grader.paper.scans.ink import Ink
from grader.paper.scans.placing import SCALE, Points

# Ways to write each sign, as close points along the pen's path: the line is at y = 0, y goes up,
# and a digit is 1 high.
Shapes = Mapping[str, Sequence[Points]]

STRIKES = ("line", "lines", "slant", "cross", "zigzag", "loops", "hatching")

_RAISED = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-", strict=True))
_SAME = {"−": "-", "μ": "µ", "⋅": "·", "’": "'"}


@dataclass
class Hand:
    """One writer with one pen. `shapes` come before the generated ones. Lengths are in mm."""

    rng: Generator
    shapes: Shapes = field(default_factory=dict)
    reshapes: bool = False  # `shapes` are bent a little too, as the generated ones always are

    def __post_init__(self) -> None:
        between = self.rng.uniform
        self.height, self.pen = between(3.8, 6.5), between(0.28, 0.62)
        self.slant, self.width = between(-0.12, 0.3), between(0.8, 1.25)
        self.spacing, self.darkness = between(0.08, 0.3), between(0.55, 0.95)
        self.small_letters, self.unsteadiness = between(0.85, 1.25), between(0.015, 0.05)
        self.joins = self.rng.random() < 0.25
        self.zeros = min(1, between(0.6, 2))  # some write them smaller
        self._habit = int(self.rng.integers(1 << 30))

    def write(self, text: str, strike: str = "", room: tuple[float, float] = (1e3, 1e3)) -> Ink:
        """The text at `SCALE`, shrunk to fit in `room`, and crossed out in one of the `STRIKES`."""
        path = self.path(text)
        return self.draw(
            np.concatenate([path, self.strike(path, strike)]) if strike else path, room
        )

    def tick(self) -> Ink:
        """A cross or a check mark for a box."""
        strokes = "0,0 7,7 | 0,7 7,0" if self._habit % 3 else "0,4 2.4,0.4 ; 4.6,5 7.6,8.4"
        return self.draw(self._bent(_traced(strokes)) * self.rng.uniform(4.4, 7) / self.height)

    def path(self, text: str) -> Points:
        """Where the pen goes, in heights of a digit."""
        pieces: list[Points] = []
        x, y, before, normal = 0.0, 0.0, "", self.rng.normal
        for sign in text:
            if sign.isspace():
                x, before = x + self.rng.uniform(0.15, 0.6), ""
                continue
            shape = self._shape(_RAISED.get(sign, sign))
            if sign in _RAISED:
                shape = shape * 0.6 + (0, 0.6 + 0.25 * (self._habit % 7) / 6)
            elif sign == "0" and before.isdigit():
                shape = shape * self.zeros
            y = 0.6 * y + normal(0, self.unsteadiness)
            shape = shape + np.array((x - shape[:, 0].min(), y))
            if before.isalnum() and sign.isalnum() and self._joined(before + sign):
                pieces.append(_curve(np.array([pieces[-1][-1], shape[0]])))
            pieces.append(shape)
            x, before = shape[:, 0].max() + self.spacing + normal(0, 0.05), sign
        tilt = normal(0, 0.025) / max(1, x / 6)
        return np.asarray(np.concatenate(pieces) @ [[1, tilt], [self.slant, 1]], np.float32)

    def strike(self, path: Points, kind: str) -> Points:
        """Strokes over a path."""
        between, normal = self.rng.uniform, self.rng.normal
        left, right = path[:, 0].min() - between(0, 0.4), path[:, 0].max() + between(0, 0.4)
        low, high = np.percentile(path[:, 1], (4, 96))

        def across(start: float, end: float) -> Points:
            heights = np.linspace(start, end, 4) + normal(0, 0.025, 4) * (self._habit % 3)
            return _curve(np.column_stack([np.linspace(left, right, 4), heights]))

        if kind in ("line", "lines"):
            levels = between(0.25, 0.75, 1 if kind == "line" else self.rng.integers(2, 4))
            strokes = [across(*(level + normal(0, 0.07, 2))) for level in levels]
        elif kind in ("slant", "cross"):
            strokes = [across(*between((-0.15, 0.75), (0.25, 1.15))[::way]) for way in (1, -1)]
            strokes = strokes if kind == "cross" else [strokes[self.rng.random() < 0.3]]
        else:
            turns = max(4, int((right - left) * between(2, 6)))
            xs = np.linspace(left, right, turns) + normal(0, 0.05, turns)
            side = np.arange(turns) % 2
            ys = side * between(0.6, 1) + between(-0.05, 0.2) + normal(0, 0.08, turns)
            points = np.column_stack([xs + side * between(0, 0.6), ys])
            pairs = [_curve(np.array(pair)) for pair in pairwise(points)]
            strokes = {"zigzag": pairs, "hatching": pairs[::2], "loops": [_curve(points)]}[kind]
        return np.asarray(np.concatenate(strokes) * (1, high - low) + (0, low), np.float32)

    def draw(self, path: Points, room: tuple[float, float] = (1e3, 1e3)) -> Ink:
        """The ink that the pen leaves along a path."""
        size = min(self.height, *(np.array(room) - self.pen) / (np.ptp(path, axis=0) + 1e-3))
        fine = 2 * SCALE
        pen = max(2, round(self.pen * fine))
        pixels = path * (size * fine, -size * fine)
        pixels = (pixels - pixels.min(axis=0)).astype(int) + pen
        canvas = np.zeros((pixels.max(axis=0)[::-1] + pen + 2) // 2 * 2, np.uint8)
        pressure = 1 - 0.3 * np.sin(np.arange(len(path)) / self.rng.uniform(15, 60)) ** 4
        canvas[pixels[:, 1], pixels[:, 0]] = 255 * self.darkness * pressure
        inked = cv2.dilate(canvas, cv2.getStructuringElement(cv2.MORPH_ELLIPSE, (pen, pen)))
        ink = cv2.resize(inked, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA)
        return np.asarray(ink / np.float32(255), np.float32)

    def _joined(self, pair: str) -> bool:
        return self.joins and (pair == "00" or (pair.isalpha() and pair.islower()))

    def _shape(self, sign: str) -> Points:
        sign, generated = _SAME.get(sign, sign), _generated()
        if own := self.shapes.get(sign):
            shape = own[int(self.rng.integers(len(own)))] * np.float32(self.rng.normal(1, 0.06))
            return self._bent(shape) if self.reshapes else shape
        plain = unicodedata.normalize("NFKD", sign)[0]
        ways = generated.get(sign) or generated.get(plain) or generated["?"]
        shape = self._bent(ways[self._habit // ord(sign) % len(ways)])
        size = self.small_letters if sign in "acemnorsuvwxz" else 1.0
        size *= self.rng.uniform(0.6, 1.3) if sign in ",.-°" else self.rng.normal(1, 0.06)
        return np.asarray(shape * (size * self.width, size), np.float32)

    def _bent(self, shape: Points) -> Points:
        """Never twice the same."""
        waves = np.sin(shape @ self.rng.normal(0, 3.5, (2, 3)) + self.rng.uniform(0, 7, 3))
        bent = shape + waves @ self.rng.normal(0, self.unsteadiness, (3, 2))
        return np.asarray(
            bent @ (np.eye(2) + self.rng.normal(0, 1.3 * self.unsteadiness, (2, 2))), np.float32
        )


def raised(text: str) -> str:
    """With `m^2` as `m²`."""
    lift = str.maketrans({plain: high for high, plain in _RAISED.items()})
    return re.sub(r"\^(-?\d+)", lambda power: power[1].translate(lift), text)


@cache
def _generated() -> Shapes:
    shapes: dict[str, list[Points]] = {}
    for line in Path(__file__).with_name("strokes.txt").read_text("utf-8").splitlines():
        if not line.startswith("#"):
            shapes.setdefault(line[0], []).append(_traced(line[2:]))
    return shapes


def _traced(strokes: str) -> Points:
    curves = []
    for stroke in strokes.split("|"):
        corner: list[list[float]] = []
        for piece in stroke.split(";"):
            points = corner + [[float(x), float(y)] for x, y in re.findall(r"(\S+),(\S+)", piece)]
            curves.append(_curve(np.array(points) / 10))
            corner = points[-1:]
    return np.concatenate(curves)


def _curve(points: Points) -> Points:
    """A Catmull-Rom spline through the points."""
    ends = np.vstack([2 * points[0] - points[1], points, 2 * points[-1] - points[-2]])
    along = np.append(0, np.cumsum(np.hypot(*np.diff(points, axis=0).T) + 1e-6))
    at = np.interp(np.arange(0, along[-1], 0.012), along, np.arange(len(points)))
    index = np.minimum(at.astype(int), len(points) - 2)
    u = (at - index)[:, None]
    a, b, c, d = (ends[index + offset] for offset in range(4))
    cubic = (c - a) + u * ((2 * a - 5 * b + 4 * c - d) + u * (3 * (b - c) + d - a))
    return np.asarray(b + u * cubic / 2, np.float32)
