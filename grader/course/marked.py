"""A student's mark. Paper and portal both get it here, for every page, file and LMS."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from grader.course.totals import Total, Verdicts, scaled, total_of


@dataclass(frozen=True)
class MarkedCopy:
    """A student's verdicts. A question without one earns nothing; a student with none is absent."""

    verdicts: Verdicts
    max_score: float  # the points of all the questions that the student was asked
    scale: float
    override: float | None = None  # the teacher's own mark for the whole copy
    comment: str = ""

    @cached_property
    def total(self) -> Total | None:
        """What the questions add up to. None for an absent student."""
        return total_of(self.verdicts, self.scale, self.max_score) if self.verdicts else None

    @property
    def mark(self) -> float | None:
        """None if the student is absent or the marking unfinished, unless the teacher gave one."""
        if self.override is not None:
            return self.override
        return self.total.mark if self.total else None

    @property
    def waiting(self) -> int:
        """How many answers wait for the teacher's points."""
        return self.total.pending if self.total else 0

    @property
    def mark_so_far(self) -> float | None:
        """The mark, or else what an unfinished copy has earned. To show, never to count or send."""
        if self.mark is None and self.total:
            return scaled(self.total.score, self.total.max_score, self.scale)
        return self.mark


def marks_of(copies: Iterable[MarkedCopy]) -> list[float]:
    """The marks that count in a class's statistics: the same as in its gradebook."""
    return [mark for copy in copies if (mark := copy.mark) is not None]
