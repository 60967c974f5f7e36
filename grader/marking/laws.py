"""The questions that ask for the law behind a model's results, such as a contact's pressure."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import product

from grader.bank.exercise import Exercise, Question
from grader.bank.points import sample_points
from grader.mechanics.model import AGREEMENT, Model
from grader.notation.tree import Node


@dataclass(frozen=True)
class Law:
    """A model, and the question whose answer its results follow from."""

    model: Model
    question: Question

    @property
    def basis(self) -> list[str]:
        return [vector.name for vector in self.question.basis]

    def inputs(self, answer: Sequence[Node]) -> list[str]:
        """The exercise's names that the results of an answer depend on."""
        return self.model.inputs_with(answer, self.basis)

    def results(self, answer: Sequence[Node], values: Mapping[str, float]) -> dict[str, float]:
        """The results that follow from an answer, by the names that the exercise gives them."""
        found = self.model.results_with(answer, self.basis, values)
        return {f"{self.model.name}.{result}": value for result, value in found.items()}


def laws_of(exercise: Exercise) -> dict[str, Law]:
    """For each result of a model, the question whose key leads to it."""
    point = {name: float(values[0]) for name, values in sample_points(exercise).items()}
    literal = [question for question in exercise.questions.values() if question.kind.literal]
    found: dict[str, Law] = {}
    for derivation, question in product(exercise.derivations.values(), literal):
        law, key = Law(derivation.model, question), question.key
        if law.model.is_asked_by(key, law.basis) and point.keys() >= set(inputs := law.inputs(key)):
            totals = law.results(key, {name: point[name] for name in inputs})
            if all(math.isclose(totals[n], point[n], rel_tol=AGREEMENT) for n in totals):
                found |= dict.fromkeys(totals, law)
    return found
