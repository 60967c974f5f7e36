"""The shape of an exercise file, version 1. The published JSON Schema is made from it."""

import re
from collections.abc import Callable
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, WithJsonSchema

from grader.language import t
from grader.mechanics.spec import ContactSpec, EquilibriumSpec
from grader.yamlfile import Flag, Number, Scalar, Spec, TextSpec, described

VERSION = 1
MAX_ENTRIES = 60


def _version(value: object) -> object:
    if str(value).isdecimal() and int(str(value)[:9]) > VERSION:
        raise ValueError(t("This file is for a later release: upgrade meca-grader."))
    if str(value) != str(VERSION):
        raise ValueError(t("Write 'version: {version}'.", version=VERSION))
    return value


def _name(value: str) -> str:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,39}", value):
        raise ValueError(t("Write a letter, then letters, digits or _, such as C_max or alpha."))
    return value


def _short_for(field: str) -> Callable[[object], object]:
    """Let a bare text stand for `{field: text}`."""

    def expand(value: object) -> object:
        bare = isinstance(value, str) or (isinstance(value, dict) and value.keys() & {"fr", "en"})
        return {field: value} if bare else value

    return expand


def _parameter(value: object) -> object:
    return {"values": value} if isinstance(value, list) else _short_for("value")(value)


Version = Annotated[int, BeforeValidator(_version), WithJsonSchema({"const": VERSION})]
Name = Annotated[str, AfterValidator(_name)]
# The shape of an answer depends on its question's type, and is checked with it.
Answer = Annotated[
    Any, WithJsonSchema({"type": ["string", "number", "boolean", "array", "object"]})
]


class Named(Spec):
    label: TextSpec | None = described(t("What it is, in words."), None)
    tex: str | None = described(t("How it is typeset, in TeX."), None)
    aliases: list[str] = described(t("Other spellings a student may type."), [], max_length=10)
    unit: Scalar | None = described(t("The unit in which it is printed."), None)


class ParameterSpec(Named):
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
    value: Scalar | None = described(t("Its formula. Without one, the symbol is free."), None)
    start: Scalar | None = described(t("A free symbol's lowest value."), None, alias="from")
    to: Scalar | None = described(t("A free symbol's highest value."), None)


class FigureSpec(Spec):
    file: str = described(t("A .svg.j2, .svg or .png file beside the exercise."))
    alt: TextSpec | None = described(t("What it shows, for those who can't see it."), None)


class OptionSpec(Spec):
    text: TextSpec | None = described(t("What the option says."), None)
    feedback: TextSpec | None = described(t("For a student who picks it wrongly."), None)


class SaysSpec(Spec):
    yes: list[Scalar] = described(t("Words that mean yes."), [], max_length=30)
    no: list[Scalar] = described(t("Words that mean no."), [], max_length=30)


class MistakeSpec(Spec):
    id: Scalar | None = described(t("Its name in the class statistics."), None)
    answer: Answer = described(t("The wrong formula; it may name the question itself."))
    feedback: TextSpec = described(t("What the student reads. It must not give the key."))
    credit: Number = described(t("The share of the points that it earns."), 0, ge=0, lt=1)
    when: Scalar | None = described(t("The condition under which it means something."), None)
    essential: Flag = described(t("Reject draws on which it could pass for the key."), False)
    strict: Flag = described(t("Recognise it even within the tolerance of the key."), False)


FigureField = Annotated[
    FigureSpec, BeforeValidator(_short_for("file"), json_schema_input_type=str | FigureSpec)
]
OptionField = Annotated[
    OptionSpec, BeforeValidator(_short_for("text"), json_schema_input_type=TextSpec | OptionSpec)
]
ParameterField = Annotated[
    ParameterSpec,
    BeforeValidator(_parameter, json_schema_input_type=Scalar | list[Scalar] | ParameterSpec),
]
TypeName = Literal[
    "quantity", "integer", "yes-no", "formula", "vector", "wrench",
    "choice", "multiple-choice", "arrow", "open",
]  # fmt: skip


class QuestionSpec(Named):
    id: Name = described(t("Its name, by which later keys use its result."))
    type: TypeName | None = described(t("The kind of answer; most are inferred."), None)
    ask: TextSpec = described(t("The question, as the student reads it."))
    answer: Answer = described(t("The key: a formula, a condition or an option."), None)
    also: list[Scalar] = described(t("Other formulas for the same key."), [], max_length=5)
    points: Number = described(t("What a right answer earns."), 1, ge=0, le=1000)
    tolerance: Scalar | None = described(t("A percentage (2% by default) or a quantity."), None)
    unit_required: Flag = described(
        t("The answer must be in 'unit', and in no equivalent one."), False
    )
    digits: int | None = described(t("Significant figures required."), None, ge=1, le=9)
    absolute: Flag = described(t("A temperature rather than a rise."), False)
    plausible: list[Scalar] | None = described(
        t("The lowest and highest credible key."), None, min_length=2, max_length=2
    )
    bound: Literal["least", "greatest"] | None = described(
        t("The key is a limit, so an inequality may give it."), None
    )
    says: SaysSpec | None = described(
        t("Words that answer a yes/no, such as 'irréversible'."), None
    )
    symbols: list[str] | None = described(t("The names that the student may use."), None)
    basis: list[Name] | None = described(
        t("Three unit vectors: [e_x, e_y, e_z]."), None, min_length=3, max_length=3
    )
    point: Name | None = described(t("The point at which a wrench is reduced."), None)
    options: dict[str, OptionField] | None = described(t("By id."), None, max_length=26)
    shuffle: Flag = described(t("Whether the options' order changes with the variant."), True)
    mistakes: list[MistakeSpec] = described(t("Classic wrong answers."), [], max_length=20)
    hints: list[TextSpec] = described(t("Given one by one, on request."), [], max_length=10)
    solution: TextSpec | None = described(t("The reasoning; the calculation is added."), None)
    derive: list[str] = described(t("More model results to derive in the solution."), [])
    plot: FigureField | None = described(t("A figure for the solution."), None)


class ExampleSpec(Spec):
    values: dict[str, Scalar] = described(t("Values of parameters, as for --set."))
    answers: dict[str, Scalar] = described(t("Answers worked out by hand."), min_length=1)


class ExerciseSpec(Spec):
    """A Méca Grader exercise."""

    version: Version = described(t("The version of the format: 1."), VERSION)
    family: Scalar | None = described(t("Its group; by default, the folder's name."), None)
    title: TextSpec | None = described(t("A few words."), None)
    objective: TextSpec | None = described(t("What the exercise sets out to do."), None)
    difficulty: int | None = described(t("From 1 to 3."), None, ge=1, le=3)
    duration: int | None = described(t("In minutes."), None, ge=1, le=600)
    skills: list[TextSpec] = described(t("What it trains."), [], max_length=10)
    statement: TextSpec | None = described(t("Markdown, with $TeX$ and {{ values }}."), None)
    figure: FigureField | None = described(t("The drawing beside the data."), None)
    arrows: list[Name] = described(t("Lettered arrows of the figure."), [], max_length=26)
    parameters: dict[str, ParameterField] = described(
        t("What is drawn for each student."), {}, max_length=MAX_ENTRIES
    )
    constraints: list[Scalar] = described(
        t("Conditions that every draw meets."), [], max_length=MAX_ENTRIES
    )
    symbols: dict[str, SymbolSpec] = described(
        t("Intermediate formulas and free symbols."), {}, max_length=MAX_ENTRIES
    )
    contact: ContactSpec | None = described(t("A contact, for SymPy to integrate."), None)
    contacts: dict[str, ContactSpec] = described(t("Several, by name."), {}, max_length=8)
    equilibrium: EquilibriumSpec | None = described(t("Equations, for SymPy to solve."), None)
    equilibria: dict[str, EquilibriumSpec] = described(t("Several, by name."), {}, max_length=8)
    questions: list[QuestionSpec] = described(t("In order."), [], max_length=MAX_ENTRIES)
    examples: list[ExampleSpec] = described(t("Cases worked by hand."), [], max_length=20)


# The loader reports these itself, so that a file without them still shows its other errors.
REQUIRED = {
    "version": f"version: {VERSION}",
    "title": "title: A few words",
    "statement": "statement: What the machine is and does",
    "questions": "questions: [{id: F, ask: Find the force., answer: m*g, unit: N}]",
}


class TableSpec(Spec):
    version: Version = described(t("The version of the format: 1."))
    rows: dict[str, Any] = described(t("The rows, by id."))
