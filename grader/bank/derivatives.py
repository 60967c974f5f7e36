"""The derivative of a key, through the formulas of the names that it uses."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import suppress
from typing import TYPE_CHECKING

from grader.bank.chains import expand, rests_on
from grader.errors import GraderError
from grader.notation.build import UNITY, ZERO, added, product
from grader.notation.derivative import derivative
from grader.notation.evaluate import evaluate
from grader.notation.functions import VECTOR_FUNCTIONS
from grader.notation.key_functions import unknown_named
from grader.notation.plain import formula_text
from grader.notation.space import Space
from grader.notation.tree import Call, Node, Sym, names, rebuild, substitute, walk
from grader.notation.vectors import combination

if TYPE_CHECKING:
    from grader.bank.exercise import Exercise, Question

TIME = "t"


def written_out(node: Node, formulas: Mapping[str, Node], moving: Collection[str]) -> Node:
    """The formula with each name that rests on a moving one replaced by its own formula."""
    used = rests_on(node, formulas) & formulas.keys()
    still = {name for name in used if rests_on(formulas[name], formulas).isdisjoint(moving)}
    return expand(node, formulas, still)


def rates_along(variable: str, known: Collection[str]) -> dict[str, Node]:
    """The derivative of each name that moves by itself. In time, those with a `_dot` do."""
    rates: dict[str, Node] = {}
    for name in known if variable == TIME else ():
        rate = f"{name.removesuffix('_dot')}_ddot" if name.endswith("_dot") else f"{name}_dot"
        rates |= {name: Sym(rate)} if rate in known else {}
    return rates | {variable: UNITY}


def differentiated(
    call: Call, formulas: Mapping[str, Node], known: Collection[str], space: Space
) -> Node:
    """The value of a call of `diff`, if these are the formulas of its names."""
    node, variable, *order = call.arguments
    moving = formula_text(variable)
    rates = rates_along(moving, known)
    formulas = {name: formula for name, formula in formulas.items() if name != moving}
    is_vector = not set(names(node)).isdisjoint(space.vectors)

    def of(part: Node) -> Node:
        return derivative(written_out(part, formulas, rates), rate)

    def rate(name: str) -> Node:
        return _turning(name, space, of) if name in space.vectors else rates.get(name, ZERO)

    for _ in range(int(evaluate(order[0], {})) if order else 1):
        node = of(combination(space.coefficients(node), space.vectors) if is_vector else node)
    return combination(space.coefficients(node), space.vectors) if is_vector else node


def _turning(vector: str, space: Space, of: Callable[[Node], Node]) -> Node:
    """Ω ∧ e, seen from the first basis."""
    basis = next(basis for basis in space.bases.values() if vector in basis.vectors)
    turns = [(of(b.angle), b.parent.vectors[b.axis]) for b in basis.lineage()[::-1] if b.parent]
    terms = [product((speed, Sym(axis))) for speed, axis in turns if speed != ZERO]
    return space.resolved(Call("cross", (added(terms), Sym(vector)))) if terms else ZERO


def routes_by_derivative(exercise: Exercise, question: Question) -> Iterator[tuple[Node]]:
    """A scalar key with its `diff` still in it, to be applied to a student's own formula."""
    written = exercise.as_written.get(question.written[0]) if len(question.written) == 1 else None
    if written and not any(
        isinstance(n, Call) and n.function in VECTOR_FUNCTIONS for n in walk(written)
    ):
        undeclared = {TIME: unknown_named(TIME)} if TIME not in exercise.dimensions else {}
        if exercise.dimensions.keys() >= set(names(route := substitute(written, undeclared))):
            yield (route,)


def with_derivatives(node: Node, formulas: Mapping[str, Node], known: Collection[str]) -> Node:
    """Such a route, worked out with these formulas. A `diff` that can't be has no value."""
    node = rebuild(node, lambda child: with_derivatives(child, formulas, known))
    with suppress(GraderError):
        if isinstance(node, Call) and node.function == "diff":
            return differentiated(node, formulas, known, Space())
    return node
