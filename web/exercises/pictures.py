"""The pictures and tables that come with an exercise in the editor."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import PureWindowsPath

from grader.bank.source import SUFFIXES
from grader.errors import FileError, GraderError, Problem
from grader.figures.picture_files import read_picture
from grader.files import decode
from grader.images import Image
from grader.language import t

from .editor import Editing, is_text
from .simple_form import with_figure_file


@dataclass(frozen=True)
class Attachment:
    """A file beside the exercise: a picture with its `image`, or a sketch or table as `text`."""

    name: str
    is_named: bool  # by the exercise's file
    image: Image | None
    text: str | None

    @property
    def is_table(self) -> bool:
        return self.name.lower().endswith(SUFFIXES)


def attachments(editing: Editing) -> list[Attachment]:
    """The files to list."""
    text, listed = editing.text(editing.file), []
    for name in editing.attached:
        cited = re.escape(re.sub(r"^tables/|\.yaml$", "", name))
        is_named = bool(re.search(rf"(?<![\w.-]){cited}(?![\w-])", text))
        image = None
        if not is_text(name):
            with suppress(GraderError):
                image = read_picture(name, editing.source.files[name])
        words = editing.text(name) if is_text(name) else None
        listed.append(Attachment(name, is_named, image, words))
    return listed


def with_uploads(editing: Editing, files: Mapping[str, bytes]) -> Editing:
    """The work with these files. One that can't be read is refused, and so are the others."""
    added = {}
    for sent, data in files.items():
        name = re.sub(r"[^\w.-]+", "-", PureWindowsPath(sent).name).lstrip(".-")
        try:
            decode(data, name) if is_text(name) else read_picture(name, data)
        except GraderError as error:
            raise FileError([Problem(sent, None, error.message)]) from None
        if name.lower().endswith(SUFFIXES):
            if not re.search(r"(?m)^rows *:", decode(data, name)):
                message = t("This is no data table. To add an exercise, go to Exercises.")
                raise FileError([Problem(sent, None, message)])
            name = f"tables/{PureWindowsPath(name).stem}.yaml"
        if name in added:
            raise GraderError(t("{name} was sent twice: keep one.", name=name))
        added[name] = data
    return editing.with_files(added)


def with_figure(editing: Editing, name: str) -> Editing:
    """The work with that picture as the exercise's figure."""
    text = with_figure_file(editing.text(editing.file), editing.file, name)
    return editing.with_text(editing.file, text)
