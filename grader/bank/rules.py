"""The rules that a draw must meet, each judging many attempts at once."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial, reduce
from typing import Any

import numpy as np

from grader.bank.chains import rests_on
from grader.bank.exercise import Exercise, Mistake, Question
from grader.bank.mistakes import stands_apart
from grader.bank.parameters import Columns, Computed, Grid, significant
from grader.language import Text, t
from grader.notation.evaluate import evaluate
from grader.notation.key_functions import SIZES, is_closed, key_calls
from grader.notation.tree import Call, Compare, Node, Sym, children, names, walk

HAND_DIGITS = 3
_CLOSE_CALL = 0.02
_CLOSE_TO_WHOLE = 0.01
_SLACK = 1 + 1e-9


@dataclass
class Attempts:
    """The values of many attempts at a draw, with a column for each name."""

    exercise: Exercise
    values: Columns

    @cached_property
    def by_hand(self) -> Columns:
        """The values of a student who keeps three digits of each intermediate result."""
        values = dict(self.values)
        for name, formula in self.exercise.formulas.items():
            values[name] = evaluate(formula, values)
            if name in _rounded(self.exercise):
                values[name] = hand_rounded(self.exercise, name, values[name])
        return values


@dataclass(frozen=True)
class Rule:
    """A condition that a draw must meet. `text` is a clause, or names an author's constraint."""

    text: Text
    line: int | None
    holds: Callable[[Attempts], Any]
    authored: bool = False
    is_constraint: bool = False

    @property
    def name(self) -> Text:
        """How a sentence refers to it."""
        return self.text if self.is_constraint else t("the rule that {rule}", rule=self.text)


def hand_rounded(exercise: Exercise, name: str, si: Any) -> Any:
    """A result as a student writes it down: three digits in its unit, given back in SI."""
    unit, absolute = exercise.symbols[name].unit, exercise.is_absolute(name)
    return unit.to_si(significant(unit.from_si(si, absolute), HAND_DIGITS), absolute)


@lru_cache(maxsize=256)
def _rounded(exercise: Exercise) -> frozenset[str]:
    """The results that a student writes down: numerical answers, and the solution's steps."""
    others = {q.id for q in exercise.questions.values() if not q.kind.measured}
    others |= {name for name in exercise.formulas if name.partition(".")[0] in exercise.chosen}
    return frozenset(exercise.formulas.keys() & exercise.symbols.keys() - others)


@lru_cache(maxsize=256)
def rules_of(exercise: Exercise) -> tuple[Rule, ...]:
    """The author's ranges and constraints, then the rules that keep each question fair."""
    in_range = t("the range of {name} holds a value")
    rules = [
        Rule(in_range.format(name=name), parameter.line, partial(_exists, name), True)
        for name, parameter in exercise.parameters.items()
        if isinstance(parameter, Grid)
        or (isinstance(parameter, Computed) and key_calls(parameter.formula))
    ]
    for constraint in exercise.constraints:
        text = t("the constraint '{text}'", text=constraint.text)
        holds = partial(_true, constraint.condition)
        rules.append(Rule(text, constraint.line, holds, authored=True, is_constraint=True))
    inside = t("{name} is found in its table, or between its bounds")
    for name, formula in exercise.formulas.items():
        if any(call.function not in ("cases", "cell") for call in key_calls(formula)):
            line = exercise.questions[name].line if name in exercise.questions else None
            rules.append(Rule(inside.format(name=name), line, partial(_exists, name)))
    for question in exercise.questions.values():
        if not (question.kind.literal or question.kind.evaluated):
            rules += _edges(question, exercise)
        if question.unabridged and question.unabridged != question.key:
            text = t("the formula of {id} holds without an absolute value", id=question.id)
            rules.append(Rule(text, question.line, partial(_keeps_its_signs, question)))
    return tuple(rules)


def _keeps_its_signs(question: Question, attempts: Attempts) -> Any:
    """Loading looks at thousands of draws before it drops an `abs`; this sees to the others."""
    holds: Any = True
    for short, full in zip(question.key, question.unabridged, strict=True):
        if short != full and attempts.values.keys() >= set(names(full)):
            found, exact = evaluate(short, attempts.values), evaluate(full, attempts.values)
            holds &= np.isclose(found, exact, rtol=1e-9, atol=0, equal_nan=True)
    return holds


def _edges(question: Question, exercise: Exercise) -> Iterator[Rule]:
    for mistake in question.mistakes:
        if mistake.essential:
            text = t("the essential mistake '{mistake}' stands apart from the key of {id}")
            text = text.format(mistake=mistake.id, id=question.id)
            yield Rule(text, question.line, partial(_told_apart, question, mistake))
    formulas = (*question.key, *question.routes, *(option.correct for option in question.options))
    steps = dict.fromkeys(formulas)
    for formula in formulas:
        used = rests_on(formula, exercise.formulas)
        if not used.isdisjoint(_rounded(exercise)):
            text = t("rounding earlier results to three digits keeps {id} right", id=question.id)
            yield Rule(text, question.line, partial(_survives_rounding, question, formula))
        # An earlier question's own rules see to its edges, unless it is a formula to apply.
        own = used & exercise.formulas.keys() - _decided(exercise)
        steps |= dict.fromkeys(exercise.formulas[name] for name in sorted(own))
    if edges := [node for step in steps for node in walk(step) if _is_edge(node, exercise)]:
        text = t("{id} is not a close call", id=question.id)
        yield Rule(text, question.line, partial(_clear_of_all, edges))


def _decided(exercise: Exercise) -> set[str]:
    return {name for name, question in exercise.questions.items() if not question.kind.literal}


def _clear_of_all(edges: list[Node], attempts: Attempts) -> Any:
    return reduce(np.logical_and, (_clear_of(edge, attempts) for edge in edges))


def _exists(name: str, attempts: Attempts) -> Any:
    return np.isfinite(attempts.values[name])


def _true(condition: Node, attempts: Attempts) -> Any:
    return evaluate(condition, attempts.values) == 1


def _told_apart(question: Question, mistake: Mistake, attempts: Attempts) -> Any:
    value = evaluate(mistake.answer[0], attempts.values)
    apart = stands_apart(question, value, attempts.values)
    return apart | np.logical_not(_true(mistake.when, attempts))


def _survives_rounding(question: Question, formula: Node, attempts: Attempts) -> Any:
    exact, found = evaluate(formula, attempts.values), evaluate(formula, attempts.by_hand)
    if not question.kind.measured:
        return np.logical_not(np.abs(found - exact) > 1e-6)
    margin = question.tolerance.margin(exact) / _SLACK
    written = partial(hand_rounded, attempts.exercise, question.id)
    # Where three digits of the key itself would not do, the student is expected to write more.
    three_would_do = np.abs(written(exact) - exact) <= margin
    shortened = three_would_do & (np.abs(written(found) - exact) > margin)
    return np.logical_not((np.abs(found - exact) > margin + 1e-12 * np.abs(exact)) | shortened)


def _is_edge(node: Node, exercise: Exercise) -> bool:
    """A comparison or a rounding of something computed. Printed values compare exactly."""
    if isinstance(node, Compare):
        decides = node.operator not in ("==", "!=")
    else:
        decides = isinstance(node, Call) and node.function in ("ceil", "floor", "round", *SIZES)
    return (
        decides
        and is_closed(node)
        and any(
            children(side) or (isinstance(side, Sym) and side.name in _rounded(exercise))
            for side in children(node)
        )
    )


def _clear_of(edge: Node, attempts: Attempts) -> Any:
    first, *others = (evaluate(side, attempts.values) for side in children(edge))
    if isinstance(edge, Call) and edge.function in SIZES:
        gap = reduce(np.minimum, (np.abs(first - size) for size in others))
        needed = _CLOSE_CALL * np.abs(evaluate(edge, attempts.values))
    elif isinstance(edge, Call):
        shifted = first + 0.5 if edge.function == "round" else first
        gap = np.abs(shifted - np.round(shifted))
        needed = np.minimum(_CLOSE_TO_WHOLE * np.abs(first), 0.25)
    else:
        gap = np.abs(first - others[0])
        needed = _CLOSE_CALL * np.maximum(np.abs(first), np.abs(others[0]))
    return np.logical_not(gap * _SLACK < needed)
