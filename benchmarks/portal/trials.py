"""Breaking things while a class answers, then comparing what was acknowledged with what is kept."""

import sqlite3
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from random import Random

from flask import Flask
from grader.web.db.models import Mode

from benchmarks.commands import EXERCISES
from benchmarks.portal.crowd import Crowd, Tally
from benchmarks.portal.databases import Database, new_database
from benchmarks.portal.disks import Disk
from benchmarks.portal.hall import Kept, exam, kept, open_hall
from benchmarks.portal.servers import PATIENCE, Server

Texts = dict[int, list[str]]  # by copy


@dataclass(frozen=True)
class Audit:
    acknowledged: int
    lost: int
    extra: int  # kept twice, or never sent
    torn: int

    @property
    def is_whole(self) -> bool:
        return self.acknowledged > 0 and not (self.lost or self.extra or self.torn)


def audit(stored: Kept, due: Texts, allowed: Texts) -> Audit:
    """Everything `due` must be stored, and nothing more than what is `allowed`."""

    def counted(texts: Texts) -> Counter[tuple[int, str]]:
        return Counter((copy, text) for copy in texts for text in texts[copy])

    found = counted(stored.texts)
    lost, extra = counted(due) - found, found - counted(allowed)
    return Audit(counted(due).total(), lost.total(), extra.total(), stored.torn)


@dataclass(frozen=True)
class Outcome:
    tally: Tally
    audit: Audit

    @property
    def is_sound(self) -> bool:
        return self.audit.is_whole and not self.tally.faults


class Sitting:
    """An exam on two server processes. Half of the students have JavaScript off."""

    def __init__(self, database: Database, app: Flask, server: Server, students: int) -> None:
        self._database, self._app, self._server = database, app, server
        hall = open_hall(app, students, EXERCISES, Mode.EXAM)
        self._crowd = Crowd(hall, server.port, some_without_script=True)
        self._answers = {seat.copy_id: exam(seat) for seat in hall.seats}

    def kill(self, times: int) -> Outcome:
        rng = Random(times)
        with self._answering() as tally:
            for _ in range(times):
                _go_on(tally, rng.randint(10, 60))
                self._server.kill()
                self._server.start()
        return self._outcome(tally)

    def restart_postgresql(self, mode: str) -> Outcome:
        cluster = self._database.cluster
        assert cluster
        with self._answering() as tally:
            cluster.stop(mode)
            try:
                _be_refused(tally)
            finally:
                cluster.start()
        return self._outcome(tally)

    def lock_sqlite(self) -> Outcome:
        """It has no server to restart: another program holds it longer than the portal waits."""
        file = self._database.settings.sqlite_file
        with self._answering() as tally, closing(sqlite3.connect(file, PATIENCE)) as other:
            other.execute("BEGIN IMMEDIATE")
            _be_refused(tally, 2)
        return self._outcome(tally)

    def fill(self, disk: Disk) -> Outcome:
        cluster = self._database.cluster
        writers = [process.pid for process in self._server.processes]
        if cluster and cluster.pid:
            writers = [cluster.pid]
        with self._answering() as tally:
            with disk.full(writers, cluster.user if cluster else None):
                _be_refused(tally)
            if cluster:
                cluster.revive()
        return self._outcome(tally)

    def back_up(self) -> Outcome:
        """The audit is that of the restored database."""
        with self._database.another() as restored:
            file = restored.folder / "portal.backup"
            with self._answering() as tally:
                before = self._acknowledged()
                _grader(self._database, "backup", file)
            _grader(restored, "restore", file)
            with restored.portal() as app:
                return Outcome(tally, audit(kept(app), before, self._acknowledged()))

    @contextmanager
    def _answering(self) -> Iterator[Tally]:
        with self._crowd.answering(self._answers) as tally:
            _go_on(tally)
            yield tally
            _go_on(tally)

    def _acknowledged(self) -> Texts:
        return {each.seat.copy_id: list(each.acknowledged) for each in self._crowd.students}

    def _outcome(self, tally: Tally) -> Outcome:
        self._app.extensions["engine"].dispose()  # the database may have restarted
        acknowledged = self._acknowledged()
        return Outcome(tally, audit(kept(self._app), acknowledged, acknowledged))


@contextmanager
def sitting(backend: str, students: int, disk: Disk) -> Iterator[Sitting]:
    with (
        new_database(backend, disk.folder) as database,
        Server(database, processes=2, quiet=True) as server,
        database.portal() as app,
    ):
        yield Sitting(database, app, server, students)


def _grader(database: Database, command: str, file: Path) -> None:
    arguments = [sys.executable, "-m", "grader", command, str(file)]
    subprocess.run(
        arguments, env=database.environment, check=True, timeout=PATIENCE, stdout=subprocess.DEVNULL
    )


def _go_on(tally: Tally, answers: int = 20) -> None:
    goal = len(tally.waits) + answers
    _wait_until(lambda: len(tally.waits) >= goal, tally)


def _be_refused(tally: Tally, times: int = 20) -> None:
    _wait_until(lambda: tally.refused >= times, tally)


def _wait_until(is_reached: Callable[[], bool], tally: Tally) -> None:
    give_up = time.monotonic() + PATIENCE
    while not (is_reached() or tally.faults):
        if time.monotonic() > give_up:
            raise TimeoutError(f"{len(tally.waits)} acknowledged, {tally.refused} refused")
        time.sleep(0.005)
