"""How well a student does who picks a formula by its looks. Shares no code with the exports."""

import html
import math
import re
from collections import Counter
from difflib import SequenceMatcher
from functools import cache
from statistics import mean

from grader.bank.catalog import Bank
from grader.course.td import part_of, td_of
from grader.exports.question_banks import export_questions
from tests.exports.moodle_reader import read_moodle


def formula_choices(variants, seed="guess"):
    """Each choice between formulas in the bank's Moodle export: its options' TeX and credit."""
    parts = []
    for exercise in map(Bank().get, Bank().ids):
        literal = [q for q in exercise.questions.values() if q.kind.literal and q.points]
        parts += [part_of(exercise, {q.id: None for q in literal})] if literal else []
    export = export_questions("moodle", td_of(parts, seed=seed), variants)
    gaps = (gap for cloze in read_moodle(export.data) for gap in cloze.gaps)
    return [[(tex(a.answer), a.fraction) for a in gap.alternatives] for gap in gaps]


def tex(option):
    return re.search(r"\\displaystyle(.*)\\\)", html.unescape(option))[1].strip()


def tokens(text):
    return re.findall(r"\\[a-zA-Z]+|[^\s{}]", text.replace(r"\,", ""))


@cache
def edits(one, other):
    """Levenshtein's distance, in tokens."""
    first, second = tokens(one), tokens(other)
    row = list(range(len(second) + 1))
    for i, a in enumerate(first, 1):
        above, row = row, [i]
        for j, b in enumerate(second):
            row.append(min(above[j + 1] + 1, row[j] + 1, above[j] + (a != b)))
    return row[-1]


def trigram_cosine(one, other):
    a, b = (Counter(text[i : i + 3] for i in range(len(text) - 2)) for text in (one, other))
    return sum(a[gram] * b[gram] for gram in a) / math.hypot(*a.values()) / math.hypot(*b.values())


def shared_tokens(one, other):
    a, b = Counter(tokens(one)), Counter(tokens(other))
    return (a & b).total() / (a | b).total()


LIKENESS = {
    "matching characters": cache(lambda a, b: SequenceMatcher(None, a, b).ratio()),
    "edit distance": lambda a, b: -edits(a, b),
    "trigrams": cache(trigram_cosine),
    "shared tokens": cache(shared_tokens),
}
SCORES = {
    **{
        f"typical by {name}": lambda text, texts, like=like: sum(like(text, t) for t in texts)
        for name, like in LIKENESS.items()
    },
    "long in characters": lambda text, _: len(text),
    "long in tokens": lambda text, _: len(tokens(text)),
    "late in the list": lambda text, texts: texts.index(text),
}


def earned(options, score, end):
    """The credit of the option with the highest or lowest score; a tie is settled by chance."""
    texts = [text for text, _ in options]
    scores = [round(score(text, texts), 9) for text in texts]
    return mean(c for (_, c), each in zip(options, scores, strict=True) if each == end(scores))


def strategies(choices):
    """What each way of picking earns on average."""
    return {
        f"{word} {name}": mean(earned(options, score, end) for options in choices)
        for name, score in SCORES.items()
        for word, end in (("most", max), ("least", min))
    }


def chance(choices):
    return mean(1 / len(options) for options in choices)
