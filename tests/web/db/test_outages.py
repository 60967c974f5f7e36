"""When the database fails, the student is told, keeps the text, and a retry works."""

import html
import re

import pytest
from sqlalchemy import event

TEXT = "Une longue réponse & <précieuse>. " * 140


def refusal(seat):
    response = seat.client.post(seat.course.page, data=seat.form(why=TEXT))
    assert response.status_code == 503
    assert "ne peut rien enregistrer" in response.text
    assert "ne peut rien enregistrer" in seat.post(why=TEXT).json["error"]
    return response.text


def send_again(seat, page):
    fields = dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', page))
    name, text = re.search(r'<textarea name="([^"]+)"[^>]*>([^<]*)', page).groups()
    for _ in range(2):
        reply = seat.client.post(seat.course.page, data=fields | {name: html.unescape(text)})
        assert reply.status_code == 303


NO_WRITING = {
    "sqlite": "PRAGMA max_page_count = 1",  # it then reports a full disk
    "postgresql": "SET default_transaction_read_only = on",
}


@pytest.mark.usefixtures("settings")
def test_a_database_that_can_not_write(app, course, backend):
    seat, engine = course.seat(), app.extensions["engine"]

    def forbid_growth(connection, _record):
        connection.execute(NO_WRITING[backend])
        connection.commit()

    event.listen(engine, "connect", forbid_growth)
    engine.dispose()
    page = refusal(seat)
    assert (course.sent(), seat.client.get(course.page).status_code) == ([], 200)
    event.remove(engine, "connect", forbid_growth)
    engine.dispose()
    send_again(seat, page)
    assert course.sent() == [{"why": TEXT}]


@pytest.mark.parametrize("backend", ["postgresql"])
class TestRestart:
    @pytest.fixture
    def postgres_url(self, cluster):
        """Never the server of GRADER_TEST_POSTGRES, which is not ours to stop."""
        return cluster.url

    @pytest.mark.usefixtures("settings")
    def test_a_stopped_database(self, course, cluster):
        seat = course.seat()
        seat.answer(p=seat.p())
        cluster.stop()
        try:
            page = refusal(seat)
            assert seat.client.get("/healthz").status_code == 503
        finally:
            cluster.start()
        send_again(seat, page)
        assert course.sent() == [{"p": seat.p()}, {"why": TEXT}]
