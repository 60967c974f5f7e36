"""The scanned pages of one TD, their readings and the teacher's decisions, in one SQLite file.

Each change is one transaction, so a scan may run beside a review, and be stopped at any moment.
"""

import sqlite3
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from dataclasses import astuple
from pathlib import Path
from typing import Any

from grader.course.manifest import Manifest
from grader.course.totals import QuestionKey
from grader.errors import GraderError, refuse_newer
from grader.language import t, tc
from grader.paper.boxes import Side
from grader.paper.scans.base_store import BaseStore, no_such_picture
from grader.paper.scans.records import (
    BlindReading,
    Decision,
    Origin,
    PageStatus,
)

VERSION = 1
FILENAME = "scans.sqlite"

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


class ScanStore(BaseStore):
    """The scans kept in `folder`. The first page added makes the file."""

    def __init__(self, folder: Path, manifest: Manifest) -> None:
        self.path = folder / FILENAME
        super().__init__(manifest)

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
        raise no_such_picture(page)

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
            db.execute(
                "INSERT INTO pages VALUES (NULL, ?, ?, ?, ?, ?) ON CONFLICT (digest, file, number)"
                " DO UPDATE SET status = excluded.status, code = excluded.code",
                (*astuple(origin), *filed),
            )
            [(page,)] = db.execute(  # SQLite has no RETURNING before 3.35
                "SELECT id FROM pages WHERE digest = ? AND file = ? AND number = ?",
                (origin.digest, origin.file, origin.number),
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

    def _page_rows(self) -> list[Any]:
        return self._select("SELECT id, file, number, status, code FROM pages ORDER BY id")

    def _reading_rows(self) -> list[Any]:
        return self._select(
            "SELECT page, code, exercise, question, text, state, doubt FROM readings"
            " JOIN pages ON page = id WHERE status = 'placed' ORDER BY page"
        )

    def _decision_rows(self) -> list[Any]:
        return self._select("SELECT * FROM decisions")

    def _jpeg(self, page: int, query: str, *values: str) -> bytes:
        for (jpeg,) in self._select(query, page, *values):
            return bytes(jpeg)
        raise no_such_picture(page)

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
                refuse_newer(tc("stored", "store of scans"), version, VERSION)
                if not version:
                    db.executescript(_SCHEMA)
                yield db
        except sqlite3.DatabaseError as error:
            raise GraderError(
                t("{path} can't be read or written ({cause}).", path=self.path, cause=error)
            ) from error
