"""What a view sends back: a file, a line above the next page, or a refused form."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager

from flask import Response, flash, request, send_file

from grader.errors import GraderError
from grader.language import Text

from ..db.session import db


def wants_json() -> bool:
    """Whether the request comes from a page's script."""
    return request.headers.get("Accept") == "application/json"


def download(data: bytes, name: str, media_type: str) -> Response:
    """A file to save, under a safe name."""
    safe = re.sub(r"[^\w.]+", "-", name).strip("-.")[-120:]
    response = send_file(io.BytesIO(data), media_type, as_attachment=True, download_name=safe)
    response.headers["Cache-Control"] = "no-store"
    return response


def announce(message: Text | str, kind: str = "success") -> None:
    """A line at the top of the next page. It travels in the cookie, which is small."""
    words = str(message)
    flash(words if len(words) <= 1500 else f"{words[:1500]}…", kind)


@contextmanager
def errors_flashed() -> Iterator[None]:
    """Undo a user's error and show it above the page that the view goes on to render."""
    try:
        yield
    except GraderError as error:
        db().rollback()
        announce(error.message, "error")


def form_status() -> int:
    """The status of a form's page: a POST renders it only when it was refused."""
    return 422 if request.method == "POST" else 200
