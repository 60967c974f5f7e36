"""The portal's limits on size and on rate, reached through its pages."""

import html
import io
import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import partial
from operator import call
from tempfile import TemporaryFile
from typing import IO

from flask import Flask
from flask.testing import FlaskClient
from grader.web.db.models import Copy, FailedSignIn, Upload
from grader.web.db.session import db
from grader.web.jobs.models import Job
from sqlalchemy import Executable, delete, insert, update
from werkzeug.test import TestResponse

from benchmarks.limits.exercises import exercise
from benchmarks.limits.limit import Limit
from benchmarks.limits.tables import csv_of
from benchmarks.portal.databases import new_database
from benchmarks.portal.hall import EMAIL, open_hall
from benchmarks.portal.visits import send, teacher_of
from grader.bank.source import Source
from grader.errors import GraderError

_NOTICE = re.compile(r'<p class="notice error" role="alert">(.*?)</p>', re.DOTALL)
_Fields = Mapping[str, object]
_Guess = tuple[_Fields, int, int]  # with the numbers of its browser and of its address


def _check(reply: TestResponse) -> None:
    """Raise the refusal that the page shows."""
    assert reply.status_code < 500, reply.status
    if reply.status_code >= 400 and (notice := _NOTICE.search(reply.text)):
        raise GraderError(html.unescape(notice[1]))


def _file(field: str, name: str, data: bytes) -> _Fields:
    return {field: (io.BytesIO(data), name)}


def _scans(count: int, name: str = "a.pdf") -> list[tuple[IO[bytes], str]]:
    return [(io.BytesIO(b"%PDF-"), name) for _ in range(count)]


def _large_scan(size: int) -> list[tuple[IO[bytes], str]]:
    file = TemporaryFile()  # noqa: SIM115 (the client closes it)
    file.truncate(size)
    return [(file, "a.pdf")]


class _Site:
    def __init__(self, app: Flask) -> None:
        self._app = app
        [self._seat] = open_hall(app, 1, ["wedge"]).seats
        self.teacher, self.student = teacher_of(app), app.test_client()
        send(self.student, "/enter", {"code": self._seat.code})
        self.question = f"answer:{next(iter(self._seat.tasks[0].points))}"
        for client in (self.teacher, self.student):
            client.get("/language/en")

    def poster(self, client: FlaskClient, path: str) -> Callable[[_Fields], None]:
        return lambda fields: _check(send(client, path, fields))

    def submit_as_number(self, number: int) -> None:
        self._change(update(Copy).values(version=number - 1))
        _check(send(self.student, "/td/1/1", {self.question: "A"}))

    def upload_as_number(self, number: int) -> None:
        stored = Source.from_upload(exercise()).to_json()
        rows = [
            {"exercise_id": f"e{n}", "teacher_id": 1, "source": stored} for n in range(1, number)
        ]
        self._change(insert(Upload).values(rows))
        _check(send(self.teacher, "/exercises", _file("files", *exercise().popitem())))

    def send_scans(self, files: list[tuple[IO[bytes], str]]) -> None:
        """No worker runs, so the job stays under way. Most refusals are on the next page."""
        reply = send(self.teacher, "/tds/1/paper/scans", {"files": files})
        _check(reply)
        if notice := _NOTICE.search(self.teacher.get(reply.location).text):
            raise GraderError(html.unescape(notice[1]))

    def start_jobs(self, count: int) -> Callable[[], None]:
        """Ask for all but the last, which is returned."""
        self._change(delete(Job))
        for _ in range(1, count):
            with suppress(GraderError):
                self.send_scans(_scans(1))
        return lambda: self.send_scans(_scans(1))

    def use_up(
        self, path: str, guess_of: Callable[[int], _Guess], tries: int
    ) -> Callable[[], None]:
        """Make all the tries but the last, which is returned."""
        self._change(delete(FailedSignIn))
        browsers: dict[int, FlaskClient] = defaultdict(self._app.test_client)

        def guess(number: int) -> TestResponse:
            fields, browser, address = guess_of(number)
            origin = {"HTTP_ACCEPT_LANGUAGE": "en", "REMOTE_ADDR": f"127.0.0.{address}"}
            browsers[browser].environ_base |= origin
            return send(browsers[browser], path, fields)

        assert all(guess(number).status_code == 422 for number in range(1, tries))
        return lambda: _check(guess(tries))

    def _change(self, statement: Executable) -> None:
        with self._app.app_context():
            db().execute(statement)
            db().commit()


def _sizes(site: _Site) -> list[Limit]:
    answer, roster = (
        site.poster(site.student, "/td/1/1"),
        site.poster(site.teacher, "/classes/1/roster"),
    )
    upload = site.poster(site.teacher, "/exercises")
    compose = site.poster(site.teacher, "/classes/1/new")
    return [
        Limit(
            "a request", 8_000_000, "8 MB", roster, lambda n: _file("file", "a.csv", bytes(n)), 4
        ),
        Limit("a form", 500_000, "500 kB", answer, lambda n: {site.question: "x" * n}),
        Limit("an answer", 5000, "5000", answer, lambda n: {site.question: "x" * n}, 90),
        Limit("a class", 5000, "5000", roster, lambda n: _file("file", "a.csv", csv_of(n)), 3),
        Limit(
            "an upload",
            2_000_000,
            "2 MB|2000 kB",
            upload,
            lambda n: _file("files", "a.png", bytes(n)),
            3,
        ),
        Limit("a TD", 50, "50", compose, lambda n: {"exercise": ["wedge"] * n}, 400),
        Limit("a copy's submissions", 2000, "2000", site.submit_as_number, int),
        Limit("a teacher's exercises", 200, "200", site.upload_as_number, int, 1),
    ]


def _paper(site: _Site) -> list[Limit]:
    scans, typed = site.send_scans, site.poster(site.teacher, "/tds/1/paper/answers")
    return [
        Limit("a batch of scans", 200_000_000, "200 MB", scans, _large_scan, 2),
        Limit("its files", 200, "200 files", scans, _scans),
        Limit("a file's name", 200, "200 characters", scans, lambda n: _scans(1, "a" * n), 1000),
        Limit("answers.xlsx", 8_000_000, "8 MB", typed, lambda n: _file("file", "a", bytes(n)), 4),
        Limit("a teacher's jobs", 10, "10 jobs", call, site.start_jobs, 3),
    ]


def _rates(site: _Site) -> list[Limit]:
    def rate(name: str, stated: int, path: str, guess: Callable[[int], _Guess]) -> Limit:
        return Limit(name, stated, "ten minutes", call, partial(site.use_up, path, guess), 1)

    def password(email: str) -> _Fields:
        return {"email": email, "password": "not the password"}

    return [
        rate("codes from a browser", 10, "/enter", lambda n: ({"code": f"{n:04}AAAABBBB"}, 1, n)),
        rate("like codes from an address", 10, "/enter", lambda n: ({"code": f"AAAA{n:08}"}, n, 1)),
        rate(
            "passwords on an account, from an address",
            10,
            "/login",
            lambda n: (password(EMAIL), n, 1),
        ),
        rate("passwords on an account", 100, "/login", lambda n: (password(EMAIL), n, n)),
        rate("passwords from an address", 100, "/login", lambda n: (password(f"{n}{EMAIL}"), n, 1)),
    ]


@contextmanager
def portal_limits(backend: str) -> Iterator[tuple[list[Limit], list[Limit]]]:
    """Those that are quick to reach, and those that take a hundred password hashes."""
    with new_database(backend) as database, database.portal() as app:
        site = _Site(app)
        rates = _rates(site)
        yield _sizes(site) + _paper(site) + rates[:3], rates[3:]
