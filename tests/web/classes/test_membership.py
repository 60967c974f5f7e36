import json
from dataclasses import replace

import pytest
from grader.web.db.models import EnrolledStudent, GroupDates
from grader.web.db.session import db

from tests.web.visitor import fields_of, words_of

ON_SQLITE = pytest.mark.parametrize("backend", ["sqlite"])
ZOE = {"first_name": "Zoé", "last_name": "Abel", "group_name": "", "extra_time": "0"}


def groups(course):
    return [student.group_name for student in course.rows(EnrolledStudent)]


def move(client, course, group, *places):
    ticked = [course.students[place].id for place in places]
    return client.send(f"{course.class_url}/groups", {"student": ticked, "to_group": group})


def test_a_student_is_edited_and_keeps_their_values_and_work(teacher_client, course):
    seat = course.seat()
    seat.answer(p=seat.p())
    url = f"/students/{seat.student.id}"
    assert fields_of(teacher_client.get(url).text) == ZOE
    teacher_client.send(url, ZOE | {"last_name": "Roy", "group_name": "B", "extra_time": "33 %"})
    [row] = json.loads(teacher_client.get(f"{url}/data.json").text)["students"]
    assert (row["last_name"], row["group_name"], row["extra_time"]) == ("Roy", "B", 33)
    exported = teacher_client.get(f"{course.url}/marks?format=json").json["students"][-1]
    assert (exported["last_name"], exported["group"], exported["mark"]) == ("Roy", "B", 1)
    assert course.seat().values == seat.values


@ON_SQLITE
@pytest.mark.parametrize(
    ("fields", "beside", "words"),
    [
        ({"extra_time": "1/3"}, "extra_time", "de 0 à 200"),
        ({"group_name": "G" * 201}, "group_name", "200 caractères"),
        ({"first_name": "", "last_name": " "}, "last_name", "nom ou un prénom"),
    ],
)
def test_an_error_is_beside_its_field(teacher_client, course, fields, beside, words):
    reply = teacher_client.send(f"/students/{course.students[0].id}", ZOE | fields)
    field = reply.text.partition(f'name="{beside}" value="{fields[beside]}"')[2]
    assert words in field.partition("</label>")[0]
    assert (reply.status_code, course.rows(EnrolledStudent)[0].name) == (422, "Zoé Abel")


def test_a_withdrawn_student_comes_back_with_their_work(client, teacher_client, course):
    seat = course.seat()
    seat.answer(p=seat.p())
    url = f"/students/{seat.student.id}"
    teacher_client.send(f"{url}/withdraw")
    assert seat.post(C=seat.torque()).status_code == 401
    assert "plus partie" in client.send("/enter", {"code": seat.student.code}).text
    assert "0 / 2" in words_of(teacher_client.get(course.class_url).text)
    with course.app.app_context():
        later = course.add_td()
    teacher_client.send(f"{url}/bring-back")
    assert course.marks() == {0: 1}
    assert course.seat().client.get(f"/td/{later}/1").status_code == 200


@ON_SQLITE
def test_groups_are_made_by_moving_students(teacher_client, course):
    move(teacher_client, course, "TD 10", 0)
    move(teacher_client, course, "TD 2", 1)
    move(teacher_client, course, "td2", 2)
    assert groups(course) == ["TD 10", "TD 2", "TD 2"]
    page = words_of(teacher_client.get(f"{course.class_url}?group=TD+2").text)
    assert ("TD 2 TD 10" in page, "Abel" in page, "Brun" in page) == (True, False, True)
    assert teacher_client.get(f"{course.class_url}?group=TD+3").status_code == 422
    assert move(teacher_client, course, "A").status_code == 422
    move(teacher_client, course, "", 0)
    assert groups(course) == ["", "TD 2", "TD 2"]


def test_a_renamed_group_keeps_its_dates(teacher_client, course):
    move(teacher_client, course, "A", 0, 1)
    move(teacher_client, course, "B", 2)
    with course.app.app_context():
        db().add(GroupDates(assignment_id=course.id, group_name="A"))
        db().commit()
    url = f"{course.class_url}/groups/rename"
    assert teacher_client.send(url, {"group": "A", "group_name": "b"}).status_code == 422
    teacher_client.send(url, {"group": "A", "group_name": "Apprentis"})
    assert groups(course) == ["Apprentis", "Apprentis", "B"]
    assert course.rows(EnrolledStudent)[0].roster_entry["group"] == "Apprentis"
    assert [dates.group_name for dates in course.rows(GroupDates)] == ["Apprentis"]


@ON_SQLITE
def test_the_page_says_what_to_do_about_a_local_address(app, teacher, teacher_client, course):
    assert "grader serve --host 0.0.0.0" in teacher_client.get(course.class_url).text
    app.config["SETTINGS"] = replace(app.config["SETTINGS"], url="http://td.school.example")
    assert "--host" not in teacher_client.get(course.class_url).text
