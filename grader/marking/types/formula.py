"""A literal expression in the question's symbols."""

from grader.marking import earlier, literal_key
from grader.marking.literal_key import tex_and_text
from grader.marking.steps import Asked, Parsed, Reading
from grader.marking.topics import reader_of
from grader.marking.work import StudentWork
from grader.notation.literals import read_formula
from grader.notation.tree import Nodes

judge, key, samples = literal_key.judge, literal_key.key, literal_key.samples
reconsider, carry = StudentWork.as_formulas, earlier.from_formulas


def read(asked: Asked, text: str) -> Parsed:
    """A tuple of one formula."""
    reader = reader_of(asked)
    return Parsed((read_formula(text, reader),), reader.noted())


def show(asked: Asked, value: Nodes) -> Reading:
    """The formula, typeset."""
    return Reading(*tex_and_text(asked, value[0]))
