"""Formulas that name one another: their order, what they rest on, and writing them out."""

from collections.abc import Collection, Iterable, Mapping
from itertools import islice

from grader.errors import GraderError
from grader.language import t
from grader.notation.tree import Node, Sym, children, names, rebuild, walk

MAX_TERMS = 2000
MAX_DEPTH = 100


def in_order(uses: Mapping[str, Iterable[str]]) -> tuple[list[str], list[str]]:
    """The names, each after those that it uses; and the names that never get their turn."""
    waiting = {name: set(used) & uses.keys() for name, used in uses.items()}
    order: list[str] = []
    while ready := [name for name, used in waiting.items() if used.isdisjoint(waiting)]:
        order += ready
        waiting = {name: used for name, used in waiting.items() if name not in ready}
    return order, list(waiting)


def rests_on(node: Node, formulas: Mapping[str, Node]) -> set[str]:
    """Every name that a formula uses, directly or not."""
    found: set[str] = set()
    fresh = set(names(node))
    while fresh:
        found |= fresh
        fresh = {used for name in fresh & formulas.keys() for used in names(formulas[name])} - found
    return found


def is_within(node: Node, terms: int) -> bool:
    """Whether a formula has at most so many terms. Those of a longer one are not all counted."""
    return next(islice(walk(node), terms, None), None) is None


def expand(node: Node, formulas: Mapping[str, Node], keep: Collection[str]) -> Node:
    """The formula with every name that is not kept replaced by its own formula."""
    budget = MAX_TERMS

    def write_out(part: Node, depth: int) -> Node:
        nonlocal budget
        budget -= 1
        if budget < 0 or depth > MAX_DEPTH:
            message = t(
                "Written out, this formula has over {terms} terms or {levels} levels: "
                "list an intermediate name in 'symbols'."
            )
            raise GraderError(message.format(terms=MAX_TERMS, levels=MAX_DEPTH))
        if isinstance(part, Sym) and part.name in formulas and part.name not in keep:
            return write_out(formulas[part.name], depth + 1)
        return rebuild(part, lambda child: write_out(child, depth + 1)) if children(part) else part

    return write_out(node, 0)
