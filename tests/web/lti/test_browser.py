"""In Chromium, whose rules on cookies and frames no other client follows.

`localhost` and `127.0.0.1` are two sites to a browser. Set GRADER_SCREENSHOTS to a folder to keep
a picture of each page.
"""

import os
from pathlib import Path

import pytest
from grader.web.lti.messages import COURSE_START

from tests.web.browsing import inspect
from tests.web.lti.lms import Server
from tests.web.visitor import PASSWORD

pytestmark = pytest.mark.parametrize("backend", ["sqlite"])


@pytest.fixture
def lms(start_lms, lms_host):
    lms = start_lms(host=lms_host)
    lms.locale = "fr"
    return lms


@pytest.fixture
def new_page(browser):
    contexts, complaints = [], []

    def new_page(width=1100):
        size = {"width": width, "height": 800}
        context = browser.new_context(ignore_https_errors=True, locale="fr-FR", viewport=size)
        context.on("weberror", lambda error: complaints.append(str(error.error)))
        context.on("console", lambda m: "Content Security" in m.text and complaints.append(m.text))
        contexts.append(context)
        return context.new_page()

    yield new_page
    for context in contexts:
        context.close()
    assert complaints == []


@pytest.fixture
def portal(unregistered, app, scheme, certificate):
    server = Server(app, certificate=certificate if scheme == "https" else None)
    yield server.url
    server.close()


def look(page, name):
    inspect(page)
    if folder := os.environ.get("GRADER_SCREENSHOTS"):
        page.screenshot(path=Path(folder) / f"lti-{name}.png", full_page=True)


def press(place, name):
    place.get_by_role("button", name=name).first.click()


def register(page, portal, school, by_invitation=False):
    lms = school.lms
    page.goto(f"{portal}/lti/")
    page.get_by_label("Adresse de courriel").fill(school.teacher.email)
    page.get_by_label("Mot de passe").fill(PASSWORD)
    press(page, "Se connecter")
    if by_invitation:
        page.get_by_label("Autoriser une adresse privée").check()
        press(page, "Créer une invitation")
        return page.inner_text("#invitation")
    lms.install(
        *(page.inner_text(f"#{name}") for name in ("login-url", "launch-url", "public-key"))
    )
    page.get_by_role("link", name="Enregistrer un LMS").click()
    page.get_by_label("Identifiant de plateforme").fill(lms.url)
    page.get_by_label("Identifiant de client").fill(lms.client_id)
    page.get_by_label("Identifiant de déploiement").fill(lms.deployment)
    page.get_by_label("Autoriser une adresse privée").check()
    press(page, "Enregistrer")
    page.get_by_text("il répond").wait_for()
    return None


def open_tool(page, url, in_new_tab):
    page.goto(url)
    frame = page.frame_locator("iframe")
    if not in_new_tab:
        return frame
    with page.expect_popup() as popup:
        frame.get_by_role("link", name="Ouvrir dans un nouvel onglet").click()
    return popup.value


@pytest.mark.parametrize(
    ("scheme", "lms_host", "in_new_tab"),
    [("http", "127.0.0.1", False), ("https", "localhost", False), ("http", "localhost", True)],
    ids=["one host", "two sites", "cookies blocked"],
)
def test_from_registration_to_the_gradebook(unregistered, lms, portal, new_page, in_new_tab):
    school, teacher = unregistered, new_page()
    register(new_page(), portal, school)

    tool = open_tool(teacher, lms.start_url(school.instructor, framed=True), in_new_tab)
    tool.get_by_label("Mot de passe").fill(PASSWORD)
    press(tool, "Relier mon compte")
    press(tool, "Choisir Leviers")
    teacher.frame_locator("iframe").get_by_text("Added: Leviers").wait_for()
    if in_new_tab and not tool.is_closed():
        tool.wait_for_event("close")
    (activity,) = lms.activities.values()

    tool = open_tool(new_page(390), lms.start_url(school.eloise, activity, framed=True), in_new_tab)
    tool.get_by_role("link", name="Lever").click()
    tool.locator('[name="answer:D"]').fill("400 cm")
    tool.locator('button[name="question"][value="D"]').click()
    tool.locator(".verdict.good").wait_for()
    school.deliver()
    assert lms.grades(activity) == {"3": 10}

    tool = open_tool(teacher, lms.start_url(school.instructor, activity, framed=True), in_new_tab)
    tool.get_by_text("Transmise : 1").wait_for()


@pytest.mark.parametrize(("scheme", "lms_host"), [("http", "localhost")])
@pytest.mark.parametrize("width", [1100, 390])
def test_every_page_is_accessible(unregistered, lms, portal, new_page, width):
    school, admin, page = unregistered, new_page(width), new_page(width)
    invitation = register(admin, portal, school, by_invitation=True)
    look(admin, f"settings-{width}")
    admin.goto(lms.registration_url(invitation))
    look(admin, f"registered-{width}")
    admin.evaluate("addEventListener('message', event => console.log(event.data.subject))")
    with admin.expect_console_message(lambda message: message.text == "org.imsglobal.lti.close"):
        press(admin, "Fermer")
    admin.goto(f"{portal}/lti/")
    admin.get_by_role("link", name=lms.url).click()
    look(admin, f"platform-{width}")

    activity = lms.add_activity(title="TD 3", custom={"td": "lost", **COURSE_START})
    marie = lms.enrol("5", "Marie", "Curie", "marie@school.example")

    def show(user, text, name, framed=False):
        page.goto(lms.start_url(user, activity, framed))
        (page.frame_locator("iframe") if framed else page).get_by_text(text).first.wait_for()
        look(page, f"{name}-{width}")

    show(marie, "nouvel onglet", "new-tab", framed=True)
    show(marie, "pas encore prête", "refusal")
    show(school.instructor, "Relier mon compte", "account")
    page.get_by_label("Mot de passe").fill(PASSWORD)
    press(page, "Relier mon compte")
    page.get_by_text("Leviers").first.wait_for()
    look(page, f"choose-{width}")
    press(page, "Choisir Leviers")
    press(page, "Importer les participants")
    page.get_by_text("Qui est qui").wait_for()
    school.override("0012", "14,5")
    school.override("omar@school.example", "9")
    school.omar.role = "Mentor"
    school.deliver()
    show(school.instructor, "En échec : 1", "marks")
    show(marie, "Retrouver votre feuille", "identify")
    show(lms.enrol("9", is_test_user=True), "personne n’est inscrit", "previewing")

    page.goto(lms.start_url(school.eloise, activity))
    page.get_by_role("link", name="Mes TD").click()
    page.get_by_text("Seuls les TD").wait_for()
    look(page, f"launched-{width}")
    lms.course_start = "2027-09-01T00:00:00+00:00"
    show(school.instructor, "même année", "reset")
    activity = lms.duplicate(activity, course="9")
    show(school.instructor, "est une copie", "copied")
