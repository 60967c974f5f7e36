"""Reading a formula: a student's, with its liberties, or an author's, with its conditions."""

import re
from collections.abc import Collection
from functools import partial

from grader.language import Lang
from grader.notation.author_words import read_author_word
from grader.notation.cleaning import clean, members, refuse_alternatives
from grader.notation.errors import ReadError, Remark
from grader.notation.functions import FUNCTIONS
from grader.notation.grammar import parse_condition, parse_formula
from grader.notation.tokens import tokenize
from grader.notation.tree import Node
from grader.notation.units import read_unit
from grader.notation.vocabulary import Vocabulary

MAX_AUTHOR_LENGTH = 5000

_LABEL = re.compile(r"(?P<name>[^\W\d][\w'★]*\*?)(?: \w+)? ?(?:\([\w ,/→]*(?:->\w+)?\))?")
_GLUED_EXPONENT = re.compile(r"(?<![\w.,])([0-9.,]+)([eE])([-+]?[0-9]+)")
_DOTTED = re.compile(r"(?<=[/^])[1-9][0-9]*\.(?!10\^)[1-9][0-9]*")  # as in `2/3.2.pi.R`
_MULTIPLYING_DOT = re.compile(r"\.[^0-9]|[^0-9]\.")
_NUMBER_THEN_WORDS = re.compile(r"-?[0-9][0-9.,]+ (.+)")
_INDEX_AFTER_POWER = re.compile(r"(\^(?:\([^()]*\)|[0-9]))(_[0-9]+)")
_LOG = re.compile(r"log(?!_?(?:10|2))", re.IGNORECASE)


def read_formula(text: str, words: Vocabulary, lang: Lang) -> Node:
    """A student's formula, in the symbols of `words`."""
    text = right_member(clean(text), words)
    try:
        return read_expression(text, words, lang)
    except ReadError as error:
        if error.code in ("unknown_symbol", "symbol_case") and _is_quantity(text):
            raise ReadError("formula_expected", allowed=words.allowed) from None
        raise


def _is_quantity(text: str) -> bool:
    match = _NUMBER_THEN_WORDS.fullmatch(text)
    try:
        return bool(match and read_unit(match[1]).terms)
    except ReadError:
        return False


def right_member(text: str, words: Vocabulary) -> str:
    """What a clean text such as `C = f*F*R` gives as the answer."""
    if not text:
        raise ReadError("blank")
    parts = members(text)
    if len(parts) == 1:
        return parts[0]
    refuse_alternatives(text)
    first, last = parts[0], parts[-1]
    mirrored = len(parts) == 2 and _is_label(last) and not words.spells(last)
    if mirrored and (words.spells(first) or not _is_label(first)):
        return first
    if not _is_label(first):
        raise ReadError("equation", text=first)
    if any(";" in part or ", " in part for part in parts[1:-1]):
        raise ReadError("several_answers")
    return last


def _is_label(text: str) -> bool:
    """A name such as `C`, `M_O` or `dF(M)`, as opposed to `2C` or `tan φ`."""
    label = _LABEL.fullmatch(text.strip("|‖ "))
    return bool(label and label["name"].lower() not in FUNCTIONS)


def read_expression(text: str, words: Vocabulary, lang: Lang) -> Node:
    """A clean text with no equals sign."""
    if not text.isascii():
        text = words.mend_dead_keys(text)
    if "_" in text:
        text = _INDEX_AFTER_POWER.sub(r"\2\1", text)
    text = text.replace("%pi", "pi").replace("%e^", "e^")  # as Scilab and Maxima write them
    _refuse_doubtful_numbers(text, words)
    try:
        return parse_formula(tokenize(text, words.read_word, lang), words.dimensioned, words.basis)
    except ReadError:
        refuse_alternatives(text)
        raise


def _refuse_doubtful_numbers(text: str, words: Vocabulary) -> None:
    """`2e-3` where e is a symbol, `2E1` where E1 is one, and `3.2` where points multiply."""
    for number, name, power in _GLUED_EXPONENT.findall(text):
        if words.symbol(name if power[0] in "+-" else name + power):
            first, second = f"{number}*10^{power}", f"{number}*{name}{power}"
            raise ReadError("ambiguous", first=first, second=second)
    if "." in text and (dotted := _DOTTED.search(text)) and _MULTIPLYING_DOT.search(text):
        first, second = (dotted[0].replace(".", sign) for sign in ",*")
        raise ReadError("ambiguous", first=first, second=second)


def formula_remarks(text: str) -> tuple[Remark, ...]:
    return (Remark("natural_log"),) if _LOG.search(text) else ()


def read_author_formula(text: str, names: Collection[str]) -> Node:
    """An author's formula or condition. Names are whole; a number may have a unit."""
    text = clean(text, MAX_AUTHOR_LENGTH)
    if not text:
        raise ReadError("blank")
    return parse_condition(tokenize(text, partial(read_author_word, names), "fr"))
