"""The dimension of a formula, and the homogeneity check that comes with it."""

import math
from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from typing import Any

from grader.errors import GraderError
from grader.language import in_each, t
from grader.notation import tree
from grader.notation.evaluate import evaluate
from grader.notation.key_functions import is_key_call, is_unknown
from grader.notation.kinds import DIMENSIONLESS, Dimension, Exponent
from grader.notation.plain import formula_text
from grader.notation.tree import Node, names

Dimensions = Mapping[str, Dimension]

FAULTS = {
    "terms_disagree": t(
        "“{left}” is {left_kind} but “{right}” is {right_kind}: they can't be added or compared."
    ),
    "argument_dimension": t(
        "The argument of {function} must be a pure number, but “{left}” is {left_kind}."
    ),
    "exponent_dimension": t("An exponent must be a pure number, but “{left}” is {left_kind}."),
    "base_dimension": t(
        "“{left}” is {left_kind}: its exponent must be a whole number or a fraction."
    ),
}


class DimensionError(GraderError):
    """A formula is not homogeneous. `texts` and `kinds` fill the message `FAULTS[code]`."""

    def __init__(self, code: str, function: str = "", **parts: tuple[Node, Dimension]) -> None:
        self.code = code
        self.texts = {name: formula_text(node) for name, (node, _) in parts.items()}
        self.texts["function"] = function
        self.kinds = {f"{name}_kind": dimension for name, (_, dimension) in parts.items()}
        kinds = {name: in_each(dimension.text) for name, dimension in self.kinds.items()}
        super().__init__(FAULTS[code].format(**self.texts, **kinds))


def dimension_of(node: Node, dimensions: Dimensions) -> Dimension | None:
    """None is a literal zero, which fits anything. A condition is dimensionless."""
    return _RULES[type(node)](node, dimensions)


def _common(nodes: Sequence[Node], dimensions: Dimensions) -> Dimension | None:
    first, common = nodes[0], None
    for node in nodes:
        found = dimension_of(node, dimensions)
        if common is None:
            first, common = node, found
        elif found is not None and found.powers != common.powers:
            left, right = (n.operand if isinstance(n, tree.Neg) else n for n in (first, node))
            raise DimensionError("terms_disagree", left=(left, common), right=(right, found))
    return common


def _product(node: tree.Mul, dimensions: Dimensions) -> Dimension | None:
    total = DIMENSIONLESS
    for found in [dimension_of(factor, dimensions) for factor in node.factors]:
        if found is None:
            return None
        if any(found.powers):
            total = found if total is DIMENSIONLESS else total * found
    return total


def _quotient(node: tree.Div, dimensions: Dimensions) -> Dimension | None:
    above = dimension_of(node.numerator, dimensions)
    below = dimension_of(node.denominator, dimensions)
    return above / below if above and below and below is not DIMENSIONLESS else above


def _power(node: tree.Pow, dimensions: Dimensions) -> Dimension | None:
    base = dimension_of(node.base, dimensions)
    exponent = dimension_of(node.exponent, dimensions)
    if exponent and any(exponent.powers):
        raise DimensionError("exponent_dimension", left=(node.exponent, exponent))
    if base is None or not any(base.powers):
        return base
    power = _rational(node.exponent)
    if power is None:
        raise DimensionError("base_dimension", left=(node.base, base))
    return base**power


def _rational(node: Node) -> Exponent | None:
    if type(node) is tree.Num and node.value.denominator == 1 and node.value.numerator < 10**6:
        return node.value.numerator
    value = math.nan if names(node) else evaluate(node, {})
    if not abs(value) < 10**6:
        return None
    power = Fraction(value).limit_denominator(1000)
    return power if math.isclose(power, value, rel_tol=1e-12) else None


def _call(node: tree.Call, dimensions: Dimensions) -> Dimension | None:
    if is_key_call(node) or is_unknown(node):
        return _key_call(node, dimensions)
    found = _common(node.arguments, dimensions)
    if node.function in ("abs", "min", "max"):
        return found
    if node.function == "sqrt":
        return found and found ** Fraction(1, 2)
    if found and any(found.powers) and node.function not in ("sign", "atan2"):
        raise DimensionError("argument_dimension", node.function, left=(node.arguments[0], found))
    return DIMENSIONLESS


def _key_call(node: tree.Call, dimensions: Dimensions) -> Dimension | None:
    arguments, half = node.arguments, len(node.arguments) // 2
    match node.function:
        case "cases":
            _common(arguments[:-1:2], dimensions)
            return _common((*arguments[1::2], arguments[-1]), dimensions)
        case "interpolate":
            _common(arguments[: half + 1], dimensions)
            return _common(arguments[half + 1 :], dimensions)
        case "cell":
            return _common(arguments[1:], dimensions)
        case "root":
            found, unknown = _common(arguments[3:], dimensions) or DIMENSIONLESS, arguments[2]
            assert isinstance(unknown, tree.Call)
            _common(arguments[:2], {**dimensions, unknown.function: found})
            return found
    return _common(arguments, dimensions) if arguments else dimensions.get(node.function)


def _comparison(node: tree.Compare, dimensions: Dimensions) -> Dimension:
    _common((node.left, node.right), dimensions)
    return DIMENSIONLESS


def _logic(node: tree.Logic, dimensions: Dimensions) -> Dimension:
    for operand in node.operands:
        dimension_of(operand, dimensions)
    return DIMENSIONLESS


_RULES: dict[type, Callable[[Any, Dimensions], Dimension | None]] = {
    tree.Num: lambda node, _: DIMENSIONLESS if node.value else None,
    tree.Measure: lambda node, _: node.unit.dimension,
    tree.Const: lambda _node, _: DIMENSIONLESS,
    tree.Sym: lambda node, dimensions: dimensions[node.name],
    tree.Neg: lambda node, dimensions: dimension_of(node.operand, dimensions),
    tree.Add: lambda node, dimensions: _common(node.terms, dimensions),
    tree.Mul: _product,
    tree.Div: _quotient,
    tree.Pow: _power,
    tree.Call: _call,
    tree.Compare: _comparison,
    tree.Logic: _logic,
}
