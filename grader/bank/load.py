"""From files to an `Exercise`, or to everything that is wrong with them."""

import math
from dataclasses import replace
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

from grader.bank.chains import in_order
from grader.bank.exercise import Constraint, Example, Exercise
from grader.bank.forms import Choice
from grader.bank.illustrations import with_figures
from grader.bank.kinds.loader import QuestionLoader, Setting, load_figure
from grader.bank.kinds.table import declare_question
from grader.bank.literal_keys import with_tidy_keys
from grader.bank.load_forms import check_renames, declare_forms, load_forms
from grader.bank.load_models import confirm_models, load_models
from grader.bank.load_parameters import load_parameters
from grader.bank.load_questions import load_question, without_own_name
from grader.bank.load_space import load_space
from grader.bank.load_spec import read_spec
from grader.bank.load_tables import (
    as_choice,
    declare_row,
    define_row,
    load_tables,
    with_tables_shown,
)
from grader.bank.outline import is_indexed
from grader.bank.parameters import Parameter
from grader.bank.scope import Scope, constant
from grader.bank.source import Folder, Source
from grader.bank.spec import ExerciseSpec
from grader.bank.traps import doubtful_units, traps_in
from grader.bank.wording import check_text
from grader.errors import FileError, GraderError
from grader.files import read_bytes
from grader.language import t, verbatim
from grader.notation.tree import Node, names
from grader.yamlfile import MAX_BYTES, Document, read_yaml

Ranges = dict[str, tuple[Node, Node]]
_EMPTY = verbatim("")


def load_file(path: Path, every_form: bool = False) -> Exercise:
    """The exercise in a file, with the figures and tables beside it.

    A bundled one has loaded before, and is loaded like a stored one unless `every_form` is set.
    """
    files = {f"{path.stem}.yaml": read_bytes(path, MAX_BYTES)}
    source = Source(path.stem, files, path.resolve().parent.name)
    proven = not every_form and is_indexed(path)
    return _load(source, Folder(source, path.parent), str(path), proven)


@lru_cache(maxsize=256)
def load_source(source: Source) -> Exercise:
    """The exercise in uploaded files."""
    return _load(source, Folder(source), f"{source.id}.yaml")


@lru_cache(maxsize=256)
def load_stored(source: Source) -> Exercise:
    """The exercise in files that have loaded before. Its other forms and its texts wait until
    they are needed."""
    return _load(source, Folder(source), f"{source.id}.yaml", proven=True)


def _load(source: Source, folder: Folder, shown: str, proven: bool = False) -> Exercise:
    document = read_yaml(folder.read(f"{source.id}.yaml") or b"", shown)
    return load_forms(document, source, folder, partial(_load_form, proven), on_demand=proven)


def _load_form(
    proven: bool, document: Document, source: Source, folder: Folder, choice: Choice
) -> Exercise:
    scope = Scope(document, folder)
    spec = read_spec(scope)
    words = declare_forms(spec, choice, scope)
    exercise = replace(_build(spec, source, scope), form=choice, words=words, looks=scope.looks)
    check_renames(spec, choice, scope)
    for path, text in () if proven else scope.texts:
        with scope.entry(*path):
            check_text(text, path, exercise, scope.broken)
    if not document.problems:
        confirm_models(exercise, scope)
    if document.problems:
        causes = doubtful_units(scope) if scope.inhomogeneous else ()
        raise FileError([*document.problems, *causes])
    finished = with_tables_shown(with_tidy_keys(exercise), scope)
    return replace(finished, traps=traps_in(exercise, scope))


def _build(spec: ExerciseSpec, source: Source, scope: Scope) -> Exercise:
    title = scope.optional_text(spec.title, "title") or _EMPTY
    load_tables(spec.tables, scope)
    parameters = load_parameters(spec.parameters, scope)
    drafts = _declare(spec, scope)
    scope.space = load_space(spec.bases, spec.points, scope)
    derivations = load_models(spec, source.id, scope)
    free = _define(spec, drafts, scope)
    formulas, ranges = _order(parameters, free, scope)
    setting = Setting(scope, parameters, {*parameters, *formulas}, tuple(spec.arrows), title)
    questions = {draft.spec.id: load_question(draft, setting) for draft in drafts}
    figure = None
    with scope.entry("figure"):
        figure = load_figure(spec.figure[-1] if spec.figure else None, title, ("figure",), scope)
    if spec.arrows and not spec.figure and ("figure",) not in scope.document.damaged:
        scope.report(("arrows",), t("Arrows are drawn on a figure: add 'figure'."))
    statement = scope.optional_text(spec.statement, "statement") or _EMPTY
    return Exercise(
        id=source.id,
        family=spec.family or source.family,
        title=title,
        statement=with_figures(statement, spec.figure[:-1], ("figure",), scope),
        parameters=parameters,
        questions=questions,
        symbols=scope.symbols,
        formulas=formulas,
        dimensions=scope.dimensions,
        labels=scope.labels,
        ranges=ranges,
        constraints=_constraints(spec, setting),
        derivations=derivations,
        tables=scope.tables,
        chosen=scope.chosen,
        rows_asked={q.id: row for q in spec.questions if (row := str(q.answer)) in scope.chosen},
        worked=tuple(scope.worked),
        as_written=scope.as_written,
        vector_tex={vector: scope.space.tex(vector) for vector in scope.space.vectors}
        | {name: rf"\overrightarrow{{{name}}}" for name in spec.points},
        objective=scope.optional_text(spec.objective, "objective"),
        difficulty=spec.difficulty,
        duration=spec.duration,
        skills=tuple(scope.text(skill, "skills", i) for i, skill in enumerate(spec.skills)),
        figure=figure,
        arrows=tuple(spec.arrows),
        examples=tuple(
            Example(example.values, example.answers, scope.document.line(("examples", i)))
            for i, example in enumerate(spec.examples)
        ),
        source=replace(source, files=scope.folder.used),
        file=scope.document.name,
    )


def _declare(spec: ExerciseSpec, scope: Scope) -> list[QuestionLoader[Any]]:
    for name, symbol in spec.symbols.items():
        with scope.entry("symbols", name, name=name):
            scope.skip_if_broken(name)
            scope.claim(name, ("symbols", name))
            if symbol.row:
                declare_row(name, symbol.row, scope)
            else:
                scope.declare(name, symbol, scope.unit(symbol, ("symbols", name)))
    rows = {name: symbol.row for name, symbol in spec.symbols.items() if symbol.row}
    scope.undefined = {*rows, *(name for name, symbol in spec.symbols.items() if symbol.value)}
    scope.undefined.update(question.id for question in spec.questions)
    drafts = []
    for index, question in enumerate(spec.questions):
        with scope.entry("questions", index, name=question.id):
            scope.skip_if_broken(question.id)
            entry = as_choice(without_own_name(question), rows, scope)
            drafts.append(declare_question(entry, ("questions", index), scope))
    return drafts


def _define(spec: ExerciseSpec, drafts: list[QuestionLoader[Any]], scope: Scope) -> Ranges:
    """Read the formulas of symbols and keys, and return the bounds of the free symbols."""
    free: Ranges = {}
    for name, symbol in spec.symbols.items():
        with scope.entry("symbols", name, name=name):
            scope.skip_if_broken(name)
            if symbol.row:
                define_row(name, symbol.row, scope)
                continue
            unit = scope.symbols[name].unit
            if (symbol.start is None) != (symbol.to is None) or (symbol.value and symbol.to):
                raise GraderError(t("Give a symbol a 'value', or 'from' and 'to', or neither."))
            if symbol.value:
                scope.formulas[name] = scope.formula(symbol.value, unit)
            elif symbol.to:
                free[name] = (scope.formula(symbol.start, unit), scope.formula(symbol.to, unit))
            elif unit.is_angle:
                free[name] = (constant(-math.pi), constant(math.pi))
            else:
                free[name] = (constant(0.5 * unit.factor), constant(1.5 * unit.factor))
    for index, draft in enumerate(drafts):
        with scope.entry(*draft.path, name=draft.spec.id):
            draft.define([later.spec.id for later in drafts[index:]])
    return free


def _order(
    parameters: dict[str, Parameter], free: Ranges, scope: Scope
) -> tuple[dict[str, Node], Ranges]:
    """The formulas that have a value in a variant, and those that only have sample values."""
    bounds = {name: (formula, formula) for name, formula in scope.formulas.items()} | free
    uses = {name: {*names(low), *names(high)} for name, (low, high) in bounds.items()}
    order, circular = in_order(uses)
    if circular:
        message = t("The formulas of {names} go round in a circle: break it.")
        scope.report(scope.places[circular[0]], message.format(names=", ".join(circular)))
        scope.broken.update(circular)
    formulas: dict[str, Node] = {}
    ranges: Ranges = {}
    for name in order:
        if not uses[name].isdisjoint(scope.broken):
            scope.broken.add(name)
        elif name not in free and uses[name] <= {*parameters, *formulas}:
            formulas[name] = scope.formulas[name]
        else:
            ranges[name] = bounds[name]
    defined = {name: scope.formulas[name] for name in order if name not in free}
    scope.definitions = defined | scope.computed
    return formulas, ranges


def _constraints(spec: ExerciseSpec, setting: Setting) -> tuple[Constraint, ...]:
    constraints = []
    for index, text in enumerate(spec.constraints):
        with setting.scope.entry("constraints", index):
            line = setting.scope.document.line(("constraints", index))
            constraints.append(Constraint(text, setting.condition(text), line))
    return tuple(constraints)
