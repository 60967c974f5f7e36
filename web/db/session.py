"""The connection to SQLite or PostgreSQL.

Both behave as "read committed": a read sees the latest commit and locks nothing, and a write
transaction starts at the first write. Code that reads, decides, then writes either calls `lock`
first or makes its write conditional on what it read.
"""

import sqlite3
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from flask import current_app, g
from pydantic_core import from_json, to_json
from sqlalchemy import URL, Engine, create_engine, event, make_url, update
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.exc import ArgumentError, DatabaseError, DBAPIError
from sqlalchemy.orm import Session

from grader.errors import GraderError
from grader.language import t

from ..settings import Settings
from .models import Base, Numbered

WAIT = 15  # seconds, for a lock or a connection

_OPTIONS: dict[str, Any] = {
    "json_serializer": lambda value: to_json(value).decode(),  # several times faster than `json`
    "json_deserializer": from_json,
    "hide_parameters": True,  # access codes and answers stay out of the logs
    "pool_size": 8,
    "max_overflow": 8,
    "pool_timeout": WAIT,
    "pool_use_lifo": True,  # an SQLite connection loses its cache when another one writes
}


def open_engine(settings: Settings) -> Engine:
    """The pool of connections to the database of these settings."""
    if settings.database_url:
        return _postgresql(settings.database_url)
    if sqlite3.sqlite_version_info < (3, 35):  # the first to have RETURNING
        message = t(
            "The portal needs SQLite 3.35 or later, and this Python has {version}. "
            "Install a newer Python, or use PostgreSQL."
        )
        raise GraderError(message.format(version=sqlite3.sqlite_version))
    settings.data.mkdir(mode=0o700, parents=True, exist_ok=True)
    url = URL.create("sqlite", database=str(settings.sqlite_file.resolve()))
    engine = create_engine(url, connect_args={"timeout": WAIT}, **_OPTIONS)
    event.listen(engine, "connect", _prepare_sqlite)
    return engine


def _postgresql(address: str) -> Engine:
    try:
        if not address.startswith("postgres"):
            raise ArgumentError
        url = make_url(address).set(drivername="postgresql+psycopg")
        return create_engine(url, connect_args={"connect_timeout": 5}, **_OPTIONS)
    except (ArgumentError, ValueError):
        raise GraderError(
            t("GRADER_DATABASE_URL must look like postgresql://user:password@host/database")
        ) from None
    except ImportError:
        raise GraderError(t('PostgreSQL needs its driver: pip install ".[postgres]"')) from None


def _prepare_sqlite(connection: sqlite3.Connection, _record: object) -> None:
    give_up = time.monotonic() + WAIT
    while True:
        try:
            connection.execute("PRAGMA journal_mode = WAL")
            break
        except sqlite3.OperationalError as error:  # this pragma does not wait for a lock
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or time.monotonic() > give_up:
                raise
            time.sleep(0.05)
    for pragma in ("synchronous = FULL", "foreign_keys = ON", "secure_delete = ON"):
        connection.execute(f"PRAGMA {pragma}")


@contextmanager
def explained_failure(engine: Engine) -> Iterator[None]:
    """Turn a failure of the database into a user's error, for a command."""
    try:
        yield
    except DatabaseError as error:
        message = t("The database {url} can't be used: {reason}", url=engine.url, reason=error.orig)
        raise GraderError(message) from error


def current_engine() -> Engine:
    """The running application's pool of connections."""
    engine: Engine = current_app.extensions["engine"]
    return engine


def db() -> Session:
    """The session of this request or application context. Nothing is kept without a commit."""
    if "db" not in g:
        g.db = Session(current_engine(), expire_on_commit=False)
    session: Session = g.db
    return session


def close_session(_error: BaseException | None = None) -> None:
    """Close the request's session, undoing what was not committed."""
    if session := g.pop("db", None):
        with suppress(DBAPIError):  # a database that has gone has rolled back by itself
            session.close()


def lock(row: Numbered) -> None:
    """Hold a row against other writers until the commit, and read it again."""
    model = type(row)
    touch = update(model).where(model.id == row.id).values(id=model.id)
    db().execute(touch, execution_options={"synchronize_session": False})
    db().refresh(row)


def upsert(model: type[Base]) -> postgresql.Insert | sqlite.Insert:
    """An INSERT that has `on_conflict_do_update` and `on_conflict_do_nothing`."""
    dialect = sqlite if current_engine().dialect.name == "sqlite" else postgresql
    statement: postgresql.Insert | sqlite.Insert = dialect.insert(model)
    return statement
