"""Slips in a number that no author has to name, found by working the key out as students do."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Any

import numpy as np

from grader.bank.chains import rests_on
from grader.bank.exercise import Exercise, Question, Variant
from grader.bank.parameters import Listed
from grader.marking.steps import Asked
from grader.marking.verdict import Verdict, wrong
from grader.notation.build import UNITY
from grader.notation.evaluate import evaluate
from grader.notation.quantities import Quantity
from grader.notation.tree import (
    Call,
    Const,
    Div,
    Measure,
    Mul,
    Node,
    Num,
    Sym,
    names,
    rebuild,
    substitute,
)
from grader.notation.units import ONE, Unit, read_unit

_ACCELERATION = read_unit("m/s^2")
_GRAVITY = (9.75, 10.0)
_DEGREE = Div(Const("pi"), Num(Fraction(180)))

Rewrite = Callable[[Node], Node]
Calculation = tuple[tuple[str, Node], ...]  # formulas in order, of which the last gives the result


@dataclass(frozen=True)
class Slip:
    """A way to go wrong, by its verdict's code."""

    code: str
    data: tuple[str, ...] = ()  # the names that were left unconverted


def slips_behind(asked: Asked, typed: Quantity, own: Mapping[str, float]) -> dict[Slip, float]:
    """The slips that lead to this number, each with its gap. `own` are the earlier numbers."""
    target = asked.target
    si = target.si(typed.magnitude, typed.unit)
    found: dict[Slip, float] = {}
    for slip, value in _all_landings(asked.variant, asked.question, tuple(own.items())):
        readings = (si, typed.magnitude) if slip.data else (si,)
        for reading in readings:
            if value and target.tolerance.admits(reading, value) and not target.admits(value):
                found[slip] = min(found.get(slip, math.inf), abs(reading / value - 1))
    return found


def name_slip(asked: Asked, typed: Quantity, slips: dict[Slip, float], verdict: Verdict) -> Verdict:
    """A verdict that already names a cause keeps it, but for a factor of ten that is really g."""
    if verdict.code == "power_of_ten":
        ratio = abs(asked.target.si(typed.magnitude, typed.unit) / asked.key)
        gap = abs(ratio / 10 ** round(math.log10(ratio)) - 1)
        slips = {s: g for s, g in slips.items() if s.code == "forgotten_g" and g <= gap + 1e-9}
    elif verdict.code != "wrong_value":
        return verdict
    if not slips:
        return verdict
    slip = min(slips, key=lambda slip: (round(slips[slip], 9), len(slip.data)))
    return wrong(slip.code, data=", ".join(slip.data)) if slip.data else wrong(slip.code)


@lru_cache(maxsize=64)
def _all_landings(
    variant: Variant, question: Question, own: tuple[tuple[str, float], ...]
) -> list[tuple[Slip, float]]:
    return list(_landings(variant, question, dict(own)))


def _landings(
    variant: Variant, question: Question, own: Mapping[str, float]
) -> Iterator[tuple[Slip, float]]:
    """Each slip's result, made all the way from the data, or only from the earlier results on."""
    exercise = variant.exercise
    results = {name: own.get(name, variant.si[name]) for name in _results(exercise, question)}
    for route in (*question.key, *question.routes):
        used = rests_on(route, exercise.formulas)
        for kept in ({}, results) if used & results.keys() else ({},):
            steps = _steps(exercise, route, frozenset(kept))
            values = {**variant.si, **kept}
            yield from _unconverted(variant, steps, values)
            for slip, rewritten in _rewritten(exercise, route, frozenset(kept)):
                left_out = gravity_names(exercise) if slip.code == "forgotten_g" else ()
                yield slip, _result(rewritten, values | dict.fromkeys(left_out, 1.0))


@lru_cache(maxsize=1024)
def _results(exercise: Exercise, question: Question) -> list[str]:
    others = (other for other in exercise.questions.values() if other is not question)
    return [other.id for other in others if other.kind.measured]


@lru_cache(maxsize=4096)
def _steps(exercise: Exercise, route: Node, kept: frozenset[str]) -> Calculation:
    formulas = {name: node for name, node in exercise.formulas.items() if name not in kept}
    return _needed(formulas, route)


def _needed(formulas: Mapping[str, Node], route: Node) -> Calculation:
    used = rests_on(route, formulas)
    return (*((name, node) for name, node in formulas.items() if name in used), ("", route))


@lru_cache(maxsize=4096)
def _inputs(steps: Calculation) -> list[str]:
    used = dict.fromkeys(name for _, node in steps for name in names(node))
    return [name for name in used if name not in dict(steps)]


def _result(steps: Calculation, values: dict[str, Any]) -> Any:
    for name, node in steps:
        values[name] = evaluate(node, values)
    return values[""]


def _unconverted(
    variant: Variant, steps: Calculation, values: Mapping[str, float]
) -> Iterator[tuple[Slip, float]]:
    """A value used as it is printed: one, all those in the same unit, or all of them."""
    units = {name: printed_unit(variant, name) for name in _outside_sines(steps)}
    odd = [name for name, unit in units.items() if unit.factor != 1]
    alike = (tuple(name for name in odd if units[name] == units[each]) for each in odd)
    groups = list(dict.fromkeys([*((name,) for name in odd), *alike, tuple(odd)])) if odd else []
    columns: dict[str, Any] = dict(values)
    for name in odd:
        as_printed = printed_number(variant, name, values[name])
        columns[name] = np.array([as_printed if name in g else values[name] for g in groups])
    angles = tuple(name for name in odd if units[name].is_angle)
    columns |= {f"{name} in a sine": values[name] for name in angles}
    results = _result(_sines_apart(steps, angles), columns).tolist() if groups else []
    for group, result in zip(groups, results, strict=True):
        yield Slip("unconverted_unit", group), result


@lru_cache(maxsize=4096)
def _outside_sines(steps: Calculation) -> list[str]:
    """The inputs, but for those that only go into a sine, a cosine or a tangent."""
    bare = [(name, _everywhere(node, [_without_sines])) for name, node in steps]
    return _inputs(_needed(dict(bare[:-1]), bare[-1][1]))


def _without_sines(node: Node) -> Node:
    return UNITY if _calls(node, "sin", "cos", "tan") else node


@lru_cache(maxsize=4096)
def _sines_apart(steps: Calculation, angles: tuple[str, ...]) -> Calculation:
    """Degrees are right in a sine and wrong as a factor: in θ/sin θ, the two get two names."""
    renamed: dict[str, Node] = {name: Sym(f"{name} in a sine") for name in angles}

    def rename(node: Node) -> Node:
        return substitute(node, renamed) if _calls(node, "sin", "cos", "tan") else node

    return tuple((name, _everywhere(node, [rename])) for name, node in steps)


def printed_unit(variant: Variant, name: str) -> Unit:
    """The unit in which this student sees a value."""
    symbol = variant.exercise.symbols.get(name)
    return variant.units.get(name, symbol.unit if symbol else ONE)


def printed_number(variant: Variant, name: str, si: float) -> float:
    """A value in SI, as the number that stands before that unit."""
    return float(printed_unit(variant, name).from_si(si, False))


@lru_cache(maxsize=4096)
def _rewritten(
    exercise: Exercise, route: Node, kept: frozenset[str]
) -> list[tuple[Slip, Calculation]]:
    """The steps as a student takes them who forgets g, or whose calculator is in radian mode."""
    steps = _steps(exercise, route, kept)

    def rewritten(*rewrites: Rewrite) -> Calculation:
        return tuple((name, _everywhere(node, rewrites)) for name, node in steps)

    found = []
    if gravity_names(exercise).intersection(_inputs(steps)) or rewritten(_without_g) != steps:
        found.append((Slip("forgotten_g"), rewritten(_without_g)))
    if any(symbol.unit.text("fr") == "°" for symbol in exercise.symbols.values()):
        modes = rewritten(_degrees_as_radians), rewritten(_radians_as_degrees)
        both = rewritten(_degrees_as_radians, _radians_as_degrees)
        found += ((Slip("radian_mode"), each) for each in {*modes, both} - {steps})
    return found


def _everywhere(node: Node, rewrites: Sequence[Rewrite]) -> Node:
    node = rebuild(node, lambda child: _everywhere(child, rewrites))
    for rewrite in rewrites:
        node = rewrite(node)
    return node


def _calls(node: Node, *functions: str) -> bool:
    return isinstance(node, Call) and node.function in functions


def _degrees_as_radians(node: Node) -> Node:
    is_direct = _calls(node, "sin", "cos", "tan")
    return rebuild(node, lambda angle: Div(angle, _DEGREE)) if is_direct else node


def _radians_as_degrees(node: Node) -> Node:
    return Mul((node, _DEGREE)) if _calls(node, "asin", "acos", "atan", "atan2") else node


def _without_g(node: Node) -> Node:
    is_g = isinstance(node, Measure) and _is_gravity(float(node.value), node.unit)
    return UNITY if is_g else node


@lru_cache(maxsize=256)
def gravity_names(exercise: Exercise) -> frozenset[str]:
    """The parameters that stand for g."""
    return frozenset(
        name
        for name, parameter in exercise.parameters.items()
        if isinstance(parameter, Listed)
        and all(_is_gravity(magnitude, parameter.unit) for magnitude in parameter.magnitudes)
    )


def _is_gravity(magnitude: float, unit: Unit) -> bool:
    return unit.same_kind(_ACCELERATION) and _GRAVITY[0] <= magnitude * unit.factor <= _GRAVITY[1]
