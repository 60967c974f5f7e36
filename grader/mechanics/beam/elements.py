"""A beam in numbers, by finite elements, which are exact at their nodes. No formula is derived."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any

import numpy as np

from grader.mechanics.beam.layout import BeamLayout
from grader.notation.evaluate import evaluate

_SHARES, _WEIGHTS = np.polynomial.legendre.leggauss(24)
_PROBE = 0.382  # where a node is added between two points, to try the formulas in x
_STIFFNESS = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])


def measured(beam: BeamLayout, values: Mapping[str, float]) -> Iterator[tuple[str, float, float]]:
    """Each result's name, an abscissa, and its value there."""
    places = [float(evaluate(place, values)) for place in beam.points.values()]
    probes = (a + _PROBE * (b - a) for a, b in pairwise(places))
    nodes = sorted([*places, *probes])
    rank = {point: 2 * index for index, point in enumerate(beam.points)}
    elements = [_element(beam, values, rank, nodes, index) for index in range(len(nodes) - 1)]

    matrix, loads = np.zeros((2 * len(nodes),) * 2), np.zeros(2 * len(nodes))
    for index, (stiffness, spread) in enumerate(elements):
        own = slice(2 * index, 2 * index + 4)
        matrix[own, own] += stiffness
        loads[own] += spread
    for offset, applied in enumerate((beam.forces, beam.couples)):
        for point, load in applied.items():
            loads[2 * rank[point] + offset] += evaluate(load, values)
    held = [2 * rank[p] for p in beam.supports] + [2 * rank[p] + 1 for p in beam.clamps]
    free = np.setdiff1d(np.arange(len(loads)), held)
    moves = np.zeros(len(loads))
    moves[free] = np.linalg.solve(matrix[np.ix_(free, free)], loads[free])
    for name, reaction in zip(beam.reactions, (matrix @ moves - loads)[held], strict=True):
        yield name, 0.0, reaction

    rigidity = evaluate(beam.stiffness, values) if beam.stiffness else 1.0
    points = list(beam.points)
    for node, x in enumerate(nodes):
        index = min(node, len(elements) - 1)
        ends = elements[index][0] @ moves[2 * index : 2 * index + 4] - elements[index][1]
        laws = {"moment": -ends[1] if index == node else ends[3]}
        laws |= {"deflection": moves[2 * node] / rigidity, "slope": moves[2 * node + 1] / rigidity}
        where = points[node // 2]
        if node % 2:
            where = str(beam.piece_at(points[node // 2 + 1]))
            laws["shear"] = ends[0] if beam.shear_side == "left" else -ends[0]
        yield from ((f"{law}_{where}", x, value) for law, value in laws.items())


def _element(
    beam: BeamLayout,
    values: Mapping[str, float],
    rank: Mapping[str, int],
    nodes: list[float],
    index: int,
) -> tuple[Any, Any]:
    """Its stiffness for EI = 1, and the end loads that stand for what is spread on it."""
    length, u = nodes[index + 1] - nodes[index], (_SHARES + 1) / 2
    lengths = np.array([1, length, 1, length])
    hermite = [1 - 3 * u**2 + 2 * u**3, u * (1 - u) ** 2, 3 * u**2 - 2 * u**3, u**2 * (u - 1)]
    along: dict[str, Any] = {**values, beam.abscissa: nodes[index] + length * u}
    on_it = (each.load for each in beam.spread if rank[each.start] <= index < rank[each.end])
    load = sum((evaluate(each, along) for each in on_it), np.zeros_like(u))
    spread = lengths * (np.array(hermite) @ (load * _WEIGHTS)) * length / 2
    return _STIFFNESS * np.outer(lengths, lengths) / length**3, spread
