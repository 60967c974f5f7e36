"""The teacher's work on 3,000 students against 300: its time, and its number of queries."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count

from flask import Flask
from grader.web import clock
from grader.web.answering.student_copy import StudentCopy
from grader.web.answering.submissions import hand_in
from grader.web.db.models import Copy, MovedMark
from grader.web.db.session import db
from sqlalchemy import event, func, select

from benchmarks.figure import Figure, no_slower
from benchmarks.portal.databases import Database, new_database
from benchmarks.portal.hall import Hall, homework, open_hall
from benchmarks.portal.side_by_side import side_by_side
from benchmarks.portal.visits import hidden_field, send, teacher_of
from grader.lms.gradebooks.gradebook import FORMATS

FEW, MANY = 300, 3000


class Office:
    """A teacher whose whole class has answered every question of an exercise."""

    def __init__(self, app: Flask, size: int) -> None:
        hall = open_hall(app, size, ["disc-clutch"])
        _answer_everything(app, hall)
        self._app, self._client = app, teacher_of(app)
        self._td, self._regrades = f"/tds/{hall.assignment_id}", count()
        self._queries = 0
        event.listen(app.extensions["engine"], "before_cursor_execute", self._count)

    def cost(self, work: Callable[["Office"], None]) -> tuple[float, int]:
        """In seconds and in queries."""
        self._queries, start = 0, time.perf_counter()
        work(self)
        return time.perf_counter() - start, self._queries

    def grid(self) -> None:
        self._get("")
        self._get("/statistics")

    def exports(self) -> None:
        for name in FORMATS:
            self._get(f"/marks?format={name}")

    def regrade(self) -> None:
        """Its preview, then the regrade itself. Marks move each time: the tolerance alternates."""
        tolerance = ("50", "1")[next(self._regrades) % 2]
        fields = {"follow_through": "50", "missing_unit": "50", "tolerance": tolerance}
        seen = hidden_field(send(self._client, f"{self._td}/regrade", fields).text, "seen")
        reply = send(self._client, f"{self._td}/regrade", fields | {"seen": seen})
        assert reply.status_code == 303
        with self._app.app_context():
            assert db().scalar(select(func.count()).select_from(MovedMark))

    def _get(self, path: str) -> None:
        with self._client.get(self._td + path) as reply:
            assert reply.status_code == 200, path

    def _count(self, *_: object) -> None:
        self._queries += 1


WORKS = {
    "The grid and the statistics": Office.grid,
    "Every gradebook format": Office.exports,
    "A regrade with its preview": Office.regrade,
}


def _answer_everything(app: Flask, hall: Hall) -> None:
    for seat in hall.seats:
        first_tries = {answer.question: answer.text for answer in reversed([*homework(seat)])}
        with app.app_context():
            copy = db().get_one(Copy, seat.copy_id)
            student_copy = StudentCopy(copy, copy.assignment, clock.now())
            assert hand_in(student_copy, seat.tasks[0], first_tries, "fr", "first")


@contextmanager
def offices(database: Database, few: int, many: int) -> Iterator[tuple[Office, Office]]:
    with database.another() as other, database.portal() as small, other.portal() as large:
        yield Office(small, few), Office(large, many)


def scale() -> Iterator[Figure]:
    return side_by_side("The teacher's work on 3,000 students", _figures)


def _figures(backend: str) -> Iterator[Figure]:
    with new_database(backend) as database, offices(database, FEW, MANY) as (small, large):
        for name, work in WORKS.items():
            (before, few), (spent, many), (after, _) = (o.cost(work) for o in (small, large, small))
            title = f"{name}, 3,000 students against 300, {backend}"
            times = no_slower(title, spent, (before + after) / 2, 12)
            yield Figure(
                title,
                f"{times.measured}; {many} queries against {few}",
                f"{times.target}, no more queries",
                times.met and many <= few,
            )
