"""Everything that the portal holds on one student: every row that cascades from theirs."""

from collections.abc import Iterator

from sqlalchemy import ColumnElement, Table, delete, or_, select

from .. import clock
from ..answering.deadlines import rescheduling
from ..db.models import Base, EnrolledStudent, Json
from ..db.session import current_engine, db
from ..jobs.queue import erase_jobs

VERSION = 1
_CREDENTIALS = ("code", "session_key")


def export(student: EnrolledStudent) -> Json:
    """The student's rows as JSON, instants aside. Credentials and the TDs' seeds are left out."""
    document: Json = {"version": VERSION, "exported_at": clock.now()}
    for table, theirs in _rows_of(student):
        columns = [column for column in table.c if column.name not in _CREDENTIALS]
        rows = db().execute(select(*columns).where(theirs).order_by(*table.primary_key))
        document[table.name] = [dict(row) for row in rows.mappings()]
    for copy in document["copies"]:
        for task in copy["tasks"]["exercises"]:
            del task["seed"]
    return document


def erase(student: EnrolledStudent) -> None:
    """Delete a student and all their work, and commit."""
    with rescheduling(student.classroom):  # theirs may have been the last extension
        erase_jobs(student.classroom_id)  # their results name the student
        db().execute(delete(EnrolledStudent).filter_by(id=student.id))
    db().commit()
    if current_engine().dialect.name == "sqlite":  # its log would keep the old pages
        db().connection().exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)")


def _rows_of(student: EnrolledStudent) -> Iterator[tuple[Table, ColumnElement[bool]]]:
    students = Base.metadata.tables[EnrolledStudent.__tablename__]
    found = {students: students.c.id == student.id}
    for table in Base.metadata.sorted_tables:
        links = [
            key.parent.in_(select(key.column).where(found[key.column.table]))
            for key in table.foreign_keys
            if key.column.table in found
        ]
        if links:
            found[table] = or_(*links)
    yield from found.items()
