"""Work that the first release did within the request. A program that posts to it still waits.

The portal's own forms send `queued`, and get a job with its page.
"""

from collections.abc import Mapping
from pathlib import Path
from shutil import copyfileobj
from tempfile import TemporaryDirectory
from typing import IO, Any

from flask import redirect, request
from werkzeug.wrappers import Response

from grader.language import Text

from ..db.models import Assignment
from ..db.session import db
from ..http.responses import announce
from . import queue
from .work import JobKind, Run


def is_queued() -> bool:
    """Whether the form asks for a job."""
    return "queued" in request.form


def start_or_do(
    kind: JobKind,
    title: Text,
    back: str,
    about: Assignment | None = None,
    files: Mapping[str, IO[bytes]] | None = None,
    **arguments: Any,
) -> Response:
    """As `queue.start` if the form asks for it. Otherwise do the work now, and let it raise."""
    if is_queued():
        return queue.start(kind, title, back, about, files, **arguments)
    with TemporaryDirectory() as scratch:
        paths = {}
        for number, (name, file) in enumerate((files or {}).items()):
            paths[name] = Path(scratch, str(number))
            with paths[name].open("wb") as copy:
                copyfileobj(file, copy)
        result = kind.work(Run(0, "", paths), **arguments)
    db().commit()
    for tone, words in result.notices:
        announce(words, tone)
    return redirect(result.then or back, 303)
