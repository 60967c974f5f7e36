"""The files that make an exercise, as a value that can be stored with what was handed out."""

from __future__ import annotations

import base64
import hashlib
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import Any

from grader.errors import GraderError, refuse_newer
from grader.files import read_bytes, within
from grader.language import t, tc
from grader.resources import EXERCISE_BANK

VERSION = 1
MAX_FILE_BYTES = 2_000_000
SUFFIXES = (".yaml", ".yml")
_FILE_NAME = re.compile(r"(\w[\w. -]*/)*\w[\w. -]*")


@dataclass(frozen=True, eq=False)
class Source:
    """`files` holds `ID.yaml` and, by relative path, every file that it uses."""

    id: str
    files: Mapping[str, bytes]
    family: str = "custom"

    @cached_property
    def digest(self) -> str:
        """A SHA-256 of the id, the family and every file."""
        digest = hashlib.sha256(repr((self.id, self.family)).encode())
        for name, data in sorted(self.files.items()):
            digest.update(f"\0{name}\0{len(data)}\0".encode() + data)
        return digest.hexdigest()

    def __hash__(self) -> int:
        return hash(self.digest)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Source) and self.digest == other.digest

    def to_json(self) -> dict[str, Any]:
        """The stored form, with binary files in base 64."""
        files = {name: _encode(data) for name, data in sorted(self.files.items())}
        return {"version": VERSION, "id": self.id, "family": self.family, "files": files}

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> Source:
        """The reverse of `to_json`."""
        try:
            refuse_newer(tc("stored", "stored exercise"), stored["version"], VERSION)
            if stored["version"] != VERSION:
                raise ValueError(f"version {stored['version']}")
            files = {
                name: file["text"].encode() if "text" in file else base64.b64decode(file["base64"])
                for name, file in stored["files"].items()
            }
            return cls(str(stored["id"]), files, str(stored["family"]))
        except (KeyError, TypeError, ValueError, AttributeError) as error:
            raise GraderError(t("A stored exercise is damaged ({error!r}).", error=error)) from None

    @classmethod
    def from_upload(cls, files: Mapping[str, bytes]) -> Source:
        """One exercise file with its figures and tables, sent without their folders."""
        named = {PureWindowsPath(n).name: within(d, n, MAX_FILE_BYTES) for n, d in files.items()}
        stems = {n: PurePosixPath(n).stem for n in named if n.lower().endswith(SUFFIXES)}
        exercises = [n for n in stems if not re.search(rb"(?m)^rows *:", named[n])]
        if len(exercises) != 1:
            raise GraderError(t("Send one exercise file (.yaml), with its figures and tables."))
        places = {name: f"tables/{stem}.yaml" for name, stem in stems.items()}
        places[exercises[0]] = f"{stems[exercises[0]]}.yaml"
        return cls(stems[exercises[0]], {places.get(n, n): data for n, data in named.items()})


def _encode(data: bytes) -> dict[str, str]:
    with suppress(UnicodeDecodeError):
        if 0 not in data:
            return {"text": data.decode()}
    return {"base64": base64.b64encode(data).decode()}


class Folder:
    """Where a loading exercise gets its files. It stays in its folder and notes what is read."""

    def __init__(self, source: Source, path: Path | None = None) -> None:
        self._source = source
        self.path = path
        self.used: dict[str, bytes] = {}
        self.derived: dict[str, Any] = {}  # the models of every form so far, by fingerprint

    def shown(self, name: str) -> str:
        """The name of a file in messages."""
        return str(self.path / name) if self.path else name

    def read(self, name: str) -> bytes | None:
        """A file's content, or None. A table that is not there may be a bundled one."""
        if (data := self.peek(name)) is not None:
            self.used[name] = data
        return data

    def peek(self, name: str) -> bytes | None:
        """Like `read`, without keeping the file with the exercise."""
        if not _FILE_NAME.fullmatch(name):
            message = t("{name!r} is not allowed: name a file in the exercise's own folder.")
            raise GraderError(message.format(name=name))
        data = self._source.files.get(name)
        if data is None and self.path:
            data = _read_inside(self.path, name)
        if data is None and name.startswith("tables/"):
            data = _read_inside(EXERCISE_BANK, name)
        return data


def _read_inside(folder: Path, name: str) -> bytes | None:
    path = folder / name
    if not path.is_file():
        return None
    if not path.resolve().is_relative_to(folder.resolve()):
        message = t("{name!r} is a link that leaves the exercise's folder: copy the file.")
        raise GraderError(message.format(name=name))
    return read_bytes(path, MAX_FILE_BYTES)
