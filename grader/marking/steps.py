"""The steps that every answer type follows. Each type is a module of `grader.marking.types`."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Protocol

from grader.bank.exercise import Mistake, Question, Variant
from grader.errors import GraderError
from grader.language import Lang, t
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
            raise GraderError(
                t(
                    "Question {id!r} has no answer with these values: change them.",
                    id=self.question.id,
                ),
            )
        return value


@dataclass(frozen=True, slots=True)
class Answer:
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
    def read(self, asked: Asked, text: str) -> Answer:
        """Raises ReadError. Never looks at the key."""

    def show(self, asked: Asked, value: Any) -> Reading: ...

    def judge(self, asked: Asked, value: Any) -> Verdict:
        """Out of one point."""

    def key(self, asked: Asked) -> Key: ...

    def samples(self, asked: Asked) -> Samples: ...


def mistaken(mistake: Mistake) -> Verdict:
    return Verdict(Status.MISTAKE, mistake.credit, code="mistake", mistake=mistake.id)
