"""Reading one number with its unit, as people type it."""

import re
from dataclasses import dataclass, replace

from grader.language import Lang
from grader.notation.arithmetic import calculate, mend, refuse_slips, split_calculation
from grader.notation.cleaning import clean
from grader.notation.errors import ReadError, Remark
from grader.notation.numerals import DIGITS, decimal, exponent, significant_digits
from grader.notation.units import Unit, read_typed_unit, read_unit

_POWER = r"(?: ?[eE] ?|\.[eE]|(?: ?[*·×.xX] ?| )10 ?(?:\^|\*\*) ?(\()?)(?P<power>[-+]? ?[0-9]+)"
_PLAIN = re.compile(
    rf"(?P<sign>[-+]?) ?(?P<digits>(?>{DIGITS}))(?>{_POWER}(?(3)\)))?"
    r" ?(?P<unit>(?!(?i:pi|sqrt|racine|x|e)(?![a-zé]))(?:[^\W\d_π]|[°%‰]).*|1 ?/ ?[^\W\d].*|)"
)
_LOST_SUPERSCRIPT = re.compile(
    r"(?:(?<=[0-9])(?: ?[*·×.xX] ?| )|^|(?<=^-))10(?P<minus> ?-[0-9]{1,2})(?![0-9.,])"
    r"|(?:(?<=,[0-9])|(?<=,[0-9]{2}))[.·]10(?P<plus>[1-9])(?![0-9.,^])"
)
_PART = r"([0-9]+(?:[.,][0-9]+)?) ?([^\W\d_]+|[°'\"])?"
_COMPOUND = re.compile(
    rf"([-+]?) ?([0-9]+) ?([^\W\d_]+|[°']) ?(?:et |and )?{_PART}(?: ?(?:et |and )?{_PART})?"
)
_SCALES = (("h", "min", "s"), ("°", "′", "″"), ("ft", "in"))
# Within `2h30m` or `30 degrés 15 minutes`, what a word stands for after the first unit.
_SUBDIVISIONS = {("h", "m"): "min", ("°", "min"): "′", ("°", "s"): "″", ("′", "s"): "″"}
_NAME_FIRST = re.compile(r"^(?:.*[=≈~] ?|[^\W\d][\w ]*: ?)?(?:(?:environ|about) )?")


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
    """An author's value. `expected` settles misspelt units; the value may be of another kind."""
    text = clean(text)
    if not text:
        raise ReadError("blank")
    if plain := plain_quantity(text, expected, lang):
        return plain
    return _in_range(_member(_NAME_FIRST.sub("", text.rstrip(".,; ")), expected, lang))


def plain_quantity(text: str, expected: Unit | None, lang: Lang) -> Quantity | None:
    """A clean text that is just a number, bare or with a unit of the expected kind."""
    try:
        plain = _plain(text, expected, lang)
    except ReadError:
        return None  # the long way finds another reading, or the true cause
    if plain and (expected is None or not plain.unit.terms or expected.accepts(plain.unit)):
        return _in_range(plain)
    return None


def read_term(text: str, expected: Unit | None, lang: Lang) -> Quantity:
    """A student's number and unit, in a clean text. Slips of the keys are mended or refused."""
    mended, restored = mend(text)
    refuse_slips(mended)
    quantity = _in_range(_member(mended, expected, lang))
    if expected and not expected.same_kind(quantity.unit) and not quantity.unit.is_usual:
        _refuse_stray_word(text, quantity, expected, lang)
    if restored:
        remark = Remark("lost_superscript", {"text": text})
        return replace(quantity, remarks=(remark, *quantity.remarks))
    return quantity


def _refuse_stray_word(text: str, quantity: Quantity, expected: Unit, lang: Lang) -> None:
    """`8th` and `4,9 kN (T)` are no tonne-hours or tesla-newtons."""
    head = text.rpartition(" ")[0]
    right = plain_quantity(head, expected, lang)
    guessed = any(remark.code == "unit_spelling" for remark in quantity.remarks)
    if guessed or (right and right.unit.terms):
        raise ReadError("bad_unit", text=split_calculation(text)[1])


def _in_range(quantity: Quantity) -> Quantity:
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


def _member(text: str, expected: Unit | None, lang: Lang) -> Quantity:
    if compound := _compound(text, expected):
        return compound
    restored = _restored(text)
    quantity = _number_and_unit(restored, expected, lang)
    if restored == text:
        return quantity
    remarks = (Remark("lost_superscript", {"text": text}), *quantity.remarks)
    return Quantity(quantity.magnitude, quantity.unit, quantity.figures, remarks)


def mend_number(text: str) -> tuple[str, list[Remark]]:
    """A number inside a longer text. Its slips are mended or refused, as by `read_term`."""
    mended = mend(text)[0]
    refuse_slips(mended)
    mended = _restored(mended)
    return mended, [Remark("lost_superscript", {"text": text})] if mended != text else []


def _restored(text: str) -> str:
    return _LOST_SUPERSCRIPT.sub(_restore, text) if "10" in text else text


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
            part = _subdivision(word, last) if word else read_unit(scale[0])
            value = float(digits.replace(",", ".")) * part.factor
            if part.text("fr") not in scale or value >= last.factor:
                return None
            magnitude += value / unit.factor
            scale, last = scale[scale.index(part.text("fr")) + 1 :], part
    return Quantity(-magnitude if sign == "-" else magnitude, unit)


def _subdivision(word: str, whole: Unit) -> Unit:
    part = read_typed_unit(word, whole)[0]
    symbol = _SUBDIVISIONS.get((whole.text("fr"), part.text("fr")))
    return read_unit(symbol) if symbol else part
