"""A teacher tries a TD as a student."""

import re

import pytest
from grader.web.answering.copies import store_td, td_of_assignment
from grader.web.db.models import Assignment
from grader.web.db.session import db

from tests.web.course import JSON, Course, contents

FORMULA = "2/3 n f F (R^3-r^3)/(R^2-r^2)"
SOLUTION = "On reprend"


def send(teacher_client, course, path="/1", **answers):
    fields = {f"answer:{name}": text for name, text in answers.items()}
    return teacher_client.send(f"{course.url}/preview{path}", fields, headers=JSON)


def data_of(page):
    return re.findall(r'<td class="nowrap">(.*?)</td>', page)


@pytest.mark.parametrize("is_published", [True, False])
def test_a_preview_marks_answers_and_stores_nothing_of_a_class(
    app, teacher_client, course, is_published
):
    if not is_published:
        with app.app_context():
            db().get(Assignment, course.id).published_at = None
            db().commit()
    before = contents(app)
    assert "Quitter l’aperçu" in teacher_client.get(f"{course.url}/preview").text
    assert contents(app) == before
    wrong = send(teacher_client, course, p="9 MPa").json["questions"]["p"]["html"]
    assert "verdict bad" in wrong
    assert "2 essais restants" in wrong
    send(teacher_client, course, "/1/drafts", C="12 N.m")
    page = teacher_client.get(f"{course.url}/preview/1").text
    assert 'value="9 MPa"' in page
    assert 'value="12 N.m"' in page
    assert "/td/" not in page
    assert contents(app) | {"previews": []} == before
    assert teacher_client.get(course.url + "/settings").status_code == 200  # still signed in


def test_starting_again_draws_values_that_are_no_student_s(teacher_client, course):
    send(teacher_client, course, p="9 MPa")
    first = teacher_client.get(f"{course.url}/preview/1").text
    teacher_client.send(f"{course.url}/preview/again")
    second = teacher_client.get(f"{course.url}/preview/1").text
    assert "9 MPa" not in re.findall('value="([^"]*)"', second)
    assert data_of(first) not in (data_of(second), data_of(course.seat().read()), [])


def test_a_preview_starts_again_when_the_td_changes(app, teacher_client, course):
    send(teacher_client, course, p="9 MPa")
    with app.app_context():
        assignment = db().get(Assignment, course.id)
        store_td(assignment, td_of_assignment(assignment))
        db().commit()
    assert "verdict bad" not in teacher_client.get(f"{course.url}/preview/1").text
    assert send(teacher_client, course, p="8 MPa").json["questions"]["p"]["serial"] == 1


def test_a_timed_exam_is_previewed_from_its_start_to_its_results(app, teacher, teacher_client):
    course = Course(app, teacher, mode="exam", duration=90)
    url = f"{course.url}/preview"
    assert teacher_client.get(f"{url}/1").location == url
    teacher_client.send(f"{url}/start")
    assert re.search(r'role="timer">1:(29|30)', teacher_client.get(f"{url}/1").text)
    assert (
        "verdict neutral" in send(teacher_client, course, C="1 N.m").json["questions"]["C"]["html"]
    )
    send(teacher_client, course, "/1/drafts", C_formula=FORMULA)
    teacher_client.send(f"{url}/close")
    page = teacher_client.get(f"{url}/1").text
    assert (page.count("verdict good"), page.count("verdict bad")) == (1, 1)
    assert SOLUTION in page
    assert teacher_client.get(f"{url}/1/practice", follow_redirects=True).status_code == 200
    assert send(teacher_client, course, C="2 N.m").status_code == 409
    assert course.marks() == {}
