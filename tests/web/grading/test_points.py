"""The title and the points of a published TD. The fixture has 12 points, marked out of 12."""

import re

import pytest
from grader.web.answering.marks import marks_changed
from grader.web.db.models import Assignment, MovedMark

from tests.web.course import SOURCE
from tests.web.visitor import fields_of

OPTIONS = {"follow_through": "50", "missing_unit": "50", "tolerance": "", "queued": ""}
QUESTIONS = ["law", "dF", "W", "C_formula", "p", "C", "holds", "n_min", "levers", "why"]
ON_SQLITE = pytest.mark.parametrize("backend", ["sqlite"])


def preview(client, course, fields=(), **points):
    fields = OPTIONS | dict(fields) | {f"points:fixture:{q}": p for q, p in points.items()}
    return client.send(f"{course.url}/regrade", fields, follow_redirects=True).text


def confirm(client, course, page):
    fields = dict(re.findall(r'<input type="hidden" name="([^"]+)" value="([^"]*)"', page))
    assert "seen" in fields, page
    return client.post(f"{course.url}/regrade", data=fields, follow_redirects=True).text


def change(client, course, fields=(), **points):
    return confirm(client, course, preview(client, course, fields, **points))


def give(client, course, seat, override="", **points):
    """The teacher's points, on questions that have one answer."""
    fields = {f"points:{seat.student.id}:1:{q}:fixture": p for q, p in points.items()}
    url = f"{course.url}/students/{seat.student.id}"
    assert client.send(url, fields | {"override": override}).status_code == 303


def rows(page):
    cells = r'row">(\w+).*?number">(.*?)</td>\s*<td class="number">(.*?)</td>'
    found = re.findall(cells, page, re.DOTALL)
    return [(name, before, re.sub("<.*?>|[▲▼ ]", "", after)) for name, before, after in found]


def test_a_typo_in_the_title(teacher_client, course):
    seat = course.seat()
    seat.answer(p=seat.p())
    page = preview(teacher_client, course, {"title": "Frottement"})
    assert "Le titre devient" in page
    assert course.rows(Assignment)[0].title == "Friction"
    confirm(teacher_client, course, page)
    assert ("Frottement" in seat.read(), course.marks()) == (True, {0: 1})
    assert "remplissez" in preview(teacher_client, course, {"title": " "}).lower()


def test_a_neutralised_question_leaves_the_total_and_can_come_back(teacher_client, course):
    right, other = course.seat(0), course.seat(1)
    right.answer(p=right.p(), C=right.torque())
    other.answer(p=other.p())
    told = []
    with marks_changed.connected_to(lambda _, student_ids: told.extend(student_ids)):
        change(teacher_client, course, C="0")
    assert course.marks() == {0: 1.2, 1: 1.2}  # 1 out of 10
    assert sorted(told) == [right.student.id, other.student.id]
    other.answer(C=other.torque())
    assert course.marks()[1] == 1.2
    for page in ("", "/statistics", "/content", "/marks?format=json", "/td-file"):
        assert teacher_client.get(course.url + page).status_code == 200
    change(teacher_client, course, C="5")
    assert course.marks() == {0: 4.8, 1: 4.8}  # 6 out of 15


def test_the_teachers_points_follow_in_proportion_and_outlive_a_zero(teacher_client, course):
    seat = course.seat()
    seat.answer(C=seat.torque(7))
    give(teacher_client, course, seat, C="1,5")
    for points, mark in [("6", 3.38), ("0", 0), ("2", 1.5)]:  # 4.5 out of 16, none, 1.5 out of 12
        change(teacher_client, course, C=points)
        assert course.marks() == {0: mark}


def test_a_papers_points_follow_too(teacher_client, course):
    seat = course.seat()
    url = f"{course.url}/paper/students/{seat.student.id}"
    typed = {"text:fixture.p": seat.p(), "points:fixture.why": "0,5"}
    assert teacher_client.send(url, typed).status_code == 303
    assert course.marks() == {0: 1.5}
    for points, mark in [("5", 2.63), ("0", 1.09), ("1", 1.5)]:  # 3.5/16, 1/11, 1.5/12
        change(teacher_client, course, why=points)
        assert course.marks() == {0: mark}
        teacher_client.send(url, {"text:fixture.holds": "-"})  # it is marked again
        assert course.marks() == {0: mark}


@ON_SQLITE
def test_points_0_in_the_file_neutralises(teacher_client, course):
    seat = course.seat()
    seat.answer(p=seat.p())
    text = SOURCE.replace(
        "unit: N.m\n    points: 2\n    solution", "unit: N.m\n    points: 0\n    solution"
    )
    teacher_client.send(f"/exercises/fixture/edit?td={course.id}", {"text": text})
    form = teacher_client.get(f"{course.url}/regrade").text
    assert 'name="points:fixture:C" value="0"' in form
    page = preview(teacher_client, course, {"exercise": "fixture"})
    assert "neutralisée" in page
    confirm(teacher_client, course, page)
    assert course.marks() == {0: 1.2}


@ON_SQLITE
def test_points_that_are_refused(teacher_client, course):
    assert "de 0 à 1000" in preview(teacher_client, course, C="-1")
    page = preview(teacher_client, course, {"title": "Kept"}, **dict.fromkeys(QUESTIONS, "0"))
    assert "au moins une question" in page
    assert fields_of(page)["title"] == "Kept"


def test_the_preview_shows_the_marks_of_the_gradebook(teacher_client, course):
    overridden, unfinished, plain = (course.seat(n) for n in range(3))
    for seat in (overridden, unfinished, plain):
        seat.answer(p=seat.p())
    give(teacher_client, course, overridden, override="9")
    unfinished.answer(why="Because")

    def gradebook():
        book = teacher_client.get(f"{course.url}/marks?format=json").json
        return [student["mark"] for student in book["students"]]

    assert gradebook() == [9, None, 1]
    page = preview(teacher_client, course, p="5")
    assert rows(page) == [("Abel", "9", "9"), ("Brun", "–", "–"), ("Caro", "1", "3,75")]
    confirm(teacher_client, course, page)
    assert gradebook() == [9, None, 3.75]
    assert [(m.before, m.after) for m in course.rows(MovedMark)] == [(1, 3.75)]
    page = preview(teacher_client, course, why="0")  # nothing then waits for the teacher
    assert rows(page) == [("Brun", "–", "4"), ("Caro", "3,75", "4")]
    confirm(teacher_client, course, page)
    assert gradebook() == [9, 4, 4]


@ON_SQLITE
def test_the_pages_do_not_wait_for_a_regrade(app, teacher_client, course):
    page = preview(teacher_client, course, {"title": "Later"})
    app.config["JOBS_AT_ONCE"] = False
    assert "<progress" in confirm(teacher_client, course, page)
    assert "<progress" in preview(teacher_client, course, C="0")
    assert course.rows(Assignment)[0].title == "Friction"


@ON_SQLITE
def test_an_exercise_that_is_neutralised_whole(app, teacher_client, course):
    both = {"exercise": ["fixture", "key"]}
    teacher_client.send(f"/classes/{course.classroom_id}/new", both)
    course.id = course.rows(Assignment)[-1].id
    course.configure(teacher_client, publish="")
    seat = course.seat()
    seat.answer(p=seat.p())
    change(teacher_client, course, **dict.fromkeys(QUESTIONS, "0"))
    assert course.marks() == {0: 0}
    pages = ["", "/statistics", "/content", "/marks?format=xlsx", f"/students/{seat.student.id}"]
    pages += ["/question-bank?variants=1&target=" + target for target in ("moodle", "qti")]
    for url in [*(course.url + page for page in pages), f"{course.class_url}/gradebook"]:
        assert teacher_client.get(url).status_code == 200, url
    assert [seat.client.get(url).status_code for url in (course.page, course.page[:-2])] == [
        200
    ] * 2
