"""The standard joints, and the action that each can transmit."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from grader.errors import GraderError
from grader.language import Text, t, tc
from grader.mechanics.model import ModelReader
from grader.mechanics.spatial import read_vector, vector_of
from grader.notation.build import UNITY, ZERO, times
from grader.notation.space import Basis, Space
from grader.notation.tree import Call, Const, Div, Mul, Neg, Node, Num, Sym
from grader.yamlfile import Scalar, Spec, described

FRAME = "frame"


@dataclass(frozen=True)
class _JointType:
    """The directions of its forces and moments: `a` is its axis, `b` and `c` are the others."""

    label: Text
    forces: str
    moments: str


TYPES = {
    "fixed": _JointType(tc("joint", "Fixed joint"), "abc", "abc"),
    "pivot": _JointType(tc("joint", "Pivot"), "abc", "bc"),
    "slider": _JointType(tc("joint", "Slider"), "bc", "abc"),
    "sliding-pivot": _JointType(tc("joint", "Sliding pivot"), "bc", "bc"),
    "helical": _JointType(tc("joint", "Helical joint"), "abc", "bc"),
    "ball": _JointType(tc("joint", "Ball joint"), "abc", ""),
    "pinned-ball": _JointType(tc("joint", "Pinned ball joint"), "abc", "a"),
    "planar": _JointType(tc("joint", "Planar joint"), "a", "bc"),
    "ring": _JointType(tc("joint", "Ball in a cylinder"), "bc", ""),
    "line": _JointType(tc("joint", "Line contact"), "a", "c"),
    "point": _JointType(tc("joint", "Point contact"), "a", ""),
    "link": _JointType(tc("joint", "Cable or bar"), "a", ""),
}
_ANY_AXIS = ("point", "link")
_NO_AXIS = ("fixed", "ball")


class JointSpec(Spec):
    """A joint between two solids."""

    type: Literal[tuple(TYPES)] = described(t("Which standard joint."))  # type: ignore[valid-type]
    solids: list[str] = described(
        t("Two solids, or frame. The results are the first's action on the second."),
        min_length=2,
        max_length=2,
    )
    at: str | None = described(t("Its centre; by default, the point of its name."), None)
    axis: Scalar | None = described(t("Its axis, or its normal."), None)
    along: str | None = described(t("The unit vector along a line contact."), None)
    lead: Scalar | None = described(t("A helical joint's lead; negative if left-handed."), None)
    basis: str | None = described(t("The basis of its components."), None)
    unknown: str | None = described(t("A name for its only unknown."), None)


@dataclass(frozen=True)
class Action:
    """A wrench on the solid `on`. If it comes from another solid, that one bears its opposite."""

    name: str  # of its joint; empty for a load
    label: Text
    on: str
    by: str
    at: str
    force: Node
    moment: Node


def read_joint(
    reader: ModelReader, name: str, spec: JointSpec, plane: bool
) -> tuple[Action, dict[str, str]]:
    """The action in a joint, and the unit of each of its unknowns."""
    for field, owner in (("along", "line"), ("lead", "helical")):
        if bool(getattr(spec, field)) != (spec.type == owner):
            message = t("'{field}' goes with the type {type}, which needs it.")
            raise GraderError(message.format(field=field, type=owner))
    if spec.axis is None and spec.type not in _NO_AXIS:
        raise GraderError(t("give its 'axis'."))
    moment: Node
    if spec.type in _ANY_AXIS:
        unknown = spec.unknown or f"F_{name}"
        force, moment, units = _along(reader, str(spec.axis), Sym(unknown)), ZERO, {unknown: "N"}
    elif spec.unknown:
        raise GraderError(t("only a point contact or a link has a single 'unknown'."))
    else:
        force, moment, units = _components(reader, name, spec, plane)
    by, on = spec.solids
    return Action(name, TYPES[spec.type].label, on, by, spec.at or name, force, moment), units


def _along(reader: ModelReader, axis: str, size: Node) -> Node:
    space, direction = reader.space, read_vector(reader, axis, None)
    if direction == ZERO:
        raise GraderError(t("its 'axis' is a zero vector."))
    factors = dict(zip(space.vectors, space.coefficients(direction), strict=True))
    if [f for f in factors.values() if f != ZERO] not in ([UNITY], [Neg(UNITY)]):
        size = Div(size, space.resolved(Call("norm", (direction,))))
    return vector_of({e: times(f, size) for e, f in factors.items() if f != ZERO})


def _components(
    reader: ModelReader, name: str, spec: JointSpec, plane: bool
) -> tuple[Node, Node, dict[str, str]]:
    """In a plane problem, forces across the plane and moments within it are left out."""
    space, kind = reader.space, TYPES[spec.type]
    given = [_unit_vector(reader, text) for text in (spec.axis, spec.along) if text]
    bases = [space.bases[reader.one_of(spec.basis, space.bases)]] if spec.basis else None
    holders = (b for b in bases or space.bases.values() if set(given) <= set(b.vectors))
    if (basis := next(holders, None)) is None or len(set(given)) < len(given):
        raise GraderError(t("its directions must be different vectors of one basis."))
    roles = dict(zip(dict.fromkeys((*given, *basis.vectors)), "abc", strict=True))
    forces, moments, units = {}, {}, {}
    for vector, force, moment in zip(basis.vectors, "XYZ", "LMN", strict=True):
        across = plane and _is_across(space, vector)
        if roles[vector] in kind.forces and not across:
            forces[vector], units[f"{force}_{name}"] = Sym(f"{force}_{name}"), "N"
        if roles[vector] in kind.moments and (across or not plane):
            moments[vector], units[f"{moment}_{name}"] = Sym(f"{moment}_{name}"), "N.m"
    screw: dict[str, Node] = {}
    if spec.lead and given[0] in forces:
        turn = Mul((Num(Fraction(2)), Const("pi")))
        screw[given[0]] = Neg(Mul((Div(reader.scalar(spec.lead, "m"), turn), forces[given[0]])))
    return vector_of(forces), vector_of(screw | moments), units


def _unit_vector(reader: ModelReader, text: str) -> str:
    vector = read_vector(reader, text, None)
    if not isinstance(vector, Sym):
        raise GraderError(t("name one unit vector here: add a basis if it is slanted."))
    return vector.name


def _is_across(space: Space, vector: str) -> bool:
    fixed: Basis = next(iter(space.bases.values()))
    x, y, z = space.unit_vector(vector, fixed)
    if z != ZERO and (x, y) != (ZERO, ZERO):
        raise GraderError(t("{name} is neither in the plane nor across it.", name=vector))
    return z != ZERO
