"""What a store of scans does, wherever it keeps them: in a file, or in the portal's database."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from grader.course.manifest import Manifest
from grader.course.totals import QuestionKey, question_name
from grader.errors import GraderError
from grader.language import t
from grader.paper.boxes import Side, all_sides
from grader.paper.scans.records import (
    BlindReading,
    Decision,
    Doubt,
    Judgement,
    Origin,
    PageStatus,
    ScannedAnswer,
    ScannedPage,
    State,
)

_SHOWN_FIRST = (State.REVIEW, State.ACCEPTED, State.BLANK)


class BaseStore(ABC):
    """Scanned pages, their readings and the teacher's decisions, as pages of `manifest`.

    Everything is filed under the code of a printed page. What belongs to another manifest is kept,
    and shows here as foreign pages.
    """

    def __init__(self, manifest: Manifest) -> None:
        self.manifest = manifest

    @cached_property
    def sides(self) -> dict[str, Side]:
        """Every printed page by its code."""
        return all_sides(self.manifest)

    def side_of(self, student: str, key: QuestionKey) -> Side:
        """The printed page that has this student's boxes for this question."""
        if (student, key) not in self._side_by_answer:
            raise GraderError(
                t(
                    "{student} was not asked {question}.",
                    student=student,
                    question=question_name(key),
                )
            )
        return self._side_by_answer[student, key]

    def pages(self) -> list[ScannedPage]:
        """Every picture, in the order in which they were added."""
        pages, seen = [], set()
        for page_id, file, number, stored, code in self._page_rows():
            status, side = PageStatus(stored), None
            if status is PageStatus.PLACED:
                side = self.sides.get(code)
                status = PageStatus.DOUBLED if code in seen else status
                seen.add(code)
                status = status if side else PageStatus.FOREIGN
            pages.append(ScannedPage(page_id, file, number, status, side))
        return pages

    def missing(self) -> list[Side]:
        """The pages with boxes of which there is no picture, those of absent students included."""
        seen = {page.side.code for page in self.pages() if page.side}
        return [side for code, side in self.sides.items() if side.rows and code not in seen]

    def answers(self) -> list[ScannedAnswer]:
        """The answers on the placed pages, in the order of printing. A missing page gives none."""
        readings: dict[tuple[str, ...], list[tuple[int, BlindReading]]] = {}
        for page, *place, text, state, doubt in self._reading_rows():
            reading = BlindReading(text, State(state), doubt and Doubt(doubt))
            readings.setdefault(tuple(place), []).append((page, reading))
        decisions = {
            tuple(place): Decision(Judgement(judgement), text, mistake, points)
            for *place, judgement, text, mistake, points in self._decision_rows()
        }
        return [
            _merged(side.copy.student.id, row.key, found, decisions.get((code, *row.key)))
            for code, side in self.sides.items()
            for row in side.rows
            if (found := readings.get((code, *row.key)))
        ]

    @abstractmethod
    def picture(self, page: int) -> bytes:
        """A JPEG. A placed page is upright and covers the A4 exactly; any other is as it came."""

    @abstractmethod
    def original(self, page: int) -> bytes:
        """The picture as it was before any placing by hand."""

    @abstractmethod
    def crop(self, page: int, key: QuestionKey) -> bytes:
        """A JPEG of the boxes of one question, with a margin."""

    @abstractmethod
    def decide(self, student: str, key: QuestionKey, decision: Decision | None) -> None:
        """Store the teacher's decision on an answer. None takes it back."""

    @abstractmethod
    def discard(self, page: int) -> None:
        """Leave a picture out. It is kept, with the decisions, and can be placed again by hand."""

    @abstractmethod
    def origin(self, page: int) -> Origin:
        """Where a picture came from."""

    @abstractmethod
    def settled(self, origin: Origin) -> int | None:
        """The id of this very picture, if it is already placed or discarded."""

    @abstractmethod
    def add(
        self,
        origin: Origin,
        picture: bytes,
        place: Side | PageStatus,
        readings: Mapping[QuestionKey, tuple[BlindReading, bytes]] | None = None,
    ) -> int:
        """Store a picture with its readings and crops, or with the reason why it has none.

        It replaces the picture of the same origin, whose id it keeps and returns.
        """

    @abstractmethod
    def _page_rows(self) -> Sequence[Any]:
        """Each picture's id, file, number, status and code, by id."""

    @abstractmethod
    def _reading_rows(self) -> Sequence[Any]:
        """The page, code, exercise, question, text, state and doubt of placed pages, by page."""

    @abstractmethod
    def _decision_rows(self) -> Sequence[Any]:
        """Each decision's code, exercise, question, judgement, text, mistake and points."""

    @cached_property
    def _side_by_answer(self) -> dict[tuple[str, QuestionKey], Side]:
        return {(s.copy.student.id, row.key): s for s in self.sides.values() for row in s.rows}


def no_such_picture(page: int) -> GraderError:
    """The error for a page or a crop that is not in the store."""
    return GraderError(t("There is no such picture of scanned page {page}.", page=page))


def _merged(
    student: str,
    key: QuestionKey,
    found: Sequence[tuple[int, BlindReading]],
    decision: Decision | None,
) -> ScannedAnswer:
    """One answer out of every picture of its page. Where they differ, the teacher looks."""
    found = sorted(found, key=lambda pair: _SHOWN_FIRST.index(pair[1].state))
    best = found[0][1]
    if len({(reading.text, reading.state is State.BLANK) for _, reading in found}) > 1:
        best = replace(best, state=State.REVIEW, doubt=Doubt.DOUBLED)
    pages = tuple(page for page, _ in found)
    return ScannedAnswer(student, key, best.text, best.state, best.doubt, pages, decision)
