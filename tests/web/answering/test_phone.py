"""In Chromium, on what a phone's keyboard leaves of its screen."""

from datetime import timedelta

import pytest
from grader.web import clock
from grader.web.db.models import Draft

from grader.bank.kinds.grid import joined
from tests.web.browsing import ON_A_PHONE, enter, expect, inspect, press, question, type_in
from tests.web.course import Course

pytestmark = ON_A_PHONE

ABOVE_THE_KEYBOARD = {"width": 360, "height": 330}


@pytest.fixture
def page(open_page, course):
    page = enter(open_page(), course.students[0].code, course)
    page.set_viewport_size(ABOVE_THE_KEYBOARD)
    return page


def test_the_verdict_comes_under_the_field_with_the_data_and_help_a_tap_away(page):
    formula = question(page, "C_formula")
    field, verdict = formula.get_by_role("textbox"), formula.locator(".verdict")
    field.fill("n f F (R+r)/2")
    expect(formula.locator(".keys button").first).to_be_in_viewport(ratio=1)
    page.keyboard.press("Enter")
    expect(formula.locator(".reading mfrac")).to_be_visible()
    for part in (field, verdict):
        expect(part).to_be_in_viewport(ratio=1)
    above, below = field.bounding_box(), verdict.bounding_box()
    assert 0 < below["y"] - above["y"] - above["height"] < 70
    for name, text in {"Données": "rayon extérieur", "Aide": "Écrivez comme"}.items():
        link = page.get_by_role("link", name=name)
        expect(link).to_be_in_viewport(ratio=1)
        link.click()
        expect(page.get_by_role("dialog").get_by_text(text)).to_be_in_viewport()
        inspect(page)
        page.get_by_role("button", name="Fermer").click()
        expect(field).to_be_focused()
        expect(field).to_be_in_viewport(ratio=1)


def test_a_wrench_is_typed_in_its_grid_and_kept_as_the_server_would_join_it(page, course):
    wrench, rows = question(page, "W"), [["a ; b", "|F|"], ["(1 ; 2)", ""], ["", " 0 "]]
    fields = wrench.get_by_role("textbox")
    with page.expect_response(lambda r: r.url.endswith("drafts") and "0%7D" in r.request.post_data):
        for field, text in zip(fields.all(), (cell for row in rows for cell in row), strict=True):
            field.fill(text)
    assert [draft.text for draft in course.rows(Draft)] == [joined(rows)]
    page.reload()
    expect(fields.nth(1)).to_have_value("(|F|)")

    for field in fields.all():
        field.clear()
    fields.first.focus()
    for text in ("0", "0", "0", "0", "-", "-2/3 f F (R^3-r^3)/(R^2-r^2)"):
        page.keyboard.type(text)
        if text == "-":
            wrench.locator('[data-key="F"]').click()
        page.keyboard.press("Enter")  # to the next field, and at last to the marker
    expect(wrench.locator(".verdict.good")).to_be_in_viewport(ratio=1)
    inspect(page)
    assert page.evaluate("[...document.fonts].map((font) => font.status)") == ["loaded"]


def test_an_exam_counts_down_and_takes_the_last_keystrokes(app, teacher, open_page, monkeypatch):
    course = Course(app, teacher, mode="exam", duration=30)
    seat, began = course.seat(), clock.now()
    page = enter(open_page(), seat.student.code)
    page.clock.install(time="2001-01-01")  # the phone's own time is of no account
    monkeypatch.setattr(clock, "now", lambda: began)
    page.goto(f"/td/{course.id}")
    inspect(page)
    press(page, "Commencer l’examen")
    expect(page.get_by_role("timer")).to_contain_text("29:")

    monkeypatch.setattr(clock, "now", lambda: began + timedelta(minutes=29, seconds=50))
    with page.expect_response("**/time"):
        page.clock.fast_forward(60_000)
    expect(page.get_by_role("timer")).to_contain_text("00:")
    with page.expect_response("**/drafts"):
        type_in(page, "p", seat.p())
    monkeypatch.setattr(clock, "now", lambda: began + timedelta(minutes=30))
    page.clock.fast_forward(15_000)
    expect(page.get_by_text("Fermé depuis")).to_be_visible()
    expect(question(page, "p")).to_contain_text("Réponse enregistrée")
    assert course.marks() == {0: 1}
