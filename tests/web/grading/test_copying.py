import html
import re

import pytest
from grader.web.grading import copying

from benchmarks.copiers import keys_of
from benchmarks.copying import td_named
from grader.course.manifest import hand_out
from tests.web.course import JSON, entries
from tests.web.grading.test_marks import gradebook, set_td

TD = td_named("lift-brake")
SHEETS = hand_out(TD, entries(3)).copies
NOTICE = "autre sujet"


@pytest.fixture
def lift(course):
    set_td(course, TD)
    return course


def hand_in(course, index, sheet):
    """The student sends the keys of a sheet. Returns their browser."""
    client = course.app.test_client().as_student(course.students[index].code)
    answers = {f"answer:{name}": text for (_, name), text in keys_of(SHEETS[sheet]).items()}
    form = {"csrf_token": client.csrf_token(), "token": f"t{sheet}", **answers}
    assert client.post(course.page, data=form, headers=JSON).status_code == 200
    return client


def test_the_teacher_alone_sees_whose_sheet_was_copied(teacher_client, lift):
    hand_in(lift, 1, sheet=1)
    assert NOTICE not in teacher_client.get(lift.url).text
    copier = hand_in(lift, 0, sheet=1)
    grid = teacher_client.get(lift.url).text
    assert re.search(r"Zoé Abel</a>, \d\sréponses du sujet de Noé Brun", grid)
    copy, source = (teacher_client.get(f"{lift.url}/students/{s.id}") for s in lift.students[:2])
    evidence = re.search(r'(?s)<section class="copying">.*?</section>', copy.text)[0]
    evidence = " ".join(html.unescape(evidence).split())
    own, other = (keys_of(sheet)["lift-brake", "E"] for sheet in SHEETS[:2])
    assert f"{other}</span></td> <td>{own}</td> <td>{other}</td>" in evidence
    assert "Noé Brun" in evidence
    assert NOTICE not in source.text

    assert [s["copied_from"] for s in gradebook(teacher_client, lift)] == ["s1", None, None]
    for name in ("moodle-csv", "moodle-xml", "canvas", "excel-csv"):
        file = teacher_client.get(f"{lift.url}/marks?format={name}").text
        assert file.count("Brun") <= 1, name
    pages = [copier.get(url).text for url in ("/td", f"/td/{lift.id}", lift.page)]
    pages.append(teacher_client.get(f"/students/{lift.students[0].id}/data.json").text)
    assert not re.search(f"Brun|{NOTICE}|copied", "".join(pages))


def test_a_large_class_is_searched_once_a_minute(teacher_client, lift, set_time, monkeypatch):
    monkeypatch.setattr(copying, "LARGE_CLASS", 2)
    shown = []
    for index, time in enumerate(("10:00:00", "10:00:50", "10:01:10")):
        set_time(f"2030-01-01T{time}+00:00")
        hand_in(lift, index, sheet=0)
        shown.append(teacher_client.get(lift.url).text.count("du sujet de"))
    assert shown == [0, 0, 2]


def test_an_erased_source_is_named_no_more(teacher_client, lift, monkeypatch):
    monkeypatch.setattr(copying, "LARGE_CLASS", 1)
    hand_in(lift, 0, sheet=1)
    assert "du sujet de Noé Brun" in teacher_client.get(lift.url).text
    teacher_client.send(f"/students/{lift.students[1].id}/erase")
    assert NOTICE not in teacher_client.get(lift.url).text
