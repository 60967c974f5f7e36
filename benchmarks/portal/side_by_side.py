"""Both databases at once, for work that keeps to one core."""

from collections.abc import Callable, Iterator
from itertools import repeat

from benchmarks.figure import Figure
from benchmarks.parallel import on_all_cores
from benchmarks.portal.databases import BACKENDS, SQLITE, on_each_backend
from benchmarks.portal.postgres import what_is_missing

Measure = Callable[[str], Iterator[Figure]]


def side_by_side(work: str, measure: Measure) -> Iterator[Figure]:
    """As `on_each_backend`, with a process for each."""
    backends = (SQLITE,) if what_is_missing() else BACKENDS
    found = dict(zip(backends, on_all_cores(_listed, repeat(measure), backends), strict=True))
    return on_each_backend(work, lambda backend: iter(found[backend]))


def _listed(measure: Measure, backend: str) -> list[Figure]:
    return list(measure(backend))
