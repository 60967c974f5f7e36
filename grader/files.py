"""Reading users' files whatever saved them."""

import codecs
import re
import unicodedata
from pathlib import Path

from grader.errors import GraderError
from grader.language import t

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
    """The content of a file, which must exist and be no larger than `limit` bytes."""
    if path.is_dir():
        raise GraderError(t("{path} is a folder, not a file.", path=path))
    if not path.is_file():
        raise GraderError(t("{path} does not exist.", path=path))
    with path.open("rb") as stream:
        return within(stream.read(limit + 1), str(path), limit)


def within(data: bytes, name: str, limit: int) -> bytes:
    """`data`, unless it is larger than `limit` bytes."""
    if len(data) > limit:
        size = f"{limit // 10**6} M" if limit % 10**6 == 0 else f"{limit // 1000} k"
        raise GraderError(t("{name} is larger than the limit of {size}B.", name=name, size=size))
    return data


def decode(data: bytes, name: str) -> str:
    """The text of a file, with composed accents and `\\n` line ends."""
    try:
        text = data.decode(_encoding(data))
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        message = t(
            "{name} is not a text file, or has an unknown encoding on line {line}: save "
            "it as UTF-8."
        )
        raise GraderError(message.format(name=name, line=line)) from None
    if "\0" in text:
        raise GraderError(t("{name} is not a text file.", name=name))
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
