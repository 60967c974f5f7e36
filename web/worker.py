"""A worker process: `grader worker`, or as a module the one that a web server starts for itself."""

import logging
import os
import sys
import tempfile
import threading
from collections.abc import Callable

from .settings import Settings

NICENESS = 10
IDLE_SECONDS = 120  # after which a server's own worker ends, and so gives its memory back


def work(settings: Settings, should_stop: Callable[[float], bool] = lambda _idle: False) -> None:
    """Do the portal's jobs at a low priority. `should_stop` is told for how long there was none."""
    if hasattr(os, "nice"):
        os.nice(NICENESS)  # first, as threads inherit it and imports take a second
    from .app import create_app
    from .jobs.consumer import JobWorker

    logging.basicConfig()
    logging.getLogger("huey").setLevel(logging.ERROR)
    worker = JobWorker(create_app(settings))
    with tempfile.TemporaryDirectory(prefix="grader-", ignore_cleanup_errors=True) as scratch:
        tempfile.tempdir = scratch  # so that an unfinished job leaves no page behind
        worker.consume(lambda: should_stop(worker.idle_seconds))


def _work_for_server() -> None:
    # On Windows, while a thread waits on standard input, importing NumPy hangs, and so does
    # starting a program. The server's pipe is therefore read under another number.
    pipe = os.dup(sys.stdin.fileno())
    os.dup2(os.open(os.devnull, os.O_RDONLY), sys.stdin.fileno())
    server = threading.Thread(target=os.read, args=(pipe, 1), daemon=True)
    server.start()
    work(Settings.from_environment(), lambda idle: idle > IDLE_SECONDS or not server.is_alive())


if __name__ == "__main__":
    _work_for_server()
