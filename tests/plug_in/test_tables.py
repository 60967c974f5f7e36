"""Every kind of answer and of model has all its parts, and nothing else asks which one it is."""

import ast
import inspect
import re
import subprocess
import sys
from dataclasses import replace
from functools import cache
from importlib import import_module
from pathlib import Path
from types import SimpleNamespace

import pytest

from grader.bank.catalog import Bank
from grader.bank.draw import draw
from grader.bank.exercise import AnswerType
from grader.bank.kinds.kind import Box, LmsField, Solution, Widget
from grader.bank.kinds.table import KINDS, QuestionSpec
from grader.exports.fields import field_of
from grader.marking.options import DEFAULT_OPTIONS
from grader.marking.steps import Steps
from grader.mechanics.model import Model
from grader.mechanics.table import MODELS
from grader.presentation.present import present
from grader.sheets.html import sheets_html
from grader.sheets.sheet import Heading, Layout, Sheet
from tests.source import ROOT, found_by, modules, name_of

FIXTURE = Bank([ROOT / "tests/data/exercises"]).get("fixture")
SHAPES = {"widget": Widget, "box": Box, "solution": Solution, "lms_field": LmsField}
STEPS = {name: step for name, step in vars(Steps).items() if not name.startswith("_")}


def required(function):
    return function.__code__.co_argcount - len(function.__defaults__ or ())


def lacking(kind, module):
    """The parts that a kind lacks, or that do not go together."""
    for name, shape in SHAPES.items():
        if not isinstance(getattr(kind, name), shape):
            yield name
    for name, step in STEPS.items():
        own = getattr(module, name, None)
        if not callable(own) or required(own) != required(step) - 1:
            yield name
    ticked = kind.box is Box.TICKS
    if ticked == bool(kind.box_height):
        yield "box_height"
    has_options = kind.solution is Solution.OPTIONS
    needs_words = (ticked or kind.widget is Widget.TICKS) and not has_options
    if (needs_words or kind.lms_field is LmsField.WORDS) and not kind.words:
        yield "words"
    if (kind.box is Box.NUMBER or kind.lms_field is LmsField.NUMBER) and not kind.numeric:
        yield "numeric"
    if kind.lms_field is LmsField.FORMULAS and not kind.literal:
        yield "literal"


def marking_of(kind):
    return import_module(f"grader.marking.types.{kind.marking}")


@pytest.mark.parametrize("name", KINDS)
def test_a_kind_of_answer_has_every_part(name):
    loader = KINDS[name]
    assert list(lacking(loader.kind, marking_of(loader.kind))) == []
    assert loader.kind.name in KINDS and set(loader.required) <= loader.fields.model_fields.keys()


@pytest.mark.parametrize("part", [*SHAPES, *STEPS, "words"])
def test_a_missing_part_is_found(part):
    kind = KINDS["yes-no"].kind
    module = {name: step for name, step in vars(marking_of(kind)).items() if name != part}
    kind = kind if part in STEPS else replace(kind, **{part: None})
    assert part in lacking(kind, SimpleNamespace(**module))


def test_every_kind_is_listed():
    written = {path.stem for path in ROOT.glob("grader/marking/types/[a-z]*.py")}
    assert written == {loader.kind.marking for loader in KINDS.values()}
    written = {path.stem for path in ROOT.glob("grader/bank/kinds/[a-z]*.py")}
    listed = {Path(inspect.getfile(loader)).stem for loader in KINDS.values()}
    assert written - {"kind", "loader", "table", "grid", "cells"} == listed
    assert set(AnswerType) <= {loader.kind.name for loader in KINDS.values()}


def test_a_field_means_the_same_in_every_kind():
    for loader in KINDS.values():
        for name, field in loader.fields.model_fields.items():
            merged = QuestionSpec.model_fields[name]
            assert (field.annotation, field.default) == (merged.annotation, merged.default), name


def with_unknown(shape):
    """The fixture, with a yes/no whose kind has a shape that nothing knows."""
    questions = {
        name: replace(q, kind=replace(q.kind, **{shape: "dial"})) if q.kind.condition else q
        for name, q in FIXTURE.questions.items()
    }
    return replace(draw(FIXTURE, "1"), exercise=replace(FIXTURE, questions=questions))


def test_an_unknown_shape_is_an_error():
    with pytest.raises(AssertionError, match="dial"):
        present(with_unknown("solution"), "fr", solutions=True)
    view = present(with_unknown("lms_field"), "fr")
    with pytest.raises(AssertionError, match="dial"):
        [field_of(view.variant, q, "fr", DEFAULT_OPTIONS) for q in view.questions]
    sheet = Sheet("Ada", "1", "K", (present(with_unknown("box"), "fr"),))
    with pytest.raises(NotImplementedError, match="yes-no"):
        sheets_html(Heading("TD", "", "", ""), [sheet], Layout(answer_boxes=True))


def test_the_portal_has_a_template_for_each_widget():
    folder = ROOT / "templates/portal/answering/widgets"
    assert {path.stem for path in folder.iterdir()} == set(Widget)


def names_a_kind(tree):
    """Uses of `AnswerType` or of a loader, and tests or look-ups on a question's type."""
    classes = {"AnswerType", *(loader.__name__ for loader in KINDS.values())}
    for node in ast.walk(tree):
        if isinstance(node, ast.Name | ast.Attribute) and name_of(node) in classes:
            yield node
        sides = []
        match node:
            case ast.Compare(left=left, comparators=others):
                sides = [left, *others]
            case ast.Match(subject=key) | ast.Subscript(slice=key):
                sides = [key]
            case ast.Call(func=ast.Attribute(attr="get"), args=[key, *_]):
                sides = [key]
        for side in (ast.unparse(s) for s in sides if not isinstance(s, ast.Name | ast.Constant)):
            if re.search(r"(\bq|question\S*)\.type$|kind\.(name|marking)$", side):
                yield node


def test_no_python_branches_on_a_kind_of_answer():
    assert [line for line in found_by(names_a_kind) if "grader/bank/kinds/" not in line] == []


@pytest.mark.parametrize(
    "source",
    ["x is AnswerType.OPEN", "q.type == 'open'", "H[view.question.type]", "H.get(q.kind.name)"],
)
def test_the_search_finds_a_branch(source):
    assert list(names_a_kind(ast.parse(source)))


def test_no_template_or_script_names_a_kind_of_answer():
    paths = [*ROOT.glob("templates/**/*.html"), *ROOT.glob("templates/**/*.j2")]
    named = re.compile(
        r"question\.type|kind\.(name|marking)|[\"'](yes-no|multiple-choice|wrench)\b"
    )
    paths += ROOT.glob("web/static/*.js")
    assert [path.name for path in paths if named.search(path.read_text("utf-8"))] == []


@pytest.mark.parametrize("kind", MODELS)
def test_a_kind_of_model_has_every_part(kind):
    assert not inspect.isabstract(kind)
    assert all(getattr(kind, name) for name in ("section", "plural", "purpose", "spec"))
    for together in (("is_asked_by", "inputs_with", "results_with"), ("coupled", "relations")):
        assert len({getattr(kind, name) is getattr(Model, name) for name in together}) == 1


def homonyms(path):
    """A line's style is `contact`, and a family of exercises is `statics`."""
    return "/figures/" in path or path == "web/exercises/search.py"


@cache
def mentions():
    """Every import, attribute and constant of the source, with its file."""
    nodes = ((path, node) for path, tree in modules().items() for node in ast.walk(tree))
    kinds = (ast.ImportFrom, ast.Attribute, ast.Constant)
    return [(path, node) for path, node in nodes if isinstance(node, kinds)]


@pytest.mark.parametrize("kind", MODELS)
def test_only_the_table_knows_a_kind_of_model(kind):
    own = kind.__module__.replace(".", "/")
    sections = (kind.section, kind.plural)
    knowing = {
        path
        for path, node in mentions()
        if (isinstance(node, ast.ImportFrom) and str(node.module).startswith(kind.__module__))
        or (isinstance(node, ast.Attribute) and node.attr in sections)
        or (isinstance(node, ast.Constant) and node.value in sections and not homonyms(path))
    }
    assert {path for path in knowing if not path.startswith(own)} == {"grader/mechanics/table.py"}


def test_marking_imports_neither_sympy_nor_the_loaders():
    marking = ", ".join(marking_of(loader.kind).__name__ for loader in KINDS.values())
    heavy = {"sympy", "grader.bank.kinds.table", "grader.mechanics.table"}
    code = f"import sys, grader.marking.mark, {marking}; print({heavy} & sys.modules.keys())"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"
