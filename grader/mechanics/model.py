"""What every kind of model provides, and how its formulas are read."""

import hashlib
import json
import math
import re
from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, ClassVar, Self

from grader.errors import GraderError, did_you_mean, quoted
from grader.language import Text, in_each, t
from grader.mechanics.typesetting import Typesetter
from grader.notation.dimensions import dimension_of
from grader.notation.formulas import read_author_formula
from grader.notation.kinds import DIMENSIONLESS, Dimension
from grader.notation.plain import formula_text
from grader.notation.space import Space
from grader.notation.tree import Compare, Logic, Measure, Node, names, walk
from grader.notation.typeset import symbol_tex
from grader.notation.units import read_unit
from grader.notation.vectors import components
from grader.yamlfile import Path, Spec

AXES = ("x", "y", "z")
CARTESIAN = ("e_x", "e_y", "e_z")
BASIS = ("e_r", "e_theta", "e_psi", "e_phi", *CARTESIAN)
AGREEMENT = 1e-6  # relative, between a derivation and its numerical check

Curve = list[tuple[float, float]]
Formulas = Mapping[str, Node]
Stored = dict[str, tuple[tuple[str, ...], Dimension | None]]


class ModelError(GraderError):
    """The model named `model` can't be used. `field` is the path to the fault within it."""

    def __init__(self, model: str, problem: Text, field: Path = ()) -> None:
        super().__init__(t("Model {name}: {problem}", name=quoted(model), problem=problem))
        self.model, self.field = model, field


@dataclass(frozen=True)
class ModelReader:
    """Reads the formulas of one model, with the names that it knows so far."""

    model: str
    dimensions: dict[str, Dimension]
    space: Space = field(default_factory=Space)

    @contextmanager
    def at(self, *path: str | int) -> Iterator[None]:
        """Give its place to any user's error raised inside."""
        try:
            yield
        except GraderError as error:
            message = t("{field}: {problem}", field=path[0], problem=error.message)
            raise ModelError(self.model, message, path) from error

    def declare(self, name: str, dimension: Dimension) -> None:
        """Add a name of the model's own: a variable or an unknown."""
        if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", name) or name in (*BASIS, "dS", "pi"):
            raise GraderError(t("{name} can't be used as a name here.", name=quoted(name)))
        known = self.dimensions.setdefault(name, dimension)
        if known != dimension:
            kinds = {"here": in_each(dimension.text), "known": in_each(known.text)}
            message = t("{name} is {here} here, but {known} in the exercise.", name=name, **kinds)
            raise GraderError(message)

    def declare_unknown(self, name: str, dimension: Dimension, data: Iterable[Node]) -> None:
        """Add an unknown that the model names by itself, so that no datum may have its name."""
        if any(name in names(formula) for formula in data):
            message = t("{name} is the name of an unknown here: give the datum another.")
            raise GraderError(message.format(name=name))
        self.declare(name, dimension)

    @staticmethod
    def plain_name(name: str) -> str:
        """The name of a point, a joint or a solid, which goes into those of results."""
        if not re.fullmatch(r"[A-Za-z][A-Za-z0-9]*", name):
            message = t("{name} can't be used as a name here: write letters and digits.")
            raise GraderError(message.format(name=quoted(name)))
        return name

    @staticmethod
    def one_of(name: str, known: Collection[str]) -> str:
        """A name that the model has listed."""
        if name not in known:
            hint = did_you_mean(name, known)
            raise GraderError(t("Unknown name {name}.{hint}", name=quoted(name), hint=hint))
        return name

    def formula(self, text: str, more: tuple[str, ...] = ()) -> Node:
        """Read a formula, which may also use the names in `more`."""
        formula = read_author_formula(text, [*self.dimensions, *more])
        for node in walk(formula):
            if isinstance(node, Compare | Logic):
                raise GraderError(t("a model takes formulas, not conditions."))
            if isinstance(node, Measure) and node.unit.dimension != DIMENSIONLESS:
                message = t("give {value} a name, and use that name here.")
                raise GraderError(message.format(value=formula_text(node)))
        return formula

    def scalar(self, text: str, unit: str) -> Node:
        """Read a formula that has the dimension of `unit`."""
        formula = self.formula(text)
        self.expect(formula, unit)
        return formula

    def vector(self, text: str, unit: str, basis: tuple[str, ...]) -> Node:
        """Read a sum of vectors of `basis`, whose components have the dimension of `unit`."""
        formula = self.formula(text, BASIS)
        for name in names(formula):
            if name in BASIS and name not in basis:
                message = t(
                    "the unit vectors are {basis}, not {name}. Polar ones need an angle "
                    "called theta, psi or phi in 'over'."
                )
                raise GraderError(message.format(basis=", ".join(basis), name=name))
        for component in components(formula, basis):
            self.expect(component, unit)
        return formula

    def expect(self, formula: Node, unit: str) -> None:
        """Refuse a formula that has not the dimension of `unit`."""
        found, expected = dimension_of(formula, self.dimensions), read_unit(unit).dimension
        if found is not None and found != expected:
            kinds = {"found": in_each(found.text), "expected": in_each(expected.text)}
            message = t("{what} is {found}, not {expected}.", what=formula_text(formula), **kinds)
            raise GraderError(message)


@dataclass(frozen=True, eq=False)
class Model(ABC):
    """A model that is read and whose dimensions agree. `derived` is what `derive` gave."""

    section: ClassVar[str]  # the field of an exercise file that holds one
    plural: ClassVar[str]  # the field that holds several, by name
    purpose: ClassVar[Text]
    spec: ClassVar[type[Spec]]

    name: str
    dimensions: Mapping[str, Dimension]  # of every name that its formulas may use

    @classmethod
    @abstractmethod
    def read(cls, reader: ModelReader, spec: Any) -> Self:
        """The model that an author wrote."""

    @property
    @abstractmethod
    def formulas(self) -> tuple[Node, ...]:
        """All the mathematics that it states."""

    @property
    @abstractmethod
    def local_names(self) -> tuple[str, ...]:
        """The variables or the unknowns, which mean nothing outside the model."""

    @abstractmethod
    def derive(self) -> dict[str, Node]:
        """Its results and the steps to them. This alone may import SymPy, and only when it runs."""

    @abstractmethod
    def stored(self) -> Stored:
        """For each derived formula, the names that it may use and, if known, its dimension."""

    def results(self, derived: Formulas) -> Formulas:
        """What an exercise may use, as `model.result`."""
        return derived

    def dimension_of(self, result: str) -> Dimension | None:
        """None for a vector."""
        return self.stored()[result][1]

    @abstractmethod
    def faults(self, derived: Formulas, inputs: Mapping[str, float]) -> Iterator[Text]:
        """What numbers alone find wrong with the model or its results."""

    @abstractmethod
    def explain(
        self, derived: Formulas, results: Sequence[str], setter: Typesetter, setup: bool
    ) -> Iterator[str]:
        """Blocks of Markdown for a worked solution: the set-up if asked for, then each result."""

    def is_asked_by(self, key: Sequence[Node], basis: Sequence[str]) -> bool:
        """Follow-through: whether this key may state the law that the results come from."""
        return False

    def inputs_with(self, law: Sequence[Node], basis: Sequence[str]) -> list[str]:
        """The exercise's names that `results_with` needs."""
        return []

    def results_with(
        self, law: Sequence[Node], basis: Sequence[str], values: Mapping[str, float]
    ) -> dict[str, float]:
        """The results in numbers, with a student's answer to such a question for that law."""
        return {}

    @property
    def coupled(self) -> tuple[str, ...]:
        """Follow-through: the results that a student may work out from one another."""
        return ()

    def relations(self, derived: Formulas) -> Sequence[Node]:
        """Formulas of the inputs and the coupled results that are zero, one for each result."""
        return ()

    def curves(self, derived: Formulas, values: Mapping[str, float]) -> dict[str, Curve]:
        """What a figure may draw, by name."""
        return {}

    @property
    def varying(self) -> tuple[str, ...]:
        """The inputs that change with time."""
        return ()

    @property
    def constants(self) -> tuple[str, ...]:
        """The inputs that it differentiates as constants, which must rest on nothing `varying`."""
        return ()

    @property
    def unit_vectors(self) -> dict[str, str]:
        """The TeX of each unit vector that its formulas may use."""
        return {name: symbol_tex(name) for name in BASIS}

    @property
    def arrangement(self) -> object:
        """What it states beside its formulas, as plain lists and words. None if nothing."""
        return None

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        """The exercise's names that the results may depend on, in order of appearance."""
        used = dict.fromkeys(name for formula in self.formulas for name in names(formula))
        return tuple(name for name in used if name not in (*self.local_names, *self.unit_vectors))

    @cached_property
    def fingerprint(self) -> str:
        """Equal for two models that state the same mathematics."""
        lines = (type(self).__name__, *self.local_names, *map(formula_text, self.formulas))
        if self.arrangement:
            lines += (json.dumps(self.arrangement),)
        return hashlib.sha256("\n".join(lines).encode()).hexdigest()[:24]


def agree(first: float, second: float, scale: float) -> bool:
    """Whether two numbers are equal, but for what rounding does to terms of this size."""
    return math.isfinite(scale) and abs(first - second) <= AGREEMENT * scale


def disagreement(name: str, derived: float, measured: float) -> Text:
    """What to say of a result that numbers alone do not confirm."""
    message = t("{name} is {derived:.7g} by its formula, but {measured:.7g} in numbers.")
    return message.format(name=name, derived=derived, measured=measured)
