"""An exercise's formulas, made ready once to be printed with any student's values."""

import math
from dataclasses import dataclass
from functools import lru_cache

from grader.bank.chains import expand, rests_on
from grader.bank.exercise import Exercise, Variant
from grader.bank.points import sample_points
from grader.bank.tables import quantity_node
from grader.language import Lang
from grader.notation.dimensions import dimension_of
from grader.notation.evaluate import evaluate
from grader.notation.key_functions import is_closed, key_calls
from grader.notation.kinds import terms_text
from grader.notation.systems import SI, System, imperial_system, is_imperial
from grader.notation.tidy import tidy
from grader.notation.tree import Call, Compare, Measure, Node, Relation, Sym, names, rebuild, walk
from grader.notation.typeset import formula_tex
from grader.notation.units import ONE, Unit, read_unit
from grader.presentation.looking_up import as_taken

IN_DEGREES = "°"  # appended to the name of an angle under a sine, a cosine or a tangent


@dataclass(frozen=True)
class Printable:
    """A formula in the names that a student knows, ready to be printed with any values."""

    node: Node
    tex: str
    to_fill: Node
    names: tuple[str, ...]
    looks_up: bool  # it has cases, a table or a root, which each variant settles


@lru_cache(maxsize=256)
def tex_of(exercise: Exercise) -> dict[str, str]:
    """The TeX of the exercise's symbols, by name."""
    asked = {name: question.symbol.tex for name, question in exercise.questions.items()}
    return (
        asked | {**exercise.vector_tex} | {n: symbol.tex for n, symbol in exercise.symbols.items()}
    )


@lru_cache(maxsize=256)
def _known(exercise: Exercise) -> frozenset[str]:
    """The names that stand for a number of their own, unlike a model's result or a formula."""
    literal = (q.id for q in exercise.questions.values() if q.kind.literal)
    return frozenset(exercise.symbols.keys() - literal | exercise.chosen.keys())


def printable(exercise: Exercise, node: Node, lang: Lang, keep_abs: bool = False) -> Printable:
    """The formula written out in the names that a student knows.

    Unless `keep_abs`, an absolute value is dropped where the usual values settle its sign.
    """
    points = {} if keep_abs else sample_points(exercise)
    node = tidy(expand(node, exercise.formulas, _known(exercise)), points)

    def in_degrees(part: Node, trigonometric: bool) -> Node:
        if isinstance(part, Sym):
            angle = part.name in exercise.symbols and exercise.symbols[part.name].unit.is_angle
            return Sym(part.name + IN_DEGREES) if angle and trigonometric else part
        if isinstance(part, Call):
            trigonometric = part.function in ("sin", "cos", "tan")
        return rebuild(part, lambda child: in_degrees(child, trigonometric))

    to_fill = in_degrees(node, False)
    tex = formula_tex(node, tex_of(exercise), lang)
    return Printable(node, tex, to_fill, names(to_fill), bool(key_calls(node)))


def in_system(node: Node, system: System) -> Node:
    """A table's cells as bare numbers, in the same units as the values that they stand beside."""
    if isinstance(node, Measure) and not node.unit.is_angle:
        return quantity_node(evaluate(node, {}) / system.unit(node.unit).factor, ONE)
    return rebuild(node, lambda child: in_system(child, system))


@lru_cache(maxsize=4096)
def formula_of(exercise: Exercise, name: str, lang: Lang, keep_abs: bool = False) -> Printable:
    """The formula of a name, ready to be printed."""
    return printable(exercise, exercise.formulas[name], lang, keep_abs)


def needs_abs(variant: Variant, name: str, lang: Lang) -> bool:
    """Whether this variant's values make the formula false without its absolute values."""
    short, full = (formula_of(variant.exercise, name, lang, keep).node for keep in (False, True))
    return short != full and not math.isclose(evaluate(short, variant.si), variant.si[name])


def sides_of(
    exercise: Exercise, comparison: Compare, lang: Lang, keep_abs: bool
) -> tuple[Printable, Printable]:
    """The left and the right of a comparison, ready to be printed."""
    left = printable(exercise, comparison.left, lang, keep_abs)
    return left, printable(exercise, comparison.right, lang, keep_abs)


@lru_cache(maxsize=1024)
def comparisons_in(
    exercise: Exercise, name: str, lang: Lang, keep_abs: bool = False
) -> list[tuple[Relation, tuple[Printable, Printable]]]:
    """The inequalities of a condition: each one's relation, and its two sides."""
    return [
        (node.operator, sides_of(exercise, node, lang, keep_abs))
        for node in walk(formula_of(exercise, name, lang, keep_abs).node)
        if isinstance(node, Compare) and node.operator not in ("==", "!=") and is_closed(node)
    ]


@lru_cache(maxsize=4096)
def steps_before(exercise: Exercise, name: str) -> list[str]:
    """The results that a name rests on, in the order in which they are worked out."""
    used = rests_on(exercise.formulas[name], exercise.formulas) & _known(exercise)
    return [step for step in exercise.formulas if step in used]


def steps_taken(variant: Variant, name: str) -> list[str]:
    """Those of `steps_before` that the cases which apply to this variant need."""
    steps = steps_before(variant.exercise, name)
    if not _has_cases(variant.exercise):
        return steps
    formulas = {n: as_taken(formula, variant) for n, formula in variant.exercise.formulas.items()}
    used = rests_on(formulas[name], formulas)
    return [step for step in steps if step in used]


@lru_cache(maxsize=256)
def _has_cases(exercise: Exercise) -> bool:
    calls = (call for formula in exercise.formulas.values() for call in key_calls(formula))
    return any(call.function == "cases" for call in calls)


@lru_cache(maxsize=1024)
def derivation_text(
    exercise: Exercise, model: str, results: tuple[str, ...], lang: Lang, given: tuple[str, ...]
) -> str:
    """How a model gives these results, once each `model.result` in `given` has been derived."""
    derivations, pairs = exercise.derivations, [name.split(".") for name in given]
    earlier = [result for owner, result in pairs if owner == model]
    others = [derivations[owner] for owner in {owner for owner, _ in pairs} - {model}]
    return derivations[model].explain(
        results, tex_of(exercise), lang, setup=not earlier, earlier=earlier, after=others
    )


@lru_cache(maxsize=4096)
def system_of(exercise: Exercise, name: str) -> System:
    """An exercise whose units are all imperial is solved in them, each formula in its own."""
    symbols = exercise.symbols
    valued = _known(exercise) & {*exercise.parameters, *exercise.formulas}
    if not is_imperial(symbol.unit for each, symbol in symbols.items() if each in valued):
        return SI
    used = (name, *names(formula_of(exercise, name, "en").node))
    absolute = any(each.absolute for each in exercise.parameters.values())
    absolute |= any(each.absolute for each in exercise.questions.values())
    units = [symbols[each].unit for each in used if each in symbols]
    return imperial_system(units, "K" if absolute else "°F")


def si_unit(exercise: Exercise, node: Node) -> Unit:
    """The SI unit of a formula's value."""
    dimensions = {name: symbol.unit.dimension for name, symbol in exercise.symbols.items()}
    known = dimensions.keys() >= set(names(node))
    dimension = dimension_of(node, dimensions) if known else None
    return read_unit(terms_text(dimension.terms) if dimension else "")
