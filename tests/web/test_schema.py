import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from grader.web.app import create_app
from grader.web.models import Base

from grader.errors import GraderError


def test_migrations_build_the_models(app):
    with app.extensions["engine"].connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), Base.metadata) == []


def test_a_session_outlives_its_process(settings, teacher_client):
    restarted = create_app(settings)
    assert restarted.secret_key == teacher_client.application.secret_key
    assert len(restarted.secret_key) == 64


def test_a_newer_database_is_refused(app, settings):
    with app.extensions["engine"].begin() as connection:
        connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(GraderError, match=r"newer Méca Grader \(schema 9999\)"):
        create_app(settings)
