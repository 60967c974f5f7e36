"""A vector in the question's basis, typed as a sum or by its components."""

from grader.marking import literal_key
from grader.marking.literal_key import Nodes, judge, tex_of, words_of
from grader.marking.steps import Answer, Asked, Key, Reading, Samples
from grader.marking.topics import reader_of
from grader.notation.build import ZERO
from grader.notation.plain import formula_text
from grader.notation.typeset import formula_tex
from grader.notation.vectors import combination, read_vector

__all__ = ["judge", "key", "read", "samples", "show", "tex", "typed"]


def read(asked: Asked, text: str) -> Answer:
    reader = reader_of(asked)
    return Answer(read_vector(text, reader), reader.noted())


def show(asked: Asked, value: Nodes) -> Reading:
    return Reading(tex(asked, value), typed(asked, value))


def key(asked: Asked) -> Key:
    return literal_key.key(asked, show)


def samples(asked: Asked) -> Samples:
    return literal_key.samples(asked, typed)


def typed(asked: Asked, value: Nodes) -> str:
    return formula_text(combination(value, words_of(asked).basis))


def tex(asked: Asked, value: Nodes) -> str:
    node = combination(value, words_of(asked).basis)
    names = tex_of(asked) | {vector.name: vector.tex for vector in asked.question.basis}
    return r"\vec{0}" if node == ZERO else formula_tex(node, names, asked.lang)
