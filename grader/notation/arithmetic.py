"""A quantity whose number is a small calculation: `600/pi N.m`, `130/3,6 m/s`.

Arithmetic that nobody would mean is a slip of the keys, which is mended if it has one meaning.
"""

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
_TIMES = r" ?[*·×xX] ?"
_THEN_UNIT = r"(?= ?(?:[^\W\dπxX]|[°%]|$))"
_TEN_E = re.compile(rf"(?<=[0-9])(?:{_TIMES}| |(?<=,[0-9])\.)10 ?\^?[eE] ?(?P<power>[-+]?[0-9]+)")
_TEN_SIGN = re.compile(rf"(?<=[0-9]){_TIMES}10(?:\*(?=[-+]))?(?P<power>\+[0-9]+|(?<=\*)-[0-9]+)")
_STRAY_MARK = re.compile(r"[0-9]+(?: ?[.,]{2,} ?| \. ?|\. )(?!10 ?(?:\^|\*\*))[0-9]+")
_FLAT_POWER = re.compile(
    rf"(?P<number>[-+]?[0-9]+(?:[.,][0-9]+)?)(?:{_TIMES}10 ?\*? ?(?!-)|"
    rf"(?:{_TIMES}| ?)(?:[eE]\^|exp ?|EXP ?))\(?(?P<power>-?(?:1[0-2]|[1-9]))\)?{_THEN_UNIT}"
)
_POWER_FOR_TEN = re.compile(
    rf"(?P<number>[-+]?[0-9]+[.,][0-9]+)\^\(?(?P<power>-[0-9]+|[4-9])\)?{_THEN_UNIT}"
)
_MIXED = re.compile(r"([0-9]+)(?:[-. ]([0-9]+)/([0-9]+)| ?\(\(([0-9]+)\)/\(([0-9]+)\)\))")
_INCHES = re.compile(r" ?(?:\"|in\b|inch|pouce|ft\b)")
_BESIDE = re.compile(r"(?<![\w^])([0-9]+(?:[.,][0-9]+)?) ?[(\[]([-+]?[0-9.,]+)[)\]](?! ?\^)")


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
    refuse_doubtful_angles(node, unit)
    for part in walk(node):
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


def refuse_doubtful_angles(node: Node, unit: Unit) -> None:
    """A calculator may be in degrees: `sin(30)` and `atan(0,1)°` have two readings."""
    for part in walk(node):
        if _lacks_angle_unit(part, unit):
            raise ReadError("angle_unit", text=formula_text(part))


def _lacks_angle_unit(node: Node, unit: Unit) -> bool:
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


def mend(text: str) -> tuple[str, bool]:
    """The text as it was meant, and whether a power of ten had to be restored."""
    text = re.sub(r"(?<=[0-9])\.\.\.(?! ?[0-9])", "", text)
    if (mixed := _MIXED.match(text)) and _INCHES.match(text, mixed.end()):
        whole, above, below = filter(None, mixed.groups())
        if 0 < int(above) < int(below):
            return f"({whole}+{above}/{below}){text[mixed.end() :]}", False
    mended = _TEN_SIGN.sub(r"×10^\g<power>", _TEN_E.sub(r"×10^\g<power>", text))
    return mended, mended != text


def refuse_slips(text: str) -> None:
    """Ask about what has two meanings: `108..4`, `2,1*105`, `12,5 +-0,5`, `1-1/2`, `7 (6,61)`."""
    calculation = split_calculation(text)[0]
    if stray := _STRAY_MARK.search(calculation):
        raise ReadError("bad_number", text=stray[0])
    if re.search(r"[0-9] ?(?:\+ ?/? ?-|- ?/? ?\+|- ?-)", calculation):
        raise ReadError("several_answers")
    if flat := _FLAT_POWER.match(text) or _POWER_FOR_TEN.match(text):
        first = f"{flat['number']}×10^{flat['power']}"
        raise ReadError("power_or_product", text=flat[0], power=first)
    mixed = _MIXED.fullmatch(calculation.removeprefix("-"))
    if mixed and "." not in calculation:
        whole, above, below = filter(None, mixed.groups())
        if 0 < int(above) < int(below):
            raise ReadError("bad_number", text=f"{whole} {above}/{below}")
    if beside := _BESIDE.search(calculation):
        raise ReadError("ambiguous", first=beside[1], second=f"{beside[1]}*{beside[2]}")
