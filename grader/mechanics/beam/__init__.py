"""A straight beam: its reactions, its shear force and bending moment, and its deflection."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import pairwise

import numpy as np

from grader.language import Text, t
from grader.mechanics.beam.elements import measured
from grader.mechanics.beam.explain import BeamWriter
from grader.mechanics.beam.layout import BeamLayout, BeamSpec
from grader.mechanics.model import Curve, Formulas, Stored, agree, disagreement
from grader.mechanics.typesetting import Typesetter
from grader.notation.evaluate import evaluate
from grader.notation.tree import Add, Neg, Node, Sym, names, substitute
from grader.notation.units import read_unit

_UNITS = {"shear": "N", "moment": "N.m", "deflection": "m", "slope": "rad"}
_STEPS_A_PIECE = 40


class Beam(BeamLayout):
    """Its results are its reactions, and each law on each piece and at each point."""

    section, plural = "beam", "beams"
    purpose = t("A straight beam, for SymPy to solve.")
    spec = BeamSpec

    @cached_property
    def _laws(self) -> list[str]:
        return list(_UNITS)[: 4 if self.stiffness else 2]

    def derive(self) -> dict[str, Node]:
        from grader.mechanics.beam.calculus import BeamCalculus

        return dict(BeamCalculus(self).formulas())

    def stored(self) -> Stored:
        units, numbers = dict(self.reactions), range(1, len(self.pieces) + 1)
        for law in self._laws:
            units |= {f"{law}_{where}": _UNITS[law] for where in (*numbers, *self.points_of(law))}
        known = (*self.inputs, self.abscissa)
        steps = ["forces", "moments", *(f"{law}_{n}" for law in self._laws[:2] for n in numbers)]
        results: Stored = {name: (known, read_unit(u).dimension) for name, u in units.items()}
        return results | {f"{step}.step": ((*known, *self.reactions), None) for step in steps}

    def results(self, derived: Formulas) -> Formulas:
        return {
            name: formula
            for name, formula in derived.items()
            if "." not in name and (self.shares_abscissa or self.abscissa not in names(formula))
        }

    def faults(self, derived: Formulas, inputs: Mapping[str, float]) -> Iterator[Text]:
        places = {point: evaluate(place, inputs) for point, place in self.points.items()}
        for left, right in pairwise(places):
            if not places[left] < places[right]:
                message = t("{left} is not on the left of {right}: add a constraint.")
                yield message.format(left=left, right=right)
                return
        found = [each for each in measured(self, inputs) if each[0] in derived]
        for name, x, expected in found:
            same_unit = (v for n, _, v in found if self._unit(n) == self._unit(name))
            value = float(evaluate(derived[name], {**inputs, self.abscissa: x}))
            if not agree(value, expected, max(*map(abs, same_unit), self._floor(name, found))):
                yield disagreement(name, value, expected)

    def _unit(self, result: str) -> str:
        return self.reactions.get(result) or _UNITS[result.partition("_")[0]]

    def _floor(self, result: str, found: list[tuple[str, float, float]]) -> float:
        """In pure bending every force is zero, but for the rounding of the moments."""
        length = max(x for _, x, _ in found) - min(x for _, x, _ in found)
        moments = (abs(value) for name, _, value in found if self._unit(name) == "N.m")
        return max(moments) / length if self._unit(result) == "N" else 0.0

    def explain(
        self, derived: Formulas, results: Sequence[str], setter: Typesetter, setup: bool
    ) -> Iterator[str]:
        writer = BeamWriter(setter.symbols, setter.lang, self, derived)
        yield from writer.set_up(results) if setup else ()
        yield from writer.results(results)

    def curves(self, derived: Formulas, values: Mapping[str, float]) -> dict[str, Curve]:
        curves: dict[str, Curve] = {law: [] for law in self._laws}
        for number, ends in enumerate(self.pieces, 1):
            start, end = (float(evaluate(self.points[point], values)) for point in ends)
            xs = np.linspace(start, end, _STEPS_A_PIECE + 1)
            for law, curve in curves.items():
                ys = evaluate(derived[f"{law}_{number}"], {**values, self.abscissa: xs})
                curve += zip(xs.tolist(), np.broadcast_to(ys, xs.shape).tolist(), strict=True)
        return curves

    @property
    def coupled(self) -> tuple[str, ...]:
        moments = (f"moment_{point}" for point in self.smooth_points)
        return (*self.reactions, *moments) if len(self.reactions) == 2 else ()

    def relations(self, derived: Formulas) -> list[Node]:
        def moment_at(point: str) -> Node:
            law = derived[f"moment_{self.piece_at(point)}.step"]
            value = substitute(law, {self.abscissa: self.points[point]})
            return Add((Sym(f"moment_{point}"), Neg(value)))

        balance = derived["forces.step"], derived["moments.step"]
        return [*map(moment_at, self.smooth_points), *balance]
