"""Solving a few equations in numbers, from a start that is of the right size."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

_STEPS = 40
_NUDGE = 1e-7
_SETTLED = 1e-11
_SINGULAR = 1e-8

Residuals = Callable[[Sequence[Any]], Sequence[Any]]


def solve(residuals: Residuals, start: Sequence[Any]) -> list[Any] | None:
    """The unknowns at which every residual is zero, by Newton's method; None if it finds none.

    There are as many residuals as unknowns. Each is a number, or an array with one for each point.
    """
    shape = np.shape(start[0])

    def gaps(unknowns: Any) -> Any:
        found = residuals([row.reshape(shape) for row in unknowns])
        return np.array([np.broadcast_to(gap, shape).ravel() for gap in found])

    unknowns = np.array([np.ravel(value) for value in start], dtype=float)
    with np.errstate(all="ignore"):
        for _ in range(_STEPS):
            sizes = np.where(unknowns == 0, 1.0, np.abs(unknowns))
            step = _step(gaps, unknowns, sizes)
            if step is None:
                return None
            unknowns = unknowns - step * sizes
            if np.abs(step).max() < _SETTLED:
                return [row.reshape(shape)[()] for row in unknowns]
    return None


def _step(gaps: Callable[[Any], Any], unknowns: Any, sizes: Any) -> Any:
    """As a share of each unknown's size. None if the equations do not settle the unknowns."""
    here = gaps(unknowns)
    nudges = np.eye(len(unknowns))[:, :, np.newaxis] * sizes * _NUDGE
    slopes = np.array([(gaps(unknowns + nudge) - here) / _NUDGE for nudge in nudges]).T
    scales = np.abs(slopes).max(axis=2, keepdims=True)
    slopes, wanted = slopes / scales, here.T[:, :, np.newaxis] / scales
    if not (np.isfinite(slopes).all() and np.isfinite(wanted).all()):
        return None
    if np.abs(np.linalg.det(slopes)).min() < _SINGULAR:
        return None
    return np.linalg.solve(slopes, wanted)[:, :, 0].T
