"""A solved model: its results and the steps to them, stored as text and read without SymPy."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import combinations, islice
from typing import Any, Self

import numpy as np

from grader.errors import GraderError, refuse_newer
from grader.language import Lang, Text, in_each, t, tc
from grader.mechanics import newton
from grader.mechanics.model import Curve, Formulas, Model, ModelError, ModelReader
from grader.mechanics.typesetting import Typesetter
from grader.notation.dimensions import dimension_of
from grader.notation.evaluate import evaluate
from grader.notation.formulas import read_author_formula
from grader.notation.kinds import DIMENSIONLESS
from grader.notation.plain import formula_text
from grader.notation.tree import Node
from grader.notation.typeset import symbol_tex
from grader.notation.units import read_unit

VERSION = 1
_MAX_SYSTEMS = 12  # ways to leave relations out, for follow-through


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

    def solved_with(
        self, given: Mapping[str, Any], start: Mapping[str, Any]
    ) -> Iterator[dict[str, Any]]:
        """Ways to find the coupled results named in `start`, `given` the inputs and the others.

        Each result that is given takes the place of a relation, which may be any.
        """

        def residuals(relations: Sequence[Node], guess: Sequence[Any]) -> list[Any]:
            values = {**given, **dict(zip(start, guess, strict=True))}
            return [evaluate(relation, values) for relation in relations]

        systems = combinations(self.model.relations(self.formulas), len(start))
        for relations in islice(systems, _MAX_SYSTEMS):
            if found := newton.solve(partial(residuals, relations), list(start.values())):
                yield dict(zip(start, found, strict=True))

    def explain(
        self,
        results: Sequence[str],
        tex: Mapping[str, str],
        lang: Lang,
        *,
        setup: bool = True,
        earlier: Sequence[str] = (),
        after: Sequence[Self] = (),
    ) -> str:
        """Markdown with TeX: the set-up, unless an earlier solution gave it, then each result.

        A step of several paragraphs is not given again if it led to an `earlier` result, or is
        in the set-up of a model that this one comes `after`.
        """
        said = self._steps(earlier, tex, lang, setup=False)
        said += (step for other in after for step in other._steps((), tex, lang, setup=True))
        known = {step for step in said if "\n\n" in step}
        steps = self._steps(results, tex, lang, setup)
        return "\n\n".join([step for step in steps[:-1] if step not in known] + steps[-1:])

    def _steps(
        self, results: Sequence[str], tex: Mapping[str, str], lang: Lang, setup: bool
    ) -> list[str]:
        if not (results or setup):
            return []
        used = (*self.model.inputs, *self.model.local_names, "dS")
        symbols = {name: tex.get(name) or symbol_tex(name) for name in used}
        setter = Typesetter(symbols | self.model.unit_vectors, lang)
        return list(self.model.explain(self.formulas, results, setter, setup))


def curve_of(
    derivations: Mapping[str, Derivation], name: str, values: Mapping[str, float]
) -> Curve:
    """The points of a model's curve, such as `beam.moment`, at a variant's values."""
    model = name.partition(".")[0]
    candidates = {model: derivations[model]} if model in derivations else derivations  # for a hint
    curves = {
        f"{owner}.{law}": curve
        for owner, derivation in candidates.items()
        if values.keys() >= set(derivation.model.inputs)
        for law, curve in derivation.model.curves(derivation.formulas, values).items()
    }
    return curves[ModelReader.one_of(name, curves)]


def _read(model: Model, data: object) -> dict[str, Node]:
    if not isinstance(data, dict) or not isinstance(data.get("version"), int):
        raise GraderError(t("it has no version."))
    refuse_newer(tc("stored", "derivation"), data["version"], VERSION)
    if data.get("model") != model.fingerprint or not isinstance(data.get("formulas"), dict):
        raise GraderError(t("it belongs to another model."))
    dimensions = {name: model.dimensions[name] for name in (*model.inputs, *model.local_names)}
    dimensions |= dict.fromkeys(model.unit_vectors, DIMENSIONLESS)
    dimensions["dS"] = read_unit("m^2").dimension
    formulas = {}
    for name, (allowed, dimension) in model.stored().items():
        if not isinstance(text := data["formulas"].get(name), str):
            raise GraderError(t("{name} is missing.", name=name))
        formulas[name] = read_author_formula(text, allowed)
        if dimension and dimension_of(formulas[name], dimensions) not in (None, dimension):
            raise GraderError(t("{name} is not {kind}.", name=name, kind=in_each(dimension.text)))
    return formulas
