"""The best answer, points by exercise, the grid of fields, the help and the font."""

import gzip
import re
from dataclasses import replace

import pytest
from grader.web.answering import help as topics
from grader.web.answering.copies import td_of_assignment
from grader.web.db.models import Assignment
from grader.web.db.session import db
from grader.web.grading.regrade import preview

from grader.bank.draw import draw
from grader.marking.mark import read
from tests.web.course import FIXTURE, Course

pytestmark = pytest.mark.parametrize("backend", ["sqlite"])


def fields_in_grid(page, name):
    return [re.findall(f'name="cell:{row}:{name}" value="([^"]*)"', page) for row in (1, 2, 3)]


@pytest.mark.parametrize(("keeps_best", "mark"), [(True, 0.5), (False, 0)])
def test_a_worse_retry_lowers_only_the_marks_of_older_tds(app, teacher, keeps_best, mark):
    course = Course(app, teacher, keeps_best=keeps_best)
    seat = course.seat()
    bare = seat.p().removesuffix(" MPa")  # half the points, for want of a unit
    seat.answer(p=bare)
    shown = seat.answer(p="9 MPa")
    assert "verdict bad" in shown
    assert (f"votre meilleure réponse, {bare}." in shown) is keeps_best
    assert 'value="9 MPa"' in seat.read()
    assert course.marks() == {0: mark}
    with app.app_context():
        assignment = db().get(Assignment, course.id)
        td = td_of_assignment(assignment)
        stricter = replace(td, options=replace(td.options, missing_unit=0.2))
        assert preview(assignment, stricter)[0].marks == (mark, 0.2 if keeps_best else 0)


@pytest.mark.parametrize(("mode", "is_shown"), [("homework", True), ("exam", False)])
def test_the_td_s_page_gives_each_exercise_s_points(app, teacher, mode, is_shown):
    seat = Course(app, teacher, mode=mode).seat()
    seat.answer(p=seat.p(), C=seat.torque())
    assert ("3 / 12 points" in seat.client.get(f"/td/{seat.course.id}").text) is is_shown


def test_a_wrench_is_sent_from_its_grid_without_a_script(course):
    seat = course.seat()
    assert fields_in_grid(seat.read(), "W") == [["", ""]] * 3

    def send(rows):
        cells = {f"cell:{number}:W": row for number, row in enumerate(rows, 1)}
        seat.client.post(course.page, data=seat.form() | cells)
        return fields_in_grid(seat.read(), "W")

    unfinished = [["0", ""], ["", ""], ["-F", ""]]
    assert (send(unfinished), course.marks()) == (unfinished, {})
    whole = [["0", "0"], ["0", "0"], ["-F", "-2/3 f F (R^3-r^3)/(R^2-r^2)"]]
    assert (send(whole), course.marks()) == (whole, {0: 1})


def test_a_wrench_that_was_typed_on_a_line_is_shown_on_one(course):
    seat = course.seat()
    seat.answer(W="{-F e_z ; F R e_z}")
    assert 'name="answer:W" value="{-F e_z ; F R e_z}"' in seat.read()


@pytest.mark.parametrize(
    ("topic", "name"),
    [(topics.NUMBERS, "C"), (topics.FORMULAS, "C_formula"), (topics.VECTORS, "dF")],
)
def test_the_examples_of_the_help_can_be_read(client, topic, name):
    variant, page = draw(FIXTURE, "1"), client.get("/help").text
    for example in topic.examples:
        assert example in page
        assert [read(variant, name, example, lang).problem for lang in ("fr", "en")] == [None] * 2


def test_the_font_has_a_math_table_and_is_cached(client):
    plain = client.get("/math.ttf")
    tables = int.from_bytes(plain.data[4:6])  # an OpenType file starts with their directory
    assert b"MATH" in [plain.data[12 + 16 * n :][:4] for n in range(tables)]
    packed = client.get("/math.ttf", headers={"Accept-Encoding": "gzip"})
    assert gzip.decompress(packed.data) == plain.data
    assert "no-store" not in plain.headers["Cache-Control"]
    again = client.get("/math.ttf", headers={"If-None-Match": plain.headers["ETag"]})
    assert again.status_code == 304


def test_a_wrench_with_one_right_half_is_not_called_wrong(course):
    assert "<strong>En partie juste</strong>" in course.seat().answer(W="{-F e_z ; F R e_z}")
