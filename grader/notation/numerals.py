"""Reading digits: decimal marks and grouping."""

import re

from grader.language import Lang
from grader.notation.errors import ReadError

MAX_EXPONENT = 300

# A separator stops short of the `1` of `25 1/s` and the `10` of `2.10^3`. But `0.10^2` is a square.
_NOT_A_POWER = r"(?:(?!10 ?(?:\^|\*\*))|(?<=(?<![0-9.,])0[.,]))"
DIGITS = rf"[.,]?[0-9]+(?:(?:[.,']| (?!1 ?/ ?[^\W\d])){_NOT_A_POWER}[0-9]+)*"
UNGROUPED_DIGITS = rf"[.,]?[0-9]+(?:[.,]{_NOT_A_POWER}[0-9]+)?"

_PLAIN = re.compile(r"[0-9]*[.,]?[0-9]+")
_COULD_BE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_WHOLE = re.compile(r"[0-9]*|[1-9][0-9]{0,2}([ '.,])[0-9]{3}(?:\1[0-9]{3})*")
_DECIMALS = re.compile(r"[0-9]*|(?:[0-9]{3}[ '])+[0-9]{1,3}")
_FRENCH = (
    "zéro un deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze "
    "seize dix-sept dix-huit dix-neuf vingt"
)
_ENGLISH = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen "
    "fifteen sixteen seventeen eighteen nineteen twenty"
)
_SPELLED = {word: n for words in (_FRENCH, _ENGLISH) for n, word in enumerate(words.split())}
_SPELLED_NUMBER = re.compile(
    rf"(?<![\w-])(?:{'|'.join(w for w, n in _SPELLED.items() if n != 1)})(?![\w-])", re.IGNORECASE
)


def decimal(digits: str, lang: Lang) -> str:
    """Digits as they were typed, rewritten with a decimal point and no grouping."""
    if lang == "en" and _COULD_BE_THOUSANDS.fullmatch(digits):
        first, second = digits.replace(",", ""), digits.replace(",", ".")
        raise ReadError("ambiguous", first=first, second=second)
    if _PLAIN.fullmatch(digits):
        return digits.replace(",", ".")
    mark = max(",.", key=digits.rfind)
    whole, _, decimals = digits.partition(mark) if digits.count(mark) == 1 else (digits, "", "")
    if not (_WHOLE.fullmatch(whole) and _DECIMALS.fullmatch(decimals)):
        raise ReadError("bad_number", text=digits)
    whole, decimals = re.sub(r"\D", "", whole), re.sub(r"\D", "", decimals)
    return f"{whole}.{decimals}" if decimals else whole


def exponent(digits: str) -> int:
    """The power of ten of a number in scientific notation."""
    if len(digits) > 8 or abs(power := int(digits.replace(" ", ""))) > MAX_EXPONENT:
        raise ReadError("out_of_range")
    return power


def significant_digits(number: str) -> range:
    """How many figures a `decimal` may be said to have: 1500 has two, three or four."""
    figures = number.replace(".", "").lstrip("0")
    return range(len(figures if "." in number else figures.rstrip("0")), len(figures) + 1)


def spelled_in_digits(text: str) -> str:
    """`sept faces` as `7 faces`. `un` is an article where the text has another number."""

    def digits(word: re.Match[str]) -> str:
        return str(_SPELLED.get(word[0].lower(), word[0]))

    text = _SPELLED_NUMBER.sub(digits, text)
    return text if re.search("[0-9]", text) else re.sub(r"(?i)\b(?:une?|one)\b", "1", text)
