"""What marking says of one answer: codes and data. The words are in `feedback`."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, Self

from grader.errors import refuse_newer
from grader.language import tc
from grader.notation.errors import ReadError, Remark

VERSION = 1


class Status(StrEnum):
    """How an answer stands, in a word."""

    CORRECT = "correct"
    FOLLOW_THROUGH = "follow_through"
    MISTAKE = "mistake"
    WRONG_VALUE = "wrong_value"
    MISSING_UNIT = "missing_unit"
    WRONG_UNIT = "wrong_unit"
    INHOMOGENEOUS = "inhomogeneous"
    UNREADABLE = "unreadable"
    BLANK = "blank"
    PENDING = "pending"


@dataclass(frozen=True, slots=True)
class Verdict:
    """`score` is in points. `code` refines the status, and `data` fills its message."""

    status: Status
    score: float = 0.0
    max_score: float = 1.0
    code: str = ""
    data: Mapping[str, str] = field(default_factory=dict, hash=False)
    remarks: tuple[Remark, ...] = ()
    mistake: str | None = None  # the id of the author's mistake that the answer matches

    @property
    def uses_attempt(self) -> bool:
        return self.status not in (Status.UNREADABLE, Status.BLANK)

    def worth(self, points: float, remarks: tuple[Remark, ...] = ()) -> "Verdict":
        """The same verdict on a question of so many points, with the reader's remarks."""
        score = self.score / self.max_score * points if self.score else 0.0
        remarks = self.remarks + remarks
        return Verdict(self.status, score, points, self.code, self.data, remarks, self.mistake)

    def to_json(self) -> dict[str, Any]:
        """Its stored form."""
        return {
            "version": VERSION,
            "status": self.status.value,
            "score": self.score,
            "max_score": self.max_score,
            "code": self.code,
            "data": dict(self.data),
            "remarks": [{"code": r.code, "data": dict(r.data)} for r in self.remarks],
            "mistake": self.mistake,
        }

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> Self:
        """Read what `to_json` wrote."""
        refuse_newer(tc("stored", "mark"), stored["version"], VERSION)
        remarks = tuple(Remark(remark["code"], remark["data"]) for remark in stored["remarks"])
        scores = stored["score"], stored["max_score"]
        status = Status(stored["status"])
        return cls(status, *scores, stored["code"], stored["data"], remarks, stored["mistake"])


CORRECT = Verdict(Status.CORRECT, 1.0, code="correct")
BLANK = Verdict(Status.BLANK, code="blank")


def wrong(code: str = "wrong_value", **data: str) -> Verdict:
    """The verdict on a wrong answer; `code` names the cause."""
    return Verdict(Status.WRONG_VALUE, code=code, data=data)


def share_of_parts(right: Iterable[bool], takes_work: Iterable[bool]) -> float:
    """What the right parts earn. A part that takes no work counts only if it is missed."""
    counted = [each for each, works in zip(right, takes_work, strict=True) if works or not each]
    return float(sum(counted) / len(counted))


def refused(error: ReadError) -> Verdict:
    """The verdict on a text that is blank or can't be read."""
    if error.code == "blank":
        return BLANK
    return Verdict(Status.UNREADABLE, code=error.code, data=error.data)
