"""Work that runs beside this process."""

import os
import subprocess
import sys
from typing import Any


def cores() -> int:
    """The processors that this process may use."""
    allowed = getattr(os, "sched_getaffinity", None)  # Linux only
    return len(allowed(0)) if allowed else os.cpu_count() or 1


def run_module(name: str, *arguments: str, **options: Any) -> subprocess.CompletedProcess[bytes]:
    """Run one of our modules. `multiprocessing` would run the caller's own script again."""
    environment = os.environ | {
        "PYTHONPATH": os.pathsep.join(filter(None, sys.path)),
        "PYTHONHASHSEED": "0",  # the form of SymPy's results depends on it
        "OPENBLAS_NUM_THREADS": "1",  # each thread would reserve part of the memory allowed
    }
    # -P: a sympy.py beside a stranger's exercise must not be imported.
    command = [sys.executable, "-P", "-m", name, *arguments]
    return subprocess.run(command, env=environment, **options)
