"""A vector whose components are numbers, with their unit."""

import math
from dataclasses import replace
from functools import lru_cache

from grader.bank.exercise import Question
from grader.marking import earlier, numerical_key
from grader.marking.equivalence import Floats
from grader.marking.numerical_key import in_units, judge_numbers, number_of, values_of
from grader.marking.placed import as_given, at_point, placed, vectors_of
from grader.marking.steps import Asked, Parsed, Reading
from grader.marking.topics import topic_of
from grader.marking.verdict import Status, Verdict
from grader.marking.work import StudentWork
from grader.notation.build import ZERO
from grader.notation.evaluate import evaluate
from grader.notation.numerical import NumberReader, as_node, quantity_of, unit_of
from grader.notation.tree import Neg, Node, Nodes
from grader.notation.typed_vectors import read_vector
from grader.notation.units import ONE
from grader.notation.vocabulary import Vocabulary

key, samples = numerical_key.key, numerical_key.samples
reconsider, carry = StudentWork.as_result, earlier.from_numbers


def number_reader(asked: Asked) -> NumberReader:
    """It knows the unit vectors, and takes any other word for a unit."""
    tolerance, framing = asked.question.tolerance, asked.question.details

    def same(first: Node, second: Node) -> bool:
        one, other = (evaluate(node, asked.variant.si) for node in (first, second))
        return math.isclose(one, other, rel_tol=tolerance.amount if tolerance.relative else 0.01)

    reader = NumberReader(_words(asked.question), asked.lang, topic_of(asked), same)
    return replace(reader, space=framing.space, project=framing.projected)


@lru_cache(maxsize=1024)
def _words(question: Question) -> Vocabulary:
    return Vocabulary((), (), question.basis)


def numbers_in(factors: Nodes) -> Nodes:
    """Each factor, worked out to a number and its unit."""
    return tuple(as_node(each.magnitude, each.unit) for each in map(quantity_of, factors))


def read(asked: Asked, text: str) -> Parsed:
    """Its components in the key's basis."""
    reader = number_reader(asked)
    written = numbers_in(read_vector(text, reader))
    unit = ONE if asked.question.unit.is_ratio else asked.question.unit  # 0,3 is not 0,3 %
    factors = in_units(written, [unit] * len(written))
    return Parsed(placed(asked.question, factors, written), reader.noted())


def show(asked: Asked, value: Nodes) -> Reading:
    """As a sum, with its unit after it if there is only one."""
    written, space = as_given(asked.question, value).written, asked.question.details.space
    terms = [
        x for x in zip(written, vectors_of(asked.question, written), strict=True) if x[0] != ZERO
    ]
    if not terms:
        return Reading(r"\vec{0}", "0")
    unit, *others = dict.fromkeys(unit_of(node) for node, _ in terms)
    tex = text = ""
    for node, vector in terms:
        sign = " - " if isinstance(node, Neg) else " + "
        sign = sign if text else sign.strip(" +")
        number = number_of(asked, node.operand if isinstance(node, Neg) else node, bool(others))
        tex += rf"{sign}{number[0]}\,{space.tex(vector)}"
        text += f"{sign}{number[1]} {space.typed(vector)}"
    if others or not unit.terms:
        return Reading(tex, text)
    return Reading(
        rf"\left({tex}\right)\,{unit.tex(asked.lang)}", f"({text}) {unit.text(asked.lang)}"
    )


def judge_components(asked: Asked, value: Nodes) -> Verdict:
    """Of a vector, or of a wrench at the student's point."""
    given = as_given(asked.question, value)

    def values(nodes: Nodes) -> Floats:
        return values_of(asked, at_point(asked.question, nodes, given.point))

    return judge_numbers(asked, values_of(asked, given.local), values, numerical_key.by_length)


def judge(asked: Asked, value: Nodes) -> Verdict:
    """As for a quantity, right numbers without their unit earn a share."""
    unit, written = asked.question.unit, as_given(asked.question, value).written
    verdict = judge_components(asked, value)
    verdict = numerical_key.with_unit_faults(verdict, written, [unit] * len(written))
    bare = any(node != ZERO and not unit_of(node).terms for node in written)
    if not bare or unit.is_ratio or verdict.status is Status.WRONG_UNIT:
        return verdict
    code = "right_but_no_unit" if verdict.status is Status.CORRECT else "missing_unit"
    score = verdict.score * asked.options.missing_unit
    return Verdict(Status.MISSING_UNIT, score, code=code, data={"expected": unit.text("fr")})
