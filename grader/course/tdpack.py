"""A TD that travels: its file, with the exercises that we do not ship, alone or in a ZIP."""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import PurePosixPath
from typing import Any

import yaml

from grader.bank.catalog import Bank
from grader.bank.exercise import Exercise
from grader.bank.load import load_source
from grader.bank.source import MAX_FILE_BYTES, SUFFIXES, Source
from grader.course.td import TD, VERSION, Item, Part
from grader.course.tdfile import td_in
from grader.errors import GraderError
from grader.files import decode, within
from grader.language import t
from grader.yamlfile import read_yaml

MAX_FILES = 500
MAX_BYTES = 30_000_000  # once unpacked
FILENAME = "td.yaml"

_LITTER = re.compile(r"(^|/)(\.|__MACOSX/|Thumbs\.db$|desktop\.ini$)")
_ZIP_DAMAGE = (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, ValueError, OSError)


def packed(td: TD) -> dict[str, bytes]:
    """`td.yaml` and, each in a folder, the exercises that are not ours as they stand."""
    bank = Bank()
    own = [e for e in td.exercises if e.id not in bank.paths or bank.get(e.id).source != e.source]
    paths = {exercise.id: f"{exercise.id}/{exercise.id}.yaml" for exercise in own}
    fields = {
        "version": VERSION,
        "title": td.title,
        "school": td.school or None,
        "class": td.class_name or None,
        "date": td.date or None,
        "language": td.lang,
        "seed": td.seed,
        "scale": td.scale,
        "marking": {name: v for name, v in asdict(td.options).items() if v is not None},
        "vary": td.vary or None,
        "compact": td.compact or None,
        "instructions": False if td.instructions == "" else td.instructions,
        "exercises": [_item(item, paths) for item in td.items],
    }
    kept = {name: value for name, value in fields.items() if value is not None}
    text = yaml.dump(kept, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=100)
    files = {f"{e.id}/{name}": data for e in own for name, data in e.source.files.items()}
    return {FILENAME: text.encode(), **files}


class _Dumper(yaml.SafeDumper):
    """Writes 2.0 as 2, and a text of several lines as a block."""


_Dumper.add_representer(
    float, lambda d, v: d.represent_int(int(v)) if v.is_integer() else d.represent_float(v)
)
_Dumper.add_representer(
    str, lambda d, v: d.represent_scalar("tag:yaml.org,2002:str", v, "|" if "\n" in v else None)
)


def _item(item: Item, paths: Mapping[str, str]) -> dict[str, Any]:
    def entry(part: Part) -> dict[str, Any]:
        name = part.exercise.id
        return {"exercise": paths.get(name, name), "questions": dict(part.points)}

    entries = [entry(part) for part in item.parts]
    return entries[0] if len(entries) == 1 else {"pick": item.pick, "from": entries}


def zipped(files: Mapping[str, bytes]) -> bytes:
    """A ZIP of these files."""
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as folder:
        for name, data in files.items():
            folder.writestr(name, data)
    return archive.getvalue()


def unzipped(sent: Mapping[str, bytes]) -> dict[str, bytes]:
    """The files that were sent, those of each ZIP in its place."""
    files: dict[str, bytes] = {}
    for name, data in sent.items():
        inside = _entries(name, data) if data.startswith(b"PK") else {name: data}
        if twice := files.keys() & inside.keys():
            raise GraderError(t("{name} was sent twice: keep one.", name=min(twice)))
        files |= {path: within(content, path, MAX_FILE_BYTES) for path, content in inside.items()}
        _check_size(name, len(files), sum(map(len, files.values())))
    return files


def _entries(name: str, data: bytes) -> dict[str, bytes]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            entries = {e.filename.replace("\\", "/"): e for e in archive.infolist()}
            kept = {n: e for n, e in entries.items() if n[-1:] != "/" and not _LITTER.search(n)}
            _check_size(name, len(kept), sum(entry.file_size for entry in kept.values()))
            return {path: archive.open(e).read(e.file_size) for path, e in kept.items()}
    except _ZIP_DAMAGE:
        message = t("{name} is damaged or has a password: make the ZIP again.", name=name)
        raise GraderError(message) from None


def _check_size(name: str, count: int, size: int) -> None:
    if count > MAX_FILES or size > MAX_BYTES:
        message = t("{name} is too much: send at most {count} files, and {size} MB once unpacked.")
        raise GraderError(message.format(name=name, count=MAX_FILES, size=MAX_BYTES // 10**6))


@dataclass(frozen=True)
class Unpacked:
    """A TD that was read from files, and what else they held."""

    td: TD
    exercises: list[Exercise]  # those that came with it
    has_seed: bool
    unused: list[str]  # the names of the files that nothing names


def unpack(files: Mapping[str, bytes], find: Callable[[str], Exercise]) -> Unpacked:
    """Read the one TD file among these. `find` gives the exercises that are not among them."""
    names = [name for name, data in files.items() if _has_field("exercises", name, data)]
    yamls = [name for name in files if name.lower().endswith(SUFFIXES)]
    if len(names := names or yamls) != 1:
        raise GraderError(t("Send one TD file (.yaml) with its own exercises, or their ZIP."))
    reader = _ExerciseReader(files, names[0], find)
    document = read_yaml(files[names[0]], names[0])
    if "exercises" not in document.data and "questions" in document.data:
        message = t("{name} is an exercise, not a TD: add it under Exercises.", name=names[0])
        raise GraderError(message)
    td = td_in(document, reader.exercise)
    unused = sorted(files.keys() - reader.used - {names[0]})
    return Unpacked(td, reader.exercises, bool(document.data.get("seed")), unused)


def _has_field(field: str, name: str, data: bytes) -> bool:
    with suppress(GraderError):
        if name.lower().endswith(SUFFIXES):
            return bool(re.search(rf"(?m)^{field}\s*:", decode(data, name)))
    return False


class _ExerciseReader:
    """Finds exercises among the files, and never on the disk."""

    def __init__(self, files: Mapping[str, bytes], td: str, find: Callable[[str], Exercise]):
        self.files, self.td, self.find = files, td, find
        self.exercises: list[Exercise] = []
        self.used: set[str] = set()

    def exercise(self, name: str) -> Exercise:
        path = self.path(name.replace("\\", "/"))
        if path is None and name.lower().endswith(SUFFIXES):
            raise GraderError(t("Send {name} too, with its figures and tables.", name=name))
        if path is None:
            return self.find(name)
        stem, places = PurePosixPath(path).stem, self.beside(path)
        files = {inside: self.files[place] for inside, place in places.items()}
        exercise = load_source(Source(stem, files))
        self.used.update(places[inside] for inside in exercise.source.files if inside in places)
        self.exercises.append(exercise)
        return exercise

    def path(self, name: str) -> str | None:
        """A browser sends files without their folders, so a name alone will do if it is unique."""
        exact = posixpath.normpath(posixpath.join(posixpath.dirname(self.td), name))
        is_file = name.lower().endswith(SUFFIXES)
        if is_file and exact in self.files:
            return exact
        wanted = [posixpath.basename(name)] if is_file else [name + end for end in SUFFIXES]
        found = [n for n in self.files if posixpath.basename(n) in wanted and n != self.td]
        if len(found) > 1:
            message = t("{first} and {path} have the same id: rename one.")
            raise GraderError(message.format(first=found[0], path=found[1]))
        return found[0] if found else None

    def beside(self, path: str) -> dict[str, str]:
        """The files of an exercise's folder, under the names by which it knows them."""
        folder = PurePosixPath(path).parent
        inside = (name for name in self.files if PurePosixPath(name).is_relative_to(folder))
        places = {str(PurePosixPath(name).relative_to(folder)): name for name in inside}
        tables = {
            f"tables/{PurePosixPath(name).stem}.yaml": name
            for name in places.values()
            if _has_field("rows", name, self.files[name])
        }
        return tables | places | {f"{PurePosixPath(path).stem}.yaml": path}
