import gzip
import json
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import pytest
from grader.web.app import create_app
from grader.web.db import backup
from grader.web.db.backup import restore_backup, save_backup
from grader.web.db.models import Classroom, Submission
from grader.web.db.schema import migrate, schema_change
from grader.web.db.session import db, open_engine
from grader.web.settings import Settings
from sqlalchemy import delete

from benchmarks.portal.postgres import empty_schema
from grader.errors import GraderError
from tests.web.course import contents
from tests.web.visitor import Visitor


@pytest.fixture
def saved(app, course, tmp_path):
    seat = course.seat()
    seat.answer(p=seat.p(), why="Ligne 1\nLigne 2 « μ » \u2028 \U0001f527")
    seat.post("/drafts", C="12")
    save_backup(app.extensions["engine"], tmp_path / "portal.backup", force=False)
    return tmp_path / "portal.backup"


def restore(engine, file, replace=False):
    with file.open("rb") as stream:
        return restore_backup(engine, stream, file.name, replace)


@contextmanager
def restored(settings, file):
    engine = open_engine(settings)
    restore(engine, file)
    engine.dispose()
    app = create_app(settings)
    app.test_client_class = Visitor
    yield app
    app.extensions["engine"].dispose()


def assert_same_and_working(copy, app, course):
    assert contents(copy) == contents(app)
    course.app = copy
    seat = course.seat()
    seat.answer(C=seat.torque())
    assert course.marks() == {0: 3}


def test_restoring_onto_sqlite(app, course, saved, tmp_path):
    with restored(Settings(data=tmp_path / "elsewhere"), saved) as copy:
        assert_same_and_working(copy, app, course)


def test_restoring_onto_postgresql(app, course, saved, postgres_url):
    with empty_schema(postgres_url) as url, restored(Settings(database_url=url), saved) as copy:
        assert_same_and_working(copy, app, course)


def test_a_backup_is_one_instant_while_students_answer(app, course, tmp_path, monkeypatch):
    seat, count = course.seat(), backup._count

    def answer_between_tables(connection, table):
        with ThreadPoolExecutor() as pool:
            pool.submit(seat.answer, why=f"While {table.name} is saved").result()
        return count(connection, table)

    seat.answer(why="Before")
    before = contents(app)
    with monkeypatch.context() as patch:
        patch.setattr(backup, "_count", answer_between_tables)
        save_backup(app.extensions["engine"], tmp_path / "b", force=False)
    assert len(course.rows(Submission)) > 10
    with restored(Settings(data=tmp_path / "elsewhere"), tmp_path / "b") as copy:
        assert contents(copy) == before


@pytest.mark.usefixtures("settings")
def test_a_portal_in_use_is_replaced_only_on_request(app, course, saved):
    before = contents(app)
    course.seat(1).answer(p="1 Pa")
    with pytest.raises(GraderError, match="--force"):
        restore(app.extensions["engine"], saved)
    restore(app.extensions["engine"], saved, replace=True)
    assert contents(app) == before


def test_a_bad_file_changes_nothing(app, course, saved):
    course.seat(1).answer(p="1 Pa")
    whole, before = saved.read_bytes(), contents(app)
    header, *lines = gzip.decompress(whole).splitlines(keepends=True)

    def with_header(**changes):
        return gzip.compress(
            json.dumps(json.loads(header) | changes).encode() + b"\n" + b"".join(lines)
        )

    for data, words in [
        (b"", "damaged"),
        (b"Nom;Note\n", "damaged"),
        (whole[: len(whole) // 2], "damaged"),
        (whole[:-6] + b"\0" * 6, "damaged"),
        (gzip.compress(header + b"".join(lines[:-1])), "damaged"),
        (with_header(version=2), "format 2"),
        (with_header(schema="9999"), "newer Méca Grader"),
    ]:
        saved.write_bytes(data)
        with pytest.raises(GraderError, match=words):
            restore(app.extensions["engine"], saved, replace=True)
        assert contents(app) == before


def test_a_backup_of_the_first_schema_is_upgraded(settings, tmp_path):
    old = open_engine(settings)
    with schema_change(old) as connection:
        migrate(connection, "0001")
        connection.exec_driver_sql("INSERT INTO secrets VALUES ('cookies', 'the old key')")
    save_backup(old, tmp_path / "old", force=False)
    old.dispose()
    with restored(Settings(data=tmp_path / "new"), tmp_path / "old") as app:
        assert app.secret_key == "the old key"
        assert contents(app)["lti_scores"] == []


def a_deleted_id(app, teacher):
    """That of a new class, which is deleted at once."""
    with app.app_context():
        classroom = Classroom(teacher_id=teacher.id, name="Brief")
        db().add(classroom)
        db().flush()
        db().execute(delete(Classroom).filter_by(id=classroom.id))
        db().commit()
        return classroom.id


def test_an_id_given_after_the_backup_is_not_given_again(app, teacher, saved, tmp_path):
    lost = a_deleted_id(app, teacher)
    with restored(Settings(data=tmp_path / "elsewhere"), saved) as copy:
        assert a_deleted_id(copy, teacher) > lost


@pytest.mark.usefixtures("settings")
def test_restoring_twice_gives_no_id_twice(app, teacher, saved):
    given = []
    for _ in range(2):
        restore(app.extensions["engine"], saved, replace=True)
        given.append(a_deleted_id(app, teacher))
    assert given == [100_002, 100_003]


def test_a_backup_remembers_deleted_ids(app, teacher, saved, tmp_path, postgres_url):
    restore(app.extensions["engine"], saved, replace=True)
    deleted = a_deleted_id(app, teacher)  # far above any row that is left
    save_backup(app.extensions["engine"], saved, force=True)
    with empty_schema(postgres_url) as url:
        for settings in (Settings(data=tmp_path / "elsewhere"), Settings(database_url=url)):
            with restored(settings, saved) as copy:
                assert a_deleted_id(copy, teacher) > deleted
