"""Checking files. Many are shared out among the processors, each in a process of its own."""

import pickle
import subprocess
import sys
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import repeat
from pathlib import Path
from typing import Any

from grader.authoring.check import check
from grader.authoring.report import Report
from grader.bank.load import load_file
from grader.errors import FileError, GraderError, Problem
from grader.processes import cores, run_module

_MOST_WORKERS = 8


def each_checked(paths: Sequence[Path], variants: int) -> Iterator[dict[str, Any]]:
    """What was found in each file, in order."""
    workers = min(len(paths) // 2, cores(), _MOST_WORKERS)
    if workers < 2:
        yield from map(_checked, paths, repeat(variants))
        return
    pool = ThreadPoolExecutor(workers)
    try:
        yield from pool.map(_checked_apart, paths, repeat(variants))
    finally:
        pool.shutdown(cancel_futures=True)


def _checked_apart(path: Path, variants: int) -> dict[str, Any]:
    done = run_module(__name__, str(path), str(variants), stdout=subprocess.PIPE, check=True)
    result: dict[str, Any] = pickle.loads(done.stdout)
    return result


def _checked(path: Path, variants: int) -> dict[str, Any]:
    try:
        return _result(check(load_file(path, every_form=True), variants))
    except GraderError as error:
        whole = [Problem(str(path), None, error.message)]
        problems = error.problems if isinstance(error, FileError) else whole
        return {"id": path.stem, "sound": False, "problems": problems, "warnings": []}


def _result(report: Report) -> dict[str, Any]:
    return {
        "id": report.exercise.id,
        "sound": report.sound,
        "problems": report.problems,
        "warnings": report.warnings,
        "variants": report.variants,
        "forms": report.forms,
        "rendered": report.rendered,
        "distinct_variants": report.distinct,
        "yes_share": report.balance,
        "neighbour_passes": report.neighbour,
        "neighbour_full_marks": report.neighbour_all,
    }


if __name__ == "__main__":
    pickle.dump(_checked(Path(sys.argv[1]), int(sys.argv[2])), sys.stdout.buffer)
