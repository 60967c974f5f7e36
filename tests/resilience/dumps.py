"""python -m tests.resilience.dumps REVISION: store a small portal at that revision of the schema.

Run it for the latest migration. The dumps of released revisions are never written again.
"""

import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

from grader.web.accounts.teachers import create_teacher
from grader.web.answering.copies import store_td
from grader.web.classes.enrolment import enrol, publish
from grader.web.db.backup import _tables
from grader.web.db.models import Assignment, Classroom, EnrolledStudent, Secret
from grader.web.db.numbering import number_after
from grader.web.db.schema import migrate, schema_change
from grader.web.db.session import db, open_engine
from grader.web.lti.models import Course, Link, Member, Platform
from sqlalchemy import update

from benchmarks.portal.databases import BACKENDS, SQLITE, new_database
from benchmarks.portal.hall import EMAIL, PASSWORD
from benchmarks.portal.postgres import find_binaries
from benchmarks.portal.visits import send
from grader.bank.load import load_source
from grader.bank.source import Source
from grader.course.td import td_of
from grader.lms.student import Student

FOLDER = Path(__file__).parents[1] / "data" / "portal"
CODE = "AAAABBBBCCCC"
EXERCISE = b"""version: 1
title: Crate
statement: A crate is pulled along the floor.
parameters: {m: 100 kg, f: 0.3, g: 10 m/s^2, V: 2 m/s}
questions:
  - {id: F, ask: Find the force., answer: f*m*g, unit: N}
  - {id: P, ask: Find the power., answer: F*V, unit: W}
"""


def dump_file(revision, backend):
    return FOLDER / f"{revision}.{backend.lower()}.sql"


def _fill(app):
    """One student, who has the force right, the power wrong once, and a draft."""
    with app.app_context():
        classroom = Classroom(teacher=create_teacher(EMAIL, "Ada", PASSWORD), name="GMP 1")
        assignment = Assignment(classroom=classroom, attempts=3, timezone="Europe/Paris")
        store_td(assignment, td_of([load_source(Source("crate", {"crate.yaml": EXERCISE}))]))
        db().add(assignment)
        db().flush()
        [student] = enrol(classroom, [Student("s1", "Zoé", "Abel")])
        _link_to_an_lms(assignment, student)
        publish(assignment)
        db().execute(update(EnrolledStudent).values(code=CODE))
        db().execute(update(Secret).values(value="a key for tests"))
        db().commit()
    client = app.test_client()
    send(client, "/enter", {"code": CODE})
    send(client, "/td/1/1", {"answer:F": "30 daN", "answer:P": "1,5 kW"})
    send(client, "/td/1/1/drafts", {"answer:P": "0,6 k"})


def _link_to_an_lms(assignment, student):
    """No sender runs in these tests, so the student's mark stays in the queue."""
    urls = dict.fromkeys(("issuer", "login_url", "token_url", "keys_url"), "https://127.0.0.1")
    platform = Platform(
        **urls, client_id="1", deployments="1", other_origins="", allow_private=False
    )
    course = Course(platform=platform, deployment="1", context="1", title="Mechanics")
    db().add(Link(course=course, resource="1", assignment=assignment, offer_key="1"))
    db().flush()
    place = {"course_id": course.id, "classroom_id": student.classroom_id}
    db().add(Member(**place, subject="1", entry=student.roster_entry, student=student))


def _copy(app, database, revision):
    engine = open_engine(database.settings)
    with app.extensions["engine"].connect() as source, schema_change(engine) as connection:
        migrate(connection, revision)
        for table in _tables(connection):
            if rows := source.execute(table.select()).mappings().all():
                connection.execute(table.insert(), rows)
                if table.autoincrement_column is not None:
                    number_after(connection, table, len(rows))
    engine.dispose()


def _sql(database, backend):
    if backend == SQLITE:
        with closing(sqlite3.connect(database.settings.sqlite_file)) as connection:
            return "\n".join(connection.iterdump()) + "\n"
    command = [find_binaries() / "pg_dump", "--inserts", "--no-owner", "-n", "public", database.url]
    lines = subprocess.check_output(command, encoding="utf-8").splitlines()
    noise = ("--", "\\", "SET ", "SELECT pg_catalog.set_config", "CREATE SCHEMA", "COMMENT ON")
    kept = (line for line in lines if line and not line.startswith(noise))
    return "\n".join(kept).replace("public.", "") + "\n"


if __name__ == "__main__":
    with new_database(SQLITE) as latest, latest.portal() as app:
        _fill(app)
        for backend in BACKENDS:
            with new_database(backend) as database:
                _copy(app, database, sys.argv[1])
                sql = _sql(database, backend)
            dump_file(sys.argv[1], backend).write_text(sql, encoding="utf-8")
