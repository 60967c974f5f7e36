"""Writing files whole or not at all, and never over a user's own without being told."""

import secrets
import shutil
import time
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from grader.errors import GraderError
from grader.language import t

_PAUSES = (0.05, 0.15, 0.4)  # seconds; on Windows, an antivirus holds a new file for a moment


class FileInUse(PermissionError):
    """A file can't be replaced, as on Windows while another program has it open."""


def write_file(path: Path, data: bytes, force: bool = False) -> None:
    """Write a file whole. An existing one is replaced only with `force`."""
    write_files({path: data}, force)


def write_files(files: Mapping[Path, bytes], force: bool = False) -> None:
    """Write all these files, in any folders, or none of them."""
    for path in files:
        if path.is_dir():
            raise GraderError(t("{path} is a folder: give the name of a file.", path=path))
    with ExitStack() as stack:
        moves = {}
        for path, data in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            part = _beside(path, "part")
            with _standing_for(part, path):
                stack.callback(_discard, part)
                part.write_bytes(data)
            moves[part] = path
        _move_all(moves, force)


@contextmanager
def output_folder(path: Path, force: bool = False) -> Iterator[Path]:
    """A scratch folder whose files move into `path` once they are all written.

    Other files in `path` are left alone, and none is replaced without `force`.
    """
    if path.exists() and not path.is_dir():
        raise GraderError(t("{path} is a file: give the name of a folder.", path=path))
    scratch = _beside(path / "files" if path.is_dir() else path, "part")
    try:
        with _standing_for(scratch, path):
            scratch.mkdir(parents=True)
            yield scratch
        files = sorted(file for file in scratch.rglob("*") if file.is_file())
        _move_all({file: path / file.relative_to(scratch) for file in files}, force)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def _beside(path: Path, suffix: str) -> Path:
    return path.parent / f".grader-{secrets.token_hex(6)}.{suffix}"


def _discard(path: Path) -> None:
    with suppress(OSError):
        path.unlink()


@contextmanager
def _standing_for(scratch: Path, path: Path) -> Iterator[None]:
    """Have an error name the user's path, rather than the scratch one or none."""
    try:
        yield
    except OSError as error:
        named = Path(str(error.filename or scratch))
        if error.errno and named.is_relative_to(scratch):
            error.filename = str(path / named.relative_to(scratch))
        raise


def _move_all(moves: dict[Path, Path], force: bool) -> None:
    """Move each new file to its place. Former files wait aside, and return if one move fails."""
    for target in moves.values():
        if target.is_dir() or (target.exists() and not force):
            message = t("{path} already exists: choose another place, or add --force.", path=target)
            raise GraderError(message)
    former = []
    with ExitStack() as undo:
        for number, (file, target) in enumerate(moves.items(), 1):
            for folder in reversed([each for each in target.parents if not each.exists()]):
                folder.mkdir(exist_ok=True)
                undo.callback(folder.rmdir)
            if not target.exists():
                undo.callback(_discard, target)
            elif number < len(moves):  # the last one is replaced in one step, or not at all
                former.append(aside := _beside(target, "old"))
                _move(target, aside, named=target)
                undo.callback(_move, aside, target, named=target)
            _move(file, target, named=target)
        undo.pop_all()
    for aside in former:
        _discard(aside)


def _move(source: Path, target: Path, named: Path) -> None:
    for pause in _PAUSES:
        with suppress(OSError):
            source.replace(target)
            return
        time.sleep(pause)
    try:
        source.replace(target)
    except OSError as error:
        is_held = isinstance(error, PermissionError) and named.exists()
        raise (FileInUse if is_held else OSError)(error.errno, error.strerror, str(named)) from None
