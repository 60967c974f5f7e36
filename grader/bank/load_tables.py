"""From the `tables` of a file, and the rows that its symbols choose in them."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from grader.bank.exercise import Exercise
from grader.bank.fields import Named
from grader.bank.kinds.choices import OptionSpec
from grader.bank.load_cells import TableColumn, table_columns, table_rows
from grader.bank.scope import Scope
from grader.bank.tables import ChosenRow, DataTable
from grader.bank.wording import names_in
from grader.errors import GraderError, unknown
from grader.language import LANGS, Text, t, verbatim
from grader.notation.kinds import DIMENSIONLESS
from grader.notation.tree import Call, Sym, names, substitute

MAX_ROWS = 100


def load_tables(specs: Mapping[str, Any], scope: Scope) -> None:
    """Put the tables in the scope. Those with an error are reported there and left out."""
    for name, spec in specs.items():
        with scope.entry("tables", name, name=name):
            scope.claim(name, ("tables", name))
            scope.tables[name] = _table(name, spec, scope)


def _table(name: str, spec: Any, scope: Scope) -> DataTable:
    headings = {}
    if isinstance(spec, dict) and isinstance(spec.get("headings"), dict):
        spec, written = dict(spec), spec["headings"]
        del spec["headings"]
        cells = {column: {"": heading} for column, heading in written.items()}
        worded = TableColumn(scope.document, ("tables", name, "headings"), "", cells).texts()
        headings = dict(zip(written, worded, strict=True))
    columns = {"": spec} if isinstance(spec, list) else spec
    by_column = isinstance(columns, dict) and any(isinstance(c, list) for c in columns.values())
    document, place = scope.document, tuple[str | int, ...](("tables", name))
    if by_column:
        if len({len(cells) if isinstance(cells, list) else 0 for cells in columns.values()}) > 1:
            raise GraderError(t("Give every column a list of as many values."))
        lines = enumerate(zip(*columns.values(), strict=True), 1)
        rows = {str(number): dict(zip(columns, line, strict=True)) for number, line in lines}
    elif isinstance(spec, dict):
        rows = spec
    else:
        document, place, rows = table_rows(spec, scope, place)
    if len(rows) > MAX_ROWS:
        raise GraderError(t("A table has at most {limit} rows here.", limit=MAX_ROWS))
    found = table_columns(rows, document, place)
    for stray in sorted(headings.keys() - found):
        raise GraderError(unknown(t("The table has no column {name!r}."), stray, found))
    read = [TableColumn(document, place, column, rows) for column in found]
    numbers = {c.name: c.numbers() for c in read if c.is_numeric() or not c.name}
    texts = {} if by_column else {"name": tuple(map(verbatim, rows))}
    texts |= {column.name: column.texts() for column in read if column.name not in numbers}
    return DataTable(tuple(rows), numbers, texts, headings)


def table_named(text: str, scope: Scope) -> str:
    """The one table whose columns a row's condition names."""
    scope.skip_if_broken(text)
    found = [name for name in scope.tables if re.search(rf"\b{name}\.", text)]
    if len(found) != 1:
        raise GraderError(t("Name the columns of one of the 'tables', as in bearings.C >= C_min."))
    return found[0]


def declare_row(name: str, text: str, scope: Scope) -> None:
    """Let formulas use the cells of a chosen row, as `bearing.C`."""
    scope.dimensions[name] = DIMENSIONLESS
    table = scope.tables[table_named(text, scope)]
    for column, (unit, _) in table.numbers.items():
        scope.claim(cell := f"{name}.{column}", scope.places[name])
        scope.declare(cell, Named(), unit)
        scope.formulas[cell] = Call("cell", (Sym(name), *table.cells(column)))


def define_row(name: str, text: str, scope: Scope) -> None:
    """Its value is the position of the first row that meets the condition."""
    owner = table_named(text, scope)
    table = scope.tables[owner]
    columns = {f"{owner}.{column}": table.cells(column) for column in table.numbers}
    kinds = {f"{owner}.{column}": unit.dimension for column, (unit, _) in table.numbers.items()}
    inner = replace(scope, dimensions=scope.dimensions | kinds)
    condition = inner.condition(text)
    scope.spend(condition, len(table.ids))
    used = [each for each in names(condition) if each in columns]
    rows = ({each: columns[each][at] for each in used} for at in range(len(table.ids)))
    scope.formulas[name] = Call("first_row", tuple(substitute(condition, row) for row in rows))
    scope.chosen[name] = ChosenRow(owner, condition)


def as_choice(question: Any, rows: Mapping[str, str], scope: Scope) -> Any:
    """A question whose answer is a chosen row is a choice between the rows of its table."""
    if not (isinstance(question.answer, str) and question.answer in rows):
        return question
    scope.skip_if_broken(question.answer)
    table = scope.tables[table_named(rows[question.answer], scope)]
    if "name" not in table.texts or len(table.ids) > 26:
        raise GraderError(t("To be asked for, a row needs a table of at most 26 named rows."))
    options = {
        row: OptionSpec.model_validate({"text": {"fr": text.fr, "en": text.en}})
        for row, text in zip(table.ids, table.texts["name"], strict=True)
    }
    answer = {row: f"{question.answer} == {at}" for at, row in enumerate(table.ids)}
    return question.model_copy(update={"options": options, "answer": answer, "shuffle": False})


def with_tables_shown(exercise: Exercise, scope: Scope) -> Exercise:
    """A table that no text prints comes after the statement: students need it."""
    statement = exercise.statement
    for name, table in exercise.tables.items():
        likely = (text for _, text in scope.texts if name in text.fr or name in text.en)
        if not any(name in names_in(text) for text in likely):
            shown = verbatim(f"{{{{ {name} }}}}")
            shown = t("Standard sizes: {sizes}.", sizes=shown) if "" in table.numbers else shown
            statement = Text(*(f"{statement[lang]}\n\n{shown[lang]}" for lang in LANGS))
    return replace(exercise, statement=statement)
