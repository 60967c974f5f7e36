"""Where everything is on an answer sheet, in millimetres from the top left corner of an A4 page.

Sheets that are already printed are read with these positions. A page's code is a hash that covers
them, so a change here makes such pages foreign rather than misread: it needs a new `VERSION`, and
the old positions kept beside the new.
"""

import base64
import hashlib
import json
from collections.abc import Iterator
from dataclasses import astuple, dataclass, replace

from grader.bank.exercise import Question, Variant
from grader.bank.kinds.kind import Box
from grader.bank.letters import lettered_options
from grader.bank.values import stored_values
from grader.course.manifest import Manifest, PrintedCopy
from grader.course.totals import QuestionKey

VERSION = 1
WIDTH, HEIGHT = 210, 297
CODE_PREFIX = "MG"

_BOXES_LEFT, _RIGHT = 45, 191
_FIRST_TOP, _TOP, _BOTTOM = 60, 43, 263
_TITLE_HEIGHT, _HEAD_HEIGHT, _GAP = 7.5, 3.5, 2.5
_TICK, _TICK_PITCH, _TICKS_PER_LINE = 6, 20, 7


@dataclass(frozen=True)
class Area:
    """A rectangle on the page."""

    x: float
    y: float
    width: float
    height: float

    def grown(self, across: float, down: float) -> "Area":
        """The same, with a margin on each side."""
        return Area(self.x - across, self.y - down, self.width + 2 * across, self.height + 2 * down)


# ArUco marks by their number in OpenCV's DICT_4X4_50, and the two QR codes.
MARKS = (
    *(Area(x, y, 7, 7) for y in (8, 76.5, 145, 213.5, 282) for x in (8, 195)),
    *(Area(101.5, y, 7, 7) for y in (8, 282)),
)
QR_CODES = (Area(176, 19, 15, 15), Area(19, 265.5, 15, 15))


@dataclass(frozen=True)
class BoxRow:
    """The boxes of one question, by the name of their part.

    A number has `value`, `power`, `unit` and `correction`, and a formula or a text has `writing`.
    A box to tick is named by its answer: a letter, or a word in the TD's language.
    """

    variant: Variant
    question: Question
    number: int
    parts: dict[str, Area]
    headed: bool = False  # the names of the parts are printed above it

    @property
    def key(self) -> QuestionKey:
        """The ids of the exercise and of the question."""
        return self.variant.exercise.id, self.question.id

    @property
    def area(self) -> Area:
        """The strip in which the student writes, from the first box to the right margin."""
        top = min(box.y for box in self.parts.values())
        bottom = max(box.y + box.height for box in self.parts.values())
        return Area(_BOXES_LEFT, top, _RIGHT - _BOXES_LEFT, bottom - top)

    @property
    def labels(self) -> dict[str, Area]:
        """The words that are printed within that strip, and their places."""
        if power := self.parts.get("power"):
            return {"×10": Area(power.x - 7, power.y + 4.5, 6, 5)}
        ticks = self.parts if self.question.kind.box is Box.TICKS else {}
        return {word: Area(box.x + 8.5, box.y + 1, 7, 4) for word, box in ticks.items()}


@dataclass(frozen=True)
class ExerciseTitle:
    """The line above an exercise's rows. It is repeated where they go on over the page."""

    number: int
    text: str
    y: float


@dataclass(frozen=True)
class Side:
    """One printed page of a student's answer sheet. `code` is what its QR codes hold."""

    copy: PrintedCopy
    number: int
    titles: tuple[ExerciseTitle, ...]
    rows: tuple[BoxRow, ...]
    code: str = ""


def sides_of(manifest: Manifest, copy: PrintedCopy) -> list[Side]:
    """A student's pages. An odd number of them is followed by one without boxes, for the back."""
    pages: list[tuple[list[ExerciseTitle], list[BoxRow]]] = [([], [])]
    y: float = _FIRST_TOP
    for exercise, row in _rows(manifest, copy):
        titles, rows = pages[-1]
        titled = bool(titles) and titles[-1].number == exercise
        if rows and y + row.area.height + _HEAD_HEIGHT + _TITLE_HEIGHT * (not titled) > _BOTTOM:
            pages.append(([], []))
            (titles, rows), y, titled = pages[-1], _TOP, False
        if not titled:
            titles.append(ExerciseTitle(exercise, row.variant.exercise.title[manifest.td.lang], y))
            y += _TITLE_HEIGHT
        headed = "value" in row.parts and not any(
            r.headed and r.variant is row.variant for r in rows
        )
        y += _HEAD_HEIGHT * headed
        parts = {part: replace(box, y=box.y + y) for part, box in row.parts.items()}
        rows.append(replace(row, parts=parts, headed=headed))
        y += row.area.height + _GAP
    pages += [([], [])] * (len(pages) % 2)
    sides = (Side(copy, n, tuple(titles), tuple(rows)) for n, (titles, rows) in enumerate(pages, 1))
    values = [(task.variant.seed, stored_values(task.variant)) for task in copy.tasks]
    return [replace(side, code=_code(side, values)) for side in sides]


def all_sides(manifest: Manifest) -> dict[str, Side]:
    """Every page of the class by its code, in the order of printing."""
    return {side.code: side for copy in manifest.copies for side in sides_of(manifest, copy)}


def _rows(manifest: Manifest, copy: PrintedCopy) -> Iterator[tuple[int, BoxRow]]:
    """Each row as if it were at the very top of a page, with the number of its exercise."""
    for exercise, task in enumerate(copy.tasks, 1):
        asked = (q for q in task.variant.exercise.questions.values() if q.id in task.points)
        for number, question in enumerate(asked, 1):
            parts = _parts(manifest, task.variant, question)
            yield exercise, BoxRow(task.variant, question, number, parts)


def _parts(manifest: Manifest, variant: Variant, question: Question) -> dict[str, Area]:
    kind = question.kind
    if kind.box is Box.NUMBER:
        return {
            "value": Area(_BOXES_LEFT, 0, 56, 11),
            "power": Area(110, 0, 11, 8),
            "unit": Area(124, 0, 26, 11),
            "correction": Area(154, 0, _RIGHT - 154, 11),
        }
    if kind.box is Box.WRITING:
        return {"writing": Area(_BOXES_LEFT, 0, _RIGHT - _BOXES_LEFT, kind.box_height - 2)}
    answers = [word[manifest.td.lang] for word in kind.words] or lettered_options(variant, question)
    places = (divmod(index, _TICKS_PER_LINE) for index in range(len(answers)))
    return {
        answer: Area(_BOXES_LEFT + column * _TICK_PITCH, line * (_TICK + 3), _TICK, _TICK)
        for answer, (line, column) in zip(answers, places, strict=True)
    }


def _code(side: Side, values: object) -> str:
    """It stands for the student, their printed values and the page's boxes, but not for the keys,
    which a teacher may correct."""
    boxes = [(row.key, {p: astuple(box) for p, box in row.parts.items()}) for row in side.rows]
    facts = json.dumps([VERSION, side.copy.student.id, values, side.number, boxes], sort_keys=True)
    return CODE_PREFIX + base64.b32encode(hashlib.sha256(facts.encode()).digest()).decode()[:14]
