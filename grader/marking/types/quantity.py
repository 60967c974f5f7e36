"""A number with its unit."""

from dataclasses import replace

from grader.bank.exercise import Mistake
from grader.bank.mistakes import applicable_mistakes
from grader.language import t
from grader.marking import earlier
from grader.marking.copied_data import copied_datum, could_be_worked_out
from grader.marking.measuring import Target, has_digits, is_rounding_of, judge_quantity
from grader.marking.steps import Asked, Key, Parsed, Reading, Samples, mistaken
from grader.marking.topics import topic_of
from grader.marking.verdict import Status, Verdict, wrong
from grader.marking.work import StudentWork
from grader.notation.numbers import number_text, quantity_tex, quantity_text, usual_digits
from grader.notation.quantities import Quantity
from grader.notation.results import read_result
from grader.notation.units import Unit

_ALL_DIGITS = 17

reconsider, carry = StudentWork.as_measure, earlier.from_number


def read(asked: Asked, text: str) -> Parsed:
    """The quantity that the sentence gives as its result."""
    typed = read_result(text, topic_of(asked), asked.lang)
    return Parsed(typed, typed.remarks)


def show(asked: Asked, value: Quantity) -> Reading:
    """With the figures that were typed, since they may count."""
    digits = min(value.digits[-1], _ALL_DIGITS) if value.digits else None
    written = value.magnitude, value.unit, asked.lang, digits
    text = quantity_text(*written)
    if asked.question.digits and not has_digits(value, asked.question.digits):
        text = t("{quantity} ({digits} s.f.)", quantity=text, digits=digits or "…")[asked.lang]
    return Reading(quantity_tex(*written), text)


def judge(asked: Asked, value: Quantity) -> Verdict:
    """A copy of a datum earns nothing, unless working out the key gives that very number."""
    target = asked.target
    verdict = _judge_number(asked, value, target)
    if not (verdict.score or verdict.code == "wrong_value"):
        return verdict
    datum = copied_datum(asked, value)
    if datum is None:
        return verdict
    if verdict.score and not verdict.mistake and could_be_worked_out(asked, value, target):
        return verdict
    return replace(verdict, score=0.0) if verdict.mistake else wrong("copied_datum", datum=datum)


def _judge_number(asked: Asked, value: Quantity, target: Target) -> Verdict:
    verdict = judge_quantity(value, target, asked.options.missing_unit)
    missed = verdict.status is Status.WRONG_VALUE and verdict.code != "significant_figures"
    strict = any(mistake.strict for mistake in asked.question.mistakes)
    if missed or (strict and verdict.status is Status.CORRECT):
        mistake = _nearest_mistake(asked, value, target)
        if mistake and (
            missed or (mistake.strict and not is_rounding_of(value, asked.key, target))
        ):
            return mistaken(mistake)
    return verdict


def _nearest_mistake(asked: Asked, value: Quantity, target: Target) -> Mistake | None:
    """Among those that the number is within the tolerance of, and nearer to than to the key."""
    si = target.si(value.magnitude, value.unit)
    close = [
        (abs(si - landing), mistake)
        for mistake, landing in applicable_mistakes(asked.variant, asked.question)
        if target.tolerance.admits(si, landing)
        and not (mistake.strict and abs(si - target.key) <= abs(si - landing))
    ]
    return min(close, key=lambda pair: pair[0])[1] if close else None


def key(asked: Asked) -> Key:
    """In the question's unit, with enough figures to be accepted."""
    target = asked.target
    magnitude, digits = _rounded(target, target.key, target.unit)
    written = magnitude, target.unit, asked.lang, digits
    text = quantity_text(*written)
    return Key(_keyed(text), quantity_tex(*written), text, target.key)


def samples(asked: Asked) -> Samples:
    """The key in two units, numbers well away from it, and the mistakes."""
    target = asked.target
    size = max(abs(target.key), target.tolerance.margin(target.key)) or target.unit.factor
    gap = 3 * target.tolerance.margin(target.key) + (size if target.digits else size / 4)
    wrong = [_typed(asked, target.key + gap), _typed(asked, target.key - 2.3 * gap)]
    if not target.unit.is_ratio:
        wrong.append(_keyed(number_text(target.magnitude(target.key, target.unit), asked.lang, 3)))
    mistakes = applicable_mistakes(asked.variant, asked.question)
    other_unit = target.unit if target.unit_required else target.unit.si()
    return Samples(
        right=(key(asked).typed, _typed(asked, target.key, other_unit)),
        wrong=tuple(wrong),
        mistakes={mistake.id: _typed(asked, value, digits=6) for mistake, value in mistakes},
    )


def _rounded(target: Target, si: float, unit: Unit, least: int = 0) -> tuple[float, int]:
    """A value's magnitude, and the figures that keep it well inside its tolerance."""
    margin = target.tolerance.margin(si)
    magnitude = target.magnitude(si, unit)
    if abs(magnitude * unit.factor) < 1e-9 * margin:  # zero, but for rounding
        magnitude = 0.0
    if target.digits and not least:
        return magnitude, target.digits
    for digits in range(max(least, usual_digits(magnitude)), _ALL_DIGITS):
        gap = abs(target.si(float(f"{magnitude:.{digits - 1}e}"), unit) - si)
        if gap <= max(margin / 2, 1e-14 * abs(si)):
            return magnitude, digits
    return magnitude, _ALL_DIGITS


def _typed(asked: Asked, si: float, unit: Unit | None = None, digits: int = 0) -> str:
    unit = unit or asked.question.unit
    magnitude, kept = _rounded(asked.target, si, unit, digits)
    return _keyed(quantity_text(magnitude, unit, asked.lang, kept))


def _keyed(text: str) -> str:
    """With the spaces that a keyboard has."""
    return " ".join(text.split())
