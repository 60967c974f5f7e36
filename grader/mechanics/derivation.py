"""A solved model: its results and the steps to them, stored as text and read without SymPy."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

import numpy as np

from grader.errors import GraderError, refuse_newer
from grader.language import Lang, Text, in_each, t
from grader.mechanics.model import BASIS, Formulas, Model, ModelError
from grader.mechanics.typesetting import Typesetter
from grader.notation.dimensions import dimension_of
from grader.notation.formulas import read_author_formula
from grader.notation.kinds import DIMENSIONLESS
from grader.notation.plain import formula_text
from grader.notation.tree import Node
from grader.notation.typeset import symbol_tex
from grader.notation.units import read_unit

VERSION = 1


@dataclass(frozen=True, eq=False)
class Derivation:
    """A model with the formulas that it derived, by name."""

    model: Model
    formulas: Formulas

    @classmethod
    def from_json(cls, model: Model, data: object) -> Self:
        """Read what `to_json` wrote, and check that it fits the model."""
        try:
            return cls(model, _read(model, data))
        except GraderError as error:
            problem = t("its derivation is not valid: {problem}", problem=error.message)
            raise ModelError(model.name, problem) from error

    def to_json(self) -> dict[str, Any]:
        """Its stored form."""
        texts = {name: formula_text(formula) for name, formula in self.formulas.items()}
        return {"version": VERSION, "model": self.model.fingerprint, "formulas": texts}

    @cached_property
    def results(self) -> Formulas:
        """What an exercise may use, as `model.result`."""
        return self.model.results(self.formulas)

    def confirm(self, values: Mapping[str, float]) -> list[Text]:
        """What is wrong with the model or its results at these SI values; nothing if all agree."""
        inputs = {name: values[name] for name in self.model.inputs}
        with np.errstate(all="ignore"):
            faults = self.model.faults(self.formulas, inputs)
            return [ModelError(self.model.name, fault).message for fault in faults]

    def explain(
        self, results: Sequence[str], tex: Mapping[str, str], lang: Lang, *, setup: bool = True
    ) -> str:
        """Markdown with TeX: the set-up, unless an earlier solution gave it, then each result."""
        used = (*self.model.inputs, *self.model.local_names, *BASIS, "dS")
        setter = Typesetter({name: tex.get(name) or symbol_tex(name) for name in used}, lang)
        return "\n\n".join(self.model.explain(self.formulas, results, setter, setup))


def _read(model: Model, data: object) -> dict[str, Node]:
    if not isinstance(data, dict) or not isinstance(data.get("version"), int):
        raise GraderError(t("it has no version."))
    refuse_newer("derivation", data["version"], VERSION)
    if data.get("model") != model.fingerprint or not isinstance(data.get("formulas"), dict):
        raise GraderError(t("it belongs to another model."))
    dimensions = {name: model.dimensions[name] for name in (*model.inputs, *model.local_names)}
    dimensions |= dict.fromkeys(BASIS, DIMENSIONLESS) | {"dS": read_unit("m^2").dimension}
    formulas = {}
    for name, (allowed, dimension) in model.stored().items():
        if not isinstance(text := data["formulas"].get(name), str):
            raise GraderError(t("{name} is missing.", name=name))
        formulas[name] = read_author_formula(text, allowed)
        if dimension and dimension_of(formulas[name], dimensions) not in (None, dimension):
            raise GraderError(t("{name} is not {kind}.", name=name, kind=in_each(dimension.text)))
    return formulas
