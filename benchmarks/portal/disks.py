"""A disk that can be filled without harm to the machine. Linux only."""

import errno
import os
import shutil
import subprocess
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

SIZE = "512m"


@dataclass(frozen=True)
class Disk:
    """A small tmpfs or, where mounting is not allowed, a limit on the size of files."""

    folder: Path
    is_mounted: bool

    @contextmanager
    def full(self, writers: Iterable[int], user: str | None) -> Iterator[None]:
        """`writers` are the ids of the processes that write there, which run as `user`."""
        if self.is_mounted:
            with self._filled():
                yield
            return
        writers = [pid for writer in writers for pid in _with_children(writer)]
        _limit_files(writers, "0", user)
        try:
            yield
        finally:
            _limit_files(writers, "unlimited", user)

    @contextmanager
    def _filled(self) -> Iterator[None]:
        assert os.path.ismount(self.folder)
        filler = self.folder / "filler"
        try:
            with filler.open("wb", buffering=0) as file:
                while True:
                    file.write(bytes(1 << 20))
        except OSError as error:
            if error.errno != errno.ENOSPC:
                raise
        try:
            yield
        finally:
            filler.unlink()


def can_be_filled() -> bool:
    return shutil.which("prlimit") is not None


@contextmanager
def small_disk() -> Iterator[Disk]:
    with TemporaryDirectory() as name:
        Path(name).chmod(0o755)  # PostgreSQL may run as another user
        mount = ["mount", "-t", "tmpfs", "-o", f"size={SIZE},mode=755", "tmpfs", name]
        is_mounted = subprocess.run(mount, capture_output=True).returncode == 0
        try:
            yield Disk(Path(name), is_mounted)
        finally:
            if is_mounted:
                subprocess.run(["umount", "--lazy", name], check=True)


def _with_children(pid: int) -> list[int]:
    children = Path(f"/proc/{pid}/task/{pid}/children").read_text(encoding="ascii")
    return [pid, *map(int, children.split())]


def _limit_files(pids: Iterable[int], size: str, user: str | None) -> None:
    for pid in pids:  # one may have ended meanwhile
        command = ["prlimit", f"--pid={pid}", f"--fsize={size}:"]
        subprocess.run(command, user=user, capture_output=True)
