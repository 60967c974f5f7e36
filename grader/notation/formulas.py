"""Reading one formula: a student's, with its liberties, or an author's, with its conditions."""

import math
import re
from collections.abc import Collection
from functools import partial

from grader.language import Lang
from grader.notation.author_words import read_author_word
from grader.notation.build import terms_of
from grader.notation.cleaning import clean
from grader.notation.errors import ReadError, Remark
from grader.notation.functions import TRIGONOMETRIC
from grader.notation.grammar import parse_condition
from grader.notation.kinds import Dimension
from grader.notation.plain import formula_text
from grader.notation.slashes import parse_by_dimension
from grader.notation.tokens import tokenize
from grader.notation.tree import Call, Neg, Node, Num, walk
from grader.notation.vocabulary import Vocabulary

MAX_AUTHOR_LENGTH = 5000

_GLUED_EXPONENT = re.compile(r"(?<![\w.,])([0-9.,]+)([eE])([-+]?[0-9]+)")
_DOTTED = re.compile(r"(?<=[/^])[1-9][0-9]*\.(?!10\^)[1-9][0-9]*")  # as in `2/3.2.pi.R`
_MULTIPLYING_DOT = re.compile(r"\.[^0-9]|[^0-9]\.")
_INDEX_AFTER_POWER = re.compile(r"(\^(?:\([^()]*\)|[0-9]))(_[0-9]+)")
_LOG = re.compile(r"log(?!_?(?:10|2))", re.IGNORECASE)
# As Scilab, Maxima, a spreadsheet or Python write them, and as they are said.
_DIALECTS = re.compile(
    r"%(?=pi|e\^)|\b(?:[Mm]ath|np|numpy)\.|(?i:(?<=pi))\(\)|(?<=π)\(\)"
    r"|(?P<times> (?:fois|times) )|(?P<squared> (?:au carré|squared)\b)"
)


def read_expression(
    text: str,
    words: Vocabulary,
    lang: Lang,
    expected: Dimension | None = None,
    remarks: list[Remark] | None = None,
) -> Node:
    """A clean text with no equals sign. `expected` settles `a/bc`, and `remarks` is told how."""
    text = _DIALECTS.sub(lambda found: "*" if found[1] else "^2" if found[2] else "", text)
    if not text.isascii():
        text = words.mend_dead_keys(text)
    if "_" in text:
        text = _INDEX_AFTER_POWER.sub(r"\2\1", text)
    _refuse_doubtful_numbers(text, words)
    node, settled = parse_by_dimension(tokenize(text, words.read_word, lang), words, expected)
    if remarks is not None:
        remarks += settled
        remarks += [Remark("natural_log")] if _LOG.search(text) else []
    return node


def _refuse_doubtful_numbers(text: str, words: Vocabulary) -> None:
    """`2e-3` where e is a symbol, `2E1` where E1 is one, and `3.2` where points multiply."""
    for number, name, power in _GLUED_EXPONENT.findall(text):
        if words.symbol(name if power[0] in "+-" else name + power):
            first, second = f"{number}*10^{power}", f"{number}*{name}{power}"
            raise ReadError("ambiguous", first=first, second=second)
    if "." in text and (dotted := _DOTTED.search(text)) and _MULTIPLYING_DOT.search(text):
        first, second = (dotted[0].replace(".", sign) for sign in ",*")
        raise ReadError("ambiguous", first=first, second=second)


def refuse_bare_degrees(node: Node) -> None:
    """Nobody means radians by the number of `cos(30)` or `sin(90 - α)`."""
    for call in walk(node):
        if isinstance(call, Call) and call.function in TRIGONOMETRIC:
            for term in terms_of(call.arguments[0]):
                size = term.operand if isinstance(term, Neg) else term
                if isinstance(size, Num) and size.value > math.tau:
                    raise ReadError("angle_unit", text=formula_text(call))


def read_author_formula(text: str, names: Collection[str]) -> Node:
    """An author's formula or condition. Names are whole; a number may have a unit."""
    text = clean(text, MAX_AUTHOR_LENGTH)
    if not text:
        raise ReadError("blank")
    return parse_condition(tokenize(text, partial(read_author_word, names), "fr"))
