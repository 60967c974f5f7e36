import csv
import io
from dataclasses import replace

import openpyxl
import pytest
from grader.web.answering.copies import store_td, tasks_of, td_of_assignment
from grader.web.classes.enrolment import enrol, publish
from grader.web.db.models import Assignment, Classroom, Copy
from grader.web.db.session import db
from sqlalchemy import event

from grader.bank.catalog import Bank
from grader.course.marked import MarkedCopy
from grader.course.skills import SkillTally
from grader.course.td import Item, part_of, td_of
from grader.course.totals import teacher_verdict
from grader.language import verbatim
from grader.lms.gradebooks.gradebook import FORMATS
from grader.marking.mark import key
from tests.web.course import FIXTURE, entries
from tests.web.visitor import words_of

ON_SQLITE = pytest.mark.parametrize("backend", ["sqlite"])


def add_td(course, title, scale, marks, items=(FIXTURE,), **rules):
    """`marks` are the teacher's own, by place in the roster."""
    with course.app.app_context():
        td = Assignment(classroom_id=course.classroom_id, timezone="UTC", **rules)
        store_td(td, td_of(items, title, scale=scale))
        db().add(td)
        db().flush()
        publish(td)
        for place, mark in marks.items():
            theirs = {"assignment_id": td.id, "student_id": course.students[place].id}
            db().query(Copy).filter_by(**theirs).update({"override": mark})
        db().commit()
        return td.id


@pytest.fixture
def term(course, teacher_client):
    """Zoé has 1/12, 15/20 (weight 3) and practice; Noé has 10/20 alone; Léa has nothing."""
    seat = course.seat()
    seat.answer(p=seat.p())
    course.test = add_td(course, "=Contrôle", 20, {0: 15, 1: 10})
    add_td(course, "Entraînement", 10, {0: 0}, mode="practice")
    teacher_client.send(f"{course.class_url}/gradebook", {f"weight:{course.test}": "3"})
    return course


def table(client, course, query=""):
    text = client.get(f"{course.class_url}/gradebook.csv{query}").data.decode("utf-8-sig")
    return list(csv.reader(io.StringIO(text), delimiter=";"))


def averages(client, course, query=""):
    return [row[5] for row in table(client, course, query)[1:]]


def test_the_average_is_weighted_and_leaves_out_what_was_missed(teacher_client, term):
    headings, zoe, noe, lea = table(teacher_client, term)
    assert headings[5:9] == [
        "Moyenne /20",
        "1. Friction (×1) /12",
        "2. =Contrôle (×3) /20",
        "3. Entraînement (×0) /10",
    ]
    assert zoe[5:9] == ["11,67", "1", "15", "0"]  # (20/12 + 3 × 15) / 4
    assert (noe[5:9], lea[5:9]) == (["10", "", "10", ""], ["", "", "", ""])
    page = words_of(teacher_client.get(f"{term.class_url}/gradebook").text)
    assert "Abel Zoé 11,67 1 15 0 Brun Noé 10 – 10 – Caro Léa – – – –" in page


@ON_SQLITE
def test_a_missed_td_may_count_as_zero_once_it_has_closed(teacher_client, term):
    teacher_client.send(f"{term.class_url}/gradebook", {"missed_is_zero": "on"})
    assert averages(teacher_client, term) == ["11,67", "10", ""]
    teacher_client.send(f"{term.url}/close")
    assert averages(teacher_client, term) == ["11,67", "7,5", "0"]  # (0 + 3 × 10) / 4


@ON_SQLITE
def test_an_unfinished_copy_keeps_the_average_out_of_every_file(teacher_client, term):
    term.seat(1).answer(why="Parce que")
    assert averages(teacher_client, term) == ["11,67", "", ""]
    assert "Noé (7,5) (0) 10" in words_of(teacher_client.get(f"{term.class_url}/gradebook").text)
    moodle = teacher_client.get(f"{term.class_url}/gradebook/export?format=moodle-csv").text
    assert ("11.67" in moodle, "Brun" in moodle) == (True, False)


@ON_SQLITE
def test_a_bad_weight_is_refused_beside_its_field_and_nothing_changes(teacher_client, term):
    fields = {f"weight:{term.id}": "0,5", f"weight:{term.test}": "-1"}
    reply = teacher_client.send(f"{term.class_url}/gradebook", fields)
    assert "de 0 à 1000" in reply.text.partition('value="-1"')[2].partition("</label>")[0]
    assert (reply.status_code, averages(teacher_client, term)[0]) == (422, "11,67")


@ON_SQLITE
def test_a_group_or_a_student_alone(teacher_client, term):
    noe = term.students[1].id
    teacher_client.send(f"{term.class_url}/groups", {"student": noe, "to_group": "B"})
    assert [row[4:6] for row in table(teacher_client, term, "?group=B")[1:]] == [["B", "10"]]
    assert averages(teacher_client, term, f"?student={noe}") == ["10"]
    for query in ("group=B", f"student={noe}"):
        page = words_of(teacher_client.get(f"{term.class_url}/gradebook?{query}").text)
        assert ("Brun Noé B 10 – 10" in page, "Abel" in page) == (True, False)
    assert teacher_client.get(f"{term.class_url}/gradebook?student=999").status_code == 404


@ON_SQLITE
def test_every_format_holds_the_average(teacher_client, term):
    url = f"{term.class_url}/gradebook/export?format="
    files = {name: teacher_client.get(url + name).data for name in FORMATS}
    sheet = openpyxl.load_workbook(io.BytesIO(files.pop("xlsx"))).worksheets[0]
    assert [cell.value for cell in sheet[2][5:8]] == [11.67, 1, 15]
    for name, data in files.items():
        assert any(mark in data for mark in (b"11.67", b"11,67", b"58.35%")), name


@ON_SQLITE
def test_skills_count_only_the_exercise_that_a_pool_gave(teacher_client, course):
    pool = Item(tuple(part_of(Bank().get(name)) for name in ("wedge", "disc-brake")))
    td_id, seat = add_td(course, "Au choix", 20, {}, [pool]), course.seat()
    with course.app.app_context():
        copy = db().query(Copy).filter_by(assignment_id=td_id, student_id=seat.student.id).one()
        [task] = tasks_of(td_of_assignment(copy.assignment), copy)
    course.id, questions = td_id, task.variant.exercise.questions
    marked = [name for name in task.points if not questions[name].kind.by_teacher]
    seat.answer(**{name: key(task.variant, name, "fr").typed for name in marked})
    share = round(100 * sum(map(task.points.get, marked)) / sum(task.points.values()))
    page = words_of(teacher_client.get(f"{course.class_url}/gradebook").text)
    for skill in task.variant.exercise.skills:
        assert f"{skill.fr} 1 exercice {share} %" in page


def test_a_skill_is_the_share_of_the_points_of_its_exercises():
    def part(name, *skills):
        exercise = replace(FIXTURE, id=name, skills=tuple(map(verbatim, skills)))
        return part_of(exercise, {"p": 2, "C": 3})

    def copy(**scores):
        verdicts = {(name, "p"): teacher_verdict(score, 2) for name, score in scores.items()}
        return MarkedCopy(verdicts, 10, 20)

    tally, asked = SkillTally(), [part("a", "Statique", "Coulomb"), part("b", "coulomb")]
    for marked in (copy(a=2, b=1), copy(a=1), copy()):  # the last student is absent
        tally.add(asked, marked)
    found = [(each.skill.fr, each.rate, each.exercises) for each in tally.rates()]
    assert found == [("Coulomb", 4 / 20, 2), ("Statique", 3 / 10, 1)]


@pytest.mark.parametrize("path", ["/gradebook", "/gradebook.csv"])
def test_the_number_of_queries_does_not_grow_with_the_class(app, teacher_client, course, path):
    def queries():
        seen = []

        def note(*_):
            seen.append(1)

        teacher_client.get(course.class_url + path)
        event.listen(app.extensions["engine"], "before_cursor_execute", note)
        assert teacher_client.get(course.class_url + path).status_code == 200
        event.remove(app.extensions["engine"], "before_cursor_execute", note)
        return len(seen)

    few = queries()
    with app.app_context():
        enrol(db().get(Classroom, course.classroom_id), entries(40))
        db().query(Copy).update({"override": 5})
        db().commit()
    assert queries() == few
