"""Reading uploaded scans into a TD's store."""

import time
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

from werkzeug.datastructures import FileStorage

from grader.errors import GraderError
from grader.language import Text, t
from grader.paper.scans.records import ScannedPage

from ..classes.students import copies_of
from ..db.models import Assignment
from .marking import save_changes
from .store import PortalStore

MAX_BYTES = 200_000_000  # of one request
MAX_FILES = 200
MAX_NAME = 200  # characters
READING_SECONDS = 60  # after which a request starts no other page

Item = TypeVar("Item")


@dataclass
class Intake:
    """What became of some files. `unread` pages were left for want of time."""

    pages: list[ScannedPage] = field(default_factory=list)
    errors: list[Text] = field(default_factory=list)
    unread: int = 0


def read_scans(
    assignment: Assignment, files: Mapping[str, Path], seconds: float | None = None
) -> Intake:
    """Read files, given by name, for about `seconds`. The same files go on where it stopped.

    Each page is committed with its student's marks, so no lock is held while one is being read.
    """
    if missing := missing_extra():
        raise GraderError(missing)
    from grader.paper.scans.scanning import scan_files

    store, intake = PortalStore(assignment, copies_of(assignment)), Intake()

    def in_time(label: Text, items: Sequence[Item]) -> Iterator[Item]:
        started = time.monotonic()
        for done, item in enumerate(items, 1):
            yield item
            save_changes(store)
            if seconds is not None and time.monotonic() - started >= seconds:
                intake.unread = len(items) - done
                return

    batch = scan_files(store, files, in_time)
    intake.pages, intake.errors = batch.pages, batch.errors
    return intake


def missing_extra() -> Text | None:
    """What to say if this server can't read scans."""
    try:
        import grader.paper.scans.scanning  # noqa: F401
    except ImportError:
        return t(
            "This server can't read scans: its administrator must run "
            "pip install '.[scan]'. You can still type the answers."
        )
    return None


def saved_files(uploads: Sequence[FileStorage], folder: Path) -> dict[str, Path]:
    """Write the files in `folder`. Two of the same name, as phones give, are told apart."""
    if not uploads:
        raise GraderError(t("Choose at least one file."))
    if len(uploads) > MAX_FILES:
        raise GraderError(t("Send at most {limit} files at a time.", limit=MAX_FILES))
    files: dict[str, Path] = {}
    for number, upload in enumerate(uploads, 1):
        name = file_name(upload)
        while name in files:
            name = f"{name} ({number})"
        files[name] = folder / str(number)
        upload.save(files[name])
    return files


def file_name(upload: FileStorage) -> str:
    """An uploaded file's name, if it can be stored and shown."""
    name = upload.filename or ""
    if len(name) > MAX_NAME:
        message = t("The name of the file {name!r} has more than {limit} characters: rename it.")
        raise GraderError(message.format(name=f"{name[:40]}…", limit=MAX_NAME))
    if any(letter < " " for letter in name):
        raise GraderError(
            t("The name of the file {name!r} has a control character: rename it.", name=name)
        )
    return name
