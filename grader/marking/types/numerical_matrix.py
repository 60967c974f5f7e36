"""A matrix or a table of numbers. A bare one is in the unit that the question states."""

from dataclasses import replace

import numpy as np

from grader.marking import earlier, numerical_key
from grader.marking.numerical_key import in_units, judge_numbers, number_of, values_of
from grader.marking.placed import Placed, as_given
from grader.marking.steps import Asked, Parsed, Reading
from grader.marking.topics import topic_of
from grader.marking.types.matrix import in_rows
from grader.marking.verdict import Verdict
from grader.marking.work import StudentWork
from grader.notation.lists import on_one_line
from grader.notation.literals import Reader
from grader.notation.matrices import read_matrix
from grader.notation.numerical import as_node, unit_after, unit_of, unit_said_of_all
from grader.notation.results import read_result
from grader.notation.sentence import tidy
from grader.notation.topic import Topic
from grader.notation.tree import Node, Nodes
from grader.notation.vocabulary import Vocabulary

_NO_WORDS = Vocabulary(())

key, samples = numerical_key.key, numerical_key.samples
reconsider, carry = StudentWork.as_result, earlier.from_numbers


def read(asked: Asked, text: str) -> Parsed:
    """Its cells, row by row. A unit that is said of the whole is that of every bare number."""
    question, units = asked.question, [unit for _, unit in asked.question.components]
    line = tidy(on_one_line(text))
    head, common = unit_after(line, question.unit)
    of_all = head.endswith((")", "]")) or unit_said_of_all(line, question.unit)[1]
    if common and of_all and len(set(units)) == 1:
        text, units = head, [common] * len(units)

    def read_cell(reader: Reader, cell: str, at: int) -> Node:
        typed = read_result(cell, Topic(units[at]), reader.lang)
        reader.remarks.extend(typed.remarks)
        return as_node(typed.magnitude, typed.unit if typed.unit.terms else units[at])

    reader = Reader(_NO_WORDS, asked.lang, replace(topic_of(asked), unit=None))
    written = read_matrix(text, reader, question.details.shape, read_cell)
    return Parsed(Placed.of(in_units(written, units), written), reader.noted())


def show(asked: Asked, value: Nodes) -> Reading:
    """A matrix whose cells have one unit has it after its bracket."""
    written = as_given(asked.question, value).written
    units = {unit for unit in map(unit_of, written) if unit.terms}
    if len(units) != 1 or asked.question.details.rows or not asked.question.unit.accepts(*units):
        return in_rows(asked, [number_of(asked, node) for node in written])
    bare, unit = (
        in_rows(asked, [number_of(asked, n, with_unit=False) for n in written]),
        units.pop(),
    )
    return Reading(rf"{bare.tex}\,{unit.tex(asked.lang)}", f"{bare.text} {unit.text(asked.lang)}")


def judge(asked: Asked, value: Nodes) -> Verdict:
    """Each cell has the tolerance of a quantity, and earns its share."""
    verdict = judge_numbers(
        asked, values_of(asked, value), lambda nodes: values_of(asked, nodes), np.zeros_like
    )
    units = [unit for _, unit in asked.question.components]
    return numerical_key.with_unit_faults(verdict, as_given(asked.question, value).written, units)
