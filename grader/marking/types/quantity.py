"""A number with its unit."""

from grader.bank.mistakes import applicable_mistakes
from grader.marking.measuring import Target, has_digits, judge_quantity
from grader.marking.steps import Answer, Asked, Key, Reading, Samples, mistaken
from grader.marking.verdict import Status, Verdict
from grader.notation.numbers import number_text, quantity_tex, quantity_text
from grader.notation.quantities import Quantity, read_quantity
from grader.notation.units import Unit

_USUAL_DIGITS = 3
_ALL_DIGITS = 17


def read(asked: Asked, text: str) -> Answer:
    typed = read_quantity(text, asked.question.unit, asked.lang)
    return Answer(typed, typed.remarks)


def show(asked: Asked, value: Quantity) -> Reading:
    """With the figures that were typed, since they may count."""
    digits = min(value.digits[-1], _ALL_DIGITS) if value.digits else None
    written = value.magnitude, value.unit, asked.lang, digits
    text = quantity_text(*written)
    if asked.question.digits and not has_digits(value, asked.question.digits):
        text += f" ({digits or '…'} {'c.s.' if asked.lang == 'fr' else 's.f.'})"
    return Reading(quantity_tex(*written), text)


def judge(asked: Asked, value: Quantity) -> Verdict:
    target = _target(asked)
    verdict = judge_quantity(value, target, asked.options.missing_unit)
    if verdict.status is not Status.WRONG_VALUE or verdict.code == "significant_figures":
        return verdict
    si = target.si(value.magnitude, value.unit)
    close = [
        (abs(si - landing), mistake)
        for mistake, landing in applicable_mistakes(asked.variant, asked.question)
        if target.tolerance.admits(si, landing)
    ]
    return mistaken(min(close, key=lambda pair: pair[0])[1]) if close else verdict


def key(asked: Asked) -> Key:
    target = _target(asked)
    magnitude, digits = _rounded(target, target.key, target.unit)
    written = magnitude, target.unit, asked.lang, digits
    text = quantity_text(*written)
    return Key(_keyed(text), quantity_tex(*written), text, target.key)


def samples(asked: Asked) -> Samples:
    target = _target(asked)
    size = max(abs(target.key), target.tolerance.margin(target.key)) or target.unit.factor
    gap = 3 * target.tolerance.margin(target.key) + (size if target.digits else size / 4)
    wrong = [_typed(asked, target.key + gap), _typed(asked, target.key - 2.3 * gap)]
    if not target.unit.is_ratio:
        wrong.append(_keyed(number_text(target.magnitude(target.key, target.unit), asked.lang, 3)))
    mistakes = applicable_mistakes(asked.variant, asked.question)
    return Samples(
        right=(key(asked).typed, _typed(asked, target.key, target.unit.si())),
        wrong=tuple(wrong),
        mistakes={mistake.id: _typed(asked, value, digits=6) for mistake, value in mistakes},
    )


def _target(asked: Asked) -> Target:
    question = asked.question
    tolerance = asked.options.tolerance_for(question.tolerance)
    return Target(asked.key, question.unit, tolerance, question.digits, question.absolute)


def _rounded(target: Target, si: float, unit: Unit, least: int = 0) -> tuple[float, int]:
    """A value's magnitude, and the figures that keep it well inside its tolerance."""
    margin = target.tolerance.margin(si)
    magnitude = target.magnitude(si, unit)
    if abs(magnitude * unit.factor) < 1e-9 * margin:  # zero, but for rounding
        magnitude = 0.0
    if target.digits and not least:
        return magnitude, target.digits
    usual = _USUAL_DIGITS + (1000 <= abs(magnitude) < 10_000)  # 1105, not a 1110 that looks exact
    for digits in range(max(least, usual), _ALL_DIGITS):
        gap = abs(target.si(float(f"{magnitude:.{digits - 1}e}"), unit) - si)
        if gap <= max(margin / 2, 1e-14 * abs(si)):
            return magnitude, digits
    return magnitude, _ALL_DIGITS


def _typed(asked: Asked, si: float, unit: Unit | None = None, digits: int = 0) -> str:
    unit = unit or asked.question.unit
    magnitude, kept = _rounded(_target(asked), si, unit, digits)
    return _keyed(quantity_text(magnitude, unit, asked.lang, kept))


def _keyed(text: str) -> str:
    """With the spaces that a keyboard has."""
    return " ".join(text.split())
