"""A whole number: a count of faces, of bolts."""

from grader.bank.mistakes import applicable_mistakes
from grader.marking import earlier
from grader.marking.measuring import Target, judge_quantity
from grader.marking.steps import Asked, Key, Reading, Samples, mistaken
from grader.marking.types import quantity
from grader.marking.verdict import Status, Verdict, wrong
from grader.marking.work import StudentWork
from grader.notation.numbers import quantity_tex, quantity_text
from grader.notation.quantities import Quantity
from grader.notation.tolerance import Tolerance
from grader.notation.units import ONE

_EXACT = Tolerance(1e-12, relative=True)

read = quantity.read
reconsider, carry = StudentWork.as_result, earlier.from_number


def show(asked: Asked, value: Quantity) -> Reading:
    """The number, with any unit that was typed."""
    written = value.magnitude, value.unit, asked.lang
    return Reading(quantity_tex(*written), quantity_text(*written))


def judge(asked: Asked, value: Quantity) -> Verdict:
    """Only the exact count is right."""
    verdict = judge_quantity(value, Target(asked.key, ONE, _EXACT), asked.options.missing_unit)
    if verdict.status is not Status.WRONG_VALUE:
        return verdict
    for mistake, landing in applicable_mistakes(asked.variant, asked.question):
        if abs(value.si - landing) <= 0.005 * min(abs(landing), 50):
            return mistaken(mistake)
    if not _EXACT.admits(value.si, round(value.si)):
        return wrong("not_integer")
    return verdict if verdict.code == "sign" else wrong()


def key(asked: Asked) -> Key:
    """The count in digits."""
    number = str(round(asked.key))
    return Key(number, number, number, asked.key)


def samples(asked: Asked) -> Samples:
    """The count, its two neighbours and the mistakes."""
    number = round(asked.key)
    mistakes = applicable_mistakes(asked.variant, asked.question)
    return Samples(
        right=(str(number), f"n = {number}"),
        wrong=(str(number + 1), str(number - 1)),
        mistakes={mistake.id: f"{value:.12g}" for mistake, value in mistakes},
    )
