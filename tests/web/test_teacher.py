import html
import io
import json
import re
import zipfile

import pytest
from grader.web.db.models import Assignment, Copy, Student, Upload
from pypdf import PdfReader

from grader.bank.values import stored_values
from grader.course.assign import assign
from grader.course.td import td_of
from grader.lms.gradebooks.gradebook import FORMATS
from tests.web.course import FIXTURE, SOURCE, contents
from tests.web.visitor import upload

OPTIONS = {"follow_through": "50", "missing_unit": "50", "tolerance": ""}


def pdf_text(response):
    text = " ".join(page.extract_text() for page in PdfReader(io.BytesIO(response.data)).pages)
    return " ".join(text.split())


def fields_of(page):
    """The text fields of a page, as a browser would send them back."""
    kinds = 'type="text"|type="hidden"(?= name="shown)'
    found = re.findall(f'<input (?:{kinds}) name="([^"]+)" value="([^"]*)"', page)
    return {name: html.unescape(value) for name, value in found}


def test_a_late_student_gets_a_copy_and_the_others_keep_theirs(teacher_client, course):
    before = [(c.id, c.tasks) for c in course.rows(Copy)]
    roster = "Numéro d’identification;Nom;Prénom\nS0;Abel;Zoë\ns9;Œuvray;Éloi\n".encode("cp1252")
    url = f"/classes/{course.classroom_id}/roster"
    page = teacher_client.send(url, upload("file", "r.csv", roster), follow_redirects=True).text
    assert "dont 1 en plus" in page
    zoe, *_, late = course.rows(Student)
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
    ids = [student.roster_id for student in course.rows(Student)]
    assert ids == ["s0", "s1", "s2", "namesake@school.example"]


def test_a_faulty_roster_adds_nobody_and_keeps_the_text(teacher_client, course):
    pasted = "ID number,Last name,First name\n7,A,B\n7,C,D"
    response = teacher_client.send(f"/classes/{course.classroom_id}/roster", {"pasted": pasted})
    assert (response.status_code, len(course.rows(Student))) == (422, 3)
    assert "ligne 3" in response.text
    assert pasted in response.text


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


def test_an_exercise_is_checked_before_it_is_kept(teacher_client, course):
    broken = SOURCE.replace("F/(pi*(R^2 - r^2))", "F/(pi*(R - r))")
    line = SOURCE[: SOURCE.index("F/(pi*")].count("\n") + 1
    assert (
        f"mine.yaml:{line}:"
        in teacher_client.send("/exercises", upload("files", "mine.yaml", broken)).text
    )
    unsound = SOURCE.replace("p: 0.1907 MPa", "p: 0.3 MPa")
    assert (
        teacher_client.send("/exercises", upload("files", "mine.yaml", unsound)).status_code == 422
    )
    assert course.rows(Upload) == []
    page = teacher_client.send(
        "/exercises", upload("files", "mine.yaml", SOURCE), follow_redirects=True
    )
    assert "Le centre donne peu de couple" in page.text
    with zipfile.ZipFile(io.BytesIO(teacher_client.get("/exercises/mine/files.zip").data)) as files:
        assert files.read("mine.yaml").decode() == SOURCE
    teacher_client.send("/exercises/mine/delete")
    assert teacher_client.get("/exercises/mine").status_code == 404


def test_the_grid_and_the_statistics(teacher_client, course):
    first, second = course.seat(0), course.seat(1)
    first.answer(p=first.p(), C=first.torque(1 / first.given["n"]))
    first.answer(C=first.torque())
    second.answer(p="9 MPa", C=second.torque(1 / second.given["n"]))
    rows = teacher_client.get(course.url).text.split('<th scope="row"')[1:]
    cells = [re.findall(r"<td[^>]*>(?:<b>)?([^<]*)", row) for row in rows]
    assert ["".join(row) for row in cells] == ["3····12····", "1····01····", "–··········"]
    statistics = teacher_client.get(f"{course.url}/statistics").text
    assert re.findall(r"<b>(\d+) %", statistics)[4:6] == ["50", "50"]
    assert re.search(r"2 ×</span> <span>Il y a . surfaces frottantes", statistics)
    copy = teacher_client.get(f"{course.url}/students/{second.student.id}").text
    assert "surfaces frottantes" in copy


def test_what_students_type_stays_text(teacher_client, course):
    seat, attack = course.seat(), "<script>x</script>{{7*7}}"
    replies = str(seat.post(p=attack, why=attack).json)
    urls = ("", "/open", f"/students/{seat.student.id}")
    for page in (
        replies,
        seat.read(),
        *(teacher_client.get(course.url + url).text for url in urls),
    ):
        assert "&lt;script&gt;x&lt;/script&gt;{{7*7}}" in page
    assert "<script>x" not in seat.read()


def test_marking_an_open_answer(teacher_client, course):
    seat = course.seat()
    seat.answer(why="Premier jet")
    stale = fields_of(teacher_client.get(f"{course.url}/open").text)
    seat.answer(why="Second jet")
    fresh = fields_of(teacher_client.get(f"{course.url}/open").text)

    def give(fields, points):
        marks = fields | dict(zip(fields, (points, "Bien vu"), strict=False))
        return teacher_client.send(f"{course.url}/open", marks, follow_redirects=True).text

    refused = give(stale, "1")
    assert "Notes non enregistrées" in refused
    assert "Notes enregistrées" not in refused
    assert "de 0 à 1" in give(fresh, "2")
    assert course.marks() == {0: 0}
    assert "Aucune réponse" in give(fresh, "0,75")
    assert course.marks() == {0: 0.75}
    assert "Bien vu" in seat.read()
    assert seat.post(why="Troisième jet").status_code == 409


def test_overriding_a_question_or_a_copy_and_going_back(teacher_client, course):
    seat = course.seat()
    seat.answer(p=seat.p())
    url = f"{course.url}/students/{seat.student.id}"
    fields = fields_of(teacher_client.get(url).text)
    p, torque = (next(name for name in fields if f":{q}:" in name) for q in ("p", "C"))
    marks = []
    for change in ({p: "0,5", torque: "2"}, {"override": "9,5", "comment": "Oral"}, {}):
        shown = {k: v for k, v in fields_of(teacher_client.get(url).text).items() if "shown" in k}
        assert teacher_client.send(url, fields | shown | change).status_code == 303
        marks.append((course.marks()[0], "Oral" in seat.client.get(f"/td/{course.id}").text))
    assert marks == [(2.5, False), (9.5, True), (1, False)]
    assert "2\xa0/\xa02" in seat.answer(C=seat.torque())


def test_a_page_left_open_does_not_undo_marks_given_since(teacher_client, course):
    seat = course.seat()
    seat.answer(why="Parce que.")
    url = f"{course.url}/students/{seat.student.id}"
    fields = fields_of(teacher_client.get(url).text)
    why, torque = (next(name for name in fields if f":{q}:" in name) for q in ("why", "C"))
    teacher_client.send(f"{course.url}/open", {why: "0,75"})
    teacher_client.send(url, fields | {torque: "2"})
    assert course.marks() == {0: 2.75}


def test_gradebooks(teacher_client, course):
    first, second = course.seat(0), course.seat(1)
    first.answer(p=first.p(), C=first.torque())
    second.answer(p=second.p(), why="En attente")
    files = {name: teacher_client.get(f"{course.url}/marks?format={name}") for name in FORMATS}
    assert [(s["id"], s["mark"]) for s in files["json"].json["students"]] == [
        ("s0", 3),
        ("s1", None),
        ("s2", None),
    ]
    assert re.findall(r"<student>(\w+)|<score>([\d.]+)", files["moodle-xml"].text) == [
        ("s0", ""),
        ("", "3"),
    ]
    for name, file in files.items():
        assert file.headers["Content-Disposition"].endswith(FORMATS[name].filename)


def test_the_sheet_has_the_values_and_the_code_of_the_portal(teacher_client, course):
    seat = course.seat(1)
    url = f"{course.url}/sheets.pdf?student={seat.student.id}&codes=on&kind="
    sheet, code = pdf_text(teacher_client.get(url + "subjects")), seat.student.code
    page = " ".join(seat.read().split())
    for name in ("R", "r", "F"):
        assert seat.values[name] in sheet
        assert seat.values[name] in page
    printed = f"{code[:4]}-{code[4:8]}-{code[8:]}"
    assert f"http://localhost/c/{printed}" in sheet
    assert "On reprend" not in sheet
    assert "On reprend" in pdf_text(teacher_client.get(url + "solutions"))
    assert "Brun" in pdf_text(teacher_client.get(f"{course.url}/sheets.pdf?kind=keys"))
    assert printed in pdf_text(teacher_client.get(f"/classes/{course.classroom_id}/cards.pdf"))
    assert "que sur cet ordinateur" in teacher_client.get(f"/classes/{course.classroom_id}").text


@pytest.mark.parametrize("backend", ["sqlite"])
@pytest.mark.parametrize(
    ("target", "start"), [("moodle", b"<?xml"), ("qti", b"PK"), ("qti-quizzes", b"PK")]
)
def test_question_banks_come_with_their_notes(teacher_client, course, target, start):
    url = f"{course.url}/question-bank?target={target}&variants=2"
    assert "<li>" in teacher_client.get(url).text
    assert teacher_client.get(f"{url}&file=1").data.startswith(start)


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
    assert [course.rows(Student), course.rows(Assignment), course.sent()] == [[], [], []]
