"""How the questions of an exercise lead to one another, whether or not its author says so.

Two things are taken for the same quantity if they have the same dimension, and the same value at
each of the points where formulas are compared.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from itertools import product, takewhile

import numpy as np

from grader.bank.derivatives import routes_by_derivative
from grader.bank.exercise import Exercise, Question
from grader.bank.points import sample_points
from grader.marking.equivalence import CLOSE, Floats
from grader.mechanics.model import AGREEMENT, Model
from grader.notation.dimensions import DimensionError, dimension_of
from grader.notation.evaluate import evaluate
from grader.notation.kinds import Dimension
from grader.notation.tree import Add, Call, Neg, Node, Num, Pow, Sym, children, names, rebuild

Route = tuple[Node, ...]  # one way to a key: a formula for each of its components


@dataclass(frozen=True)
class Law:
    """A model, and the question whose answer its results follow from."""

    model: Model
    question: Question

    @property
    def basis(self) -> list[str]:
        return list(self.question.details.basis.vectors) if self.question.basis else []

    def inputs(self, answer: Sequence[Node]) -> list[str]:
        """The exercise's names that the results of an answer depend on."""
        return self.model.inputs_with(answer, self.basis)

    def results(self, answer: Sequence[Node], values: Mapping[str, float]) -> dict[str, float]:
        """The results that follow from an answer, by the names that the exercise gives them."""
        found = self.model.results_with(answer, self.basis, values)
        return {f"{self.model.name}.{result}": value for result, value in found.items()}


def _laws_of(exercise: Exercise) -> dict[str, Law]:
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


@dataclass(frozen=True)
class Links:
    """Names are those of the exercise, and the pieces of its vectors and wrenches."""

    formulas: Mapping[str, Node]  # of every name that is not drawn
    stand_ins: Mapping[str, Sequence[Node]]  # the pieces that are equal or opposite to a name
    relations: Mapping[str, tuple[str, str]]  # p: the formula for F that gives it, and the datum F
    laws: Mapping[str, Law]  # by the model's result that follows from it
    coupled: Mapping[str, Model]  # by the results that may be worked out from one another


def pieces(question: Question, nodes: Sequence[Node]) -> dict[str, Node]:
    """What later questions may take from an answer: itself, or its components and magnitudes."""
    if len(nodes) <= 1:
        return {question.id: nodes[0]} if nodes else {}
    found: dict[str, Node] = {}
    for at, node in enumerate(nodes):
        found[f"{question.id}[{at}]"] = node
        found[f"|{question.id}[{at}]|"] = Call("abs", (node,))
    for at in range(0, len(nodes), 3):
        squares = Add(tuple(Pow(node, Num(Fraction(2))) for node in nodes[at : at + 3]))
        found[f"|{question.id}[{at}:]|"] = Call("sqrt", (squares,))
    return found


@lru_cache(maxsize=256)
def links_of(exercise: Exercise) -> Links:
    """Work out an exercise's links, once."""
    questions = exercise.questions.values()
    formulas = dict(exercise.formulas)
    for question in questions:
        if question.kind.in_parts:
            formulas |= pieces(question, question.written)
    models = (derivation.model for derivation in exercise.derivations.values())
    return Links(
        formulas,
        {name: list(_stand_ins(exercise, name)) for name in exercise.formulas},
        dict(_relations(exercise)),
        _laws_of(exercise),
        {f"{model.name}.{name}": model for model in models for name in model.coupled},
    )


@lru_cache(maxsize=1024)
def routes_to(exercise: Exercise, question: Question) -> tuple[Route, ...]:
    """The key, the author's other ways to it, and those through an earlier literal answer."""
    if question.options:
        return (tuple(option.correct for option in question.options),)
    written = [question.key, question.written, *((node,) for node in question.routes)]
    routes = [*written, *routes_by_derivative(exercise, question)]
    if question.id in exercise.formulas:
        routes += [(Sym(question.id),)]
        routes += ((node,) for node in links_of(exercise).stand_ins[question.id])
    for other in earlier_than(exercise, question):
        if other.kind.in_parts:
            routes += (tuple(_through(exercise, other, n) for n in route) for route in written)
    if len(question.key) > 1:
        routes.append(tuple(_as_result(exercise, node) for node in question.key))
    return tuple(dict.fromkeys(routes))


@lru_cache(maxsize=1024)
def names_behind(exercise: Exercise, question: Question) -> frozenset[str]:
    """Every name whose value may change the key, were the student's own answers used."""
    found: set[str] = set()
    fresh = {name for route in routes_to(exercise, question) for n in route for name in names(n)}
    while fresh:
        found |= fresh
        fresh = {used for name in fresh for used in _used_by(exercise, name)} - found
    return frozenset(found)


@lru_cache(maxsize=1024)
def sources_of(exercise: Exercise, question: Question) -> tuple[Question, ...]:
    """The earlier questions that this one may be worked out from."""
    behind = names_behind(exercise, question)
    earlier = earlier_than(exercise, question)
    return tuple(q for q in earlier if not behind.isdisjoint((q.id, *pieces(q, q.key))))


def earlier_than(exercise: Exercise, question: Question) -> Iterator[Question]:
    """The questions that come before this one, in order."""
    return takewhile(lambda other: other is not question, exercise.questions.values())


def _used_by(exercise: Exercise, name: str) -> Iterator[str]:
    links = links_of(exercise)
    for node in (links.formulas.get(name), *links.stand_ins.get(name, ())):
        yield from names(node) if node else ()
    yield from links.relations.get(name, ())
    if law := links.laws.get(name):
        yield from pieces(law.question, law.question.key)
    if model := links.coupled.get(name):
        yield from (*model.inputs, *(f"{model.name}.{result}" for result in model.coupled))
    if question := exercise.questions.get(name.strip("|").partition("[")[0]):
        yield from (symbol.name for symbol in question.symbols)


def _stand_ins(exercise: Exercise, name: str) -> Iterator[Node]:
    """A literal answer stands in for any name; a number, only for the result of a model."""
    yield from (Sym(asking) for asking, row in exercise.rows_asked.items() if row == name)
    for question in exercise.questions.values():
        number = question.kind.measured and "." in name
        if question.id != name and (number or question.kind.in_parts):
            yield from _equal_pieces(exercise, question, Sym(name))


def _relations(exercise: Exercise) -> Iterator[tuple[str, tuple[str, str]]]:
    """A formula for a datum, such as F in terms of p, is an equation for its one unknown."""
    for question in exercise.questions.values():
        if question.kind.literal and len(question.key) == 1:
            unknowns = [name for name in names(question.key[0]) if name in exercise.formulas]
            for datum in exercise.parameters if len(unknowns) == 1 else ():
                if Sym(question.id) in _equal_pieces(exercise, question, Sym(datum)):
                    yield unknowns[0], (question.id, datum)


def _through(exercise: Exercise, source: Question, node: Node) -> Node:
    """The formula, with each part of it that an earlier answer gives taken from that answer."""
    if not children(node):
        return node
    found = next(_equal_pieces(exercise, source, node), None)
    return found or rebuild(node, lambda child: _through(exercise, source, child))


def _as_result(exercise: Exercise, node: Node) -> Node:
    """The result of a model that a component is, if it is one."""
    results = (Sym(name) for name in exercise.formulas if "." in name)
    return next((result for result in results if _equal(exercise, result, node)), node)


def _equal_pieces(exercise: Exercise, question: Question, node: Node) -> Iterator[Node]:
    for name, piece in pieces(question, question.key).items():
        if _equal(exercise, piece, node):
            yield Sym(name)
        elif _equal(exercise, Neg(piece), node):
            yield Neg(Sym(name))


def _equal(exercise: Exercise, first: Node, second: Node) -> bool:
    """Constants are left out: that two of them are equal says nothing."""
    values, others = _values(exercise, first), _values(exercise, second)
    if not (np.abs(values - others) < CLOSE * np.abs(values)).all() or np.ptp(values) == 0:
        return False
    return _dimension(exercise, first) == _dimension(exercise, second)


@lru_cache(maxsize=8192)
def _values(exercise: Exercise, node: Node) -> Floats:
    values = np.atleast_1d(evaluate(node, sample_points(exercise)))
    return np.where(np.isfinite(values), values, np.nan)


def _dimension(exercise: Exercise, node: Node) -> Dimension | None:
    try:
        return dimension_of(node, exercise.dimensions)
    except DimensionError:
        return None
