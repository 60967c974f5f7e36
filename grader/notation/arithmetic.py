"""A quantity whose number is a small calculation: `600/pi N.m`, `130/3,6 m/s`."""

import re

from grader.language import Lang
from grader.notation.errors import ReadError
from grader.notation.formulas import read_expression
from grader.notation.functions import FUNCTIONS, INVERSE_TRIGONOMETRIC, TRIGONOMETRIC
from grader.notation.plain import formula_text
from grader.notation.precise import UndefinedError, context, precise_value
from grader.notation.tree import Call, Const, Measure, Node, walk
from grader.notation.units import Unit
from grader.notation.vocabulary import Vocabulary

_WORD = re.compile(r"[^\W\d_π]+|[°%‰'\"](?![0-9])")
_ARGUMENT = re.compile(r" ?[(^0-9π]")
_OVER_TWO_PI = re.compile(r"(.*)/ ?([0-9.,]+) ?(?:π|pi)", re.IGNORECASE)
_NO_SYMBOLS = Vocabulary(())


def split_calculation(text: str) -> tuple[str, str]:
    """The calculation and the unit of a clean text."""
    for word in _WORD.finditer(text):
        if not _calculates(word):
            before = text[: word.start()]
            calculation = before.rstrip(" ([/*·×.")
            if calculation.count("(") <= calculation.count(")"):  # not the degrees of `tan(30°)`
                return calculation, text[len(calculation) :].strip()
    return text, ""


def _calculates(word: re.Match[str]) -> bool:
    name, text = word[0].lower(), word.string
    if name in ("pi", "xpi"):
        return True
    if name == "e":
        return bool(re.match(r"[-+]?[0-9]", text[word.end() :]))
    known = name == "x" or name.removeprefix("x") in FUNCTIONS
    is_unit = name in ("min", "sec", "ch") and not text.startswith("(", word.end())
    return known and not is_unit and bool(_ARGUMENT.match(text, word.end()) or name == "x")


def calculate(text: str, unit: Unit, lang: Lang) -> float:
    """The value of a calculation in numbers alone, typed before `unit`."""
    _refuse_doubts(text)
    node = read_expression(text, _NO_SYMBOLS, lang)
    for part in walk(node):
        if _lacks_angle_unit(part, unit):
            raise ReadError("angle_unit", text=formula_text(part))
        if isinstance(part, Measure) and any(part.unit.dimension.powers):
            raise ReadError("unexpected", text='"')
    return _value(node)


def _refuse_doubts(text: str) -> None:
    if not re.search(r"[0-9π]|pi", text, re.IGNORECASE):
        raise ReadError("no_number")
    if spaced := re.search(r"[0-9]+ ?, [0-9]+|[0-9]+ ,[0-9]+", text):
        raise ReadError("bad_number", text=spaced[0])
    if re.fullmatch(r"-?[0-9]+·[0-9]+", text):  # a raised decimal point, or a product
        raise ReadError("ambiguous", first=text.replace("·", "."), second=text.replace("·", "*"))
    if over := _OVER_TWO_PI.fullmatch(text):
        above, below = over.groups()
        raise ReadError("ambiguous", first=f"{above}/({below}*pi)", second=f"{above}/{below}*pi")
    if re.fullmatch(r"[0-9.,]+ ?- ?[0-9.,]+", text):
        raise ReadError("several_answers")  # `190-192` is a range sooner than a difference


def _lacks_angle_unit(node: Node, unit: Unit) -> bool:
    """A calculator may be in degrees: `sin(30)` and `atan(0,1)°` have two readings."""
    if not isinstance(node, Call):
        return False
    if node.function in INVERSE_TRIGONOMETRIC:
        return unit.is_angle and unit.factor != 1
    return node.function in TRIGONOMETRIC and not any(
        isinstance(part, Measure | Const | Call) for part in walk(node.arguments[0])
    )


def _value(node: Node) -> float:
    try:
        value = precise_value(node, {}, context())
    except UndefinedError:
        raise ReadError("undefined") from None
    if value.imag:
        raise ReadError("undefined")
    number = float(value.real)
    if value and not 1e-300 <= abs(number) <= 1e300:
        raise ReadError("out_of_range")
    return number
