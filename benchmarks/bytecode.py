"""Our sources as an installation leaves them."""

from compileall import compile_dir
from pathlib import Path


def compile_source(root: Path) -> None:
    """Write the bytecode, as pip did for the baselines. Under PYTHONDONTWRITEBYTECODE, each new
    process would otherwise compile our modules again, and that would be timed."""
    for package in ("grader", "web"):
        if (root / package).is_dir():
            compile_dir(root / package, quiet=1)
