"""Reading what a form sent. A field that does not fit raises an error which names it."""

from collections.abc import Iterator
from contextlib import contextmanager

from flask import flash, request

from grader.errors import GraderError

from .database import db
from .wording import language

ANSWER_FIELD = "answer:"


def wants_json() -> bool:
    return request.headers.get("Accept") == "application/json"


def typed_answers() -> dict[str, str]:
    """By question id. The ticked boxes of one question are joined."""
    return {
        name.removeprefix(ANSWER_FIELD): ", ".join(filter(None, texts)).replace("\r\n", "\n")
        for name, texts in request.form.lists()
        if name.startswith(ANSWER_FIELD)
    }


@contextmanager
def errors_flashed() -> Iterator[None]:
    """Undo a user's error and show it above the page that the view goes on to render."""
    try:
        yield
    except GraderError as error:
        db().rollback()
        flash(error.text(language())[:2000], "error")


def form_status() -> int:
    """The status of a form's page: a POST renders it only when it was refused."""
    return 422 if request.method == "POST" else 200
