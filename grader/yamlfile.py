"""A YAML file checked against a pydantic model, with a line and a remedy for each error."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Annotated, Any, TypeVar, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError, WithJsonSchema
from pydantic_core import ErrorDetails

from grader.errors import FileError, Problem, TextString, unknown
from grader.files import decode, within
from grader.language import Text, t, tn, verbatim
from grader.yamltree import Entries, Items, parse

MAX_BYTES = 256_000

Path = tuple[str | int, ...]
Model = TypeVar("Model", bound=BaseModel)

_TRUTH = {"oui": True, "vrai": True, "yes": True, "true": True}
_TRUTH |= {"non": False, "faux": False, "no": False, "false": False}
_REMEDIES: dict[str | tuple[str, ...], Text] = {  # by the start of pydantic's name for the error
    "string": t("Write a single value; quote it if it holds a colon or starts with [ or {{."),
    ("list", "tuple"): t("Write a list: [a, b], or one '- item' per line."),
    ("dict", "model"): t("Write 'name: value' entries below it."),
    "int": t("Write a whole number."),
    "greater_than_equal": t("Write a number that is at least {ge:g}."),
    "greater_than": t("Write a number above {gt:g}."),
    "less_than_equal": t("Write a number that is at most {le:g}."),
    "less_than": t("Write a number below {lt:g}."),
}


class Spec(BaseModel):
    """The base of every part of a file. An unknown field is an error."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


def described(purpose: Text, default: Any = ..., **limits: Any) -> Any:
    """A field whose purpose errors quote in either language, and the JSON Schema in English."""
    return Field(default, description=TextString(purpose), **limits)


def truth(text: str) -> bool | None:
    """What a word such as yes or faux means; None for any other text."""
    return _TRUTH.get(text.strip().lower())


def _number(value: object) -> float:
    with suppress(ValueError):
        text = str(value).replace(",", ".").replace("−", "-").strip()
        number = float(text[:-1]) / 100 if text.endswith("%") else float(text)
        if math.isfinite(number):
            return number
    raise ValueError(t("Write a number, such as 1.5."))


def _flag(value: object) -> bool:
    if (flag := truth(str(value))) is None:
        raise ValueError(t("Write true or false."))
    return flag


def _both_languages(value: object) -> object:
    if isinstance(value, str):
        return {"fr": value, "en": value}
    if isinstance(value, dict) and value.keys() & {"fr", "en"}:
        return value
    raise ValueError(t("Write a text, or {fr: ..., en: ...}. Quote a text that holds a colon."))


# An editor reads `2` and `no` as a number and a boolean, where we keep the text.
Scalar = Annotated[str, WithJsonSchema({"type": ["string", "number", "boolean"]})]
Number = Annotated[float, BeforeValidator(_number, json_schema_input_type=float | str)]
Flag = Annotated[bool, BeforeValidator(_flag)]


class Translations(Spec):
    """A text in French and in English."""

    fr: Scalar
    en: Scalar


TextSpec = Annotated[
    Translations, BeforeValidator(_both_languages, json_schema_input_type=Scalar | Translations)
]


def to_text(spec: Translations) -> Text:
    """An author's text, without the blanks around it."""
    return Text(spec.fr.strip(), spec.en.strip())


@dataclass
class Document:
    """A YAML file's data, and the problems found in it so far."""

    name: str
    data: Entries
    problems: list[Problem]
    damaged: list[Path] = field(default_factory=list)  # where `salvage` left something out

    def line(self, path: Path) -> int:
        """The line of the deepest entry along a path."""
        line, node = 1, self.data
        for step in path:
            if not _holds(node, step):
                break
            line, node = node.lines[step], node[step]  # type: ignore[index]
        return line

    def problem(self, path: Path, message: Text | str) -> Problem:
        """A problem placed at the line of this entry."""
        return Problem(self.name, self.line(path), message)

    def validate(self, model: type[Model]) -> Model:
        """The file as a `model`, or a `FileError` with all that is wrong in it."""
        spec = self.salvage(model)
        if self.problems:
            raise FileError(self.problems)
        return spec

    def salvage(self, model: type[Model]) -> Model:
        """What is valid in the file, so that later checks can add their problems to ours."""
        for attempt in range(8):
            try:
                return model.model_validate(self.data)
            except ValidationError as failure:
                errors = self._without_misspelt(failure.errors(), model)
            if attempt == 0:
                self.problems += (self.problem(e["loc"], _explain(e, model)) for e in errors)
            for error in reversed(errors):
                self._remove(error["loc"])
        raise FileError(self.problems)

    def _without_misspelt(
        self, errors: list[ErrorDetails], model: type[Model]
    ) -> list[ErrorDetails]:
        """A misspelt field is one error: it is not reported as missing too."""
        unknowns = [error for error in errors if error["type"] == "extra_forbidden"]
        hints = [(error["loc"][:-1], _explain(error, model).en) for error in unknowns]

        def is_hinted(path: Path) -> bool:
            return any(parent == path[:-1] and repr(path[-1]) in hint for parent, hint in hints)

        return [e for e in errors if e["type"] != "missing" or not is_hinted(e["loc"])]

    def _remove(self, path: Path) -> None:
        """Leave out the deepest entry along a path."""
        parent: Any = None
        node: Any = self.data
        found: Path = ()
        for step in path:
            if not _holds(node, step):
                break
            parent, node, found = node, node[step], (*found, step)
        if found:
            del parent[found[-1]], parent.lines[found[-1]]
            self.damaged.append(found)


def _holds(node: object, step: str | int) -> bool:
    if isinstance(node, Items):
        return isinstance(step, int) and step < len(node)
    return isinstance(node, Entries) and step in node


def read_yaml(data: bytes, name: str) -> Document:
    """Parse a file that must hold a set of fields."""
    content, problems = parse(decode(within(data, name, MAX_BYTES), name), name)
    if not isinstance(content, Entries):
        message = t("The file is not a set of fields: write one 'name: value' per line.")
        if content is None:
            message = t("The file is empty: write one 'name: value' per line.")
        raise FileError([Problem(name, 1, message)])
    return Document(name, content, problems)


def _models(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models(argument)


def _fields_at(model: type[BaseModel], path: Path) -> dict[str, Any]:
    fields = {info.alias or name: info for name, info in model.model_fields.items()}
    for index, step in enumerate(path):
        if step in fields and (inner := next(_models(fields[step].annotation), None)):
            return _fields_at(inner, path[index + 1 :])
    return fields


def _explain(error: ErrorDetails, model: type[BaseModel]) -> Text:
    path, kind, given = error["loc"], error["type"], error["input"]
    name = next((step for step in reversed(path) if isinstance(step, str)), "file")
    fields = _fields_at(model, path[:-1])
    purpose = [fields[name].description] if name in fields and fields[name].description else []
    if kind == "extra_forbidden":
        return unknown(t("Unknown field {name!r}."), name, fields)
    if kind == "missing" and isinstance(path[-1], int):
        return t("{name!r} lacks a value: write two, as in [0, R].", name=name)
    if kind == "missing" or given is None:
        missing = t("The field {name!r} is missing: add it.", name=name)
        empty = t("{name!r} is empty: give it a value, or remove it.", name=name)
        return verbatim(" ").join([missing if kind == "missing" else empty, *purpose])
    if isinstance(given, str):
        message = t("{name!r} is {given!r}: {remedy}")
        return message.format(name=name, given=given[:40], remedy=_remedy(error))
    return t("{name!r}: {remedy}", name=name, remedy=_remedy(error))


def _remedy(error: ErrorDetails) -> Text:
    kind, facts = error["type"], error.get("ctx", {})
    if kind == "value_error":  # raised by one of our validators
        return verbatim(facts["error"].args[0])
    if kind == "too_long":
        most = facts["max_length"]
        return tn("Write at most {count} entry.", "Write at most {count} entries.", most)
    if kind == "too_short":
        least = facts["min_length"]
        return tn("Write at least {count} entry.", "Write at least {count} entries.", least)
    if kind == "literal_error":
        return t("Choose from: {names}.", names=", ".join(re.findall("'(.*?)'", facts["expected"])))
    known = (text.format(**facts) for start, text in _REMEDIES.items() if kind.startswith(start))
    return next(known, t("This value is not allowed here."))
