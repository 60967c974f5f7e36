"""Arithmetic that nobody would mean: slips of the keys, mended if they have one meaning."""

import re

from grader.notation.arithmetic import split_calculation
from grader.notation.errors import ReadError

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
