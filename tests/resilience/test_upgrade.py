"""A database stored at an earlier revision of the schema is upgraded, and its class goes on."""

import re
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from grader.web.db import schema
from grader.web.db.backup import _tables, restore_backup
from grader.web.db.models import Base
from grader.web.db.session import open_engine
from sqlalchemy import event, inspect, select

from benchmarks.portal.databases import SQLITE
from benchmarks.portal.visits import send, teacher_of
from tests.resilience.dumps import CODE, FOLDER, dump_file
from tests.web.course import contents

MIGRATIONS = Path(schema.__file__).parents[1] / "migrations" / "versions"
LATEST = max(file.name.partition("_")[0] for file in MIGRATIONS.glob("[0-9]*.py"))
REVISIONS = sorted({file.name.partition(".")[0] for file in FOLDER.glob("*.sql")})


def test_the_released_revision_and_the_latest_have_a_dump():
    assert {"0002", LATEST} <= set(REVISIONS)


def load(database, backend, sql):
    if backend == SQLITE:
        with closing(sqlite3.connect(database.settings.sqlite_file)) as connection:
            connection.executescript(sql)
    else:
        import psycopg

        with psycopg.connect(database.url) as connection:
            connection.execute(sql)


@pytest.mark.parametrize("revision", REVISIONS)
def test_a_stored_class_goes_on_after_an_upgrade(database, backend, revision):
    sql = dump_file(revision, backend).read_text(encoding="utf-8")
    load(database, backend, sql)
    with database.portal() as app:
        for table, rows in contents(app).items():
            assert len(rows) == len(re.findall(f'INSERT INTO "?{table}"? ', sql)), table
        with app.extensions["engine"].connect() as connection:
            assert schema.revision_of(connection) == LATEST
            assert compare_metadata(MigrationContext.configure(connection), Base.metadata) == []
        assert_the_class_goes_on(app)


def assert_the_class_goes_on(app):
    student, teacher = app.test_client(), teacher_of(app)
    send(student, "/enter", {"code": CODE})
    page = student.get("/td/1/1").text
    for kept in ("30 daN", "1,5 kW", 'value="0,6 k"', "2 essais restants"):
        assert kept in page
    assert "10 / 20" in student.get("/td").text
    assert send(student, "/td/1/1", {"answer:P": "0,6 kW"}).status_code == 303
    assert "20 / 20" in student.get("/td").text
    assert "Abel" in teacher.get("/tds/1").text


@pytest.fixture(params=REVISIONS)
def engine(request, database, backend):
    """On a stored database that no portal has opened yet."""
    load(database, backend, dump_file(request.param, backend).read_text(encoding="utf-8"))
    engine = open_engine(database.settings)
    yield engine
    engine.dispose()


def cells(engine):
    """By column, so that a migration may add one."""
    with engine.connect() as connection:
        stored = {
            table: connection.execute(select(table).order_by(*table.primary_key)).all()
            for table in _tables(connection)
        }
    return {
        str(column): [row[place] for row in rows]
        for table, rows in stored.items()
        for place, column in enumerate(table.c)
    }


def test_an_upgrade_changes_no_cell_and_deleting_still_cascades(database, engine):
    before = cells(engine)
    assert before["drafts.text"]
    with database.portal() as app:
        assert before.items() <= cells(engine).items()
        assert send(teacher_of(app), "/classes/1/delete", {}).status_code == 303
        left = {table for table, rows in contents(app).items() if rows}
    assert left - {"lti_platforms", "lti_courses"} == {"secrets", "teachers"}


def test_an_id_deleted_before_an_upgrade_is_not_given_again(database, engine):
    with engine.begin() as connection:
        connection.exec_driver_sql("DELETE FROM students")
    with database.portal() as app:
        teacher = teacher_of(app)
        send(teacher, "/classes/1/roster", {"pasted": "BRUN Noé\nCARO Léa"})
        assert send(teacher, "/students/1/erase", {}).status_code == 404
        assert len(contents(app)["students"]) == 2


@pytest.mark.parametrize("backend", [SQLITE], indirect=True)
@pytest.mark.parametrize("engine", ["0001", "0002"], indirect=True)
def test_an_upgrade_that_is_cut_short_changes_nothing(engine):
    def fail(_connection, _cursor, statement, *_):
        if "RENAME TO students" in statement:  # the old table has just been dropped
            raise OSError("No space left on device")

    before = cells(engine), inspect(engine).get_table_names()
    event.listen(engine, "before_cursor_execute", fail)
    with pytest.raises(OSError, match="No space"), schema.schema_change(engine) as connection:
        schema.migrate(connection)
    assert (cells(engine), inspect(engine).get_table_names()) == before


def test_a_backup_by_the_first_release_restores(database):
    """It was made from the dump of revision 0002, and does not say which ids had been given."""
    engine = open_engine(database.settings)
    with (FOLDER / "0002.backup").open("rb") as file:
        restore_backup(engine, file, "0002.backup", replace=False)
    engine.dispose()
    with database.portal() as app:
        assert_the_class_goes_on(app)
        teacher = teacher_of(app)
        send(teacher, "/students/1/erase", {})
        send(teacher, "/classes/1/roster", {"pasted": "BRUN Noé\nCARO Léa"})
        assert [row.id for row in contents(app)["students"]] == [100_002, 100_003]
