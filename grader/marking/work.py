"""One student's answers to one variant, each judged in the light of those before it."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from grader.bank.exercise import Question
from grader.marking.accepted import other_keys
from grader.marking.earlier import Earlier
from grader.marking.follow_through import carried, follow_through, is_copy, share_if_contradicted
from grader.marking.links import earlier_than, sources_of
from grader.marking.literal_slips import name_literal_slip
from grader.marking.slips import Slip, name_slip, slips_behind
from grader.marking.steps import Asked, steps_of
from grader.marking.verdict import CORRECT, Status, Verdict, wrong
from grader.notation.errors import ReadError
from grader.notation.quantities import Quantity

_MAY_FOLLOW = (Status.WRONG_VALUE, Status.MISTAKE, Status.MISSING_UNIT)
_RIGHT_NUMBER = ("significant_figures", "right_but_no_unit")


@dataclass
class StudentWork:
    """Each kind of answer chooses one of the `as_...` methods to have its verdicts reconsidered."""

    answers: Mapping[str, str]
    _readings: dict[str, list[Earlier]] = field(default_factory=dict)

    def judge(self, asked: Asked, value: Any) -> Verdict:
        """The verdict out of one point, follow-through included."""
        steps = steps_of(asked.question)
        verdict = steps.judge(asked, value)
        for other in other_keys(asked):
            verdict = max(verdict, steps.judge(other, value), key=lambda each: each.score)
        return steps.reconsider(self, asked, value, verdict)

    def as_it_stands(self, asked: Asked, value: Any, verdict: Verdict) -> Verdict:
        """Earlier answers change nothing."""
        return verdict

    def as_result(self, asked: Asked, value: Any, verdict: Verdict) -> Verdict:
        """A wrong answer may follow from earlier ones."""
        if verdict.status not in _MAY_FOLLOW or verdict.code in _RIGHT_NUMBER:
            return verdict
        return follow_through(asked, value, self.sources(asked), verdict)

    def as_formulas(self, asked: Asked, value: Any, verdict: Verdict) -> Verdict:
        """Like `as_result`; failing that, the slip in the formulas is named."""
        verdict = self.as_result(asked, value, verdict)
        missed = verdict.status in (Status.WRONG_VALUE, Status.INHOMOGENEOUS)
        return name_literal_slip(asked, value, verdict) if missed else verdict

    def as_measure(self, asked: Asked, value: Any, verdict: Verdict) -> Verdict:
        """Like `as_result`; failing that, the slip in the calculation is named."""
        verdict = self.as_result(asked, value, verdict)
        missed = verdict.status in (Status.WRONG_VALUE, Status.MISTAKE)
        return self._slipped(asked, value, verdict) if missed else verdict

    def as_conclusion(self, asked: Asked, value: Any, verdict: Verdict) -> Verdict:
        """It may follow from the student's numbers, and must not contradict them."""
        earlier = self.sources(asked)
        share = share_if_contradicted(asked, value, earlier)
        if share is not None:
            contradicts = replace(wrong("contradiction"), score=share)
            return verdict if verdict.score <= share else contradicts
        if verdict.status is Status.CORRECT:
            return verdict
        return follow_through(asked, value, earlier, verdict)

    def _slipped(self, asked: Asked, typed: Quantity, verdict: Verdict) -> Verdict:
        """A slip is named the first time, and follows through when it is made again."""
        missed = [each for each in self._numbers_before(asked) if not each.accepted]
        if not missed and verdict.code not in ("wrong_value", "power_of_ten"):
            return verdict
        slips = self._slips(asked, typed)
        for each in missed if slips and not is_copy(asked, typed) else ():
            if _share_a_slip(slips, self._slips_in(asked, each)):
                return carried(asked, [replace(each, explained=True)], CORRECT, verdict)
        return name_slip(asked, typed, slips, verdict)

    def _slips(self, asked: Asked, typed: Quantity) -> dict[Slip, float]:
        own: dict[str, float] = {}
        for each in self.sources(asked):
            if isinstance(each.value, float):
                own.setdefault(each.question.id, each.value)
        return slips_behind(asked, typed, own)

    def _slips_in(self, asked: Asked, each: Earlier) -> dict[Slip, float]:
        source, unit = replace(asked, question=each.question), each.question.unit
        typed = Quantity(unit.from_si(each.value, each.question.absolute), unit)
        return {} if is_copy(source, typed) else self._slips(source, typed)

    def sources(self, asked: Asked) -> list[Earlier]:
        """The student's earlier answers that this one may be worked out from."""
        if len(self.answers) == 1:
            return []
        return self._read(asked, sources_of(asked.variant.exercise, asked.question))

    def _numbers_before(self, asked: Asked) -> list[Earlier]:
        earlier = earlier_than(asked.variant.exercise, asked.question)
        return self._read(asked, (each for each in earlier if each.kind.measured))

    def _read(self, asked: Asked, questions: Iterable[Question]) -> list[Earlier]:
        found = []
        for question in questions:
            if question.id not in self._readings:
                self._readings[question.id] = self._read_one(replace(asked, question=question))
            found += self._readings[question.id]
        return found

    def _read_one(self, asked: Asked) -> list[Earlier]:
        question, text = asked.question, self.answers.get(asked.question.id, "")
        has_key = question.kind.literal or math.isfinite(asked.variant.si.get(question.id, 0))
        if not (has_key and text.strip()):
            return []
        try:
            value = steps_of(question).read(asked, text).value
        except ReadError:
            return []
        return steps_of(question).carry(asked, value, partial(self.judge, asked))


def _share_a_slip(slips: Iterable[Slip], others: Iterable[Slip]) -> bool:
    """The same slip, and for a unit left unconverted, on at least one same value."""
    return any(
        slip.code == other.code and (not slip.data or not set(slip.data).isdisjoint(other.data))
        for other in others
        for slip in slips
    )
