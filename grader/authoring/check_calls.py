"""Derivatives and products of vectors, which loading worked out, against plain arithmetic.

Nothing here is symbolic: vectors are three numbers, bases are rotation matrices, and a derivative
is a difference between nearby values.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

import numpy as np

from grader.authoring.report import Report
from grader.bank.chains import rests_on
from grader.bank.derivatives import rates_along
from grader.bank.parameters import Computed
from grader.bank.points import sample_points
from grader.language import t
from grader.notation.evaluate import evaluate
from grader.notation.space import Basis, Space
from grader.notation.tree import Call, Node, Num, Sym, children, names, rebuild

_AGREEMENT = 1e-4
_POINTS = 3
_STEP = 2e-3  # relative
_STENCIL = {-2: 1 / 12, -1: -8 / 12, 1: 8 / 12, 2: -1 / 12}


@dataclass(frozen=True)
class _Point:
    values: Mapping[str, float]
    formulas: Mapping[str, Node]
    space: Space
    moved: frozenset[str] = frozenset()

    def of(self, node: Node) -> Any:
        """A number, or a vector's components in the first basis."""
        if isinstance(node, Sym):
            return self._named(node.name)
        if isinstance(node, Call) and node.function == "diff":
            return self._slope(*node.arguments)
        if isinstance(node, Call) and node.function == "root":
            return evaluate(node, {name: self._named(name) for name in names(node)})
        parts = [self.of(child) for child in children(node)]
        match node:
            case Call("cross" | "dot" as product, _):
                return getattr(np, product)(*parts)
            case Call("norm", _):
                return np.linalg.norm(*parts)
        places = iter(range(len(parts)))
        outer = rebuild(node, lambda _: Sym(str(next(places))))
        return evaluate(outer, {str(place): part for place, part in enumerate(parts)})

    def _named(self, name: str) -> Any:
        for basis in self.space.bases.values():
            if name in basis.vectors:
                return self._matrix(basis)[:, basis.vectors.index(name)]
        follows = (
            name in self.formulas and rests_on(self.formulas[name], self.formulas) & self.moved
        )
        return self.of(self.formulas[name]) if follows else self.values[name]

    def _matrix(self, basis: Basis) -> Any:
        if basis.parent is None:
            return np.eye(3)
        angle, cross = self.of(basis.angle), np.cross(np.eye(3), np.eye(3)[basis.axis])
        rodrigues = np.eye(3) + np.sin(angle) * cross + (1 - np.cos(angle)) * cross @ cross
        return self._matrix(basis.parent) @ rodrigues

    def _slope(self, node: Node, variable: Node, order: Node | None = None) -> Any:
        assert isinstance(variable, Sym)
        if isinstance(order, Num) and order.value > 1:
            node = Call("diff", (node, variable, Num(order.value - Fraction(1))))
        formulas = {name: f for name, f in self.formulas.items() if name != variable.name}
        rates = rates_along(variable.name, self.values)
        own = {name: rate for name, rate in rates.items() if name in self.values}
        free = {
            n: self.of(r)
            for n, r in own.items()
            if not rests_on(formulas.get(n, Num(Fraction(0))), formulas) & own.keys()
        }
        step = _STEP * min((abs(self._named(n) / r) or 1 for n, r in free.items() if r), default=1)
        total = 0.0
        for count, weight in _STENCIL.items():
            shifted = {name: self._named(name) + count * step * rate for name, rate in free.items()}
            there = replace(
                self,
                values={**self.values, **shifted},
                moved=self.moved | {*shifted},
                formulas={n: f for n, f in formulas.items() if n not in shifted},
            )
            total = total + weight * there.of(node) / step
        return total


def check_worked_out(report: Report) -> None:
    """Confirm each derivative, dot product, cross product and norm at a few points."""
    exercise = report.exercise
    formulas = {name: low for name, (low, high) in exercise.ranges.items() if low == high}
    formulas |= {n: p.formula for n, p in exercise.parameters.items() if isinstance(p, Computed)}
    formulas |= exercise.formulas
    points = sample_points(exercise) if exercise.worked else {}
    for each in exercise.worked:
        if not each.space.homonyms.keys().isdisjoint(names(each.call)):
            continue  # only the algebra can tell the abscissa x from the vector x
        for index in range(_POINTS):
            point = _Point(
                {name: float(at[index]) for name, at in points.items()}, formulas, each.space
            )
            expected, found = point.of(each.call), point.of(each.result)
            size = np.abs([expected + 0 * found, found + 0 * expected]).max()
            if np.any(found) and np.abs(expected - found).max() > _AGREEMENT * size:
                message = t("Worked out in numbers, {text!r} gives another value: write it out.")
                report.fail(None, message.format(text=each.text))
