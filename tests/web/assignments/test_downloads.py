import io
import re

import pytest
from grader.web import clock
from grader.web.assignments.views import downloads
from grader.web.db.models import EnrolledStudent
from grader.web.db.session import db
from grader.web.http.security import is_local
from pypdf import PdfReader

from grader.lms.gradebooks.gradebook import FORMATS
from tests.exports.backup_reader import read_backup


def pdf_text(response):
    text = " ".join(page.extract_text() for page in PdfReader(io.BytesIO(response.data)).pages)
    return " ".join(text.split())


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
    for_all = pdf_text(teacher_client.get(f"{course.url}/sheets.pdf?kind=class-solution"))
    assert (for_all.count("On reprend"), "Brun" in for_all) == (1, True)
    compact = pdf_text(teacher_client.get(url + "subjects&compact=on"))
    assert ("TRAVAILDEMANDÉ" in "".join(compact.split()), printed in compact) == (False, True)
    assert "TRAVAILDEMANDÉ" in "".join(sheet.split())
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


@pytest.mark.parametrize("backend", ["sqlite"])
def test_moodle_gets_a_quiz_of_the_tds_mode_or_the_list_of_its_slots(teacher_client, course):
    url = f"{course.url}/question-bank?variants=2&target="
    course.configure(teacher_client, mode="exam", closes_at="2099-01-10T13:00")
    quiz = read_backup(teacher_client.get(f"{url}moodle-quiz&file=1").data)
    assert int(quiz.settings["attempts_number"]) == 1
    assert "Restauration" in teacher_client.get(f"{url}moodle-quiz").text
    assert teacher_client.get(f"{url}moodle").text.count("<tr><td>") == len(quiz.slots) == 1


def printed(client, course, **fields):
    job = client.send(f"{course.url}/sheets", fields).location
    return client.get(f"{job}/file")


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_class_prints_at_once_where_a_program_gets_pages(teacher_client, course, monkeypatch):
    monkeypatch.setattr(downloads, "BATCH", 2)
    code = course.students[2].code
    whole = pdf_text(printed(teacher_client, course, kind="subjects", codes="on", compact="on"))
    assert re.findall("Abel|Brun|Caro", whole)[-1] == "Caro"
    assert f"http://localhost/c/{code[:4]}-{code[4:8]}-{code[8:]}" in whole
    assert "TRAVAILDEMANDÉ" not in "".join(whole.split())
    second = pdf_text(teacher_client.get(f"{course.url}/sheets.pdf?kind=subjects&page=2"))
    assert set(re.findall("Abel|Brun|Caro", second)) == {"Caro"}
    assert 'href="/jobs/1">Sujets<' in teacher_client.get(f"{course.url}/downloads").text


def test_one_group_prints_alone_without_the_withdrawn(app, teacher_client, course):
    with app.app_context():
        first, second, _ = (db().get(EnrolledStudent, each.id) for each in course.students)
        first.group_name = second.group_name = "TD 1"
        second.withdrawn_at = clock.now()
        db().commit()
    for group, names in (("TD 1", {"Abel"}), ("", {"Abel", "Caro"})):
        text = pdf_text(printed(teacher_client, course, kind="subjects", group=group))
        assert set(re.findall("Abel|Brun|Caro", text)) == names
    assert pdf_text(printed(teacher_client, course, kind="class-solution")).count("On reprend") == 1
    fields = {"kind": "keys", "group": "TD 9"}
    assert "TD 9" in teacher_client.send(f"{course.url}/sheets", fields, follow_redirects=True).text


@pytest.mark.parametrize("backend", ["sqlite"])
def test_an_address_that_phones_cannot_reach_is_told_from_others(app):
    hosts = ("127.0.1.1:8000", "0.0.0.0", "[::]", "td.localhost", "192.0.2.1", "localhost.example")
    found = []
    for host in hosts:
        with app.test_request_context(base_url=f"http://{host}"):
            found.append(is_local())
    assert found == [True] * 4 + [False] * 2
