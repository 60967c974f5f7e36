"""Pools, copies, TD files and unpublishing."""

import io
import re
import zipfile

import pytest
from grader.web.db.models import Assignment, Copy
from grader.web.exercises.models import ClassExercise

from grader.course.td import TD
from tests.web.course import SOURCE, Course
from tests.web.visitor import upload

ON_SQLITE = pytest.mark.parametrize("backend", ["sqlite"])
MINE = SOURCE.replace("Couronne d'essai", "MINE")


@pytest.fixture(autouse=True)
def few_variants(monkeypatch):
    monkeypatch.setattr("grader.web.exercises.requests.CHECKED_VARIANTS", 20)


def latest(course):
    return TD.from_json(course.rows(Assignment)[-1].td)


def layout(course):
    return [(item.pick, [p.exercise.id for p in item.parts]) for item in latest(course).items]


def compose(client, course, *names):
    return client.send(f"/classes/{course.classroom_id}/new", {"exercise": list(names)}).location


def save(client, url, changes):
    """The content form as a browser sends it."""
    fields = {}
    for tag in re.findall(r"<input [^>]*>", client.get(url).text):
        name, value = (re.search(f' {key}="([^"]*)"', tag) for key in ("name", "value"))
        if value and ("checkbox" not in tag or " checked" in tag) and name[1] != "csrf_token":
            fields.setdefault(name[1], []).append(value[1])
    return client.send(url, fields | changes, follow_redirects=True).text


def load(client, course, files):
    url = f"/classes/{course.classroom_id}/td-file"
    sent = [upload("files", name, data)["files"] for name, data in files.items()]
    return client.send(url, {"files": sent}, follow_redirects=True).text


@ON_SQLITE
def test_the_form_builds_a_pool(teacher_client, course):
    url = compose(teacher_client, course, "key", "fixture", "screw", "wedge")
    save(teacher_client, url, {"pool:3": "1", "pool:4": "3"})
    assert layout(course) == [(1, ["key", "screw", "wedge"]), (1, ["fixture"])]
    assert "de 1 à 3" in save(teacher_client, url, {"pick:1": "4"})
    save(
        teacher_client, url, {"pick:1": "2", "add": ["shoe-brake", "cardan-joint"], "remove:2": ""}
    )
    assert layout(course)[0] == (2, ["key", "screw", "wedge"])
    save(teacher_client, url, {"alone": "key", "pick:1": "1", "remove:2": "", "remove:3": ""})
    assert layout(course) == [(1, ["screw", "wedge"]), (1, ["key"])]
    assert "entre-temps" in save(teacher_client, url, {"layout": "older", "remove:1": ""})
    course.id = course.rows(Assignment)[-1].id
    course.configure(teacher_client, publish="")
    assert {len(c.tasks["exercises"]) for c in course.rows(Copy)[3:]} == {2}


def test_a_copy_takes_its_exercises_along(app, teacher, teacher_client, course):
    teacher_client.send("/exercises", upload("files", "mine.yaml", MINE))
    url, other = compose(teacher_client, course, "mine", "key"), Course(app, teacher)
    original = TD.from_json(course.rows(Assignment)[1].td)
    teacher_client.send(url.replace("content", "copy"), {"class": other.classroom_id})
    copy = course.rows(Assignment)[-1]
    assert (copy.classroom_id, copy.published_at) == (other.classroom_id, None)
    assert (latest(course).points, latest(course).seed == original.seed) == (original.points, False)
    assert [row.classroom_id for row in course.rows(ClassExercise)] == [1, other.classroom_id]
    assert teacher_client.send(url.replace("content", "copy"), {"class": 99}).status_code == 404


@ON_SQLITE
def test_a_td_file_comes_back_whole(app, teacher, teacher_client, course):
    teacher_client.send("/exercises", upload("files", "mine.yaml", MINE))
    url = compose(teacher_client, course, "mine", "key", "screw")
    changes = {"pool:2": "1", "points:mine:C": "0", "tolerance": "3", "title": "N° 2 : vis"}
    save(teacher_client, url, changes)
    saved, original = teacher_client.get(url.replace("content", "td-file")).data, latest(course)
    assert zipfile.ZipFile(io.BytesIO(saved)).namelist() == ["td.yaml", "mine/mine.yaml"]
    teacher_client.send("/exercises/mine/delete")
    other = Course(app, teacher)
    page = load(teacher_client, other, {"td.zip": saved, "notes.txt": "x"})
    assert ("notes.txt" in page, "graine" in page) == (True, True)
    assert course.rows(Assignment)[-1].classroom_id == other.classroom_id
    assert latest(course).to_json() == original.to_json()
    again = {"td.yaml": "title: T\nexercises: [mine.yaml]", "mine.yaml": SOURCE}
    assert "un autre exercice" in load(teacher_client, other, again)


@ON_SQLITE
def test_a_file_without_a_seed_gets_a_secret_one(teacher_client, course):
    assert "TD 9" in load(
        teacher_client, course, {"a.yml": "title: T\nclass: TD 9\nexercises: [key]"}
    )
    assert (len(latest(course).seed), latest(course).class_name) == (32, "GMP 1")


@ON_SQLITE
def test_files_that_are_refused(teacher_client, course):
    unsound = MINE.replace("p: 0.1907 MPa", "p: 0.3 MPa")
    for files, words in [
        ({"a.yaml": "title: T\nexercises:\n- key\n- scrw"}, "a.yaml:4"),
        ({"a.yaml": "title: T\nexercises: [mine.yaml]", "mine.yaml": unsound}, "mine.yaml:"),
        ({"a.yaml": f"title: {'T' * 201}\nexercises: [key]"}, "200"),
        ({"a" * 6000: "x"}, "200"),
    ]:
        assert (
            words in re.search(r"notice error[^>]*>([^<]*)", load(teacher_client, course, files))[1]
        )
    assert (len(course.rows(Assignment)), course.rows(ClassExercise)) == (1, [])


def test_unpublishing_and_publishing_again_gives_the_same_values(teacher_client, course):
    seat = course.seat()
    teacher_client.send(f"{course.url}/unpublish")
    assert (course.rows(Copy), seat.client.get(course.page).status_code) == ([], 404)
    course.configure(teacher_client, publish="")
    assert course.seat().values == seat.values


@ON_SQLITE
@pytest.mark.parametrize("trace", ["answer", "unreadable", "draft", "mark", "comment", "paper"])
def test_unpublishing_loses_no_work(teacher_client, course, trace):
    seat = course.seat()
    copy = f"{course.url}/students/{seat.student.id}"
    {
        "answer": lambda: seat.answer(p="1 Pa"),
        "unreadable": lambda: seat.answer(p="((("),
        "draft": lambda: seat.post("/drafts", p="1"),
        "mark": lambda: teacher_client.send(copy, {"override": "0"}),
        "comment": lambda: teacher_client.send(copy, {"override": "", "comment": "Ill"}),
        "paper": lambda: teacher_client.send(
            copy.replace("students", "paper/students"), {"text:fixture.p": "1 Pa"}
        ),
    }[trace]()
    page = teacher_client.send(f"{course.url}/unpublish", follow_redirects=True).text
    assert ("ne peut pas" in page, len(course.rows(Copy))) == (True, 3)
