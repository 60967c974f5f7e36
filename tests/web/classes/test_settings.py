from datetime import UTC, datetime

import pytest
from grader.web.accounts import teachers as accounts
from grader.web.classes.years import next_name
from grader.web.db.models import Assignment, Classroom, Colleague, Copy, Teacher
from grader.web.db.session import db
from grader.web.exercises.library import share

from grader.bank.load import load_source
from grader.bank.source import Source
from tests.web.course import SEED, SOURCE, Course

ON_SQLITE = pytest.mark.parametrize("backend", ["sqlite"])


@pytest.fixture
def shared(teacher_client, course, bob):
    for _ in range(2):
        teacher_client.send(f"{course.class_url}/teachers", {"email": " BOB@school.example"})
    return course


@ON_SQLITE
def test_an_unknown_colleague_is_named(teacher_client, course):
    reply = teacher_client.send(f"{course.class_url}/teachers", {"email": "eve@school.example"})
    assert (reply.status_code, course.rows(Colleague)) == (422, [])
    assert "avec eve@school.example" in reply.text


def test_the_creator_may_leave_but_not_the_last_teacher(
    teacher, teacher_client, shared, bob_client
):
    assert "GMP 1" in bob_client.get("/classes").text
    teacher_client.send(f"{shared.class_url}/teachers/{teacher.id}/remove")
    assert teacher_client.get(shared.class_url).status_code == 404
    heir = shared.rows(Classroom)[0].teacher_id
    page = bob_client.send(f"{shared.class_url}/teachers/{heir}/remove", follow_redirects=True)
    assert "besoin d’un enseignant" in page.text
    assert shared.rows(Colleague) == []


def test_a_shared_class_outlives_its_creators_account(app, teacher, shared, bob_client):
    seat = shared.seat()
    seat.answer(p=seat.p())
    Course(app, teacher, size=1)
    with app.app_context():
        assert accounts.class_names(teacher) == ["GMP 1"]  # the second one, which is not shared
        accounts.delete_teacher(db().get(Teacher, teacher.id))
        db().commit()
    assert [each.id for each in shared.rows(Classroom)] == [shared.classroom_id]
    assert (shared.marks(), "Abel" in bob_client.get(shared.url).text) == ({0: 1}, True)


def test_next_year_has_the_tds_as_drafts_and_the_same_teachers(teacher_client, shared, bob_client):
    dates = dict.fromkeys(("closes_at", "ends_at"), datetime(2027, 6, 1, tzinfo=UTC))
    with shared.app.app_context():
        shared.add_td(mode="exam", solutions="never", duration=45, weight=3, **dates)
        own = load_source(Source("ours", {"ours.yaml": SOURCE.encode()}))
        share(db().get(Classroom, shared.classroom_id), [own])
        db().commit()
    fields = {"new_name": "GMP 1 bis", "archive": "y"}
    new_class = bob_client.send(f"{shared.class_url}/next-year", fields).location
    assert [c.get(new_class).status_code for c in (teacher_client, bob_client)] == [200, 200]
    assert (
        bob_client.get(f"/exercises/ours?class={new_class.rpartition('/')[2]}").status_code == 200
    )
    assert [bool(each.archived_at) for each in shared.rows(Classroom)] == [True, False]
    *_, homework, exam = shared.rows(Assignment)
    assert (exam.mode, exam.solutions, exam.duration, exam.weight) == ("exam", "never", 45, 3)
    assert {exam.published_at, exam.closes_at, exam.ends_at, homework.published_at} == {None}
    assert len({SEED, homework.td["seed"], exam.td["seed"]}) == 3
    assert (exam.td["class_name"], len(shared.rows(Copy))) == ("GMP 1 bis", 6)


@ON_SQLITE
def test_an_archive_can_be_undone(teacher_client, course):
    seat = course.seat()
    teacher_client.send(f"{course.class_url}/archive")
    assert "archivée" in seat.post(p=seat.p()).json["error"]
    teacher_client.send(f"{course.class_url}/reopen")
    seat.answer(p=seat.p())
    assert course.marks() == {0: 1}


@pytest.mark.parametrize(
    ("name", "following"),
    [
        ("GMP 1", "GMP 1"),
        ("GMP 2026", "GMP 2027"),
        ("PTSI 2026-2027", "PTSI 2027-2028"),
        ("2026/27 S1", "2027/28 S1"),
        ("Promo 2026 12", "Promo 2027 12"),
        ("Salle 120264", "Salle 120264"),
    ],
)
def test_next_years_name(name, following):
    assert next_name(name) == following
