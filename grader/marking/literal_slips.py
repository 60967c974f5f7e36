"""Slips in a formula that no author has to name: g left out, or values in place of symbols."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from grader.bank.exercise import Variant
from grader.bank.points import sample_points
from grader.marking.slips import gravity_names, printed_number, printed_unit
from grader.marking.steps import Asked
from grader.marking.verdict import Status, Verdict, wrong
from grader.notation.evaluate import evaluate
from grader.notation.tree import (
    Measure,
    Node,
    Num,
    names,
    walk,
)

_ROUNDED = 0.005  # relative: values put into a formula may have been multiplied out and rounded


def name_literal_slip(asked: Asked, typed: Sequence[Node], verdict: Verdict) -> Verdict:
    """A formula that is the key, but with g left out or with values in place of symbols."""
    exercise, key = asked.variant.exercise, asked.question.key
    used = {name for node in typed for name in names(node)}
    lacking = [n for n in dict.fromkeys(n for node in key for n in names(node)) if n not in used]
    if verdict.status is Status.MISTAKE or not lacking:
        return verdict
    gravity = gravity_names(exercise).intersection(lacking)
    if gravity and _is_key_with(asked, typed, dict.fromkeys(gravity, 1.0), 1e-9):
        return replace(verdict, code="forgotten_g", data={})
    if _numbers(typed) - _numbers(key):
        for values in _as_numbers(asked.variant, lacking):
            if _is_key_with(asked, typed, values, _ROUNDED):
                named = wrong("value_for_symbol", symbols=", ".join(values))
                return replace(named, score=verdict.score)
    return verdict


def _numbers(nodes: Sequence[Node]) -> set[Node]:
    return {part for node in nodes for part in walk(node) if isinstance(part, Num | Measure)}


def _as_numbers(variant: Variant, lacking: list[str]) -> Iterator[dict[str, float]]:
    """The values that these symbols have: in SI, and as they are printed."""
    if valued := [name for name in lacking if name in variant.si]:
        yield {name: variant.si[name] for name in valued}
        yield {name: printed_number(variant, name, variant.si[name]) for name in valued}
        yield {name: _but_angles(variant, name) for name in valued}


def _but_angles(variant: Variant, name: str) -> float:
    si = variant.si[name]
    return si if printed_unit(variant, name).is_angle else printed_number(variant, name, si)


def _is_key_with(
    asked: Asked, typed: Sequence[Node], values: Mapping[str, float], tolerance: float
) -> bool:
    points: dict[str, Any] = {**sample_points(asked.variant.exercise), **values}
    return all(
        np.allclose(evaluate(node, points), evaluate(key, points), rtol=tolerance, atol=0)
        for node, key in zip(typed, asked.question.key, strict=True)
    )
