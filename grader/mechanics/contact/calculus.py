"""The integrals of a contact, by SymPy."""

from collections.abc import Iterator

import sympy

from grader.errors import GraderError
from grader.language import t
from grader.mechanics.contact.surface import STEPS, ContactSurface, Variable
from grader.mechanics.model import AXES, BASIS, CARTESIAN
from grader.mechanics.symbolic import Expr, to_sympy
from grader.mechanics.tidy import Tidier, typical_values
from grader.notation.build import added, times
from grader.notation.tree import Add, Node, Sym, names


def _typical(model: ContactSurface) -> dict[str, float]:
    """Values that put upper bounds above lower ones."""
    values = typical_values(model.inputs)
    for variable in (model.outer, model.inner):
        for name in {*names(variable.upper)} & {*model.inputs} - {*names(variable.lower)}:
            values[name] += 0.4
    for variable in (model.outer, model.inner):
        bounds = (to_sympy(bound) for bound in (variable.lower, variable.upper))
        lower, upper = (b.subs({s: values[s.name] for s in b.free_symbols}) for b in bounds)
        values[variable.name] = 0.57 * lower + 0.43 * upper
    return values


class Integrator:
    """Integrates one contact."""

    def __init__(self, model: ContactSurface) -> None:
        self.model = model
        self.tidier = Tidier(_typical(model))
        self.inner, self.outer = self._limits(model.inner), self._limits(model.outer)

    def formulas(self) -> Iterator[tuple[str, Node]]:
        """The results and the steps that lead to them, by name."""
        point = self._cartesian(self._expr(self.model.point))
        jacobian, stress = self._jacobian(point), self._stress()
        force = self._cartesian(stress)
        yield "dS", self.tidier.tree(jacobian)
        yield "element", self._element(stress)
        yield from self._integrate("area", sympy.S.One, jacobian)
        for kind, vector in (("force", force), ("moment", point.cross(force))):
            for axis, density in zip(AXES, vector, strict=True):
                yield from self._integrate(f"{kind}_{axis}", sympy.trigsimp(density), jacobian)

    def _expr(self, node: Node) -> Expr:
        return to_sympy(node, self.model.inputs)

    def _limits(self, variable: Variable) -> tuple[Expr, ...]:
        return tuple(map(self._expr, (Sym(variable.name), variable.lower, variable.upper)))

    def _stress(self) -> Expr:
        """dF / dS, as a combination of the author's unit vectors."""
        direction = self._expr(self.model.normal)
        if self.model.slip and self.model.friction:
            direction += self._expr(self.model.friction) * self._expr(self.model.slip)
        return -self._expr(self.model.pressure) * direction

    def _cartesian(self, vector: Expr) -> Expr:
        x, y, z = (self._along(vector, name) for name in CARTESIAN)
        if self.model.angle is None:
            return sympy.Matrix([x, y, z])
        angle = self._expr(Sym(self.model.angle))
        radial, hoop = self._along(vector, "e_r"), self._along(vector, f"e_{self.model.angle}")
        cos, sin = sympy.cos(angle), sympy.sin(angle)
        return sympy.Matrix([x + radial * cos - hoop * sin, y + radial * sin + hoop * cos, z])

    def _along(self, vector: Expr, name: str) -> Expr:
        return vector.diff(self._expr(Sym(name)))

    def _jacobian(self, point: Expr) -> Expr:
        cross = point.diff(self.inner[0]).cross(point.diff(self.outer[0]))
        square = sympy.factor(sympy.trigsimp(sympy.expand(cross.dot(cross))))
        if square == 0:
            raise GraderError(t("the point sweeps no surface."))
        return sympy.sqrt(square).replace(
            sympy.Abs, lambda inside: -inside if self.tidier.is_negative(inside) else inside
        )

    def _element(self, stress: Expr) -> Node:
        """The normal part of dF, then its tangential part."""
        written = names(Add((self.model.normal, self.model.slip or self.model.normal)))
        terms = [
            times(self.tidier.tree(self._along(stress, name)), Sym("dS"), Sym(name))
            for name in written
            if name in BASIS
        ]
        return added(terms)

    def _integrate(self, name: str, density: Expr, jacobian: Expr) -> Iterator[tuple[str, Node]]:
        constant, inner, outer = self._separate(sympy.factor_terms(density * jacobian))
        result = constant * _integral(outer * _integral(inner, self.inner), self.outer)
        yield name, self.tidier.tree(result)
        for step, expr in zip(STEPS, (density, constant, inner, outer), strict=True):
            yield f"{name}.{step}", self.tidier.tree(expr)

    def _separate(self, integrand: Expr) -> tuple[Expr, Expr, Expr]:
        """The factors that stay outside both integrals, inside the inner one, and in between."""
        rest, inner = integrand.as_independent(self.inner[0], as_Add=False)
        constant, outer = rest.as_independent(self.outer[0], as_Add=False)
        return constant, inner, outer


def _integral(integrand: Expr, limits: tuple[Expr, ...]) -> Expr:
    variable, lower, upper = limits
    result = sympy.integrate(sympy.expand(integrand, log=False), limits)
    if result.has(sympy.oo, -sympy.oo, sympy.zoo, sympy.nan):
        raise GraderError(t("the integral over {name} is not finite.", name=variable))
    if result.has(sympy.Integral):
        message = t("SymPy finds no closed form for the integral over {name}.", name=variable)
        raise GraderError(message)
    if lower.is_positive:  # ln R - ln r has no dimension that could be checked; ln(R/r) has
        return result.subs(sympy.log(upper), sympy.log(lower) + sympy.log(upper / lower))
    return result
