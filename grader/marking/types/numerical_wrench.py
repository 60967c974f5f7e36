"""A wrench whose components are numbers. A bare one is in the unit that the question states."""

from grader.marking import earlier, numerical_key
from grader.marking.numerical_key import in_units, with_unit_faults
from grader.marking.placed import as_given, placed
from grader.marking.steps import Asked, Parsed, Reading
from grader.marking.types import numerical_vector
from grader.marking.types.wrench import braced
from grader.marking.verdict import Verdict
from grader.marking.work import StudentWork
from grader.notation.numerical import unit_of
from grader.notation.tree import Nodes
from grader.notation.units import Unit
from grader.notation.wrenches import read_wrench

key, samples = numerical_key.key, numerical_key.samples
reconsider, carry = StudentWork.as_result, earlier.from_numbers


def read(asked: Asked, text: str) -> Parsed:
    """It is shown back with the units that it was read in."""
    reader = numerical_vector.number_reader(asked)
    typed, point = read_wrench(text, reader, tuple(asked.question.details.arms))
    numbers = numerical_vector.numbers_in(typed)
    factors = in_units(numbers, _units(asked, numbers))
    written = tuple(n if unit_of(n).terms else f for n, f in zip(numbers, factors, strict=True))
    return Parsed(placed(asked.question, factors, written, point), reader.noted())


def show(asked: Asked, value: Nodes) -> Reading:
    """Its two vectors, between braces."""
    return braced(asked, value, numerical_vector.show)


def judge(asked: Asked, value: Nodes) -> Verdict:
    """Each right component earns its share."""
    written = as_given(asked.question, value).written
    verdict = numerical_vector.judge_components(asked, value)
    return with_unit_faults(verdict, written, _units(asked, written))


def _units(asked: Asked, nodes: Nodes) -> list[Unit]:
    return [asked.question.components[at][1] for at in (0, -1) for _ in range(len(nodes) // 2)]
