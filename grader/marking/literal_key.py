"""What the kinds in symbols share: a key of one formula, or of one for each component."""

from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache

import numpy as np

from grader.bank.exercise import Exercise, Question
from grader.bank.mistakes import applicable_mistakes
from grader.bank.parameters import Computed
from grader.bank.points import sample_points
from grader.marking.equivalence import Points, Reference
from grader.marking.literal import ComponentKey, judge_literal, matches
from grader.marking.placed import as_given, at_point
from grader.marking.steps import Asked, Key, Samples, mistaken, shown_as_key, steps_of
from grader.marking.verdict import Status, Verdict
from grader.notation.build import product
from grader.notation.dimensions import Dimensions
from grader.notation.matrices import EMPTY
from grader.notation.plain import formula_text
from grader.notation.tidy import tidy
from grader.notation.tree import Node, Nodes, Num, Sym, Symbol, substitute
from grader.notation.typeset import formula_tex
from grader.notation.vocabulary import Vocabulary


@dataclass(frozen=True)
class _Prepared:
    parts: tuple[ComponentKey, ...]
    dimensions: Dimensions
    mistakes: dict[str, tuple[Reference, ...]]


def words_of(asked: Asked) -> Vocabulary:
    """The names that a student may type in this answer, and those that they may not."""
    return _words(asked.variant.exercise, asked.question)


def named_symbols(exercise: Exercise) -> list[Symbol]:
    """Those that a student could type: all but the results of models."""
    return [symbol for name, symbol in exercise.symbols.items() if "." not in name]


def formulas_of(exercise: Exercise) -> dict[str, Node]:
    """The formula of each name that is worked out from others, be it a datum."""
    parameters = exercise.parameters.items()
    computed = {name: p.formula for name, p in parameters if isinstance(p, Computed)}
    return {**computed, **exercise.formulas}


def text_of(asked: Asked, node: Node) -> str:
    """A formula in plain text, with the names that this student knows."""
    symbols = (*asked.question.symbols, *asked.question.basis)
    renamed: dict[str, Node] = {s.name: Sym(s.renamed) for s in symbols if s.renamed}
    return formula_text(substitute(node, renamed) if renamed else node)


def tex_and_text(asked: Asked, node: Node) -> tuple[str, str]:
    """A formula, a cell or a piece as it is shown back. An empty one is a question mark."""
    if node == EMPTY:
        return "?", "?"
    looks = {symbol.name: symbol.tex for symbol in (*asked.question.symbols, *asked.question.basis)}
    return formula_tex(node, looks, asked.lang), text_of(asked, node)


def tidied(asked: Asked, nodes: Nodes) -> Nodes:
    """An author's formulas, as one would write them by hand."""
    return tuple(tidy(node, sample_points(asked.variant.exercise)) for node in nodes)


def judge(asked: Asked, value: Nodes) -> Verdict:
    """Compare with the key, then the mistakes. Each right component earns its share."""
    given = as_given(asked.question, value)
    prepared, value = _prepared(asked.variant.exercise, asked.question, given.point), given.local
    verdict = judge_literal(value, prepared.parts, prepared.dimensions)
    if verdict.status is Status.WRONG_VALUE:
        for mistake, _ in applicable_mistakes(asked.variant, asked.question):
            if matches(value, prepared.mistakes[mistake.id]):
                return replace(mistaken(mistake), score=max(mistake.credit, verdict.score))
    if verdict.code == "wrong_components":
        return replace(verdict, code=asked.question.kind.wrong_parts)
    return verdict


def key(asked: Asked) -> Key:
    """The key, written as an answer is shown."""
    return shown_as_key(asked, asked.question.key)


def samples(asked: Asked) -> Samples:
    """The key, multiples of it and the mistakes."""

    def typed(nodes: Nodes) -> str:
        return steps_of(asked.question).show(asked, nodes).text

    key = asked.question.key
    multiples = (tuple(product((Num(Fraction(k)), part)) for part in key) for k in (3, 5))
    wrong = [nodes for nodes in multiples if judge(asked, nodes).status is not Status.CORRECT]
    mistakes = applicable_mistakes(asked.variant, asked.question)
    return Samples(
        right=(typed(key),),
        wrong=tuple(typed(nodes) for nodes in wrong),
        mistakes={mistake.id: typed(mistake.answer) for mistake, _ in mistakes},
    )


@lru_cache(maxsize=1024)
def _words(exercise: Exercise, question: Question) -> Vocabulary:
    return Vocabulary(question.symbols, named_symbols(exercise), question.basis)


@lru_cache(maxsize=256)
def _points(exercise: Exercise) -> Points:
    return Points(sample_points(exercise), formulas_of(exercise))


@lru_cache(maxsize=1024)
def _prepared(exercise: Exercise, question: Question, point: str) -> _Prepared:
    def references(key: Nodes) -> tuple[Reference, ...]:
        points, nodes = _points(exercise), at_point(question, key, point)
        scale = np.abs([points.floats(node) for node in nodes]).sum(axis=0) if key[1:] else None
        return tuple(Reference(node, points, scale) for node in nodes)

    axes, units = zip(*question.components, strict=True)
    return _Prepared(
        parts=tuple(map(ComponentKey, references(question.key), units, axes)),
        dimensions={symbol.name: symbol.unit.dimension for symbol in question.symbols},
        mistakes={mistake.id: references(mistake.answer) for mistake in question.mistakes},
    )
