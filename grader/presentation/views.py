"""A variant in one language, as paper, portal and LMS exports all show it.

`Rich` text is Markdown with `$inline$` and `$$display$$` TeX; `grader.richtext` turns it
into each output. Every other string is plain text, to be escaped where it is used.
"""

from dataclasses import dataclass

from grader.bank.exercise import Question, Variant
from grader.images import Image
from grader.language import Lang
from grader.richtext import Rich


@dataclass(frozen=True)
class FigureView:
    """A drawn figure, and the words that describe it."""

    image: Image
    alt: str


@dataclass(frozen=True)
class Datum:
    """A line of the list of data. A drawn row (a material, say) has no `tex`."""

    name: str
    label: Rich
    tex: str
    value: str


@dataclass(frozen=True)
class SymbolView:
    """A symbol that an answer may use."""

    tex: str
    typed: str  # the usual way to type it
    aliases: tuple[str, ...]
    label: Rich


@dataclass(frozen=True)
class OptionView:
    """An option, under its letter on this variant."""

    letter: str
    text: Rich  # empty for an arrow


@dataclass(frozen=True)
class SolutionView:
    """A question's worked solution and its key."""

    steps: Rich  # reasoning, derivation, literal formula, values substituted, result
    key: Rich  # the result alone, short enough for a table
    typed: str  # what a student could type for full marks; empty for an open question
    plot: FigureView | None


@dataclass(frozen=True)
class QuestionView:
    """A question as it is put to one student."""

    question: Question
    number: int
    ask: Rich
    points: float
    tex: str  # the symbol of what is asked, for an answer box; empty where there is none
    note: Rich  # how to answer: allowed symbols, basis, significant figures; often empty
    symbols: tuple[SymbolView, ...]
    basis: tuple[SymbolView, ...]
    options: tuple[OptionView, ...]
    hints: tuple[Rich, ...]
    solution: SolutionView | None
    drawing: FigureView | None = None  # on which forces are placed


@dataclass(frozen=True)
class ExerciseView:
    """An exercise with one student's values."""

    variant: Variant
    lang: Lang
    title: str
    objective: Rich
    difficulty: int | None
    duration: int | None
    skills: tuple[str, ...]
    statement: Rich
    data: tuple[Datum, ...]
    figure: FigureView | None
    questions: tuple[QuestionView, ...]
