"""The TDs that we ship."""

from functools import cache
from pathlib import Path

import yaml

from grader.language import Text
from grader.resources import EXERCISE_BANK

_FOLDER = EXERCISE_BANK / "tds"


@cache
def ready_tds() -> dict[str, Path]:
    """Their files by name, in the order of a year."""
    names = (_FOLDER / "year.txt").read_text("utf-8").split()
    return {name: _FOLDER / f"{name}.yaml" for name in names}


@cache
def ready_titles() -> dict[str, Text]:
    """Their titles by name, for which no exercise is loaded."""
    files = ready_tds().items()
    return {name: Text(**yaml.safe_load(path.read_bytes())["title"]) for name, path in files}
