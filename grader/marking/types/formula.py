"""A literal expression in the question's symbols."""

from grader.marking import literal_key
from grader.marking.literal_key import Nodes, judge, tex_of
from grader.marking.steps import Answer, Asked, Key, Reading, Samples
from grader.marking.topics import reader_of
from grader.notation.literals import read_formula
from grader.notation.plain import formula_text
from grader.notation.typeset import formula_tex

__all__ = ["judge", "key", "read", "samples", "show"]


def read(asked: Asked, text: str) -> Answer:
    reader = reader_of(asked)
    return Answer((read_formula(text, reader),), reader.noted())


def show(asked: Asked, value: Nodes) -> Reading:
    return Reading(formula_tex(value[0], tex_of(asked), asked.lang), _typed(asked, value))


def key(asked: Asked) -> Key:
    return literal_key.key(asked, show)


def samples(asked: Asked) -> Samples:
    return literal_key.samples(asked, _typed)


def _typed(asked: Asked, value: Nodes) -> str:
    return formula_text(value[0])
