"""The words of an author's formula: whole names, keywords, functions, and units after numbers."""

import re
from collections.abc import Collection

from grader.errors import did_you_mean
from grader.notation.errors import ReadError
from grader.notation.functions import FUNCTIONS, VECTOR_FUNCTIONS
from grader.notation.greek import NAMES
from grader.notation.tokens import Token, measure
from grader.notation.tree import FALSE, TRUE, Const, Node, Sym
from grader.notation.units import Unit, read_unit

_IDENTIFIER = re.compile(r"\w+(?:\.[^\W\d]\w*)*")
_UNIT_FACTOR = re.compile(r"[./·*]?([^\W\d]+)(?![\w(])(?:\^-?[0-9]+|\^\(-?[0-9]+\))?")
_KEYWORDS = ("and", "or", "not")
_CONSTANTS: dict[str, Node] = {"pi": Const("pi"), "e": Const("e"), "true": TRUE, "false": FALSE}


def read_author_word(names: Collection[str], text: str, start: int, tokens: list[Token]) -> int:
    """Add the token of the name at `start` in an author's formula, and give its end.

    `names` lists the further functions that it may call as `cases()`.
    """
    word = next(_IDENTIFIER.finditer(text, start))[0]
    if _meaning(word, names, "(") is None and all(_meaning(w, names, "(") for w in word.split(".")):
        word = word.partition(".")[0]  # the points of `2.pi.R` multiply
    end = start + len(word)
    if meaning := _meaning(word, names, text[end:].lstrip()):
        tokens.append((*meaning, word, text[start - 1] != " "))
        return end
    if tokens and tokens[-1][0] == "number" and (found := _unit_at(text, start, names)):
        _, number, digits, glued = tokens.pop()
        tokens.append(("name", measure(number.value, found[0]), digits, glued))
        return found[1]
    if word in FUNCTIONS:
        raise ReadError("incomplete", text=word)
    raise ReadError(
        "unknown_name", text=word, hint=did_you_mean(word, (n for n in names if "(" not in n))
    )


def _meaning(word: str, names: Collection[str], rest: str) -> tuple[str, object] | None:
    name = word if word in names else "".join(NAMES.get(letter, letter) for letter in word)
    if f"{name}()" in names and name not in names and rest.startswith("("):
        return "function", name
    if name in names and not (name in FUNCTIONS and rest.startswith("(")):
        return "name", Sym(name)
    if name in _CONSTANTS:
        return "name", _CONSTANTS[name]
    if name in _KEYWORDS:
        return name, None
    if name in FUNCTIONS and (rest.startswith("(") or name not in ("min", "ch", "sec")):
        return "function", FUNCTIONS[name]
    if name in VECTOR_FUNCTIONS and rest.startswith("("):
        return "function", name
    return None


def _unit_at(text: str, start: int, names: Collection[str]) -> tuple[Unit, int] | None:
    """The longest unit from here that takes in no name: the `mm` of `20 mm/R`."""
    found, end = None, start
    while (factor := _UNIT_FACTOR.match(text, end)) and factor[1] not in names:
        end = factor.end()
        try:
            found = read_unit(text[start:end]), end
        except ReadError:
            break
    return found
