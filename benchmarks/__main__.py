"""python -m benchmarks: print each figure beside its target, as a Markdown table."""

import argparse
import os
import platform
import signal
import sys
import time
import traceback
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path

from benchmarks.bytecode import compile_source
from benchmarks.figure import Figure

# Each is a function of that name in that module. They are imported one by one: a child process
# starts with its parent's peak memory, which must stay small until the commands are measured.
BENCHMARKS = {
    "cold": "commands",
    "sheets": "commands",
    "year": "commands",
    "scans": "scans.costs",
    "quantities": "answers",
    "formulas": "answers",
    "kinds": "kinds",
    "draws": "draws",
    "guessing": "guessing",
    "neighbours": "neighbours",
    "copying": "copying",
    "submissions": "portal.load",
    "printing": "portal.printing",
    "breaking": "portal.breaking",
    "scale": "portal.scale",
    "term": "portal.term",
    "limits": "limits.refusals",
}
RELEASE = "7908926"
_COMPARED = ("sheets", "year", "submissions")  # with another version
_VERDICTS = {True: "yes", False: "NO", None: "skipped"}


def main(names: list[str], beside: str) -> int:
    if unknown := set(names) - BENCHMARKS.keys():
        print(f"Unknown: {', '.join(unknown)}. Choose from: {', '.join(BENCHMARKS)}.")
        return 2
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
    print("| Part | Work | Measured | Target | Met |\n|---|---|---|---|---|")
    compile_source(Path(__file__).parents[1])
    missed = False
    for name in (name for name in BENCHMARKS if name in names or not names):
        start = time.perf_counter()
        for figure in _figures(name, beside):
            cells = name, figure.work, figure.measured, figure.target, _VERDICTS[figure.met]
            print(f"| {' | '.join(cells)} |", flush=True)
            missed |= figure.met is False
        print(f"{name} took {time.perf_counter() - start:.0f} s", file=sys.stderr)
    return int(missed)


def _figures(name: str, beside: str) -> Iterator[Figure]:
    """A part that raises ends on a failed row, so that the others still run."""
    try:
        measure = getattr(import_module(f"benchmarks.{BENCHMARKS[name]}"), name)
        yield from measure(beside) if name in _COMPARED else measure()
    except Exception as error:
        traceback.print_exc()
        yield Figure("The rest of this part", f"stopped by {type(error).__name__}", "", False)


if __name__ == "__main__":
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that servers are stopped too
    parser = argparse.ArgumentParser("python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", help=f"all by default: {', '.join(BENCHMARKS)}")
    parser.add_argument("--beside", default=RELEASE, help="git revision or folder to compare with")
    sys.exit(main(**vars(parser.parse_args())))
