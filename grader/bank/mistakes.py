"""Where a named mistake can be told from the key."""

import math
from functools import lru_cache
from typing import Any

import numpy as np

from grader.bank.exercise import Mistake, Question, Variant
from grader.bank.parameters import Columns
from grader.notation.evaluate import evaluate
from grader.notation.tree import TRUE

_THREE_DIGITS = 0.005  # relative: the most that rounding to three digits can move a number


def stands_apart(question: Question, value: Any, values: Columns) -> Any:
    """Whether no answer could pass for both this value and the key."""
    key = values[question.id]
    margin = question.tolerance.margin(key) if question.kind.measured else 0.25
    return np.isfinite(value) & (np.abs(value - key) > 2 * margin + 1e-9 * np.abs(key))


@lru_cache(maxsize=64)
def applicable_mistakes(variant: Variant, question: Question) -> tuple[tuple[Mistake, float], ...]:
    """The mistakes that count on this variant, with their values in SI (NaN for a formula)."""
    meaningful = [
        m for m in question.mistakes if m.when is TRUE or evaluate(m.when, variant.si) == 1
    ]
    if question.kind.literal or question.kind.evaluated:
        return tuple((mistake, math.nan) for mistake in meaningful)
    valued = ((mistake, float(evaluate(mistake.answer[0], variant.si))) for mistake in meaningful)
    return tuple(pair for pair in valued if _can_be_told(variant, question, *pair))


def _can_be_told(variant: Variant, question: Question, mistake: Mistake, value: float) -> bool:
    key = variant.si[question.id]
    if mistake.strict and math.isfinite(value) and abs(value - key) > _THREE_DIGITS * abs(key):
        return True
    return bool(stands_apart(question, value, variant.si))
