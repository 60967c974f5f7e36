"""People's names: telling first from last, and comparing spellings."""

import re
import unicodedata
from collections.abc import Sequence
from pathlib import Path

# Common first names, to tell `Valmont Zoé` from `Zoé Valmont` over a whole list. Those that are as
# common as last names (Martin, Thomas, Simon) are left out: they prove nothing.
FIRST_NAMES = frozenset(Path(__file__).with_name("first_names.txt").read_text("utf-8").split())
_PARTICLES = {"de", "du", "des", "le", "la", "van", "von", "der", "den", "da", "di", "el", "al"}
_MORE_PARTICLES = {"ben", "ait", "dos", "del", "saint", "bin"}  # these never move a split
CIVILITY = re.compile(
    r"(m|mr|mme|mlle|melle|mrs|ms|mx|miss|monsieur|madame|mademoiselle)\b(?!['’-])\.?", re.I
)


def fold(text: str) -> str:
    """The text without case or accents."""
    if text.isascii():
        return text.lower()
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def normalised(name: str) -> str:
    """`Éloïse  D’Arc` is `eloise-darc`."""
    return re.sub(r"(?<=\w)[-‐‑–](?=\w)|\s+", "-", re.sub(r"['’ʼ`]", "", fold(name)).strip())


def unordered(name: str) -> str:
    """The same for `Dupont Jean` and `jean DUPONT`."""
    return " ".join(sorted(normalised(name).split("-")))


def first_few(names: Sequence[str], limit: int) -> str:
    """The names in a line; past `limit`, their number stands for the rest."""
    return ", ".join(names[:limit]) + (f"… ({len(names)})" if names[limit:] else "")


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
    parts = re.split(r"\s{2,}", name.strip())  # a wide gap, as between two columns
    if len(parts) != 2 or is_particle(parts[0].split()[-1]):
        cut = -1 if last_name_first else 1
        parts = [" ".join(words[:cut]), " ".join(words[cut:])]
    return (parts[1], parts[0]) if last_name_first else (parts[0], parts[1])


def shows_last_name(name: str) -> bool:
    """Whether some of its words are in capitals, and others not."""
    words = [word for word in name.split() if len(word.strip(".,")) > 1]
    telling = (word for word in words if word.isupper() or not is_particle(word))
    return len(set(map(_in_capitals, telling))) > 1


def order_clue(name: str) -> int:
    """1 if the last name seems to come first, -1 if the first name does, 0 if nothing tells."""
    words = name.split()
    if len(words) < 2:
        return 0
    if shows_last_name(name):
        return -1 if name.startswith(split_name(name)[0].partition(" ")[0]) else 1
    if clue := is_first_name(words[-1]) - is_first_name(words[0]):
        return clue
    return (is_particle(words[0]) - is_particle(words[-2])) if len(words) > 2 else 0


def is_whole_name(text: str) -> bool:
    """Whether it seems to hold both a first and a last name."""
    words = [word for word in text.split() if not word.endswith(".")]  # without initials
    if len(words) < 2:
        return False
    return shows_last_name(text) or is_first_name(words[0]) != is_first_name(words[-1])


def is_first_name(word: str) -> bool:
    """Whether the word, or its part before a hyphen, is a common first name."""
    return fold(word).partition("-")[0] in FIRST_NAMES


def is_particle(word: str) -> bool:
    """Whether the word is a particle of last names, such as `de` or `van`."""
    return fold(word) in _PARTICLES | _MORE_PARTICLES


def _in_capitals(word: str) -> bool:
    """True of `DUPONT` and `d'ARC`, not of an initial."""
    stem = re.sub(r"^(d['’]|Ma?c(?=[A-Z]{2}))", "", word)
    return stem.isupper() and len(stem) > 1 and "." not in stem
