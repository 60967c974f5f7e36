"""Whole journeys in Chromium, with every page put to axe."""

import json
import re

from flask import abort
from grader.web.accounts import teachers as accounts
from grader.web.answering.submissions import save_drafts
from grader.web.answering.views import student as student_pages
from grader.web.db.models import Draft
from grader.web.db.session import db

from tests.web.browsing import (
    ON_A_PHONE,
    ON_BOTH,
    enter,
    expect,
    follow,
    inspect,
    interceptable,
    press,
    question,
    submit,
    type_in,
)
from tests.web.course import SOURCE, Course
from tests.web.visitor import PASSWORD


@ON_BOTH
def test_a_teachers_journey(app, open_page, tmp_path):
    with app.app_context():
        token = accounts.invite(is_admin=True)
        db().commit()
    page = open_page()
    page.goto(f"/welcome/{token}")
    inspect(page)
    for name, text in {"name": "Ada", "email": "ada@school.example", "password": PASSWORD}.items():
        page.fill(f"[name={name}]", text)
    press(page, "Créer le compte")
    page.get_by_label("Nom de la classe").fill("GMP 1")
    press(page, "Créer la classe")
    page.get_by_label("collez la liste").fill("ABEL Zoé\nBRUN Noé")
    press(page, "Importer")
    press(page, "Confirmer l’import")
    class_page, code = page.url, page.locator("td code").first.inner_text()

    follow(page, "Exercices")
    mine = SOURCE.replace("Couronne d'essai", "Ma couronne")
    (tmp_path / "mine.yaml").write_text(mine, encoding="utf-8")
    page.get_by_text("Ajouter un exercice personnel").click()
    page.set_input_files("[name=files]", tmp_path / "mine.yaml")
    press(page, "Vérifier et ajouter")

    page.goto(class_page)
    follow(page, "Nouveau TD")
    page.get_by_label("Ma couronne").check()
    press(page, "Créer le TD")
    page.get_by_label("Note sur").fill("12")
    press(page, "Enregistrer et continuer")
    page.get_by_label("Fermeture").fill("2099-01-10T18:00")
    press(page, "Publier")
    downloads = page.url
    page.get_by_role("button", name="Sujets").first.click()
    with page.expect_download(timeout=120_000) as sheets:
        page.locator("#job a[download]").click(timeout=120_000)
    assert sheets.value.path().read_bytes().startswith(b"%PDF")

    page.clock.install()
    page.goto(downloads)
    follow(page, "Suivi")
    student = enter(open_page(), code)
    student.goto("/td/1/1")
    submit(student, "C_formula", "n f F (R+r)/2")
    submit(student, "why", "Le centre frotte sans donner de couple.")
    expect(student.locator(".verdict")).to_have_count(2)
    page.clock.fast_forward(10_000)
    expect(page.locator("td.bad")).to_have_text("0")

    follow(page, "Statistiques")
    expect(page.get_by_text("La garniture est neuve")).to_be_visible()
    follow(page, "À noter")
    page.get_by_label("Points sur 1").fill("0,5")
    press(page, "Enregistrer les notes")

    follow(page, "Recorriger")
    follow(page, "Corriger Ma couronne")
    page.fill("textarea", mine.replace("{id: worn,", "{id: worn, credit: 0.5,"))
    press(page, "Vérifier et enregistrer")
    press(page, "Voir les notes qui bougent")
    expect(page.get_by_role("row", name="ABEL")).to_contain_text("▲ 1,5")
    press(page, "Appliquer")

    follow(page, "Suivi")
    follow(page, "ABEL")
    page.get_by_label("Note imposée").fill("7")
    press(page, "Enregistrer les notes")
    follow(page, "Imprimer et exporter")
    with page.expect_download() as marks:
        page.get_by_role("button", name="JSON").click()
    assert [s["mark"] for s in json.loads(marks.value.path().read_bytes())["students"]] == [7, None]
    page.goto(class_page)
    follow(page, "ABEL")
    follow(page, "Compte")
    press(page, "Quitter")
    follow(page, "Accès enseignant")


@ON_BOTH
def test_a_students_journey(open_page, course, teacher_client):
    seat = course.seat()
    page = enter(open_page(), seat.student.code)
    inspect(page)
    follow(page, "Friction")
    follow(page, "Couronne")

    formula = question(page, "C_formula")
    type_in(page, "C_formula", "2/3")
    for key in "nfF(R³−r³)/(R²−r²)":
        formula.locator(f'[data-key="{key}"]').click()
    expect(formula.locator(".reading msup")).to_have_count(4)
    expect(formula.locator(".verdict")).to_have_count(0)
    inspect(page)
    page.keyboard.press("Enter")
    expect(formula.locator(".verdict.good")).to_contain_text("2 / 2")
    expect(formula.get_by_role("textbox")).to_be_disabled()

    type_in(page, "p", "12 blorg")
    expect(question(page, "p").locator(".reading.problem")).to_contain_text("blorg")
    type_in(page, "p", seat.p(3))
    question(page, "p").get_by_role("button", name="Valider").dblclick()
    expect(question(page, "p")).to_contain_text("2 essais restants")
    submit(page, "C", seat.torque(3))
    expect(question(page, "C").locator(".verdict.fair")).to_be_visible()
    inspect(page)
    submit(page, "p", seat.p())
    expect(question(page, "C")).to_contain_text("À revoir")

    question(page, "law").get_by_label("Coulomb").check()
    for option in ("serrer plus fort", "ajouter des faces"):
        question(page, "levers").get_by_label(option).check()
    question(page, "holds").get_by_label(seat.holds(), exact=False).check()
    type_in(page, "C", seat.torque())
    page.get_by_role("button", name="Valider toutes mes réponses").click()
    expect(page.locator(".verdict.good")).to_have_count(6)
    assert course.marks() == {0: 8}

    teacher_client.send(f"{course.url}/close")
    follow(page, "English")
    question(page, "C").get_by_text("Worked solution").click()
    expect(page.get_by_text("We take")).to_be_visible()
    follow(page, "Practise on other values")
    type_in(page, "p", "1 kg")
    press(page, "Check, question 5")
    expect(question(page, "p").locator(".verdict.bad")).to_be_visible()


@ON_A_PHONE
def test_drafts_survive_a_dropped_connection_and_a_reload(open_page, course, monkeypatch):
    page = enter(open_page(), course.students[0].code, course)
    monkeypatch.setattr(student_pages, "save_drafts", lambda *_: abort(503))
    page.context.set_offline(True)
    submit(page, "p", "0,2 MPa")
    expect(question(page, "p").get_by_role("alert")).to_contain_text("Pas de connexion")
    page.context.set_offline(False)
    page.reload()
    expect(question(page, "p").get_by_role("textbox")).to_have_value("0,2 MPa")
    assert course.rows(Draft) == []

    monkeypatch.setattr(student_pages, "save_drafts", save_drafts)
    with page.expect_response(
        lambda reply: reply.ok and "holds" in (reply.request.post_data or "")
    ):
        question(page, "holds").get_by_label("Oui").check()
    elsewhere = enter(open_page(), course.students[0].code, course)
    expect(question(elsewhere, "p").get_by_role("textbox")).to_have_value("0,2 MPa")
    expect(question(elsewhere, "holds").get_by_label("Oui")).to_be_checked()
    assert course.sent() == []


@ON_A_PHONE
def test_a_draft_saved_during_a_reload_is_not_hidden_by_the_older_page(open_page, course):
    page = enter(interceptable(open_page()), course.students[0].code, course)
    expect(page.locator(".reminder")).to_be_hidden()
    older = page.request.get(page.url)
    type_in(page, "p", "0,2 MPa")
    expect(page.locator(".reminder")).to_be_visible()
    assert [draft.text for draft in course.rows(Draft)] == ["0,2 MPa"]
    page.route(page.url, lambda route: route.fulfill(response=older))
    reload_began = page.evaluate("performance.timeOrigin")
    page.add_init_script(
        f"Object.defineProperty(performance, 'timeOrigin', {{value: {reload_began}}})"
    )
    page.reload()
    expect(question(page, "p").get_by_role("textbox")).to_have_value("0,2 MPa")


@ON_A_PHONE
def test_an_exam_without_javascript(app, teacher, open_page):
    course = Course(app, teacher, mode="exam")
    seat = course.seat()
    page = enter(open_page(java_script_enabled=False), seat.student.code, course)
    type_in(page, "C", seat.torque())
    submit(page, "p", seat.p())
    expect(question(page, "p")).to_contain_text("Réponse enregistrée")
    expect(question(page, "C").get_by_text("Brouillon")).to_be_visible()
    question(page, "C").get_by_role("textbox").press("Enter")
    expect(question(page, "C")).to_contain_text("Réponse enregistrée")
    assert course.marks() == {0: 3}


def alert(page, name):
    return question(page, name).get_by_role("alert")


def lose_replies(page):
    """The server gets each submission, but the page never hears back."""

    def lose(route):
        route.fetch()
        route.abort()

    page.route(page.url, lose)


@ON_A_PHONE
def test_a_text_that_is_too_long_holds_up_no_other(open_page, course):
    page = enter(open_page(), course.students[0].code, course)
    type_in(page, "why", "x" * 5001)
    type_in(page, "C", "12 N.m")
    expect(alert(page, "why")).to_contain_text("gardé en brouillon")
    page.get_by_role("button", name="Valider toutes mes réponses").click()
    expect(question(page, "C")).to_contain_text("2 essais restants")
    expect(alert(page, "C")).to_be_hidden()
    expect(question(page, "why").get_by_text("au plus 5000 caractères")).to_have_count(1)
    assert course.sent() == [{"C": "12 N.m"}]

    type_in(page, "why", "x" * 500_001)
    type_in(page, "p", "0,2 MPa")
    expect(alert(page, "why")).to_contain_text("Ce brouillon n’est pas enregistré")
    expect(question(page, "p").get_by_text("Brouillon :")).to_be_visible()
    assert {d.question_id: d.text for d in course.rows(Draft)}["p"] == "0,2 MPa"
    inspect(page)
    type_in(page, "why", "Plus court.")
    expect(alert(page, "why")).to_be_hidden()


@ON_A_PHONE
def test_a_lost_reply_is_not_called_a_lost_answer(open_page, course, teacher_client):
    page = enter(interceptable(open_page()), course.students[0].code, course)
    lose_replies(page)
    submit(page, "p", "7 MPa")
    expect(alert(page, "p")).to_contain_text("peut-être pas validée")
    expect(question(page, "p").get_by_text("Brouillon :")).to_be_hidden()
    page.unroute(page.url)
    teacher_client.send(f"{course.url}/close")
    with page.expect_navigation():  # to the solutions
        question(page, "p").get_by_role("button", name="Valider").click()
    expect(question(page, "p").locator(".verdict")).to_contain_text("7 MPa")
    assert course.sent() == [{"p": "7 MPa"}]


@ON_A_PHONE
def test_what_is_typed_after_a_lost_reply_survives_a_reload(open_page, course):
    page = enter(interceptable(open_page()), course.students[0].code, course)
    page.route("**/drafts", lambda route: route.abort())
    lose_replies(page)
    submit(page, "why", "Un début.")
    expect(alert(page, "why")).to_contain_text("peut-être pas validée")
    page.unroute(page.url)
    type_in(page, "why", "Un début, et la suite.")
    expect(alert(page, "why")).to_contain_text("Ce brouillon n’est peut-être pas enregistré")
    page.reload()
    expect(question(page, "why").get_by_role("textbox")).to_have_value("Un début, et la suite.")


@ON_A_PHONE
def test_a_draft_that_is_refused_says_so(open_page, course, teacher_client):
    page = enter(open_page(), course.students[0].code, course)
    teacher_client.send(f"{course.url}/close")
    type_in(page, "p", "0,2 MPa")
    expect(alert(page, "p")).to_contain_text(re.compile("fermé.*n’est pas enregistré", re.S))
