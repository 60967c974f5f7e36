"""Drawing variants with all their keys."""

import time
from collections.abc import Iterator

import sympy

from benchmarks.figure import Figure, faster, in_turns
from grader.bank.catalog import Bank
from grader.bank.draw import draw_many
from grader.bank.exercise import Exercise
from grader.mechanics.symbolic import to_sympy

EXERCISES = ("disc-clutch", "screw", "braking-distance")
VARIANTS = 10_000
_WITH_SYMPY = 100  # it takes the same time for each, so the baseline is scaled up


def draws() -> Iterator[Figure]:
    for name in EXERCISES:
        yield faster(f"Draw 10,000 variants of {name}", *_timings(Bank().get(name)), 50)


def _timings(exercise: Exercise) -> tuple[float, float]:
    """SymPy gets the values for free, and computes the numerical keys alone."""
    written_out: dict[str, sympy.Expr] = {}
    for name, formula in exercise.formulas.items():
        expression = to_sympy(formula)
        known = {s: written_out[s.name] for s in expression.free_symbols if s.name in written_out}
        written_out[name] = expression.xreplace(known)
    keys = [written_out[q.id] for q in exercise.questions.values() if q.kind.numeric]

    def ours(turn: int) -> float:
        start = time.perf_counter()
        draw_many(exercise, (f"{turn}/{seed}" for seed in range(VARIANTS)))
        return time.perf_counter() - start

    def with_sympy(turn: int) -> float:
        variants = draw_many(exercise, (f"{turn}/{seed}" for seed in range(_WITH_SYMPY)))
        start = time.perf_counter()
        for variant in variants:
            for key in keys:
                key.subs({symbol: variant.si[symbol.name] for symbol in key.free_symbols}).evalf()
        return (time.perf_counter() - start) * VARIANTS / _WITH_SYMPY

    return in_turns(ours, with_sympy, 5)
