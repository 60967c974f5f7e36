"""Whole commands, each in a new process: `grader grade` from cold, and `grader sheet`."""

import os
import subprocess
import sys
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.figure import Figure, in_turns, no_slower
from grader.bank.catalog import Bank
from grader.course.manifest import anonymous_students, hand_out
from grader.course.td import td_of
from grader.paper.printing import heading_of, sheet_of
from grader.sheets.compiler import compile_each
from grader.sheets.pdf import sheets_typst
from grader.sheets.sheet import Layout

EXERCISES = ("shrink-fit", "disc-clutch", "screw", "braking-distance")
GIGABYTE = 10**9


@dataclass(frozen=True)
class Cost:
    seconds: float
    processor_seconds: float
    peak_bytes: int


def _run(*arguments: str) -> Cost:
    """What a Python process costs. Unix only."""
    start = time.perf_counter()
    quiet = subprocess.DEVNULL
    process = subprocess.Popen([sys.executable, *arguments], stdout=quiet, stderr=quiet)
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


def _sheet(copies: int, *options: str) -> Cost:
    with TemporaryDirectory() as folder:
        out = f"--out={Path(folder) / 'td'}"
        return _run("-m", "grader", "sheet", *EXERCISES, f"--copies={copies}", out, *options)


def _memory(work: str, peak: int) -> Figure:
    return Figure(work, f"{peak / 10**6:.0f} MB", "under 1 GB", peak < GIGABYTE)


def _typst_alone(copies: int) -> float:
    """Subjects and solutions only: the command also writes keys, manifest and answer sheet."""
    td = td_of([Bank().get(name) for name in EXERCISES])
    handed_out = hand_out(td, anonymous_students(copies)).copies
    documents = []
    for solutions in (False, True):
        pages = (sheet_of(td, copy, solutions=solutions) for copy in handed_out)
        documents += list(sheets_typst(heading_of(td), pages, Layout()))
    start = time.perf_counter()
    for _ in compile_each(documents):
        pass
    return time.perf_counter() - start


def sheets() -> Iterator[Figure]:
    cost = _sheet(300)
    yield no_slower("Subjects and solutions for 300 students", cost.seconds, _typst_alone(300), 1.5)
    yield _memory("Their peak memory", cost.peak_bytes)


def year() -> Iterator[Figure]:
    """In processor time: the run is too long to count on a quiet machine throughout."""
    few, many = _sheet(300, "--split"), _sheet(3000, "--split")
    work = "3,000 students against 300, one file each, in processor time"
    yield no_slower(work, many.processor_seconds, few.processor_seconds, 12)
    yield _memory("Their peak memory", many.peak_bytes)
