"""A wrench (torseur): its resultant, and its moment at the question's point."""

from grader.marking import earlier, literal_key
from grader.marking.literal_key import Nodes
from grader.marking.steps import Asked, Parsed, Reading
from grader.marking.topics import reader_of
from grader.marking.types import vector
from grader.marking.work import StudentWork
from grader.notation.typeset import symbol_tex
from grader.notation.vectors import read_wrench

judge, key, samples = literal_key.judge, literal_key.key, literal_key.samples
reconsider, carry = StudentWork.as_formulas, earlier.from_formulas


def read(asked: Asked, text: str) -> Parsed:
    """The three components of its resultant, then those of its moment."""
    reader = reader_of(asked)
    return Parsed(read_wrench(text, reader, asked.question.point), reader.noted())


def show(asked: Asked, value: Nodes) -> Reading:
    """Its two vectors, between braces."""
    rows = r" \\ ".join(rf"\displaystyle {vector.show(asked, half).tex}" for half in _halves(value))
    point = symbol_tex(asked.question.point)
    typed = " ; ".join(vector.show(asked, half).text for half in _halves(value))
    return Reading(rf"\begin{{Bmatrix}} {rows} \end{{Bmatrix}}_{{{point}}}", f"{{{typed}}}")


def _halves(value: Nodes) -> tuple[Nodes, Nodes]:
    return value[: len(value) // 2], value[len(value) // 2 :]
