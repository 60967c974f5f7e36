"""An exercise once it is loaded and checked, and the variants drawn from it."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import TYPE_CHECKING, Any

from grader.bank.kinds.kind import Kind
from grader.errors import TextString
from grader.language import Text, verbatim
from grader.notation.tree import TRUE, Node, Symbol

if TYPE_CHECKING:
    from grader.bank.calls import WorkedOut
    from grader.bank.forms import Forms
    from grader.bank.parameters import Parameter
    from grader.bank.source import Source
    from grader.bank.tables import ChosenRow, DataTable
    from grader.bank.traps import Trap
    from grader.mechanics.derivation import Derivation
    from grader.notation.kinds import Dimension
    from grader.notation.tolerance import Tolerance
    from grader.notation.units import Unit

_NO_WORDS = verbatim("")


class AnswerType(StrEnum):
    """Names to compare `Question.type` with. A new kind needs none: its name is a plain `str`."""

    QUANTITY = "quantity"
    INTEGER = "integer"
    YES_NO = "yes-no"
    CHOICE = "choice"
    MULTIPLE_CHOICE = "multiple-choice"
    FORMULA = "formula"
    VECTOR = "vector"
    WRENCH = "wrench"
    OPEN = "open"


@dataclass(frozen=True)
class Mistake:
    """A wrong formula with a name and an explanation. `answer` has the shape of the key."""

    id: str
    answer: tuple[Node, ...]
    feedback: Text
    credit: float = 0.0
    when: Node = TRUE
    essential: bool = False
    strict: bool = False  # it is recognised even within the tolerance of the key


@dataclass(frozen=True)
class Option:
    """One option of a choice. An arrow has no text: it is known by its letter on the figure."""

    id: str
    text: Text | None
    correct: Node
    feedback: Text | None = None


@dataclass(frozen=True, eq=False)
class Question:
    """A question and its key.

    `key` holds one formula for a quantity, an integer or a formula, one condition for a yes/no,
    three components for a vector, six for a wrench (resultant, then moment) and nothing for a
    choice or an open question. A numeric or yes/no key stands as the author wrote it, so it may
    name earlier questions. The key of a formula, vector or wrench uses `symbols` alone, and so do
    its mistakes.
    """

    id: str
    kind: Kind
    ask: Text
    symbol: Symbol  # what is asked for; its unit is that of the key (a wrench's resultant)
    tolerance: Tolerance
    key: tuple[Node, ...] = ()
    routes: tuple[Node, ...] = ()  # other ways to a scalar key, which follow-through also tries
    written: tuple[Node, ...] = ()  # the key, with the names that the author wrote
    unabridged: tuple[Node, ...] = ()  # a literal key, with the absolute values that it drops
    accepted: tuple[tuple[Node, ...], ...] = ()  # other keys that are right too
    points: float = 1.0
    components: tuple[tuple[str, Unit], ...] = ()  # the name and unit of each formula of the key
    symbols: tuple[Symbol, ...] = ()
    basis: tuple[Symbol, ...] = ()
    point: str = ""  # where a wrench is reduced
    options: tuple[Option, ...] = ()
    shuffle: bool = True
    digits: int | None = None  # significant figures that the answer must have
    unit_required: bool = False  # no other unit of the same kind will do
    absolute: bool = False  # a temperature rather than a rise; the key is then in kelvin
    plausible: tuple[float, float] | None = None
    bound: str = ""  # "least" or "greatest", if the author says that the key is a limit
    details: Any = None  # whatever else its kind loads for its own marking
    note: Text = _NO_WORDS  # how to answer, in Markdown
    placeholder: Text = _NO_WORDS  # in its empty line in the portal
    mistakes: tuple[Mistake, ...] = ()
    hints: tuple[Text, ...] = ()
    solution: Text | None = None
    working: Text | None = None  # in place of the automatic calculation; empty for none
    remark: Text | None = None  # after the result
    derives: tuple[str, ...] = ()  # model results whose derivation the solution shows
    plot: Figure | None = None
    line: int | None = None

    @property
    def type(self) -> str:
        """The name of its kind."""
        return self.kind.name

    @property
    def unit(self) -> Unit:
        """The unit in which the key is printed."""
        return self.symbol.unit


@dataclass(frozen=True)
class Figure:
    """A picture's file, and what it shows."""

    file: str
    alt: Text


@dataclass(frozen=True)
class Constraint:
    """A condition that every draw meets, with its text for messages."""

    text: str
    condition: Node
    line: int | None = None


@dataclass(frozen=True)
class Example:
    """A case that the author worked by hand: given values, and answers as a student types them."""

    values: Mapping[str, str]
    answers: Mapping[str, str]
    line: int | None = None


@dataclass(frozen=True, eq=False)
class Exercise:
    """A problem family. Parameters, symbols, model results and questions share one set of names.

    `formulas` defines every name that is not drawn (a symbol with a value, a model's result, the
    scalar key of a question), each after those that it uses. A formula question stands there for
    its numerical application.
    """

    id: str
    family: str
    title: Text
    statement: Text
    parameters: Mapping[str, Parameter]
    questions: Mapping[str, Question]
    symbols: Mapping[str, Symbol]
    formulas: Mapping[str, Node]
    source: Source
    file: str  # its name in messages
    dimensions: Mapping[str, Dimension] = field(default_factory=dict)  # of every name in a formula
    labels: Mapping[str, Text] = field(default_factory=dict)
    ranges: Mapping[str, tuple[Node, Node]] = field(default_factory=dict)  # of free symbols
    constraints: tuple[Constraint, ...] = ()
    derivations: Mapping[str, Derivation] = field(default_factory=dict)
    objective: Text | None = None
    difficulty: int | None = None  # 1 to 3
    duration: int | None = None  # minutes
    skills: tuple[Text, ...] = ()
    figure: Figure | None = None
    arrows: tuple[str, ...] = ()
    examples: tuple[Example, ...] = ()
    tables: Mapping[str, DataTable] = field(default_factory=dict)
    chosen: Mapping[str, ChosenRow] = field(default_factory=dict)  # rows that depend on a result
    rows_asked: Mapping[str, str] = field(default_factory=dict)  # those rows, by question
    worked: tuple[WorkedOut, ...] = ()  # its derivatives and products of vectors
    as_written: Mapping[Node, Node] = field(default_factory=dict)  # formulas, before those
    vector_tex: Mapping[str, str] = field(default_factory=dict)  # of the vectors that those name
    traps: tuple[Trap, ...] = ()  # what is most likely not what its author meant
    forms: Forms | None = None  # the same exercise in its other forms, if it has any
    form: Mapping[str, str] = field(default_factory=dict)  # the one that this is, for each way
    words: Mapping[str, Mapping[str, Text]] = field(default_factory=dict)  # of its form, by way
    looks: Mapping[str, str] = field(default_factory=dict)  # of renamed symbols: old to new TeX

    @property
    def points(self) -> dict[str, float]:
        """What each question is worth, by id."""
        return {question.id: question.points for question in self.questions.values()}

    def duration_of(self, asked: Collection[str]) -> int | None:
        """Minutes for some of its questions: their share of its points, up to the next five."""
        whole = sum(self.points.values())
        if not (self.duration and whole):
            return self.duration
        share = sum(points for name, points in self.points.items() if name in asked) / whole
        return min(self.duration, 5 * math.ceil(self.duration * share / 5))

    def is_absolute(self, name: str) -> bool:
        """Whether a datum or a result is a temperature rather than a rise."""
        named = self.parameters.get(name) or self.questions.get(name)
        return bool(named and named.absolute)


@dataclass(frozen=True, eq=False, slots=True)
class Variant:
    """One draw. `si` holds every parameter and every key, in SI; a condition is 1.0 or 0.0."""

    exercise: Exercise
    seed: str
    si: Mapping[str, float]
    units: Mapping[str, Unit] = field(default_factory=dict)  # of values given in another unit
    warnings: tuple[TextString, ...] = ()
    pictures: dict[str, object] = field(default_factory=dict)  # drawn for its texts, and kept
    dropped: frozenset[str] = frozenset()  # the questions that its TD leaves out
