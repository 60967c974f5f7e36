"""Step 2 of the recipe for a kind of answer. A value is the place of a word among the three."""

from grader.marking import earlier
from grader.marking.steps import Key, Parsed, Reading, Samples
from grader.marking.verdict import CORRECT, wrong
from grader.marking.work import StudentWork
from grader.notation.errors import ReadError
from grader.notation.evaluate import evaluate

reconsider, carry = StudentWork.as_it_stands, earlier.not_carried


def read(asked, text):
    for place, word in enumerate(asked.question.kind.words):
        if text.strip().lower() in (word.fr, word.en):
            return Parsed(place)
    raise ReadError("blank")


def show(asked, value):
    return Reading(None, asked.question.kind.words[value][asked.lang])


def judge(asked, value):
    return CORRECT if value == _right(asked) else wrong("sign")


def key(asked):
    word = show(asked, _right(asked)).text
    return Key(word, None, word)


def samples(asked):
    return Samples((key(asked).typed,), (show(asked, (_right(asked) + 1) % 3).text,))


def _right(asked):
    formula, negligible = asked.question.details
    value = evaluate(formula, asked.variant.si)
    return 1 if abs(value) <= negligible else 2 if value > 0 else 0
