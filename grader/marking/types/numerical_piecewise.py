"""A function given piece by piece, with the student's numbers in it. Its curves are compared."""

from dataclasses import replace
from functools import lru_cache, partial

import numpy as np
from numpy.polynomial import Polynomial

from grader.bank.exercise import Exercise, Question
from grader.marking import earlier, numerical_key
from grader.marking.equivalence import Floats
from grader.marking.literal_key import named_symbols, text_of
from grader.marking.numerical_key import NOISE, judge_numbers
from grader.marking.placed import Placed, as_given
from grader.marking.steps import Asked, Key, Parsed, Reading, Samples
from grader.marking.topics import topic_of
from grader.marking.types.piecewise import in_cases, pieces_of
from grader.marking.verdict import Verdict
from grader.marking.work import StudentWork
from grader.notation.build import UNITY, added, product
from grader.notation.errors import ReadError
from grader.notation.evaluate import evaluate
from grader.notation.lists import on_one_line
from grader.notation.literals import Reader, read_formula
from grader.notation.matrices import EMPTY
from grader.notation.numerical import as_node, unit_after, unit_said_of_all, units_outside_calls
from grader.notation.sentence import tidy
from grader.notation.tree import Div, Node, Nodes, Pow, Sym, names, rebuild, substitute
from grader.notation.typeset import formula_tex
from grader.notation.units import ONE
from grader.notation.vocabulary import Vocabulary

_MAX_DEGREE = 5
# Where each interval is sampled: near its ends, and at no simple fraction of it.
_ALONG = (1 - np.cos(np.pi * (np.arange(12) + 0.5) / 12)) / 2
_LEAST_SHARE_OF_PEAK = 1 / 4  # rounded coefficients leave a gap on a piece that is nearly zero

reconsider, carry = StudentWork.as_result, earlier.not_carried


def read(asked: Asked, text: str) -> Parsed:
    """Numbers are in the question's units, unless a piece or the whole ends on another."""
    question = asked.question

    def same(first: Node, second: Node) -> bool:
        at = {question.details.variable.name: 1 + _ALONG}
        one, other = evaluate(first, at), evaluate(second, at)
        return bool(np.max(np.abs(one - other)) <= 0.01 * np.max(np.abs(other)))

    words = _words(asked.variant.exercise, question)
    reader = Reader(words, asked.lang, replace(topic_of(asked), unit=None), same)
    text, common = unit_said_of_all(tidy(on_one_line(text)), question.unit)
    written = []
    for piece in pieces_of(asked, text):
        head, own = unit_after(piece, question.unit)
        node, unit = read_formula(head, reader) if piece else EMPTY, own or common
        if stray := next(units_outside_calls(node), None):  # `2° x` would be in degrees twice
            raise ReadError("unexpected", text=stray.text(asked.lang))
        scale = as_node(unit.factor / question.unit.factor) if unit else UNITY
        written.append(product((scale, node)))
    return Parsed(_in_si(question, tuple(written)), reader.noted())


@lru_cache(maxsize=1024)
def _words(exercise: Exercise, question: Question) -> Vocabulary:
    return Vocabulary([replace(question.details.variable, unit=ONE)], named_symbols(exercise))


def _in_si(question: Question, written: Nodes) -> Placed:
    x = question.details.variable
    scaled = {x.name: Div(Sym(x.name), as_node(x.unit.factor))}
    nodes = (product((as_node(question.unit.factor), substitute(n, scaled))) for n in written)
    return Placed.of(tuple(nodes), written)


def show(asked: Asked, value: Nodes) -> Reading:
    """Each expression beside its interval, in the question's units."""
    x, pieces = asked.question.details.variable, []
    for node in as_given(asked.question, value).written:
        tex = "?" if node == EMPTY else formula_tex(node, {x.name: x.tex}, asked.lang)
        text = "?" if node == EMPTY else text_of(asked, node)
        pieces.append((tex, text.replace(".", ",") if asked.lang == "fr" else text))
    return in_cases(asked, pieces)


def _abscissas(asked: Asked) -> Floats:
    ends = np.array([[evaluate(end, asked.variant.si)] for end in asked.question.details.breaks])
    return np.asarray(ends[:-1] + (ends[1:] - ends[:-1]) * _ALONG)


def _curves(asked: Asked, nodes: Nodes) -> Floats:
    name, si = asked.question.details.variable.name, asked.variant.si
    pairs = zip(nodes, _abscissas(asked), strict=True)
    return np.array([evaluate(node, {**si, name: x}) + 0 * x for node, x in pairs])


def judge(asked: Asked, value: Nodes) -> Verdict:
    """The tolerance is a share of each piece's peak. Each right piece earns its share."""

    def floor(key: Floats) -> Floats:
        peaks: Floats = np.abs(key).max(axis=1, keepdims=True)
        return np.asarray(np.maximum(peaks, _LEAST_SHARE_OF_PEAK * peaks.max()))

    return judge_numbers(asked, _curves(asked, value), partial(_curves, asked), floor)


def _write(asked: Asked, nodes: Nodes, digits: int) -> Placed:
    """A polynomial is expanded; any other formula has its numbers put in."""
    question, x = asked.question, asked.question.details.variable
    curves = _curves(asked, nodes) / question.unit.factor
    noise, written = NOISE * np.abs(curves).max(), []
    for node, along, curve in zip(nodes, _abscissas(asked) / x.unit.factor, curves, strict=True):
        unscaled = substitute(node, {x.name: product((as_node(x.unit.factor), Sym(x.name)))})
        whole = product((as_node(1 / question.unit.factor), unscaled))
        found = _polynomial(Sym(x.name), along, curve, noise) or whole
        written.append(_with_numbers(asked, found, digits))
    return _in_si(question, tuple(written))


def _polynomial(x: Node, along: Floats, curve: Floats, noise: float) -> Node | None:
    for degree in range(_MAX_DEGREE + 1) if np.ptp(along) else ():
        fit = Polynomial.fit(along, curve, degree)
        if np.abs(fit(along) - curve).max() <= noise:
            powers = (UNITY, x, *(Pow(x, as_node(n)) for n in range(2, degree + 1)))
            terms = [
                product((as_node(factor), powers[n]))
                for n, factor in enumerate(np.real(fit.convert().coef).tolist())
                if abs(factor) * np.abs(along).max() ** n > 100 * noise
            ]
            return added(terms[::-1])
    return None


def _with_numbers(asked: Asked, node: Node, digits: int) -> Node:
    if asked.question.details.variable.name in names(node):
        return rebuild(node, lambda child: _with_numbers(asked, child, digits))
    return as_node(float(f"{evaluate(node, asked.variant.si):.{digits - 1}e}"))


def key(asked: Asked) -> Key:
    """With this variant's numbers."""
    return numerical_key.key(asked, _write)


def samples(asked: Asked) -> Samples:
    """The key, a multiple of it and the mistakes."""
    return numerical_key.samples(asked, _write)
