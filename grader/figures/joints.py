"""The supports of a structure, and the standard joints of a kinematic diagram (ISO 3952).

Public methods are what a figure's template calls; docs/figures.md describes them. Each symbol is
written in pixels about its centre, with its axis or its normal along x.
"""

from typing import Any, NamedTuple

from grader.figures.canvas import COLOURS, Canvas, Fill, Pen
from grader.figures.geometry import Outline, arc, circle, heading, mapped, place, rect
from grader.figures.sketch import THICK, chosen, toward
from grader.language import t


class _Piece(NamedTuple):
    """A line of a symbol. It belongs to the first solid (0) or the second (1)."""

    solid: int
    outline: Outline
    fill: Fill | None = None


_WHITE = Fill()
_SLEEVE = _Piece(0, rect(-13, -7, 13, 7), _WHITE)
_SHAFT = _Piece(1, [-24, 24])
_BALL = _Piece(1, circle(0j, 7.5), _WHITE)
_SOCKET = _Piece(0, arc(0j, 11.5, 50, 310))
_RING = (_Piece(0, circle(0j, 7.5), _WHITE),)
_PLANE = _Piece(0, [-16j, 16j])
_STOPS = (_Piece(1, [-18 - 6j, -18 + 6j]), _Piece(1, [18 - 6j, 18 + 6j]))
_THREAD = _Piece(1, [-24, -10, -8 + 4j, -4 - 4j, 4j, 4 - 4j, 8 + 4j, 10, 24])
_SPHERE = (_Piece(-1, circle(0j, 11.5), _WHITE), _SOCKET, _Piece(1, [0, 16]), _BALL)

# Seen from the side, and along the axis where that differs. A solid of -1 only hides what is under.
_JOINTS: dict[str, tuple[tuple[_Piece, ...], ...]] = {
    "fixed": ((_Piece(1, [0, 9, 9j, 0], Fill("#000")),),),
    "pivot": ((_SLEEVE, _SHAFT, *_STOPS), _RING),
    "sliding-pivot": ((_SLEEVE, _SHAFT), (*_RING, _Piece(1, circle(0j, 1)))),
    "slider": (
        (_SHAFT, _SLEEVE),
        (
            _Piece(0, rect(-8, -8, 8, 8), _WHITE),
            *(_Piece(1, [-c, c]) for c in (8 + 8j, 8 - 8j)),
        ),
    ),
    "helical": ((_SLEEVE, _THREAD), (*_RING, _Piece(1, arc(0j, 4, -90, 90)))),
    "ball": (_SPHERE,),
    "pinned-ball": ((*_SPHERE, _Piece(1, [-5.3 + 5.3j, -11.5 + 11.5j])),),
    "planar": (
        (
            _Piece(-1, rect(-2, -16, 2, 16), _WHITE),
            _Piece(0, [-2 - 16j, -2 + 16j]),
            _Piece(1, [2 - 16j, 2 + 16j]),
        ),
    ),
    "ring": (
        (_BALL, _Piece(0, rect(-14, -9.5, 14, -1), _WHITE)),
        (_Piece(-1, circle(0j, 10.5), _WHITE), _Piece(0, arc(0j, 10.5, 180, 360)), _BALL),
    ),
    "line": (
        (_Piece(1, [-8j, 8j, 13 + 13j, 13 - 13j, -8j], _WHITE), _PLANE),
        (_Piece(1, [0, 13 + 7j, 13 - 7j, 0], _WHITE), _PLANE),
    ),
    "point": ((_Piece(1, circle(7.5 + 0j, 6.5), _WHITE), _PLANE),),
}

# What stands between the point and the ground, and how far the ground is.
_HINGE = circle(0j, 2.6)
_SUPPORTS: dict[str, tuple[tuple[Outline, ...], float]] = {
    "pin": (([0, 15 + 9j, 15 - 9j, 0], _HINGE), 15),
    "roller": (([0, 10 + 9j, 10 - 9j, 0], *(circle(12.5 + y, 2.5) for y in (5j, -5j)), _HINGE), 15),
    "clamp": ((), 0),
}


class Joints:
    """The commands that draw supports and joints on a canvas."""

    def __init__(self, canvas: Canvas) -> None:
        self._canvas = canvas

    def support(self, at: Any, kind: str = "pin", side: str | float = "below") -> None:
        """A pin, a roller or a clamp, with the ground on that side."""
        spot, way = place(at), toward(side)
        shapes, depth = chosen(kind, _SUPPORTS, t("Unknown support {name!r}."))
        for shape in shapes:
            self._canvas.pin(spot, _turned(shape, way), Pen(1.2), _WHITE)
        for across in range(-15, 15, 5):
            foot = complex(depth, across)
            self._canvas.pin(spot, _turned([foot, foot + 6 + 5j], way), Pen(0.7))
        self._canvas.pin(spot, _turned([depth - 15j, depth + 15j], way), THICK)

    def joint(
        self,
        at: Any,
        kind: str,
        axis: str | float = 0,
        colours: tuple[str, str] = ("black", "black"),
        angle: float = 0,
    ) -> None:
        """A standard joint, from the side or along its axis."""
        views = chosen(kind, _JOINTS, t("Unknown joint {name!r}."))
        first, second = (chosen(name, COLOURS, t("Unknown colour {name!r}.")) for name in colours)
        pens = {0: Pen(1.8, colour=first), 1: Pen(1.8, colour=second), -1: None}
        pieces, way = (views[-1], heading(angle)) if axis == "out" else (views[0], toward(axis))
        for piece in pieces:
            self._canvas.pin(place(at), _turned(piece.outline, way), pens[piece.solid], piece.fill)


def _turned(outline: Outline, way: complex) -> Outline:
    points = [point if isinstance(point, complex) else complex(point) for point in outline]
    return mapped(points, lambda point: point * way)
