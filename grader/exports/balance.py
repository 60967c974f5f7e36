"""Take turns between sets of options, so that no look at them tells which one is right.

A student who knows no mechanics can still rank the options: by length, by likeness to the others,
by size. Each turn takes the set that best evens out the key's ranks over the turns so far.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import lru_cache
from itertools import pairwise

import numpy as np

from grader.bank.parameters import Floats

_TOKEN = re.compile(r"\\[A-Za-z]+|[^\s{}\\,]")  # what shows, more or less
_EXTREMES = 3.0  # the first and last ranks matter more: they are the easiest to see
_FAIR_TURNS = 1.0  # how much it matters that each named mistake is offered as often as the others
_UNNAMED = 0.5  # the cost of an option that has no feedback


@dataclass(frozen=True)
class Formula:
    """An option. `mistake` is the id of the named mistake that it is, if any."""

    tex: str
    typed: str
    size: float  # its magnitude for typical values
    mistake: str = ""


Options = tuple[Formula, ...]  # the key first


def turns(sets: Sequence[Options]) -> Iterator[Options]:
    """An endless sequence of these sets, which all have as many options."""
    ranks = np.array([_ranks(options) for options in sets])
    mistakes = sorted({option.mistake for options in sets for option in options} - {""})
    offered = np.array([[any(o.mistake == m for o in each) for m in mistakes] for each in sets])
    shares = offered - offered.mean(axis=1, keepdims=True)
    steps = np.hstack([ranks, _FAIR_TURNS * shares])
    cost = -_UNNAMED * offered.sum(axis=1)
    drift = np.zeros(steps.shape[1])
    while True:
        best = int(np.argmin(np.round(((drift + steps) ** 2).sum(axis=1) + cost, 9)))
        drift += steps[best]
        yield sets[best]


def _ranks(options: Options) -> Floats:
    """For each way to rank the options and each rank, how far it favours the key."""
    texts = [option.tex for option in options]
    scores: list[Sequence[float]] = [
        [option.size for option in options],
        [len(text) for text in texts],
        [len(_TOKEN.findall(text)) for text in texts],
        *([sum(like(a, b) for b in texts if b != a) for a in texts] for like in _LIKENESS),
    ]
    return np.concatenate([_rank_of_first(np.round(each, 9)) for each in scores])


def _rank_of_first(scores: Floats) -> Floats:
    tied = np.sort(scores) == scores[0]
    excess = tied / tied.sum() - 1 / len(scores)
    excess[[0, -1]] *= _EXTREMES
    return np.asarray(excess)


@lru_cache(maxsize=4096)
def _alike_in_order(one: str, other: str) -> float:
    return SequenceMatcher(None, one, other, autojunk=False).ratio()


def _alike_in_signs(one: str, other: str) -> float:
    first, second = Counter(_TOKEN.findall(one)), Counter(_TOKEN.findall(other))
    return (first & second).total() / (first | second).total()


def _alike_in_pairs(one: str, other: str) -> float:
    first, second = (set(pairwise(_TOKEN.findall(f"^{text}$"))) for text in (one, other))
    return len(first & second) / len(first | second)


_LIKENESS: tuple[Callable[[str, str], float], ...] = (
    _alike_in_order,
    _alike_in_signs,
    _alike_in_pairs,
)
