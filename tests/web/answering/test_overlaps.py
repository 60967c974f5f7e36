"""One TD does not give away another that is still being marked."""

import pytest
from grader.web import clock
from grader.web.accounts.rights import add_colleague
from grader.web.accounts.teachers import create_teacher
from grader.web.db.models import Classroom
from grader.web.db.session import db

from tests.web.answering.groups import schedule
from tests.web.answering.test_secrecy import ONE_QUESTION, SOLUTION
from tests.web.course import Course
from tests.web.visitor import PASSWORD

ONCE = pytest.mark.parametrize("backend", ["sqlite"])


@pytest.fixture
def practice(app, teacher):
    return Course(app, teacher, mode="practice", solutions="finished").seat()


def on_other_values(seat):
    asked = seat.form() | {"solutions": ""}
    return seat.client.post(f"{seat.course.page}/practice/1", data=asked).text


@ONCE
def test_practice_waits_for_another_class_s_homework(app, teacher, teacher_client, practice, at):
    at("06:00")
    assert SOLUTION in on_other_values(practice)
    homework = Course(app, teacher)
    assert SOLUTION not in on_other_values(practice)
    assert "n’a pas encore fixé la date" in practice.read()
    schedule(homework, teacher_client, "homework", td="-10:00")
    assert "visibles le 12 janv. 2027 à 11:00" in practice.read()  # in Paris
    settings = teacher_client.get(f"{practice.course.url}/settings").text
    assert "sont retenus" in settings
    assert f'href="{homework.url}/settings"' in settings
    assert "ont pu être lus" in teacher_client.get(f"{homework.url}/settings").text
    at("10:00")
    assert SOLUTION in on_other_values(practice)
    assert "sont retenus" not in teacher_client.get(f"{practice.course.url}/settings").text


@ONCE
def test_the_teacher_may_show_them_all_the_same(app, teacher, teacher_client, practice):
    homework = Course(app, teacher)
    teacher_client.send(f"{practice.course.url}/hold-back", {"hold": "no"})
    assert SOLUTION in on_other_values(practice)
    assert "ne retient pas ses corrigés" in teacher_client.get(f"{homework.url}/settings").text


def test_only_a_marked_td_of_the_same_teachers_holds_back(app, teacher, teacher_client, practice):
    with app.app_context():
        stranger = create_teacher("bob@school.example", "Bob", PASSWORD, False)
        db().commit()
    theirs, archived = Course(app, stranger), Course(app, teacher)
    Course(app, teacher, mode="practice")
    Course(app, teacher, exercise=ONE_QUESTION)
    with app.app_context():
        db().get(Classroom, archived.classroom_id).archived_at = clock.now()
        db().commit()
    assert SOLUTION in on_other_values(practice)
    with app.app_context():
        add_colleague(db().get(Classroom, practice.course.classroom_id), stranger)
        db().commit()
    assert SOLUTION not in on_other_values(practice)
    settings = teacher_client.get(f"{practice.course.url}/settings").text
    assert "Le TD d’un collègue" in settings
    assert f"{theirs.url}/" not in settings


@ONCE
def test_one_class_s_exam_gives_its_mark_alone_until_the_other_s_ends(app, teacher, teacher_client):
    first, second = (Course(app, teacher, mode="exam") for _ in range(2))
    seat = first.seat()
    seat.answer(p=seat.p())

    def shown():
        page, other_values = seat.read(), seat.client.get(f"{first.page}/practice/1")
        mark = "1 / 12" in seat.client.get("/td").text
        return [mark, "verdict good" in page, SOLUTION in page, other_values.status_code == 200]

    teacher_client.send(f"{first.url}/close")
    assert shown() == [True, False, False, False]
    teacher_client.send(f"{second.url}/close")
    assert shown() == [True] * 4


@ONCE
def test_practice_gives_no_verdict_to_a_student_who_sits_an_exam_on_it(teacher_client, practice):
    course = practice.course
    practice.answer(p=practice.p())
    teacher_client.send(f"{course.url}/hold-back", {"hold": "no"})
    with course.app.app_context():
        exam_id, homework_id = course.add_td(mode="exam", duration=60), course.add_td()
    assert "verdict good" in practice.read()  # a pause would tell what the exam is about
    practice.client.send(f"/td/{exam_id}/start")
    assert "suspendu" in practice.read()
    assert "verdict" not in practice.read()
    assert practice.post(C=practice.torque()).status_code == 409
    assert practice.client.get(f"{course.page}/practice/1").status_code == 403
    assert "suspendu" not in practice.client.get(f"/td/{homework_id}/1").text
    teacher_client.send(f"/tds/{exam_id}/close")
    assert "verdict good" in practice.read()
