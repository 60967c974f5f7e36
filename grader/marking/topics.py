"""What the reader is told of a question: its unit, its names and its words."""

import math
import re
from functools import lru_cache

import numpy as np

from grader.bank.exercise import Exercise, Question
from grader.bank.points import sample_points
from grader.language import LANGS
from grader.marking.literal_key import words_of
from grader.marking.steps import Asked
from grader.notation.evaluate import evaluate
from grader.notation.literals import Reader
from grader.notation.topic import Topic, name_key
from grader.notation.tree import Node, Symbol
from grader.notation.words import fold, phrases, stems

_LIMITS = {
    "least": re.compile(r"_min$|\b(?:minim\w+|plus petite?|least|smallest|lowest)\b"),
    "greatest": re.compile(r"_max$|\b(?:maxim\w+|plus grande?|greatest|largest|highest)\b"),
}
_NOT_WORDS = re.compile(r"\$[^$]*\$|\{\{.*?\}\}")


def topic_of(asked: Asked) -> Topic:
    """What the reader needs in order to understand a sentence that answers this question."""
    return _topic(asked.variant.exercise, asked.question)


def reader_of(asked: Asked) -> Reader:
    """The reader of a formula, a vector or a wrench."""

    def same(first: Node, second: Node) -> bool:
        points = sample_points(asked.variant.exercise)
        with np.errstate(all="ignore"):
            one, other = evaluate(first, points), evaluate(second, points)
            return bool(np.allclose(one, other, rtol=1e-9, atol=math.ulp(0), equal_nan=True))

    return Reader(words_of(asked), asked.lang, topic_of(asked), same)


@lru_cache(maxsize=1024)
def _topic(exercise: Exercise, question: Question) -> Topic:
    wording = _wording(exercise, question)
    words = _stems(wording)
    counts = [other for other in exercise.questions.values() if other.kind.whole]
    names = _names(question.symbol)
    others = [*exercise.symbols.values(), *(other.symbol for other in exercise.questions.values())]
    texts = question.id, fold(wording)
    limits = [side for side, sign in _LIMITS.items() if any(map(sign.search, texts))]
    return Topic(
        unit=question.unit,
        names=names,
        others=frozenset().union(*map(_names, others)) - names,
        words=words,
        other_counts=_stems(" ".join(_wording(exercise, other) for other in counts)) - words,
        bound=question.bound or (limits[0] if len(limits) == 1 else ""),
        count=question.kind.whole,
        digits=question.digits,
    )


def _wording(exercise: Exercise, question: Question) -> str:
    texts = filter(None, (question.ask, exercise.labels.get(question.id)))
    return _NOT_WORDS.sub(" ", " ".join(text[lang] for text in texts for lang in LANGS))


def _stems(wording: str) -> frozenset[str]:
    kept = (word.text for word in phrases(wording) if word.role not in ("negation", "hedge"))
    return frozenset(stem for word in kept for stem in stems(word))


def _names(symbol: Symbol) -> frozenset[str]:
    return frozenset(map(name_key, (symbol.name, symbol.tex, *symbol.aliases))) - {""}
