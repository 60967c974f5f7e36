"""Running the excesses in their capped process, and reading what became of them."""

import json
import os
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import chain
from pathlib import Path

from benchmarks.figure import Figure, seconds
from benchmarks.parallel import on_all_cores
from benchmarks.portal.side_by_side import side_by_side
from grader.paper.scans.extra import has_scan_extra

# A group is one of these modules, or a database.
ENGINE = ("answers", "parts", "exercises", "kinds", "tables", "scans")
QUICK = 10  # seconds
_TIME_LIMIT = 20  # the longest that the manual states, for a model


@dataclass(frozen=True)
class Refusal:
    name: str
    message: str
    is_clear: bool
    seconds: float


def refusals(group: str, slow: bool = False) -> list[Refusal]:
    done = subprocess.run(
        [sys.executable, "-m", "benchmarks.limits.capped", group, *(["slow"] if slow else [])],
        cwd=Path(__file__).parents[2],
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},  # each thread reserves memory
        capture_output=True,
        encoding="utf-8",
    )
    found = [Refusal(**json.loads(line)) for line in done.stdout.splitlines()]
    if done.returncode:
        found.append(Refusal("the process died", done.stderr[-300:], False, 0))
    return found


def limits() -> Iterator[Figure]:
    if sys.platform != "linux":
        yield Figure("Limits exceeded", "skipped: only Linux caps memory", "", None)
        return
    groups = [group for group in ENGINE if group != "scans" or has_scan_extra()]
    if "scans" not in groups:
        yield Figure("Limits on scans exceeded", "skipped: it needs the scan extra", "", None)
    for group, found in zip(groups, on_all_cores(refusals, groups), strict=True):
        yield _figure(f"Limits on {group} exceeded", found, QUICK)
    slow = [*chain(*on_all_cores(partial(refusals, slow=True), groups))]
    yield _figure("Limits on time, memory and cells exceeded", slow, _TIME_LIMIT + QUICK)
    yield from side_by_side("The portal's limits exceeded", _portal)


def _portal(backend: str) -> Iterator[Figure]:
    found = refusals(backend) + refusals(backend, slow=True)
    yield _figure(f"The portal's limits exceeded, {backend}", found, QUICK)


def _figure(work: str, found: list[Refusal], patience: float) -> Figure:
    unclear = [refusal.name for refusal in found if not refusal.is_clear]
    slowest = max(found, key=lambda refusal: refusal.seconds)
    measured = (
        f"{len(found) - len(unclear)} of {len(found)} clearly refused, the slowest in "
        f"{seconds(slowest.seconds)} ({slowest.name})"
        + "".join(f"; NOT {name}" for name in unclear)
    )
    target = f"all, within {patience} s and 1 GB"
    return Figure(work, measured, target, not unclear and slowest.seconds <= patience)
