"""The fields that several entries of an exercise file share."""

import re
from collections.abc import Callable
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, WithJsonSchema

from grader.language import t
from grader.yamlfile import Flag, Number, Scalar, Spec, TextSpec, described


def _name(value: str) -> str:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,39}", value):
        raise ValueError(t("Write a letter, then letters, digits or _, such as C_max or alpha."))
    return value


def short_for(field: str) -> Callable[[object], object]:
    """Let a bare text stand for `{field: text}`."""

    def expand(value: object) -> object:
        bare = isinstance(value, str) or (isinstance(value, dict) and value.keys() & {"fr", "en"})
        return {field: value} if bare else value

    return expand


Name = Annotated[str, AfterValidator(_name)]
# The shape of an answer depends on its question's type, and is checked with it.
AnyAnswer = Annotated[
    Any, WithJsonSchema({"type": ["string", "number", "boolean", "array", "object"]})
]


class Labelled(Spec):
    """How a name is described, typeset and typed."""

    label: TextSpec | None = described(t("What it is, in words."), None)
    tex: str | None = described(t("How it is typeset, in TeX."), None)
    aliases: list[str] = described(t("Other spellings a student may type."), [], max_length=10)


class Named(Labelled):
    """A name that has a unit."""

    unit: Scalar | None = described(t("The unit in which it is printed."), None)


class FigureSpec(Spec):
    """A picture beside the exercise."""

    file: str = described(t("A .svg.j2, .svg, .png, .jpg or .pdf file beside the exercise."))
    alt: TextSpec | None = described(t("What it shows, for those who can't see it."), None)


class MistakeSpec(Spec):
    """A classic wrong answer, with its explanation."""

    id: Scalar | None = described(t("Its name in the class statistics."), None)
    answer: AnyAnswer = described(t("The wrong formula; it may name the question itself."))
    feedback: TextSpec = described(t("What the student reads. It must not give the key."))
    credit: Number = described(t("The share of the points that it earns."), 0, ge=0, lt=1)
    when: Scalar | None = described(t("The condition under which it means something."), None)
    essential: Flag = described(t("Reject draws on which it could pass for the key."), False)
    strict: Flag = described(t("Recognise it even within the tolerance of the key."), False)


FigureField = Annotated[
    FigureSpec, BeforeValidator(short_for("file"), json_schema_input_type=str | FigureSpec)
]


def as_list(value: object) -> object:
    """Let one item stand for a list of it."""
    return value if isinstance(value, list) else [value]


Figures = Annotated[
    list[FigureField],
    BeforeValidator(as_list, json_schema_input_type=FigureField | list[FigureField]),
]


class QuestionFields(Labelled):
    """The fields of every question."""

    id: Name = described(t("Its name, by which later keys use its result."))
    ask: TextSpec = described(t("The question, as the student reads it."))
    figure: Figures = described(t("One or more pictures, under the question."), [], max_length=6)
    points: Number = described(t("What a right answer earns."), 1, ge=0, le=1000)
    hints: list[TextSpec] = described(t("Given one by one, on request."), [], max_length=10)
    solution: TextSpec | None = described(t("The reasoning; the calculation is added."), None)
    working: TextSpec | None = described(
        t("A text in place of the automatic calculation, or false for none."), None
    )
    remark: TextSpec | None = described(t("A comment on the result, printed after it."), None)
    derive: list[str] = described(t("More model results to derive in the solution."), [])
    plot: FigureField | None = described(t("A figure for the solution."), None)


class AnswerFields(QuestionFields):
    """The fields of a question that has a key."""

    answer: AnyAnswer = described(t("The key: a formula, a condition or an option."), None)


class KeyFields(AnswerFields):
    """The fields of a question whose key is made of formulas."""

    mistakes: list[MistakeSpec] = described(t("Classic wrong answers."), [], max_length=20)


class ScalarFields(KeyFields):
    """The fields of a question whose key is one formula."""

    also: list[Scalar] = described(t("Other formulas for the same key."), [], max_length=5)
