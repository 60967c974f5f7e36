"""A function given piece by piece, with a formula on each interval."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache, partial

from grader.bank.exercise import Exercise
from grader.marking import earlier, literal_key
from grader.marking.literal_key import tex_and_text
from grader.marking.steps import Asked, Parsed, Reading
from grader.marking.topics import reader_of
from grader.marking.work import StudentWork
from grader.notation.errors import ReadError
from grader.notation.evaluate import evaluate
from grader.notation.formulas import read_expression
from grader.notation.greek import LETTERS
from grader.notation.literals import read_formula
from grader.notation.matrices import EMPTY
from grader.notation.pieces import read_pieces
from grader.notation.quantities import read_quantity
from grader.notation.tree import Nodes
from grader.notation.vocabulary import Vocabulary

_ROUNDED = 0.005  # relative: how far from a break its typed value may be

judge, key, samples = literal_key.judge, literal_key.key, literal_key.samples
reconsider, carry = StudentWork.as_formulas, earlier.not_carried


def pieces_of(asked: Asked, text: str) -> list[str]:
    """The text of each piece, which is empty if the student left it so."""
    variable = asked.question.details.variable.typed
    spelled = "|".join(map(re.escape, {variable, LETTERS.get(variable, variable)}))
    pieces = read_pieces(text, spelled, len(asked.question.key), partial(_is_break, asked))
    return ["" if piece == "?" else piece for piece in pieces]


def _is_break(asked: Asked, text: str, place: int) -> bool:
    """The breaks are printed, and made of the data: this tells nothing of the key."""
    intervals, values = asked.question.details, asked.variant.si
    unit, expected = intervals.variable.unit, evaluate(intervals.breaks[place], values)
    with suppress(ReadError):
        typed = read_quantity(text, unit, asked.lang)
        if not typed.unit.terms or unit.accepts(typed.unit):
            si = typed.si if typed.unit.terms else typed.magnitude * unit.factor
            return math.isclose(si, expected, rel_tol=_ROUNDED)
    with suppress(ReadError):
        node = read_expression(text, _data(asked.variant.exercise), asked.lang)
        return math.isclose(evaluate(node, values), expected)
    return False


@lru_cache(maxsize=256)
def _data(exercise: Exercise) -> Vocabulary:
    shown = (name for name, parameter in exercise.parameters.items() if not parameter.hidden)
    return Vocabulary([exercise.symbols[name] for name in shown if name in exercise.symbols])


def read(asked: Asked, text: str) -> Parsed:
    """A formula for each interval."""
    reader = reader_of(asked)
    nodes = tuple(read_formula(each, reader) if each else EMPTY for each in pieces_of(asked, text))
    return Parsed(nodes, reader.noted())


def show(asked: Asked, value: Nodes) -> Reading:
    """Each formula beside its interval."""
    return in_cases(asked, [tex_and_text(asked, node) for node in value])


def in_cases(asked: Asked, pieces: Sequence[tuple[str, str]]) -> Reading:
    """From the TeX and the text of each piece."""
    if len(pieces) == 1:
        return Reading(*pieces[0])
    intervals = (interval[asked.lang] for interval in asked.question.details.tex)
    rows = r" \\ ".join(f"{tex} & {at}" for (tex, _), at in zip(pieces, intervals, strict=True))
    text = " ; ".join(text for _, text in pieces)
    return Reading(rf"\begin{{cases}} {rows} \end{{cases}}", f"{{{text}}}")
