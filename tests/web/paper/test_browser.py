"""A teacher prints, sends scans and reviews them in Chromium, while jobs wait for their worker."""

import pytest
from grader.web.jobs import running

from tests.web.browsing import DESKTOP, PHONE, expect, follow, inspect, press
from tests.web.paper.desk import pdf_pages
from tests.web.review.keyboard import Keyboard
from tests.web.visitor import PASSWORD


def signed_in(open_page, desk, **options):
    page = open_page(locale="en", **options)
    page.goto(desk.tab)
    page.locator("[name=email]").fill("ada@school.example")
    page.locator("[name=password]").fill(PASSWORD)
    with page.expect_navigation():
        page.keyboard.press("Enter")
    desk.app.config["JOBS_AT_ONCE"] = False
    return page


def work(app):
    with app.app_context():
        running.perform(running.take())


@pytest.mark.parametrize(("backend", "width"), [("sqlite", DESKTOP), ("postgresql", PHONE)])
def test_from_scans_to_annotated_pages(app, desk, open_page, scanner):
    from grader.paper.scans.simulated.pages import pdf_of

    pile = pdf_of(desk.written({0: desk.right(0), 1: {"law": "F/d"}}))
    page = signed_in(open_page, desk)
    inspect(page)
    file = {"name": "pile.pdf", "mimeType": "application/pdf", "buffer": pile}
    page.get_by_label("PDF, JPEG").set_input_files(file)
    press(page, "Read the pages")
    expect(page.get_by_text("Waiting for its turn")).to_be_visible()
    work(app)
    expect(page.get_by_text("Pages read: 2. Placed: 2.")).to_be_visible(timeout=60_000)
    follow(page, "Continue")
    follow(page, "Review them")
    keys = Keyboard(page)
    keys.wait()
    keys.press("v", "x", "Enter")
    follow(page, "See the marks")
    assert desk.exported() == [3, 0, None]

    follow(page, "Caro Léa")
    page.get_by_label("Answer to Q1").fill("d F")
    page.get_by_label("Points out of 2").fill("0,5")
    press(page, "Save")
    assert desk.exported() == [3, 0, 1.5]

    page.goto(desk.tab)
    press(page, "Annotated pages (PDF)")
    with page.expect_download(timeout=120_000) as download:
        work(app)
    assert "3 / 5" in pdf_pages(download.value.path().read_bytes())[0]


@pytest.mark.parametrize(("backend", "width"), [("sqlite", PHONE)])
def test_a_job_is_followed_without_javascript(app, desk, open_page):
    page = signed_in(open_page, desk, java_script_enabled=False)
    page.get_by_role("button", name="Answer sheets (PDF)").click()
    expect(page.get_by_text("Waiting for its turn")).to_be_visible()
    work(app)
    with page.expect_download() as download:
        page.get_by_role("link", name="Download").click()
    assert "Léa Caro" in pdf_pages(download.value.path().read_bytes())[4]
