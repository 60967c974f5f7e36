"""Values as text: those that a teacher gives, those that are printed and those that are stored."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from grader.bank.exercise import Exercise, Variant
from grader.bank.forms import departures, named_form, usual_form
from grader.bank.parameters import PRINTED_DIGITS, Computed, DrawnCell, DrawnRow, Listed, Parameter
from grader.bank.scope import quantity_in
from grader.errors import GraderError, did_you_mean, unknown
from grader.language import Lang, t
from grader.notation.evaluate import evaluate
from grader.notation.numbers import quantity_text
from grader.notation.tree import Compare, Logic, children, walk
from grader.notation.units import Unit

_NO_BITS = np.zeros(1, dtype=np.uint64)


@dataclass(frozen=True)
class Given:
    """Values fixed by name, in SI, and the units of those not given in their parameter's own."""

    si: dict[str, float]
    units: dict[str, Unit]


def read_given(exercise: Exercise, texts: Mapping[str, str]) -> Given:
    """Read values typed by parameter's name, as for --set."""
    given = Given({}, {})
    for name, text in texts.items():
        parameter = exercise.parameters.get(name)
        if parameter is None:
            hint = did_you_mean(name, [*exercise.parameters, *exercise.form])
            message = t("{exercise} has no parameter {name!r}.{hint}")
            raise GraderError(message.format(exercise=exercise.id, name=name, hint=hint))
        try:
            given.si[name], unit = _read(parameter, text)
        except GraderError as error:
            message = t("{name} = {text!r}: {message}", name=name, text=text, message=error.message)
            raise GraderError(message) from None
        if unit.factor != parameter.unit.factor or unit.offset != parameter.unit.offset:
            given.units[name] = unit
    return given


def _read(parameter: Parameter, text: str) -> tuple[float, Unit]:
    if isinstance(parameter, DrawnRow):
        if text not in parameter.ids:
            raise GraderError(unknown(t("The table has no such row."), text, parameter.ids))
        return float(parameter.ids.index(text)), parameter.unit
    quantity = quantity_in(text, parameter.unit)
    printed = float(f"{quantity.magnitude:.{PRINTED_DIGITS}g}")
    return parameter.si(printed, quantity.unit), quantity.unit


def printed(variant: Variant, name: str) -> tuple[float, Unit]:
    """The magnitude and the unit of a parameter, as on the sheet."""
    parameter = variant.exercise.parameters[name]
    unit = variant.units.get(name, parameter.unit)
    magnitude = parameter.magnitude(variant.si[name], unit)
    if parameter.absolute:  # an offset costs digits
        magnitude = round(magnitude, 9)
    return float(f"{magnitude:.{PRINTED_DIGITS}g}"), unit


def value_text(variant: Variant, name: str, lang: Lang) -> str:
    """A parameter as the sheet prints it: a quantity, or the name of a table's row."""
    parameter = variant.exercise.parameters[name]
    if isinstance(parameter, DrawnRow):
        return parameter.texts["name"][int(variant.si[name])][lang]
    return quantity_text(*printed(variant, name), lang)


def stored_values(variant: Variant) -> dict[str, str]:
    """What `restore` needs: every value that was drawn or printed, and any unusual form."""
    stored = departures(variant.exercise)
    for name, parameter in variant.exercise.parameters.items():
        if isinstance(parameter, DrawnRow):
            stored[name] = parameter.ids[int(variant.si[name])]
        elif not (parameter.hidden and isinstance(parameter, Computed)):
            magnitude, unit = printed(variant, name)
            stored[name] = f"{magnitude:.{PRINTED_DIGITS}g} {unit.text('en')}".strip()
    return stored


def restore(exercise: Exercise, seed: str, values: Mapping[str, str]) -> Variant:
    """The variant that was handed out, with the keys of `exercise`, which may be a correction."""
    exercise = named_form(usual_form(exercise), values)
    given = read_given(exercise, {n: v for n, v in values.items() if n in exercise.parameters})
    si = dict(given.si)
    for name, parameter in exercise.parameters.items():
        if name in si:
            continue
        constant = isinstance(parameter, Listed) and len(parameter.magnitudes) == 1
        if not (constant or isinstance(parameter, Computed | DrawnCell)):
            message = t(
                "{id} now draws {name!r}, which students were never given: correct the "
                "keys without adding a parameter."
            )
            raise GraderError(message.format(id=exercise.id, name=name))
        si[name] = float(parameter.si(parameter.draw(_NO_BITS, si))[0])
    si = {name: float(value) for name, value in with_keys(exercise, si).items()}
    return Variant(exercise, seed, si, given.units)


def with_keys(exercise: Exercise, parameters: Mapping[str, Any]) -> dict[str, Any]:
    """The parameters' values, and those of every formula computed from them."""
    values = dict(parameters)
    for name, formula in exercise.formulas.items():
        values[name] = evaluate(formula, values)
        if isinstance(formula, Compare | Logic):  # neither yes nor no, if a side has no value
            for side in (s for n in walk(formula) if isinstance(n, Compare) for s in children(n)):
                values[name] = np.where(np.isnan(evaluate(side, values)), np.nan, values[name])
    return values
