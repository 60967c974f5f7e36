"""A few words, looked for in the author's list."""

from typing import TYPE_CHECKING

from grader.errors import GraderError, quoted
from grader.language import LANGS, t
from grader.marking import earlier
from grader.marking.steps import Asked, Key, Parsed, Reading, Samples, mistaken
from grader.marking.verdict import CORRECT, Verdict, wrong
from grader.marking.work import StudentWork
from grader.notation.cleaning import clean
from grader.notation.errors import ReadError
from grader.notation.evaluate import evaluate
from grader.notation.short_texts import text_key

if TYPE_CHECKING:
    from grader.bank.kinds.short_text import ListedText

reconsider, carry = StudentWork.as_it_stands, earlier.not_carried


def read(asked: Asked, text: str) -> Parsed:
    """Any words are read, in the list or not: a refusal would tell which are in it."""
    if not text_key(text):
        raise ReadError("blank")
    return Parsed(clean(text))


def show(asked: Asked, value: str) -> Reading:
    """As they were typed."""
    return Reading(None, value)


def wordings(asked: Asked) -> list["ListedText"]:
    """Those that hold on this variant: the right ones, then those of the mistakes."""
    return [
        each
        for each in asked.question.details
        if evaluate(each.when, asked.variant.si) == 1
        and (not each.mistake or evaluate(each.mistake.when, asked.variant.si) == 1)
    ]


def judge(asked: Asked, value: str) -> Verdict:
    """The whole text must be one of the wordings, in either language."""
    typed = text_key(value)
    for each in wordings(asked):
        if any(text_key(each.text[lang]) == typed for lang in LANGS):
            return mistaken(each.mistake) if each.mistake else CORRECT
    return wrong()


def key(asked: Asked) -> Key:
    """The first right wording."""
    for each in wordings(asked):
        if not each.mistake:
            return Key(each.text[asked.lang], None, each.text[asked.lang])
    message = t("No answer of question {name} is right on this variant: mend its conditions.")
    raise GraderError(message.format(name=quoted(asked.question.id)))


def samples(asked: Asked) -> Samples:
    """Every wording, and the key with a word too many."""
    found = wordings(asked)
    return Samples(
        right=tuple(each.text[asked.lang] for each in found if not each.mistake),
        wrong=(t("not {words}", words=key(asked).typed)[asked.lang],),
        mistakes={each.mistake.id: each.text[asked.lang] for each in found if each.mistake},
    )
