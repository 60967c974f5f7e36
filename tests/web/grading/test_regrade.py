import re
from concurrent.futures import ThreadPoolExecutor

import pytest
from grader.web.answering.marks import marks_changed
from grader.web.db.models import Copy, MovedMark, Regrade
from grader.web.grading import regrade
from sqlalchemy import event

from grader.bank.load import load_source
from grader.bank.source import Source
from tests.web.course import SOURCE, Course

# The TD is published with a key for the torque that is three times too large.
FAULTY = SOURCE[: SOURCE.index("examples:")].replace("2/3*pi*n*f*p", "2*pi*n*f*p")
FAULTY = FAULTY.replace("    also: [C_formula]\n", "").replace("900 N.m", "2700 N.m")
CORRECTION = {"exercise": "fixture", "follow_through": "50", "missing_unit": "50", "tolerance": ""}


def faulty_course(app, teacher, **options):
    exercise = load_source(Source("fixture", {"fixture.yaml": FAULTY.encode()}))
    return Course(app, teacher, exercise=exercise, **options)


@pytest.fixture
def course(app, teacher):
    return faulty_course(app, teacher)


def preview(client, course, **changes):
    page = client.send(f"{course.url}/regrade", CORRECTION | changes).text
    seen = re.search(r'name="seen" value="(\w+)"', page)
    return page, CORRECTION | changes | {"seen": seen and seen[1], "reason": "Factor 3"}


def apply(client, course, **changes):
    return client.send(f"{course.url}/regrade", preview(client, course, **changes)[1])


def test_a_corrected_key_moves_marks_after_a_preview_and_leaves_a_record(teacher_client, course):
    misled, lucky, bystander = (course.seat(n) for n in range(3))
    for factor in (1, 7, 9):  # right at first, and told otherwise
        misled.answer(C=misled.torque(factor))
    lucky.answer(C=lucky.torque(3))
    bystander.answer(p=bystander.p())
    before, values = {0: 0, 1: 2, 2: 1}, [copy.tasks for copy in course.rows(Copy)]
    assert course.marks() == before  # the bank has the right key, but the TD is frozen

    page, confirmation = preview(teacher_client, course)
    assert re.findall(r'row">(\w+)|essai, <[^>]+>Q6 : (. → .)', page) == [
        *[("Abel", ""), ("", "0 → 2")],
        *[("Brun", ""), ("", "2 → 0")],
    ]
    assert course.marks() == before

    told = []
    with marks_changed.connected_to(lambda _, student_ids: told.extend(student_ids)):
        page = teacher_client.send(
            f"{course.url}/regrade", confirmation, follow_redirects=True
        ).text
    assert course.marks() == {0: 2, 1: 0, 2: 1}
    assert sorted(told) == [misled.student.id, lucky.student.id]
    assert sorted((m.before, m.after) for m in course.rows(MovedMark)) == [(0, 2), (2, 0)]
    assert "Factor 3" in page
    assert [copy.tasks for copy in course.rows(Copy)] == values
    lucky.answer(C=lucky.torque())
    assert course.marks()[1] == 2


def test_a_limit_lowered_since_takes_no_answer_away(teacher_client, course):
    seat = course.seat()
    for factor in (7, 9, 1):
        seat.answer(p=seat.p(factor))
    assert course.configure(teacher_client, attempts=1).status_code == 303
    assert apply(teacher_client, course).status_code == 303
    assert course.marks() == {0: 1}


def test_an_extra_attempt_granted_for_a_while_still_counts(app, teacher, teacher_client):
    course = faulty_course(app, teacher, attempts=1)
    seat = course.seat()
    seat.answer(C=seat.torque(9))
    course.configure(teacher_client, attempts=2)
    seat.answer(C=seat.torque())
    course.configure(teacher_client, attempts=1)
    assert apply(teacher_client, course).status_code == 303
    assert course.marks() == {0: 2}


def test_in_an_exam_only_the_last_answer_is_regraded(app, teacher, teacher_client):
    course = faulty_course(app, teacher, mode="exam")
    seat = course.seat()
    seat.answer(C=seat.torque())
    seat.answer(C=seat.torque(7))
    apply(teacher_client, course)
    assert course.marks() == {0: 0}


def test_the_teachers_own_marks_and_drafts_stay(teacher_client, course):
    seat = course.seat()
    seat.answer(p="9 MPa", C=seat.torque())
    seat.post("/drafts", p="in progress")
    student = seat.student.id
    given = {f"points:{student}:1:C:fixture": "1,5", f"points:{student}:0:law:fixture": "1"}
    teacher_client.send(f"{course.url}/students/{student}", given | {"override": ""})
    assert apply(teacher_client, course).status_code == 303
    assert course.marks() == {0: 2.5}
    assert 'value="in progress"' in seat.read()


def test_a_wider_tolerance_alone(teacher_client, course):
    seat = course.seat()
    seat.answer(p=seat.p(1.08))
    apply(teacher_client, course, exercise=[], tolerance="10")
    assert course.marks() == {0: 1}


def test_a_confirmation_counts_once_and_only_for_what_was_previewed(teacher_client, course):
    url, (_, confirmation) = f"{course.url}/regrade", preview(teacher_client, course, exercise=[])
    assert teacher_client.send(url, confirmation | {"tolerance": "30"}).status_code == 422
    assert [teacher_client.send(url, confirmation).status_code for _ in range(2)] == [303, 422]
    assert len(course.rows(Regrade)) == 1


def test_correcting_in_the_browser(teacher_client, course):
    url = f"/exercises/fixture/edit?td={course.id}"
    refusal = teacher_client.send(url, {"text": SOURCE.replace("unit: MPa", "unit: kg")})
    assert (refusal.status_code, "unit: kg" in refusal.text) == (422, True)
    extra = SOURCE.replace("  n: [2, 4, 6]\n", "  n: [2, 4, 6]\n  k: [1, 2]\n")
    assert teacher_client.send(url, {"text": extra}).headers["Location"] == f"{course.url}/regrade"
    assert "jamais reçu" in preview(teacher_client, course)[0]


def test_an_answer_sent_during_a_regrade_is_regraded_too(teacher_client, course, monkeypatch):
    seat, first_pass = course.seat(), regrade.preview

    def interrupted(*arguments):
        regraded = first_pass(*arguments)
        with ThreadPoolExecutor() as pool:
            pool.submit(seat.answer, C=seat.torque()).result()
        return regraded

    monkeypatch.setattr(regrade, "preview", interrupted)
    apply(teacher_client, course)
    assert course.marks() == {0: 2}


@pytest.mark.usefixtures("settings")
def test_the_number_of_queries_does_not_grow_with_the_class(app, teacher, teacher_client):
    statements, counts = [], []
    event.listen(app.extensions["engine"], "before_cursor_execute", lambda *a: statements.append(a))
    for size in (2, 12):
        course = faulty_course(app, teacher, size=size)
        for seat in map(course.seat, range(size)):
            seat.answer(C=seat.torque(), why="Because")
        statements.clear()
        assert apply(teacher_client, course).status_code == 303
        for page in ("", "/statistics", "/open", "/downloads", "/marks?format=xlsx", "/regrade"):
            assert teacher_client.get(course.url + page).status_code == 200
        assert teacher_client.get(f"/classes/{course.classroom_id}").status_code == 200
        counts.append(len(statements))
    assert counts[0] == counts[1]
