"""Models whose formulas are read and whose dimensions agree, ready to be solved."""

import hashlib
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property

from grader.errors import GraderError
from grader.language import Text
from grader.mechanics.errors import ModelError
from grader.mechanics.spec import ContactSpec, EquationSpec, EquilibriumSpec
from grader.notation.dimensions import dimension_of
from grader.notation.formulas import read_author_formula
from grader.notation.kinds import DIMENSIONLESS, Dimension
from grader.notation.plain import formula_text
from grader.notation.tree import Compare, Logic, Measure, Node, names, walk
from grader.notation.units import read_unit
from grader.notation.vectors import components
from grader.yamlfile import to_text

AXES = ("x", "y", "z")
POLAR_ANGLES = ("theta", "psi", "phi")
CARTESIAN = ("e_x", "e_y", "e_z")
BASIS = ("e_r", "e_theta", "e_psi", "e_phi", *CARTESIAN)


@dataclass(frozen=True)
class Variable:
    name: str
    lower: Node
    upper: Node


@dataclass(frozen=True)
class Equation:
    left: Node
    right: Node
    label: Text | None


@dataclass(frozen=True, eq=False)
class _Model:
    name: str
    dimensions: Mapping[str, Dimension]  # of every name that its formulas may use

    @property
    def formulas(self) -> tuple[Node, ...]:
        raise NotImplementedError

    @property
    def local_names(self) -> tuple[str, ...]:
        """The variables or the unknowns, which mean nothing outside the model."""
        raise NotImplementedError

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        """The exercise's names that the results may depend on, in order of appearance."""
        used = dict.fromkeys(name for formula in self.formulas for name in names(formula))
        return tuple(name for name in used if name not in (*self.local_names, *BASIS))

    @cached_property
    def fingerprint(self) -> str:
        """Equal for two models that state the same mathematics."""
        lines = (type(self).__name__, *self.local_names, *map(formula_text, self.formulas))
        return hashlib.sha256("\n".join(lines).encode()).hexdigest()[:24]


@dataclass(frozen=True, eq=False)
class Contact(_Model):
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


@dataclass(frozen=True, eq=False)
class Equilibrium(_Model):
    unknowns: tuple[str, ...]
    equations: tuple[Equation, ...]

    @property
    def formulas(self) -> tuple[Node, ...]:
        return tuple(side for each in self.equations for side in (each.left, each.right))

    @property
    def local_names(self) -> tuple[str, ...]:
        return self.unknowns


Model = Contact | Equilibrium


def build(
    name: str, spec: ContactSpec | EquilibriumSpec, dimensions: Mapping[str, Dimension]
) -> Model:
    """Read a model whose formulas may use the names in `dimensions`."""
    if isinstance(spec, ContactSpec):
        return _contact(_Reader(name, dict(dimensions)), spec)
    return _equilibrium(_Reader(name, dict(dimensions)), spec)


@dataclass(frozen=True)
class _Reader:
    model: str
    dimensions: dict[str, Dimension]

    @contextmanager
    def at(self, *field: str | int) -> Iterator[None]:
        """Give its place to any user's error raised inside."""
        try:
            yield
        except GraderError as error:
            raise ModelError(self.model, f"{field[0]}: {error}", field) from error

    def declare(self, name: str, dimension: Dimension) -> None:
        if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", name) or name in (*BASIS, "dS", "pi"):
            raise GraderError(f"'{name}' can't be used as a name here.")
        known = self.dimensions.setdefault(name, dimension)
        if known != dimension:
            raise GraderError(
                f"{name} is {dimension.text('en')} here, but {known.text('en')} in the exercise."
            )

    def formula(self, text: str, more: tuple[str, ...] = ()) -> Node:
        formula = read_author_formula(text, [*self.dimensions, *more])
        for node in walk(formula):
            if isinstance(node, Compare | Logic):
                raise GraderError("a model takes formulas, not conditions.")
            if isinstance(node, Measure) and node.unit.dimension != DIMENSIONLESS:
                raise GraderError(f"give {formula_text(node)} a name, and use that name here.")
        return formula

    def scalar(self, text: str, unit: str) -> Node:
        formula = self.formula(text)
        self._expect(formula, unit)
        return formula

    def vector(self, text: str, unit: str, basis: tuple[str, ...]) -> Node:
        formula = self.formula(text, BASIS)
        for name in names(formula):
            if name in BASIS and name not in basis:
                raise GraderError(
                    f"the unit vectors are {', '.join(basis)}, not {name}. Polar ones need an "
                    "angle called theta, psi or phi in 'over'."
                )
        for component in components(formula, basis):
            self._expect(component, unit)
        return formula

    def _expect(self, formula: Node, unit: str) -> None:
        found, expected = dimension_of(formula, self.dimensions), read_unit(unit).dimension
        if found not in (None, expected):
            assert found is not None
            raise GraderError(
                f"{formula_text(formula)} is {found.text('en')}, not {expected.text('en')}."
            )


def _polar_angle(variables: tuple[str, ...]) -> str | None:
    return next((name for name in POLAR_ANGLES if name in variables), None)


def _contact(reader: _Reader, spec: ContactSpec) -> Contact:
    inner, outer = _variables(reader, spec.over)
    angle = _polar_angle(tuple(spec.over))
    basis = ("e_r", f"e_{angle}", *CARTESIAN) if angle else CARTESIAN
    with reader.at("point"):
        point = reader.vector(spec.point, "m", basis)
        used = {*names(point), *([angle] if {"e_r", f"e_{angle}"} & {*names(point)} else [])}
        if missing := [name for name in spec.over if name not in used]:
            raise GraderError(f"it sweeps no surface, since it does not depend on {missing[0]}.")
    with reader.at("normal"):
        normal = reader.vector(spec.normal, "", basis)
    with reader.at("pressure"):
        pressure = reader.scalar(spec.pressure, "Pa")
    with reader.at("slip"):
        slip = None if spec.slip is None else reader.vector(spec.slip, "", basis)
    with reader.at("friction"):
        if slip is None and spec.friction is not None:
            raise GraderError("friction needs a direction: add 'slip'.")
        friction = None if slip is None else reader.scalar(spec.friction or "f", "")
    return Contact(
        reader.model, reader.dimensions, point, inner, outer, normal, pressure, slip, friction
    )


def _variables(reader: _Reader, over: Mapping[str, tuple[str, str]]) -> tuple[Variable, Variable]:
    """The inner and the outer variable of the integral."""
    with reader.at("over"):
        if len(over) != 2:
            raise GraderError("give two variables, as in {rho: [r, R], theta: [0, 2*pi]}.")
    variables = []
    for name, bounds in over.items():
        with reader.at("over", name):
            variables.append(Variable(name, *(reader.formula(b, tuple(over)) for b in bounds)))
    inner, outer = variables[::-1] if _uses(variables[1], variables[0].name) else variables
    for variable in (outer, inner):
        with reader.at("over", variable.name):
            if _uses(variable, variable.name) or _uses(variable, inner.name):
                raise GraderError(
                    f"the bounds of {variable.name} depend on {variable.name}. Give the variable "
                    "another name; the polar angle may be theta, psi or phi."
                )
            reader.declare(variable.name, _dimension(variable, reader.dimensions))
    return inner, outer


def _uses(variable: Variable, name: str) -> bool:
    return name in (*names(variable.lower), *names(variable.upper))


def _dimension(variable: Variable, dimensions: Mapping[str, Dimension]) -> Dimension:
    dimension_of(Compare("<", variable.lower, variable.upper), dimensions)
    for bound in (variable.upper, variable.lower):
        if (dimension := dimension_of(bound, dimensions)) is not None:
            if variable.name in POLAR_ANGLES and dimension != DIMENSIONLESS:
                raise GraderError(f"{variable.name} is an angle, not {dimension.text('en')}.")
            return dimension
    raise GraderError("both bounds are zero.")


def _equilibrium(reader: _Reader, spec: EquilibriumSpec) -> Equilibrium:
    for name, unit in spec.unknowns.items():
        with reader.at("unknowns", name):
            reader.declare(name, read_unit(unit).dimension)
    equations = []
    for index, written in enumerate(spec.equations):
        with reader.at("equations", index):
            equations.append(_equation(reader, written))
    with reader.at("equations"):
        if len(equations) != len(spec.unknowns):
            raise GraderError(f"give one for each of the {len(spec.unknowns)} unknowns.")
    return Equilibrium(reader.model, reader.dimensions, tuple(spec.unknowns), tuple(equations))


def _equation(reader: _Reader, written: EquationSpec) -> Equation:
    sides = re.split("==?", written.equation)
    if len(sides) != 2:
        raise GraderError("write two formulas around one equals sign, as in T = f*N.")
    left, right = map(reader.formula, sides)
    dimension_of(Compare("==", left, right), reader.dimensions)
    return Equation(left, right, to_text(written.label) if written.label else None)
