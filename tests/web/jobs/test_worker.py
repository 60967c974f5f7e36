"""Real worker processes, which are stopped and killed in the middle of a job."""

import os
import signal
import subprocess
import sys
import time
from contextlib import ExitStack
from dataclasses import replace

import pytest
from grader.web import clock
from grader.web.db.models import Assignment, Classroom
from grader.web.db.session import db
from grader.web.jobs import launcher
from grader.web.jobs.models import Job
from grader.web.jobs.running import TRIES, VERSION
from grader.web.settings import Settings
from sqlalchemy import update

from grader.errors import GraderError

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="it has no SIGTERM")

WORKER = """
import os, sys, time
from grader.cli.main import main
from grader.language import t
from grader.web.accounts.auth import own_assignment
from grader.web.db.models import Classroom
from grader.web.db.session import db
from grader.web.jobs.work import JobResult, every_minute, job_kind

@job_kind("slow")
def slow(run, assignment_id):
    own_assignment(assignment_id).title += "+"
    run.report(t("Papers"), os.nice(0), 100)
    while "hangs" in sys.argv:
        time.sleep(0.1)
    return JobResult()

@every_minute(when=lambda: db().get(Classroom, 1).school == "")
def name_school():
    db().get(Classroom, 1).school = "IUT"
    db().commit()

main(["worker"])
"""


def wait_for(is_reached):
    give_up = time.monotonic() + 240
    while not is_reached():
        assert time.monotonic() < give_up
        time.sleep(0.1)


@pytest.fixture
def queued(app, teacher, course):
    """Gives the job as it now stands."""
    asked = {"version": VERSION, "arguments": {"assignment_id": course.id}, "files": []}
    asked |= {"lang": "fr", "address": "http://localhost/"}
    with app.app_context():
        row = {"teacher_id": teacher.id, "created_at": clock.now(), "tries_left": TRIES}
        db().add(Job(kind="slow", request=asked, **row))
        db().commit()
    return lambda: course.rows(Job)[0]


@pytest.fixture
def start_worker(settings):
    with ExitStack() as stack:

        def start(*words):
            command = [sys.executable, "-P", "-c", WORKER, *words]
            process = subprocess.Popen(command, env=os.environ | settings.to_environment())
            stack.enter_context(process)
            stack.callback(process.kill)
            return process

        yield start


def test_a_job_outlives_a_stopped_worker_and_a_killed_one(app, course, queued, start_worker):
    first = start_worker("hangs")
    wait_for(lambda: queued().progress and course.rows(Classroom)[0].school == "IUT")
    assert queued().progress["done"] == min(os.nice(0) + 10, 19)
    first.send_signal(signal.SIGTERM)
    assert first.wait(120) == 0
    assert (queued().holder, queued().tries_left) == (None, TRIES)

    second = start_worker("hangs")
    wait_for(lambda: queued().holder)
    second.kill()
    second.wait()
    assert course.rows(Assignment)[0].title == "Friction"
    with app.app_context():  # as it is half a minute later
        db().execute(update(Job).values(held_until=clock.now()))
        db().commit()

    start_worker()
    wait_for(lambda: queued().ended_at)
    assert (queued().state, course.rows(Assignment)[0].title) == ("done", "Friction+")


@pytest.mark.parametrize("backend", ["sqlite"])
def test_the_servers_own_worker_ends_with_the_server(settings):
    with launcher._spawn(settings) as worker:
        worker.stdin.close()
        assert worker.wait(240) == 0


@pytest.mark.parametrize("backend", ["sqlite"])
@pytest.mark.parametrize(("external", "count"), [(False, 1), (True, 0)])
def test_a_server_starts_a_worker_for_a_job_left_in_the_queue(
    app, settings, queued, monkeypatch, set_time, external, count
):
    started = []
    monkeypatch.setattr(launcher, "_spawn", started.append)
    app.config["SETTINGS"] = replace(settings, external_workers=external)
    with app.app_context():
        set_time(queued().created_at.isoformat())
        launcher.Launcher(app).round()
        assert started == []
        set_time("2100-01-01T00:00:00Z")
        launcher.Launcher(app).round()
    assert len(started) == count


def test_an_unknown_sort_of_workers_is_refused(monkeypatch):
    monkeypatch.setenv("GRADER_WORKERS", "2")
    with pytest.raises(GraderError, match="give embedded or external"):
        Settings.from_environment()
