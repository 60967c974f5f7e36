"""A whole database in one file, which restores onto SQLite or PostgreSQL alike.

The file is gzipped JSON, one value a line: a header, then for each table its description and its
rows, then an end mark. Tables are read from the database itself, so none can be forgotten.
"""

import gzip
import json
import os
import zlib
from collections.abc import Iterator
from datetime import datetime
from itertools import islice
from pathlib import Path
from typing import IO, Any

from sqlalchemy import Connection, DateTime, Engine, MetaData, Table, func, select
from sqlalchemy.exc import DataError, IntegrityError

from grader.errors import GraderError, refuse_newer
from grader.language import t, tc
from grader.output import output_folder

from .. import clock
from .numbering import last_ids, number_after
from .schema import migrate, revision_of, schema_change

FORMAT = "meca-grader backup"
VERSION = 1
_BATCH = 500
_GAP = 100_000  # ids that a restore skips: the portal may have given them after the backup
_MAX_LINE = 200_000_000  # bytes
_END = "end"
_PASSING = ("jobs", "job_files")  # their rows are not saved: a restored job must not run again
_DAMAGE = (
    gzip.BadGzipFile,
    zlib.error,
    EOFError,
    StopIteration,
    RecursionError,
    ValueError,
    LookupError,
    TypeError,
    IntegrityError,
    DataError,
)


def save_backup(engine: Engine, path: Path, force: bool) -> dict[str, int]:
    """One instant of the database, while students go on. Returns the rows in each table."""
    if path.exists() and not force:
        raise GraderError(
            t("{path} already exists: choose another name, or add --force.", path=path)
        )
    with output_folder(path.parent, force) as scratch:
        part = scratch / path.name
        part.touch(mode=0o600)  # it holds access codes
        with part.open("wb") as file:
            counts = write_backup(engine, file)
            file.flush()
            os.fsync(file.fileno())
    return counts


def write_backup(engine: Engine, file: IO[bytes]) -> dict[str, int]:
    """As `save_backup`, into an open file."""
    counts: dict[str, int] = {}
    with engine.connect() as connection, gzip.GzipFile("", "wb", 6, file) as stream:
        if engine.dialect.name == "sqlite":
            connection.exec_driver_sql("BEGIN")
        else:
            connection.execution_options(isolation_level="REPEATABLE READ")
        for value in _contents(connection, counts):
            stream.write(json.dumps(value, default=datetime.isoformat).encode() + b"\n")
    return counts


def _contents(connection: Connection, counts: dict[str, int]) -> Iterator[object]:
    schema = revision_of(connection)
    if schema is None:
        raise GraderError(t("This database holds no portal: there is nothing to save."))
    tables = _tables(connection)
    header = {"format": FORMAT, "version": VERSION, "schema": schema, "at": clock.now()}
    yield header | {"last_ids": last_ids(connection, tables)}
    for table in (each for each in tables if each.name not in _PASSING):
        counts[table.name] = _count(connection, table)
        yield {"table": table.name, "columns": table.c.keys(), "rows": counts[table.name]}
        rows = select(table).order_by(*table.primary_key).execution_options(yield_per=_BATCH)
        yield from map(list, connection.execute(rows))
    yield _END


def restore_backup(engine: Engine, file: IO[bytes], name: str, replace: bool) -> dict[str, int]:
    """All of it or, if the file is damaged, nothing. An older schema is then upgraded."""
    try:
        with gzip.GzipFile(fileobj=file, mode="rb") as stream, schema_change(engine) as connection:
            values = map(json.loads, iter(lambda: stream.readline(_MAX_LINE), b""))
            header = next(values)
            if header["format"] != FORMAT:
                raise ValueError(header["format"])
            refuse_newer(tc("stored", "backup"), header["version"], VERSION)
            replaced = _empty(connection, replace)
            migrate(connection, header["schema"])
            counts = _fill(connection, values)
            stream.read(1)  # the checksum comes last
            saved = last_ids(connection, _tables(connection)) | header.get("last_ids", {})
            migrate(connection)
            _resume_numbering(connection, saved, replaced)
    except _DAMAGE as error:
        message = t(
            "{name} is damaged, or is not a file that 'grader backup' wrote. Nothing was changed."
        )
        raise GraderError(message.format(name=name)) from error
    return counts


def _tables(connection: Connection) -> list[Table]:
    """Parents first."""
    metadata = MetaData()
    metadata.reflect(connection, only=lambda name, _: name != "alembic_version")
    return metadata.sorted_tables


def _count(connection: Connection, table: Table) -> int:
    return connection.execute(select(func.count()).select_from(table)).scalar_one()


def _empty(connection: Connection, replace: bool) -> dict[str, int]:
    """Returns the last ids that the dropped tables had given."""
    tables = _tables(connection)
    if tables and revision_of(connection) is None:
        message = t("This database holds tables that are not the portal's: use an empty one.")
        raise GraderError(message)
    if not replace and any(each.name == "teachers" and _count(connection, each) for each in tables):
        raise GraderError(
            t("This portal already has accounts: add --force to replace all its data.")
        )
    given = last_ids(connection, tables)
    for table in reversed(tables):
        table.drop(connection)
    connection.exec_driver_sql("DROP TABLE IF EXISTS alembic_version")
    return given


def _fill(connection: Connection, values: Iterator[Any]) -> dict[str, int]:
    tables, counts = {table.name: table for table in _tables(connection)}, {}
    while (description := next(values)) != _END:
        table, columns = tables[description["table"]], description["columns"]
        instants = [name for name in columns if isinstance(table.c[name].type, DateTime)]
        rows = islice(values, description["rows"])
        while batch := [dict(zip(columns, row, strict=True)) for row in islice(rows, _BATCH)]:
            for row in batch:
                row |= {name: datetime.fromisoformat(row[name]) for name in instants if row[name]}
            connection.execute(table.insert(), batch)
        counts[table.name] = description["rows"]
    return counts


def _resume_numbering(
    connection: Connection, saved: dict[str, int], replaced: dict[str, int]
) -> None:
    """Past the ids of the saved portal, and of the one that it replaces."""
    for table in _tables(connection):
        if table.autoincrement_column is not None:
            last = max(saved.get(table.name, 0) + _GAP, replaced.get(table.name, 0))
            number_after(connection, table, last)
