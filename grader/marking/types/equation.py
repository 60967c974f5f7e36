"""An equation or an inequality. Any rearrangement that keeps its solutions is right."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from itertools import islice
from typing import Any

from grader.bank.chains import expand
from grader.bank.mistakes import applicable_mistakes
from grader.errors import GraderError
from grader.marking import earlier, literal_key
from grader.marking.follow_through import carried, choices_of
from grader.marking.literal import inhomogeneous, may_cancel
from grader.marking.literal_key import tex_and_text
from grader.marking.steps import Asked, Parsed, Reading, Samples, mistaken
from grader.marking.topics import reader_of
from grader.marking.unknowns import fixed_symbols, is_identity, solutions_of
from grader.marking.verdict import CORRECT, Status, Verdict, wrong
from grader.marking.work import StudentWork
from grader.notation.build import added, negated, product
from grader.notation.dimensions import DimensionError, dimension_of
from grader.notation.relations import REVERSED, comparisons, joined_like, read_relation
from grader.notation.tree import Compare, Node, Nodes, Num, names

_OTHER_STRICTNESS = {"<": "<=", "<=": "<", ">": ">=", ">=": ">"}
_MAX_CHOICES = 4  # of earlier answers, each of which makes a new key to solve

key, carry = literal_key.key, earlier.not_carried


def read(asked: Asked, text: str) -> Parsed:
    """A tuple of one relation."""
    reader = reader_of(asked)
    return Parsed((read_relation(text, reader),), reader.noted())


def show(asked: Asked, value: Nodes) -> Reading:
    """The relation, typeset."""
    tex, text = tex_and_text(asked, value[0])
    text = text.replace(" and ", " et ").replace(" or ", " ou ") if asked.lang == "fr" else text
    return Reading(tex, text.replace("==", "="))


def _is_equation(relation: Node) -> bool:
    return comparisons(relation)[0].operator == "=="


def _same(asked: Asked, typed: Node, key: Node) -> bool:
    if _is_equation(typed) != _is_equation(key):
        return False
    found = solutions_of(asked.variant.exercise, asked.question, key)
    return any(solutions.are_those_of(typed) for solutions in found)


def judge(asked: Asked, value: Nodes) -> Verdict:
    """Homogeneity, then the key, then the mistakes, then what else can be said."""
    question, typed, key = asked.question, value[0], asked.question.key[0]
    try:
        dimension_of(typed, {symbol.name: symbol.unit.dimension for symbol in question.symbols})
    except DimensionError as error:
        if not (may_cancel(error) and _same(asked, typed, key)):
            return inhomogeneous(error)
    if is_identity(typed, solutions_of(asked.variant.exercise, question, key)[0]):
        return wrong("identity")
    if _same(asked, typed, key):
        return CORRECT
    for mistake, _ in applicable_mistakes(asked.variant, question):
        if _same(asked, typed, mistake.answer[0]):
            return mistaken(mistake)
    if _is_equation(typed) != _is_equation(key):
        return wrong("equation_expected" if _is_equation(key) else "inequality_expected")
    return next((wrong(code) for code, near in _slips(key) if _same(asked, typed, near)), wrong())


def _slips(key: Node) -> Iterator[tuple[str, Node]]:
    """Relations that are nearly the key, each with the code that says how."""
    parts = comparisons(key)
    if _is_equation(key):
        return
    for at, part in enumerate(parts):
        near: dict[str, Any] = {
            "reversed_inequality": REVERSED[part.operator],
            "boundary": _OTHER_STRICTNESS[part.operator],
        }
        for code, operator in near.items():
            changed = (*parts[:at], replace(part, operator=operator), *parts[at + 1 :])
            yield code, joined_like(key, changed)
    if len(parts) > 1:
        strictness: Any = _OTHER_STRICTNESS
        both = (replace(part, operator=strictness[part.operator]) for part in parts)
        yield "boundary", joined_like(key, tuple(both))


def reconsider(work: StudentWork, asked: Asked, value: Nodes, verdict: Verdict) -> Verdict:
    """It follows through if it is the key, written out with the student's earlier formulas."""
    if verdict.status not in (Status.WRONG_VALUE, Status.MISTAKE) or verdict.code == "identity":
        return verdict
    exercise, question = asked.variant.exercise, asked.question
    formulas = fixed_symbols(exercise) | dict(exercise.formulas)
    allowed = [symbol.name for symbol in question.symbols]
    for chosen in islice(choices_of(asked, work.sources(asked)), _MAX_CHOICES):
        own = {
            each.question.id: each.value[0]
            for each in chosen
            if isinstance(each.value, tuple) and len(each.value) == 1
        }
        with suppress(GraderError):  # too long once it is written out
            key = expand(question.written[0], formulas | own, allowed)
            if own and set(names(key)) <= set(allowed) and _same(asked, value[0], key):
                return carried(asked, chosen, CORRECT, verdict)
    return verdict


def samples(asked: Asked) -> Samples:
    """The key with every term on one side; an identity; the mistakes."""
    parts = comparisons(asked.question.key[0])
    zero, twice = Num(Fraction(0)), Num(Fraction(2))
    gathered = (
        Compare(p.operator, product((twice, added([p.left, negated(p.right)]))), zero)
        for p in parts
    )
    mistakes = applicable_mistakes(asked.variant, asked.question)
    return Samples(
        right=(show(asked, (joined_like(asked.question.key[0], tuple(gathered)),)).text,),
        wrong=(show(asked, (replace(parts[0], right=parts[0].left),)).text,),
        mistakes={mistake.id: show(asked, mistake.answer).text for mistake, _ in mistakes},
    )
