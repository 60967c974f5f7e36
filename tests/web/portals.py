"""Portals for the tests. Making one takes longer than most tests, so one is emptied and reused."""

from contextlib import contextmanager

from grader.web.app import create_app
from grader.web.db.models import Base
from grader.web.settings import Settings
from sqlalchemy import text

from benchmarks.portal.postgres import empty_schema
from tests.web.course import EXERCISES, contents
from tests.web.visitor import Visitor

_RESTART_IDS = {
    "sqlite": "DELETE FROM sqlite_sequence",
    "postgresql": "SELECT setval(quote_ident(sequencename), 1, false) FROM pg_sequences "
    "WHERE schemaname = current_schema()",
}


@contextmanager
def empty_database(folder, postgres_url=None):
    """Its settings."""
    if postgres_url is None:
        yield Settings(data=folder / "data", banks=(EXERCISES,))
    else:
        with empty_schema(postgres_url) as url:
            yield Settings(database_url=url, banks=(EXERCISES,))


@contextmanager
def new_portal(settings, compiled_templates):
    app = create_app(settings)
    app.testing = True
    app.jinja_env.bytecode_cache = compiled_templates
    app.test_client_class = Visitor
    try:
        yield app
    finally:
        app.extensions["engine"].dispose()


class ReusedPortal:
    def __init__(self, app):
        self._app, self._rows = app, contents(app)
        self._config, self._extensions = dict(app.config), dict(app.extensions)

    def as_new(self):
        """The application, with the rows, ids and options that it had at first."""
        app = self._app
        for now, first in ((app.config, self._config), (app.extensions, self._extensions)):
            now.clear()
            now.update(first)
        app.extensions["engine"].dispose()  # a test may have restarted the server
        with app.extensions["engine"].begin() as connection:
            for table in reversed(Base.metadata.sorted_tables):
                connection.execute(table.delete())
            connection.execute(text(_RESTART_IDS[connection.dialect.name]))
            for name, rows in self._rows.items():
                for row in rows:
                    connection.execute(Base.metadata.tables[name].insert(), row._mapping)
        return app
