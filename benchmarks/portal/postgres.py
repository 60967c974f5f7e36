"""A throwaway PostgreSQL cluster on loopback, for the benchmarks and the tests."""

import os
import secrets
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path

from sqlalchemy import make_url


def find_binaries() -> Path | None:
    on_path = shutil.which("initdb")
    found = [Path(on_path)] if on_path else sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    return found[-1].resolve().parent if found else None


def what_is_missing() -> str | None:
    """Why no cluster can be used here, if so."""
    if find_binaries() is None:
        return "PostgreSQL is not installed (no initdb)"
    return None if find_spec("psycopg") else "the 'postgres' extra is not installed"


class Cluster:
    """With PostgreSQL's own settings if `durable`; otherwise it never waits for the disk."""

    def __init__(self, parent: Path | None = None, durable: bool = False) -> None:
        self.folder = Path(tempfile.mkdtemp(prefix="grader-postgres-", dir=parent))
        # Linux lets PostgreSQL share this socket's port, and meanwhile gives it to nobody else.
        self._reservation = socket.socket()
        self._reservation.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        self._reservation.bind(("127.0.0.1", 0))
        self.port: int = self._reservation.getsockname()[1]
        if sys.platform != "linux":
            self._reservation.close()
        self.url = f"postgresql://postgres@127.0.0.1:{self.port}/postgres"
        is_root = hasattr(os, "geteuid") and os.geteuid() == 0
        self.user = "postgres" if is_root else None  # PostgreSQL refuses to run as root
        if self.user:
            shutil.chown(self.folder, self.user)
        self._run("initdb", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale", "-N")
        with (self.folder / "data" / "postgresql.conf").open("a", encoding="utf-8") as settings:
            settings.write(
                f"port = {self.port}\nlisten_addresses = '127.0.0.1'\n"
                f"unix_socket_directories = ''\nfsync = {durable}\n"
            )

    @property
    def pid(self) -> int | None:
        """That of the parent of its processes, while it runs."""
        file = self.folder / "data" / "postmaster.pid"
        return int(file.read_text(encoding="utf-8").split()[0]) if file.exists() else None

    def start(self) -> None:
        self._run("pg_ctl", "-w", "-l", str(self.folder / "log"), "start")

    def stop(self, mode: str = "fast") -> None:
        """`immediate` is a crash: the next start recovers from the log."""
        self._run("pg_ctl", "-w", "-m", mode, "stop")

    def revive(self) -> None:
        """Start it again if it gave up, as it does when it can't write its log."""
        ready = self._command("pg_isready", "-q", "-h", "127.0.0.1", "-p", str(self.port))
        for _ in range(600):
            if self.pid is None:
                self.start()
            if subprocess.run(ready).returncode == 0:
                return
            time.sleep(0.1)
        raise TimeoutError("PostgreSQL neither answers nor stops")

    def remove(self) -> None:
        if self.pid:
            self.stop("immediate")
        self._reservation.close()
        shutil.rmtree(self.folder)

    def _command(self, program: str, *arguments: str) -> list[str]:
        binaries = find_binaries()
        assert binaries
        return [str(binaries / program), *arguments]

    def _run(self, program: str, *arguments: str) -> None:
        command = self._command(program, "-D", str(self.folder / "data"), *arguments)
        subprocess.run(
            command, user=self.user, cwd=self.folder, check=True, stdout=subprocess.DEVNULL
        )


@contextmanager
def empty_schema(server_url: str) -> Iterator[str]:
    import psycopg

    name = f"test_{secrets.token_hex(6)}"
    with psycopg.connect(server_url, autocommit=True) as connection:
        connection.execute(f"CREATE SCHEMA {name}")
    url = make_url(server_url).update_query_dict({"options": f"-csearch_path={name}"})
    yield url.render_as_string(hide_password=False)
    with psycopg.connect(server_url, autocommit=True) as connection:
        connection.execute(f"DROP SCHEMA {name} CASCADE")
