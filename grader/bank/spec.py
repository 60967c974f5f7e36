"""The shape of an exercise file, version 1. The published JSON Schema is made from it."""

import re
from collections.abc import Callable
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, WithJsonSchema

from grader.mechanics.spec import ContactSpec, EquilibriumSpec
from grader.yamlfile import Flag, Number, Scalar, Spec, TextSpec

VERSION = 1
MAX_ENTRIES = 60


def _version(value: object) -> object:
    if str(value).isdecimal() and int(str(value)[:9]) > VERSION:
        raise ValueError("This file is for a later release: upgrade meca-grader.")
    if str(value) != str(VERSION):
        raise ValueError(f"Write 'version: {VERSION}'.")
    return value


def _name(value: str) -> str:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,39}", value):
        raise ValueError("Write a letter, then letters, digits or _, such as C_max or alpha.")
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
    label: TextSpec | None = Field(default=None, description="What it is, in words.")
    tex: str | None = Field(default=None, description="How it is typeset, in TeX.")
    aliases: list[str] = Field(
        default=[], max_length=10, description="Other spellings a student may type."
    )
    unit: Scalar | None = Field(default=None, description="The unit in which it is printed.")


class ParameterSpec(Named):
    start: Scalar | None = Field(
        default=None, alias="from", description="The lowest value of a grid."
    )
    to: Scalar | None = Field(default=None, description="The highest value of a grid.")
    step: Scalar | None = Field(
        default=None, description="The step of a grid, or of a formula's rounding."
    )
    values: list[Scalar] | None = Field(
        default=None, min_length=1, description="Values to draw from."
    )
    value: Scalar | None = Field(
        default=None, description="A constant, or a cell such as lining.p_adm."
    )
    formula: Scalar | None = Field(default=None, description="A formula of earlier parameters.")
    table: Annotated[Any, WithJsonSchema({"type": ["string", "object"]})] = Field(
        default=None, description="The name of a data table, or its rows. One row is drawn."
    )
    only: list[Scalar] | None = Field(
        default=None, min_length=1, description="The rows to draw from."
    )
    hidden: Flag = Field(default=False, description="Leave it out of the data table.")
    absolute: Flag = Field(default=False, description="A temperature rather than a rise.")


class SymbolSpec(Named):
    value: Scalar | None = Field(
        default=None, description="Its formula. Without one, the symbol is free."
    )
    start: Scalar | None = Field(
        default=None, alias="from", description="A free symbol's lowest value."
    )
    to: Scalar | None = Field(default=None, description="A free symbol's highest value.")


class FigureSpec(Spec):
    file: str = Field(description="A .svg.j2, .svg or .png file beside the exercise.")
    alt: TextSpec | None = Field(
        default=None, description="What it shows, for those who can't see it."
    )


class OptionSpec(Spec):
    text: TextSpec | None = Field(default=None, description="What the option says.")
    feedback: TextSpec | None = Field(
        default=None, description="For a student who picks it wrongly."
    )


class SaysSpec(Spec):
    yes: list[Scalar] = Field(default=[], max_length=30, description="Words that mean yes.")
    no: list[Scalar] = Field(default=[], max_length=30, description="Words that mean no.")


class MistakeSpec(Spec):
    id: Scalar | None = Field(default=None, description="Its name in the class statistics.")
    answer: Answer = Field(description="The wrong formula; it may name the question itself.")
    feedback: TextSpec = Field(description="What the student reads. It must not give the key.")
    credit: Number = Field(
        default=0, ge=0, lt=1, description="The share of the points that it earns."
    )
    when: Scalar | None = Field(
        default=None, description="The condition under which it means something."
    )
    essential: Flag = Field(
        default=False, description="Reject draws on which it could pass for the key."
    )
    strict: Flag = Field(
        default=False, description="Recognise it even within the tolerance of the key."
    )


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
    id: Name = Field(description="Its name, by which later keys use its result.")
    type: TypeName | None = Field(
        default=None, description="The kind of answer; most are inferred."
    )
    ask: TextSpec = Field(description="The question, as the student reads it.")
    answer: Answer = Field(
        default=None, description="The key: a formula, a condition or an option."
    )
    also: list[Scalar] = Field(
        default=[], max_length=5, description="Other formulas for the same key."
    )
    points: Number = Field(default=1, ge=0, le=1000, description="What a right answer earns.")
    tolerance: Scalar | None = Field(
        default=None, description="A percentage (2% by default) or a quantity."
    )
    unit_required: Flag = Field(
        default=False, description="The answer must be in 'unit', and in no equivalent one."
    )
    digits: int | None = Field(
        default=None, ge=1, le=9, description="Significant figures required."
    )
    absolute: Flag = Field(default=False, description="A temperature rather than a rise.")
    plausible: list[Scalar] | None = Field(
        default=None, min_length=2, max_length=2, description="The lowest and highest credible key."
    )
    bound: Literal["least", "greatest"] | None = Field(
        default=None, description="The key is a limit, so an inequality may give it."
    )
    says: SaysSpec | None = Field(
        default=None, description="Words that answer a yes/no, such as 'irréversible'."
    )
    symbols: list[str] | None = Field(
        default=None, description="The names that the student may use."
    )
    basis: list[Name] | None = Field(
        default=None, min_length=3, max_length=3, description="Three unit vectors: [e_x, e_y, e_z]."
    )
    point: Name | None = Field(default=None, description="The point at which a wrench is reduced.")
    options: dict[str, OptionField] | None = Field(
        default=None, max_length=26, description="By id."
    )
    shuffle: Flag = Field(
        default=True, description="Whether the options' order changes with the variant."
    )
    mistakes: list[MistakeSpec] = Field(
        default=[], max_length=20, description="Classic wrong answers."
    )
    hints: list[TextSpec] = Field(
        default=[], max_length=10, description="Given one by one, on request."
    )
    solution: TextSpec | None = Field(
        default=None, description="The reasoning; the calculation is added."
    )
    derive: list[str] = Field(
        default=[], description="More model results to derive in the solution."
    )
    plot: FigureField | None = Field(default=None, description="A figure for the solution.")


class ExampleSpec(Spec):
    values: dict[str, Scalar] = Field(description="Values of parameters, as for --set.")
    answers: dict[str, Scalar] = Field(min_length=1, description="Answers worked out by hand.")


class ExerciseSpec(Spec):
    """A Méca Grader exercise."""

    version: Version = Field(default=VERSION, description="The version of the format: 1.")
    family: Scalar | None = Field(
        default=None, description="Its group; by default, the folder's name."
    )
    title: TextSpec | None = Field(default=None, description="A few words.")
    objective: TextSpec | None = Field(
        default=None, description="What the exercise sets out to do."
    )
    difficulty: int | None = Field(default=None, ge=1, le=3, description="From 1 to 3.")
    duration: int | None = Field(default=None, ge=1, le=600, description="In minutes.")
    skills: list[TextSpec] = Field(default=[], max_length=10, description="What it trains.")
    statement: TextSpec | None = Field(
        default=None, description="Markdown, with $TeX$ and {{ values }}."
    )
    figure: FigureField | None = Field(default=None, description="The drawing beside the data.")
    arrows: list[Name] = Field(
        default=[], max_length=26, description="Lettered arrows of the figure."
    )
    parameters: dict[str, ParameterField] = Field(
        default={}, max_length=MAX_ENTRIES, description="What is drawn for each student."
    )
    constraints: list[Scalar] = Field(
        default=[], max_length=MAX_ENTRIES, description="Conditions that every draw meets."
    )
    symbols: dict[str, SymbolSpec] = Field(
        default={}, max_length=MAX_ENTRIES, description="Intermediate formulas and free symbols."
    )
    contact: ContactSpec | None = Field(
        default=None, description="A contact, for SymPy to integrate."
    )
    contacts: dict[str, ContactSpec] = Field(
        default={}, max_length=8, description="Several, by name."
    )
    equilibrium: EquilibriumSpec | None = Field(
        default=None, description="Equations, for SymPy to solve."
    )
    equilibria: dict[str, EquilibriumSpec] = Field(
        default={}, max_length=8, description="Several, by name."
    )
    questions: list[QuestionSpec] = Field(
        default=[], max_length=MAX_ENTRIES, description="In order."
    )
    examples: list[ExampleSpec] = Field(
        default=[], max_length=20, description="Cases worked by hand."
    )


# The loader reports these itself, so that a file without them still shows its other errors.
REQUIRED = {
    "version": f"version: {VERSION}",
    "title": "title: A few words",
    "statement": "statement: What the machine is and does",
    "questions": "questions: [{id: F, ask: Find the force., answer: m*g, unit: N}]",
}


class TableSpec(Spec):
    version: Version = Field(description="The version of the format: 1.")
    rows: dict[str, Any] = Field(description="The rows, by id.")
