"""What a form sends. A field that does not fit is named in an error."""

import re
from collections import defaultdict
from collections.abc import Iterable

from flask import abort, request
from werkzeug.datastructures import FileStorage

from grader.bank.kinds.grid import joined
from grader.errors import GraderError
from grader.language import Text, t, tc
from grader.marking.options import MarkingOptions

ANSWER_FIELD = "answer:"
MAX_FILE_NAME = 200  # characters


def typed_answers() -> dict[str, str]:
    """By question id. The ticked boxes of one question are joined, and so is a grid."""
    grids = defaultdict(list)
    for name, cells in request.form.lists():
        if row := re.fullmatch(r"cell:[0-9]+:(.+)", name):
            grids[row[1]].append(cells)
    texts = {
        name: joined(rows, request.form.get(f"point:{name}", "")) for name, rows in grids.items()
    }
    return texts | {
        name.removeprefix(ANSWER_FIELD): ", ".join(filter(None, texts)).replace("\r\n", "\n")
        for name, texts in request.form.lists()
        if name.startswith(ANSWER_FIELD)
    }


def one_of(name: str, choices: Iterable[str]) -> str:
    """A field that the page fills from a list."""
    return request.values[name] if request.values[name] in list(choices) else abort(400)


def text_field(name: str, label: Text, limit: int = 200, required: bool = False) -> str:
    """A field of the form, as `checked_text` gives it."""
    return checked_text(request.form.get(name, ""), label, limit, required)


def checked_text(typed: str, label: Text, limit: int, required: bool = False) -> str:
    """The text, trimmed. Raises if it is too long, or `required` and empty."""
    text = typed.replace("\r\n", "\n").strip()
    if required and not text:
        raise GraderError(t("{label}: fill in this field.", label=label))
    if len(text) > limit:
        raise GraderError(t("{label}: at most {limit} characters.", label=label, limit=limit))
    return text


def file_name(upload: FileStorage) -> str:
    """An uploaded file's name, if it can be stored and shown."""
    name = upload.filename or ""
    if len(name) > MAX_FILE_NAME:
        message = t("The name of the file {name!r} has more than {limit} characters: rename it.")
        raise GraderError(message.format(name=f"{name[:40]}…", limit=MAX_FILE_NAME))
    if any(letter < " " for letter in name):
        raise GraderError(
            t("The name of the file {name!r} has a control character: rename it.", name=name)
        )
    return name


def optional_number(typed: str, label: Text, low: float, high: float) -> float | None:
    """As `number`, but None if nothing is typed."""
    return number(typed, label, low, high) if typed.strip() else None


def number(typed: str, label: Text, low: float, high: float) -> float:
    """Read a number within bounds, with a decimal point or comma."""
    text = typed.strip().replace(",", ".")
    is_number = re.fullmatch(r"[0-9]{1,9}(\.[0-9]{0,12})?|\.[0-9]{1,12}", text)
    if is_number and low <= float(text) <= high:
        return float(text)
    message = t("{label}: give a number from {low:g} to {high:g}, not {typed!r}.")
    raise GraderError(message.format(label=label, low=low, high=high, typed=typed[:40]))


def whole_number(typed: str, label: Text, low: int, high: int) -> int:
    """Read a whole number within bounds."""
    value = number(typed, label, low, high)
    if not value.is_integer():
        raise GraderError(t("{label}: give a whole number.", label=label))
    return int(value)


def marking_options() -> MarkingOptions:
    """The marking options that the form gives as three percentages."""
    follow, unit, margin = (
        request.form[name].replace("%", "")
        for name in ("follow_through", "missing_unit", "tolerance")
    )
    tolerance = optional_number(margin, t("Tolerance"), 0.01, 50)
    return MarkingOptions(
        follow_through=number(follow, t("Follow-through"), 0, 100) / 100,
        missing_unit=number(unit, tc("setting", "Missing unit"), 0, 100) / 100,
        tolerance=None if tolerance is None else f"{tolerance:g}%",
    )
