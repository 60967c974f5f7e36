import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from grader.web.app import create_app
from grader.web.db.models import Base, Draft, EnrolledStudent

from grader.errors import GraderError


def test_migrations_build_the_models(app):
    with app.extensions["engine"].connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), Base.metadata) == []


@pytest.mark.parametrize("backend", ["sqlite"])
def test_no_table_gives_an_id_twice(app):
    """Alembic's comparison does not see this, and rebuilding a table can lose it."""
    query = "SELECT name FROM sqlite_master WHERE sql LIKE '%PRIMARY KEY AUTOINCREMENT%'"
    with app.extensions["engine"].connect() as connection:
        lasting = set(connection.exec_driver_sql(query).scalars())
    assert lasting == {name for name, table in Base.metadata.tables.items() if "id" in table.c}


def test_erasing_from_a_stale_page_erases_nobody_else(course, teacher_client):
    erase = f"/students/{course.students[-1].id}/erase"
    assert teacher_client.send(erase).status_code == 303
    teacher_client.send(f"/classes/{course.classroom_id}/roster", {"pasted": "DURAND Éva"})
    assert teacher_client.send(erase).status_code == 404
    assert len(course.rows(EnrolledStudent)) == 3


def test_an_answer_from_a_stale_page_lands_in_no_other_td(app, course, teacher_client):
    seat = course.seat()
    teacher_client.send(f"{course.url}/delete")
    with app.app_context():
        course.add_td()
    assert [seat.post(path, p="7 MPa").status_code for path in ("", "/drafts")] == [404, 404]
    assert (course.sent(), course.rows(Draft)) == ([], [])


def test_a_session_outlives_its_process(settings, teacher_client):
    restarted = create_app(settings)
    assert restarted.secret_key == teacher_client.application.secret_key
    assert len(restarted.secret_key) == 64


def test_a_newer_database_is_refused(app, settings):
    with app.extensions["engine"].begin() as connection:
        connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(GraderError, match=r"newer Méca Grader \(schema 9999\)"):
        create_app(settings)
