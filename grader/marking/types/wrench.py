"""A wrench (torseur): its resultant, and its moment at the question's point."""

from grader.marking import literal_key
from grader.marking.literal_key import Nodes, judge
from grader.marking.steps import Answer, Asked, Key, Reading, Samples
from grader.marking.topics import reader_of
from grader.marking.types import vector
from grader.notation.typeset import symbol_tex
from grader.notation.wrenches import read_wrench

__all__ = ["judge", "key", "read", "samples", "show"]


def read(asked: Asked, text: str) -> Answer:
    reader = reader_of(asked)
    return Answer(read_wrench(text, reader, asked.question.point), reader.noted())


def show(asked: Asked, value: Nodes) -> Reading:
    rows = r" \\ ".join(rf"\displaystyle {vector.tex(asked, half)}" for half in _halves(value))
    point = symbol_tex(asked.question.point)
    return Reading(rf"\begin{{Bmatrix}} {rows} \end{{Bmatrix}}_{{{point}}}", _typed(asked, value))


def key(asked: Asked) -> Key:
    return literal_key.key(asked, show)


def samples(asked: Asked) -> Samples:
    return literal_key.samples(asked, _typed)


def _halves(value: Nodes) -> tuple[Nodes, Nodes]:
    return value[: len(value) // 2], value[len(value) // 2 :]


def _typed(asked: Asked, value: Nodes) -> str:
    return "{" + " ; ".join(vector.typed(asked, half) for half in _halves(value)) + "}"
