"""What a student handed in, in the form in which it is compared with the other sheets."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from grader.bank.exercise import Question, Variant
from grader.course.assign import Task
from grader.course.totals import QuestionKey
from grader.language import Lang
from grader.marking.options import DEFAULT_OPTIONS
from grader.marking.steps import Asked, steps_of
from grader.marking.verdict import Status, Verdict
from grader.notation.errors import ReadError
from grader.notation.quantities import Quantity

_MOST_DIGITS = 5  # further ones come from the calculator's rounding as much as from the sheet
_USUAL_DIGITS = 3  # so that 1500 is not taken for a number of two figures
_NO_CAUSE = ("wrong_value", "wrong_option", "partly_right")


@dataclass(frozen=True, slots=True)
class Written:
    """An answer, with its automatic verdict on the student's own sheet."""

    text: str
    lang: Lang
    verdict: Verdict

    @property
    def fits(self) -> bool:
        """Whether it is right, a known slip, or what follows from an earlier answer."""
        status = self.verdict.status
        if status is Status.WRONG_VALUE:
            return self.verdict.code not in _NO_CAUSE
        named = status in (Status.CORRECT, Status.MISTAKE, Status.FOLLOW_THROUGH)
        return named or self.verdict.score > 0


@dataclass(frozen=True, slots=True)
class Number:
    """In SI. `margin` is half a unit of the last figure that was typed."""

    value: float
    margin: float
    fits: bool  # the student's own sheet explains it

    def rounds(self, value: float) -> bool:
        """Whether this is `value` to the figures that were typed."""
        return abs(value - self.value) <= self.margin


@dataclass(frozen=True, eq=False)
class HandedIn:
    """An absent student has no answers, but their sheet can still be copied from."""

    student_id: str
    tasks: Sequence[Task]
    answers: Mapping[QuestionKey, Written]

    @cached_property
    def variants(self) -> dict[str, Variant]:
        return {task.variant.exercise.id: task.variant for task in self.tasks}

    def question(self, key: QuestionKey) -> Question:
        """A question of this sheet."""
        return self.variants[key[0]].exercise.questions[key[1]]

    def key_of(self, key: QuestionKey) -> float:
        """NaN if the exercise is not on this sheet."""
        variant = self.variants.get(key[0])
        return variant.si[key[1]] if variant else math.nan

    @cached_property
    def plain_texts(self) -> set[tuple[QuestionKey, str]]:
        """The answers without their spaces, case and decimal commas."""
        return {
            (key, "".join(written.text.split()).casefold().replace(",", "."))
            for key, written in self.answers.items()
        }

    @cached_property
    def numbers(self) -> dict[QuestionKey, Number]:
        quantities = (k for k in self.answers if self.question(k).kind.measured)
        return {key: number for key in quantities if (number := self._number(key))}

    @cached_property
    def strays(self) -> dict[QuestionKey, Number]:
        """The numbers that the student's own sheet does not explain."""
        return {key: number for key, number in self.numbers.items() if not number.fits}

    @cached_property
    def nearly_own(self) -> list[QuestionKey]:
        """The numbers that it explains, though they are not its keys to the last figure."""
        return [k for k, n in self.numbers.items() if n.fits and not n.rounds(self.key_of(k))]

    @cached_property
    def stray_letters(self) -> dict[QuestionKey, str]:
        """The wrong answers to the choices whose letters change from sheet to sheet."""
        return {
            key: written.text.strip().upper()
            for key, written in self.answers.items()
            if written.verdict.status is Status.WRONG_VALUE
            and self.question(key).options
            and not self.question(key).kind.several
            and self.question(key).shuffle
        }

    def _number(self, key: QuestionKey) -> Number | None:
        """A number without its unit, or with one of another kind, is in the question's unit."""
        question, written = self.question(key), self.answers[key]
        asked = Asked(self.variants[key[0]], question, written.lang, DEFAULT_OPTIONS)
        try:
            typed: Quantity = steps_of(question).read(asked, written.text).value
        except ReadError:
            return None
        unit = typed.unit if question.unit.accepts(typed.unit) else question.unit
        value = float(unit.to_si(typed.magnitude, question.absolute))
        if not (typed.magnitude and 1e-200 < abs(value) < 1e200):
            return None
        fits = written.fits or question.tolerance.admits(value, self.key_of(key))
        return Number(value, max(_half_step(typed) * unit.factor, 1e-6 * abs(value)), fits)


def _half_step(typed: Quantity) -> float:
    digits = _MOST_DIGITS
    if typed.digits:
        digits = min(digits, max(typed.digits[0], min(typed.digits[-1], _USUAL_DIGITS)))
    return 0.5000001 * 10.0 ** (math.floor(math.log10(abs(typed.magnitude))) - digits + 1)
