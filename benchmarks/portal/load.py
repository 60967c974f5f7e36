"""Submissions a second, with a whole class at once, against a bare route."""

import statistics
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from benchmarks.commands import EXERCISES
from benchmarks.figure import Figure, in_turns, seconds
from benchmarks.portal.crowd import Crowd, Tally
from benchmarks.portal.databases import SQLITE, Database, new_database, on_each_backend
from benchmarks.portal.hall import Kept, homework, kept, open_hall
from benchmarks.portal.servers import BARE, Server

STUDENTS = 300
ROUNDS = 3
EACH = 6  # answers from each student in a round


@dataclass(frozen=True)
class Race:
    rate: float  # submissions a second
    bare_rate: float
    tally: Tally
    kept: Kept


def race(database: Database, students: int, rounds: int) -> Race:
    tally, bare_tally = Tally(), Tally()
    with database.portal() as app:
        hall = open_hall(app, students, EXERCISES)
        total = EACH * (rounds + 1)
        answers = {seat.copy_id: list(islice(homework(seat), total)) for seat in hall.seats}
        with Server(database) as portal, Server(database, BARE) as bare:
            crowd = Crowd(hall, portal.port)

            def pace(turn: int, tally: Tally, port: int) -> float:
                part, before = slice(EACH * turn, EACH * (turn + 1)), len(tally.waits)
                spent = crowd.send(lambda seat: answers[seat.copy_id][part], tally, port)
                return spent / (len(tally.waits) - before)

            ours, baseline = in_turns(
                lambda turn: pace(turn, tally, portal.port),
                lambda turn: pace(turn, bare_tally, bare.port),
                rounds,
            )
        assert not bare_tally.errors, bare_tally.faults
        return Race(1 / ours, 1 / baseline, tally, kept(app))


def submissions() -> Iterator[Figure]:
    return on_each_backend("Submissions a second", _figures)


def _figures(backend: str) -> Iterator[Figure]:
    with new_database(backend) as database:
        result = race(database, STUDENTS, ROUNDS)
    server = "Waitress" if backend == SQLITE else "two Gunicorn workers"
    share, tally, statuses = result.rate / result.bare_rate, result.tally, result.kept.statuses
    yield Figure(
        f"Submissions a second, {STUDENTS} students at once, {backend} and {server}",
        f"{result.rate:.0f} against {result.bare_rate:.0f}: {share:.2f} of it",
        "at least a quarter",
        share >= 0.25,
    )
    cuts, stored = statistics.quantiles(tally.waits, n=100), statuses.total()
    waits = ", ".join(f"p{rank} {seconds(cuts[rank - 1])}" for rank in (50, 95, 99))
    yield Figure(
        "Their waits and errors",
        f"{waits}; {tally.errors} errors; {stored} of {len(tally.waits)} stored, "
        f"{statuses['correct'] / stored:.0%} of them right",
        "no errors",
        not tally.errors and stored == len(tally.waits),
    )
