"""Strokes and labels, and the scale at which they fill a figure.

Everything has a place in the author's coordinates, which are scaled, and an offset in pixels,
which is not: arrowheads and letters keep their size whatever is drawn. y points up.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import combinations

from grader.errors import TemplateError
from grader.figures.geometry import Outline
from grader.figures.lettering import SIZE, Lettering, lettering
from grader.language import Text, t

WIDTH = 340.0
MAX_HEIGHT = 300.0
MARGIN = 6.0
MAX_POINTS = 20_000
MAX_LABELS = 300
BLACK, RED, BLUE = "#000", "#b3261e", "#1f4e79"
COLOURS = {"black": BLACK, "red": RED, "blue": BLUE, "green": "#1b6b3a", "orange": "#a85a00"}


@dataclass(frozen=True, slots=True)
class Pen:
    """How a line is drawn."""

    width: float
    dashes: str = ""
    colour: str = BLACK
    head: float = 8.0  # length of its arrowheads


@dataclass(frozen=True, slots=True)
class Fill:
    """A background colour, and its hatching."""

    colour: str = "#fff"
    hatches: tuple[int, ...] = ()  # 1 rises to the right, -1 falls
    spacing: float = 9.0


@dataclass(frozen=True, slots=True)
class Stroke:
    """A line or a filled shape."""

    contours: Sequence[Outline]  # the first is the outside, the others are holes
    pen: Pen | None
    offsets: Outline | None = None  # one for each point of a single contour
    fill: Fill | None = None
    heads: int = 0  # 1: at the end; 2: at both ends


@dataclass(frozen=True, slots=True)
class Label:
    """Lettering at its place in the figure."""

    text: str
    lettering: Lettering
    place: complex
    offset: complex  # of its centre
    colour: str
    backing: str  # "pad", "ring" or ""

    @property
    def half(self) -> complex:
        """Half its width and height, in pixels."""
        if self.backing == "ring":
            return 10 + 10j
        return complex(self.lettering.width / 2 + 1, self.lettering.height / 2 + 0.5)


@dataclass
class Canvas:
    """All that a figure's template has drawn."""

    strokes: list[Stroke] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    points: dict[str, complex] = field(default_factory=dict)  # those that have a label
    _places: list[complex] = field(default_factory=list)
    _offsets: list[complex] = field(default_factory=list)

    def add(self, stroke: Stroke) -> None:
        """Draw a stroke over the earlier ones."""
        self.strokes.append(stroke)
        for contour in stroke.contours:
            self._cover(contour, stroke.offsets or [0j] * len(contour))

    def pin(
        self,
        place: complex,
        offsets: Outline,
        pen: Pen | None,
        fill: Fill | None = None,
        heads: int = 0,
    ) -> None:
        """A shape of a fixed size in pixels."""
        self.add(Stroke([[place] * len(offsets)], pen, offsets, fill, heads))

    def write(
        self,
        text: object,
        place: complex,
        offset: complex = 0,
        side: complex = 0,
        *,
        colour: str = BLACK,
        size: float = SIZE,
        backing: str = "pad",
    ) -> None:
        """A label just clear of a spot, on the side of a unit vector; centred if that is 0."""
        if text == "":
            return
        if len(self.labels) == MAX_LABELS:
            raise TemplateError(t("A figure has at most {limit} labels.", limit=MAX_LABELS))
        letters = lettering(str(text), size)
        if side:
            # Slides round the spot, so that a slanting line through it misses the label's corner.
            reach = 1.6 * side
            offset += 4 * side + complex(
                max(-1, min(1, reach.real)) * letters.width / 2,
                max(-1, min(1, reach.imag)) * letters.height / 2,
            )
        label = Label(str(text), letters, place, offset, colour, backing)
        self.labels.append(label)
        self._cover([place, place], [offset - label.half, offset + label.half])

    def _cover(self, places: Outline, offsets: Outline) -> None:
        if not sum(map(abs, places)) + sum(map(abs, offsets)) < 1e30:
            raise TemplateError(t("A length here is infinite or undefined."))
        self._places += places
        self._offsets += offsets
        if len(self._places) > MAX_POINTS:
            raise TemplateError(t("A figure has at most {limit} points.", limit=MAX_POINTS))

    def scale(self) -> float:
        """Pixels per author's unit: the most at which everything fits."""
        if not self._places:
            raise TemplateError(t("This figure draws nothing."))
        pairs = list(zip(self._places, self._offsets, strict=True))
        scales = (
            _fit([(p.real, o.real) for p, o in pairs], WIDTH - 2 * MARGIN),
            _fit([(p.imag, o.imag) for p, o in pairs], MAX_HEIGHT - 2 * MARGIN),
        )
        return min((scale for scale in scales if scale), default=1.0)

    def overlaps(self) -> list[Text]:
        """A sentence for each of the first ten pairs of labels that cover each other."""
        scale = self.scale()
        found = []
        for a, b in combinations(self.labels, 2):
            apart, room = (a.place - b.place) * scale + a.offset - b.offset, a.half + b.half
            if abs(apart.real) < room.real - 2 and abs(apart.imag) < room.imag - 2:
                found.append(t("The labels {a!r} and {b!r} overlap.", a=a.text, b=b.text))
                if len(found) == 10:
                    break
        return found


def _fit(spots: list[tuple[float, float]], room: float) -> float | None:
    """Newton's method on the extent, which is convex and piecewise linear in the scale."""
    span = max(spots)[0] - min(spots)[0]
    if span < 1e-12:
        return None
    scale = room / span
    least = scale / 3  # past this, long labels widen the figure rather than crush the drawing
    for _ in range(6):
        pixels = [place * scale + offset for place, offset in spots]
        high, low = max(pixels), min(pixels)
        if high - low < room + 0.01:
            break
        slope = spots[pixels.index(high)][0] - spots[pixels.index(low)][0]
        scale = max(least, scale - (high - low - room) / slope) if slope > 0 else least
    return scale
