"""A second opinion on a derivation, by numbers alone, from what the author wrote."""

from collections.abc import Iterator, Mapping
from functools import cache

import numpy as np
from numpy.typing import NDArray

from grader.mechanics.derivation import Derivation
from grader.mechanics.model import AXES, CARTESIAN, Contact, Equilibrium, Variable
from grader.notation.evaluate import evaluate
from grader.notation.tree import Add, Node

Array = NDArray[np.float64]

_ORDER = 48
_STEP = 1e-5  # of the differences that give the tangents
_TOLERANCE = 1e-6
_ANGLE_TOLERANCE = 1e-4  # looser, since tangents are less accurate on a thin surface


def confirm(derivation: Derivation, values: Mapping[str, float]) -> list[str]:
    """What is wrong with the model or its results at these SI values; nothing if all agree."""
    model = derivation.model
    inputs = {name: values[name] for name in model.inputs}
    with np.errstate(all="ignore"):
        if isinstance(model, Equilibrium):
            faults = list(_residuals(model, derivation, inputs))
        else:
            surface = _Surface(model, inputs)
            faults = list(surface.faults()) or list(surface.disagreements(derivation))
    return [f"Model '{model.name}': {fault}" for fault in faults]


def integrate(model: Contact, element: Node, values: Mapping[str, float]) -> dict[str, float]:
    """The resultant and the moment of any elementary action on a contact, by result's name."""
    with np.errstate(all="ignore"):
        surface = _Surface(model, values)
        forces = evaluate(element, surface.values | {"dS": surface.areas})
        sums = surface.sums(np.broadcast_to(forces, surface.cross.shape))
    return {name: 0.0 if _close(total, 0, size) else total for name, (total, size) in sums.items()}


def _residuals(
    model: Equilibrium, derivation: Derivation, inputs: Mapping[str, float]
) -> Iterator[str]:
    solved = {name: evaluate(result, inputs) for name, result in derivation.results.items()}
    values = {**inputs, **solved}
    for number, equation in enumerate(model.equations, 1):
        sides = (equation.left, equation.right)
        left, right = (float(evaluate(side, values)) for side in sides)
        terms = (t for side in sides for t in (side.terms if isinstance(side, Add) else (side,)))
        if not _close(left, right, sum(abs(float(evaluate(term, values))) for term in terms)):
            yield f"the solution gives {left:.7g} = {right:.7g} in equation {number}."


def _close(first: float, second: float, scale: float) -> bool:
    return bool(np.isfinite(scale) and abs(first - second) <= _TOLERANCE * scale)


@cache
def _gauss() -> tuple[Array, Array, Array]:
    """Gauss-Legendre points of the unit square, and their weights."""
    nodes, weights = np.polynomial.legendre.leggauss(_ORDER)
    s, t = np.meshgrid((nodes + 1) / 2, (nodes + 1) / 2)
    return s.ravel(), t.ravel(), np.outer(weights, weights).ravel() / 4


def _dot(first: Array, second: Array) -> Array:
    return np.asarray((first * second).sum(axis=0))


def _norm(vector: Array) -> Array:
    return np.sqrt(_dot(vector, vector))


class _Surface:
    """A contact at the points of the quadrature. A vector is an array of three rows."""

    def __init__(self, model: Contact, inputs: Mapping[str, float]) -> None:
        self.model, self.inputs = model, inputs
        s, t, weights = _gauss()
        self.values = self._place(s, t)
        along_s = self._point(s + _STEP, t) - self._point(s - _STEP, t)
        along_t = self._point(s, t + _STEP) - self._point(s, t - _STEP)
        self.cross = np.cross(along_s, along_t, axis=0) / (2 * _STEP) ** 2
        self.areas = _norm(self.cross) * weights

    def _place(self, s: Array, t: Array) -> dict[str, float | Array]:
        """The value of every name at the points (s, t) of the unit square."""
        values: dict[str, float | Array] = dict(self.inputs)
        for variable, share in ((self.model.outer, t), (self.model.inner, s)):
            lower, upper = evaluate(variable.lower, values), evaluate(variable.upper, values)
            # The sine crowds the points at the edges, where a Hertz pressure is steep.
            values[variable.name] = lower + (upper - lower) * np.sin(np.pi * share / 2) ** 2
        e_x, e_y, e_z = np.eye(3)[:, :, np.newaxis]
        values |= dict(zip(CARTESIAN, (e_x, e_y, e_z), strict=True))
        if angle := self.model.angle:
            cos, sin = np.cos(values[angle]), np.sin(values[angle])
            values |= {"e_r": cos * e_x + sin * e_y, f"e_{angle}": cos * e_y - sin * e_x}
        return values

    def _point(self, s: Array, t: Array) -> Array:
        return np.broadcast_to(evaluate(self.model.point, self._place(s, t)), (3, s.size))

    def _at(self, formula: Node | None) -> Array:
        """A scalar or a vector over the surface, as three rows either way."""
        value = 0.0 if formula is None else evaluate(formula, self.values)
        return np.broadcast_to(value, self.cross.shape)

    def _is_reversed(self, variable: Variable) -> bool:
        return not np.all(self._at(variable.lower) < self._at(variable.upper))

    def faults(self) -> Iterator[str]:
        model = self.model
        for variable in (model.inner, model.outer):
            if self._is_reversed(variable):
                yield f"the lower bound of {variable.name} is not below its upper bound."
                return
        normal, slip = self._at(model.normal), self._at(model.slip)
        if not np.allclose(_norm(normal), 1, rtol=_TOLERANCE):
            yield "the normal is not a unit vector."
        # Weighted by area: tangents are mostly rounding error where the surface narrows to a point.
        limit = _ANGLE_TOLERANCE * _norm(self.cross).max()
        if not np.all(_norm(np.cross(normal, self.cross, axis=0)) <= limit):
            yield "the normal is not perpendicular to the surface."
        if model.slip is not None and not np.allclose(_norm(slip), 1, rtol=_TOLERANCE):
            yield "the slip is not a unit vector."
        if not np.all(abs(_dot(slip, self.cross)) <= limit):
            yield "the slip is not tangent to the surface."
        if not np.all(abs(_dot(slip, normal)) <= _TOLERANCE):
            yield "the slip is not perpendicular to the normal."
        for name, scalar in (("pressure", model.pressure), ("friction", model.friction)):
            if not np.all(self._at(scalar) >= 0):
                yield f"the {name} is negative or undefined on part of the surface."

    def sums(self, forces: Array) -> dict[str, tuple[float, float]]:
        """Each component of the resultant and of the moment, with the size of what it sums."""
        point = self._at(self.model.point)
        sums = {}
        for kind, parts, sizes in (
            ("force", forces, _norm(forces)),
            ("moment", np.cross(point, forces, axis=0), _norm(point) * _norm(forces)),
        ):
            for axis, row in zip(AXES, parts, strict=True):
                sums[f"{kind}_{axis}"] = (float(row.sum()), float(sizes.sum()))
        return sums

    def disagreements(self, derivation: Derivation) -> Iterator[str]:
        model = self.model
        direction = self._at(model.normal) + self._at(model.friction) * self._at(model.slip)
        forces = -self._at(model.pressure) * direction * self.areas
        sums = {"area": (self.areas.sum(), self.areas.sum())} | self.sums(forces)
        for name, (total, scale) in sums.items():
            derived = float(evaluate(derivation.results[name], self.inputs))
            if not _close(derived, total, scale):
                yield f"{name} is {derived:.7g} by its formula but {total:.7g} by quadrature."
        element = evaluate(derivation.results["element"], self.values | {"dS": self.areas})
        if not np.all(_norm(element - forces) <= _TOLERANCE * _norm(forces)):
            yield "element is not the elementary action of this pressure and friction."
