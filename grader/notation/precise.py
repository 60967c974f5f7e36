"""The value of a formula to a hundred digits and more, in bounded time."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import cache, reduce
from itertools import pairwise
from operator import add, mul
from typing import Any

from grader.notation.key_functions import is_key_call
from grader.notation.tree import (
    Add,
    Call,
    Compare,
    Const,
    Div,
    Logic,
    Measure,
    Mul,
    Neg,
    Node,
    Num,
    Pow,
    Sym,
)

DIGITS = 100

_SAME = 1e-12  # relative
_MAX_BITS = 1_000_000  # of the size of any power
_MAX_ARGUMENT_BITS = 20
_RENAMED = {"abs": "fabs"}
_BOUNDLESS = ("abs", "sqrt", "ln", "log10", "sign", "min", "max", "atan", "atan2")


class UndefinedError(ArithmeticError):
    """The formula has no value here, or one too large to work out."""


@cache
def context(digits: int = DIGITS) -> Any:
    """An mpmath context of our own: the shared one is SymPy's to change."""
    from mpmath.ctx_mp import MPContext

    mp = MPContext()
    mp.dps = digits
    return mp


def precise_value(node: Node, values: Mapping[str, Any], mp: Any) -> Any:
    """An mpmath number, complex if need be. A condition has no such value."""
    try:
        value = _value(node, values, mp)
    except (ZeroDivisionError, TypeError, ValueError, AttributeError, LookupError) as error:
        raise UndefinedError from error
    if not mp.isfinite(value):
        raise UndefinedError
    return value


def _value(node: Node, values: Mapping[str, Any], mp: Any) -> Any:
    return _RULES[type(node)](node, values, mp)


def _fraction(value: Fraction | int, mp: Any) -> Any:
    number = mp.mpf(value.numerator)
    return number if value.denominator == 1 else number / value.denominator


def _measure(node: Measure, _: Mapping[str, Any], mp: Any) -> Any:
    size = node.unit.size
    return _fraction(node.value * size.ratio, mp) * mp.pi ** _fraction(size.pi, mp)


def _power(node: Pow, values: Mapping[str, Any], mp: Any) -> Any:
    base = _value(node.base, values, mp)
    if type(node.exponent) is Num and node.exponent.value.denominator == 1:
        exponent = node.exponent.value.numerator
    else:
        exponent = _value(node.exponent, values, mp)
    if base and not abs(exponent) * (abs(mp.mag(base)) + 1) <= _MAX_BITS:
        raise UndefinedError
    return base**exponent


def _holds(node: Node, values: Mapping[str, Any], mp: Any) -> bool:
    if isinstance(node, Logic):
        truths = [_holds(operand, values, mp) for operand in node.operands]
        return {"and": all(truths), "or": any(truths), "not": not any(truths)}[node.operator]
    if not isinstance(node, Compare):
        return bool(_value(node, values, mp))
    sign = _compared(_value(node.left, values, mp), _value(node.right, values, mp))
    return {-1: "<", 0: "=", 1: ">"}[sign] in node.operator.replace("!=", "<>")


def _compared(left: Any, right: Any) -> int:
    """The values of a draw come from floats, whose last digits mean nothing."""
    return 0 if abs(left - right) <= _SAME * abs(right) else -1 if left < right else 1


def _key_call(node: Call, values: Mapping[str, Any], mp: Any) -> Any:
    """Written apart from `key_functions`, which `grader check` compares with this."""
    name, parts = node.function, node.arguments
    if name == "cases":
        pairs = zip(parts[::2], parts[1::2], strict=False)
        return _value(next((v for c, v in pairs if _holds(c, values, mp)), parts[-1]), values, mp)
    if name == "first_row":
        return mp.mpf([_holds(row, values, mp) for row in parts].index(True))
    if name == "root":
        return _root(parts, values, mp)
    x, *cells = (_value(part, values, mp) for part in parts)
    if name == "cell":
        return cells[int(x)]
    if name == "next_size":
        return min(size for size in cells if _compared(size, x) >= 0)
    if name == "previous_size":
        return max(size for size in cells if _compared(size, x) <= 0)
    points = zip(cells, cells[len(cells) // 2 :], strict=False)
    for (x0, y0), (x1, y1) in pairwise(points):
        if _compared(x0, x) <= 0 <= _compared(x1, x):
            return (y0 * (x1 - x) + y1 * (x - x0)) / (x1 - x0)
    raise UndefinedError


def _root(parts: tuple[Node, ...], values: Mapping[str, Any], mp: Any) -> Any:
    left, right, unknown, *bounds = parts

    def gap(x: Any) -> Any:
        here = {**values, getattr(unknown, "function", ""): x}
        return mp.re(_value(left, here, mp) - _value(right, here, mp))

    low, high = (_value(bound, values, mp) for bound in bounds)
    inside = [
        low + (high - low) * share for share in (_SAME, *mp.linspace(0, 1, 18)[1:-1], 1 - _SAME)
    ]
    for bracket in pairwise(inside):
        if gap(bracket[0]) * gap(bracket[1]) <= 0:
            return mp.findroot(gap, bracket, solver="ridder", verify=False)
    return min(low, high, key=lambda x: abs(gap(x)))


def _call(node: Call, values: Mapping[str, Any], mp: Any) -> Any:
    if is_key_call(node):
        return _key_call(node, values, mp)
    if not node.arguments:  # a root's unknown
        return values[node.function]
    arguments = [_value(argument, values, mp) for argument in node.arguments]
    name, size = node.function, mp.mag(arguments[0])
    limit = 200 * _MAX_ARGUMENT_BITS if name in _BOUNDLESS else _MAX_ARGUMENT_BITS
    if arguments[0] and not -200 * _MAX_ARGUMENT_BITS <= size <= limit:
        raise UndefinedError
    if name in ("min", "max"):
        return (min if name == "min" else max)(arguments)
    if name == "round":
        return mp.sign(arguments[0]) * mp.floor(abs(arguments[0]) + 0.5)
    return getattr(mp, _RENAMED.get(name, name))(*arguments)


_RULES: dict[type, Callable[[Any, Mapping[str, Any], Any], Any]] = {
    Num: lambda node, _, mp: _fraction(node.value, mp),
    Measure: _measure,
    Const: lambda node, _, mp: +getattr(mp, node.name),
    Sym: lambda node, values, _: values[node.name],
    Neg: lambda node, values, mp: -_value(node.operand, values, mp),
    Add: lambda node, v, mp: reduce(add, [_value(term, v, mp) for term in node.terms]),
    Mul: lambda node, v, mp: reduce(mul, [_value(factor, v, mp) for factor in node.factors]),
    Div: lambda node, v, mp: _value(node.numerator, v, mp) / _value(node.denominator, v, mp),
    Pow: _power,
    Call: _call,
}
