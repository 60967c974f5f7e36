"""Whole commands, each in a new process: `grader grade` from cold, and `grader sheet`."""

import os
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.figure import Figure, in_turns, no_slower
from grader.bank.catalog import Bank
from grader.course.manifest import anonymous_students, hand_out
from grader.course.printing import heading_of, sheet_of
from grader.course.td import td_of
from grader.sheets.compiler import compile_each
from grader.sheets.pdf import sheets_typst
from grader.sheets.sheet import Layout

EXERCISES = ("shrink-fit", "disc-clutch", "screw", "braking-distance")
GIGABYTE = 10**9


def _run(*arguments: str) -> tuple[float, int]:
    """The seconds and the peak bytes of a Python process. Unix only."""
    start = time.perf_counter()
    quiet = subprocess.DEVNULL
    process = subprocess.Popen([sys.executable, *arguments], stdout=quiet, stderr=quiet)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    assert process.returncode == 0, arguments
    return time.perf_counter() - start, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def cold() -> Iterator[Figure]:
    def grade(turn: int) -> float:
        answers = [f"--answer=C={100 + turn} N.m", f"--answer=C_F={turn + 1}nfF(R+r)"]
        return _run("-m", "grader", "grade", "disc-clutch", f"--seed={turn}", *answers)[0]

    timings = in_turns(grade, lambda _: _run("-c", "import sympy, numpy")[0], 11)
    yield no_slower("`grader grade` from cold", *timings, 2)


def _sheet(copies: int, *options: str) -> tuple[float, int]:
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
    duration, peak = _sheet(300)
    yield no_slower("Subjects and solutions for 300 students", duration, _typst_alone(300), 1.5)
    yield _memory("Their peak memory", peak)


def year() -> Iterator[Figure]:
    few, _ = _sheet(300, "--split")
    many, peak = _sheet(3000, "--split")
    yield no_slower("3,000 students against 300, one file each", many, few, 12)
    yield _memory("Their peak memory", peak)
