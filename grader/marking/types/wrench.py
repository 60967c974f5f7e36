"""A wrench (torseur): its resultant, and its moment at any point that the question allows."""

from collections.abc import Callable

from grader.marking import earlier, literal_key
from grader.marking.placed import as_given, placed
from grader.marking.steps import Asked, Parsed, Reading
from grader.marking.types import vector
from grader.marking.work import StudentWork
from grader.notation.tree import Nodes
from grader.notation.typeset import symbol_tex
from grader.notation.wrenches import read_wrench

judge, key, samples = literal_key.judge, vector.key, literal_key.samples
reconsider, carry = StudentWork.as_formulas, earlier.from_formulas


def read(asked: Asked, text: str) -> Parsed:
    """The three components of its resultant, then those of its moment at the question's point."""
    reader = vector.reader_in_bases(asked)
    factors, point = read_wrench(text, reader, tuple(asked.question.details.arms))
    return Parsed(placed(asked.question, factors, factors, point), reader.noted())


def show(asked: Asked, value: Nodes) -> Reading:
    """Its two vectors, between braces."""
    return braced(asked, value, vector.show)


def braced(asked: Asked, value: Nodes, show_vector: Callable[[Asked, Nodes], Reading]) -> Reading:
    """The text names its point if there is a choice."""
    given = as_given(asked.question, value)
    middle = len(given.written) // 2
    halves = [show_vector(asked, half) for half in (given.written[:middle], given.written[middle:])]
    rows = r" \\ ".join(rf"\displaystyle {half.tex}" for half in halves)
    typed = " ; ".join(half.text for half in halves)
    at = f"_{given.point}" if len(asked.question.details.arms) > 1 else ""
    tex = rf"\begin{{Bmatrix}} {rows} \end{{Bmatrix}}_{{{symbol_tex(given.point)}}}"
    return Reading(tex, f"{{{typed}}}{at}")
