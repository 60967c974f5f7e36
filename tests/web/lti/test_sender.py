"""Real server processes send the marks by themselves, without waiting for a request."""

import os
import subprocess
import sys
import time

import pytest
from grader.web.lti import sender

GUNICORN = "gunicorn --bind 127.0.0.1:0 --workers 2 --no-control-socket grader.web.wsgi:app"


def wait_for(condition):
    for _ in range(1200):
        if condition():
            return
        time.sleep(0.1)
    pytest.fail("It never happened.")


@pytest.mark.parametrize(
    ("backend", "command"),
    [
        ("sqlite", "grader serve --port 0"),
        ("postgresql", GUNICORN),
        ("sqlite", f"{GUNICORN} --preload"),
    ],
)
def test_a_server_sends_what_was_queued_before_it_started(school, settings, lms, activity, command):
    pytest.importorskip(command.split()[0])
    eloise = school.study(school.eloise, activity)
    school.answer(eloise, "M")
    where = {"GRADER_DATA": str(settings.data), "GRADER_DATABASE_URL": settings.database_url}
    with subprocess.Popen(
        [sys.executable, "-m", *command.split()], env=os.environ | where
    ) as server:
        try:
            wait_for(lambda: lms.grades(activity) == {"3": 5})
            school.answer(eloise, "D")
            wait_for(lambda: lms.grades(activity) == {"3": 15})
        finally:
            server.terminate()
    assert lms.statuses("scores") == [200, 200]


@pytest.mark.parametrize("backend", ["sqlite"])
def test_the_sender_outlives_a_failure(app, monkeypatch):
    rounds = []

    def deliver_due():
        rounds.append(1)
        raise OSError("The database is restarting.")

    monkeypatch.setattr(sender, "deliver_due", deliver_due)
    monkeypatch.setattr(sender, "POLL", 0.01)
    thread = sender.start_sender(app)
    wait_for(lambda: len(rounds) > 1)
    thread.stop()
