"""An answer that only repeats a value from the statement."""

import math
from dataclasses import replace
from functools import lru_cache

from grader.bank.exercise import Exercise, Question
from grader.bank.parameters import DrawnRow
from grader.bank.rules import Attempts
from grader.bank.values import printed
from grader.marking.measuring import Target, is_rounding_of
from grader.marking.steps import Asked
from grader.notation.evaluate import evaluate
from grader.notation.quantities import Quantity

_DRIFT = 0.005  # relative: how far rounding on the way may take an honest result


@lru_cache(maxsize=1024)
def data_like(exercise: Exercise, question: Question) -> tuple[str, ...]:
    """The printed data that are of the kind that the question asks for."""
    return tuple(
        name
        for name, parameter in exercise.parameters.items()
        if not (parameter.hidden or isinstance(parameter, DrawnRow))
        and parameter.unit.same_kind(question.unit)
    )


def copied_datum(asked: Asked, typed: Quantity) -> str | None:
    """The datum that this repeats: its number with any unit or none, or its value converted."""
    variant = asked.variant
    si = typed.unit.to_si(typed.magnitude, asked.question.absolute)
    for name in data_like(variant.exercise, asked.question):
        same_number = math.isclose(typed.magnitude, printed(variant, name)[0])
        if same_number or math.isclose(si, variant.si[name]):
            return name
    return None


def could_be_worked_out(asked: Asked, typed: Quantity, target: Target) -> bool:
    """Whether a student who works out the key, rounding or not on the way, may write this."""
    exercise, si = asked.variant.exercise, asked.variant.si
    by_hand = float(evaluate(asked.question.key[0], Attempts(exercise, si).by_hand))
    return _rounds(typed, target) or _rounds(typed, replace(target, key=by_hand))


def _rounds(typed: Quantity, target: Target) -> bool:
    units = [typed.unit] if typed.unit.terms else [target.unit, target.unit.si()]
    for unit in units:
        close = math.isclose(target.si(typed.magnitude, unit), target.key, rel_tol=_DRIFT)
        rounded = is_rounding_of(Quantity(typed.magnitude, unit, typed.figures), target.key, target)
        if close or (rounded and target.admits(target.si(typed.magnitude, unit))):
            return True
    return False
