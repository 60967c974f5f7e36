"""What a reader may know of the question: its unit, its names and its words, never its key."""

import re
from contextlib import suppress
from dataclasses import dataclass

from grader.notation.cleaning import clean
from grader.notation.errors import ReadError
from grader.notation.functions import FUNCTIONS
from grader.notation.greek import NAMES
from grader.notation.sentence import Clause
from grader.notation.units import Unit
from grader.notation.words import DOUBTFUL, Phrase, is_prose, phrases, stem

_NAME = re.compile(
    r"(?P<name>[^\W\d][\w'★]*(?:(?:→|->)\w+)?\*?)(?: \w+)? ?(?:\([\w ,/→]*(?:->\w+)?\))?"
)
_ORNAMENT = re.compile(r"(?!^-|\^\(?[0-9]|[+√])[\W_]")
_IDENTIFIER = re.compile(r"[^\W\dπ][\w'★]*")


@dataclass(frozen=True)
class Topic:
    """With no `names`, nothing is known but the unit, as in `compare`."""

    unit: Unit | None = None
    names: frozenset[str] = frozenset()  # of what is asked, each as `name_key` gives it
    others: frozenset[str] = frozenset()  # the exercise's other names
    words: frozenset[str] = frozenset()  # the stems of the question's own words
    other_counts: frozenset[str] = frozenset()  # the stems that only other counts use
    bound: str = ""  # "least" or "greatest", if a limit is asked for
    count: bool = False
    digits: int | None = None

    def fits(self, unit: Unit) -> bool:
        """Whether the unit is of the kind that the question asks for, if it asks for one."""
        return self.unit is None or self.unit.same_kind(unit)

    def has_word(self, word: str) -> bool:
        """Whether the question uses this word, whatever its ending."""
        return len(word) > 2 and stem(word) in self.words

    def refuse_prose(self, text: str) -> None:
        """A name or a working may hold symbols, listed words and the question's own words."""
        for word in phrases(text):
            typed = text[word.start : word.end]
            known = name_key(typed) in self.names | self.others or _is_applied(word, text)
            doubtful = word.role in DOUBTFUL
            strange = not word.role and is_prose(typed) and not self.has_word(typed)
            if (doubtful or strange) and not known:
                raise ReadError("unknown_word", text=typed)
        if "?" in text or "±" in text:
            raise ReadError("several_answers")


def mentions(text: str, names: frozenset[str]) -> bool:
    """Whether a formula holds one of these names, as `2C` holds C."""
    return any(name_key(name) in names for name in _IDENTIFIER.findall(text))


def _is_applied(word: Phrase, text: str) -> bool:
    return word.text in FUNCTIONS and text.startswith("(", word.end)


def refuse_hedges(clause: Clause) -> None:
    """A reason is free text, as long as it does not take the answer back."""
    for member in clause.members:
        for word in phrases(member):
            if word.role == "hedge":
                raise ReadError("hedge", text=member[word.start : word.end])
        if "?" in member:
            raise ReadError("hedge", text="?")


def is_name(text: str) -> bool:
    """A name such as `C`, `M_O` or `dF(M)`, as opposed to `2C` or `tan φ`."""
    match = _NAME.fullmatch(text.strip("|‖ "))
    return bool(match and match["name"].lower() not in (*FUNCTIONS, "pi", "π"))


def name_key(name: str) -> str:
    """One spelling for `φ*`, `phi_star` and `\\varphi^*`. `-C` is not C, nor `C²` C2."""
    with suppress(ReadError):
        name = clean(name)
    spelled = "".join(NAMES.get(letter, letter) for letter in name)
    return _ORNAMENT.sub("", re.sub("[*★]", "star", spelled).replace("'", "prime"))
