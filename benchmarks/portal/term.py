"""The term's gradebook for 3,000 students and 20 TDs, against 300 students."""

import time
from collections.abc import Iterator

from flask import Flask
from grader.web import clock
from grader.web.answering.student_copy import StudentCopy
from grader.web.answering.submissions import hand_in
from grader.web.classes.copying import copy_as_draft
from grader.web.db.models import Assignment, Copy
from grader.web.db.session import db
from sqlalchemy import event, insert

from benchmarks.figure import Figure, seconds
from benchmarks.portal.databases import new_database
from benchmarks.portal.hall import homework, open_hall
from benchmarks.portal.side_by_side import side_by_side
from benchmarks.portal.visits import teacher_of

FEW, MANY, TDS = 300, 3000, 20
_MARKED = 30  # copies that are really answered; the others repeat them
_PATHS = {"The term's gradebook": "gradebook", "The term's CSV file": "gradebook.csv"}


def term() -> Iterator[Figure]:
    return side_by_side("The term's gradebook", _figures)


def _figures(backend: str) -> Iterator[Figure]:
    few, many = (_costs(backend, size) for size in (FEW, MANY))
    for name in _PATHS:
        (short, fewer), (long, more) = few[name], many[name]
        yield Figure(
            f"{name}, 3,000 students against 300, {TDS} TDs, {backend}",
            f"{more} queries against {fewer}; {seconds(long)} against {seconds(short)}",
            "no more queries",
            more <= fewer,
        )


def _costs(backend: str, size: int) -> dict[str, tuple[float, int]]:
    """In seconds and in queries, once the TDs and the templates are loaded."""
    with new_database(backend) as database, database.portal() as app:
        url, client, queries = f"/classes/{_fill(app, size)}", teacher_of(app), []
        assert client.get(f"{url}/gradebook?student=1").status_code == 200
        event.listen(
            app.extensions["engine"], "before_cursor_execute", lambda *_: queries.append(1)
        )
        costs = {}
        for name, path in _PATHS.items():
            queries.clear()
            start = time.perf_counter()
            with client.get(f"{url}/{path}") as reply:
                assert reply.status_code == 200
                assert b"Nom0" in reply.data
            costs[name] = time.perf_counter() - start, len(queries)
        return costs


def _fill(app: Flask, size: int) -> int:
    """A class in which everybody has answered every TD. Returns its id."""
    hall = open_hall(app, size, ["disc-clutch"])
    with app.app_context():
        first = db().get_one(Assignment, hall.assignment_id)
        copies = [db().get_one(Copy, seat.copy_id) for seat in hall.seats]
        for seat, copy in zip(hall.seats[:_MARKED], copies, strict=False):
            tries = {answer.question: answer.text for answer in reversed([*homework(seat)])}
            hand_in(StudentCopy(copy, first, clock.now()), seat.tasks[0], tries, "fr", "first")
            db().refresh(copy)
        for number, copy in enumerate(copies):
            model = copies[number % _MARKED]
            copy.progress, copy.score, copy.pending = model.progress, model.score, model.pending
        columns = ("student_id", "tasks", "progress", "score", "max_score", "pending")
        rows = [{name: getattr(copy, name) for name in columns} for copy in copies]
        for _ in range(TDS - 1):
            td = copy_as_draft(first, first.classroom)
            td.published_at = clock.now()
            db().execute(insert(Copy), [row | {"assignment_id": td.id} for row in rows])
        db().commit()
        return first.classroom_id
