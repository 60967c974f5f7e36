"""The functions of keys alone: cases, tables and roots. A student's answer can't call them.

In a tree their arguments are, once a table's cells stand in place of its name:

    cases        condition, value, condition, value, ..., the value otherwise
    interpolate  x, the abscissas in rising order, then as many ordinates
    next_size    x, the sizes in rising order (previous_size too)
    first_row    a condition for each row; its value is a row's position
    cell         a row's position, then a column
    root         left side, right side, the unknown, its lower and upper bounds

A root's unknown is a call without arguments, so that it is nobody's name.
"""

from collections import ChainMap
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from grader.notation.tree import Call, Node, names, walk

Evaluate = Callable[[Node, Any], Any]

SIZES = ("next_size", "previous_size")
WRITTEN = ("cases", "interpolate", *SIZES, "root", "diff")  # those that an author types
INTERVALS = 32  # in which a root is looked for
_BISECTIONS = 47
_SAME = 1e-12  # relative


def unknown_named(name: str) -> Call:
    """The unknown of a root."""
    return Call(f"@{name}", ())


def is_unknown(node: Node) -> bool:
    """Whether it is the unknown of a root."""
    return isinstance(node, Call) and node.function.startswith("@")


def is_key_call(node: Node) -> bool:
    """Whether it calls one of these functions."""
    return isinstance(node, Call) and node.function in RULES


def key_calls(node: Node) -> list[Call]:
    """The calls of these functions that have a value by themselves, the outermost first."""
    return [n for n in walk(node) if isinstance(n, Call) and is_key_call(n) and is_closed(n)]


def is_closed(node: Node) -> bool:
    """False for a part of a root's equation that holds its unknown."""
    calls = [part for part in walk(node) if isinstance(part, Call)]
    return {*filter(is_unknown, calls)} <= {c.arguments[2] for c in calls if c.function == "root"}


def _cases(arguments: Sequence[Node], values: Any, value: Evaluate) -> Any:
    result = value(arguments[-1], values)
    for condition, branch in reversed([*zip(arguments[::2], arguments[1::2], strict=False)]):
        result = np.where(_holds(condition, values, value), value(branch, values), result)
        result = result + _undecided(condition, values)
    return result


def _holds(condition: Node, values: Any, value: Evaluate) -> Any:
    return np.abs(value(condition, values)) > 0


def _undecided(condition: Node, values: Any) -> Any:
    """NaN where a name of the condition has no value, and otherwise zero."""
    return sum(np.where(np.isnan(values[name]), np.nan, 0.0) for name in names(condition))


def _interpolate(arguments: Sequence[Node], values: Any, value: Evaluate) -> Any:
    x, *cells = (value(argument, values) for argument in arguments)
    xs, ys = cells[: len(cells) // 2], cells[len(cells) // 2 :]
    inside = (x >= xs[0] - _SAME * abs(xs[0])) & (x <= xs[-1] + _SAME * abs(xs[-1]))
    return np.where(inside, np.interp(x, xs, ys), np.nan)


def _next_size(arguments: Sequence[Node], values: Any, value: Evaluate) -> Any:
    x, *sizes = (value(argument, values) for argument in arguments)
    return np.take([*sizes, np.nan], np.searchsorted(sizes, x - _SAME * np.abs(x)))


def _previous_size(arguments: Sequence[Node], values: Any, value: Evaluate) -> Any:
    x, *sizes = (value(argument, values) for argument in arguments)
    return np.take([np.nan, *sizes], np.searchsorted(sizes, x + _SAME * np.abs(x), "right")) + 0 * x


def _first_row(arguments: Sequence[Node], values: Any, value: Evaluate) -> Any:
    result: Any = np.nan
    for position, condition in reversed([*enumerate(arguments)]):
        result = np.where(_holds(condition, values, value), position, result)
    return result + _undecided(arguments[0], values)


def _cell(arguments: Sequence[Node], values: Any, value: Evaluate) -> Any:
    row, *cells = (value(argument, values) for argument in arguments)
    known = (row >= 0) & (row < len(cells)) & (row == np.rint(row))
    return np.take([*cells, np.nan], np.where(known, row, len(cells)).astype(int))


def _root(arguments: Sequence[Node], values: Any, value: Evaluate) -> Any:
    """By bisection. NaN unless the two sides cross exactly once, and not at a pole or a jump."""
    left, right, unknown, *bounds = arguments
    assert isinstance(unknown, Call)

    def gap(x: Any) -> Any:
        here: Mapping[str, Any] = ChainMap({unknown.function: x}, values)
        return value(left, here) - value(right, here) + 0 * x

    start, stop = (value(bound, values) for bound in bounds)
    shares = np.linspace(0, 1, INTERVALS + 1).reshape(-1, *[1] * np.ndim(gap(start + 0 * stop)))
    gaps = gap(start + (stop - start) * shares)
    signs = np.sign(gaps)
    crossings = (signs[:-1] * signs[1:] < 0) | (signs[1:] == 0)
    crossings[0] |= signs[0] == 0
    width = (stop - start) / INTERVALS
    low = start + crossings.argmax(axis=0) * width
    first = gap(low)
    for _ in range(_BISECTIONS):
        width = width / 2
        low = low + width * (np.sign(gap(low + width)) * np.sign(first) > 0)
    settled = np.abs(gap(low)) <= 1e-6 * np.where(np.isfinite(gaps), np.abs(gaps), 0).max(axis=0)
    return np.where((crossings.sum(axis=0) == 1) & settled, low, np.nan)


RULES: dict[str, Callable[[Sequence[Node], Any, Evaluate], Any]] = {
    "cases": _cases,
    "interpolate": _interpolate,
    "next_size": _next_size,
    "previous_size": _previous_size,
    "first_row": _first_row,
    "cell": _cell,
    "root": _root,
}
