"""Writing files whole or not at all, and never over a user's own without being told."""

import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from grader.errors import GraderError
from grader.language import t


def _refuse_existing(path: Path) -> GraderError:
    return GraderError(t("{path} already exists: choose another place, or add --force.", path=path))


def _beside(path: Path) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    return path.with_name(f".grader-{secrets.token_hex(6)}.part")


def write_file(path: Path, data: bytes, force: bool = False) -> None:
    """Write a file whole. An existing one is replaced only with `force`."""
    if path.is_dir():
        raise GraderError(t("{path} is a folder: give the name of a file.", path=path))
    if path.exists() and not force:
        raise _refuse_existing(path)
    part = _beside(path)
    try:
        part.write_bytes(data)
        part.replace(path)
    finally:
        part.unlink(missing_ok=True)


@contextmanager
def output_folder(path: Path, force: bool = False) -> Iterator[Path]:
    """A scratch folder whose files move into `path` once they are all written.

    Other files in `path` are left alone, and none is replaced without `force`.
    """
    if path.exists() and not path.is_dir():
        raise GraderError(t("{path} is a file: give the name of a folder.", path=path))
    scratch = _beside(path / "files" if path.is_dir() else path)
    scratch.mkdir()
    try:
        yield scratch
        moves = {f: path / f.relative_to(scratch) for f in scratch.rglob("*") if f.is_file()}
        for target in moves.values():
            if target.is_dir() or (target.exists() and not force):
                raise _refuse_existing(target)
        for file, target in moves.items():
            target.parent.mkdir(parents=True, exist_ok=True)
            file.replace(target)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)
