"""A sketch on which forces are placed: room round its points, and the arrows of a key."""

from collections.abc import Sequence
from dataclasses import dataclass

from grader.figures.arrows import Arrows, free_angles
from grader.figures.canvas import Canvas
from grader.figures.sketch import chosen
from grader.language import t

ROOM = 66  # pixels, for an arrow and its label


@dataclass(frozen=True)
class Overlay:
    """`forces` holds the point, the direction and the TeX of each arrow to draw."""

    points: Sequence[str]
    forces: Sequence[tuple[str, float | str, str]] = ()

    def draw(self, canvas: Canvas) -> None:
        """The sketch has the same size and scale with the arrows as without them."""
        unmarked = t("The sketch has no point {name!r}: draw it with point().")
        for name in self.points:
            corners = [ROOM * (1 + 1j), -ROOM * (1 + 1j)]
            canvas.pin(chosen(name, canvas.points, unmarked), corners, None)
        arrows = Arrows(canvas, {})
        for name, way, tex in self.forces:
            if turn := {"anticlockwise": (-30, 210), "clockwise": (210, -30)}.get(str(way)):
                arrows.torque(canvas.points[name], *turn, f"${tex}$")
            else:
                taken = [w for at, w, _ in self.forces if at == name and not isinstance(w, str)]
                side = free_angles(taken, 1)[0] if taken and isinstance(way, str) else None
                arrows.force(canvas.points[name], way, f"${tex}$", side=side)
