"""Trials that do not depend on one another, nor on the clock."""

from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from typing import Any, TypeVar

from grader.processes import cores

T = TypeVar("T")


def on_all_cores(trial: Callable[..., T], *arguments: Iterable[Any]) -> Iterator[T]:
    """As `map`, in new processes: what they load does not stay to slow the later benchmarks."""
    with ProcessPoolExecutor(cores(), get_context("spawn")) as pool:
        yield from pool.map(trial, *arguments)
