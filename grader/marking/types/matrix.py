"""A matrix or a table of formulas."""

from collections.abc import Sequence
from dataclasses import replace

from grader.marking import earlier, literal_key
from grader.marking.literal_key import tex_and_text
from grader.marking.steps import Asked, Parsed, Reading
from grader.marking.topics import reader_of
from grader.marking.work import StudentWork
from grader.notation.literals import Reader, read_formula
from grader.notation.matrices import read_matrix
from grader.notation.tree import Node, Nodes

judge, key, samples = literal_key.judge, literal_key.key, literal_key.samples
reconsider, carry = StudentWork.as_formulas, earlier.from_formulas


def read(asked: Asked, text: str) -> Parsed:
    """Its cells, row by row."""

    def read_cell(reader: Reader, cell: str, at: int) -> Node:
        topic = replace(reader.topic, unit=asked.question.components[at][1])
        return read_formula(cell, replace(reader, topic=topic))

    reader = reader_of(asked)
    return Parsed(
        read_matrix(text, reader, asked.question.details.shape, read_cell), reader.noted()
    )


def show(asked: Asked, value: Nodes) -> Reading:
    """Its cells, in rows."""
    return in_rows(asked, [tex_and_text(asked, node) for node in value])


def in_rows(asked: Asked, cells: Sequence[tuple[str, str]]) -> Reading:
    """From the TeX and the text of each cell."""
    width = asked.question.details.shape[1]
    rows = [cells[at : at + width] for at in range(0, len(cells), width)]
    body = r" \\ ".join(" & ".join(tex for tex, _ in row) for row in rows)
    text = " ; ".join(" | ".join(text for _, text in row) for row in rows)
    frame = "bmatrix" if asked.question.details.rows else "pmatrix"
    return Reading(rf"\begin{{{frame}}} {body} \end{{{frame}}}", f"{{{text}}}")
