"""A mark is the same on paper and online, whatever an earlier version left in the database."""

import re

from grader.web.answering.copies import store_td
from grader.web.answering.marks import final_marks
from grader.web.classes.enrolment import publish
from grader.web.db.models import Assignment, Copy
from grader.web.db.session import db
from sqlalchemy import update

from grader.course.manifest import hand_out
from grader.course.td import part_of, td_of
from grader.paper.answers import Entry
from grader.paper.papers import mark_paper
from grader.paper.results import Results, results_json
from tests.web.course import FIXTURE, SEED, Course, entries
from tests.web.visitor import fields_of

P, C, WHY = (("fixture", name) for name in ("p", "C", "why"))


def set_td(course, td):
    with course.app.app_context():
        assignment = Assignment(classroom_id=course.classroom_id, timezone="Europe/Paris")
        store_td(assignment, td)
        db().add(assignment)
        db().flush()
        publish(assignment)
        db().commit()
        course.id = assignment.id
    return td


def ring(why):
    return td_of([part_of(FIXTURE, {"p": 1, "C": 2, "why": why})], seed=SEED)


def rule(teacher_client, course, index, question, points="", comment=""):
    url = f"{course.url}/students/{course.students[index].id}"
    fields = fields_of(teacher_client.get(url).text)
    place = next(name for name in fields if f":{question}:" in name).removeprefix("points")
    ruling = {f"points{place}": points, f"comment{place}": comment}
    assert teacher_client.send(url, fields | ruling).status_code == 303


def gradebook(teacher_client, course):
    return teacher_client.get(f"{course.url}/marks?format=json").json["students"]


def figures(page):
    return dict(re.findall(r"<dt>([^<]+)</dt><dd>([\d,]+)", page))


def for_the_lms(course):
    with course.app.app_context():
        marks = final_marks(db().get(Assignment, course.id))
    return [marks[s.id].value if s.id in marks else None for s in course.students]


def test_the_same_work_gets_the_same_marks_and_statistics(app, teacher, teacher_client):
    """Out of 5 points: all right; half of C; unfinished; absent with a comment; points alone."""
    course = Course(app, teacher, size=5)
    td = set_td(course, ring(why=2))
    a, b, c = (course.seat(index) for index in range(3))
    typed = [
        {"p": a.p(), "C": a.torque(), "why": "Parce que."},
        {"p": "9 MPa", "C": b.torque(1 / b.given["n"])},
        {"p": c.p(), "why": "À lire."},
    ]
    for seat, answers in zip((a, b, c), typed, strict=True):
        seat.answer(**answers)
    rule(teacher_client, course, 0, "why", points="1,5")
    rule(teacher_client, course, 3, "p", comment="Voyez-moi.")
    rule(teacher_client, course, 4, "C", points="0,5")

    students, blank = entries(5), {P: "", C: "", WHY: ""}
    rows = [
        Entry(students[0], True, {P: typed[0]["p"], C: typed[0]["C"]}, {WHY: 1.5}),
        Entry(students[1], True, blank | {P: "9 MPa", C: typed[1]["C"]}),
        Entry(students[2], True, {P: typed[2]["p"], C: ""}),
        Entry(students[3]),
        Entry(students[4], True, blank, {C: 0.5}),
    ]
    manifest = hand_out(td, students)
    by_id = {row.student.id: row for row in rows}
    results = Results(manifest, [mark_paper(td, copy, by_id) for copy in manifest.copies], [])
    paper = results_json(results, results.gradebook("fr"))

    assert [s["mark"] for s in paper["students"]] == for_the_lms(course) == [18, 4, None, None, 2]
    assert gradebook(teacher_client, course) == paper["students"]
    summary = [paper["summary"][name] for name in ("count", "mean", "median")]
    statistics = teacher_client.get(f"{course.url}/statistics").text
    shown = figures(statistics)
    assert summary == [int(shown[name]) for name in ("Copies", "Moyenne", "Médiane")] == [3, 8, 4]
    rates = [round(100 * found["success_rate"]) for found in paper["statistics"].values()]
    assert rates == [int(rate) for rate in re.findall(r"<b>(\d+) %", statistics)] == [50, 25, 0]
    grid = teacher_client.get(course.url).text
    assert figures(grid) == {"Ont commencé": "4", "Moyenne": "8", "Médiane": "4", "À noter": "1"}
    assert ">(4)<" in grid


def test_statistics_while_every_copy_is_unfinished(teacher_client, course):
    seat = course.seat()
    seat.answer(p=seat.p(), why="À lire.")
    page = teacher_client.get(f"{course.url}/statistics").text
    assert (figures(page), "<b>100 %" in page, "Personne" in page) == ({}, True, False)
    assert "provisoire" in seat.client.get(f"/td/{course.id}").text


def test_a_question_worth_no_points_holds_back_no_mark(teacher_client, course):
    set_td(course, ring(why=0))
    seat = course.seat()
    assert "non notée" in seat.answer(p=seat.p(), C=seat.torque(), why="Parce que.")
    assert gradebook(teacher_client, course)[0]["mark"] == for_the_lms(course)[0] == 20
    assert "provisoire" not in seat.client.get(f"/td/{course.id}").text
    assert "Aucune réponse" in teacher_client.get(f"{course.url}/open").text
    assert "Parce que." in teacher_client.get(f"{course.url}/students/{seat.student.id}").text


def test_totals_that_the_first_release_stored_do_not_count(app, teacher_client, course):
    """It gave a score of 0 for a comment alone, and counted a zero-point answer as pending."""
    set_td(course, ring(why=0))
    seat = course.seat(0)
    seat.answer(p=seat.p(), why="Parce que.")
    rule(teacher_client, course, 1, "p", comment="Voyez-moi.")
    answered, commented, _ = (c for c in course.rows(Copy) if c.assignment_id == course.id)
    assert (answered.pending, commented.score) == (0, None)
    answered.progress["exercises"]["fixture"]["pending"] = 1
    with app.app_context():
        stale = {"id": answered.id, "pending": 1, "progress": answered.progress}
        db().execute(update(Copy), [stale, {"id": commented.id, "score": 0}])
        db().commit()
    marks = [student["mark"] for student in gradebook(teacher_client, course)]
    assert marks == for_the_lms(course) == [6.67, None, None]
    assert figures(teacher_client.get(course.url).text) == {
        "Ont commencé": "1",
        "Moyenne": "6,67",
        "Médiane": "6,67",
    }
