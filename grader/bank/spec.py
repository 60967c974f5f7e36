"""The shape of an exercise file, version 1. The published JSON Schema is made from it."""

from collections.abc import Iterator
from types import GenericAlias
from typing import TYPE_CHECKING, Annotated, Any

from pydantic import BeforeValidator, Field, WithJsonSchema, create_model

from grader.bank.fields import Figures, Name, Named, short_for
from grader.bank.kinds.table import QuestionSpec
from grader.bank.load_space import MAX_BASES, MAX_POINTS, BasisField
from grader.language import t
from grader.mechanics.table import MODELS
from grader.yamlfile import Flag, Scalar, Spec, TextSpec, described

VERSION = 1
MAX_ENTRIES = 60


def _version(value: object) -> object:
    if str(value).isdecimal() and int(str(value)[:9]) > VERSION:
        raise ValueError(t("This file is for a later release: upgrade meca-grader."))
    if str(value) != str(VERSION):
        raise ValueError(t("Write 'version: {version}'.", version=VERSION))
    return value


def _parameter(value: object) -> object:
    return {"values": value} if isinstance(value, list) else short_for("value")(value)


Version = Annotated[int, BeforeValidator(_version), WithJsonSchema({"const": VERSION})]


class ParameterSpec(Named):
    """A value that is drawn, constant or computed."""

    start: Scalar | None = described(t("The lowest value of a grid."), None, alias="from")
    to: Scalar | None = described(t("The highest value of a grid."), None)
    step: Scalar | None = described(t("The step of a grid, or of a formula's rounding."), None)
    values: list[Scalar] | None = described(t("Values to draw from."), None, min_length=1)
    value: Scalar | None = described(t("A constant, or a cell such as lining.p_adm."), None)
    formula: Scalar | None = described(t("A formula of earlier parameters."), None)
    table: Annotated[Any, WithJsonSchema({"type": ["string", "object"]})] = described(
        t("The name of a data table, or its rows. One row is drawn."), None
    )
    only: list[Scalar] | None = described(t("The rows to draw from."), None, min_length=1)
    hidden: Flag = described(t("Leave it out of the data table."), False)
    absolute: Flag = described(t("A temperature rather than a rise."), False)


class SymbolSpec(Named):
    """An intermediate formula, or a free symbol."""

    value: Scalar | None = described(t("Its formula. Without one, the symbol is free."), None)
    row: Scalar | None = described(t("It is the first row of a table that meets this."), None)
    start: Scalar | None = described(t("A free symbol's lowest value."), None, alias="from")
    to: Scalar | None = described(t("A free symbol's highest value."), None)


ParameterField = Annotated[
    ParameterSpec,
    BeforeValidator(_parameter, json_schema_input_type=Scalar | list[Scalar] | ParameterSpec),
]


SymbolField = Annotated[
    SymbolSpec, BeforeValidator(short_for("value"), json_schema_input_type=Scalar | SymbolSpec)
]
TableField = Annotated[Any, WithJsonSchema({"type": ["string", "array", "object"]})]


class ExampleSpec(Spec):
    """A case that the author worked by hand."""

    values: dict[str, Scalar] = described(t("Values of parameters, as for --set."))
    answers: dict[str, Scalar] = described(t("Answers worked out by hand."), min_length=1)


def _model_fields() -> Iterator[tuple[str, Any]]:
    """For each kind of model, a field that holds one and a field that holds several."""
    for kind in MODELS:
        several = described(t("Several, by name."), {}, max_length=8)
        yield kind.section, (kind.spec | None, described(kind.purpose, None))
        yield kind.plural, (GenericAlias(dict, (str, kind.spec)), several)


if TYPE_CHECKING:
    _WithModels = Spec
else:
    _WithModels = create_model("WithModels", __base__=Spec, **dict(_model_fields()))


class _FormOwnFields(Spec):
    words: dict[Name, TextSpec] = described(t("Its own words, as in {{ sense.verb }}."), {})
    rename: dict[Name, Name] = described(t("The names under which symbols are shown."), {})
    drawn: Flag = described(t("False keeps a usual form out of those that students draw."), True)


def _changeable() -> Iterator[tuple[str, Any]]:
    """Their shape is checked once they are laid over the file."""
    own = ("objective", "statement", "figure", "arrows", "parameters", "constraints", "symbols")
    for name in (*own, "tables", "bases", "points", *dict(_model_fields()), "questions"):
        yield name, (Any, described(t("What this form changes there."), None))


if TYPE_CHECKING:
    FormSpec = _FormOwnFields
else:
    FormSpec = create_model("FormSpec", __base__=_FormOwnFields, **dict(_changeable()))

Way = Annotated[dict[Name, FormSpec | None], Field(min_length=2)]


class ExerciseSpec(_WithModels):
    """A Méca Grader exercise."""

    version: Version = described(t("The version of the format: 1."), VERSION)
    family: Scalar | None = described(t("Its group; by default, the folder's name."), None)
    title: TextSpec | None = described(t("A few words."), None)
    objective: TextSpec | None = described(t("What the exercise sets out to do."), None)
    difficulty: int | None = described(t("From 1 to 3."), None, ge=1, le=3)
    duration: int | None = described(t("In minutes."), None, ge=1, le=600)
    skills: list[TextSpec] = described(t("What it trains."), [], max_length=10)
    statement: TextSpec | None = described(t("Markdown, with $TeX$ and {{ values }}."), None)
    figure: Figures = described(t("The drawing beside the data, or several."), [], max_length=6)
    arrows: list[Name] = described(t("Lettered arrows of the figure."), [], max_length=26)
    tables: dict[Name, TableField] = described(
        t("Sizes, curves and catalogues in which keys look values up."), {}, max_length=10
    )
    parameters: dict[str, ParameterField] = described(
        t("What is drawn for each student."), {}, max_length=MAX_ENTRIES
    )
    constraints: list[Scalar] = described(
        t("Conditions that every draw meets."), [], max_length=MAX_ENTRIES
    )
    symbols: dict[str, SymbolField] = described(
        t("Intermediate formulas and free symbols."), {}, max_length=MAX_ENTRIES
    )
    bases: dict[Name, BasisField] = described(
        t("Bases, each turned from an earlier one."), {}, max_length=MAX_BASES
    )
    points: dict[str, Scalar] = described(
        t("Vectors between named points, such as OA: L*x1."), {}, max_length=MAX_POINTS
    )
    questions: list[QuestionSpec] = described(t("In order."), [], max_length=MAX_ENTRIES)
    forms: dict[Name, Way] = described(t("Ways to vary, each with its forms, for --vary."), {})
    examples: list[ExampleSpec] = described(t("Cases worked by hand."), [], max_length=20)


# The loader reports these itself, so that a file without them still shows its other errors.
REQUIRED = {
    "version": f"version: {VERSION}",
    "title": t("title: A few words"),
    "statement": t("statement: What the machine is and does"),
    "questions": t("questions: [{id: F, ask: Find the force., answer: m*g, unit: N}]"),
}


class TableSpec(Spec):
    """A data table in a file of its own."""

    version: Version = described(t("The version of the format: 1."))
    rows: dict[str, Any] = described(t("The rows, by id."))
