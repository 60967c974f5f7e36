"""A vector, typed as a sum or by its components, in any basis that the question allows."""

from dataclasses import replace

from grader.marking import earlier, literal_key
from grader.marking.literal_key import tex_and_text
from grader.marking.placed import Placed, as_given, placed, vectors_of
from grader.marking.steps import Asked, Key, Parsed, Reading, shown_as_key
from grader.marking.topics import reader_of
from grader.marking.work import StudentWork
from grader.notation.build import ZERO
from grader.notation.literals import Reader
from grader.notation.tree import Nodes
from grader.notation.typed_vectors import read_vector
from grader.notation.vectors import combination

judge, samples = literal_key.judge, literal_key.samples
reconsider, carry = StudentWork.as_formulas, earlier.from_formulas


def reader_in_bases(asked: Asked) -> Reader:
    """A reader that knows how the question's bases are related."""
    framing = asked.question.details
    return replace(reader_of(asked), space=framing.space, project=framing.projected)


def read(asked: Asked, text: str) -> Parsed:
    """Its components in the key's basis."""
    reader = reader_in_bases(asked)
    factors = read_vector(text, reader)
    return Parsed(placed(asked.question, factors, factors), reader.noted())


def show(asked: Asked, value: Nodes) -> Reading:
    """As a sum of the unit vectors that were typed."""
    factors = as_given(asked.question, value).written
    node = combination(factors, vectors_of(asked.question, factors))
    return Reading(r"\vec{0}", "0") if node == ZERO else Reading(*tex_and_text(asked, node))


def key(asked: Asked) -> Key:
    """Over the bases that the author used."""
    question, value = asked.question, asked.question.key
    is_own = question is asked.variant.exercise.questions[question.id]  # and no other right answer
    if is_own and len(question.details.space.bases) > 1:
        written = literal_key.tidied(asked, question.details.written)
        value = Placed.of(value, written, question.point)
    return shown_as_key(asked, value)
