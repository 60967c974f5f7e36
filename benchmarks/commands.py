"""Whole commands, each in a new process: `grader grade` from cold, and `grader sheet`."""

import os
import subprocess
import sys
import time
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.figure import Figure, faster, in_turns, no_slower, seconds
from benchmarks.portal.revisions import source_of

EXERCISES = ("shrink-fit", "disc-clutch", "screw", "braking-distance")
GIGABYTE = 10**9
_IS_THEIRS = "import os, grader; assert os.path.realpath(grader.__file__).startswith(os.getcwd())"


@dataclass(frozen=True)
class Cost:
    seconds: float
    processor_seconds: float
    peak_bytes: int


def _run(*arguments: str, source: Path | None = None) -> Cost:
    """What a Python process costs. It imports from `source` first. Unix only."""
    start = time.perf_counter()
    quiet = subprocess.DEVNULL
    process = subprocess.Popen([sys.executable, *arguments], cwd=source, stdout=quiet, stderr=quiet)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    assert process.returncode == 0, arguments
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, peak)


def cold() -> Iterator[Figure]:
    def grade(turn: int) -> float:
        answers = [f"--answer=C={100 + turn} N.m", f"--answer=C_F={turn + 1}nfF(R+r)"]
        return _run("-m", "grader", "grade", "disc-clutch", f"--seed={turn}", *answers).seconds

    timings = in_turns(grade, lambda _: _run("-c", "import sympy, numpy").seconds, 11)
    yield no_slower("`grader grade` from cold", *timings, 2)


def _sheet(copies: int, *options: str, source: Path | None = None) -> Cost:
    with TemporaryDirectory() as folder:
        out = f"--out={Path(folder) / 'td'}"
        command = "-m", "grader", "sheet", *EXERCISES, f"--copies={copies}", out, *options
        return _run(*command, source=source)


def _memory(work: str, peak: int) -> Figure:
    return Figure(work, f"{peak / 10**6:.0f} MB", "under 1 GB", peak < GIGABYTE)


@cache
def _their_class(version: str) -> Cost | None:
    """300 students in another version, after a warm-up. None if it is absent."""
    with source_of(version) as source:
        if source is None:
            return None
        _run("-c", _IS_THEIRS, source=source)
        _sheet(1, source=source)
        return _sheet(300, source=source)


def sheets(beside: str) -> Iterator[Figure]:
    _sheet(1)
    ours, theirs = _sheet(300), _their_class(beside)
    work = f"Subjects and solutions for 300 students, against {beside}"
    if theirs is None:
        yield Figure(work, f"{seconds(ours.seconds)}; {beside} is not here", "3 times faster", None)
    else:
        yield faster(work, ours.seconds, theirs.seconds, 3)
        times = ours.processor_seconds, theirs.processor_seconds
        yield faster("The same in processor time", *times, 1.5)
    yield _memory("Their peak memory", ours.peak_bytes)


def year(beside: str) -> Iterator[Figure]:
    """In processor time: the run is too long to count on a quiet machine throughout."""
    few, many = _sheet(300, "--split"), _sheet(3000, "--split")
    work = "3,000 students against 300, one file each, in processor time"
    yield no_slower(work, many.processor_seconds, few.processor_seconds, 12)
    yield _memory("Their peak memory", many.peak_bytes)
    work = f"One of these 3,000 against one of 300, joined, with {beside}, in processor time"
    if theirs := _their_class(beside):
        yield faster(work, many.processor_seconds / 3000, theirs.processor_seconds / 300, 1.5)
    else:
        yield Figure(work, f"{beside} is not here", "1.5 times faster", None)
