"""A student's submissions while the teacher prints the whole class, against the same at rest."""

import asyncio
import io
import statistics
import time
from collections.abc import Coroutine, Iterator
from dataclasses import dataclass, field
from itertools import count

import pikepdf
from grader.web.db.models import Mode

from benchmarks.commands import EXERCISES
from benchmarks.figure import Figure, no_slower, seconds
from benchmarks.portal.browser import Browser
from benchmarks.portal.databases import Database, new_database, on_each_backend
from benchmarks.portal.hall import Hall, exam, open_hall
from benchmarks.portal.servers import Server
from benchmarks.portal.visits import teacher_of

STUDENTS = 300
REST = 15  # seconds of submissions before the printing, and again after it
PAUSE = 0.05  # seconds between a verdict and the next submission
SITTERS = 10  # who take turns, so that none reaches a copy's limit
WARM_UP = 100  # submissions
PATIENCE = 900  # seconds, for the PDF


@dataclass
class Waits:
    """The seconds that each submission took, and what was printed meanwhile."""

    usual: list[float] = field(default_factory=list)
    printing: list[float] = field(default_factory=list)
    job: str = ""  # its page
    job_seconds: float = 0
    pages: int = 0


class _Room:
    def __init__(self, hall: Hall, port: int) -> None:
        self._td, self._port, self._tokens = hall.assignment_id, port, count()
        self._teacher = Browser()
        self._sitters = [(seat, exam(seat), Browser()) for seat in hall.seats[:SITTERS]]
        self.waits = Waits()

    async def play(self, rest: float, warm_up: int) -> None:
        try:
            await self._teacher.sign_in_teacher(self._port)
            for seat, _, browser in self._sitters:
                await browser.sign_in(self._port, seat.code)
            for _ in range(warm_up):
                await self._submit()
            self.waits.usual += await self._during(asyncio.sleep(rest))
            self.waits.printing += await self._during(self._print())
            self.waits.usual += await self._during(asyncio.sleep(rest))
        finally:
            for browser in (self._teacher, *(browser for *_, browser in self._sitters)):
                browser.hang_up()

    async def _during(self, work: Coroutine[None, None, None]) -> list[float]:
        task, waits = asyncio.create_task(work), []
        while not task.done():
            waits.append(await self._submit())
            await asyncio.sleep(PAUSE)
        task.result()
        return waits

    async def _submit(self) -> float:
        token = next(self._tokens)
        _, answers, browser = self._sitters[token % len(self._sitters)]
        answer = next(answers)
        fields = {"token": f"t{token}", f"answer:{answer.question}": answer.text}
        start = time.perf_counter()
        reply = await browser.post(self._port, f"/td/{self._td}/{answer.exercise}", fields, True)
        assert reply.status == 200, reply
        return time.perf_counter() - start

    async def _print(self) -> None:
        """From the click until the file is ready, with the job's page asking each second."""
        fields, start = {"kind": "subjects", "codes": "on", "duplex": "on"}, time.perf_counter()
        self._teacher.hang_up()
        started = await self._teacher.post(self._port, f"/tds/{self._td}/sheets", fields, False)
        assert started.status == 303, started
        async with asyncio.timeout(PATIENCE):
            while "data-ended" not in (await self._teacher.get(self._port, started.location)).text:
                await asyncio.sleep(1)
        self.waits.job, self.waits.job_seconds = started.location, time.perf_counter() - start


def while_printing(database: Database, students: int, rest: float, warm_up: int) -> Waits:
    """The server starts its own worker, and that start is part of what is measured."""
    with database.portal() as app, Server(database) as server:
        room = _Room(open_hall(app, students, EXERCISES, Mode.EXAM), server.port)
        asyncio.run(room.play(rest, warm_up))
        with pikepdf.open(io.BytesIO(teacher_of(app).get(f"{room.waits.job}/file").data)) as pdf:
            room.waits.pages = len(pdf.pages)
    return room.waits


def printing() -> Iterator[Figure]:
    return on_each_backend("A submission while 300 sheets print", _figures)


def _figures(backend: str) -> Iterator[Figure]:
    with new_database(backend) as database:
        waits = while_printing(database, STUDENTS, REST, WARM_UP)
    busy, usual = (statistics.quantiles(each, n=20)[-1] for each in (waits.printing, waits.usual))
    times = no_slower(f"A submission at p95 while 300 sheets print, {backend}", busy, usual, 2)
    yield Figure(
        times.work,
        f"{times.measured}, over {len(waits.printing)} submissions; "
        f"{waits.pages} pages in {seconds(waits.job_seconds)}",
        times.target,
        times.met and waits.pages >= STUDENTS,
    )
