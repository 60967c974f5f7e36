"""The closed list of words in words.txt: where they stand in a text, and what each does."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from grader.notation.functions import FUNCTIONS
from grader.notation.greek import LETTERS

QUIET = frozenset(["filler", "noun", "about", "least", "greatest"])  # may stand beside an answer
DOUBTFUL = frozenset(["negation", "hedge", "changes"])

_WORD = re.compile(r"(?<![\w°])(?:[^\W\d_]{1,7}'(?=\w|$| [^=≈])|[^\W\d_]+(?![\w']))")
_GAPS = ("", " ", "-", ".", ". ", ".-")
_MAX_PHRASE = 6
_ACCENTED = "âäçéèêëîïôöûü"
_FOLDED = {ord(c): unicodedata.normalize("NFD", c)[0] for c in _ACCENTED + _ACCENTED.upper()}
_FOLDED = {code: plain.lower() for code, plain in _FOLDED.items()} | {ord("À"): "à", ord("Ù"): "ù"}
_FOLDED |= {code: chr(code).lower() for code in range(ord("A"), ord("Z") + 1)}
_ENDING = re.compile(r"(?<=\w{3})(?:era|ent|ing|ees?|e[rds]?|s)$")
_PROSE = re.compile(r"(?=.*[aeiouyà-ü])[A-Za-zÀ-ü][a-zà-ü]{3,}|[A-ZÀ-Ü]{5,}")
_SUBSCRIPTED = re.compile(r"(.*?)(?:max|min|adm|tot|moy|lim|nom|eq)i?")


class Phrase(NamedTuple):
    """A word or listed phrase of a text, and where it stands."""

    start: int
    end: int
    role: str  # empty for a word that is not listed
    text: str  # folded


def fold(text: str) -> str:
    """The text without capitals and accents, at the same length."""
    return text.translate(_FOLDED)


def stem(word: str) -> str:
    """What `glisse`, `glissent` and `glisser` share, or `carry` and `carries`."""
    return re.sub(r"y$", "i", _ENDING.sub("", fold(word)))


@lru_cache(maxsize=512)
def stems(text: str) -> tuple[str, ...]:
    """The stem of each word of a text."""
    return tuple(map(stem, _WORD.findall(text)))


@lru_cache(maxsize=512)
def phrases(text: str) -> tuple[Phrase, ...]:
    """Every word of a text, those of one listed phrase taken together, longest first."""
    folded = fold(text)
    words = list(_WORD.finditer(folded))
    found, at = [], 0
    while at < len(words):
        size, role = _longest(words[at : at + _MAX_PHRASE])
        start, end = words[at].start(), words[at + size - 1].end()
        found.append(Phrase(start, end, role, folded[start:end]))
        at += size
    return tuple(found)


def _longest(words: list[re.Match[str]]) -> tuple[int, str]:
    best, key = (1, ""), []
    for at, word in enumerate(words):
        if at and word.string[words[at - 1].end() : word.start()] not in _GAPS:
            break
        key.append(word[0])
        if role := _roles().get(tuple(key)):
            best = at + 1, role
    return best


def is_prose(word: str) -> bool:
    """Whether letters look like a word rather than like symbols: `fpS`, `padm`, `omega`."""
    subscripted = _SUBSCRIPTED.fullmatch(word)
    head = subscripted[1] if subscripted else word
    rest = re.sub("|".join(_mathematical()), "", fold(head))
    return bool(_PROSE.fullmatch(head)) and len(rest) > 2


@cache
def _mathematical() -> list[str]:
    long_names = (name for name in (*FUNCTIONS, *LETTERS) if len(name) > 2 or name == "pi")
    return sorted(long_names, key=len, reverse=True)


@cache
def _roles() -> dict[tuple[str, ...], str]:
    """A phrase that is listed twice has its first role."""
    roles: dict[tuple[str, ...], str] = {}
    listed = [(role, fold(phrase)) for role, phrase in listed_phrases()]
    for role, phrase in listed:
        roles.setdefault(tuple(_WORD.findall(phrase)), role)
    for role, phrase in listed:
        for form in _other_forms(role, phrase):
            roles.setdefault(tuple(_WORD.findall(form)), role)
    return roles


def listed_phrases() -> Iterator[tuple[str, str]]:
    """Each phrase of words.txt, after its role."""
    role = ""
    for line in Path(__file__).with_name("words.txt").read_text(encoding="utf-8").splitlines():
        if line.startswith("["):
            role = line.strip("[]")
        elif line and not line.startswith("#"):
            yield from ((role, phrase) for phrase in line.split(", "))


def _other_forms(role: str, phrase: str) -> list[str]:
    if role == "noun":
        return [phrase + ending for ending in ("e", "s", "es")]
    return [phrase.replace("à", "a")] if len(phrase) > 1 else []
