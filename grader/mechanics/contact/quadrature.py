"""A second opinion on a contact's integrals, by numbers alone, from what the author wrote."""

from collections.abc import Iterator, Mapping
from functools import cache, lru_cache

import numpy as np
from numpy.typing import NDArray

from grader.language import Text, t
from grader.mechanics.contact.surface import ContactSurface, Variable
from grader.mechanics.model import AGREEMENT, AXES, CARTESIAN, Formulas, agree, disagreement
from grader.notation.evaluate import evaluate
from grader.notation.tree import Node

Array = NDArray[np.float64]

_ORDER = 48
_STEP = 1e-5  # of the differences that give the tangents
_ANGLE_TOLERANCE = 1e-4  # looser, since tangents are less accurate on a thin surface


@lru_cache(maxsize=1024)
def integrate(
    model: ContactSurface, element: Node, values: tuple[tuple[str, float], ...]
) -> dict[str, float]:
    """The resultant and the moment of any elementary action on a contact, by result's name."""
    with np.errstate(all="ignore"):
        surface = Quadrature(model, dict(values))
        forces = evaluate(element, surface.values | {"dS": surface.areas})
        sums = surface.sums(np.broadcast_to(forces, surface.cross.shape))
    return {name: 0.0 if agree(total, 0, size) else total for name, (total, size) in sums.items()}


@cache
def _gauss() -> tuple[Array, Array, Array]:
    """Gauss-Legendre points of the unit square, and their weights."""
    nodes, weights = np.polynomial.legendre.leggauss(_ORDER)
    u, v = np.meshgrid((nodes + 1) / 2, (nodes + 1) / 2)
    return u.ravel(), v.ravel(), np.outer(weights, weights).ravel() / 4


def _dot(first: Array, second: Array) -> Array:
    return np.asarray((first * second).sum(axis=0))


def _norm(vector: Array) -> Array:
    return np.sqrt(_dot(vector, vector))


class Quadrature:
    """A contact at the points of the quadrature. A vector is an array of three rows."""

    def __init__(self, model: ContactSurface, inputs: Mapping[str, float]) -> None:
        self.model, self.inputs = model, inputs
        u, v, weights = _gauss()
        self.values = self._place(u, v)
        along_u = self._point(u + _STEP, v) - self._point(u - _STEP, v)
        along_v = self._point(u, v + _STEP) - self._point(u, v - _STEP)
        self.cross = np.cross(along_u, along_v, axis=0) / (2 * _STEP) ** 2
        self.areas = _norm(self.cross) * weights

    def _place(self, u: Array, v: Array) -> dict[str, float | Array]:
        """The value of every name at the points (u, v) of the unit square."""
        values: dict[str, float | Array] = dict(self.inputs)
        for variable, share in ((self.model.outer, v), (self.model.inner, u)):
            lower, upper = evaluate(variable.lower, values), evaluate(variable.upper, values)
            # The sine crowds the points at the edges, where a Hertz pressure is steep.
            values[variable.name] = lower + (upper - lower) * np.sin(np.pi * share / 2) ** 2
        e_x, e_y, e_z = np.eye(3)[:, :, np.newaxis]
        values |= dict(zip(CARTESIAN, (e_x, e_y, e_z), strict=True))
        if angle := self.model.angle:
            cos, sin = np.cos(values[angle]), np.sin(values[angle])
            values |= {"e_r": cos * e_x + sin * e_y, f"e_{angle}": cos * e_y - sin * e_x}
        return values

    def _point(self, u: Array, v: Array) -> Array:
        return np.broadcast_to(evaluate(self.model.point, self._place(u, v)), (3, u.size))

    def _at(self, formula: Node | None) -> Array:
        """A scalar or a vector over the surface, as three rows either way."""
        value = 0.0 if formula is None else evaluate(formula, self.values)
        return np.broadcast_to(value, self.cross.shape)

    def _is_reversed(self, variable: Variable) -> bool:
        return not np.all(self._at(variable.lower) < self._at(variable.upper))

    def faults(self) -> Iterator[Text]:
        """What makes the contact impossible, whatever its results."""
        model = self.model
        for variable in (model.inner, model.outer):
            if self._is_reversed(variable):
                message = t("the lower bound of {name} is not below its upper bound.")
                yield message.format(name=variable.name)
                return
        normal, slip = self._at(model.normal), self._at(model.slip)
        if not np.allclose(_norm(normal), 1, rtol=AGREEMENT):
            yield t("the normal is not a unit vector.")
        # Weighted by area: tangents are mostly rounding error where the surface narrows to a point.
        limit = _ANGLE_TOLERANCE * _norm(self.cross).max()
        if not np.all(_norm(np.cross(normal, self.cross, axis=0)) <= limit):
            yield t("the normal is not perpendicular to the surface.")
        if model.slip is not None and not np.allclose(_norm(slip), 1, rtol=AGREEMENT):
            yield t("the slip is not a unit vector.")
        if not np.all(abs(_dot(slip, self.cross)) <= limit):
            yield t("the slip is not tangent to the surface.")
        if not np.all(abs(_dot(slip, normal)) <= AGREEMENT):
            yield t("the slip is not perpendicular to the normal.")
        if not np.all(self._at(model.pressure) >= 0):
            yield t("the pressure is negative or undefined on part of the surface.")
        if not np.all(self._at(model.friction) >= 0):
            yield t("the friction is negative or undefined on part of the surface.")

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

    def disagreements(self, derived: Formulas) -> Iterator[Text]:
        """The derived results that the quadrature does not find."""
        model = self.model
        direction = self._at(model.normal) + self._at(model.friction) * self._at(model.slip)
        forces = -self._at(model.pressure) * direction * self.areas
        sums = {"area": (self.areas.sum(), self.areas.sum())} | self.sums(forces)
        for name, (total, scale) in sums.items():
            value = float(evaluate(derived[name], self.inputs))
            if not agree(value, total, scale):
                yield disagreement(name, value, total)
        element = evaluate(derived["element"], self.values | {"dS": self.areas})
        if not np.all(_norm(element - forces) <= AGREEMENT * _norm(forces)):
            yield t("element is not the elementary action of this pressure and friction.")
