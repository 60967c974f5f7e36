"""Yes or no."""

import re

from grader.bank.mistakes import applicable_mistakes
from grader.language import Text
from grader.marking.steps import Answer, Asked, Key, Reading, Samples, mistaken
from grader.marking.verdict import CORRECT, Verdict, wrong
from grader.notation.cleaning import clean
from grader.notation.errors import ReadError

_WORDS = {True: Text("oui", "yes"), False: Text("non", "no")}
_MEANINGS = dict.fromkeys(["oui", "yes", "vrai", "true", "o", "y", "v", "1"], True)
_MEANINGS |= dict.fromkeys(["non", "no", "faux", "false", "n", "f", "0"], False)
# The word, then perhaps a reason: `Non, car p > p_adm`.
_ANSWER = re.compile(r"(\w+)(?:[ .!]*|(?<=\w\w)(?: ?[,:.;(]| car\b| because\b| since\b)(.*))")


def read(asked: Asked, text: str) -> Answer:
    match = _ANSWER.fullmatch(clean(text).lower())
    if not match or match[1] not in _MEANINGS:
        raise ReadError("yes_no")
    meaning = _MEANINGS[match[1]]
    words = re.findall(r"[^\W\d]{2,}", match[2] or "")
    if any(_MEANINGS.get(word, meaning) != meaning for word in words):
        raise ReadError("yes_no")
    return Answer(meaning)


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
