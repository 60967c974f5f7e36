"""The variant as it would be if the student's earlier answers were right."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from itertools import combinations, islice, takewhile

from grader.bank.chains import rests_on
from grader.bank.exercise import AnswerType, Exercise, Question, Variant
from grader.marking.steps import Asked
from grader.marking.types.table import STEPS
from grader.marking.verdict import Status
from grader.notation.errors import ReadError
from grader.notation.evaluate import evaluate
from grader.notation.tree import Node, Sym, names

MAX_COMBINATIONS = 64
# How far from its key an earlier answer may be. mm² taken for m² is a slip; but a wild value
# settles a yes/no, a count or a choice with no work, so those take it only if the slip is known.
MAX_RATIO = 1e7
MAX_DECIDING_RATIO = 1e3
_KNOWN_SLIPS = ("power_of_ten", "mistake", "conversion")

Own = Mapping[str, float | Node]  # the student's numbers and formulas, by question


def supposed_variants(asked: Asked, answers: Mapping[str, str]) -> Iterator[tuple[str, Variant]]:
    """For each choice among the earlier answers: their ids, and the variant that they lead to."""
    variant, question = asked.variant, asked.question
    routes = (*question.key, *question.routes, *_applications(variant, question))
    conditions = tuple(option.correct for option in question.options)
    own = _own_answers(asked, answers, _sources(variant.exercise, question, routes + conditions))
    choices = (c for size in range(len(own), 0, -1) for c in combinations(own, size))
    for chosen in islice(choices, MAX_COMBINATIONS):
        values = _Recomputed(variant, {name: own[name] for name in chosen})
        used = {name: values[name] for condition in conditions for name in names(condition)}
        keys = [{question.id: values.of(route)} for route in routes]
        for changes in [used] if conditions else keys:
            if all(map(math.isfinite, changes.values())):
                yield ", ".join(chosen), replace(variant, si={**variant.si, **changes})


def _earlier(exercise: Exercise, question: Question) -> Iterator[Question]:
    return takewhile(lambda other: other is not question, exercise.questions.values())


def _applications(variant: Variant, question: Question) -> Iterator[Node]:
    """The earlier formulas of which this key is the numerical application, named or not."""
    key = variant.si.get(question.id, math.nan)
    for other in _earlier(variant.exercise, question):
        alike = other.type is AnswerType.FORMULA and other.unit.same_kind(question.unit)
        if alike and math.isclose(variant.si.get(other.id, math.nan), key, rel_tol=1e-9):
            yield Sym(other.id)


@lru_cache(maxsize=1024)
def _sources(exercise: Exercise, question: Question, nodes: tuple[Node, ...]) -> list[Question]:
    """The earlier questions that these formulas rest on, or that a student's own may use."""
    used = set().union(*(rests_on(node, exercise.formulas) for node in nodes))
    for name in used & exercise.questions.keys():
        used.update(symbol.name for symbol in exercise.questions[name].symbols)
    return [other for other in _earlier(exercise, question) if other.id in used]


def _own_answers(asked: Asked, answers: Mapping[str, str], sources: list[Question]) -> Own:
    own: dict[str, float | Node] = {}
    decides = asked.question.type is not AnswerType.QUANTITY
    for source in sources:
        if answers.get(source.id) and math.isfinite(asked.variant.si.get(source.id, math.nan)):
            with suppress(ReadError):
                value = _own_answer(replace(asked, question=source), answers[source.id], decides)
                own |= {} if value is None else {source.id: value}
    return own


def _own_answer(asked: Asked, text: str, decides: bool) -> float | Node | None:
    """An earlier answer, if it is of the right kind, is not the key, and is not absurd."""
    question, steps = asked.question, STEPS[asked.question.type]
    typed = steps.read(asked, text).value
    verdict = steps.judge(asked, typed)
    if verdict.status not in (Status.CORRECT, Status.WRONG_VALUE, Status.MISTAKE):
        return None
    if question.type is AnswerType.YES_NO:
        return None if verdict.status is Status.CORRECT else float(typed)
    own: float | Node
    if question.type is AnswerType.FORMULA:
        own = typed[0]
        value = _Recomputed(asked.variant, {}).of(typed[0])
    else:
        own = value = typed.unit.to_si(typed.magnitude, question.absolute)
    limit = MAX_DECIDING_RATIO if decides and verdict.code not in _KNOWN_SLIPS else MAX_RATIO
    sensible = 1 / limit < abs(value / (asked.key or 1.0)) < limit
    exact = verdict.status is Status.CORRECT and math.isclose(value, asked.key, rel_tol=1e-12)
    return own if sensible and not exact else None


class _Recomputed(dict[str, float]):
    """The value of each name, worked out on demand from the student's own answers."""

    def __init__(self, variant: Variant, own: Own) -> None:
        super().__init__()
        self._variant = variant
        self._own = own

    def of(self, node: Node) -> float:
        return float(evaluate(node, {name: self[name] for name in names(node)}))

    def __missing__(self, name: str) -> float:
        self[name] = self._variant.si.get(name, math.nan)  # stands if the name comes back round
        source = self._own.get(name, self._variant.exercise.formulas.get(name))
        if source is not None:
            self[name] = source if isinstance(source, float) else self.of(source)
        return self[name]
