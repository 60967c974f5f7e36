"""The kinematics of a chain, open or closed."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property, partial
from typing import Any

import numpy as np

from grader.language import Text, t
from grader.mechanics.chain.explain import ChainWriter
from grader.mechanics.chain.linkage import ACCELERATION, RATE, ChainSpec, Linkage, derivative_of
from grader.mechanics.model import Formulas, Stored, agree
from grader.mechanics.typesetting import Typesetter
from grader.notation.evaluate import evaluate
from grader.notation.kinds import LENGTH
from grader.notation.tree import Node

Values = Mapping[str, float]

_STEP = 2e-3  # of the time in which the fastest part moves a radian, or its own length
_FIRST = np.array([1, -8, 0, 8, -1]) / 12
_SECOND = np.array([-1, 16, -30, 16, -1]) / 12


class Chain(Linkage):
    """Its results are each point's velocity, each basis's rotation, and the rates that follow."""

    section, plural = "chain", "chains"
    purpose = t("Bases and points in motion, for SymPy to differentiate.")
    spec = ChainSpec

    def derive(self) -> dict[str, Node]:
        from grader.mechanics.chain.calculus import ChainCalculus

        return dict(ChainCalculus(self).formulas())

    def stored(self) -> Stored:
        vectors = [f"omega_{basis}" for basis in self.space.bases]
        vectors += [f"{order}_{point}" for point in self.positions for order in self.orders]
        vectors += [f"{unit}.dt" for unit in self.space.vectors]
        stored: Stored = dict.fromkeys(vectors, ((*self.inputs, *self.space.vectors), None))
        endings = ("", *self.orders.values()) if self.follows else ("",)
        known = (*self.inputs, *self._found)
        stored |= {f"closure.{i}{ending}": (known, None) for i in range(3) for ending in endings}
        for name, (base, ending) in self._found.items():
            stored[name] = self.inputs, derivative_of(self.dimensions[base], ending)
        return stored

    @cached_property
    def _found(self) -> dict[str, tuple[str, str]]:
        return {name + end: (name, end) for name in self.follows for end in self.orders.values()}

    def results(self, derived: Formulas) -> Formulas:
        return {name: formula for name, formula in derived.items() if "." not in name}

    def faults(self, derived: Formulas, inputs: Values) -> Iterator[Text]:
        """The chain is moved by a little, and its places are differentiated in numbers."""
        lengths = [abs(v) for name, v in inputs.items() if self.dimensions[name] == LENGTH]
        size = sum(lengths) or 1.0
        if not agree(np.abs(self.triple(self.closure, inputs)).max(), 0, size):
            yield t("the closure is not zero: give {names} their formulas.", names=self._followers)
            return
        step, states = self._motion(derived, inputs, size)

        def measured(place: Callable[[Values], Any], order: int) -> Any:
            weights = (_FIRST, _SECOND)[order - 1]
            return np.tensordot(weights, [place(state) for state in states], 1) / step**order

        def differs(found: Any, expected: Any, usual: float, order: int) -> bool:
            return not agree(np.abs(found - expected).max(), 0, usual * (_STEP / step) ** order)

        for order, kind in enumerate(self.orders, 1):
            if differs(measured(partial(self.triple, self.closure), order), 0, size, order):
                yield t("the rates of {names} do not keep the chain closed.", names=self._followers)
            for point, position in self.positions.items():
                found = self.triple(derived[name := f"{kind}_{point}"], inputs)
                if differs(found, measured(partial(self.triple, position), order), size, order):
                    yield t("{name} is not what a small motion gives.", name=name)
        for basis in self.space.bases.values():
            skew = measured(partial(self.matrix, basis), 1) @ self.matrix(basis, inputs).T
            found = self.triple(derived[name := f"omega_{basis.name}"], inputs)
            if differs(found, skew[[2, 0, 1], [1, 2, 0]], 1, 1):
                yield t("{name} is not what a small motion gives.", name=name)

    @property
    def _followers(self) -> str:
        return ", ".join(self.follows)

    def _motion(self, derived: Formulas, inputs: Values, size: float) -> tuple[float, list[Values]]:
        """A short time, and the inputs at five instants that far apart."""

        def value(given: Mapping[str, Node], name: str, ending: str) -> float:
            formula = given.get(name) or derived.get(name + ending)
            return float(evaluate(formula, inputs)) if formula else 0.0

        rates = {
            n: (value(self.rates, n, RATE), value(self.accelerations, n, ACCELERATION))
            for n in self.varying
        }
        spans = {name: size if self.dimensions[name] == LENGTH else 1.0 for name in rates}
        pace = max(
            max(abs(v) / spans[n], (abs(a) / spans[n]) ** 0.5) for n, (v, a) in rates.items()
        )
        step = _STEP / (pace or 1)
        moves = [
            {name: inputs[name] + v * time + a * time**2 / 2 for name, (v, a) in rates.items()}
            for time in step * np.arange(-2, 3)
        ]
        return step, [{**inputs, **moved} for moved in moves]

    def explain(
        self, derived: Formulas, results: Sequence[str], setter: Typesetter, setup: bool
    ) -> Iterator[str]:
        writer = ChainWriter(setter.symbols, setter.lang, self, derived)
        yield from writer.set_up() if setup else ()
        steps = ("\n\n".join(writer.result(result, setup)) for result in results)
        yield from dict.fromkeys(filter(None, steps))  # one step gives all the second derivatives
