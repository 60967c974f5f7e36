"""Names that may be two spellings of one person's."""

from collections import defaultdict
from collections.abc import Hashable
from typing import Generic, TypeVar

from grader.lms.names import normalised

Owner = TypeVar("Owner", bound=Hashable)

_MAX_LETTERS = 60  # a longer name is only compared whole


class NearNames(Generic[Owner]):
    """Finds the names that differ by case, accents, order, one letter or one word.

    Each name is filed under all its forms with a letter taken out, so a search takes no longer in
    a large class.
    """

    def __init__(self) -> None:
        self._spellings: dict[str, list[Owner]] = defaultdict(list)
        self._whole: dict[str, list[Owner]] = defaultdict(list)
        self._shortened: dict[str, list[Owner]] = defaultdict(list)

    def add(self, name: str, owner: Owner) -> None:
        """File a person under their name."""
        if words := _words(name):
            self._whole[" ".join(words)].append(owner)
            for form in _less_a_letter(words):
                self._spellings[form].append(owner)
            for form in _less_a_word(words):
                self._shortened[form].append(owner)

    def near(self, name: str, limit: int) -> list[Owner]:
        """At most `limit` of those whose name is near this one, the same name first."""
        words = _words(name)
        whole = " ".join(words)
        lists = [self._whole.get(whole), self._shortened.get(whole)]
        lists += map(self._whole.get, _less_a_word(words))
        lists += map(self._spellings.get, _less_a_letter(words))
        found = dict.fromkeys(owner for owners in lists if owners for owner in owners[:limit])
        return list(found)[:limit]


def share_a_word(name: str, other: str) -> bool:
    """Whether two names have a word in common, whatever its case and accents."""
    return not set(_words(name)).isdisjoint(_words(other))


def _words(name: str) -> list[str]:
    return sorted(filter(None, normalised(name).split("-")))


def _less_a_word(words: list[str]) -> list[str]:
    return [" ".join(words[:n] + words[n + 1 :]) for n in range(len(words)) if len(words) > 2]


def _less_a_letter(words: list[str]) -> list[str]:
    """Digits stay: `Team 1` is not `Team 2`."""
    whole = " ".join(words)
    places = [
        n for n, letter in enumerate(whole) if letter.isalpha() and len(whole) <= _MAX_LETTERS
    ]
    shorter = (f"{whole[:n]}{whole[n + 1 :]}".split() for n in places)
    return [whole, *(" ".join(sorted(each)) for each in shorter)]
