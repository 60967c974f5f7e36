"""What an earlier answer is worth to the questions that are worked out from it."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from statistics import median
from typing import Any

import numpy as np

from grader.bank.exercise import Question
from grader.bank.points import sample_points
from grader.marking.copied_data import copied_datum
from grader.marking.steps import Asked
from grader.marking.verdict import Status, Verdict
from grader.notation.evaluate import evaluate
from grader.notation.quantities import Quantity
from grader.notation.tree import Node

MAX_RATIO = 1e7  # how far from its key an unexplained answer may be and still be carried on
# A number is plausible in its question's range or near its key; less near, if there is no range.
NEAR_RATIO = 2
NEAR_RATIO_WITHOUT_RANGE = 20
KNOWN_SLIPS = frozenset((
    "mistake", "sign", "power_of_ten", "missing_percent", "degrees_radians", "celsius_kelvin",
    "conversion", "radian_mode", "forgotten_g", "unconverted_unit", "value_for_symbol",
))  # fmt: skip
_ACCEPTED = ("correct", "significant_figures")

Judge = Callable[[Any], Verdict]  # the whole verdict on a value, follow-through included


@dataclass(frozen=True)
class Earlier:
    """One reading of an earlier answer. A number without its unit has several."""

    question: Question
    value: float | tuple[Node, ...]  # a number in SI, or the formulas of a literal answer
    accepted: bool = False  # it is right, within the tolerance
    explained: bool = False  # it is accepted, or we can tell how it was found
    plausible: bool = False
    usable: bool = False  # it is neither zero nor absurd
    certain: bool = True  # the student surely meant this value


def not_carried(asked: Asked, value: Any, judge: Judge) -> list[Earlier]:
    """For an answer that no later question is worked out from."""
    return []


def from_condition(asked: Asked, value: bool, judge: Judge) -> list[Earlier]:
    """A yes or a no is carried as 1 or 0."""
    verdict = judge(value)
    right = value == bool(asked.key)
    return [Earlier(asked.question, float(value), right, right or verdict.score > 0, True, True)]


def from_formulas(asked: Asked, nodes: tuple[Node, ...], judge: Judge) -> list[Earlier]:
    """Formulas are carried unless they are the key, or are inhomogeneous for no known reason."""
    verdict = judge(nodes)
    known = verdict.code in KNOWN_SLIPS
    if verdict.status is Status.CORRECT and asked.question.accepted:
        return [Earlier(asked.question, nodes, True, True, True, True)]
    if verdict.status is Status.CORRECT or (verdict.status is Status.INHOMOGENEOUS and not known):
        return []
    return _carried(asked, nodes, verdict, sample_points(asked.variant.exercise))


def from_numbers(asked: Asked, nodes: tuple[Node, ...], judge: Judge) -> list[Earlier]:
    """The numbers of a vector, a wrench or a table."""
    verdict = judge(nodes)
    if verdict.code in ("correct", "right_but_no_unit"):
        return [Earlier(asked.question, nodes, True, True, True, True)]
    return _carried(asked, nodes, verdict, asked.variant.si)


def _carried(
    asked: Asked, nodes: tuple[Node, ...], verdict: Verdict, points: Mapping[str, Any]
) -> list[Earlier]:
    known = verdict.code in KNOWN_SLIPS
    with np.errstate(all="ignore"):
        size = sum(np.abs(evaluate(node, points)) for node in nodes)
        key_size = sum(np.abs(evaluate(node, points)) for node in asked.question.key)
        ratios = np.atleast_1d(np.divide(size, key_size)).tolist()
    ratio = math.nan if any(map(math.isnan, ratios)) else median(ratios)  # NumPy's is slow to load
    plausible = _within(ratio, NEAR_RATIO_WITHOUT_RANGE)
    explained = known or (plausible and verdict.status is Status.FOLLOW_THROUGH)
    usable = explained or _within(ratio, MAX_RATIO)
    return [Earlier(asked.question, nodes, False, explained, plausible, usable)]


def from_number(asked: Asked, typed: Quantity, judge: Judge) -> list[Earlier]:
    """A number without its unit is in the question's, or in SI."""
    question, unit = asked.question, asked.question.unit
    in_its_unit = Quantity(typed.magnitude, unit, typed.figures)
    if not unit.accepts(typed.unit):
        if typed.unit.terms:
            return []
        in_si = Quantity(float(unit.from_si(typed.magnitude, question.absolute)), unit)
        both = {each.magnitude: each for each in (in_si, in_its_unit)}.values()
        found = [_number(asked, each, judge(each), certain=False) for each in both]
        found.sort(key=lambda each: (not each.accepted, not each.plausible, not each.explained))
        return found[:1] if found[0].accepted else found
    verdict = judge(typed)
    if verdict.code != "required_unit":
        return [_number(asked, typed, verdict)]
    si = typed.unit.to_si(typed.magnitude, question.absolute)
    converted = Quantity(float(unit.from_si(si, question.absolute)), unit)
    as_meant = _number(asked, converted, judge(converted))
    return [as_meant, _number(asked, in_its_unit, judge(in_its_unit), certain=False)]


def _number(asked: Asked, typed: Quantity, verdict: Verdict, certain: bool = True) -> Earlier:
    question = asked.question
    si = float(typed.unit.to_si(typed.magnitude, question.absolute))
    if verdict.code in _ACCEPTED:
        return Earlier(question, si, True, True, True, True)
    plausible = _is_plausible(asked, si)
    carried = verdict.status is Status.FOLLOW_THROUGH
    known = verdict.code in KNOWN_SLIPS or (carried and _is_earned(verdict, plausible))
    copied = question.kind.measured and copied_datum(asked, typed) is not None
    usable = bool(si) and (known or _within(abs(si / (asked.key or 1.0)), MAX_RATIO))
    explained = known and not copied
    return Earlier(question, si, False, explained, plausible, usable, certain or plausible)


def _is_earned(verdict: Verdict, plausible: bool) -> bool:
    """A wild number stays one when it is carried on, unless a known slip is behind it."""
    return verdict.code == "follow_through" and (plausible or "explained" in verdict.data)


def _is_plausible(asked: Asked, si: float) -> bool:
    ratio = si / asked.key if asked.key else math.inf
    if asked.question.plausible is None:
        return _within(abs(ratio), NEAR_RATIO_WITHOUT_RANGE)
    low, high = asked.question.plausible
    return low <= si <= high or _within(ratio, NEAR_RATIO)


def _within(ratio: float, limit: float) -> bool:
    return 1 / limit <= ratio <= limit
