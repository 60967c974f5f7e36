"""The exercises that can be named: the bundled ones, and those of a teacher's folders."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from grader.bank.outline import Outline, indexed, outline_of
from grader.bank.source import SUFFIXES
from grader.errors import FileError, GraderError, Problem, unknown
from grader.files import decode, read_bytes
from grader.language import t
from grader.resources import EXERCISE_BANK

if TYPE_CHECKING:
    from grader.bank.exercise import Exercise

T = TypeVar("T")

_OTHER_KIND = re.compile(r"(?m)^(exercises|rows) *:")  # a TD file or a data table
_bundled: dict[Path, Exercise] = {}


def exercise_files(folder: Path) -> Iterator[Path]:
    """The exercise files in a folder and below it."""
    if not folder.is_dir():
        raise GraderError(t("{folder} is not a folder of exercises.", folder=folder))
    for path in sorted(folder.rglob("*")):
        parts = path.relative_to(folder).parts
        ignored = any(part.startswith(".") or part in ("tables", "tds") for part in parts)
        candidate = path.suffix.lower() in SUFFIXES and not ignored and path.is_file()
        if candidate and (folder == EXERCISE_BANK or not _is_other_kind(path)):
            yield path


def _is_other_kind(path: Path) -> bool:
    from grader.yamlfile import MAX_BYTES

    try:
        return bool(_OTHER_KIND.search(decode(read_bytes(path, MAX_BYTES), str(path))))
    except GraderError:
        return False  # loading it will say why


class Bank:
    """A teacher's exercise replaces the bundled one of the same id, which is how to correct it."""

    def __init__(self, folders: Sequence[Path] = ()) -> None:
        own: dict[str, Path] = {}
        for path in (path for folder in folders for path in exercise_files(folder)):
            if not (first := own.setdefault(path.stem, path)).samefile(path):
                message = t("{first} and {path} have the same id: rename one.")
                raise GraderError(message.format(first=first, path=path))
        self.paths = {path.stem: path for path in exercise_files(EXERCISE_BANK)} | own
        self._own: dict[Path, Exercise] = {}

    @property
    def ids(self) -> list[str]:
        """The id of every exercise."""
        return list(self.paths)

    def path(self, name: str) -> Path:
        """The file of an exercise that is named by its id or by its path."""
        if name in self.paths:
            return self.paths[name]
        if name.lower().endswith(SUFFIXES):
            return Path(name)
        raise GraderError(unknown(t("There is no exercise {name!r}."), name, self.paths))

    def get(self, name: str) -> Exercise:
        """Load the exercise that is named by its id or by its path."""
        from grader.bank.load import load_file  # a mere list does without its imports

        path = self.path(name)
        loaded = _bundled if path.is_relative_to(EXERCISE_BANK) else self._own
        if path not in loaded:
            loaded[path] = load_file(path)
        return loaded[path]

    def outline(self, name: str) -> Outline:
        """What a list shows of an exercise. A bundled one is not loaded for it."""
        return indexed(self.path(name)) or outline_of(self.get(name))

    def all(self) -> list[Exercise]:
        """Load every exercise, or raise the problems of all the broken ones."""
        return self._each(self.get)

    def outlines(self) -> list[Outline]:
        """Like `all`, for a list."""
        return self._each(self.outline)

    def _each(self, read: Callable[[str], T]) -> list[T]:
        found = []
        problems: list[Problem] = []
        for name in self.paths:
            try:
                found.append(read(name))
            except FileError as error:
                problems += error.problems
        if problems:
            raise FileError(problems)
        return found
