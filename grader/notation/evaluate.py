"""The value of a formula, for one draw or for many at once."""

import math
from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from grader.notation import key_functions, tree
from grader.notation.tree import Node

Value = float | NDArray[np.float64]
Values = Mapping[str, Value]

NOISE = 1e-12  # relative: values this close are equal, whatever the platform's last digit
_ROUNDING = 4e-15  # relative: what a few operations in floating point leave


def evaluate(node: Node, values: Values) -> Any:
    """A float, or an array if a value used is one. Undefined is nan or inf; true is 1.0."""
    with np.errstate(all="ignore"):
        result = _value(node, values)
    return result if isinstance(result, np.ndarray) and result.ndim else float(result)


def _value(node: Node, values: Values) -> Any:
    return _RULES[type(node)](node, values)


def _number(node: tree.Num | tree.Measure, _: Values) -> float:
    try:
        return node.value.numerator / node.value.denominator
    except OverflowError:
        return math.inf


def _sum(node: tree.Add, values: Values) -> Any:
    total = _value(node.terms[0], values)
    for term in node.terms[1:]:
        added = _value(term, values)
        total = _unless_noise(total + added, _ROUNDING * abs(added))
    return total


def _unless_noise(value: Any, noise: Any) -> Any:
    """What is zero but for rounding is zero: cos 90°, or 0.1 + 0.2 − 0.3."""
    return value * (abs(value) >= noise) + 0.0


def _periodic(function: Callable[[Any], Any]) -> Callable[[Any], Any]:
    return lambda x: _unless_noise(function(x), _ROUNDING * np.minimum(abs(x), 100))


def _product(node: tree.Mul, values: Values) -> Any:
    total = _value(node.factors[0], values)
    for factor in node.factors[1:]:
        total = total * _value(factor, values)
    return total


def _equal(left: Any, right: Any) -> Any:
    gap = np.abs(left - right)
    return (left == right) | (gap <= NOISE * np.minimum(np.abs(left), np.abs(right)))


def _snapped(value: Any) -> Any:
    nearest = np.rint(value)
    return np.where(_equal(value, nearest), nearest, value)


def _comparison(node: tree.Compare, values: Values) -> Any:
    left, right = _value(node.left, values), _value(node.right, values)
    equal = _equal(left, right)
    less, more = np.less(left, right) & ~equal, np.greater(left, right) & ~equal
    holds = {"<": less, ">": more, "<=": less | equal, ">=": more | equal, "==": equal}
    return np.where(holds.get(node.operator, less | more), 1.0, 0.0)


def _logic(node: tree.Logic, values: Values) -> Any:
    truths = [np.abs(_value(operand, values)) > 0 for operand in node.operands]
    if node.operator == "not":
        return np.where(truths[0], 0.0, 1.0)
    if node.operator == "and":
        return np.where(reduce(np.logical_and, truths, np.True_), 1.0, 0.0)
    return np.where(reduce(np.logical_or, truths, np.False_), 1.0, 0.0)


_FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: _periodic(getattr(np, name)) for name in ("sin", "cos", "tan")},
    **{name: getattr(np, name) for name in ("sinh", "cosh", "tanh")},
    **{f"a{n}": getattr(np, f"arc{n}") for n in ("sin", "cos", "tan", "sinh", "cosh", "tanh")},
    **{name: getattr(np, name) for name in ("sqrt", "exp", "log10", "abs", "sign")},
    "atan2": np.arctan2,
    "ln": np.log,
    "ceil": lambda x: np.ceil(_snapped(x)),
    "floor": lambda x: np.floor(_snapped(x)),
    "round": lambda x: np.sign(x) * np.floor(_snapped(np.abs(x) + 0.5)),
    "min": lambda *xs: reduce(np.minimum, xs),
    "max": lambda *xs: reduce(np.maximum, xs),
}


def _call(node: tree.Call, values: Values) -> Any:
    if function := _FUNCTIONS.get(node.function):
        return function(*[_value(argument, values) for argument in node.arguments])
    if node.function in key_functions.RULES:
        return key_functions.RULES[node.function](node.arguments, values, _value)
    return values.get(node.function, math.nan)  # a root's unknown


_RULES: dict[type, Callable[[Any, Values], Any]] = {
    tree.Num: _number,
    tree.Measure: lambda node, values: _number(node, values) * node.unit.factor,
    tree.Const: lambda node, _: math.pi if node.name == "pi" else math.e,
    tree.Sym: lambda node, values: values[node.name],
    tree.Neg: lambda node, values: -_value(node.operand, values),
    tree.Add: _sum,
    tree.Mul: _product,
    tree.Div: lambda node, v: np.divide(_value(node.numerator, v), _value(node.denominator, v)),
    tree.Pow: lambda node, v: np.power(_value(node.base, v), _value(node.exponent, v), dtype=float),
    tree.Call: _call,
    tree.Compare: _comparison,
    tree.Logic: _logic,
}
