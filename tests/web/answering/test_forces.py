"""Placing forces in Chromium, by mouse, by finger and by keyboard."""

import math

import pytest

from grader.bank.load import load_file
from tests.samples import DATA
from tests.web.browsing import ON_A_PHONE, enter, expect, inspect
from tests.web.course import Course


def ring(page, index):
    box = page.locator(".placing circle").nth(index).bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def towards(start, degrees):
    angle = math.radians(degrees)
    return start[0] + 50 * math.cos(angle), start[1] - 50 * math.sin(angle)


@pytest.fixture
def ramp(app, teacher):
    return Course(app, teacher, exercise=load_file(DATA / "forces" / "ramp.yaml"))


@ON_A_PHONE
def test_three_ways_to_place_a_force(ramp, open_page):
    page = enter(open_page(has_touch=True), ramp.students[0].code, ramp)
    slope = int(page.locator(".data td").first.inner_text().rstrip("°"))
    page.locator(".placing .board").evaluate("board => board.scrollIntoView()")

    page.get_by_role("button", name="Tracer P").click()
    page.mouse.move(*ring(page, 1))
    page.mouse.down()
    page.mouse.move(*towards(ring(page, 1), 272))
    page.mouse.up()
    page.get_by_role("button", name="Tracer T").tap()
    page.touchscreen.tap(*towards(ring(page, 0), slope + 180))
    page.get_by_label("Point de N").press("A")
    page.get_by_label("Direction de N").press_sequentially(str(5 * round((90 + slope) / 5)))
    page.get_by_role("button", name="Valider").first.click()
    expect(page.locator(".verdict")).to_contain_text("Sens à inverser : T.")
    inspect(page)

    page.reload()
    expect(page.get_by_label("Direction de P")).to_have_value("270°")
    page.get_by_label("Direction de T").select_option(f"{5 * round(slope / 5)}°")
    page.get_by_role("button", name="Valider").first.click()
    expect(page.locator(".verdict")).to_contain_text("3 / 3")
    expect(page.get_by_label("Point de N")).to_be_disabled()
