import re

import pytest
from grader.web.db.models import Assignment

from grader.bank.values import stored_values
from grader.course.assign import assign
from grader.course.td import td_of
from tests.web.course import FIXTURE, SOURCE
from tests.web.visitor import fields_of

OPTIONS = {"follow_through": "50", "missing_unit": "50", "tolerance": ""}


def test_composing_a_td(teacher_client, course):
    new = {"title": "Vis", "exercise": ["fixture"]}
    url = teacher_client.send(f"/classes/{course.classroom_id}/new", new).headers["Location"]
    chosen = {"keep:fixture": ["p", "C"], "points:fixture:p": "1,5", "points:fixture:C": "4.5"}
    fields = {"title": "Vis", "scale": "10", **OPTIONS, **chosen, "follow_through": "100"}
    assert "de 0 à 1000" in teacher_client.send(url, fields | {"points:fixture:p": "-1"}).text
    assert teacher_client.send(url, fields).status_code == 303
    course.id = course.rows(Assignment)[-1].id
    assert "Vis" not in course.app.test_client().as_student(course.students[0].code).get("/td").text
    course.configure(teacher_client, publish="")
    seat = course.seat()
    assert seat.read().count('class="card question"') == 2
    seat.answer(p=seat.p(3), C=seat.torque(3))
    assert course.marks() == {0: 7.5}
    assert "figé" in teacher_client.send(url, fields).text


def test_a_draft_follows_the_bank_and_can_match_the_command_line(teacher_client, course):
    new = teacher_client.send(f"/classes/{course.classroom_id}/new", {"exercise": "fixture"})
    fields = fields_of(teacher_client.get(new.location).text)
    chosen = {"keep:fixture": "p", "points:fixture:p": "1", "seed": "paper"}
    assert teacher_client.send(new.location, fields | chosen).status_code == 303
    edited = SOURCE.replace("Calculer la pression", "Trouver la pression")
    teacher_client.send("/exercises/fixture/edit", {"text": edited})
    course.id = course.rows(Assignment)[-1].id
    course.configure(teacher_client, publish="")
    teacher_client.send("/exercises/fixture/delete")
    seat = course.seat()
    assert "Trouver la pression" in seat.read()
    assert seat.values == stored_values(
        assign(td_of([FIXTURE], seed="paper"), ["s0"])["s0"][0].variant
    )


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_ready_td(teacher_client, course):
    url = f"/classes/{course.classroom_id}/new"
    name = re.search(r'name="ready" value="([^"]+)"', teacher_client.get(url).text)[1]
    assert teacher_client.send(url, {"ready": name}, follow_redirects=True).status_code == 200
    course.id = course.rows(Assignment)[-1].id
    course.configure(teacher_client, publish="")
    assert (
        "Valider"
        in course.app.test_client().as_student(course.students[0].code).get(course.page).text
    )


@pytest.mark.parametrize("backend", ["sqlite"])
def test_each_td_has_its_own_secret_seed(teacher_client, course):
    for _ in range(2):
        teacher_client.send(f"/classes/{course.classroom_id}/new", {"exercise": "fixture"})
    _, first, second = (assignment.td["seed"] for assignment in course.rows(Assignment))
    assert first != second
    assert len(first) >= 32


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"closes_at": "2027-03-28T02:30"}, "on change d’heure"),
        ({"closes_at": "2027-10-31T02:30"}, "on change d’heure"),
        ({"closes_at": "demain"}, "une date et une heure"),
        ({"closes_at": "2027-01-10"}, "une date et une heure"),
        ({"opens_at": "2027-01-10T10:00", "closes_at": "2027-01-10T09:00"}, "après son ouverture"),
        ({"timezone": "../etc"}, "fuseau horaire"),
        ({"attempts": "0"}, "de 1 à 99"),
        ({"mode": "exam"}, "Des étudiants ont répondu"),
    ],
)
@pytest.mark.parametrize("backend", ["sqlite"])
def test_settings_that_are_refused(teacher_client, course, fields, words):
    course.seat().answer(p="1 Pa")
    response = course.configure(teacher_client, solutions="never", **fields)
    assert words in re.search(r'role="alert">([^<]*)', response.text)[1]
    assert course.rows(Assignment)[0].solutions == "closed"
