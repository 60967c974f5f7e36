"""From the `parameters` of a file, and the data tables that they name, to `Parameter`s."""

import re
from dataclasses import replace
from typing import Any

from grader.bank.fields import Named
from grader.bank.parameters import (
    PRINTED_DIGITS,
    Computed,
    DrawnCell,
    DrawnRow,
    Grid,
    Listed,
    Parameter,
)
from grader.bank.scope import Scope, constant, quantity_in
from grader.bank.spec import ParameterSpec, TableSpec
from grader.errors import FileError, GraderError, did_you_mean, unknown
from grader.language import Text, t, verbatim
from grader.notation.quantities import read_quantity
from grader.notation.tree import Sym
from grader.notation.units import ONE, Unit
from grader.resources import EXERCISE_BANK
from grader.yamlfile import Document, Path, read_yaml, truth

_NUMBER = re.compile(r"\s*[-+−]?[.,]?\d")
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
    if spec.value and not _NUMBER.match(spec.value):
        scope.skip_if_broken(spec.value)
        message = t(
            "{name!r} is neither a value nor an earlier name: write a value with its unit, or "
            "{{formula: ..., unit: ...}}."
        )
        raise GraderError(unknown(message, spec.value, scope.symbols))
    texts = spec.values or [spec.value or ""]
    base = Parameter(unit=unit or read_quantity(texts[0]).unit, absolute=spec.absolute)
    magnitudes = tuple(_magnitude(text, base) for text in texts)
    return Listed(magnitudes, unit=base.unit, absolute=spec.absolute)


def _magnitude(text: str, parameter: Parameter) -> float:
    quantity = quantity_in(text, parameter.unit)
    magnitude = parameter.magnitude(parameter.si(quantity.magnitude, quantity.unit))
    return float(f"{magnitude:.{PRINTED_DIGITS}g}")


def _step(text: str, unit: Unit) -> float:
    step = _magnitude(text, Parameter(unit=unit))
    if step <= 0:
        raise GraderError(t("The step is {text!r}: write a step above zero.", text=text))
    return step


def _is_constant(text: str, scope: Scope) -> bool:
    """`2 h` is two hours and `2*h` a formula, whatever the names are."""
    if not _NUMBER.match(text) or (_PRODUCT.match(text) and "pi" not in text):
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
    fixed = {text: _magnitude(text, base) for text in (low, high) if _is_constant(text, scope)}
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


def table_rows(table: object, scope: Scope, path: Path) -> tuple[Document, Path, dict[str, Any]]:
    """The rows, and where they are written."""
    if isinstance(table, dict):
        return scope.document, (*path, "table"), table
    file = f"tables/{table}.yaml"
    if (data := scope.folder.read(file)) is None:
        bundled = sorted(p.stem for p in (EXERCISE_BANK / "tables").glob("*.yaml"))
        message = t("There is no file {file}.{hint}")
        raise GraderError(message.format(file=file, hint=did_you_mean(str(table), bundled)))
    document = read_yaml(data, scope.folder.shown(file))
    return document, ("rows",), document.validate(TableSpec).rows


def table_columns(rows: dict[str, Any], document: Document, place: Path) -> list[str]:
    """The names of the columns, which every row must have."""
    if not rows:
        raise FileError([document.problem(place, t("The table is empty: add a row."))])
    columns = list(dict.fromkeys(c for row in rows.values() if isinstance(row, dict) for c in row))
    lacking = t("Give the row {row!r} a value for {column!r}.")
    problems = [
        document.problem((*place, row), lacking.format(row=row, column=column))
        for row, cells in rows.items()
        for column in columns or ["name"]
        if not isinstance(cells, dict) or cells.get(column) is None
    ]
    if problems:
        raise FileError(problems)
    return columns


class TableColumn:
    """The cells of one column, as they are written."""

    def __init__(self, document: Document, place: Path, name: str, rows: dict[str, Any]) -> None:
        self.name = name
        self.document = document
        self.cells = {(*place, row, name): cells[name] for row, cells in rows.items()}

    def is_numeric(self) -> bool:
        """Whether it holds quantities, or true and false."""
        plain = [cell for cell in self.cells.values() if isinstance(cell, str)]
        numeric = (_NUMBER.match(cell) or truth(cell) is not None for cell in plain)
        return self.name != "name" and any(numeric)

    def numbers(self) -> tuple[Unit, tuple[float, ...]]:
        """The unit of its first cell, and every magnitude in that unit."""
        unit, magnitudes = None, []
        for path, cell in self.cells.items():
            flag = truth(str(cell))
            text = str(cell) if flag is None else str(int(flag))
            try:
                unit = unit or read_quantity(text).unit
                magnitudes.append(_magnitude(text, Parameter(unit=unit)))
            except GraderError as error:
                message = t(
                    "{message} For a text that starts with a digit, write {{fr: ..., en: ...}}.",
                    message=error.message,
                )
                raise FileError([self.document.problem(path, message)]) from None
        return unit or ONE, tuple(magnitudes)

    def texts(self) -> tuple[Text, ...]:
        """Each cell in both languages."""
        texts = []
        for path, cell in self.cells.items():
            both = {"fr": cell, "en": cell} if isinstance(cell, str) else cell
            paired = isinstance(both, dict) and both.keys() == {"fr", "en"}
            if not (paired and all(isinstance(text, str) for text in both.values())):
                advice = t("Write a quantity, a text, or {fr: ..., en: ...}.")
                raise FileError([self.document.problem(path, advice)])
            texts.append(Text(both["fr"].strip(), both["en"].strip()))
        return tuple(texts)
