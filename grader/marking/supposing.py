"""The values of an exercise as they would be if some of the student's answers were right."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, islice
from typing import Any

import numpy as np

from grader.bank.exercise import Exercise, Question
from grader.marking.links import links_of, names_behind, pieces
from grader.marking.solving import solve
from grader.marking.surfaces import Surface
from grader.mechanics.model import Equation, Equilibrium
from grader.notation.evaluate import evaluate
from grader.notation.tree import Node, names

_MAX_SYSTEMS = 12  # ways to leave equations out of one model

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
        surface = self._links.surfaces.get(name)
        if surface and surface.question.id in self._literal:
            return self._integral(name, surface, self._literal[surface.question.id])
        node = self._links.formulas.get(name)
        return self.of(node) if node else self[name]

    def _solved(self, name: str, formula: Node, value: Any) -> Any:
        found = solve(lambda guess: [self.of(formula, **{name: guess[0]}) - value], [self[name]])
        return found[0] if found else math.nan

    def _integral(self, name: str, surface: Surface, answer: tuple[Node, ...]) -> Any:
        inputs = surface.inputs(answer)

        def at_one_point(*values: float) -> float:
            return surface.integrals(answer, dict(zip(inputs, values, strict=True)))[name]

        return np.vectorize(at_one_point, otypes=[float])(*(self[each] for each in inputs))[()]


def suppositions(
    exercise: Exercise, question: Question, true: Values, own: Own
) -> Iterator[Supposed]:
    """By the keys' formulas; then by an equilibrium's equations, from the student's unknowns."""
    supposed = Supposed(exercise, true, own)
    yield supposed
    equilibria = links_of(exercise).equilibria
    behind = sorted(names_behind(exercise, question) & equilibria.keys())
    for model in dict.fromkeys(equilibria[name] for name in behind):
        for unknowns in _other_unknowns(model, supposed, true):
            solved = Supposed(exercise, true, own)
            solved.update(unknowns)
            yield solved


def _other_unknowns(model: Equilibrium, supposed: Supposed, true: Values) -> Iterator[Values]:
    """Each unknown that the student gave takes the place of an equation, which may be any."""
    full = {name: f"{model.name}.{name}" for name in model.unknowns}
    known = {name: supposed[full[name]] for name in full if supposed.stand_in(full[name])}
    sought = [name for name in full if name not in known]
    if not (known and sought):
        return
    given = {name: supposed[name] for name in model.inputs} | known
    start = [true.get(full[name], math.nan) for name in sought]
    for equations in islice(combinations(model.equations, len(sought)), _MAX_SYSTEMS):
        if found := _solve_for(sought, equations, given, start):
            yield {full[name]: value for name, value in zip(sought, found, strict=True)}


def _solve_for(
    sought: list[str], equations: Sequence[Equation], given: Values, start: list[Any]
) -> list[Any] | None:
    def residuals(guess: Sequence[Any]) -> list[Any]:
        values = {**given, **dict(zip(sought, guess, strict=True))}
        return [evaluate(each.left, values) - evaluate(each.right, values) for each in equations]

    return solve(residuals, start)
