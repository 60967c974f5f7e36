"""From the `parameters` of a file to `Parameter`s."""

import re
from dataclasses import replace

from grader.bank.fields import Named
from grader.bank.load_cells import (
    LIKE_A_NUMBER,
    TableColumn,
    magnitude_in,
    table_columns,
    table_rows,
)
from grader.bank.parameters import (
    PRINTED_DIGITS,
    Computed,
    DrawnCell,
    DrawnRow,
    Grid,
    Listed,
    Parameter,
)
from grader.bank.scope import Scope, constant
from grader.bank.spec import ParameterSpec
from grader.errors import GraderError, unknown
from grader.language import t, verbatim
from grader.notation.quantities import read_quantity
from grader.notation.tree import Sym
from grader.notation.units import ONE, Unit
from grader.yamlfile import Path

_WORD = re.compile(r"(?!pi\b)[^\W\d_π][\w '’-]*")
_PRODUCT = re.compile(r"[\d.,\s+−-]*[*/]\s*[A-Za-z(]")


def load_parameters(specs: dict[str, ParameterSpec], scope: Scope) -> dict[str, Parameter]:
    """The parameters by name. Those with an error are reported in `scope` and left out."""
    parameters: dict[str, Parameter] = {}
    for name, spec in specs.items():
        path = ("parameters", name)
        with scope.entry(*path, name=name):
            scope.skip_if_broken(name)
            scope.claim(name, path)
            if _kind(spec := _completed(spec)) == "table":
                loaded = _row(name, spec, scope, path)
            else:
                loaded = {name: _number(spec, scope, path)}
                scope.declare(name, spec, loaded[name].unit)
            loaded[name] = replace(loaded[name], hidden=spec.hidden, line=scope.document.line(path))
            parameters |= loaded
            if isinstance(made := loaded[name], Computed) and not isinstance(made.formula, Sym):
                scope.computed[name] = made.formula
    return parameters


def _completed(spec: ParameterSpec) -> ParameterSpec:
    """Whole numbers go up by one, and a list of words is a table of names."""
    if spec.step is None and all((end or "").isdecimal() for end in (spec.start, spec.to)):
        return spec.model_copy(update={"step": "1"})
    if spec.values and not spec.unit and all(_WORD.fullmatch(value) for value in spec.values):
        rows = {word: {"name": word} for word in spec.values}
        return spec.model_copy(update={"table": rows, "values": None})
    return spec


def _kind(spec: ParameterSpec) -> str:
    fields = ("start", "to", "step", "values", "value", "formula", "table", "only")
    given = {name for name in fields if getattr(spec, name) is not None}
    if given == {"start", "to", "step"}:
        return "grid"
    for kind, optional in (("values", ""), ("value", ""), ("formula", "step"), ("table", "only")):
        if given - {optional} == {kind}:
            return kind
    message = t(
        "Give a parameter 'from', 'to' and 'step' together, or one of 'values', 'value', "
        "'formula' and 'table'."
    )
    raise GraderError(message)


def _number(spec: ParameterSpec, scope: Scope, path: Path) -> Parameter:
    unit = scope.unit(spec, path) if spec.unit is not None else None
    if spec.start and spec.to and spec.step:
        return _grid(spec.start, spec.to, spec.step, unit, spec.absolute, scope)
    if spec.formula:
        unit = unit or (read_quantity(spec.step).unit if spec.step else ONE)
        step = _step(spec.step, unit) if spec.step else None
        return Computed(scope.formula(spec.formula, unit), step, unit=unit, absolute=spec.absolute)
    if spec.value and (cell := scope.symbols.get(spec.value)):
        unit = unit or cell.unit
        formula = scope.formula(spec.value, unit)
        if spec.absolute:
            raise GraderError(t("A cell holds a rise, not a temperature: write a 'formula' in K."))
        return Computed(formula, digits=PRINTED_DIGITS, unit=unit)
    if spec.value and not LIKE_A_NUMBER.match(spec.value):
        scope.skip_if_broken(spec.value)
        message = t(
            "{name!r} is neither a value nor an earlier name: write a value with its unit, or "
            "{{formula: ..., unit: ...}}."
        )
        raise GraderError(unknown(message, spec.value, scope.symbols))
    texts = spec.values or [spec.value or ""]
    base = Parameter(unit=unit or read_quantity(texts[0]).unit, absolute=spec.absolute)
    magnitudes = tuple(magnitude_in(text, base) for text in texts)
    return Listed(magnitudes, unit=base.unit, absolute=spec.absolute)


def _step(text: str, unit: Unit) -> float:
    step = magnitude_in(text, Parameter(unit=unit))
    if step <= 0:
        raise GraderError(t("The step is {text!r}: write a step above zero.", text=text))
    return step


def _is_constant(text: str, scope: Scope) -> bool:
    """`2 h` is two hours and `2*h` a formula, whatever the names are."""
    if not LIKE_A_NUMBER.match(text) or (_PRODUCT.match(text) and "pi" not in text):
        return False
    try:
        read_quantity(text)
    except GraderError:
        words = set(re.findall(r"[A-Za-z_][\w.]*", text))
        if words.isdisjoint([*scope.symbols, *scope.broken]):
            raise
        return False
    return True


def _grid(low: str, high: str, step: str, unit: Unit | None, absolute: bool, scope: Scope) -> Grid:
    unit = unit or read_quantity(low if _is_constant(low, scope) else step).unit
    base = Parameter(unit=unit, absolute=absolute)
    fixed = {text: magnitude_in(text, base) for text in (low, high) if _is_constant(text, scope)}
    if fixed.get(low, -float("inf")) > fixed.get(high, float("inf")):
        message = t("'from' ({low}) is above 'to' ({high}): swap them.", low=low, high=high)
        raise GraderError(message)
    bounds = [
        constant(base.si(fixed[text])) if text in fixed else scope.formula(text, unit)
        for text in (low, high)
    ]
    origin = fixed.get(low, 0.0)
    return Grid(bounds[0], bounds[1], origin, _step(step, unit), unit=unit, absolute=absolute)


def _row(name: str, spec: ParameterSpec, scope: Scope, path: Path) -> dict[str, Parameter]:
    document, place, rows = table_rows(spec.table, scope, path)
    ids = tuple(rows)
    for wanted in spec.only or ():
        if wanted not in ids:
            raise GraderError(unknown(t("The table has no row {name!r}."), wanted, ids))
    texts = {"name": tuple(verbatim(row) for row in ids)}
    cells: dict[str, Parameter] = {}
    for column in table_columns(rows, document, place):
        read = TableColumn(document, place, column, rows)
        if read.is_numeric():
            unit, magnitudes = read.numbers()
            scope.claim(f"{name}.{column}", path)
            scope.declare(f"{name}.{column}", Named(), unit)
            cells[f"{name}.{column}"] = DrawnCell(name, magnitudes, unit=unit, hidden=True)
            if set(magnitudes) <= {0, 1}:
                scope.flags.add(f"{name}.{column}")
        else:
            texts[column] = read.texts()
    if spec.label:
        scope.labels[name] = scope.text(spec.label, *path, "label")
    drawn = tuple(ids.index(row) for row in spec.only or ids)
    return {name: DrawnRow(ids, drawn, texts, unit=ONE)} | cells
