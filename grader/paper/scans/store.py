"""The scanned pages of one TD, their readings and the teacher's decisions, in one SQLite file.

Each change is one transaction, so a scan may run beside a review, and be stopped at any moment.
"""

import sqlite3
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import astuple, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from grader.course.manifest import Manifest
from grader.course.totals import QuestionKey
from grader.errors import GraderError, refuse_newer
from grader.language import t
from grader.paper.boxes import Side, all_sides
from grader.paper.scans.records import (
    BlindReading,
    Decision,
    Doubt,
    Judgement,
    Origin,
    PageStatus,
    ScannedAnswer,
    ScannedPage,
    State,
)

VERSION = 1
FILENAME = "scans.sqlite"

_SHOWN_FIRST = (State.REVIEW, State.ACCEPTED, State.BLANK)
_SCHEMA = f"""
BEGIN IMMEDIATE;
CREATE TABLE IF NOT EXISTS pages (
    id INTEGER PRIMARY KEY, file TEXT, number INTEGER, digest TEXT, status TEXT, code TEXT,
    UNIQUE (digest, file, number));
CREATE TABLE IF NOT EXISTS pictures (page INTEGER PRIMARY KEY, first BLOB, latest BLOB);
CREATE TABLE IF NOT EXISTS readings (
    page INTEGER, exercise TEXT, question TEXT, text TEXT, state TEXT, doubt TEXT, crop BLOB,
    PRIMARY KEY (page, exercise, question));
CREATE TABLE IF NOT EXISTS decisions (
    code TEXT, exercise TEXT, question TEXT, judgement TEXT, text TEXT, mistake TEXT, points REAL,
    PRIMARY KEY (code, exercise, question));
PRAGMA user_version = {VERSION};
COMMIT;
"""


class ScanStore:
    """The scans kept in `folder`, as pages of `manifest`. The first page added makes the file.

    Everything is filed under the code of a printed page. What belongs to another manifest stays in
    the file, and shows here as foreign pages.
    """

    def __init__(self, folder: Path, manifest: Manifest) -> None:
        self.path = folder / FILENAME
        self.manifest = manifest

    @cached_property
    def sides(self) -> dict[str, Side]:
        """Every printed page by its code."""
        return all_sides(self.manifest)

    def side_of(self, student: str, key: QuestionKey) -> Side:
        """The printed page that has this student's boxes for this question."""
        if (student, key) not in self._side_by_answer:
            raise GraderError(
                t("{student} was not asked {question}.", student=student, question=".".join(key))
            )
        return self._side_by_answer[student, key]

    def pages(self) -> list[ScannedPage]:
        """Every picture, in the order in which they were added."""
        pages, seen = [], set()
        rows = self._select("SELECT id, file, number, status, code FROM pages ORDER BY id")
        for page_id, file, number, stored, code in rows:
            status, side = PageStatus(stored), None
            if status is PageStatus.PLACED:
                side = self.sides.get(code)
                status = PageStatus.DOUBLED if code in seen else status
                seen.add(code)
                status = status if side else PageStatus.FOREIGN
            pages.append(ScannedPage(page_id, file, number, status, side))
        return pages

    def missing(self) -> list[Side]:
        """The pages with boxes of which there is no picture, those of absent students included."""
        seen = {page.side.code for page in self.pages() if page.side}
        return [side for code, side in self.sides.items() if side.rows and code not in seen]

    def answers(self) -> list[ScannedAnswer]:
        """The answers on the placed pages, in the order of printing. A missing page gives none."""
        readings: dict[tuple[str, ...], list[tuple[int, BlindReading]]] = {}
        for page, *place, text, state, doubt in self._select(
            "SELECT page, code, exercise, question, text, state, doubt FROM readings"
            " JOIN pages ON page = id WHERE status = 'placed' ORDER BY page"
        ):
            reading = BlindReading(text, State(state), doubt and Doubt(doubt))
            readings.setdefault(tuple(place), []).append((page, reading))
        decisions = {
            tuple(place): Decision(Judgement(judgement), text, mistake, points)
            for *place, judgement, text, mistake, points in self._select("SELECT * FROM decisions")
        }
        return [
            _merged(side.copy.student.id, row.key, found, decisions.get((code, *row.key)))
            for code, side in self.sides.items()
            for row in side.rows
            if (found := readings.get((code, *row.key)))
        ]

    def picture(self, page: int) -> bytes:
        """A JPEG. A placed page is upright and covers the A4 exactly; any other is as it came."""
        return self._jpeg(page, "SELECT coalesce(latest, first) FROM pictures WHERE page = ?")

    def original(self, page: int) -> bytes:
        """The picture as it was before any placing by hand."""
        return self._jpeg(page, "SELECT first FROM pictures WHERE page = ?")

    def crop(self, page: int, key: QuestionKey) -> bytes:
        """A JPEG of the boxes of one question, with a margin."""
        query = "SELECT crop FROM readings WHERE page = ? AND exercise = ? AND question = ?"
        return self._jpeg(page, query, *key)

    def decide(self, student: str, key: QuestionKey, decision: Decision | None) -> None:
        """Store the teacher's decision on an answer. None takes it back."""
        place = (self.side_of(student, key).code, *key)
        with self._transaction() as db:
            db.execute("DELETE FROM decisions WHERE (code, exercise, question) = (?, ?, ?)", place)
            if decision:
                row = (*place, *astuple(decision))
                db.execute("INSERT INTO decisions VALUES (?, ?, ?, ?, ?, ?, ?)", row)

    def discard(self, page: int) -> None:
        """Leave a picture out. It is kept, with the decisions, and can be placed again by hand."""
        self.origin(page)
        with self._transaction() as db:
            db.execute("UPDATE pages SET status = 'discarded' WHERE id = ?", (page,))

    def origin(self, page: int) -> Origin:
        """Where a picture came from."""
        for row in self._select("SELECT file, number, digest FROM pages WHERE id = ?", page):
            return Origin(*row)
        raise _no_such(page)

    def settled(self, origin: Origin) -> int | None:
        """The id of this very picture, if it is already placed or discarded."""
        rows = self._select(
            "SELECT id FROM pages WHERE (file, number, digest) = (?, ?, ?)"
            " AND status IN ('placed', 'discarded')",
            *astuple(origin),
        )
        return int(rows[0][0]) if rows else None

    def add(
        self,
        origin: Origin,
        picture: bytes,
        place: Side | PageStatus,
        readings: Mapping[QuestionKey, tuple[BlindReading, bytes]] | None = None,
    ) -> int:
        """Store a picture with its readings and crops, or with the reason why it has none.

        It replaces the picture of the same origin, whose id it keeps and returns.
        """
        filed = (PageStatus.PLACED, place.code) if isinstance(place, Side) else (place, None)
        with self._transaction() as db:
            [(page,)] = db.execute(
                "INSERT INTO pages VALUES (NULL, ?, ?, ?, ?, ?) ON CONFLICT (digest, file, number)"
                " DO UPDATE SET status = excluded.status, code = excluded.code RETURNING id",
                (*astuple(origin), *filed),
            ).fetchall()
            db.execute(
                "INSERT INTO pictures VALUES (?, ?, NULL)"
                " ON CONFLICT (page) DO UPDATE SET latest = nullif(excluded.first, first)",
                (page, picture),
            )
            db.execute("DELETE FROM readings WHERE page = ?", (page,))
            for key, (reading, crop) in (readings or {}).items():
                row = (page, *key, *astuple(reading), crop)
                db.execute("INSERT INTO readings VALUES (?, ?, ?, ?, ?, ?, ?)", row)
        return int(page)

    @cached_property
    def _side_by_answer(self) -> dict[tuple[str, QuestionKey], Side]:
        return {(s.copy.student.id, row.key): s for s in self.sides.values() for row in s.rows}

    def _jpeg(self, page: int, query: str, *values: str) -> bytes:
        for (jpeg,) in self._select(query, page, *values):
            return bytes(jpeg)
        raise _no_such(page)

    def _select(self, query: str, *values: object) -> list[Any]:
        if not self.path.exists():
            return []
        with self._transaction() as db:
            return db.execute(query, values).fetchall()

    @contextmanager
    def _transaction(self) -> Iterator[sqlite3.Connection]:
        self.path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with closing(sqlite3.connect(self.path, timeout=30)) as db, db:
                [(version,)] = db.execute("PRAGMA user_version").fetchall()
                refuse_newer("store of scans", version, VERSION)
                if not version:
                    db.executescript(_SCHEMA)
                yield db
        except sqlite3.DatabaseError as error:
            raise GraderError(
                t("{path} can't be read or written ({cause}).", path=self.path, cause=error)
            ) from error


def _no_such(page: int) -> GraderError:
    return GraderError(t("There is no such picture of scanned page {page}.", page=page))


def _merged(
    student: str,
    key: QuestionKey,
    found: Sequence[tuple[int, BlindReading]],
    decision: Decision | None,
) -> ScannedAnswer:
    """One answer out of every picture of its page. Where they differ, the teacher looks."""
    found = sorted(found, key=lambda pair: _SHOWN_FIRST.index(pair[1].state))
    best = found[0][1]
    if len({(reading.text, reading.state is State.BLANK) for _, reading in found}) > 1:
        best = replace(best, state=State.REVIEW, doubt=Doubt.DOUBLED)
    pages = tuple(page for page, _ in found)
    return ScannedAnswer(student, key, best.text, best.state, best.doubt, pages, decision)
