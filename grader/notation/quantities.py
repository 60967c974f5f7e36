"""Reading a number with its unit, as people type it."""

import math
import re
from dataclasses import dataclass

from grader.language import Lang
from grader.notation.arithmetic import calculate, split_calculation
from grader.notation.cleaning import clean, members, refuse_alternatives
from grader.notation.errors import ReadError, Remark
from grader.notation.numerals import DIGITS, decimal, exponent, significant_digits
from grader.notation.units import ONE, Unit, read_typed_unit, read_unit

_POWER = r"(?: ?[eE] ?|\.[eE]|(?: ?[*·×.xX] ?| )10 ?(?:\^|\*\*) ?(\()?)(?P<power>[-+]? ?[0-9]+)"
_PLAIN = re.compile(
    rf"(?P<sign>[-+]?) ?(?P<digits>(?>{DIGITS}))(?>{_POWER}(?(3)\)))?"
    r" ?(?P<unit>(?!(?i:pi|sqrt|racine|x|e)(?![a-zé]))(?:[^\W\d_π]|[°%‰]).*|1 ?/ ?[^\W\d].*|)"
)
_LOST_SUPERSCRIPT = re.compile(
    r"(?:(?<=[0-9])(?: ?[*·×.xX] ?| )|^|(?<=^-))10(?P<minus> ?-[0-9]{1,2})(?![0-9.,])"
    r"|(?:(?<=,[0-9])|(?<=,[0-9]{2}))[.·]10(?P<plus>[1-9])(?![0-9.,^])"
)
_FLAT_POWER = re.compile(r"([-+]?[0-9](?:[.,][0-9]+)?) ?[×xX·] ?10([1-9])")
_PART = r"([0-9]+(?:[.,][0-9]+)?) ?([^\W\d_]+|[°'\"])?"
_COMPOUND = re.compile(
    rf"([-+]?) ?([0-9]+) ?([^\W\d_]+|[°']) ?(?:et |and )?{_PART}(?: ?(?:et |and )?{_PART})?"
)
_SCALES = (("h", "min", "s"), ("°", "′", "″"), ("ft", "in"))
_PREAMBLE = re.compile(r"^(?:[^\W\d][\w ]{0,20}: ?)?(?:(?:environ|env\.|about|approx\.?) )?", re.I)
_LABEL = re.compile(r"(?!pi\b|π)[^\W\d][\w ]*")
_ROUNDING = 0.06  # two members of an equality may differ by this much, relatively


@dataclass(frozen=True, slots=True)
class Quantity:
    """`figures` are the digits as typed, with a decimal point; a calculation has none."""

    magnitude: float
    unit: Unit
    figures: str = ""
    remarks: tuple[Remark, ...] = ()

    @property
    def si(self) -> float:
        """In SI, a temperature being a rise."""
        return self.magnitude * self.unit.factor

    @property
    def digits(self) -> range | None:
        return significant_digits(self.figures) if self.figures else None


def read_quantity(text: str, expected: Unit | None = None, lang: Lang = "fr") -> Quantity:
    """`expected` settles misspelt units; the quantity that comes back may be of another kind."""
    text = clean(text)
    if not text:
        raise ReadError("blank")
    try:
        plain = _plain(text, expected, lang)
    except ReadError:
        plain = None  # the long way finds another reading, or the true cause
    quantity = plain or _last_member(text, expected, lang)
    if quantity.magnitude and not 1e-300 <= abs(quantity.si) <= 1e300:
        raise ReadError("out_of_range")
    return quantity


def _plain(text: str, expected: Unit | None, lang: Lang) -> Quantity | None:
    match = _PLAIN.fullmatch(text)
    if not match:
        return None
    sign, digits, _, power, unit_text = match.groups()
    figures = decimal(digits, lang)
    unit, remark = read_typed_unit(unit_text, expected)
    magnitude = float(f"{sign}{figures}e{exponent(power)}" if power else sign + figures)
    if not magnitude and figures.strip("0."):
        raise ReadError("out_of_range")
    return Quantity(magnitude, unit, figures, (remark,) if remark else ())


def _last_member(text: str, expected: Unit | None, lang: Lang) -> Quantity:
    """The result of `C = 2*95,5 = 191 N.m`, provided that no earlier member contradicts it."""
    parts = members(text)
    if len(parts) == 2 and _LABEL.fullmatch(parts[1]) and not _LABEL.fullmatch(parts[0]):
        parts.pop()
    *earlier, last = parts
    try:
        result = _member(_PREAMBLE.sub("", last), expected, lang)
    except ReadError:
        refuse_alternatives(last)
        raise
    for part in earlier:
        refuse_alternatives(part)
        if ";" in part or ", " in part:
            raise ReadError("several_answers")
        if _contradicts(part, result, lang):
            raise ReadError("members_differ", first=part, second=last)
    return result


def _contradicts(text: str, result: Quantity, lang: Lang) -> bool:
    try:
        other = _member(text, result.unit, lang)
    except ReadError:
        return False  # a name or a formula
    if other.unit == ONE != result.unit or not other.unit.same_kind(result.unit):
        return False
    return not any(
        math.isclose(other.si + a, result.si + b, rel_tol=_ROUNDING)
        for a, b in ((0, 0), (other.unit.offset, result.unit.offset))
    )


def _member(text: str, expected: Unit | None, lang: Lang) -> Quantity:
    if compound := _compound(text, expected):
        return compound
    restored = _LOST_SUPERSCRIPT.sub(_restore, text) if "10" in text else text
    quantity = _number_and_unit(restored, expected, lang)
    if restored == text:
        return quantity
    remarks = (Remark("lost_superscript", {"text": text}), *quantity.remarks)
    return Quantity(quantity.magnitude, quantity.unit, quantity.figures, remarks)


def _restore(match: re.Match[str]) -> str:
    times = "" if match.string[: match.start()] in ("", "-") else "×"
    return f"{times}10^{(match['minus'] or match['plus']).strip()}"


def _number_and_unit(text: str, expected: Unit | None, lang: Lang) -> Quantity:
    if re.fullmatch(r"\([^()]*\)|\[[^\[\]]*\]", text):
        text = text[1:-1].strip()
    calculation, unit_text = split_calculation(text)
    plain = _PLAIN.fullmatch(text)
    if plain and (not plain["unit"] or len(plain["unit"]) >= len(unit_text) > 0):
        calculation, unit_text = text[: plain.start("unit")].strip(), plain["unit"]
    elif calculation.count("(") != calculation.count(")"):
        raise ReadError("brackets")
    if not calculation:
        raise ReadError("no_number")
    if flat := _FLAT_POWER.fullmatch(calculation):
        raise ReadError(
            "ambiguous", first=f"{flat[1]}×10^{flat[2]}", second=f"{flat[1]}*10{flat[2]}"
        )
    number = _plain(calculation, None, lang)
    unit, remark = read_typed_unit(unit_text, expected)
    remarks = (remark,) if remark else ()
    if number:
        return Quantity(number.magnitude, unit, number.figures, remarks)
    return Quantity(calculate(calculation, unit, lang), unit, "", remarks)


def _compound(text: str, expected: Unit | None) -> Quantity | None:
    """`1 min 30 s`, `1h30`, `2°44'10"`, `5 ft 3 in`, in the first of their units."""
    match = _COMPOUND.fullmatch(text)
    if not match or match[3] in "eExX":
        return None
    sign, whole, first, *rest = match.groups()
    unit = read_typed_unit(first, expected)[0]
    scale = next((s[s.index(t) + 1 :] for s in _SCALES if (t := unit.text("fr")) in s), ())
    magnitude, last = float(whole), unit
    for digits, word in zip(rest[::2], rest[1::2], strict=True):
        if digits:
            if not scale or not (word or len(digits) == 2):
                return None
            part = read_typed_unit(word, unit)[0] if word else read_unit(scale[0])
            value = float(digits.replace(",", ".")) * part.factor
            if part.text("fr") not in scale or value >= last.factor:
                return None
            magnitude += value / unit.factor
            scale, last = scale[scale.index(part.text("fr")) + 1 :], part
    return Quantity(-magnitude if sign == "-" else magnitude, unit)
