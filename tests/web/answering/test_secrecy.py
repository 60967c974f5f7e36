"""No key, seed, solution or verdict reaches a student early."""

import re

import pytest
from grader.web.db.session import db

from grader.bank.load import load_source
from grader.bank.source import Source
from tests.web.course import JSON, SEED, SOURCE, Course

SOLUTION = "On reprend"
ONE_QUESTION = load_source(
    Source(
        "short",
        {
            "short.yaml": (
                SOURCE[: SOURCE.index("questions:")]
                + "questions:\n"
                + SOURCE[SOURCE.index("  - id: p\n") : SOURCE.index("  - id: holds")].replace(
                    "    also: [C_formula]\n", ""
                )
                + SOURCE[SOURCE.index("  - id: why") : SOURCE.index("examples:")]
            ).encode()
        },
    )
)


def everything_seen(seat, **answers):
    """The replies to a submission and every page after it, without what was typed or is random."""
    course = seat.course
    texts = [str(seat.post(**answers).json), str(seat.post(**answers).json)]
    texts += [seat.client.get(url).text for url in ("/td", f"/td/{course.id}", course.page)]
    seen = re.sub(r'name="(csrf_)?token" value="[^"]*"|data-store="[^"]*"', "", "\n".join(texts))
    seen = re.sub(r'<p class="reading".*| checked', "", seen)
    for text in answers.values():
        seen = seen.replace(text, "TYPED")
    return re.sub(r"/td/\d+", "/td/N", seen.replace("oui", "TYPED").replace("non", "TYPED"))


def test_in_an_exam_right_and_wrong_answers_look_the_same(app, teacher):
    right, wrong = (Course(app, teacher, mode="exam").seat() for _ in range(2))
    assert right.values == wrong.values
    seen = everything_seen(right, p=right.p(), C=right.torque(), holds=right.holds())
    mistake = wrong.torque(1 / wrong.given["n"])
    assert seen == everything_seen(wrong, p=wrong.p(3), C=mistake, holds=wrong.holds(False))
    assert (right.course.marks(), wrong.course.marks()) == (
        {0: 4},
        {0: pytest.approx(1.25, abs=0.25)},
    )
    assert "Réponse enregistrée" in seen
    assert not re.search(
        f"Indice|essai|{SOLUTION}|{SEED}", seen.replace("d'essai", "").replace("d&#39;essai", "")
    )


def test_in_an_exam_a_changed_answer_says_nothing_of_later_ones(app, teacher):
    seat = Course(app, teacher, mode="exam").seat()
    seat.answer(p=seat.p(3), C=seat.torque(3))
    assert list(seat.post(p=seat.p()).json["questions"]) == ["p"]


def test_results_and_solutions_wait_for_the_last_extension(app, teacher, teacher_client, set_time):
    course = Course(app, teacher, mode="exam")
    course.configure(teacher_client, mode="exam", closes_at="2027-01-10T18:00")
    url = f"{course.url}/students/{course.students[1].id}/extension"
    teacher_client.send(url, {"extended_to": "2027-01-10T19:00"})
    seat = course.seat()
    set_time("2027-01-10T16:00:00Z")
    seat.answer(p=seat.p())

    def shown():
        page, practice = seat.read(), seat.client.get(f"{course.page}/practice/1")
        marks = "1 / 12" in seat.client.get("/td").text
        return [marks, "verdict good" in page, SOLUTION in page, practice.status_code == 200]

    set_time("2027-01-10T17:59:59Z")
    assert shown() == [False] * 4
    set_time("2027-01-10T18:00:00Z")
    assert shown() == [True] * 4


@pytest.mark.parametrize(
    ("mode", "solutions", "once_finished", "once_closed"),
    [
        ("homework", "finished", True, True),
        ("homework", "closed", False, True),
        ("homework", "never", False, False),
        ("exam", "finished", False, True),
    ],
)
def test_when_the_solution_shows(
    app, teacher, teacher_client, mode, solutions, once_finished, once_closed
):
    course = Course(app, teacher, exercise=ONE_QUESTION, mode=mode, solutions=solutions, attempts=1)
    seat = course.seat()
    seat.answer(C="1 N.m", why="Parce que.")
    assert 'class="solution"' not in seat.read()  # it would give away `p`
    assert seat.post(p=seat.p()).json["solutions"] is once_finished
    assert (SOLUTION in seat.read()) is once_finished
    assert "Le centre donne" not in seat.read()  # the open answer can still change
    assert seat.client.get(f"{course.page}/practice/1").status_code == 403
    teacher_client.send(f"{course.url}/close")
    assert (SOLUTION in seat.read(), "Le centre donne" in seat.read()) == (once_closed,) * 2


@pytest.mark.parametrize(
    ("solutions", "while_open", "once_closed"),
    [("finished", True, True), ("closed", False, True), ("never", False, False)],
)
def test_when_other_values_come_with_their_solution(
    app, teacher, teacher_client, solutions, while_open, once_closed
):
    course = Course(app, teacher, mode="practice", solutions=solutions)
    seat = course.seat()

    def shown():
        asked = seat.form() | {"solutions": ""}
        return SOLUTION in seat.client.post(f"{course.page}/practice/1", data=asked).text

    assert shown() is while_open
    teacher_client.send(f"{course.url}/close")
    assert shown() is once_closed


def test_an_exam_suspends_the_solutions_and_practice_of_its_exercises(app, teacher_client, course):
    teacher_client.send(f"{course.url}/close")
    seat = course.seat()
    assert SOLUTION in seat.read()
    with app.app_context():
        course.add_td(mode="exam")
        db().commit()
    assert SOLUTION not in seat.read()
    assert seat.client.get(f"{course.page}/practice/1").status_code == 403


def test_a_reading_is_the_same_for_students_with_other_keys(course):
    first, second = course.seat(0), course.seat(1)
    assert first.p() != second.p()

    def reading(seat):
        fields = seat.form(p=first.p()) | {"question": "p"}
        return seat.client.post(f"{course.page}/reading", data=fields, headers=JSON).json

    assert reading(first) == reading(second)
    assert "MPa" in reading(first)["reading"]
    assert course.sent() == []


def test_homework_gives_no_key_with_its_feedback(course):
    seat = course.seat()
    seen = everything_seen(seat, p="9 MPa", C="1 N.m")
    digits = f"{seat.pressure:.3g}".replace(".", ",")
    assert not re.search(f"{SOLUTION}|{SEED}|{digits}\\b", seen)
