"""A typed formula against a literal key: homogeneity, then equivalence, then the likely slip."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from grader.marking.equivalence import CLOSE, Floats, Reference
from grader.marking.verdict import CORRECT, Status, Verdict, wrong
from grader.notation.dimensions import DimensionError, Dimensions, dimension_of
from grader.notation.kinds import Dimension
from grader.notation.tree import Node, Num, names, walk
from grader.notation.units import Unit

_ROUNDED = 0.02  # how far a rounded constant may take a formula, relatively


@dataclass(frozen=True, slots=True)
class ComponentKey:
    """A formula's key, or one component of a vector's. `unit` is None if any will do."""

    reference: Reference
    unit: Unit | None
    name: str = ""


def judge_literal(
    nodes: Sequence[Node], parts: Sequence[ComponentKey], dimensions: Dimensions
) -> Verdict:
    """The verdict on typed formulas, one for each component of the key."""
    for node, part in zip(nodes, parts, strict=True):
        if fault := _inhomogeneity(node, part, dimensions):
            return fault
    misses = []
    for node, part in zip(nodes, parts, strict=True):
        floats = part.reference.points.floats(node)
        if not part.reference.matches(node, floats):
            misses.append((part.name, _slip(node, part.reference.ratios(floats))))
    if not misses:
        return CORRECT
    if len(parts) == 1 or {slip for _, slip in misses} in ({"sign"}, {"rounded_constant"}):
        return wrong(misses[0][1])
    return wrong("wrong_components", components=", ".join(name for name, _ in misses))


def share_of_components(
    nodes: Sequence[Node], parts: Sequence[ComponentKey], dimensions: Dimensions
) -> float:
    """The share of a vector or a wrench that is right.

    A component of the key that takes no work, a zero or a bare number among formulas, counts only
    when it is missed.
    """
    literal = any(names(part.reference.node) for part in parts)
    counted = []
    for node, part in zip(nodes, parts, strict=True):
        right = not _inhomogeneity(node, part, dimensions) and matches([node], [part.reference])
        takes_work = names(part.reference.node) if literal else part.reference.floats.any()
        if takes_work or not right:
            counted.append(right)
    return sum(counted) / len(counted) if counted else 0.0


def matches(nodes: Sequence[Node], references: Sequence[Reference]) -> bool:
    """Whether each formula is equivalent to its reference."""
    pairs = zip(nodes, references, strict=True)
    return all(other.matches(node, other.points.floats(node)) for node, other in pairs)


def may_cancel(error: DimensionError) -> bool:
    """`ln R − ln r` and `R^k/r^k` are homogeneous as a whole, though no piece of them is."""
    return error.code == "base_dimension" or error.texts["function"] in ("ln", "log10")


def inhomogeneous(error: DimensionError) -> Verdict:
    """The verdict on a formula whose terms disagree."""
    data = error.texts | {name: _stored(kind) for name, kind in error.kinds.items()}
    return Verdict(Status.INHOMOGENEOUS, code=error.code, data=data)


def _inhomogeneity(node: Node, part: ComponentKey, dimensions: Dimensions) -> Verdict | None:
    try:
        found = dimension_of(node, dimensions)
    except DimensionError as error:
        if may_cancel(error) and matches([node], [part.reference]):
            return None
        return inhomogeneous(error)
    if found is None or part.unit is None or found.powers == part.unit.dimension.powers:
        return None
    data = {"found_kind": _stored(found), "expected": part.unit.text("fr"), "component": part.name}
    code = "component_dimension" if part.name else "wrong_dimension"
    return Verdict(Status.INHOMOGENEOUS, code=code, data=data)


def _stored(dimension: Dimension) -> str:
    return " ".join(map(str, dimension.powers))


def _slip(node: Node, ratios: Floats) -> str:
    low, high = float(np.min(ratios)), float(np.max(ratios))
    constant = abs(high - low) < CLOSE * abs(high)
    if constant and abs(high + 1) < CLOSE:
        return "sign"
    near = 1 - _ROUNDED < low <= high < 1 + _ROUNDED
    if near and (constant or any(map(_has_decimals, walk(node)))):
        return "rounded_constant"
    return "constant_factor" if constant else "wrong_value"


def _has_decimals(node: Node) -> bool:
    return isinstance(node, Num) and node.value.denominator > 2
