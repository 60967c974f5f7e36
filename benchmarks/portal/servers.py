"""Server processes on loopback: Uvicorn for SQLite, Gunicorn for PostgreSQL. Unix only.

The listening socket is ours, and outlives them: no other program can take the port of a server
that we killed, and so receive its load.
"""

import os
import signal
import subprocess
import sys
from contextlib import suppress
from http.client import HTTPConnection
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Self

from grader.web.server import listen

from benchmarks.portal.databases import Database

HOST = "127.0.0.1"
# For each: the module whose `create_app` is served as by `grader serve`, and Gunicorn's target.
PORTAL = "grader.web.app", "grader.web.wsgi:app"
BARE = "benchmarks.portal.bare", "benchmarks.portal.bare:create_app()"
PATIENCE = 120  # seconds, for anything that should take a few
GUNICORN = (
    "--workers=2",
    "--threads=4",
    "--log-level=error",
    f"--keep-alive={PATIENCE}",
    f"--timeout={PATIENCE}",
)

ROOT = Path(__file__).parents[2]
_SERVE = (
    "import socket; from grader.web.server import serve; from {} import create_app; "
    "serve(create_app(), socket.socket(fileno={}))"
)


class Server:
    """Gunicorn always has two workers; `processes` is their number on SQLite.

    Its errors are shown, unless it is `quiet` because they are caused on purpose.
    """

    def __init__(
        self,
        database: Database,
        app: tuple[str, str] = PORTAL,
        processes: int = 1,
        source: Path = ROOT,
        quiet: bool = False,
    ) -> None:
        self._source, self._quiet = source, quiet
        self._listener = listen(HOST, 0)
        self.port: int = self._listener.getsockname()[1]
        self._home = TemporaryDirectory()  # where Gunicorn puts its control socket
        home = dict.fromkeys(("HOME", "XDG_RUNTIME_DIR"), self._home.name)
        self._environment = database.environment | home
        descriptor = self._listener.fileno()
        if database.cluster:
            self._commands = [["-m", "gunicorn", *GUNICORN, f"--bind=fd://{descriptor}", app[1]]]
        else:
            self._commands = [["-c", _SERVE.format(app[0], descriptor)]] * processes
        self.processes: list[subprocess.Popen[bytes]] = []

    def __enter__(self) -> Self:
        try:
            self.start()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        self.kill()
        self._listener.close()
        self._home.cleanup()

    def start(self) -> None:
        """Returns once it answers."""
        self.processes = [
            subprocess.Popen(
                [sys.executable, *command],
                cwd=self._source,
                env=self._environment,
                pass_fds=[self._listener.fileno()],
                stderr=subprocess.DEVNULL if self._quiet else None,
                start_new_session=True,
            )
            for command in self._commands
        ]
        connection = HTTPConnection(HOST, self.port, timeout=PATIENCE)
        try:
            connection.request("GET", "/healthz")
            assert connection.getresponse().status == 200
        finally:
            connection.close()

    def kill(self) -> None:
        """SIGKILL, for every process at once."""
        for process in self.processes:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
        while self.processes:
            self.processes.pop().wait()
