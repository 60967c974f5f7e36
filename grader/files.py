"""Reading users' files whatever saved them, and writing ours whole or not at all."""

import codecs
import re
import secrets
import shutil
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from grader.errors import GraderError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# What Windows, a Mac and a DOS export use for French and English.
_CODE_PAGES = ("cp1252", "mac_roman", "cp850")
_USUAL = frozenset("àâäçéèêëîïôöùûüœáíóúñãõßøåÀÂÇÉÈÊËÎÏÔÙÛÖÜŒ°²³µ·×«»’–—€…\xa0")


def read_bytes(path: Path, limit: int) -> bytes:
    if not path.is_file():
        cause = "is a folder, not a file" if path.is_dir() else "does not exist"
        raise GraderError(f"{path} {cause}.")
    with path.open("rb") as stream:
        return within(stream.read(limit + 1), str(path), limit)


def within(data: bytes, name: str, limit: int) -> bytes:
    if len(data) > limit:
        size = f"{limit // 10**6} M" if limit % 10**6 == 0 else f"{limit // 1000} k"
        raise GraderError(
            f"{name} is larger than the limit of {size}B.",
            fr=f"{name} dépasse la limite de {size}o.",
        )
    return data


def decode(data: bytes, name: str) -> str:
    """The text of a file, with composed accents and `\\n` line ends."""
    try:
        text = data.decode(_encoding(data))
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise GraderError(
            f"{name} is not a text file, or has an unknown encoding on line {line}: "
            "save it as UTF-8.",
            fr=f"{name} n'est pas un fichier texte, ou a un encodage inconnu à la ligne {line} : "
            "enregistrez-le en UTF-8.",
        ) from None
    if "\0" in text:
        raise GraderError(f"{name} is not a text file.", fr=f"{name} n'est pas un fichier texte.")
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\ufeff", "").rstrip("\x1a")
    return unicodedata.normalize("NFC", text)


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if data.count(0) > len(data) / 4:
        return "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    readable = data.decode("utf-8", "replace")
    if "\ufffd" not in readable or sum(c in _USUAL for c in readable) > readable.count("\ufffd"):
        return "utf-8"
    page = max(_CODE_PAGES, key=lambda page: _likelihood(data.decode(page, "replace")))
    # Cyrillic or Chinese comes out as runs of odd signs. As UTF-8, it is refused with its line.
    runs = [run.decode(page, "replace") for run in re.findall(rb"[\x80-\xff]{4,}", data)]
    western = all(_USUAL.issuperset(run) and not run.isalpha() for run in runs)
    return page if western else "utf-8"


def _likelihood(text: str) -> int:
    """Usual characters count for a code page; a capital in the middle of a word, against it."""
    return sum(
        (c in _USUAL) - (c.isupper() and before.islower()) - (c == "\ufffd")
        for before, c in zip(" " + text, text, strict=False)
        if not c.isascii()
    )


def _refuse_existing(path: Path) -> GraderError:
    return GraderError(f"{path} already exists: choose another place, or add --force.")


def _beside(path: Path) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    return path.with_name(f".grader-{secrets.token_hex(6)}.part")


def write_file(path: Path, data: bytes, force: bool = False) -> None:
    if path.is_dir():
        raise GraderError(f"{path} is a folder: give the name of a file.")
    if path.exists() and not force:
        raise _refuse_existing(path)
    part = _beside(path)
    try:
        part.write_bytes(data)
        part.replace(path)
    finally:
        part.unlink(missing_ok=True)


@contextmanager
def output_folder(path: Path, force: bool = False) -> Iterator[Path]:
    """A scratch folder whose files move into `path` once they are all written.

    Other files in `path` are left alone, and none is replaced without `force`.
    """
    if path.exists() and not path.is_dir():
        raise GraderError(f"{path} is a file: give the name of a folder.")
    scratch = _beside(path / "files" if path.is_dir() else path)
    scratch.mkdir()
    try:
        yield scratch
        moves = {f: path / f.relative_to(scratch) for f in scratch.rglob("*") if f.is_file()}
        for target in moves.values():
            if target.is_dir() or (target.exists() and not force):
                raise _refuse_existing(target)
        for file, target in moves.items():
            target.parent.mkdir(parents=True, exist_ok=True)
            file.replace(target)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)
