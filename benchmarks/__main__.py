"""python -m benchmarks [NAME]...: print each figure beside its target, as a Markdown table."""

import os
import platform
import sys
from importlib import import_module

# Each is a function of that name in that module. They are imported one by one: a child process
# starts with its parent's peak memory, which must stay small until the commands are measured.
BENCHMARKS = {
    "cold": "commands",
    "year": "commands",
    "sheets": "commands",
    "quantities": "answers",
    "formulas": "answers",
    "draws": "draws",
}


def main(names: list[str]) -> int:
    if unknown := set(names) - BENCHMARKS.keys():
        print(f"Unknown: {', '.join(unknown)}. Choose from: {', '.join(BENCHMARKS)}.")
        return 2
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
    print("| Work | Measured | Target | Met |\n|---|---|---|---|")
    missed = False
    for name, module in BENCHMARKS.items():
        if name in names or not names:
            for figure in getattr(import_module(f"benchmarks.{module}"), name)():
                met = "yes" if figure.met else "NO"
                print(
                    f"| {figure.work} | {figure.measured} | {figure.target} | {met} |", flush=True
                )
                missed |= not figure.met
    return int(missed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
