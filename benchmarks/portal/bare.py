"""The baseline: a Flask route that commits one row, through the portal's own kind of connection."""

from flask import Flask, request
from grader.web.db.schema import schema_change
from grader.web.db.session import open_engine
from grader.web.settings import Settings
from sqlalchemy import Column, Integer, MetaData, Table, Text

_ROWS = Table("bare", MetaData(), Column("id", Integer, primary_key=True), Column("text", Text))
_INSERT = _ROWS.insert()


def create_app() -> Flask:
    app = Flask(__name__)
    app.config["SETTINGS"] = settings = Settings.from_environment()
    app.extensions["engine"] = engine = open_engine(settings)
    with schema_change(engine) as connection:
        _ROWS.create(connection, checkfirst=True)

    @app.get("/healthz")
    def health() -> dict[str, str]:
        return {"status": "ok"}

    @app.post("/td/<int:assignment_id>/<int:number>")
    def answer(assignment_id: int, number: int) -> dict[str, bool]:
        with engine.begin() as connection:
            connection.execute(_INSERT, {"text": request.form["token"]})
        return {"saved": True}

    return app
