"""Bringing a database to the current schema, however many processes start at once."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Connection, Engine
from sqlalchemy.exc import OperationalError

from grader.errors import GraderError
from grader.language import t

_MIGRATIONS = Path(__file__).parents[1] / "migrations"
_ADVISORY_LOCK = 0x6D656361


@contextmanager
def schema_change(engine: Engine) -> Iterator[Connection]:
    """One transaction, in which no other process changes the schema."""
    with engine.connect() as connection:
        connection.detach()  # its pragma must not return to the pool
        if engine.dialect.name == "sqlite":
            # SQLite alters a table by dropping it, which would cascade to its children.
            connection.exec_driver_sql("PRAGMA foreign_keys = OFF")
            connection.exec_driver_sql("BEGIN IMMEDIATE")
        else:
            connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_ADVISORY_LOCK})")
        former = revision_of(connection)
        yield connection
        is_rebuilt = engine.dialect.name == "sqlite" and revision_of(connection) != former
        connection.commit()
        if is_rebuilt:  # the file still holds the room of each table's former copy
            with suppress(OperationalError):  # a full disk or a lock: that room is reused anyway
                connection.exec_driver_sql("VACUUM")


def revision_of(connection: Connection) -> str | None:
    """The database's Alembic revision; None if it holds no portal."""
    return MigrationContext.configure(connection).get_current_revision()


def migrate(connection: Connection, target: str = "head") -> None:
    """Upgrade to `target`. A revision that this version does not know is refused."""
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(_MIGRATIONS).replace("%", "%%"))
    known = {script.revision for script in ScriptDirectory.from_config(config).walk_revisions()}
    for revision in (revision_of(connection), target):
        if revision not in {*known, None, "head"}:
            message = t(
                "These data come from a newer Méca Grader (schema {revision}): upgrade it first."
            )
            raise GraderError(message.format(revision=revision))
    command.upgrade(config, target)
