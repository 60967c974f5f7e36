"""What marking needs of each kind of answer, which has a module in `grader.marking.types`."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from typing import Any, Protocol, cast

from grader.bank.exercise import Mistake, Question, Variant
from grader.errors import GraderError
from grader.language import Lang, t
from grader.marking.measuring import Target
from grader.marking.options import MarkingOptions
from grader.marking.verdict import Status, Verdict
from grader.notation.errors import Remark


@dataclass(frozen=True, slots=True)
class Asked:
    """One question, as it is put to one student."""

    variant: Variant
    question: Question
    lang: Lang
    options: MarkingOptions

    @property
    def key(self) -> float:
        """The key of a numeric or yes/no question, in SI."""
        value = float(self.variant.si[self.question.id])
        if not math.isfinite(value):
            message = t("Question {id!r} has no answer with these values: change them.")
            raise GraderError(message.format(id=self.question.id))
        return value

    @property
    def target(self) -> Target:
        """What a quantity is measured against."""
        question = self.question
        tolerance = self.options.tolerance_for(question.tolerance)
        form = question.digits, question.absolute, question.unit_required
        return Target(self.key, question.unit, tolerance, *form)


@dataclass(frozen=True, slots=True)
class Parsed:
    """A text once it is read. The type of `value` is its answer type's own business."""

    value: Any
    remarks: tuple[Remark, ...] = ()


@dataclass(frozen=True, slots=True)
class Reading:
    """What is shown back. `tex` is None for words; `problem` is Markdown."""

    tex: str | None
    text: str
    problem: str | None = None


@dataclass(frozen=True, slots=True)
class Key:
    """`typed` earns full marks. `tex` is None for words."""

    typed: str
    tex: str | None
    text: str
    si: float | bool | None = None


@dataclass(frozen=True, slots=True)
class Samples:
    """Texts that must be marked right, not right, and as each mistake."""

    right: tuple[str, ...] = ()
    wrong: tuple[str, ...] = ()
    mistakes: Mapping[str, str] = field(default_factory=dict)


class Steps(Protocol):
    """The functions of a module of `grader.marking.types`."""

    def read(self, asked: Asked, text: str) -> Parsed:
        """Understand a text, or raise ReadError. It never looks at the key."""

    def show(self, asked: Asked, value: Any) -> Reading:
        """Say how it was understood."""

    def judge(self, asked: Asked, value: Any) -> Verdict:
        """Mark it alone, out of one point."""

    def reconsider(self, work: Any, asked: Asked, value: Any, verdict: Verdict) -> Verdict:
        """Mark it again in the light of earlier answers: one of the methods of `StudentWork`."""

    def carry(self, asked: Asked, value: Any, judge: Callable[[Any], Verdict]) -> list[Any]:
        """Say what later questions may take from it: one of the functions of `earlier`."""

    def key(self, asked: Asked) -> Key:
        """Write the key."""

    def samples(self, asked: Asked) -> Samples:
        """Write answers for `grader check` to try."""


def steps_of(question: Question) -> Steps:
    """The module that marks this question's kind of answer."""
    return _module(question.kind.marking)


@cache
def _module(name: str) -> Steps:
    return cast(Steps, import_module(f"grader.marking.types.{name}"))


def shown_as_key(asked: Asked, value: Any) -> Key:
    """A key that is written as an answer is shown back."""
    shown = steps_of(asked.question).show(asked, value)
    return Key(shown.text, shown.tex, shown.text)


def mistaken(mistake: Mistake) -> Verdict:
    """The verdict on an answer that is one of the author's mistakes."""
    return Verdict(Status.MISTAKE, mistake.credit, code="mistake", mistake=mistake.id)
