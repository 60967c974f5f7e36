"""Forces placed on a figure, as a text: `P: G 270° ; N: A 120°`. The portal's widget writes it."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from grader.language import Lang, tc
from grader.notation.cleaning import MAX_LENGTH
from grader.notation.errors import ReadError

# Those that no angle gives, each with its opposite.
OPPOSITES = {"out": "in", "in": "out", "anticlockwise": "clockwise", "clockwise": "anticlockwise"}
WAY_WORDS = {
    "out": tc("direction", "out"),
    "in": tc("direction", "in"),
    "anticlockwise": tc("direction", "anticlockwise"),
    "clockwise": tc("direction", "clockwise"),
}
_ANGLES = {"right": 0, "droite": 0, "up": 90, "haut": 90}
_ANGLES |= {"left": 180, "gauche": 180, "down": 270, "bas": 270}
_WORDS: dict[str, float | str] = {
    **_ANGLES,
    **{word: way for way, text in WAY_WORDS.items() for word in (text.fr, text.en)},
}
_ITEM = re.compile(
    r"(?P<name>\w+)(?: ?[:=] ?| )(?:(?:en|at) )?(?P<point>\w+),? (?:(?:à|at|vers l[ea]) )?"
    r"(?:(?P<angle>[-−]?[0-9]{1,3}(?:[.,][0-9]{1,6})?) ?°?|(?P<word>[^\W\d]+))"
)


@dataclass(frozen=True)
class PlacedForce:
    """`way` is an angle in degrees, anticlockwise from the right, or a key of `OPPOSITES`."""

    name: str
    point: str
    way: float | str


def read_forces(text: str, names: Collection[str], points: Collection[str]) -> list[PlacedForce]:
    """One force between each two semicolons, or on each line. None is placed twice."""
    if len(text) > MAX_LENGTH:
        raise ReadError("too_long", limit=MAX_LENGTH)
    items = [" ".join(item.split()) for item in re.split("[;\n]", text)]
    forces = [_force(item, names, points) for item in items if item]
    if not forces:
        raise ReadError("blank")
    if len({force.name for force in forces}) < len(forces):
        raise ReadError("several_answers")
    return forces


def forces_text(forces: Sequence[PlacedForce], lang: Lang) -> str:
    """What `read_forces` reads back."""
    return " ; ".join(f"{each.name}: {each.point} {way_text(each.way, lang)}" for each in forces)


def way_text(way: float | str, lang: Lang) -> str:
    """A direction: an angle, or a word."""
    return WAY_WORDS[way][lang] if isinstance(way, str) else f"{way:.0f}°"


def _force(item: str, names: Collection[str], points: Collection[str]) -> PlacedForce:
    found = _ITEM.fullmatch(item)
    way = found and (found["angle"] or _WORDS.get(found["word"].lower()))
    name, point = found and _named(found["name"], names), found and _named(found["point"], points)
    if not (found and name and point) or way is None:
        listed = {"allowed": ", ".join(names), "points": ", ".join(points)}
        raise ReadError("placed_force", text=item, **listed)
    if found["angle"]:
        way = float(found["angle"].replace(",", ".").replace("−", "-")) % 360
    return PlacedForce(name, point, way)


def _named(typed: str, known: Collection[str]) -> str:
    """`NA` is N_A, as in a formula, unless it could be another."""
    alike = [name for name in known if name.replace("_", "") == typed.replace("_", "")]
    return typed if typed in known else alike[0] if len(alike) == 1 else ""
