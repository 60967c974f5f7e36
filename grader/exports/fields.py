"""What an LMS can mark by itself, a number or a choice, and how our questions become one."""

import math
from dataclasses import dataclass
from decimal import ROUND_CEILING, Decimal
from typing import assert_never

from grader.bank.exercise import Question, Variant
from grader.bank.hashing import hash64
from grader.bank.kinds.kind import LmsField
from grader.bank.letters import lettered_options
from grader.bank.mistakes import applicable_mistakes
from grader.bank.wording import fill
from grader.exports.balance import Formula
from grader.exports.formula_options import Turns
from grader.language import Lang
from grader.marking.mark import key
from grader.marking.options import MarkingOptions
from grader.marking.steps import Asked
from grader.notation.evaluate import evaluate
from grader.presentation.views import QuestionView
from grader.richtext import Rich
from grader.richtext.pictures import PICTURE


@dataclass(frozen=True)
class Interval:
    """The numbers within `margin` of `value`, in the unit that is printed after the field."""

    value: Decimal
    margin: Decimal
    credit: float
    feedback: Rich


@dataclass(frozen=True)
class NumberField:
    """A box for one number."""

    key: Interval
    mistakes: tuple[Interval, ...]
    unit: str


@dataclass(frozen=True)
class Choice:
    """One answer to pick, with the share of the points that it earns."""

    text: Rich
    credit: float
    feedback: Rich


@dataclass(frozen=True)
class ChoiceField:
    """Answers to pick from."""

    choices: tuple[Choice, ...]
    several: bool = False
    printed: bool = False  # the options are in the question's text, and these are their letters


Field = NumberField | ChoiceField


def field_of(
    variant: Variant,
    view: QuestionView,
    lang: Lang,
    options: MarkingOptions,
    turns: Turns | None = None,
) -> Field | None:
    """None where the LMS has no fair way to mark the question."""
    question = view.question
    match question.kind.lms_field:
        case LmsField.NUMBER:
            return _number(variant, question, lang, options)
        case LmsField.FORMULAS:
            return _formulas(Asked(variant, question, lang, options), view, turns or Turns())
        case LmsField.OPTIONS:
            return _options(variant, view, lang)
        case LmsField.WORDS:
            right = key(variant, question.id, lang).typed
            words = (word[lang] for word in question.kind.words)
            return ChoiceField(tuple(Choice(word, float(word == right), "") for word in words))
        case LmsField.NONE:
            return None
    assert_never(question.kind.lms_field)


def _number(
    variant: Variant, question: Question, lang: Lang, options: MarkingOptions
) -> NumberField:
    tolerance = options.tolerance_for(question.tolerance)

    def interval(si: float, credit: float, feedback: Rich, widest: float = math.inf) -> Interval:
        whole = question.kind.whole
        margin = 0 if whole else min(tolerance.margin(si), widest) / question.unit.factor
        magnitude = question.unit.from_si(si, question.absolute)
        return Interval(*_rounded(magnitude, margin), credit, feedback)

    exact, applicable = variant.si[question.id], applicable_mistakes(variant, question)
    mistakes = tuple(
        interval(value, mistake.credit, fill(variant, mistake.feedback, lang))
        for mistake, value in applicable
    )
    halfway = (abs(value - exact) / 2 for mistake, value in applicable if mistake.strict)
    right = interval(exact, 1, "", min(halfway, default=math.inf))
    return NumberField(right, mistakes, question.unit.text(lang))


def _rounded(value: float, margin: float) -> tuple[Decimal, Decimal]:
    """Short numbers whose interval holds the exact one, and is wider by 0.02 % at most."""
    exact, gap = Decimal(f"{value:.12g}") + 0, Decimal(f"{margin:.12g}")
    if not gap:
        return exact, gap
    step = Decimal(10) ** (math.floor(math.log10(margin)) - 4)
    centre = round(exact / step) * step
    steps = ((gap + abs(centre - exact)) / step).to_integral_value(ROUND_CEILING)
    return centre, steps * step


def _options(variant: Variant, view: QuestionView, lang: Lang) -> ChoiceField | None:
    options = lettered_options(variant, view.question).values()
    printed = any(PICTURE.search(shown.text) for shown in view.options)  # a choice holds no file
    choices = tuple(
        Choice(
            f"**{shown.letter}.** {shown.text}" if shown.text and not printed else shown.letter,
            float(evaluate(option.correct, variant.si)),
            fill(variant, option.feedback, lang) if option.feedback else "",
        )
        for shown, option in zip(view.options, options, strict=True)
    )
    if len(choices) < 2 or not any(choice.credit for choice in choices):
        return None
    return ChoiceField(choices, view.question.kind.several, printed)


def _formulas(asked: Asked, view: QuestionView, turns: Turns) -> ChoiceField | None:
    """A wrong option earns nothing: to pick it shows none of the work that typing it would."""
    variant, question = asked.variant, asked.question
    mistakes = {mistake.id: mistake for mistake, _ in applicable_mistakes(variant, question)}
    options = turns.next_options(asked, list(mistakes.values()))
    if options is None:
        return None

    def choice(option: Formula) -> Choice:
        named = mistakes.get(option.mistake)
        feedback = fill(variant, named.feedback, asked.lang) if named else ""
        text = rf"$\displaystyle {view.tex} = {option.tex}$"
        return Choice(text, float(option is options[0]), feedback)

    shuffled = sorted(options, key=lambda option: hash64(variant.seed, question.id, option.tex))
    return ChoiceField(tuple(map(choice, shuffled)))
