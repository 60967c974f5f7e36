"""A literal expression in the question's symbols."""

from grader.marking import literal_key
from grader.marking.literal_key import Nodes, judge, tex_of, words_of
from grader.marking.steps import Answer, Asked, Key, Reading, Samples
from grader.notation.formulas import formula_remarks, read_formula
from grader.notation.plain import formula_text
from grader.notation.typeset import formula_tex

__all__ = ["judge", "key", "read", "samples", "show"]


def read(asked: Asked, text: str) -> Answer:
    return Answer((read_formula(text, words_of(asked), asked.lang),), formula_remarks(text))


def show(asked: Asked, value: Nodes) -> Reading:
    return Reading(formula_tex(value[0], tex_of(asked), asked.lang), _typed(asked, value))


def key(asked: Asked) -> Key:
    return literal_key.key(asked, show)


def samples(asked: Asked) -> Samples:
    return literal_key.samples(asked, _typed)


def _typed(asked: Asked, value: Nodes) -> str:
    return formula_text(value[0])
