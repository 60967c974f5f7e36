"""What the rest of the program may know of a kind of answer: its traits and its shapes."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum, auto
from typing import TYPE_CHECKING

from grader.language import Lang, Text

if TYPE_CHECKING:
    from grader.bank.exercise import Question
    from grader.bank.kinds.grid import FieldGrid


class Widget(StrEnum):
    """How a student answers in the portal."""

    LINE = auto()  # one line, with its reading and the kind's `keyboard` under it
    TEXT = auto()  # several lines
    GRID = auto()  # a field for each cell of the kind's `grid`
    TICKS = auto()  # the question's options, or the kind's `words`
    DRAWING = auto()  # forces placed on the question's figure


class Box(StrEnum):
    """How a student answers on paper."""

    NUMBER = auto()  # a value, with its power of ten and its unit
    WRITING = auto()  # room to write
    TICKS = auto()  # the question's options, or the kind's `words`


class Solution(StrEnum):
    """What ends the worked solution."""

    CALCULATION = auto()  # the formula, the values put in, and the result
    COMPARISON = auto()  # the two sides of the condition, and the answer in words
    KEY = auto()  # the key alone
    OPTIONS = auto()  # the right options
    NONE = auto()


class LmsField(StrEnum):
    """What Moodle or Canvas is given to mark."""

    NUMBER = auto()
    CELLS = auto()  # a box for each number of the key, which Canvas can't have
    TEXT = auto()  # a few words, to be found among the question's wordings
    FORMULAS = auto()  # a choice between the key and wrong formulas
    OPTIONS = auto()
    WORDS = auto()  # a choice between the kind's `words`
    NONE = auto()  # the question is shown, to be done on paper


@dataclass(frozen=True, kw_only=True, eq=False)
class Kind:
    """A kind of answer. Other code asks for these traits, and never for its name."""

    name: str  # `Question.type`, as JSON outputs give it
    marking: str  # its module in grader/marking/types
    widget: Widget
    box: Box
    solution: Solution
    lms_field: LmsField

    box_height: int = 0  # mm on a sheet, unless it has boxes to tick
    keyboard: tuple[Text | str, ...] = ()  # buttons under a line, after the question's symbols
    words: tuple[Text, ...] = ()  # its only answers, if they are the same for every question
    grid: Callable[[Question, Lang], FieldGrid] | None = None  # its cells, if it has some
    several: bool = False  # more than one box may be ticked
    wrong_parts: str = "wrong_components"  # the code of a verdict that lists the wrong parts
    stands_alone: bool = False  # an answer is a whole statement: no "name =" comes before it

    # What its key is. Draws, follow-through, `grader check` and the search for copying go by these.
    measured: bool = False  # a number with a tolerance; an answer is read as a `Quantity`
    whole: bool = False  # an exact count; an answer is read as a `Quantity`
    condition: bool = False  # true or false; an answer is read as a `bool`
    literal: bool = False  # formulas, the same on every variant; an answer is read as such a tuple
    evaluated: bool = False  # formulas whose values in a variant are the key: a table of numbers
    by_teacher: bool = False  # there is none: the teacher gives the mark

    @property
    def numeric(self) -> bool:
        """Whether the key is a number."""
        return self.measured or self.whole

    @property
    def in_parts(self) -> bool:
        """Whether an answer is read as a tuple of trees, with one for each part of the key."""
        return self.literal or self.evaluated

    @property
    def drawn(self) -> bool:
        """Whether the answer is drawn on a figure. On paper, the teacher then gives the mark."""
        return self.widget is Widget.DRAWING

    @property
    def guessable(self) -> bool:
        """Whether the answer is picked from a few, so that a second try would give it away."""
        return self.widget is Widget.TICKS
