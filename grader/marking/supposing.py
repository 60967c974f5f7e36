"""The values of an exercise as they would be if some of the student's answers were right."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from grader.bank.derivatives import with_derivatives
from grader.bank.exercise import Exercise, Question
from grader.marking.links import Law, links_of, names_behind, pieces
from grader.mechanics.derivation import Derivation
from grader.mechanics.newton import solve
from grader.notation.evaluate import evaluate
from grader.notation.tree import Node, names

Own = Mapping[str, float | tuple[Node, ...]]  # numbers in SI and literal answers, by question
Values = Mapping[str, Any]  # numbers, or arrays with one number for each point


class Supposed(dict[str, Any]):
    """The value of each name, worked out on demand from the student's own answers."""

    def __init__(self, exercise: Exercise, true: Values, own: Own) -> None:
        super().__init__({name: v for name, v in own.items() if not isinstance(v, tuple)})
        self._exercise, self._true, self._links = exercise, true, links_of(exercise)
        self._literal = {name: nodes for name, nodes in own.items() if isinstance(nodes, tuple)}
        self._pieces: dict[str, Node] = {}
        for name, nodes in self._literal.items():
            self._pieces |= pieces(exercise.questions[name], nodes)
        self._given = {*self, *self._pieces}

    def of(self, node: Node, **values: Any) -> Any:
        """A formula's value, with `values` in place of some names."""
        if self._exercise.as_written:
            formulas = {**self._links.formulas, **self._pieces}
            node = with_derivatives(node, formulas, self._exercise.dimensions)
        return evaluate(node, {n: values[n] if n in values else self[n] for n in names(node)})

    def stand_in(self, name: str) -> Node | None:
        """The student's latest answer that gives this name under another."""
        nodes = reversed(self._links.stand_ins.get(name, ()))
        return next((node for node in nodes if names(node)[0] in self._given), None)

    def __missing__(self, name: str) -> Any:
        self[name] = self._true.get(name, math.nan)  # stands if the name comes back round
        self[name] = self._worked_out(name)
        return self[name]

    def _worked_out(self, name: str) -> Any:
        if node := self._pieces.get(name) or self.stand_in(name):
            return self.of(node)
        formula, datum = self._links.relations.get(name, ("", ""))
        if formula in self._pieces:
            return self._solved(name, self._pieces[formula], self[datum])
        law = self._links.laws.get(name)
        if law and law.question.id in self._literal:
            return self._by_law(name, law, self._literal[law.question.id])
        node = self._links.formulas.get(name)
        return self.of(node) if node else self[name]

    def _solved(self, name: str, formula: Node, value: Any) -> Any:
        found = solve(lambda guess: [self.of(formula, **{name: guess[0]}) - value], [self[name]])
        return found[0] if found else math.nan

    def _by_law(self, name: str, law: Law, answer: tuple[Node, ...]) -> Any:
        inputs = law.inputs(answer)

        def at_one_point(*values: float) -> float:
            return law.results(answer, dict(zip(inputs, values, strict=True)))[name]

        return np.vectorize(at_one_point, otypes=[float])(*(self[each] for each in inputs))[()]


def suppositions(
    exercise: Exercise, question: Question, true: Values, own: Own
) -> Iterator[Supposed]:
    """By the keys' formulas; then by a model's equations, from the student's unknowns."""
    supposed = Supposed(exercise, true, own)
    yield supposed
    coupled = links_of(exercise).coupled
    behind = sorted(names_behind(exercise, question) & coupled.keys())
    for model in dict.fromkeys(coupled[name] for name in behind):
        for unknowns in _other_unknowns(exercise.derivations[model.name], supposed, true):
            solved = Supposed(exercise, true, own)
            solved.update(unknowns)
            yield solved


def _other_unknowns(derivation: Derivation, supposed: Supposed, true: Values) -> Iterator[Values]:
    """The model's other results, as they follow from those that the student gave."""
    model = derivation.model
    full = {name: f"{model.name}.{name}" for name in model.coupled}
    known = {name: supposed[full[name]] for name in full if supposed.stand_in(full[name])}
    start = {name: true.get(full[name], math.nan) for name in full if name not in known}
    if known and start:
        given = {name: supposed[name] for name in model.inputs} | known
        for found in derivation.solved_with(given, start):
            yield {full[name]: value for name, value in found.items()}
