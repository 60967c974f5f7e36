"""Which name of a relation is its unknown, and over what values its solutions are looked for."""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache

import numpy as np

from grader.bank.chains import expand, rests_on
from grader.bank.exercise import Exercise, Question
from grader.bank.hashing import attempt_keys, bits_for
from grader.bank.parameters import fraction
from grader.bank.points import POINTS, sample_points
from grader.marking.equivalence import Floats
from grader.marking.literal_key import formulas_of
from grader.marking.solutions import Lines, Sides, SolutionSet
from grader.notation.evaluate import evaluate
from grader.notation.relations import comparisons
from grader.notation.tree import Node, Sym, names

_STEPS = 48
_WIDE = np.geomspace(1.0001e-12, 1.0003e12, 400)
_BEYOND = 30  # how far past the key's roots an answer's own are looked for, as a ratio
_ENOUGH_ROOTS = 3
_MAX_UNKNOWNS = 4


@lru_cache(maxsize=1024)
def solutions_of(exercise: Exercise, question: Question, relation: Node) -> tuple[SolutionSet, ...]:
    """Along its unknown. If none stands out, along several names, of which one is enough."""
    definitions = _definitions(exercise)
    freed = _results(exercise, relation, definitions)
    points = _points(exercise, question, definitions, freed)
    if _always_holds(relation, points):  # its unknowns are the author's own intermediate names
        freed = [name for name in definitions if name in names(relation)]
        points = _points(exercise, question, definitions, freed)
    found: list[SolutionSet] = []
    best = None
    for rank, unknown in _candidates(exercise, relation, freed):
        if found and (rank != best or not best or len(found) == _MAX_UNKNOWNS):
            break
        tied = _tied(question, definitions, [*freed, unknown], unknown)
        lines = Lines(points, unknown, tied, np.empty(0))
        solutions = _solved(relation, lines, _is_angle(exercise, unknown))
        if solutions.roots.any():  # m = 0 is no solution of m·a = m·g
            found.append(solutions)
            best = rank
    return tuple(found) or _at_zero(exercise, relation, points, freed)


def fixed_symbols(exercise: Exercise) -> dict[str, Node]:
    """The symbols that have a `value` in place of a range."""
    return {name: low for name, (low, high) in exercise.ranges.items() if low is high}


def _definitions(exercise: Exercise) -> dict[str, Node]:
    return formulas_of(exercise) | fixed_symbols(exercise)


def _results(exercise: Exercise, relation: Node, definitions: Mapping[str, Node]) -> list[str]:
    """The names that other questions ask for, or that a model gives.

    Their true values satisfy every true relation, so they must be moved off them.
    """
    return [
        name
        for name in definitions
        if name in names(relation)
        and (name in exercise.questions or any("." in n for n in rests_on(Sym(name), definitions)))
    ]


def _tied(
    question: Question, definitions: Mapping[str, Node], freed: list[str], *moved: str
) -> dict[str, Node]:
    """The question's other symbols keep to their formulas."""
    kept = {name: node for name, node in definitions.items() if name not in freed}
    listed = (symbol.name for symbol in question.symbols if symbol.name in kept)
    moving = (name for name in listed if not rests_on(kept[name], kept).isdisjoint(moved))
    return {name: expand(kept[name], kept, ()) for name in moving}


def _points(
    exercise: Exercise, question: Question, definitions: Mapping[str, Node], freed: list[str]
) -> dict[str, Floats]:
    points, keys = dict(sample_points(exercise)), attempt_keys(np.ones(1, np.uint64), 0, POINTS)
    for name in freed:
        size = np.where(np.abs(points[name]) > 1e-12, points[name], 1.0)
        points[name] = size * (0.7 + 0.25 * fraction(bits_for(name, keys)))
    for name, formula in _tied(question, definitions, freed, *freed).items():
        points[name] = evaluate(formula, points)
    used = {symbol.name for symbol in question.symbols}
    used.update(*(rests_on(Sym(name), definitions) for name in used & definitions.keys()))
    return {name: column for name, column in points.items() if name in used}


def _always_holds(relation: Node, points: Mapping[str, Floats]) -> bool:
    return any((Sides.of(each).signs(points, POINTS) == 0).all() for each in comparisons(relation))


def _is_angle(exercise: Exercise, name: str) -> bool:
    return exercise.symbols[name].unit.is_angle


def _candidates(exercise: Exercise, relation: Node, freed: list[str]) -> list[tuple[int, str]]:
    """The names by rank. At 0: a second derivative, the last result, a name alone on its side.

    Then come the free symbols, the data, and last the angles, whose sines are common factors.
    """
    used = names(relation)
    sides = (side for each in comparisons(relation) for side in (each.left, each.right))
    clear = [name for name in used if name.endswith("_ddot")] + freed[::-1]
    clear += [side.name for side in sides if isinstance(side, Sym)]
    others = sorted(
        (1 + (name in exercise.parameters) + 2 * _is_angle(exercise, name), name)
        for name in used
        if name not in clear
    )
    return [(0, name) for name in dict.fromkeys(clear)] + others


def _solved(relation: Node, lines: Lines, is_angle: bool) -> SolutionSet:
    """But for an acceleration, the unknown keeps its usual sign if the key can be met so."""
    usual = lines.points[lines.unknown]
    if is_angle:
        quarter = math.pi / 2
        low, high = math.floor(usual.min() / quarter), math.floor(usual.max() / quarter) + 1
        grid = np.linspace(low * quarter + 1e-6, high * quarter - 2e-6, _STEPS)
        return SolutionSet(relation, replace(lines, grid=np.tile(grid, (len(usual), 1))))
    size = np.where(usual == 0, 1.0, np.abs(usual))[:, None]
    own = sorted(set(np.sign(usual)) - {0}) or [1]
    for signs in [[-1, 1]] if lines.unknown.endswith("_ddot") else [own, [-1, 1]]:
        wide = SolutionSet(relation, replace(lines, grid=size * _signed(_WIDE, signs)))
        if len(wide.roots) >= _ENOUGH_ROOTS:
            break
    ratios = np.abs(wide.roots) / size[wide.rows, 0]
    ratios = np.append(ratios[ratios > _WIDE[0]], 1)
    span = np.geomspace(ratios.min() / _BEYOND, ratios.max() * _BEYOND * 1.0007, _STEPS)
    return SolutionSet(relation, replace(lines, grid=size * _signed(span, signs)))


def _signed(sizes: Floats, signs: list[int]) -> Floats:
    return np.sort(np.concatenate([sign * sizes for sign in signs]))


def _at_zero(
    exercise: Exercise, relation: Node, points: Mapping[str, Floats], freed: list[str]
) -> tuple[SolutionSet, ...]:
    """For a key like `J*a = 0`, whose one solution is zero, or one whose sides never cross."""
    ranked = []
    for rank, name in _candidates(exercise, relation, freed):
        grid = np.abs(points[name])[:, None] * np.linspace(-2, 2, 9)
        ranked.append((rank, SolutionSet(relation, Lines(points, name, {}, grid))))
    met = [(rank, each) for rank, each in ranked if each.is_met] or ranked[:1]
    return tuple(each for rank, each in met if rank == met[0][0])[:_MAX_UNKNOWNS]


def is_identity(relation: Node, solutions: SolutionSet) -> bool:
    """Whether its sides are equal whatever the symbols are worth, as in `x = x`."""
    return _always_holds(relation, solutions.lines.points)
