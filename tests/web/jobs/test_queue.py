import io
from datetime import timedelta

import pytest
from flask import request, url_for
from grader.web import clock
from grader.web.accounts import teachers as accounts
from grader.web.accounts.auth import own_assignment
from grader.web.db.models import Assignment
from grader.web.db.session import db
from grader.web.jobs import queue, running
from grader.web.jobs.models import Job, JobFile
from grader.web.jobs.work import CHORES, JobResult, ResultFile, job_kind

from grader.errors import GraderError
from grader.language import t, verbatim
from tests.web.visitor import PASSWORD, upload

BIG = bytes(range(256)) * 5000  # several pieces


class Killed(BaseException):
    pass


@job_kind("test-rename")
def rename(run, assignment_id, ending):
    """Adds a letter to a title, so that a second time shows."""
    own_assignment(assignment_id).title += "+"
    if ending.startswith("commit"):
        db().commit()
    if ending.endswith("killed") and run.holder in DOOMED:
        raise Killed
    if ending == "refused":
        raise GraderError(t("Choose at least one file."))
    if ending == "bug":
        raise KeyError("secret")
    then = url_for("results.grid", assignment_id=assignment_id) if ending == "then" else None
    return JobResult([("success", verbatim(str(t("Comment"))))], then=then)


@job_kind("test-reverse", repeatable=True)
def reverse(run, assignment_id, ending):
    ((name, path),) = run.track(t("Comment"), list(run.files.items()))
    return JobResult(file=ResultFile(path.read_bytes()[::-1], name, "text/plain"))


DOOMED = set()


@pytest.fixture
def app(app, settings):
    @app.post("/test/<int:assignment_id>")
    def start(assignment_id):
        files = {file.filename: file.stream for file in request.files.values()}
        kind, about = reverse if files else rename, own_assignment(assignment_id)
        arguments = {"assignment_id": assignment_id, "ending": request.form.get("ending", "")}
        return queue.start(kind, t("Comment"), "/classes", about, files, **arguments)

    app.config["JOBS_AT_ONCE"] = False
    return app


@pytest.fixture
def start(teacher_client, course):
    def start(**fields):
        response = teacher_client.send(f"/test/{course.id}", fields)
        response.request.input_stream.close()  # a large form is a temporary file
        return response.location

    return start


@pytest.fixture
def later(monkeypatch):
    def later(**delay):
        now = clock.now() + timedelta(**delay)
        monkeypatch.setattr(clock, "now", lambda: now)

    return later


def take(app):
    with app.app_context():
        return running.take()


def perform(app, run=None, killed=False):
    run = run or take(app)
    with app.app_context():
        if killed:
            DOOMED.add(run.holder)
            with pytest.raises(Killed):
                running.perform(run)
        else:
            running.perform(run)


def title(course):
    return course.rows(Assignment)[0].title


def test_a_job_waits_shows_its_progress_and_speaks_its_teachers_language(
    app, teacher_client, course, start
):
    page = start()
    assert "attente" in teacher_client.get(page).text
    assert 'http-equiv="refresh"' in teacher_client.get(page).text
    run = take(app)
    run.report(t("Comment"), 2, 5)
    with app.app_context():
        running.renew(run)
    assert 'value="2" max="5"' in teacher_client.get(page).text
    perform(app, run)
    done = teacher_client.get(page, headers={"Accept-Language": "en"}).text
    assert 'success">Commentaire<' in done
    assert "refresh" not in done
    assert title(course) == "Friction+"


def test_files_go_in_and_out_whole_and_only_the_result_is_kept(app, teacher_client, course, start):
    page = start(file=(io.BytesIO(BIG), "a b.txt"))
    assert teacher_client.get(f"{page}/file").status_code == 404
    perform(app)
    response = teacher_client.get(f"{page}/file")
    assert response.data == BIG[::-1]
    assert "a-b.txt" in response.headers["Content-Disposition"]
    assert {row.file for row in course.rows(JobFile)} == {0}


def test_a_job_may_lead_on_to_another_page(app, teacher_client, course, start):
    page = start(ending="then")
    perform(app)
    response = teacher_client.get(page, follow_redirects=True)
    assert response.request.path == course.url
    assert 'role="status">Commentaire<' in response.text


@pytest.mark.parametrize(("ending", "words"), [("refused", "au moins un"), ("bug", "une erreur")])
def test_a_failed_job_says_why_and_changes_nothing(
    app, teacher_client, course, start, ending, words
):
    page = start(ending=ending)
    perform(app)
    assert words in teacher_client.get(page).text
    assert "secret" not in teacher_client.get(page).text
    assert (title(course), take(app)) == ("Friction", None)


def test_a_second_click_starts_no_second_job_and_a_teacher_has_ten(teacher_client, course, start):
    assert start() == start()
    assert len({start(ending=str(n)) for n in range(9)}) == 9
    refusal = teacher_client.send(f"/test/{course.id}", {"ending": "more"})
    assert (refusal.status_code, len(course.rows(Job))) == (422, 10)


def test_the_job_of_a_killed_worker_is_done_once_by_the_next(app, course, start, later):
    start(ending="killed")
    perform(app, killed=True)
    assert take(app) is None
    later(seconds=31)
    perform(app)
    assert title(course) == "Friction+"


@pytest.mark.parametrize("ending", ["", "commit"])
def test_a_worker_taken_for_dead_can_no_longer_write(app, course, start, later, ending):
    start(ending=ending)
    slow = take(app)
    later(seconds=31)
    second = take(app)
    perform(app, slow)
    assert title(course) == "Friction"
    perform(app, second)
    assert title(course) == "Friction+"


def test_a_worker_taken_for_dead_leaves_the_files_to_the_next(
    app, teacher_client, start, later, monkeypatch
):
    page = start(**upload("file", "a.txt", "abc"))
    slow = take(app)
    later(seconds=31)
    second = take(app)
    with monkeypatch.context() as patch:
        patch.setattr(running, "copy_file", None)  # it fails, once it has lost the job
        perform(app, slow)
    perform(app, second)
    assert teacher_client.get(f"{page}/file").data == b"cba"


def test_a_job_that_had_committed_is_not_repeated(app, teacher_client, course, start, later):
    page = start(ending="commit, killed")
    perform(app, killed=True)
    later(seconds=31)
    perform(app)
    assert title(course) == "Friction+"
    assert "s’est arrêté" in teacher_client.get(page).text


def test_a_job_that_kills_three_workers_is_given_up(app, teacher_client, course, start, later):
    page = start(ending="killed")
    for _ in range(3):
        perform(app, killed=True)
        later(seconds=31)
    perform(app)
    assert title(course) == "Friction"
    assert "s’est arrêté" in teacher_client.get(page).text


def test_restarts_do_not_use_up_a_jobs_tries(app, course, start):
    start()
    for _ in range(5):
        run = take(app)
        with app.app_context():
            running.give_back(run)
    perform(app)
    assert title(course) == "Friction+"


def test_a_cancelled_job_changes_nothing(app, teacher_client, course, start):
    page = start()
    run = take(app)
    assert "annulé" in teacher_client.send(f"{page}/cancel", follow_redirects=True).text
    perform(app, run)
    assert (title(course), take(app)) == ("Friction", None)


def test_a_job_without_a_worker_says_so(teacher_client, start, later):
    page = start()
    assert "grader worker" not in teacher_client.get(page).text
    later(seconds=31)
    assert "grader worker" in teacher_client.get(page).text


def test_a_result_is_kept_for_a_day(app, teacher_client, course, start, later):
    page = start(**upload("file", "a.txt", "abc"))
    perform(app)
    (chore,) = (chore for chore in CHORES if chore.work is queue.forget_old_jobs)
    for hours, status in ((23, 200), (1, 404)):
        later(hours=hours)
        assert teacher_client.get(f"{page}/file").status_code == status
        with app.app_context():
            assert chore.is_due() == (status == 404)
            chore.work()
        assert len(course.rows(JobFile)) == len(course.rows(Job)) == (status == 200)


def test_only_the_teachers_of_the_class_see_a_job(app, course, start):
    page = start(**upload("file", "a.txt", "abc"))
    perform(app)
    with app.app_context():
        accounts.create_teacher("bob@school.example", "Bob", PASSWORD)
        db().commit()
    other = app.test_client().as_teacher("bob@school.example")
    for visitor, refusal in ((other, 404), (course.seat().client, 302), (app.test_client(), 302)):
        assert visitor.get(page).status_code == visitor.get(f"{page}/file").status_code == refusal
        assert visitor.send(f"{page}/cancel").status_code in (401, 404)
