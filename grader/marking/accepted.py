"""A question that has several right answers, as one question for each of them."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from grader.bank.exercise import Question
from grader.marking.steps import Asked
from grader.notation.evaluate import evaluate


def other_keys(asked: Asked) -> Iterator[Asked]:
    """The same question, with each answer under `accept` as its key."""
    question, variant = asked.question, asked.variant
    for at, key in enumerate(question.accepted):
        if not question.kind.numeric:
            yield replace(asked, question=_with_key(question, at))
        elif math.isfinite(value := evaluate(key[0], variant.si)):
            yield replace(asked, variant=replace(variant, si={**variant.si, question.id: value}))


@lru_cache(maxsize=1024)
def _with_key(question: Question, at: int) -> Question:
    return replace(question, key=question.accepted[at], accepted=())
