"""What is known of scanned pages and of the answers on them."""

from dataclasses import dataclass
from enum import StrEnum, auto

from grader.course.totals import QuestionKey
from grader.language import Text, t
from grader.paper.boxes import Side


class PageStatus(StrEnum):
    """What became of a page."""

    PLACED = auto()
    DOUBLED = auto()  # placed, and so was an earlier picture of the same page
    FOREIGN = auto()  # its code is not in this manifest
    UNPLACED = auto()  # no code can be read, or the page can't be lined up
    COARSE = auto()
    EMPTY = auto()  # white paper, such as the back of a single-sided sheet
    DISCARDED = auto()  # by the teacher


TO_PLACE = (PageStatus.FOREIGN, PageStatus.UNPLACED, PageStatus.COARSE)


class State(StrEnum):
    """What the reader made of an answer, before anybody looked at it."""

    ACCEPTED = auto()
    REVIEW = auto()
    BLANK = auto()


class Doubt(StrEnum):
    """Why an answer is to be reviewed."""

    NOT_RIGHT = auto()
    UNSURE = auto()
    STRUCK = auto()
    CORRECTED = auto()
    WRITING = auto()
    OUTSIDE = auto()
    UNCLEAR = auto()
    DOUBLED = auto()

    @property
    def words(self) -> Text:
        """The reason, for the teacher."""
        return _DOUBTS[self]


_DOUBTS = {
    Doubt.NOT_RIGHT: t("Not fully right as it was read"),
    Doubt.UNSURE: t("Hard to read"),
    Doubt.STRUCK: t("Seems struck out"),
    Doubt.CORRECTED: t("The correction box is used"),
    Doubt.WRITING: t("Formulas and sentences are not read"),
    Doubt.OUTSIDE: t("There is ink outside the boxes"),
    Doubt.UNCLEAR: t("The boxes can't be seen clearly"),
    Doubt.DOUBLED: t("Two pictures of this page differ"),
}


class Judgement(StrEnum):
    """What a teacher says of an answer."""

    TEXT = auto()  # it reads `Decision.text`, to be marked as usual; "" is a blank
    RIGHT = auto()
    WRONG = auto()
    MISTAKE = auto()  # it is the named mistake `Decision.mistake`
    POINTS = auto()  # it is worth `Decision.points`


@dataclass(frozen=True)
class Decision:
    """A teacher's word on an answer. No later scan changes it."""

    judgement: Judgement
    text: str = ""
    mistake: str = ""
    points: float | None = None


@dataclass(frozen=True)
class BlindReading:
    """What was read in one question's boxes. `text` is as a student would have typed it."""

    text: str
    state: State
    doubt: Doubt | None = None


@dataclass(frozen=True)
class Origin:
    """Where a picture came from. `number` counts from 1 in the file, whose hash is `digest`."""

    file: str
    number: int
    digest: str


@dataclass(frozen=True)
class ScannedPage:
    """One picture. It has a `side` if it is placed or doubled."""

    id: int
    file: str
    number: int
    status: PageStatus
    side: Side | None

    @property
    def student(self) -> str | None:
        """The id of the student whose page it is."""
        return self.side.copy.student.id if self.side else None


@dataclass(frozen=True)
class ScannedAnswer:
    """A student's answer to one question. `pages` show it, the one that was read first."""

    student: str
    key: QuestionKey
    text: str
    state: State
    doubt: Doubt | None
    pages: tuple[int, ...]
    decision: Decision | None

    @property
    def waiting(self) -> bool:
        """Whether it has yet to be looked at before it can be marked."""
        return self.state is State.REVIEW and self.decision is None
