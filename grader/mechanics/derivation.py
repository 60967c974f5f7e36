"""A solved model: its results and the steps to them, stored as text and read without SymPy."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from grader.errors import GraderError, refuse_newer
from grader.mechanics.errors import ModelError
from grader.mechanics.model import AXES, BASIS, CARTESIAN, Contact, Equilibrium, Model
from grader.notation.build import ZERO, added, times
from grader.notation.dimensions import dimension_of
from grader.notation.formulas import read_author_formula
from grader.notation.kinds import DIMENSIONLESS, Dimension
from grader.notation.plain import formula_text
from grader.notation.tree import Node, Sym
from grader.notation.units import read_unit

VERSION = 1
INTEGRALS = {  # the scalar results of a contact, with their units
    "area": "m^2",
    **{f"force_{axis}": "N" for axis in AXES},
    **{f"moment_{axis}": "N.m" for axis in AXES},
}


@dataclass(frozen=True)
class Integral:
    """The integral of density × dS, arranged as constant × ∫ outer × ∫ inner."""

    density: Node
    constant: Node
    inner: Node
    outer: Node


@dataclass(frozen=True, eq=False)
class Derivation:
    """`formulas` is by name; the steps of an integral are under `moment_z.density` and so on."""

    model: Model
    formulas: Mapping[str, Node]

    @classmethod
    def from_json(cls, model: Model, data: object) -> Derivation:
        try:
            return cls(model, _read(model, data))
        except GraderError as error:
            raise ModelError(model.name, f"its derivation is not valid: {error}") from error

    @cached_property
    def results(self) -> Mapping[str, Node]:
        """What an exercise may use, as `model.result`."""
        if isinstance(self.model, Equilibrium):
            return self.formulas
        vectors = {
            kind: _vector([self.formulas[f"{kind}_{axis}"] for axis in AXES])
            for kind in ("force", "moment")
        }
        return {name: self.formulas[name] for name in (*INTEGRALS, "element")} | vectors

    def integral(self, result: str) -> Integral:
        return Integral(*(self.formulas[f"{result}.{step}"] for step in Integral.__match_args__))


def to_json(model: Model, formulas: Mapping[str, Node]) -> dict[str, Any]:
    texts = {name: formula_text(formula) for name, formula in formulas.items()}
    return {"version": VERSION, "model": model.fingerprint, "formulas": texts}


def _read(model: Model, data: object) -> dict[str, Node]:
    if not isinstance(data, dict) or not isinstance(data.get("version"), int):
        raise GraderError("it has no version.")
    refuse_newer("derivation", data["version"], VERSION)
    if data.get("model") != model.fingerprint or not isinstance(data.get("formulas"), dict):
        raise GraderError("it belongs to another model.")
    dimensions = {name: model.dimensions[name] for name in (*model.inputs, *model.local_names)}
    dimensions |= dict.fromkeys(BASIS, DIMENSIONLESS) | {"dS": read_unit("m^2").dimension}
    formulas = {}
    for name, (allowed, dimension) in _expected(model).items():
        if not isinstance(text := data["formulas"].get(name), str):
            raise GraderError(f"{name} is missing.")
        formulas[name] = read_author_formula(text, allowed)
        if dimension is not None and dimension_of(formulas[name], dimensions) not in (
            None,
            dimension,
        ):
            raise GraderError(f"{name} is not {dimension.text('en')}.")
    return formulas


def _expected(model: Model) -> dict[str, tuple[tuple[str, ...], Dimension | None]]:
    """For each stored formula, the names that it may use and, for a result, its dimension."""
    if not isinstance(model, Contact):
        return {name: (model.inputs, model.dimensions[name]) for name in model.unknowns}
    local = (*model.inputs, *model.local_names)
    return {
        "dS": (local, None),
        "element": ((*local, "dS", *BASIS), read_unit("N").dimension),
        **{name: (model.inputs, read_unit(unit).dimension) for name, unit in INTEGRALS.items()},
        **{f"{n}.{step}": (local, None) for n in INTEGRALS for step in Integral.__match_args__},
    }


def _vector(components: list[Node]) -> Node:
    terms = [times(c, Sym(e)) for c, e in zip(components, CARTESIAN, strict=True) if c != ZERO]
    return added(terms)
