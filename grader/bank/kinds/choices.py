"""A choice, a multiple choice and an arrow: options, each right under its own condition."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from fractions import Fraction
from typing import Annotated, TypeVar

from pydantic import BeforeValidator

from grader.bank.exercise import AnswerType, Option
from grader.bank.fields import AnswerFields, short_for
from grader.bank.kinds.kind import Box, Kind, LmsField, Solution, Widget
from grader.bank.kinds.loader import Parts, QuestionLoader, Setting
from grader.bank.parameters import DrawnRow
from grader.errors import GraderError, did_you_mean, quoted
from grader.language import Text, t
from grader.notation.tree import FALSE, TRUE, Compare, Logic, Node, Num, Sym
from grader.yamlfile import Flag, Scalar, Spec, TextSpec, described


class OptionSpec(Spec):
    """One option of a choice."""

    text: TextSpec | None = described(t("What the option says."), None)
    feedback: TextSpec | None = described(t("For a student who picks it wrongly."), None)


OptionField = Annotated[
    OptionSpec, BeforeValidator(short_for("text"), json_schema_input_type=TextSpec | OptionSpec)
]


def _by_text(value: object) -> object:
    """In a plain list, each option is its own id."""
    if not isinstance(value, list):
        return value
    if not all(isinstance(text, str) for text in value) or len(set(value)) < len(value):
        raise ValueError(t("List different texts, or give each option an id: {a: ..., b: ...}."))
    return {text: text for text in value}


OptionsField = Annotated[
    dict[str, OptionField],
    BeforeValidator(_by_text, json_schema_input_type=dict[str, OptionField] | list[Scalar]),
]


class OptionFields(AnswerFields):
    """The fields of an arrow, which a choice has too."""

    options: OptionsField | None = described(t("By id."), None, max_length=26)


class ChoiceFields(OptionFields):
    """The fields of a choice."""

    shuffle: Flag = described(t("Whether the options' order changes with the variant."), True)


Options = TypeVar("Options", bound=OptionFields)


class _OptionLoader(QuestionLoader[Options]):
    kind = Kind(
        name=AnswerType.CHOICE,
        marking="choice",
        widget=Widget.TICKS,
        box=Box.TICKS,
        solution=Solution.OPTIONS,
        lms_field=LmsField.OPTIONS,
    )

    def options(self, ids: Collection[str], worded: bool, setting: Setting) -> tuple[Option, ...]:
        scope, specs = self.scope, self.spec.options or {}
        with scope.at(*self.path, "options"):
            _require(specs, ids)
            if worded and (silent := [name for name in ids if not specs[name].text]):
                raise GraderError(t("Give the option {name} a text.", name=quoted(silent[0])))
        correct = self._conditions(ids, setting)
        options = []
        for name in ids:
            spec, path = specs.get(name, OptionSpec()), (*self.path, "options", name)
            text = scope.optional_text(spec.text, *path, "text") if worded else None
            feedback = scope.optional_text(spec.feedback, *path, "feedback")
            options.append(Option(name, text, correct.get(name, FALSE), feedback))
        return tuple(options)

    def require_two(self, ids: Collection[str], message: Text) -> None:
        with self.scope.at(*self.path, "options"):
            if len(ids) < 2:
                raise GraderError(message)

    def _conditions(self, ids: Collection[str], setting: Setting) -> dict[str, Node]:
        answer = self.spec.answer
        if isinstance(answer, dict):
            _require(answer, ids)
            return {name: setting.condition(condition) for name, condition in answer.items()}
        if isinstance(answer, list):
            _require(answer, ids)
            if not answer or (len(answer) > 1 and not self.kind.several):
                message = t("Name one right option; for several, write 'type: multiple-choice'.")
                raise GraderError(message)
            return dict.fromkeys(answer, TRUE)
        name, _, column = answer.partition(".")
        row = setting.parameters.get(name)
        if isinstance(row, DrawnRow) and column in row.texts:
            return _by_row(name, row, column, ids)
        if answer not in ids:
            self.scope.skip_if_broken(answer)
        _require([answer], ids)
        return {answer: TRUE}


class ChoiceLoader(_OptionLoader[ChoiceFields]):
    """One option among several."""

    fields = ChoiceFields

    @staticmethod
    def recognises(spec: ChoiceFields) -> bool:
        return bool(spec.options)

    def parts(self, setting: Setting) -> Parts:
        ids = tuple(self.spec.options or ())
        self.require_two(ids, t("List at least two options under 'options'."))
        return {"options": self.options(ids, True, setting), "shuffle": self.spec.shuffle}


class MultipleChoiceLoader(ChoiceLoader):
    """All the options that are right."""

    kind = replace(ChoiceLoader.kind, name=AnswerType.MULTIPLE_CHOICE, several=True)

    @staticmethod
    def recognises(spec: ChoiceFields) -> bool:
        return False

    def notes(self, parts: Parts) -> Iterator[Text]:
        yield t("One or more answers.")


class ArrowLoader(_OptionLoader[OptionFields]):
    """A choice between the lettered arrows of the figure."""

    fields = OptionFields

    def parts(self, setting: Setting) -> Parts:
        message = t("List at least two options under the exercise's 'arrows'.")
        self.require_two(setting.arrows, message)
        return {"options": self.options(setting.arrows, False, setting)}


def _require(named: Collection[object], ids: Collection[str]) -> None:
    for name in map(str, named):
        if name not in ids:
            hint = did_you_mean(name, ids)
            raise GraderError(t("There is no option {name}.{hint}", name=quoted(name), hint=hint))


def _by_row(name: str, row: DrawnRow, column: str, ids: Collection[str]) -> dict[str, Node]:
    """Each row's cell names its right option, or several with spaces between them."""
    right = {position: row.texts[column][position].fr.split() for position in row.drawn}
    _require([option for options in right.values() for option in options], ids)

    def rows_of(option: str) -> tuple[Node, ...]:
        positions = (position for position, options in right.items() if option in options)
        return tuple(Compare("==", Sym(name), Num(Fraction(position))) for position in positions)

    return {option: Logic("or", rows_of(option)) for option in ids}
