"""A database stored at each revision of the schema is upgraded, and its class goes on."""

import re
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from grader.web import schema
from grader.web.models import Base

from benchmarks.portal.databases import SQLITE
from benchmarks.portal.visits import send, teacher_of
from tests.resilience.dumps import CODE, dump_file
from tests.web.course import contents

MIGRATIONS = Path(schema.__file__).parent / "migrations" / "versions"
REVISIONS = sorted(file.name.partition("_")[0] for file in MIGRATIONS.glob("[0-9]*.py"))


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
            assert schema.revision_of(connection) == REVISIONS[-1]
            assert compare_metadata(MigrationContext.configure(connection), Base.metadata) == []
        student, teacher = app.test_client(), teacher_of(app)
        send(student, "/enter", {"code": CODE})
        page = student.get("/td/1/1").text
        for kept in ("30 daN", "1,5 kW", 'value="0,6 k"', "2 essais restants"):
            assert kept in page
        assert "10 / 20" in student.get("/td").text
        assert send(student, "/td/1/1", {"answer:P": "0,6 kW"}).status_code == 303
        assert "20 / 20" in student.get("/td").text
        assert "Abel" in teacher.get("/tds/1").text
