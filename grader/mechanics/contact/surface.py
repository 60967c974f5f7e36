"""A contact surface and its local law, as an author writes them and once they are read."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

from grader.errors import GraderError
from grader.language import in_each, t
from grader.mechanics.model import AXES, CARTESIAN, Model, ModelReader
from grader.notation.dimensions import dimension_of
from grader.notation.kinds import DIMENSIONLESS, Dimension
from grader.notation.tree import Compare, Node, names
from grader.yamlfile import Scalar, Spec, described

POLAR_ANGLES = ("theta", "psi", "phi")
INTEGRALS = {  # the scalar results of a contact, with their units
    "area": "m^2",
    **{f"force_{axis}": "N" for axis in AXES},
    **{f"moment_{axis}": "N.m" for axis in AXES},
}
# An integral of density × dS is arranged as constant × ∫ outer × ∫ inner. These steps are derived
# under `moment_z.density` and so on.
STEPS = ("density", "constant", "inner", "outer")


class ContactSpec(Spec):
    """A contact surface and its local law, integrated into a resultant and a moment about O."""

    point: str = described(t("The vector OM to a point of the surface, such as rho*e_r."))
    over: dict[str, tuple[Scalar, Scalar]] = described(
        t(
            "The two variables that sweep the surface, each with its lower and upper bound. The "
            "polar angle about e_z is called theta, psi or phi."
        )
    )
    normal: str = described(t("The unit normal, out of the body that is acted on."))
    pressure: str = described(t("The contact pressure; it may depend on the variables."))
    slip: str | None = described(
        t(
            "The unit vector along which that body slips, or would slip; friction opposes it. "
            "Leave it out for a contact without friction."
        ),
        None,
    )
    friction: Scalar | None = described(
        t("The coefficient of friction, where there is a slip. Default: f."), None
    )


@dataclass(frozen=True)
class Variable:
    """One of the two variables that sweep a surface, with its bounds."""

    name: str
    lower: Node
    upper: Node


@dataclass(frozen=True, eq=False)
class ContactSurface(Model):
    """dF = -pressure (normal + friction slip) dS. The bounds of `inner` may use `outer`."""

    point: Node
    inner: Variable
    outer: Variable
    normal: Node
    pressure: Node
    slip: Node | None
    friction: Node | None

    @property
    def formulas(self) -> tuple[Node, ...]:
        bounds = (self.inner.upper, self.inner.lower, self.outer.upper, self.outer.lower)
        formulas = (self.friction, self.pressure, self.point, *bounds, self.normal, self.slip)
        return tuple(formula for formula in formulas if formula is not None)

    @property
    def local_names(self) -> tuple[str, ...]:
        return (self.inner.name, self.outer.name)

    @property
    def angle(self) -> str | None:
        return _polar_angle(self.local_names)

    @classmethod
    def read(cls, reader: ModelReader, spec: ContactSpec) -> Self:
        inner, outer = _variables(reader, spec.over)
        angle = _polar_angle(tuple(spec.over))
        basis = ("e_r", f"e_{angle}", *CARTESIAN) if angle else CARTESIAN
        with reader.at("point"):
            point = reader.vector(spec.point, "m", basis)
            used = {*names(point), *([angle] if {"e_r", f"e_{angle}"} & {*names(point)} else [])}
            if missing := [name for name in spec.over if name not in used]:
                message = t("it sweeps no surface, since it does not depend on {name}.")
                raise GraderError(message.format(name=missing[0]))
        with reader.at("normal"):
            normal = reader.vector(spec.normal, "", basis)
        with reader.at("pressure"):
            pressure = reader.scalar(spec.pressure, "Pa")
        with reader.at("slip"):
            slip = None if spec.slip is None else reader.vector(spec.slip, "", basis)
        with reader.at("friction"):
            if slip is None and spec.friction is not None:
                raise GraderError(t("friction needs a direction: add 'slip'."))
            friction = None if slip is None else reader.scalar(spec.friction or "f", "")
        law = normal, pressure, slip, friction
        return cls(reader.model, reader.dimensions, point, inner, outer, *law)


def _polar_angle(variables: tuple[str, ...]) -> str | None:
    return next((name for name in POLAR_ANGLES if name in variables), None)


def _variables(
    reader: ModelReader, over: Mapping[str, tuple[str, str]]
) -> tuple[Variable, Variable]:
    """The inner and the outer variable of the integral."""
    with reader.at("over"):
        if len(over) != 2:
            example = "{rho: [r, R], theta: [0, 2*pi]}"
            raise GraderError(t("give two variables, as in {example}.", example=example))
    variables = []
    for name, bounds in over.items():
        with reader.at("over", name):
            variables.append(Variable(name, *(reader.formula(b, tuple(over)) for b in bounds)))
    inner, outer = variables[::-1] if _uses(variables[1], variables[0].name) else variables
    for variable in (outer, inner):
        with reader.at("over", variable.name):
            if _uses(variable, variable.name) or _uses(variable, inner.name):
                message = t(
                    "the bounds of {name} depend on {name}. Give the variable another name; "
                    "the polar angle may be theta, psi or phi."
                )
                raise GraderError(message.format(name=variable.name))
            reader.declare(variable.name, _dimension(variable, reader.dimensions))
    return inner, outer


def _uses(variable: Variable, name: str) -> bool:
    return name in (*names(variable.lower), *names(variable.upper))


def _dimension(variable: Variable, dimensions: Mapping[str, Dimension]) -> Dimension:
    dimension_of(Compare("<", variable.lower, variable.upper), dimensions)
    for bound in (variable.upper, variable.lower):
        if (dimension := dimension_of(bound, dimensions)) is not None:
            if variable.name in POLAR_ANGLES and dimension != DIMENSIONLESS:
                message = t("{name} is an angle, not {kind}.")
                raise GraderError(message.format(name=variable.name, kind=in_each(dimension.text)))
            return dimension
    raise GraderError(t("both bounds are zero."))
