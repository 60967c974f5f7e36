"""A typed formula against a literal key: homogeneity, then equivalence, then the likely slip."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from grader.marking.equivalence import CLOSE, Floats, Reference
from grader.marking.verdict import CORRECT, Status, Verdict, share_of_parts, wrong
from grader.notation.dimensions import DimensionError, Dimensions, dimension_of
from grader.notation.kinds import Dimension
from grader.notation.tree import Node, Num, walk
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
    """The verdict on typed formulas, one for each part of the key. A right part earns its share."""
    faults, slips, right = [], {}, []
    for node, part in zip(nodes, parts, strict=True):
        if fault := _inhomogeneity(node, part, dimensions):
            faults.append(fault)
        elif node != part.reference.node:
            floats = part.reference.points.floats(node)
            if not part.reference.matches(node, floats):
                slips[part.name] = _slip(node, part.reference.ratios(floats))
        right.append(not fault and part.name not in slips)
    if all(right):
        return CORRECT
    if faults:
        verdict = faults[0]
    elif len(parts) == 1 or set(slips.values()) in ({"sign"}, {"rounded_constant"}):
        verdict = wrong(next(iter(slips.values())))
    else:
        verdict = wrong("wrong_components", components=", ".join(slips))
    return replace(verdict, score=share_of_parts(right, _takes_work(parts)))


def _takes_work(parts: Sequence[ComponentKey]) -> list[bool]:
    """A zero takes none, nor does a bare number among formulas."""
    literal = [part.reference.is_literal for part in parts]
    return literal if any(literal) else [bool(part.reference.floats.any()) for part in parts]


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
