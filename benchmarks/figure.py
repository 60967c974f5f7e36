"""A measured figure beside its target, and the stopwatch."""

import statistics
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TypeVar

T = TypeVar("T")


@dataclass(frozen=True)
class Figure:
    work: str
    measured: str
    target: str
    met: bool | None  # None: it can't be measured here


def seconds(duration: float) -> str:
    if duration >= 100:
        return f"{duration:.0f} s"
    if duration >= 1:
        return f"{duration:.3g} s"
    return f"{duration * 1e3:.3g} ms" if duration >= 1e-3 else f"{duration * 1e6:.3g} µs"


def faster(work: str, ours: float, baseline: float, times: float) -> Figure:
    measured = f"{seconds(ours)} against {seconds(baseline)}: {baseline / ours:.1f} times faster"
    return Figure(work, measured, f"{times:g} times faster", baseline / ours >= times)


def no_slower(work: str, ours: float, baseline: float, times: float) -> Figure:
    measured = f"{seconds(ours)} against {seconds(baseline)}: {ours / baseline:.2f} times as long"
    return Figure(work, measured, f"at most {times:g} times as long", ours / baseline <= times)


def per_call(call: Callable[[T], object], inputs: Iterable[T]) -> float:
    inputs = list(inputs)
    start = time.perf_counter()
    for each in inputs:
        call(each)
    return (time.perf_counter() - start) / len(inputs)


def in_turns(
    ours: Callable[[int], float], baseline: Callable[[int], float], rounds: int
) -> tuple[float, float]:
    """The median of each, taking turns so that a busy machine slows both. Round 0 warms up."""
    timings = [(ours(turn), baseline(turn)) for turn in range(rounds + 1)][1:]
    return statistics.median(t for t, _ in timings), statistics.median(t for _, t in timings)
