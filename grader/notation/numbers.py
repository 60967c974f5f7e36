"""Writing numbers and quantities, in text that reads back and in TeX."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

from grader.language import Lang
from grader.notation.kinds import superscript
from grader.notation.units import Unit

EXACT_DIGITS = 12
_THIN_SPACE = "\u202f"
_NO_BREAK_SPACE = "\u00a0"
_PLAIN_POWERS = range(-4, 7)
_UNSPACED = ("°", "′", "″")


def usual_digits(magnitude: float) -> int:
    """Those of a result: three, but 1105 rather than a 1110 that looks exact."""
    return 3 + bool(1000 <= abs(magnitude) < 10_000)


def as_printed(value: float, digits: int | None) -> float:
    """The number that a reader sees, once it is written with these digits."""
    return float(_decimal(value, digits))


def number_text(value: float, lang: Lang, digits: int | None = None) -> str:
    """With `digits` significant figures, or as few as are exact to twelve."""
    mantissa, power = _parts(value, lang, digits)
    return mantissa if power is None else f"{mantissa}×10{superscript(power)}"


@lru_cache(maxsize=1024)
def points_text(points: float, lang: Lang) -> str:
    """Points or a mark, to the hundredth."""
    return number_text(round(points, 2), lang)


def number_tex(value: float, lang: Lang, digits: int | None = None) -> str:
    """Like `number_text`, in TeX."""
    mantissa, power = _parts(value, lang, digits)
    mantissa = mantissa.replace(",", "{,}").replace(_THIN_SPACE, r"\,").replace("∞", r"\infty")
    return mantissa if power is None else rf"{mantissa} \times 10^{{{power}}}"


def quantity_text(magnitude: float, unit: Unit, lang: Lang, digits: int | None = None) -> str:
    """A number and its unit, spaced as the language does."""
    space = _NO_BREAK_SPACE if _is_spaced(unit, lang) else ""
    return number_text(magnitude, lang, digits) + space + unit.text(lang)


def quantity_tex(magnitude: float, unit: Unit, lang: Lang, digits: int | None = None) -> str:
    """Like `quantity_text`, in TeX."""
    space = r"\," if _is_spaced(unit, lang) else ""
    return number_tex(magnitude, lang, digits) + space + unit.tex(lang)


def _is_spaced(unit: Unit, lang: Lang) -> bool:
    text = unit.text(lang)
    return bool(text) and text not in _UNSPACED and (text, lang) != ("%", "en")


def _parts(value: float, lang: Lang, digits: int | None) -> tuple[str, int | None]:
    """The digits as they are shown, and the power of ten if one is needed."""
    if not math.isfinite(value):
        return "?" if math.isnan(value) else "∞" if value > 0 else "-∞", None
    if value == 0:
        return "0", None
    number = _decimal(value, digits)
    power = number.adjusted()
    if power in _PLAIN_POWERS:
        return _written(number, lang), None
    return _written(number.scaleb(-power), lang), power


def _decimal(value: float, digits: int | None) -> Decimal:
    """Rounded through decimal digits, so that 2.675 rounds up as it does on paper."""
    context = Context(prec=digits or EXACT_DIGITS, rounding=ROUND_HALF_UP)
    number = context.create_decimal(f"{value:.{max(context.prec, 15) - 1}e}")
    return number.normalize(context) if digits is None else number


def _written(number: Decimal, lang: Lang) -> str:
    text = f"{number:,f}".replace(",", _THIN_SPACE) if abs(number) >= 10_000 else f"{number:f}"
    return text.replace(".", ",") if lang == "fr" else text
