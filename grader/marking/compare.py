"""Marking one answer against one key, with no exercise around them."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from random import Random

import numpy as np

from grader.errors import GraderError, quoted
from grader.language import Lang, t
from grader.marking.equivalence import Floats, Points, Reference
from grader.marking.literal import ComponentKey, judge_literal, matches, may_cancel
from grader.marking.measuring import Target, judge_quantity
from grader.marking.options import DEFAULT_OPTIONS
from grader.marking.verdict import Verdict, refused
from grader.notation.dimensions import DimensionError, Dimensions, dimension_of
from grader.notation.errors import ReadError
from grader.notation.literals import Reader, read_formula
from grader.notation.numbers import quantity_text
from grader.notation.plain import formula_text
from grader.notation.quantities import read_quantity
from grader.notation.results import read_result
from grader.notation.tolerance import read_tolerance
from grader.notation.topic import Topic
from grader.notation.tree import Node, Symbol
from grader.notation.typeset import symbol_tex
from grader.notation.units import Unit, coherent_unit, read_unit
from grader.notation.vocabulary import Vocabulary

Units = tuple[tuple[str, str], ...]

_NAME = re.compile(r"[^\W\d_][\w'*]{0,39}")
_ANGLE_NAME = re.compile(r"(?:alpha|beta|theta|phi|psi|[αβθφψ])(?![a-z])")
# How many values in which ranges. Angles are small enough that a sum of two stays acute.
_ANGLES = ((32, 0.05, 0.75),)
_OTHERS = ((20, 0.25, 4.0), (12, 0.01, 100.0))


@dataclass(frozen=True)
class _Scope:
    words: Vocabulary
    dimensions: Dimensions
    points: Points

    def reader(self, unit: Unit | None, lang: Lang) -> Reader:
        return Reader(self.words, lang, _topic(unit), self._same)

    def _same(self, first: Node, second: Node) -> bool:
        return matches([first], [Reference(second, self.points)])


def compare(
    answer: str,
    reference: str,
    *,
    tolerance: str = "2%",
    symbols: Mapping[str, str] | None = None,
    lang: Lang = "fr",
) -> Verdict:
    """Mark `answer` out of one point: a formula if `symbols` gives names and units, or a quantity.

    Any `answer` gets a verdict. A bad `reference`, `tolerance` or symbol raises GraderError.
    """
    if symbols is None:
        return _compare_quantity(answer, _target(reference, tolerance, lang), lang)
    return _compare_formula(answer, *_literal_key(reference, tuple(symbols.items()), lang), lang)


def reading(
    answer: str, reference: str, *, symbols: Mapping[str, str] | None = None, lang: Lang = "fr"
) -> str:
    """How `compare` understands `answer`, in plain text; empty if it does not."""
    try:
        if symbols is not None:
            scope, key = _literal_key(reference, tuple(symbols.items()), lang)
            return formula_text(read_formula(answer, scope.reader(key.unit, lang)))
        typed = read_result(answer, _topic(read_quantity(reference, None, lang).unit), lang)
    except ReadError:
        return ""
    return quantity_text(typed.magnitude, typed.unit, lang)


def _compare_quantity(answer: str, target: Target, lang: Lang) -> Verdict:
    try:
        typed = read_result(answer, _topic(target.unit), lang)
    except ReadError as error:
        return refused(error)
    return judge_quantity(typed, target, DEFAULT_OPTIONS.missing_unit).worth(1.0, typed.remarks)


def _compare_formula(answer: str, scope: _Scope, key: ComponentKey, lang: Lang) -> Verdict:
    reader = scope.reader(key.unit, lang)
    try:
        node = read_formula(answer, reader)
    except ReadError as error:
        return refused(error)
    return judge_literal([node], [key], scope.dimensions).worth(1.0, reader.noted())


@lru_cache(maxsize=256)
def _topic(unit: Unit | None) -> Topic:
    return Topic(unit)


def _unusable(reference: str, cause: GraderError) -> GraderError:
    message = t("The reference {text} can't be used. {cause}")
    return GraderError(message.format(text=quoted(reference), cause=cause.message))


@lru_cache(maxsize=1024)
def _target(reference: str, tolerance: str, lang: Lang) -> Target:
    try:
        key = read_quantity(reference, None, lang)
    except ReadError as error:
        raise _unusable(reference, error) from None
    return Target(key.si, key.unit, read_tolerance(tolerance, key.unit))


@lru_cache(maxsize=256)
def _literal_key(reference: str, units: Units, lang: Lang) -> tuple[_Scope, ComponentKey]:
    scope = _scope(units)
    try:
        key = Reference(read_formula(reference, scope.reader(None, lang)), scope.points)
        if not key.is_defined():
            raise ReadError("undefined")
        dimension = dimension_of(key.node, scope.dimensions)
        return scope, ComponentKey(key, coherent_unit(dimension) if dimension else None)
    except (ReadError, DimensionError) as error:
        if isinstance(error, DimensionError) and may_cancel(error):
            return scope, ComponentKey(key, None)
        raise _unusable(reference, error) from None


@lru_cache(maxsize=256)
def _scope(units: Units) -> _Scope:
    symbols = [_symbol(name, unit) for name, unit in units]
    dimensions = {symbol.name: symbol.unit.dimension for symbol in symbols}
    points = Points({symbol.name: _sample(symbol) for symbol in symbols}, {})
    return _Scope(Vocabulary(symbols), dimensions, points)


def _symbol(name: str, unit: str) -> Symbol:
    if not _NAME.fullmatch(name):
        message = t("{name} can't be a symbol: use letters, digits and '_', as in R_max.")
        raise GraderError(message.format(name=quoted(name)))
    try:
        return Symbol(name, read_unit(unit), symbol_tex(name))
    except ReadError as error:
        message = t("The unit of {name}, {text} can't be used. {cause}")
        message = message.format(name=name, text=quoted(unit), cause=error.message)
        raise GraderError(message) from None


def _sample(symbol: Symbol) -> Floats:
    """Positive values that depend on the name alone, one from each slice of their ranges."""
    is_angle = symbol.unit.is_angle or (symbol.unit.is_ratio and _ANGLE_NAME.match(symbol.name))
    uniform = Random(symbol.name).random
    values: list[float] = []
    for count, low, high in _ANGLES if is_angle else _OTHERS:
        slices = sorted(range(count), key=lambda _: uniform())
        values += (low * (high / low) ** ((at + uniform()) / count) for at in slices)
    return np.array(values)
