"""An exam counts the last readable draft of each field at its end, once."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from datetime import datetime

import pytest
from grader.web import clock
from grader.web.answering.collecting import collect_due, collect_ended
from grader.web.answering.copies import td_of_assignment
from grader.web.answering.drafts import unsent_counts
from grader.web.answering.marks import marks_changed
from grader.web.classes.students import copies_of
from grader.web.db.models import Assignment, Submission
from grader.web.db.session import db
from grader.web.grading.regrade import preview

from tests.web.answering.groups import DAY, extend, schedule
from tests.web.course import JSON, Course

ONCE = pytest.mark.parametrize("backend", ["sqlite"])


@pytest.fixture
def seat(exam, teacher_client, at):
    """Two minutes before the end."""
    schedule(exam, teacher_client, td="08:00-10:00")
    at("09:58")
    return exam.seat()


def collect(course):
    with course.app.app_context():
        return collect_due()


def unsent(course):
    with course.app.app_context():
        assignment = db().get(Assignment, course.id)
        return sum(unsent_counts(assignment, copies_of(assignment)).values())


@ONCE
@pytest.mark.parametrize("reader", ["task", "grid", "gradebook", "student", "lms"])
def test_whoever_reads_marks_first_finds_the_drafts_counted(seat, teacher_client, at, reader):
    exam = seat.course

    def for_the_lms():
        with exam.app.app_context():
            collect_ended(clock.now())

    read = {
        "task": lambda: collect(exam),
        "grid": lambda: teacher_client.get(exam.url),
        "gradebook": lambda: teacher_client.get(f"/classes/{exam.classroom_id}/gradebook.csv"),
        "student": lambda: seat.client.get("/td"),
        "lms": for_the_lms,
    }[reader]
    seat.post("/drafts", p=seat.p(), C=seat.torque())
    at("09:59:59")
    read()
    assert (exam.marks(), unsent(exam)) == ({}, 2)
    at("10:00")
    read()
    assert (exam.marks(), unsent(exam)) == ({0: 3}, 0)


@ONCE
@pytest.mark.parametrize(
    ("steps", "mark"),
    [
        ("draft:right draft:unreadable", 1),
        ("draft:right draft:long", 1),
        ("draft:right submit:unreadable", 1),
        ("draft:right draft:wrong", 0),
        ("draft:right draft:empty", None),
        ("draft:right submit:empty", None),
        ("draft:unreadable", None),
        ("submit:wrong draft:right", 1),
        ("submit:right draft:wrong", 0),
        ("submit:right draft:empty", 1),
        ("submit:right draft:unreadable", 1),
        ("draft:wrong submit:right", 1),
        ("draft:wrong submit:right draft:unreadable", 1),
        ("submit:right draft:wrong submit:right", 1),
    ],
)
def test_which_text_counts(seat, at, steps, mark):
    texts = {"right": seat.p(), "wrong": "9 MPa", "unreadable": "0,2 ((", "long": "1" * 5001}
    for how, text in (step.split(":") for step in steps.split()):
        seat.post("/drafts" if how == "draft" else "", p=texts.get(text, ""))
    at("10:00")
    collect(seat.course)
    assert seat.course.marks().get(0) == mark


def test_parallel_readers_count_a_draft_once(seat, at):
    exam, told = seat.course, []
    seat.post("/drafts", p=seat.p())
    at("10:00")
    with (
        marks_changed.connected_to(lambda _, student_ids: told.append(student_ids)),
        ThreadPoolExecutor(4) as pool,
    ):
        list(pool.map(collect, [exam] * 4))
    assert (exam.sent(), told) == ([{"p": seat.p()}], [[seat.student.id]])
    assert collect(exam) == 0


def arriving(seat, hour, path="/drafts", **answers):
    arrival = {clock.ARRIVAL: datetime.fromisoformat(f"{DAY}T{hour}Z")}
    url, form = seat.course.page + path, seat.form(**answers)
    reply = seat.client.post(url, data=form, headers=JSON, environ_overrides=arrival)
    assert reply.status_code == 200


def test_a_draft_that_arrived_in_time_counts_though_it_is_stored_after_the_end(seat, at):
    seat.post("/drafts", p="9 MPa")
    at("10:00:02")
    collect(seat.course)
    arriving(seat, "09:59:59", p=seat.p())
    collect(seat.course)
    assert seat.course.marks() == {0: 1}


def test_a_draft_that_was_overtaken_does_not_replace_a_later_answer(seat, at):
    arriving(seat, "09:58:02", "", p=seat.p())
    arriving(seat, "09:58:01", p="9 MPa")
    at("10:00")
    collect(seat.course)
    assert seat.course.marks() == {0: 1}


@ONCE
def test_each_student_s_own_end_counts_and_an_extension_goes_on(seat, teacher_client, at):
    exam, other = seat.course, seat.course.seat(1)
    extend(exam, teacher_client, 1, "11:00")
    seat.post("/drafts", p="9 MPa")
    other.post("/drafts", p=other.p())
    at("10:00")
    collect(exam)
    assert exam.marks() == {0: 0}
    extend(exam, teacher_client, 0, "11:00")
    seat.post("/drafts", p=seat.p())
    at("11:00")
    collect(exam)
    assert exam.marks() == {0: 1, 1: 1}


@ONCE
def test_a_draft_is_read_in_its_language_and_replayed_by_a_regrade(seat, at):
    seat.client.get("/language/en")
    seat.post("/drafts", p=seat.p(3), C=seat.torque(3))
    at("10:00")
    collect(seat.course)
    assert seat.course.marks() == {0: 1}  # half of C, by follow-through
    with seat.course.app.app_context():
        assignment = db().get(Assignment, seat.course.id)
        td = td_of_assignment(assignment)
        generous = replace(td, options=replace(td.options, follow_through=1.0))
        assert preview(assignment, generous)[0].marks == (1, 2)
    assert [row.lang for row in seat.course.rows(Submission)] == ["en"]


@ONCE
@pytest.mark.parametrize("rules", [{"mode": "exam", "counts_drafts": False}, {"mode": "homework"}])
def test_elsewhere_drafts_are_only_flagged(app, teacher, teacher_client, rules):
    course = Course(app, teacher, **rules)
    seat = course.seat()
    seat.answer(C="1 N.m")
    seat.post("/drafts", p=seat.p(), C="1 N.m", n_min=" ")
    teacher_client.send(f"{course.url}/close")
    collect(course)
    assert (course.marks(), unsent(course)) == ({0: 0}, 1)


@ONCE
def test_an_exam_with_drafts_stays_an_exam(seat, teacher_client):
    seat.post("/drafts", p=seat.p())
    assert schedule(seat.course, teacher_client, "homework").status_code == 422
