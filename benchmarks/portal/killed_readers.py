"""`grader scan` and a worker, killed while they read a pile, against an unbroken reading of it."""

import signal
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from flask import Flask
from grader.web import clock
from grader.web.db.models import Assignment
from grader.web.db.session import db
from grader.web.jobs.models import Job, JobState
from grader.web.paper.models import Scan
from grader.web.paper.store import class_store
from sqlalchemy import func, select, update

from benchmarks.portal.databases import Database
from benchmarks.portal.hall import open_hall
from benchmarks.portal.servers import PATIENCE
from benchmarks.portal.visits import send, teacher_of
from grader.course.manifest import FILENAME
from grader.course.simulation import invented_answers
from grader.paper.boxes_pdf import PDF, write_answer_sheets
from grader.paper.scans.base_store import BaseStore
from grader.paper.scans.scanning import scan_files
from grader.paper.scans.simulated.pages import pdf_of, simulated_scans
from grader.paper.scans.store import ScanStore
from grader.sheets.sheet import Layout

# At its usual low priority, a worker would hardly move on a busy machine.
_GRADER = """
from grader.cli.main import main
from grader.web import worker

worker.NICENESS = 0
main()
"""
# It kills itself: on a busy machine, a kill from outside could come after the last page.
_DOOM = """
import os, signal
from grader.paper.scans import scanning

def first_page(*arguments, scan_picture=scanning.scan_picture):
    scanning.scan_picture = lambda *_: os.kill(os.getpid(), signal.SIGKILL)
    return scan_picture(*arguments)

scanning.scan_picture = first_page
"""


@dataclass(frozen=True)
class Resumed:
    cuts: list[int]  # the pages that were stored at each kill
    pages: int
    lost: int
    extra: int

    @property
    def is_sound(self) -> bool:
        """A kill that came after the last page proves nothing."""
        return max(self.cuts) < self.pages and not (self.lost or self.extra)


def _contents(store: BaseStore) -> Counter[object]:
    pages = [(page.number, page.status, page.student) for page in store.pages()]
    answers = [(a.student, a.key, a.text, a.state, len(a.pages)) for a in store.answers()]
    return Counter([*pages, *answers])


class ScannedClass:
    """A class of the portal, with its sheets in generated handwriting as one PDF."""

    def __init__(self, database: Database, app: Flask, folder: Path, students: int) -> None:
        self._database, self._app, self._folder = database, app, folder
        self._td, self._pile = open_hall(app, students, ["wedge"]).assignment_id, folder / "a.pdf"
        with self._portal_store() as store:
            self._manifest = manifest = store.manifest
        (folder / FILENAME).write_bytes(manifest.to_bytes())
        write_answer_sheets(manifest, folder, Layout(), lambda label, items: items)
        answers = {copy.student.id: invented_answers(copy, "fr") for copy in manifest.copies}
        pictures = simulated_scans(manifest, (folder / PDF).read_bytes(), answers)
        self._pile.write_bytes(pdf_of(pictures))
        unbroken = ScanStore(folder / "unbroken", manifest)
        scan_files(unbroken, {"a.pdf": self._pile}, lambda label, items: items)
        assert any(answer.text for answer in unbroken.answers())
        self._due, self._pages = _contents(unbroken), len(unbroken.pages())

    def kill_command(self, times: int) -> Resumed:
        store = ScanStore(self._folder, self._manifest)
        command = "scan", str(self._folder), str(self._pile)
        cuts = [self._kill(command, lambda: len(store.pages())) for _ in range(times)]
        with self._running(command) as process:
            assert process.wait(PATIENCE) == 0
        return self._compared(cuts, store)

    def kill_worker(self, times: int, waits: bool = True) -> Resumed:
        """Unless it `waits`, the 30 s for which a dead worker holds its job are cut short."""
        fields = {"files": (self._pile.open("rb"), "a.pdf")}
        reply = send(teacher_of(self._app), f"/tds/{self._td}/paper/scans", fields)
        reply.request.input_stream.close()  # a large form is a temporary file
        cuts = []
        for _ in range(times):
            cuts.append(self._kill(("worker",), self._stored_pages))
            if not waits:
                with self._app.app_context():
                    db().execute(update(Job).values(held_until=clock.now()))
                    db().commit()
        with self._running(("worker",)) as process:
            _wait_for(lambda: self._job_state() is not JobState.RUNNING, process)
        assert self._job_state() is JobState.DONE
        with self._portal_store() as store:
            return self._compared(cuts, store)

    def _kill(self, command: tuple[str, ...], stored: Callable[[], int]) -> int:
        """SIGKILL, once it has read one more page and begun the next."""
        before = stored()
        with self._running(command, _DOOM + _GRADER) as process:
            assert process.wait(PATIENCE) == -signal.SIGKILL
        assert stored() > before
        return stored()

    @contextmanager
    def _running(
        self, command: tuple[str, ...], program: str = _GRADER
    ) -> Iterator[subprocess.Popen[bytes]]:
        with subprocess.Popen(
            [sys.executable, "-c", program, *command],
            env=self._database.environment,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        ) as process:
            try:
                yield process
            finally:
                process.kill()

    @contextmanager
    def _portal_store(self) -> Iterator[BaseStore]:
        with self._app.app_context():
            yield class_store(db().get_one(Assignment, self._td))

    def _stored_pages(self) -> int:
        with self._app.app_context():
            return db().scalars(select(func.count(Scan.id))).one()

    def _job_state(self) -> JobState:
        with self._app.app_context():
            return JobState(db().scalars(select(Job.state)).one())

    def _compared(self, cuts: list[int], store: BaseStore) -> Resumed:
        found = _contents(store)
        return Resumed(cuts, self._pages, (self._due - found).total(), (found - self._due).total())


@contextmanager
def scanned_class(database: Database, students: int) -> Iterator[ScannedClass]:
    with database.portal() as app, TemporaryDirectory() as folder:
        yield ScannedClass(database, app, Path(folder), students)


def _wait_for(is_reached: Callable[[], bool], process: subprocess.Popen[bytes]) -> None:
    give_up = time.monotonic() + PATIENCE
    while not is_reached():
        if process.poll() is not None or time.monotonic() > give_up:
            raise TimeoutError(f"{process.args!r} went no further (status {process.returncode})")
        time.sleep(0.02)
