"""Activities and marks that the first release stored."""

import sqlite3
from contextlib import closing

from grader.web.app import create_app
from grader.web.db.session import db
from grader.web.lti import delivery
from grader.web.lti.links import Activity, link_of
from grader.web.lti.models import Course
from grader.web.settings import Settings

from tests.resilience.dumps import dump_file

SENT = """
UPDATE lti_links SET column_url = 'https://lms.example/column';
INSERT INTO lti_offers VALUES ('key', 1, 1);
DELETE FROM lti_scores;
INSERT INTO lti_scores VALUES (1, 1, 3, '2020-01-01 00:00:00.000000', 0, '', '', 7, 20,
    '2020-01-01 00:00:00.000000', 1);
"""


def test_they_go_on_and_can_be_withdrawn(tmp_path, monkeypatch):
    settings, sent = Settings(data=tmp_path), []
    with closing(sqlite3.connect(settings.sqlite_file)) as connection:
        connection.executescript(dump_file("0002", "sqlite").read_text(encoding="utf-8") + SENT)
    monkeypatch.setattr(delivery, "connector_of", lambda _: None)
    monkeypatch.setattr(delivery, "send_score", lambda *given: sent.append(given[3]))
    app = create_app(settings)
    with app.app_context():
        delivery.deliver_due()
        link = link_of(db().get(Course, 1), Activity("new", "", "key", None))
        db().delete(link.assignment)
        db().commit()
        delivery.deliver_due()
    app.extensions["engine"].dispose()
    assert sent == [10, None]
