"""A clean text, cut into numbers, names and signs. Each dialect has its own way with words."""

import re
from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache
from typing import Any

from grader.language import Lang
from grader.notation.errors import ReadError
from grader.notation.numerals import DIGITS, MAX_EXPONENT, UNGROUPED_DIGITS, decimal, exponent
from grader.notation.tree import Measure, Num
from grader.notation.units import Unit, read_unit

# A kind ("number", "name", "function", "end" or a sign), a value (a tree, or the name of a
# function), the text as typed, and whether it touches what comes before it.
Token = tuple[str, Any, str, bool]
# Appends the tokens of the word that starts at a position, and returns where it ends.
WordReader = Callable[[str, int, list[Token]], int]

OPERAND_ENDS = frozenset(["number", "name", ")"])

_POWER_OF_TEN = r"(?:\.?[eE]|\.10 ?(?:\^|\*\*))(?P<power>[-+]?[0-9]+|\([-+]?[0-9]+\))"
_SUFFIX = r"(?: ?(?P<unit>°(?:[CF]\b)?|%|(?:deg|rad)\b))?"
_NUMBER = re.compile(rf"(?P<digits>{DIGITS})(?:{_POWER_OF_TEN})?{_SUFFIX}")
_EXPONENT = re.compile(rf"(?P<digits>{UNGROUPED_DIGITS})")
_QUOTED = re.compile(rf'" ?(?P<digits>{DIGITS})(?:{_POWER_OF_TEN})? ?(?P<unit>[^"]+)"')
_PAIRS = {"**": "^", "<=": "<=", ">=": ">=", "==": "==", "!=": "!="}
_SIGNS = {sign: sign for sign in "+-/^()|<>"}
_SIGNS |= dict.fromkeys("*·×.", "*") | dict.fromkeys(",;", ",")
_SIGNS |= {"[": "(", "]": ")", "≤": "<=", "≥": ">=", "≠": "!=", "=": "=="}
_ROOTS = {"√": "sqrt", "∛": "cbrt"}


def tokenize(text: str, read_word: WordReader, lang: Lang) -> list[Token]:
    """Cut a formula into numbers, signs, and the names that `read_word` finds."""
    tokens: list[Token] = []
    position, length = 0, len(text)
    while position < length:
        sign = text[position]
        if sign == " ":
            position += 1
        elif sign.isalpha() or sign == "_":
            position = read_word(text, position, tokens)
        elif sign in '0123456789"' or (sign in ".," and _starts_decimals(text, position, tokens)):
            position = _read_number(text, position, tokens, lang)
        elif sign in "*<>=!" and (pair := text[position : position + 2]) in _PAIRS:
            tokens.append((_PAIRS[pair], None, pair, False))
            position += 2
        elif sign in _SIGNS:
            tokens.append((_SIGNS[sign], None, sign, text[position - 1] != " "))
            position += 1
        elif sign in _ROOTS:
            tokens.append(("function", _ROOTS[sign], sign, text[position - 1] != " "))
            position += 1
        else:
            raise ReadError("unexpected", text=sign)
    tokens.append(("end", None, "", False))
    return tokens


def _starts_decimals(text: str, position: int, tokens: list[Token]) -> bool:
    """The point of `2*.5`, but not that of `R.5`."""
    following = text[position + 1 : position + 2]
    return "0" <= following <= "9" and not (tokens and tokens[-1][0] in OPERAND_ENDS)


def _read_number(text: str, position: int, tokens: list[Token], lang: Lang) -> int:
    last = tokens[-1][0] if tokens else ""
    raised = last == "^" or (last == "-" and tokens[-2:][0][0] == "^")
    pattern = _QUOTED if text[position] == '"' else _EXPONENT if raised else _NUMBER
    match = pattern.match(text, position)
    if not match:
        raise ReadError("unexpected", text=text[position])
    node = _number(pattern, match[0], lang)
    kind = "number" if type(node) is Num else "name"
    tokens.append((kind, node, match[0], text[position - 1] != " "))
    return match.end()


@lru_cache(maxsize=512)
def _number(pattern: re.Pattern[str], text: str, lang: Lang) -> Num | Measure:
    if len(text) > MAX_EXPONENT:
        raise ReadError("out_of_range")
    if text.isdigit():
        return Num(Fraction(int(text)))
    parts = next(pattern.finditer(text)).groupdict()
    value = Fraction(decimal(parts["digits"], lang))
    if parts.get("power"):
        value *= Fraction(10) ** exponent(parts["power"].strip("()"))
    return measure(value, read_unit(parts["unit"])) if parts.get("unit") else Num(value)


def measure(value: Fraction, unit: Unit) -> Measure:
    """In a formula nothing says whether 20 °C is a temperature or a rise."""
    if unit.offset:
        raise ReadError("temperature_scale")
    return Measure(value, unit)
