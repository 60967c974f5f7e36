"""People's names: telling first from last, and comparing spellings."""

import re
import unicodedata

_PARTICLES = {"de", "du", "des", "le", "la", "van", "von", "der", "den", "da", "di", "el", "al"}


def fold(text: str) -> str:
    """The text without case or accents."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def normalised(name: str) -> str:
    """`Éloïse  D’Arc` is `eloise-darc`."""
    return re.sub(r"(?<=\w)[-‐‑–](?=\w)|\s+", "-", re.sub(r"['’ʼ`]", "", fold(name)).strip())


def unordered(name: str) -> str:
    """The same for `Dupont Jean` and `jean DUPONT`."""
    return " ".join(sorted(normalised(name).split("-")))


def split_name(name: str, *, last_name_first: bool = False) -> tuple[str, str]:
    """The first and last names in `Dupont, Jean`, `DUPONT Jean`, `Jean DUPONT` or `Jean Dupont`."""
    last, comma, first = name.partition(",")
    if comma:
        return first.strip(), last.strip()
    words = name.split()
    if len(words) < 2:
        return "", name
    capitals = [i for i, word in enumerate(words) if _in_capitals(word)]
    if capitals and len(capitals) < len(words):
        start, end = capitals[0], capitals[-1] + 1
        while start and words[start - 1].lower() in _PARTICLES:
            start -= 1
        if start == 0 and end < len(words):
            return " ".join(words[end:]), " ".join(words[:end])
        if start:
            return " ".join(words[:start]), " ".join(words[start:])
    if last_name_first:
        return words[-1], " ".join(words[:-1])
    return words[0], " ".join(words[1:])


def _in_capitals(word: str) -> bool:
    """True of `DUPONT` and `d'ARC`, not of an initial."""
    stem = re.sub(r"^(d['’]|Ma?c(?=[A-Z]{2}))", "", word)
    return stem.isupper() and len(stem) > 1 and "." not in stem
