"""What a student earns by copying a neighbour's right answers as they are.

python -m benchmarks.neighbours [ID...] gives the share of each question, for an author.
"""

import sys
from collections.abc import Iterable, Iterator
from itertools import pairwise, repeat
from statistics import fmean

from benchmarks.figure import Figure
from benchmarks.parallel import on_all_cores
from grader.bank.catalog import Bank
from grader.bank.draw import draw_many
from grader.bank.exercise import Exercise
from grader.marking.mark import key, mark

PAIRS = 300
MOST = 0.2
Points = tuple[float, float]  # earned by copying, and in all


def copied_shares(exercise: Exercise, pairs: int = PAIRS, vary: bool = True) -> dict[str, float]:
    """For each question that the program marks, the mean share of its points that a copy earns."""
    names = [name for name, question in exercise.questions.items() if not question.kind.by_teacher]
    variants = draw_many(exercise, (f"seat {seat}" for seat in range(pairs + 1)), vary)
    verdicts = [
        mark(copier, {name: key(neighbour, name, "fr").typed for name in names})
        for neighbour, copier in pairwise(variants)
    ]
    return {n: fmean(each[n].score / each[n].max_score for each in verdicts) for n in names}


def copied_share(exercises: Iterable[Exercise], pairs: int = PAIRS, vary: bool = True) -> float:
    """The share of all their points. Open questions, which a teacher marks, are left out."""
    return _share(_points(exercise, pairs, vary) for exercise in exercises)


def _points(exercise: Exercise, pairs: int, vary: bool) -> Points:
    shares = copied_shares(exercise, pairs, vary)
    earned = sum(share * exercise.points[name] for name, share in shares.items())
    return earned, sum(exercise.points[name] for name in shares)


def _share(points: Iterable[Points]) -> float:
    earned, total = zip(*points, strict=True)
    return float(sum(earned) / sum(total))


def _with_and_without_forms(name: str, pairs: int) -> tuple[Points, Points]:
    """The second has no target, and only gives the scale: a tenth of the pairs is enough."""
    exercise = Bank().get(name)
    return _points(exercise, pairs, vary=True), _points(exercise, pairs // 10 or 1, vary=False)


def neighbours() -> Iterator[Figure]:
    both = on_all_cores(_with_and_without_forms, Bank().ids, repeat(PAIRS))
    varied, usual = map(_share, zip(*both, strict=True))
    measured = f"{varied:.1%} of the bank's points ({usual:.0%} without forms)"
    yield Figure("A neighbour's answers, under --vary", measured, f"{MOST:.0%}", varied <= MOST)


def _share_by_question(exercise: Exercise) -> str:
    shares = copied_shares(exercise, PAIRS // 2)
    whole = fmean(shares.values(), [exercise.points[name] for name in shares])
    return f"{exercise.id} {whole:.0%}: " + ", ".join(f"{n} {s:.0%}" for n, s in shares.items())


if __name__ == "__main__":
    for name in sys.argv[1:] or Bank().ids:
        print(_share_by_question(Bank().get(name)))
