"""The value of a formula to a hundred digits and more, in bounded time."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import cache, reduce
from operator import add, mul
from typing import Any

from grader.notation.tree import Add, Call, Const, Div, Measure, Mul, Neg, Node, Num, Pow, Sym

DIGITS = 100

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
    except (ZeroDivisionError, TypeError, ValueError, AttributeError, KeyError) as error:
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


def _call(node: Call, values: Mapping[str, Any], mp: Any) -> Any:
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
