import json
import re

from grader.web.db.models import Assignment, Copy, EnrolledStudent

from tests.web.course import contents
from tests.web.visitor import upload


def test_a_late_student_gets_a_copy_and_the_others_keep_theirs(teacher_client, course):
    before = [(c.id, c.tasks) for c in course.rows(Copy)]
    roster = "Numéro d’identification;Nom;Prénom\nS0;Abel;Zoë\ns9;Œuvray;Éloi\n".encode("cp1252")
    url = f"/classes/{course.classroom_id}/roster"
    page = teacher_client.send(url, upload("file", "r.csv", roster), follow_redirects=True).text
    assert "dont 1 en plus" in page
    zoe, *_, late = course.rows(EnrolledStudent)
    assert (zoe.first_name, zoe.code) == ("Zoë", course.students[0].code)
    assert zoe.roster_entry["email"] == "s0@school.example"
    assert [(c.id, c.tasks) for c in course.rows(Copy)[:3]] == before
    course.students.append(late)
    seat = course.seat(3)
    seat.answer(p=seat.p())
    assert (late.name, course.marks()) == ("Éloi Œuvray", {3: 1})


def test_a_roster_with_other_identifiers_lists_nobody_twice(teacher_client, course):
    pasted = "Prénom,Nom,Courriel\nZoé,Abel,S0@school.example\nNoé,Brun,namesake@school.example"
    teacher_client.send(f"/classes/{course.classroom_id}/roster", {"pasted": pasted})
    ids = [student.roster_id for student in course.rows(EnrolledStudent)]
    assert ids == ["s0", "s1", "s2", "namesake@school.example"]


def test_a_faulty_roster_adds_nobody_and_keeps_the_text(teacher_client, course):
    pasted = "ID number,Last name,First name\n7,A,B\n7,C,D"
    response = teacher_client.send(f"/classes/{course.classroom_id}/roster", {"pasted": pasted})
    assert (response.status_code, len(course.rows(EnrolledStudent))) == (422, 3)
    assert "ligne 3" in response.text
    assert pasted in response.text


def test_exporting_then_erasing_a_student(app, settings, teacher_client, course):
    gone, other = course.seat(0), course.seat(1)
    gone.answer(why="My own words")
    gone.post("/drafts", p="My draft")
    other.answer(why="Somebody else")
    export = teacher_client.get(f"/students/{gone.student.id}/data.json").text
    document = json.loads(export)
    assert document["submissions"][0]["answers"] == {"why": "My own words"}
    assert document["drafts"][0]["text"] == "My draft"
    assert not re.search(f"Somebody else|secret-seed|{gone.student.code}", export)

    teacher_client.send(f"/students/{gone.student.id}/erase")
    left = str(contents(app))
    if not settings.database_url:
        left += str([file.read_bytes() for file in settings.data.iterdir()])
    assert not re.search("My own words|My draft|Abel|s0@", left)
    assert "Somebody else" in left
    assert gone.post(p="1 Pa").status_code == 401


def test_deleting_a_class_leaves_nothing_of_it(teacher_client, course):
    course.seat().answer(p="1 Pa")
    teacher_client.send(f"/classes/{course.classroom_id}/delete")
    assert [course.rows(EnrolledStudent), course.rows(Assignment), course.sent()] == [[], [], []]
