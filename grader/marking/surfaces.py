"""The questions that ask what a contact integrates: its elementary action, or its pressure."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from grader.bank.exercise import Exercise, Question
from grader.bank.points import sample_points
from grader.mechanics.model import CARTESIAN, Contact
from grader.mechanics.quadrature import integrate
from grader.notation.build import ZERO
from grader.notation.tree import Add, Mul, Neg, Node, Sym, names

AGREEMENT = 1e-6  # relative: the quadrature is no better than this


@dataclass(frozen=True)
class Surface:
    model: Contact
    question: Question

    def element(self, answer: Sequence[Node]) -> Node:
        """The elementary action that an answer to the question stands for."""
        if self.question.basis:
            pairs = zip(answer, self.question.basis, strict=True)
            return Add(tuple(Mul((node, Sym(vector.name))) for node, vector in pairs))
        friction = Mul((self.model.friction or ZERO, self.model.slip or ZERO))
        return Neg(Mul((answer[0], Add((self.model.normal, friction)), Sym("dS"))))

    def inputs(self, answer: Sequence[Node]) -> list[str]:
        """The exercise's names that the integrals of an answer depend on."""
        used = dict.fromkeys((*self.model.inputs, *names(self.element(answer))))
        return [name for name in used if name not in _own_names(self.model)]

    def integrals(self, answer: Sequence[Node], values: Mapping[str, float]) -> dict[str, float]:
        """By the names that the exercise gives them."""
        found = _integrate(self.model, self.element(answer), tuple(values.items()))
        return {f"{self.model.name}.{result}": value for result, value in found.items()}


def surfaces_of(exercise: Exercise) -> dict[str, Surface]:
    """For each result of a contact, the question whose key integrates to it."""
    point = {name: float(values[0]) for name, values in sample_points(exercise).items()}
    models = (derivation.model for derivation in exercise.derivations.values())
    found: dict[str, Surface] = {}
    for model in (model for model in models if isinstance(model, Contact)):
        for question in exercise.questions.values():
            surface = Surface(model, question)
            if _is_local(surface) and point.keys() >= set(inputs := surface.inputs(question.key)):
                totals = surface.integrals(question.key, {name: point[name] for name in inputs})
                if all(math.isclose(totals[n], point[n], rel_tol=AGREEMENT) for n in totals):
                    found |= dict.fromkeys(totals, surface)
    return found


def _is_local(surface: Surface) -> bool:
    """Whether the question is about one point of a surface."""
    used = {name for node in surface.question.key for name in names(node)}
    if len(surface.question.key) == len(surface.question.basis):
        return "dS" in used
    is_formula = surface.question.kind.literal and len(surface.question.key) == 1
    return is_formula and not used.isdisjoint(surface.model.local_names)


def _own_names(model: Contact) -> tuple[str, ...]:
    polar = ("e_r", f"e_{model.angle}") if model.angle else ()
    return (*model.local_names, *CARTESIAN, *polar, "dS")


@lru_cache(maxsize=1024)
def _integrate(
    model: Contact, element: Node, values: tuple[tuple[str, float], ...]
) -> dict[str, float]:
    return integrate(model, element, dict(values))
