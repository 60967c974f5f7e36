"""What an LMS can mark by itself (numbers, a choice, a few words), and our questions as such."""

from dataclasses import dataclass
from typing import assert_never

from grader.bank.exercise import Variant
from grader.bank.hashing import hash64
from grader.bank.kinds.kind import LmsField
from grader.bank.letters import lettered_options
from grader.bank.mistakes import applicable_mistakes
from grader.bank.wording import fill
from grader.exports.balance import Formula
from grader.exports.formula_options import Turns
from grader.exports.number_fields import CellsField, NumberField, cells_field, number_field
from grader.language import LANGS, Lang
from grader.lms.names import fold
from grader.marking.mark import key
from grader.marking.options import MarkingOptions
from grader.marking.steps import Asked
from grader.marking.types.short_text import wordings
from grader.notation.evaluate import evaluate
from grader.presentation.views import QuestionView
from grader.richtext import Rich
from grader.richtext.pictures import PICTURE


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


@dataclass(frozen=True)
class TextField:
    """A box for a few words. An LMS ignores their capitals, and nothing else."""

    wordings: tuple[Choice, ...]  # in plain text, the right ones first


Field = NumberField | CellsField | ChoiceField | TextField


def field_of(
    variant: Variant,
    view: QuestionView,
    lang: Lang,
    options: MarkingOptions,
    turns: Turns | None = None,
) -> Field | None:
    """None where the LMS has no fair way to mark the question."""
    question = view.question
    asked = Asked(variant, question, lang, options)
    match question.kind.lms_field:
        case LmsField.NUMBER:
            return number_field(asked)
        case LmsField.CELLS:
            return cells_field(asked)
        case LmsField.TEXT:
            return _text(asked)
        case LmsField.FORMULAS:
            return _formulas(asked, view, turns or Turns())
        case LmsField.OPTIONS:
            return _options(variant, view, lang)
        case LmsField.WORDS:
            right = key(variant, question.id, lang).typed
            words = (word[lang] for word in question.kind.words)
            return ChoiceField(tuple(Choice(word, float(word == right), "") for word in words))
        case LmsField.NONE:
            return None
    assert_never(question.kind.lms_field)


def _text(asked: Asked) -> TextField:
    """Each wording in both languages, with and without its accents and its hyphens."""
    spellings: dict[str, Choice] = {}
    for each in wordings(asked):
        credit = each.mistake.credit if each.mistake else 1.0
        feedback = fill(asked.variant, each.mistake.feedback, asked.lang) if each.mistake else ""
        texts = [each.text[lang] for lang in (asked.lang, *LANGS)]
        for old, new in (("’", "'"), ("'", "’"), ("-", " ")):
            texts += [text.replace(old, new) for text in texts]
        for text in (*texts, *map(fold, texts)):
            spellings.setdefault(text.lower(), Choice(text, credit, feedback))
    return TextField(tuple(spellings.values()))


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
        name = "" if question.kind.stands_alone else f"{view.tex} = "
        text = rf"$\displaystyle {name}{option.tex}$"
        return Choice(text, float(option is options[0]), feedback)

    shuffled = sorted(options, key=lambda option: hash64(variant.seed, question.id, option.tex))
    return ChoiceField(tuple(map(choice, shuffled)))
