"""Yes or no."""

from grader.bank.mistakes import applicable_mistakes
from grader.language import t
from grader.marking.steps import Answer, Asked, Key, Reading, Samples, mistaken
from grader.marking.topics import topic_of
from grader.marking.verdict import CORRECT, Verdict, wrong
from grader.notation.decisions import read_yes_no

_WORDS = {True: t("yes"), False: t("no")}


def read(asked: Asked, text: str) -> Answer:
    return Answer(read_yes_no(text, topic_of(asked), asked.question.says))


def show(asked: Asked, value: bool) -> Reading:
    return Reading(None, _WORDS[value][asked.lang])


def judge(asked: Asked, value: bool) -> Verdict:
    if value == bool(asked.key):
        return CORRECT
    mistakes = applicable_mistakes(asked.variant, asked.question)
    return mistaken(mistakes[0][0]) if mistakes else wrong()


def key(asked: Asked) -> Key:
    word = _WORDS[bool(asked.key)][asked.lang]
    return Key(word, None, word, bool(asked.key))


def samples(asked: Asked) -> Samples:
    """There is one wrong answer, so it stands for the first mistake that gives it."""
    other = _WORDS[not asked.key][asked.lang]
    mistakes = applicable_mistakes(asked.variant, asked.question)[:1]
    return Samples((key(asked).typed,), (other,), {mistake.id: other for mistake, _ in mistakes})
