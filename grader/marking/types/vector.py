"""A vector in the question's basis, typed as a sum or by its components."""

from grader.marking import earlier, literal_key
from grader.marking.literal_key import Nodes, tex_of, words_of
from grader.marking.steps import Asked, Parsed, Reading
from grader.marking.topics import reader_of
from grader.marking.work import StudentWork
from grader.notation.build import ZERO
from grader.notation.plain import formula_text
from grader.notation.typeset import formula_tex
from grader.notation.vectors import combination, read_vector

judge, key, samples = literal_key.judge, literal_key.key, literal_key.samples
reconsider, carry = StudentWork.as_formulas, earlier.from_formulas


def read(asked: Asked, text: str) -> Parsed:
    """Its three components."""
    reader = reader_of(asked)
    return Parsed(read_vector(text, reader), reader.noted())


def show(asked: Asked, value: Nodes) -> Reading:
    """As a sum of the vectors of the basis."""
    node = combination(value, words_of(asked).basis)
    names = tex_of(asked) | {vector.name: vector.tex for vector in asked.question.basis}
    tex = r"\vec{0}" if node == ZERO else formula_tex(node, names, asked.lang)
    return Reading(tex, formula_text(node))
