"""What the tests do and check on a page in Chromium."""

import re

import pytest

sync_api = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
axe = pytest.importorskip("axe_playwright_python.sync_playwright", reason="axe is not installed")
expect = sync_api.expect
expect.set_options(timeout=20_000)

DESKTOP, PHONE = 1200, 360
ON_BOTH = pytest.mark.parametrize(
    ("backend", "width"), [("sqlite", DESKTOP), ("postgresql", PHONE)]
)
ON_A_PHONE = pytest.mark.parametrize(("backend", "width"), [("sqlite", PHONE)])


def inspect(page, impacts=("serious", "critical")):
    """axe finds no fault of these impacts, and nothing is wider than the window."""
    page.wait_for_load_state()
    report = axe.Axe().run(page, options={"resultTypes": ["violations"], "preload": False})
    found = [v for v in report.response["violations"] if v["impact"] in impacts]
    assert not found, (page.url, [(v["id"], v["nodes"][0]["html"]) for v in found])
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), page.url


def inspect_strictly(page):
    inspect(page, ("minor", "moderate", "serious", "critical", None))


def interceptable(page):
    """Call it before loading a page whose requests will be routed.

    Chromium starts to intercept a moment after the first `route` has returned: a request that a
    loaded page sends at once may escape it.
    """
    page.route("**/no-such-address", lambda route: route.abort())
    return page


def follow(page, name):
    page.get_by_role("link", name=name).first.click()
    inspect(page)


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name, exact=True).first.click()
    inspect(page)


def enter(page, code, td=None):
    page.goto(f"/c/{code}")
    with page.expect_navigation():  # or it could interrupt the next one
        page.locator("button.wide").click()
    if td:
        page.goto(td.page)
    return page


def question(page, name):
    return page.locator(f"[data-question={name}]")


def type_in(page, name, text):
    question(page, name).get_by_role("textbox").fill(text)


def submit(page, name, text):
    type_in(page, name, text)
    question(page, name).get_by_role("button", name=re.compile("Valider|Submit")).click()
