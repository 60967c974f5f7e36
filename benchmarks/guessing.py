"""What a student earns who picks among the exported formulas by their looks alone.

The options are read back from the Moodle export, and measured without any of the exports' code.
"""

import html
import math
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from difflib import SequenceMatcher
from functools import cache, partial
from itertools import repeat
from statistics import fmean, mean

from benchmarks.figure import Figure
from benchmarks.parallel import on_all_cores
from grader.bank.catalog import Bank
from grader.course.td import part_of, td_of
from grader.exports.question_banks import export_questions

VARIANTS = 30  # as an export has by default
_BATCHES = 6  # of exercises: an exercise's options do not depend on the others
Options = list[tuple[str, float]]  # the TeX and the credit of each
Score = Callable[[str, Sequence[str]], float]  # of one option among all


def guessing() -> Iterator[Figure]:
    ids = list(Bank().ids)
    batches = [ids[first::_BATCHES] for first in range(_BATCHES)]
    counts, chances, earned = zip(*on_all_cores(_trial, repeat(VARIANTS), batches), strict=True)
    limit = fmean(chances, counts) + 0.05
    for name in earned[0]:
        share = fmean([each[name] for each in earned], counts)
        work = f"Pick {name}, in {sum(counts)} choices of a formula"
        yield Figure(work, f"{share:.1%}", f"at most {limit:.0%}", share <= limit)


def _trial(variants: int, ids: Sequence[str]) -> tuple[int, float, dict[str, float]]:
    choices = formula_choices(variants, ids)
    return len(choices), chance(choices), strategies(choices)


def formula_choices(variants: int, ids: Sequence[str] = ()) -> list[Options]:
    """Every choice between formulas in these exercises, or in the whole bank."""
    parts = []
    for exercise in map(Bank().get, ids or Bank().ids):
        literal = [q.id for q in exercise.questions.values() if q.kind.literal and q.points]
        parts += [part_of(exercise, dict.fromkeys(literal))] if literal else []
    return choices_in(export_questions("moodle", td_of(parts, seed="guess"), variants).data)


def choices_in(moodle_xml: bytes) -> list[Options]:
    """Of an export whose only choices are between formulas."""
    fields = re.findall(r":MULTICHOICE_V:(.*?)(?<!\\)\}", moodle_xml.decode())
    option = re.compile(r"(?:=|%(\d+)%)<span.*?\\displaystyle(.*?)\\\)")
    found = (option.findall(html.unescape(field).replace(r"\}", "}")) for field in fields)
    return [[(tex.strip(), int(share or 100) / 100) for share, tex in each] for each in found]


def chance(choices: Sequence[Options]) -> float:
    return mean(1 / len(options) for options in choices)


def strategies(choices: Sequence[Options]) -> dict[str, float]:
    """What each way of picking earns on average."""
    return {
        name: mean(_earned(options, score, end) for options in choices)
        for names, score in _SCORES.items()
        for name, end in zip(names, (max, min), strict=True)
    }


def _earned(options: Options, score: Score, end: Callable[[list[float]], float]) -> float:
    """The credit of the option with the highest or lowest score; a tie is settled by chance."""
    texts = [text for text, _ in options]
    scores = [round(score(text, texts), 9) for text in texts]
    return mean(c for (_, c), each in zip(options, scores, strict=True) if each == end(scores))


def _tokens(text: str) -> list[str]:
    return re.findall(r"\\[a-zA-Z]+|[^\s{}]", text.replace(r"\,", ""))


def _few_edits(one: str, other: str) -> float:
    """Minus Levenshtein's distance, in tokens."""
    first, second = _tokens(one), _tokens(other)
    row = list(range(len(second) + 1))
    for i, a in enumerate(first, 1):
        above, row = row, [i]
        for j, b in enumerate(second):
            row.append(min(above[j + 1] + 1, row[j] + 1, above[j] + (a != b)))
    return -row[-1]


def _trigram_cosine(one: str, other: str) -> float:
    a, b = (Counter(text[i : i + 3] for i in range(len(text) - 2)) for text in (one, other))
    return sum(a[gram] * b[gram] for gram in a) / math.hypot(*a.values()) / math.hypot(*b.values())


def _shared_tokens(one: str, other: str) -> float:
    a, b = Counter(_tokens(one)), Counter(_tokens(other))
    return (a & b).total() / (a | b).total()


def _typical(like: Callable[[str, str], float], text: str, texts: Sequence[str]) -> float:
    return sum(like(text, other) for other in texts)


_LIKENESS: dict[str, Callable[[str, str], float]] = {
    "matching characters": lambda a, b: SequenceMatcher(None, a, b).ratio(),
    "edit distance": _few_edits,
    "trigrams": _trigram_cosine,
    "shared tokens": _shared_tokens,
}
_SCORES: dict[tuple[str, str], Score] = {
    **{
        (f"the most typical by {name}", f"the least typical by {name}"): partial(_typical, cache(f))
        for name, f in _LIKENESS.items()
    },
    ("the longest in characters", "the shortest in characters"): lambda text, _: len(text),
    ("the longest in tokens", "the shortest in tokens"): lambda text, _: len(_tokens(text)),
    ("the last in the list", "the first in the list"): lambda text, texts: texts.index(text),
}
