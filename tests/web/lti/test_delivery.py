import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from datetime import timedelta

import pytest
from flask import request
from grader.web.answering.copies import store_td, td_of_assignment
from grader.web.app import create_app
from grader.web.classes.enrolment import publish
from grader.web.db.models import Assignment, Mode
from grader.web.db.session import db
from grader.web.grading import regrade
from grader.web.lti import delivery

from grader.course.td import td_of
from tests.web.lti.lms import AGS, LINEITEM
from tests.web.lti.school import EXERCISE, RIGHT, lever

ELOISE = "Dupont Éloïse"


@pytest.fixture
def eloise(school, activity, time):
    return school.study(school.eloise, activity)


def sent(lms):
    return [score.get("scoreGiven") for score in lms.scores]


def on_scores(action):
    return lambda: action() if request.path.endswith("/scores") else None


@pytest.mark.parametrize("manner", ["moodle", "canvas"])
def test_only_the_latest_mark_goes_and_only_once(school, lms, activity, eloise):
    school.study(school.omar, activity)
    lms.calls.clear()
    school.answer(eloise, "M")
    school.answer(eloise, "R")
    assert (lms.calls, school.states()[ELOISE]) == ([], "To be sent")
    school.deliver()
    school.study(school.eloise, activity)
    school.deliver()
    assert (sent(lms), lms.grades(activity), lms.attempts) == ([10], {"3": 10}, 1)
    assert school.states()[ELOISE] == "Delivered"


def test_marks_within_one_second_or_after_the_clock_goes_back(school, lms, eloise, time):
    for question, seconds in (("M", 0.2), ("R", -3600), ("D", 0)):
        school.answer(eloise, question)
        school.deliver()
        time.passes(seconds=seconds)
    assert (sent(lms), lms.statuses("scores")) == ([5, 10, 20], [200] * 3)


@pytest.mark.parametrize("skew", [-45, 45])
@pytest.mark.parametrize("backend", ["sqlite"])
def test_the_lms_s_clock_may_be_a_little_off(school, lms, skew):
    lms.skew = skew
    school.answer(school.study(school.eloise, school.deep_link()), "M")
    school.deliver()
    assert sent(lms) == [5]


def test_an_override_goes_and_its_removal_too(school, lms, activity, eloise):
    grades = []
    for mark in ("12,5", "12,5", "0", ""):
        school.override("0012", mark)
        school.deliver()
        grades.append(lms.grades(activity)["3"])
    assert (grades, sent(lms)) == ([12.5, 12.5, 0, None], [12.5, 0, None])
    assert school.states()[ELOISE] == "No mark"


def test_no_mark_goes_while_an_open_answer_waits(school, lms, time):
    text = EXERCISE + "  - {id: why, type: open, ask: Why., solution: So., points: 4}\n"
    with school.app.app_context():
        assignment = db().get(Assignment, school.add_td("Open", published=False))
        store_td(assignment, td_of([lever(text)], "Open", lang="en"))
        publish(assignment)
        db().commit()
        school.td = assignment.id
    eloise = school.study(school.eloise, school.deep_link("Open"))
    for typed in ({"M": RIGHT["M"]}, {"why": "Because."}, {"R": RIGHT["R"]}):
        school.answer(eloise, **typed)
        school.deliver()
    assert sent(lms) == [2.5, None]
    field = f"points:{school.students()['0012'].id}:1:why:lever"
    school.admin.send(f"{school.site}/tds/{school.td}/open", {field: "2"})
    school.deliver()
    assert sent(lms) == [2.5, None, 10]


def test_a_regrade_sends_the_marks_that_moved(school, lms, activity, eloise):
    school.answer(eloise, M="210 N.m")
    school.answer(school.study(school.omar, activity), "D")
    school.deliver()
    with school.app.app_context():
        assignment = db().get(Assignment, school.td)
        td = td_of_assignment(assignment)
        regrade.regrade(assignment, replace(td, options=replace(td.options, tolerance="10%")), "")
        db().commit()
    school.deliver()
    assert (sent(lms), lms.grades(activity)) == ([0, 10, 5], {"3": 5, "4": 10})


def test_an_exam_s_marks_wait_for_its_last_extension(school, lms, eloise, time):
    closing = time.now + timedelta(hours=1)
    school.change_td(mode=Mode.EXAM, closes_at=closing, ends_at=closing)
    school.answer(eloise, "M")
    school.on_tab("Send every mark again")
    school.deliver()
    assert school.states()[ELOISE] == "After the exam"
    school.change_td(ends_at=closing + timedelta(minutes=20))
    time.passes(minutes=79)
    school.deliver()
    assert lms.statuses("scores") == []
    time.passes(minutes=1)
    school.deliver()
    assert sent(lms) == [5]


def test_an_exam_reopened_during_a_sending_stops_it(school, lms, activity, eloise, time):
    school.answer(eloise, "M")
    school.answer(school.study(school.omar, activity), "D")
    school.change_td(mode=Mode.EXAM, ends_at=time.now)
    lms.intercept = on_scores(lambda: school.change_td(ends_at=None))
    school.deliver()
    assert len(lms.scores) == 1


def test_an_outage_is_waited_out_across_a_restart(school, settings, lms, activity, eloise, time):
    school.answer(eloise, "M")
    school.answer(school.study(school.omar, activity), "D")
    lms.intercept = on_scores(lambda: ("", 503))
    tries = []
    for second in range(0, 160, 10):
        school.deliver()
        tries += [second] * (len(lms.statuses("scores")) - len(tries))
        time.passes(seconds=10)
    assert tries == [0, 10, 30, 70, 150]
    assert "down or overloaded. (HTTP 503) Next try" in school.admin.get(school.tab).text

    lms.intercept = lambda: None
    time.passes(minutes=30)
    restarted = create_app(settings)
    with restarted.app_context():
        delivery.deliver_due()
    restarted.extensions["engine"].dispose()
    assert lms.grades(activity) == {"3": 5, "4": 10}
    assert "overloaded" not in school.admin.get(school.tab).text


def test_the_wait_has_a_ceiling():
    assert [delivery.back_off(n).total_seconds() for n in (7, 8, 10**6)] == [1280, 1800, 1800]


@pytest.mark.parametrize("manner", ["canvas"])
def test_the_teacher_sees_a_refusal_and_retries(school, lms, activity, eloise):
    activity.published = False
    school.answer(eloise, "M")
    school.deliver()
    assert school.states()[ELOISE] == "Failed"
    assert "may not be published there" in school.admin.get(school.tab).text
    activity.published = True
    school.on_tab("Retry now")
    school.deliver()
    assert (sent(lms), school.states()[ELOISE]) == ([5], "Delivered")
    school.on_tab("Send every mark again")
    school.deliver()
    assert sent(lms) == [5, 5]


@pytest.mark.parametrize("status", [400, 409, 500])
@pytest.mark.parametrize("backend", ["sqlite"])
def test_one_student_s_failure_holds_up_no_other(school, lms, activity, eloise, time, status):
    school.answer(eloise, "M")
    time.passes(seconds=1)
    school.answer(school.study(school.omar, activity), "D")
    lms.intercept = on_scores(lambda: ("", status) if b'"3"' in request.data else None)
    school.deliver()
    time.passes(seconds=10)
    school.deliver()
    assert lms.grades(activity) == {"4": 10}


def test_a_try_whose_reply_was_lost_is_corrected(school, lms, activity, eloise, time):
    def store_then_fail():
        lms.score(**request.view_args)
        return "", 504

    for mark, intercept in (("8", None), ("15", store_then_fail), ("8", None)):
        lms.intercept = on_scores(intercept or (lambda: None))
        school.override("0012", mark)
        school.deliver()
        time.passes(minutes=1)
    assert sent(lms) == [8, 15, 8]


def test_a_slow_lms_delays_no_student_and_no_second_worker_sends(school, lms, eloise):
    arrived, may_answer = threading.Event(), threading.Event()
    lms.intercept = on_scores(lambda: arrived.set() or (None if may_answer.wait(8) else ("", 500)))
    school.answer(eloise, "M")
    with ThreadPoolExecutor() as pool:
        first_worker = pool.submit(school.deliver)
        assert arrived.wait(8)
        school.answer(eloise, "D")
        school.on_tab("Send every mark again")
        school.deliver()
        assert lms.statuses("scores") == []
        may_answer.set()
        first_worker.result()
    assert (sent(lms), lms.statuses("scores")) == ([5, 15], [200, 200])


def test_workers_side_by_side_send_each_mark_once(school, lms, activity):
    second = school.deep_link()
    users = [lms.enrol(f"n{n}", "New", f"Comer{n}") for n in range(4)]
    for user in users:
        school.study(user, second)
        school.answer(school.study(user, activity), "M")
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda _: school.deliver(), range(4)))
    assert lms.statuses("scores") == [200] * 8
    assert lms.grades(activity) == lms.grades(second) == {user.id: 5 for user in users}


def test_the_lease_of_a_killed_worker_runs_out(school, lms, eloise, time, monkeypatch):
    def die(*_, **__):
        killed.setattr(delivery, "_change_link", die)  # it writes nothing more
        raise SystemExit

    school.answer(eloise, "M")
    with monkeypatch.context() as killed, pytest.raises(SystemExit):
        killed.setattr(delivery, "send_score", die)
        school.deliver()
    time.passes(minutes=2)
    school.deliver()
    assert sent(lms) == []
    time.passes(minutes=1)
    school.deliver()
    assert sent(lms) == [5]


def bare_activity(school, lms):
    activity = lms.add_activity(maximum=None)
    surfer, page = school.teach(activity)
    surfer.press(page, "Choose Leviers")
    return activity


def test_a_missing_column_is_created_once(school, lms):
    activity = bare_activity(school, lms)
    lms.add_column(activity.id, 100, "another-tool")
    for mark in ("12", "13"):
        school.on_tab("Import")
        school.override("0012", mark)
        school.deliver()
        school.on_tab("Confirm deletion")  # the link forgets its column, and must find it again
        surfer, page = school.teach(activity)
        lms.columns_of(activity)[-1].stamps.clear()
        surfer.press(page, "Choose Leviers")
        assert [c.grades for c in lms.columns_of(activity)] == [{}, {"3": float(mark)}]


def test_marks_wait_for_a_column_that_the_tool_may_not_create(school, lms):
    lms.scopes.remove(LINEITEM)
    activity = bare_activity(school, lms)
    school.answer(school.study(school.eloise, activity), "D")
    school.deliver()
    assert "accepts no marks" in school.admin.get(school.tab).text
    lms.add_column(activity.id, 100)
    school.teach(activity)
    school.deliver()
    assert lms.grades(activity) == {"3": 50}


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_column_outside_the_lms_gets_nothing(school, lms, activity, start_lms, monkeypatch):
    other, genuine = start_lms(), lms.claims

    def claims(*arguments):
        found = genuine(*arguments)
        found[AGS]["lineitem"] = f"{other.url}/lineitem"
        return found

    monkeypatch.setattr(lms, "claims", claims)
    school.answer(school.study(school.eloise, activity), "D")
    school.deliver()
    assert other.calls == []
    assert f"registration. ({other.url})" in school.admin.get(school.tab).text


@pytest.mark.parametrize("manner", ["canvas"])
def test_canvas_counts_one_submission_and_not_a_late_one(school, lms, activity, eloise, time):
    closing = time.now + timedelta(hours=1)
    school.change_td(mode=Mode.EXAM, closes_at=closing, ends_at=closing)
    school.answer(eloise, "M")
    time.passes(hours=2)
    for mark in ("", "12", "", "13"):
        school.override("0012", mark)
        school.deliver()
    assert (sent(lms), lms.columns_of(activity)[0].submissions) == (
        [5, 12, 5, 13],
        {"3": [closing]},
    )


@pytest.mark.parametrize(("manner", "backend"), [("canvas", "sqlite")])
def test_a_student_with_no_attempt_left_in_canvas_gets_their_mark(school, lms, activity, eloise):
    lms.columns_of(activity)[0].allowed_attempts = 0
    school.answer(eloise, "M")
    school.deliver()
    assert (lms.grades(activity), lms.statuses("scores")) == ({"3": 5}, [422, 200])


@pytest.mark.parametrize("manner", ["moodle", "canvas"])
@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_stale_timestamp_is_understood(school, lms, activity, eloise, time):
    lms.columns_of(activity)[0].stamps["3"] = time.now.timestamp() + 5
    school.answer(eloise, "M")
    school.deliver()
    assert "holds a more recent mark" in school.admin.get(school.tab).text
    time.passes(seconds=10)
    school.deliver()
    assert lms.grades(activity) == {"3": 5}


@pytest.mark.parametrize("backend", ["sqlite"])
def test_the_teacher_is_told_of_a_mark_overridden_in_moodle(school, lms, activity, eloise):
    (column,) = lms.columns_of(activity)
    column.maximum, column.grades["3"], column.overridden = 100, 85, {"3"}
    school.answer(eloise, "M")
    school.answer(school.study(school.omar, activity), "D")
    school.deliver()
    assert (school.states()[ELOISE], school.states()["Sy Omar"]) == (
        "Changed in the LMS",
        "Delivered",
    )
    text = school.admin.get(school.tab).text
    assert ("17 / 20" in text, "stays overridden" in text) == (True, True)
