"""Another version of the portal, to measure beside this one."""

import shutil
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.bytecode import compile_source
from benchmarks.portal.databases import Database
from benchmarks.portal.hall import Hall
from benchmarks.portal.servers import ROOT

_INSIDE_GRADER = ("web", "templates", "exercise_bank")
_OPEN_HALL = """
import os, sys
from benchmarks.portal.hall import open_hall
from grader.web import app
assert os.path.realpath(app.__file__).startswith(os.getcwd()), app.__file__
print(*(seat.code for seat in open_hall(app.create_app(), int(sys.argv[1]), sys.argv[2:]).seats))
"""


@contextmanager
def source_of(version: str) -> Iterator[Path | None]:
    """A source folder or a git revision, laid out as if installed. None if it is neither."""
    with TemporaryDirectory() as scratch:
        folder = Path(scratch)
        if (Path(version) / "grader").is_dir():
            for name in ("grader", "benchmarks", *_INSIDE_GRADER):
                shutil.copytree(Path(version) / name, folder / name)
        elif not _extract(version, folder):
            yield None
            return
        for name in _INSIDE_GRADER:
            (folder / name).rename(folder / "grader" / name)
        compile_source(folder)
        yield folder


def _extract(revision: str, folder: Path) -> bool:
    command = ["git", "archive", "--end-of-options", revision]
    archive = shutil.which("git") and subprocess.run(command, cwd=ROOT, capture_output=True).stdout
    if archive:
        subprocess.run(["tar", "-x"], cwd=folder, input=archive, check=True)
    return bool(archive)


def same_hall(hall: Hall, exercises: Sequence[str], source: Path, database: Database) -> Hall:
    """Have that version set the same TD in its own database: only the access codes differ."""
    command = [sys.executable, "-c", _OPEN_HALL, str(len(hall.seats)), *exercises]
    codes = subprocess.check_output(command, cwd=source, env=database.environment, text=True)
    seats = zip(hall.seats, codes.split(), strict=True)
    return replace(hall, seats=[replace(seat, code=code) for seat, code in seats])
