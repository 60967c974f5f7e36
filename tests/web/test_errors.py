import pytest
from grader.web.db.session import db
from sqlalchemy import text
from sqlalchemy.exc import OperationalError


@pytest.mark.parametrize("backend", ["postgresql"])
@pytest.mark.usefixtures("settings")
def test_an_outage_is_explained_when_the_rollback_fails_too(app):
    """A full disk fails a statement, and then takes the server down before the rollback."""

    @app.get("/fails")
    def fails():
        backend = db().scalar(text("SELECT pg_backend_pid()"))
        with app.extensions["engine"].connect() as other:
            other.execute(text("SELECT pg_terminate_backend(:pid, 5000)"), {"pid": backend})
        raise OperationalError("INSERT", None, OSError("No space left on device"))

    client = app.test_client()
    reply = client.get("/fails")
    assert (reply.status_code, "ne peut rien enregistrer" in reply.text) == (503, True)
    assert client.get("/healthz").status_code == 200
