"""Submissions a second, with a whole class at once, against a bare route and another version."""

import statistics
from collections.abc import Iterator, Mapping
from contextlib import ExitStack
from dataclasses import dataclass, field
from functools import partial
from itertools import islice
from pathlib import Path

from benchmarks.commands import EXERCISES
from benchmarks.figure import Figure, seconds
from benchmarks.portal.crowd import Crowd, Tally
from benchmarks.portal.databases import SQLITE, Database, new_database, on_each_backend
from benchmarks.portal.hall import Answer, Kept, homework, kept, open_hall
from benchmarks.portal.revisions import same_hall, source_of
from benchmarks.portal.servers import BARE, Server

STUDENTS = 300
ROUNDS = 3
EACH = 6  # answers from each student in a round
SHARE_OF_BARE = 1 / 8
SHARE_OF_OTHER = 1 / 2


@dataclass
class Side:
    """One of the servers that are compared, and what its students saw."""

    crowd: Crowd
    port: int
    tally: Tally = field(default_factory=Tally)
    rates: list[float] = field(default_factory=list)

    def play(self, answers: Mapping[int, list[Answer]]) -> None:
        before = len(self.tally.waits)
        spent = self.crowd.send(lambda seat: answers[seat.copy_id], self.tally, self.port)
        self.rates.append((len(self.tally.waits) - before) / spent)

    @property
    def rate(self) -> float:
        """Submissions a second. The first round warms up."""
        return statistics.median(self.rates[1:])


def race(
    database: Database, students: int, rounds: int, other: Path | None = None
) -> tuple[list[Side], Kept]:
    """The portal, the bare route and the `other` source take turns. Also what the portal kept."""
    with database.portal() as app, ExitStack() as stack:
        hall = open_hall(app, students, EXERCISES)
        portal = stack.enter_context(Server(database))
        bare = stack.enter_context(Server(database, BARE))
        crowd = Crowd(hall, portal.port)
        sides = [Side(crowd, portal.port), Side(crowd, bare.port)]
        if other:
            its_database = stack.enter_context(database.another())
            its_hall = same_hall(hall, EXERCISES, other, its_database)
            port = stack.enter_context(Server(its_database, source=other)).port
            sides.append(Side(Crowd(its_hall, port), port))
        homeworks = {seat.copy_id: homework(seat) for seat in hall.seats}
        for _ in range(rounds + 1):
            answers = {copy: list(islice(rest, EACH)) for copy, rest in homeworks.items()}
            for side in sides:
                side.play(answers)
        assert not any(side.tally.errors for side in sides[1:]), "a baseline failed"
        return sides, kept(app)


def submissions(beside: str) -> Iterator[Figure]:
    return on_each_backend("Submissions a second", partial(_figures, beside))


def _figures(beside: str, backend: str) -> Iterator[Figure]:
    with source_of(beside) as source, new_database(backend) as database:
        (portal, bare, *other), stored = race(database, STUDENTS, ROUNDS, source)
    server = "`grader serve`" if backend == SQLITE else "two Gunicorn workers"
    work = f"Submissions a second, {STUDENTS} students at once, {backend} and {server}"
    yield _share(work, portal, bare, SHARE_OF_BARE)
    if other:
        yield _share(f"The same, against {beside}", portal, other[0], SHARE_OF_OTHER)
    else:
        yield Figure(f"The same, against {beside}", "skipped: no such folder or revision", "", None)
    tally, total = portal.tally, stored.statuses.total()
    cuts = statistics.quantiles(tally.waits, n=100)
    waits = ", ".join(f"p{rank} {seconds(cuts[rank - 1])}" for rank in (50, 95, 99))
    yield Figure(
        "Their waits and errors",
        f"{waits}; {tally.errors} errors; {total} of {len(tally.waits)} stored, "
        f"{stored.statuses['correct'] / total:.0%} of them right",
        "no errors",
        not tally.errors and total == len(tally.waits),
    )


def _share(work: str, ours: Side, baseline: Side, target: float) -> Figure:
    share = ours.rate / baseline.rate
    measured = f"{ours.rate:.0f} against {baseline.rate:.0f}: {share:.2f} of it"
    return Figure(work, measured, f"at least {target:g} of it", share >= target)
