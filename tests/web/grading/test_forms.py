"""A class whose students have different forms of one exercise, and its regrade."""

import pytest
from grader.web.db.models import Classroom, Copy, Regrade
from grader.web.db.session import db
from grader.web.exercises.library import share

from grader.bank.load import load_source
from grader.bank.source import Source
from tests.web.course import JSON, Course

RIGHT = """\
version: 1
title: Winch
statement: A drum of {{ given.size }} {{ sense.verb }} a load $Q$, with an efficiency $\\eta$.
parameters:
  R: {from: 100 mm, to: 300 mm, step: 5 mm}
  Q: {from: 1 kN, to: 9 kN, step: 0.1 kN}
  eta: {from: 0.6, to: 0.8, step: 0.01}
questions:
  - {id: C_f, tex: C, ask: Express the torque., symbols: [Q, R, eta], answer: Q*R/eta, unit: N.m}
  - {id: C, ask: Calculate it., answer: C_f, unit: N.m}
  - {id: why, type: open, points: 10, ask: "Why a brake?", solution: To hold the load.}
forms:
  given:
    radius:
      words: {size: radius $R$}
    diameter:
      words: {size: diameter $D$}
      parameters:
        D: {from: 200 mm, to: 600 mm, step: 10 mm}
      symbols:
        R: {value: D/2, unit: mm}
      questions:
        C_f: {symbols: [Q, D, eta]}
  sense:
    up:
      words: {verb: raises}
    down:
      words: {verb: lowers}
      rename: {Q: W}
      questions:
        C_f: {answer: Q*R*eta}
        why: {ask: "Why a brake, on the way down?"}
"""
FAULTY = RIGHT.replace("answer: Q*R*eta", "answer: 2*Q*R*eta")  # for those who lower the load
CORRECTION = {"exercise": "winch", "follow_through": "50", "missing_unit": "50", "tolerance": ""}
SIZE = 10

pytestmark = pytest.mark.parametrize("backend", ["sqlite"])


def winch(text):
    return load_source(Source("winch", {"winch.yaml": text.encode()}))


@pytest.fixture
def course(app, teacher):
    course = Course(app, teacher, SIZE, winch(FAULTY), vary=True)
    forms = {(given.get("given"), given.get("sense")) for given in values_of(course)}
    assert len(forms) == 4
    return course


def values_of(course):
    copies = sorted(course.rows(Copy), key=lambda copy: copy.student_id)
    return [copy.tasks["exercises"][0]["values"] for copy in copies]


def right_answers(values):
    """In the student's own symbols, from the values on their sheet."""
    number = {name: float(values[name].split()[0]) for name in values.keys() - {"given", "sense"}}
    arm, millimetres = ("D/2", number["D"] / 2) if "D" in number else ("R", number["R"])
    torque = number["Q"] * millimetres
    if values.get("sense") == "down":
        return {"C_f": f"eta*W*{arm}", "C": f"{torque * number['eta']:.2f} N.m"}
    return {"C_f": f"Q*{arm}/eta", "C": f"{torque / number['eta']:.2f} N.m"}


def answer_online(course, index, answers):
    client = course.app.test_client().as_student(course.students[index].code)
    fields = {f"answer:{name}": text for name, text in answers.items()}
    assert client.send(course.page, fields, headers=JSON).status_code == 200
    return client


def regrade(teacher_client, course, text):
    """Give the class this version, preview, and apply if that is offered. Returns the preview."""
    with course.app.app_context():
        share(db().get(Classroom, course.classroom_id), [winch(text)])
        db().commit()
    page = teacher_client.send(f"{course.url}/regrade", CORRECTION).text
    if seen := page.partition('name="seen" value="')[2].partition('"')[0]:
        teacher_client.send(f"{course.url}/regrade", CORRECTION | {"seen": seen})
    return page


@pytest.mark.parametrize("on_paper", [False, True])
def test_each_student_is_regraded_in_their_own_form(teacher_client, course, on_paper):
    values = values_of(course)
    for index, student in enumerate(course.students):
        answers = right_answers(values[index])
        if on_paper:
            typed = {f"text:winch.{name}": text for name, text in answers.items()}
            url = f"{course.url}/paper/students/{student.id}"
            assert teacher_client.send(url, typed | {"points:winch.why": "0"}).status_code == 303
        else:
            answer_online(course, index, answers)
    misled = {index for index, given in enumerate(values) if given.get("sense") == "down"}
    assert {index for index, mark in course.marks().items() if mark < 2} == misled

    assert f"{len(misled)}</h2>" in regrade(teacher_client, course, RIGHT)
    assert course.marks() == dict.fromkeys(range(SIZE), 2)
    assert values_of(course) == values


def test_a_form_that_is_added_changes_nobodys_sheet(teacher_client, course):
    values, added = values_of(course), "    slowly:\n      words: {verb: slowly raises}\n"
    regrade(teacher_client, course, RIGHT + added)
    assert len(course.rows(Regrade)) == 1
    for index, given in enumerate(values):
        page = answer_online(course, index, right_answers(given)).get(course.page).text
        assert "slowly" not in page
        assert ("lowers" in page) == (given.get("sense") == "down")
    assert course.marks() == dict.fromkeys(range(SIZE), 2)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("    down:", "    lowering:", "up, down"),
        ("        D: {from", "        k: [1, 2]\n        D: {from", "jamais reçu"),
    ],
)
def test_a_correction_that_does_not_fit_one_form_is_refused(
    teacher_client, course, old, new, words
):
    assert words in regrade(teacher_client, course, RIGHT.replace(old, new))
    assert course.rows(Regrade) == []


def test_written_answers_to_one_question_are_under_one_heading(teacher_client, course):
    for index in range(SIZE):
        answer_online(course, index, {"why": "It could run back."})
    page = teacher_client.get(f"{course.url}/open").text
    assert (page.count("It could run back."), page.count("<h2>Winch</h2>")) == (SIZE, 1)
    assert "on the way down" in page
