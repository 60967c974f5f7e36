"""Velocities and accelerations, by SymPy's derivatives of vectors in time."""

from collections.abc import Iterator

import sympy
from sympy.physics.vector import dynamicsymbols

from grader.mechanics.chain.linkage import Linkage
from grader.mechanics.frames import Frames
from grader.mechanics.symbolic import Expr, from_sympy, solved_for, to_sympy
from grader.mechanics.tidy import Tidier, typical_values
from grader.notation.tree import Node, Sym


class ChainCalculus:
    """What varies is a function of time until a result is written down."""

    def __init__(self, model: Linkage) -> None:
        self.model, self.tidier = model, Tidier(typical_values(model.inputs))
        self.functions = {name: dynamicsymbols(name) for name in model.varying}
        (self.time,) = self.functions[model.varying[0]].args
        self.frames = Frames(model.space, self._in_time)
        self.fixed = self.frames.of(model.fixed)
        self.known = {self._rate(name, 1): to_sympy(rate) for name, rate in model.rates.items()}
        self.known |= {self._rate(n, 2): to_sympy(a) for n, a in model.accelerations.items()}

    def formulas(self) -> Iterator[tuple[str, Node]]:
        """The results, and the steps to them."""
        model, frames = self.model, self.frames
        yield from self._closed()
        for basis in model.space.bases.values():
            spin = frames.of(basis).ang_vel_in(self.fixed)
            yield f"omega_{basis.name}", frames.tree(spin, self._tidied)
        for name, unit in frames.units.items():
            yield f"{name}.dt", frames.tree(unit.dt(self.fixed), self._tidied)
        for point, position in model.positions.items():
            vector = frames.vector(position)
            for order in model.orders:
                vector = vector.dt(self.fixed)
                yield f"{order}_{point}", frames.tree(vector, self._tidied)

    def _closed(self) -> Iterator[tuple[str, Node]]:
        """The closure on each fixed axis, its derivatives, and the rates that they give."""
        model = self.model
        sums = [sympy.expand(self.frames.vector(model.closure).dot(axis)) for axis in self.fixed]
        for index, total in enumerate(sums):
            yield f"closure.{index}", from_sympy(self._frozen(total), model.inputs)
        for times, ending in enumerate(model.orders.values() if model.follows else (), 1):
            unknowns = {self._rate(n, times): to_sympy(Sym(n + ending)) for n in model.follows}
            rates = [self._frozen(s.diff(self.time, times).subs(unknowns)) for s in sums]
            order = [*(name + ending for name in model.follows), *model.inputs]
            yield from ((f"closure.{i}{ending}", from_sympy(r, order)) for i, r in enumerate(rates))
            found = solved_for([rate for rate in rates if rate != 0], list(unknowns.values()))
            for rate, unknown in unknowns.items():
                self.known[rate] = sympy.trigsimp(found[unknown])
                yield unknown.name, self.tidier.tree(self.known[rate])

    def _in_time(self, formula: Node) -> Expr:
        return to_sympy(formula).subs({to_sympy(Sym(n)): f for n, f in self.functions.items()})

    def _rate(self, name: str, times: int) -> Expr:
        return self.functions[name].diff(self.time, times)

    def _frozen(self, expr: Expr) -> Expr:
        """The expression in the exercise's names, with no function of time left."""
        plain = {function: to_sympy(Sym(name)) for name, function in self.functions.items()}
        return expr.xreplace(self.known | plain)

    def _tidied(self, expr: Expr) -> Node:
        return self.tidier.tree(self._frozen(expr))
