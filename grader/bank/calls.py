"""The calls in an author's formula that need the exercise: its tables, formulas and bases.

Derivatives and products of vectors are worked out here, once. The others are given the arguments
that `grader.notation.key_functions` describes.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass
from itertools import accumulate
from typing import TYPE_CHECKING

from grader.bank.chains import rests_on
from grader.bank.derivatives import TIME, differentiated, written_out
from grader.errors import GraderError
from grader.language import Text, t
from grader.notation.build import UNITY, ZERO
from grader.notation.evaluate import evaluate
from grader.notation.functions import VECTOR_FUNCTIONS
from grader.notation.key_functions import SIZES, WRITTEN, unknown_named
from grader.notation.space import Space
from grader.notation.tree import (
    Call,
    Compare,
    Logic,
    Node,
    Num,
    Sym,
    children,
    names,
    rebuild,
    substitute,
    walk,
)

if TYPE_CHECKING:
    from grader.bank.scope import Scope

MAX_ORDER = 4
_ROOT_COST = 10  # times that a term of a root's equation counts towards the exercise's limit

_CALL = re.compile(rf"\b({'|'.join((*WRITTEN, *VECTOR_FUNCTIONS))}) *\(")
_ALONE = re.compile(r"[,;] *([^\W\d]\w*) *[,;)]")
_USAGE = {
    "cases": "cases(x < a, F*x, F*a)",
    "interpolate": "interpolate(r/d, fillet.ratio, fillet.K)",
    "next_size": "next_size(d_min, sizes)",
    "previous_size": "previous_size(d_max, sizes)",
    "root": "root(x*tan(x) = k, x, 0, 80°)",
    "diff": "diff(x, theta), diff(x, t, 2)",
}


@dataclass(frozen=True)
class WorkedOut:
    """A derivative or a product of vectors, with what it gave, for `grader check` to confirm."""

    call: Call
    result: Node
    space: Space
    text: str


def has_calls(text: str) -> bool:
    """Whether a formula may call one of these functions."""
    return bool(_CALL.search(text))


def outside_calls(text: str) -> str:
    """A formula without the arguments of these functions, whose comparisons make no condition."""
    if not (call := _CALL.search(text)):
        return text
    depths = accumulate((sign == "(") - (sign == ")") for sign in text[call.end() :])
    length = next((at for at, depth in enumerate(depths) if depth < 0), len(text))
    return text[: call.start()] + "f" + outside_calls(text[call.end() + length + 1 :])


def names_for_calls(text: str, scope: Scope) -> list[str]:
    """The names that only these calls take: columns, vectors, a root's unknown, the time."""
    columns = [f"{n}.{c}".rstrip(".") for n, table in scope.tables.items() for c in table.numbers]
    unknowns = _ALONE.findall(text) if {"root", "diff"} & {*_CALL.findall(text)} else []
    return [*columns, *scope.space.vectors, *scope.vectors, *(n for n in unknowns if n != "pi")]


def worked_out(written: Node, text: str, scope: Scope, extra: Collection[str]) -> Node:
    """The formula with these calls settled. With `extra` names, it may be a vector."""

    def settle(node: Node) -> Node:
        inner = rebuild(node, settle)
        if not isinstance(inner, Call) or (inner.function in VECTOR_FUNCTIONS and extra):
            return inner
        if inner.function in VECTOR_FUNCTIONS or inner.function == "diff":
            inner = rebuild(inner, lambda part: substitute(part, scope.vectors))
            assert isinstance(inner, Call)
            result = _diff(inner, scope) if inner.function == "diff" else _of_vectors(inner, scope)
            scope.spend(result)
            scope.worked.append(WorkedOut(inner, result, scope.space, text))
            return result
        return _SETTLERS[inner.function](inner, scope) if inner.function in _SETTLERS else inner

    if _nesting(written) > MAX_ORDER:
        message = t("Derivatives and products of vectors are nested at most {limit} deep.")
        raise GraderError(message.format(limit=MAX_ORDER))
    node = settle(written)
    if stray := [name for name in names(node) if name not in (*scope.dimensions, *extra)]:
        message = t("{name!r} is not a number that this formula can use.", name=stray[0])
        if stray[0] in (*scope.space.vectors, *scope.vectors):
            message = t(
                "{text!r} is a vector: take its norm(...), or its dot(..., ...) with another.",
                text=text,
            )
        raise GraderError(message)
    called = {part.function for part in walk(written) if isinstance(part, Call)}
    if called & {"diff", *VECTOR_FUNCTIONS} and called.isdisjoint(_SETTLERS):
        scope.as_written[node] = written
    return node


def _nesting(node: Node) -> int:
    """Each level multiplies the length of what is worked out."""
    own = isinstance(node, Call) and node.function in ("diff", *VECTOR_FUNCTIONS)
    return own + max(map(_nesting, children(node)), default=0)


def _misused(function: str) -> Text:
    return t("{function} is written as in {usage}.", function=function, usage=_USAGE[function])


def _is_condition(node: Node, scope: Scope) -> bool:
    return isinstance(node, Compare | Logic) or (isinstance(node, Sym) and node.name in scope.flags)


def _cases(call: Call, scope: Scope) -> Node:
    count = len(call.arguments)
    expected = [at % 2 == 0 and at < count - 1 for at in range(count)]
    found = [_is_condition(argument, scope) for argument in call.arguments]
    misplaced = (
        isinstance(n, Compare | Logic) if not e else not f
        for n, e, f in zip(call.arguments, expected, found, strict=True)
    )
    if count < 3 or count % 2 == 0 or any(misplaced):
        raise GraderError(_misused("cases"))
    return call


def _column(node: Node, function: str, scope: Scope) -> tuple[str, tuple[Node, ...]]:
    name, _, column = node.name.partition(".") if isinstance(node, Sym) else ("", "", "")
    if name not in scope.tables or column not in scope.tables[name].numbers:
        raise GraderError(_misused(function))
    return name, scope.tables[name].cells(column)


def _interpolate(call: Call, scope: Scope) -> Node:
    if len(call.arguments) != 3:
        raise GraderError(_misused(call.function))
    (first, xs), (second, ys) = (_column(n, call.function, scope) for n in call.arguments[1:])
    values = [evaluate(x, {}) for x in xs]
    in_order = sorted(set(values)) in (values, values[::-1])
    if first != second or len(xs) < 2 or not in_order:
        raise GraderError(
            t("Interpolate in one table, along a column that only rises or only falls.")
        )
    step = 1 if values[0] < values[1] else -1
    return Call(call.function, (call.arguments[0], *xs[::step], *ys[::step]))


def _size(call: Call, scope: Scope) -> Node:
    if len(call.arguments) != 2:
        raise GraderError(_misused(call.function))
    sizes = dict.fromkeys(_column(call.arguments[1], call.function, scope)[1])
    return Call(call.function, (call.arguments[0], *sorted(sizes, key=lambda n: evaluate(n, {}))))


def _root(call: Call, scope: Scope) -> Node:
    if len(call.arguments) != 4 or not isinstance(variable := call.arguments[1], Sym):
        raise GraderError(_misused("root"))
    equation, unknown = call.arguments[0], unknown_named(variable.name)
    if isinstance(equation, Logic) or (isinstance(equation, Compare) and equation.operator != "=="):
        raise GraderError(_misused("root"))
    sides = (equation.left, equation.right) if isinstance(equation, Compare) else (equation, ZERO)
    formulas = _formulas(equation, variable.name, scope)
    sides_out = [written_out(side, formulas, {variable.name}) for side in sides]
    if all(variable.name not in names(side) for side in sides_out):
        raise GraderError(t("This does not depend on {name}.", name=variable.name))
    if any(isinstance(n, Call) and n.function == "root" for side in sides_out for n in walk(side)):
        raise GraderError(t("A root's equation can't hold another root that moves with it."))
    for side in sides_out:
        scope.spend(side, _ROOT_COST)
    bound = (substitute(side, {variable.name: unknown}) for side in sides_out)
    return Call("root", (*bound, unknown, *call.arguments[2:]))


_SETTLERS: dict[str, Callable[[Call, Scope], Node]] = {
    "cases": _cases,
    "interpolate": _interpolate,
    "root": _root,
    **dict.fromkeys(SIZES, _size),
}


def _of_vectors(call: Call, scope: Scope) -> Node:
    if not scope.space.bases:
        raise GraderError(t("Vectors are written in a basis: add 'bases', with 'B: [x, y, z]'."))
    return scope.space.resolved(call)


def _formulas(node: Node, variable: str, scope: Scope) -> dict[str, Node]:
    """Those that are read so far, which must be all that this formula rests on."""
    formulas = {n: f for n, f in (scope.computed | scope.formulas).items() if n != variable}
    for name in sorted((rests_on(node, formulas) & scope.undefined) - {*formulas, variable}):
        scope.skip_if_broken(name)
        raise GraderError(t("Define {name} above this formula, which needs its own.", name=name))
    return formulas


def _diff(call: Call, scope: Scope) -> Node:
    orders = [(), *((Num(UNITY.value * order),) for order in range(1, MAX_ORDER + 1))]
    variable = call.arguments[1] if len(call.arguments) > 1 else None
    if not isinstance(variable, Sym) or len(call.arguments) > 3:
        raise GraderError(_misused("diff"))
    if call.arguments[2:] not in orders:
        raise GraderError(t("The order of diff is a whole number from 1 to {n}.", n=MAX_ORDER))
    operand = scope.space.resolved(call.arguments[0]) if scope.space.bases else call.arguments[0]
    formulas = _formulas(operand, variable.name, scope)
    settled = Call("diff", (operand, *call.arguments[1:]))
    result = differentiated(settled, formulas, scope.dimensions, scope.space)
    if result == ZERO and not call.arguments[2:]:
        message = t("This does not depend on {name}.", name=variable.name)
        if variable.name == TIME:
            message = t("Nothing here changes with time: declare a rate, such as theta_dot.")
        raise GraderError(message)
    return result
