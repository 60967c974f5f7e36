"""The statics of solids that are held by standard joints."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product

import numpy as np

from grader.language import Text, t
from grader.mechanics.equations import unsatisfied
from grader.mechanics.model import Formulas, Stored, agree
from grader.mechanics.statics.explain import StaticsWriter
from grader.mechanics.statics.structure import StaticsSpec, Structure
from grader.mechanics.typesetting import Typesetter
from grader.notation.build import ZERO
from grader.notation.evaluate import evaluate
from grader.notation.tree import Node, Sym, names


class Statics(Structure):
    """Its results are its unknowns, and the force and the moment in each joint."""

    section, plural = "statics", "structures"
    purpose = t("Solids, joints and loads, for SymPy to balance.")
    spec = StaticsSpec

    def derive(self) -> dict[str, Node]:
        from grader.mechanics.statics.calculus import statics_formulas

        return dict(statics_formulas(self))

    def stored(self) -> Stored:
        stored: Stored = {name: (self.inputs, self.dimensions[name]) for name in self.unknowns}
        known, units = (*self.inputs, *self.unknowns), self.space.vectors
        stored |= dict.fromkeys(self.joint_vectors, ((*self.inputs, *units), None))
        for solid in self.solids:
            stored |= {f"{solid}.sum_{index}": (known, None) for index in range(6)}
            for step, index in product(("force", "moved"), range(len(self.actions_on(solid)))):
                stored[f"{solid}.{step}_{index}"] = ((*known, *units), None)
        return stored

    def results(self, derived: Formulas) -> Formulas:
        return {name: derived[name] for name in (*self.unknowns, *self.joint_vectors)}

    def faults(self, derived: Formulas, inputs: Mapping[str, float]) -> Iterator[Text]:
        """Moments are taken about the last action's point, unlike those of the equations."""
        values = {**inputs, **{n: float(evaluate(derived[n], inputs)) for n in self.unknowns}}
        for solid in self.solids:
            actions = self.actions_on(solid)
            origin = next(action.at for action in reversed(actions) if action.at)
            forces = np.array([self.triple(action.force, values) for action in actions])
            couples = np.array([self.triple(action.moment, values) for action in actions])
            arms = np.array([self.triple(self.arm(origin, action), values) for action in actions])
            size, reach = np.abs(forces).sum(), np.abs(arms).max()
            lever = size * reach + np.abs(couples).sum()
            resultant = np.abs(forces.sum(axis=0)).max()
            moment = np.abs((couples + np.cross(arms, forces)).sum(axis=0)).max()
            if not (agree(resultant, 0, size) and agree(moment, 0, lever)):
                yield t("in numbers, the results do not balance {solid}.", solid=solid)
        for name, vector in self.joint_vectors.items():
            found, expected = self.triple(derived[name], values), self.triple(vector, values)
            if not agree(np.abs(found - expected).max(), 0, np.abs(expected).max()):
                yield t("{name} is not the sum of its components.", name=name)
        yield from unsatisfied(self.laws, values)

    def explain(
        self, derived: Formulas, results: Sequence[str], setter: Typesetter, setup: bool
    ) -> Iterator[str]:
        writer = StaticsWriter(setter.symbols, setter.lang, self, derived, self.relations(derived))
        yield from writer.set_up() if setup else ()
        used = (names(self.joint_vectors.get(r, Sym(r))) for r in results)
        yield from writer.solution([name for each in used for name in each])

    @property
    def coupled(self) -> tuple[str, ...]:
        return self.unknowns

    def relations(self, derived: Formulas) -> list[Node]:
        sums = (derived[f"{solid}.sum_{index}"] for solid in self.solids for index in range(6))
        return [*(total for total in sums if total != ZERO), *(law.residual for law in self.laws)]
