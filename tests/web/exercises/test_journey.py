"""The search and the editor, in Chromium."""

import pytest

from tests.web.browsing import DESKTOP, expect, inspect, press
from tests.web.visitor import PASSWORD


@pytest.mark.parametrize(("backend", "width"), [("sqlite", DESKTOP)])
def test_writing_an_exercise_and_finding_it(open_page, teacher, course):
    page = open_page()
    page.goto("/login?next=/exercises")
    page.locator("[name=email]").fill(teacher.email)
    page.locator("[name=password]").fill(PASSWORD)
    page.keyboard.press("Enter")
    page.get_by_text("Ajouter un exercice personnel").click()
    page.locator("[name=name]").fill("Palan")
    press(page, "Ouvrir l’éditeur")

    text = page.locator("#text")
    starter = text.input_value()
    text.fill("\n" + starter.replace("F*V", "F*W"))
    line = starter[: starter.index("F*V")].count("\n") + 2
    expect(page.locator(".gutter .faulty")).to_have_text(str(line))
    page.get_by_role("link", name=f"Ligne {line}").click()
    page.keyboard.type("answer: F*V")  # in place of the line, which the link selects
    expect(page.locator(".gutter .faulty")).to_have_count(0)

    press(page, "Plages et énoncés")
    page.locator("[name='field:title.fr']").fill("Palan électrique")
    expect(page.locator("#variant h2").first).to_have_text("Palan électrique")
    press(page, "Vérifier et enregistrer")
    expect(page.get_by_role("heading", level=1)).to_have_text("Palan électrique")

    page.goto(f"/classes/{course.classroom_id}/new")
    page.get_by_label("Vérin à vis").check()
    page.get_by_role("searchbox").fill("PALAN ELEC")
    expect(page.locator("[data-exercise]:visible")).to_have_count(2)
    inspect(page)
