"""A whole number: a count of faces, of bolts."""

import re

from grader.bank.mistakes import applicable_mistakes
from grader.marking.measuring import Target, judge_quantity
from grader.marking.steps import Answer, Asked, Key, Reading, Samples, mistaken
from grader.marking.verdict import Status, Verdict, wrong
from grader.notation.errors import ReadError
from grader.notation.numbers import quantity_tex, quantity_text
from grader.notation.quantities import Quantity, read_quantity
from grader.notation.tolerance import Tolerance
from grader.notation.units import ONE

_EXACT = Tolerance(1e-12, relative=True)
_FRENCH = "zéro un deux trois quatre cinq six sept huit neuf dix onze douze"
_ENGLISH = "zero one two three four five six seven eight nine ten eleven twelve"
_WORDS = {word: str(n) for words in (_FRENCH, _ENGLISH) for n, word in enumerate(words.split())}
_WORDS["une"] = "1"
# What is counted may follow: `4 faces`, `6 vis`. A word that changes the number may not.
_COUNTED = re.compile(r"(.*?[0-9])((?: [^\W\d_]{2,}){1,4})\.?")
_CHANGES_THE_NUMBER = re.compile(
    r"\b(?:ou|or|et|and|to|plus|moins|fois|times|demie?s?|half|paires?|pairs?|dizaines?|dozens?"
    rf"|douzaines?|vingts?|cents?|hundreds?|mille|thousands?|millions?|{'|'.join(_WORDS)})\b"
)


def read(asked: Asked, text: str) -> Answer:
    first, space, rest = text.strip().rstrip(".").partition(" ")
    text = _WORDS[first.lower()] + space + rest if first.lower() in _WORDS else text.strip()
    try:
        typed = read_quantity(text, asked.question.unit, asked.lang)
    except ReadError as error:
        counted = error.code in ("unknown_unit", "bad_unit") and _COUNTED.fullmatch(text)
        if not counted or _CHANGES_THE_NUMBER.search(counted[2].lower()):
            raise
        typed = read_quantity(counted[1], ONE, asked.lang)
    return Answer(typed, typed.remarks)


def show(asked: Asked, value: Quantity) -> Reading:
    written = value.magnitude, value.unit, asked.lang
    return Reading(quantity_tex(*written), quantity_text(*written))


def judge(asked: Asked, value: Quantity) -> Verdict:
    verdict = judge_quantity(value, Target(asked.key, ONE, _EXACT), asked.options.missing_unit)
    if verdict.status is not Status.WRONG_VALUE:
        return verdict
    for mistake, landing in applicable_mistakes(asked.variant, asked.question):
        if abs(value.si - landing) <= 0.005 * min(abs(landing), 50):
            return mistaken(mistake)
    if not _EXACT.admits(value.si, round(value.si)):
        return wrong("not_integer")
    return verdict if verdict.code == "sign" else wrong()


def key(asked: Asked) -> Key:
    number = str(round(asked.key))
    return Key(number, number, number, asked.key)


def samples(asked: Asked) -> Samples:
    number = round(asked.key)
    mistakes = applicable_mistakes(asked.variant, asked.question)
    return Samples(
        right=(str(number), f"n = {number}"),
        wrong=(str(number + 1), str(number - 1)),
        mistakes={mistake.id: f"{value:.12g}" for mistake, value in mistakes},
    )
