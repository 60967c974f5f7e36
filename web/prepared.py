"""The few statements that every submission runs, sent straight to SQLite's driver.

SQLAlchemy takes several times longer to run one than SQLite does. Here it still writes the SQL,
converts the values and owns the transaction. PostgreSQL goes the usual way, on which SQLAlchemy
notices a lost connection. A statement must be built once, and have no list among its parameters.
"""

import sqlite3
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from sqlalchemy import Connection, Dialect, Insert, Select, Update
from sqlalchemy.exc import DBAPIError

Statement = Select[Any] | Insert | Update
Converter = Callable[[Any], Any] | None


@dataclass(frozen=True)
class _Plan:
    sql: str
    constants: Mapping[str, Any]
    parameters: Sequence[tuple[str, Converter]]
    columns: Sequence[Converter]


def read(connection: Connection, query: Select[Any], values: Mapping[str, Any]) -> Sequence[Any]:
    if connection.dialect.name != "sqlite":
        return connection.execute(query, values).all()
    plan = _plan(query, connection.dialect, tuple(values))
    rows, _ = _run(connection, plan, values)
    return [list(map(_converted, plan.columns, row)) for row in rows]


def write(connection: Connection, statement: Insert | Update, values: Mapping[str, Any]) -> int:
    """The number of rows written."""
    if connection.dialect.name != "sqlite":
        options = {"preserve_rowcount": True}
        return connection.execute(statement, values, execution_options=options).rowcount
    return _run(connection, _plan(statement, connection.dialect, tuple(values)), values)[1]


def _run(connection: Connection, plan: _Plan, values: Mapping[str, Any]) -> tuple[list[Any], int]:
    given = {**plan.constants, **values}
    parameters = [_converted(convert, given[name]) for name, convert in plan.parameters]
    try:
        cursor = connection.connection.cursor()
        for listener in connection.dispatch.before_cursor_execute:  # such as a count of queries
            listener(connection, cursor, plan.sql, parameters, None, False)
        cursor.execute(plan.sql, parameters)
        return list(cursor.fetchall()), cursor.rowcount
    except sqlite3.Error as error:
        raise DBAPIError.instance(plan.sql, None, error, sqlite3.Error) from error


def _converted(convert: Converter, value: Any) -> Any:
    return convert(value) if convert else value


@lru_cache(maxsize=32)
def _plan(statement: Statement, dialect: Dialect, names: tuple[str, ...]) -> _Plan:
    compiled = statement.compile(dialect=dialect, column_keys=list(names))
    binds = [(name, compiled.binds[name]) for name in compiled.positiontup or ()]
    constants = {name: bind.value for name, bind in binds if not bind.required}
    defaults: Sequence[Any] = compiled.insert_prefetch
    selected = statement.selected_columns if isinstance(statement, Select) else ()
    return _Plan(
        compiled.string,
        constants | {column.key: column.default.arg for column in defaults},
        [(name, bind.type.dialect_impl(dialect).bind_processor(dialect)) for name, bind in binds],
        [column.type.dialect_impl(dialect).result_processor(dialect, None) for column in selected],
    )
