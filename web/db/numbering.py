"""The last id that each table has given. It outlives its row, so that no id is given twice."""

from collections.abc import Iterable

from sqlalchemy import Connection, Table, column, func, select, table, text

_SQLITE_COUNTERS = table("sqlite_sequence", column("name"), column("seq"))
_HAS_COUNTERS = text("SELECT count(*) FROM sqlite_master WHERE name = 'sqlite_sequence'")


def last_ids(connection: Connection, tables: Iterable[Table]) -> dict[str, int]:
    """The last id given by each table that numbers its rows, or 0, by name."""
    return {t.name: _last_id(connection, t) for t in tables if t.autoincrement_column is not None}


def number_after(connection: Connection, numbered: Table, last: int) -> None:
    """Make the table's next id higher than `last`, and than any that it has given or holds."""
    last = max(last, _last_id(connection, numbered))
    if connection.dialect.name == "sqlite":
        counters = _SQLITE_COUNTERS
        connection.execute(counters.delete().where(counters.c.name == numbered.name))
        connection.execute(counters.insert().values(name=numbered.name, seq=last))
    elif last:
        connection.execute(
            select(func.setval(func.pg_get_serial_sequence(numbered.name, "id"), last))
        )


def _last_id(connection: Connection, numbered: Table) -> int:
    highest = connection.scalar(select(func.max(numbered.c.id)))
    return max(highest or 0, _counter(connection, numbered.name) or 0)


def _counter(connection: Connection, name: str) -> int | None:
    if connection.dialect.name == "postgresql":
        sequence = connection.scalar(select(func.pg_get_serial_sequence(name, "id")))  # quoted
        query = f"SELECT last_value FROM {sequence} WHERE is_called"
        return connection.exec_driver_sql(query).scalar()
    if not connection.scalar(_HAS_COUNTERS):  # a database before revision 0003
        return None
    counter = select(_SQLITE_COUNTERS.c.seq).where(_SQLITE_COUNTERS.c.name == name)
    return connection.execute(counter).scalar()
