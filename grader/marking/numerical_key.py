"""What the numerical kinds share: a key of several numbers, each of which earns its share."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction

import numpy as np

from grader.bank.mistakes import applicable_mistakes
from grader.errors import GraderError
from grader.language import t
from grader.marking.equivalence import Floats
from grader.marking.placed import Placed, as_given
from grader.marking.steps import Asked, Key, Samples, mistaken, shown_as_key, steps_of
from grader.marking.verdict import CORRECT, Status, Verdict, share_of_parts, wrong
from grader.notation.build import ZERO, product
from grader.notation.evaluate import evaluate
from grader.notation.matrices import EMPTY
from grader.notation.numbers import number_tex, number_text
from grader.notation.numerical import as_node, unit_of
from grader.notation.tree import Node, Nodes, Num, names
from grader.notation.units import Unit

NOISE = 1e-9  # relative to the largest number of a key: a smaller one is zero but for rounding
DIGITS = range(4, 13)  # a key is printed with the first of these that is accepted
# Rounding in one basis, or on the way, moves every component by a share of the whole length.
_LEAST_SHARE_OF_LENGTH = 1 / 3

Values = Callable[[Nodes], Floats]  # of a key or a mistake in SI, with a row for each cell
Floor = Callable[[Floats], Floats]  # for each cell, the size below which its margin stays the same


def values_of(asked: Asked, nodes: Nodes) -> Floats:
    """The value of each formula in this variant."""
    return np.array([[evaluate(node, asked.variant.si)] for node in nodes])


def by_length(key: Floats) -> Floats:
    """The floor of a vector's components, or of a wrench's."""
    size = min(len(key), 3)
    lengths = np.linalg.norm(key.reshape(-1, size), axis=1)
    return np.repeat(_LEAST_SHARE_OF_LENGTH * lengths, size)[:, None]


def _margins(asked: Asked, key: Floats, floor: Floor) -> Floats:
    tolerance = asked.options.tolerance_for(asked.question.tolerance)
    margin: Floats = tolerance.margin(np.maximum(np.abs(key), floor(key))) * (1 + NOISE)
    return margin + NOISE * float(np.abs(key).max())


def cell_keys(asked: Asked) -> list[tuple[str, Unit, float, float]]:
    """For each cell of a vector, a wrench or a table: its name, unit, key and margin, in SI."""
    key = key_values(asked, lambda nodes: values_of(asked, nodes))
    margins = _margins(asked, key, by_length if asked.question.basis else np.zeros_like)
    cells = zip(asked.question.components, key[:, 0].tolist(), margins[:, 0].tolist(), strict=True)
    return [(name, unit, si, margin) for (name, unit), si, margin in cells]


def judge_numbers(asked: Asked, typed: Floats, values: Values, floor: Floor) -> Verdict:
    """A zero of the key takes no work, so it counts only when it is missed."""
    question = asked.question

    def right(key: Floats) -> list[bool]:
        return [row.all() for row in np.abs(typed - key) <= _margins(asked, key, floor)]

    key = key_values(asked, values)
    found = right(key)
    if all(found):
        return CORRECT
    share = share_of_parts(found, np.abs(key).max(axis=1) > NOISE * np.abs(key).max())
    for mistake, _ in applicable_mistakes(asked.variant, question):
        if all(right(values(mistake.answer))):
            return replace(mistaken(mistake), score=max(mistake.credit, share))
    if all(right(-key)):
        return replace(wrong("sign"), score=share)
    missed = [name for (name, _), each in zip(question.components, found, strict=True) if not each]
    verdict = wrong(question.kind.wrong_parts, components=", ".join(missed))
    verdict = verdict if found[1:] else wrong()
    return replace(verdict, score=share)


def key_values(asked: Asked, values: Values) -> Floats:
    """The key's numbers. A teacher's own values may leave it without any."""
    key = values(asked.question.key)
    if not np.isfinite(key).all():
        message = t("Question {id!r} has no answer with these values: change them.")
        raise GraderError(message.format(id=asked.question.id))
    return key


def in_units(written: Nodes, units: Sequence[Unit]) -> Nodes:
    """A bare number is in the question's unit. One in a unit of another kind has no value."""

    def measured(node: Node, unit: Unit) -> Node:
        if node == EMPTY or (unit_of(node).terms and not unit.accepts(unit_of(node))):
            return EMPTY
        return node if unit_of(node).terms else as_node(evaluate(node, {}), unit)

    return tuple(map(measured, written, units))


def with_unit_faults(verdict: Verdict, written: Nodes, units: Sequence[Unit]) -> Verdict:
    """The verdict names the first unit that is of the wrong kind, and keeps its share."""
    for node, unit in zip(written, units, strict=False):
        if unit_of(node).terms and not unit.accepts(unit_of(node)):
            data = {"unit": unit_of(node).text("fr"), "expected": unit.text("fr")}
            return Verdict(Status.WRONG_UNIT, verdict.score, code="wrong_unit", data=data)
    return verdict


def number_of(asked: Asked, node: Node, with_unit: bool = True) -> tuple[str, str]:
    """The TeX and the text of a number that was read."""
    if node == EMPTY:
        return "?", "?"
    unit, lang = unit_of(node), asked.lang
    magnitude = evaluate(node, {}) / unit.factor
    tex, text = number_tex(magnitude, lang), " ".join(number_text(magnitude, lang).split())
    if with_unit and unit.terms:
        return rf"{tex}\,{unit.tex(lang)}", f"{text} {unit.text(lang)}"
    return tex, text


def rounded(values: Sequence[float], units: Sequence[Unit], digits: int) -> Nodes:
    """Numbers in SI, written in these units."""
    largest = max(map(abs, values))
    return tuple(
        as_node(float(f"{value / unit.factor:.{digits - 1}e}"), unit)
        if abs(value) > NOISE * largest
        else ZERO
        for value, unit in zip(values, units, strict=True)
    )


Write = Callable[[Asked, Nodes, int], Placed]  # a key or a mistake in numbers, to so many figures


def write_cells(asked: Asked, nodes: Nodes, digits: int) -> Placed:
    """Each in the unit of its cell."""
    units = [unit for _, unit in asked.question.components]
    return as_given(asked.question, rounded(values_of(asked, nodes)[:, 0].tolist(), units, digits))


def key(asked: Asked, write: Write = write_cells) -> Key:
    """With enough figures to be accepted."""
    steps = steps_of(asked.question)
    if not _is_defined(asked, asked.question.key):
        return Key("", None, t("undefined for these values")[asked.lang])
    for digits in DIGITS:
        value = write(asked, asked.question.key, digits)
        if steps.judge(asked, value).status is Status.CORRECT:
            break
    return shown_as_key(asked, value)


def _is_defined(asked: Asked, nodes: Nodes) -> bool:
    values = {**dict.fromkeys((s.name for s in asked.question.symbols), 0.5), **asked.variant.si}
    used = (name for node in nodes for name in names(node))
    finite = all(math.isfinite(values[name]) for name in used)
    return finite and bool(asked.question.symbols or np.isfinite(values_of(asked, nodes)).all())


def samples(asked: Asked, write: Write = write_cells) -> Samples:
    """The key, a multiple of it, and the mistakes that this variant tells from it."""
    steps, question = steps_of(asked.question), asked.question

    def wrongly(nodes: Nodes) -> str | None:
        if not _is_defined(asked, nodes):
            return None
        value = write(asked, nodes, 6)
        is_right = steps.judge(asked, value).status is Status.CORRECT
        return None if is_right else steps.show(asked, value).text

    tripled = wrongly(tuple(product((Num(Fraction(3)), part)) for part in question.key))
    made = {m.id: wrongly(m.answer) for m, _ in applicable_mistakes(asked.variant, question)}
    return Samples(
        right=(key(asked, write).typed,),
        wrong=(tripled,) if tripled else (),
        mistakes={name: text for name, text in made.items() if text},
    )
