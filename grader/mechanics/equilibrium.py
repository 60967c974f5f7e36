"""Equations of equilibrium and of friction, solved for their unknowns."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Self

from grader.errors import GraderError
from grader.language import Text, t, tn
from grader.mechanics.elimination import Elimination
from grader.mechanics.equations import Equation, EquationField, read_equation, unsatisfied
from grader.mechanics.model import Formulas, Model, ModelReader, Stored
from grader.mechanics.typesetting import Typesetter
from grader.notation.evaluate import evaluate
from grader.notation.tree import Node, Sym
from grader.notation.units import read_unit
from grader.yamlfile import Scalar, Spec, described


class EquilibriumSpec(Spec):
    """Equations of equilibrium and of friction, solved for their unknowns."""

    unknowns: dict[str, Scalar] = described(
        t("Each unknown with its unit, such as F: N."), min_length=1, max_length=12
    )
    equations: list[EquationField] = described(
        t("One equation for each unknown."), min_length=1, max_length=12
    )


@dataclass(frozen=True, eq=False)
class Equilibrium(Model):
    """Its results are its unknowns."""

    section, plural = "equilibrium", "equilibria"
    purpose = t("Equations, for SymPy to solve.")
    spec = EquilibriumSpec

    unknowns: tuple[str, ...]
    equations: tuple[Equation, ...]

    @classmethod
    def read(cls, reader: ModelReader, spec: EquilibriumSpec) -> Self:
        for name, unit in spec.unknowns.items():
            with reader.at("unknowns", name):
                reader.declare(name, read_unit(unit).dimension)
        equations = []
        for index, written in enumerate(spec.equations):
            with reader.at("equations", index):
                equations.append(read_equation(reader, written))
        with reader.at("equations"):
            if len(equations) != len(spec.unknowns):
                message = tn(
                    "give one for the {count} unknown.",
                    "give one for each of the {count} unknowns.",
                    len(spec.unknowns),
                )
                raise GraderError(message)
        return cls(reader.model, reader.dimensions, tuple(spec.unknowns), tuple(equations))

    @property
    def formulas(self) -> tuple[Node, ...]:
        return tuple(side for each in self.equations for side in (each.left, each.right))

    @property
    def local_names(self) -> tuple[str, ...]:
        return self.unknowns

    @property
    def coupled(self) -> tuple[str, ...]:
        return self.unknowns

    def derive(self) -> dict[str, Node]:
        from grader.mechanics.symbolic import solved_for, to_sympy
        from grader.mechanics.tidy import Tidier, typical_values

        unknowns = [to_sympy(Sym(name)) for name in self.unknowns]
        residuals = [
            to_sympy(each.left, self.inputs) - to_sympy(each.right, self.inputs)
            for each in self.equations
        ]
        solution = solved_for(residuals, unknowns)
        tidier = Tidier(typical_values(self.inputs))
        return {unknown.name: tidier.tree(solution[unknown]) for unknown in unknowns}

    def stored(self) -> Stored:
        return {name: (self.inputs, self.dimensions[name]) for name in self.unknowns}

    def faults(self, derived: Formulas, inputs: Mapping[str, float]) -> Iterator[Text]:
        values = {**inputs, **{name: evaluate(node, inputs) for name, node in derived.items()}}
        return unsatisfied(self.equations, values)

    def explain(
        self, derived: Formulas, results: Sequence[str], setter: Typesetter, setup: bool
    ) -> Iterator[str]:
        if setup and self.equations[0].label is None:
            yield t("The equations are:")[setter.lang]
        for number, equation in enumerate(self.equations if setup else (), 1):
            yield from equation.written(setter, number)
        sides = [(equation.left, equation.right) for equation in self.equations]
        yield from Elimination(sides, derived, setter).solution(results)

    def relations(self, derived: Formulas) -> list[Node]:
        return [each.residual for each in self.equations]
