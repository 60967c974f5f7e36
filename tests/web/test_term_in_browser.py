"""A whole term in Chromium. axe must find nothing at all on any page that it visits."""

import csv
import re
from urllib.parse import urlsplit

from grader.web.accounts import teachers as accounts
from grader.web.db.session import db

from tests.web.browsing import ON_BOTH, enter, expect, inspect_strictly, submit, type_in
from tests.web.visitor import PASSWORD

ROSTER = "Nom;Prénom;Groupe\nAbel;Zoé;A\nBrun;Noé;B\nCaro;Léa;C\nDale;Éva;B\nEder;Max;C"
TORQUE = "2/3*n*f*F*(R^3-r^3)/(R^2-r^2)"  # worth 2 points of 12
EXAM_HOURS = {"A": ("08", "10"), "B": ("10", "12"), "C": ("14", "16")}  # in Paris, UTC+1


class Person:
    """Someone at a browser, whose clicks are counted."""

    def __init__(self, page):
        self.page, self.clicks = page, 0

    def look(self):
        inspect_strictly(self.page)

    def go(self, url):
        self.page.goto(url)
        self.look()

    def click(self, role, name):
        self.clicks += 1
        self.page.get_by_role(role, name=name, exact=role == "button").first.click()

    def press(self, name, role="button"):
        with self.page.expect_navigation():
            self.click(role, name)
        self.look()

    def follow(self, name):
        self.press(name, "link")

    def fill(self, **fields):
        for name, text in fields.items():
            self.page.locator(f'[name="{name}"]').last.fill(text)

    def download(self, name):
        with self.page.expect_download() as file:
            self.click("link", name)
        return file.value.path().read_bytes()

    def sees(self, words):
        expect(self.page.locator("main")).to_contain_text(words)

    def join(self, link, name):
        self.go(link)
        self.fill(name=name, email=f"{name}@school.example", password=PASSWORD)
        self.press("Créer le compte")

    def compose(self, title):
        """From the class's page to the new TD's settings. Returns its number."""
        self.follow("Nouveau TD")
        self.fill(title=title)
        self.click("checkbox", "Couronne d'essai")
        self.press("Créer le TD")
        self.fill(scale="12")
        self.press("Enregistrer et continuer")
        return re.search(r"/tds/(\d+)", self.page.url)[1]


class Term:
    def __init__(self, open_page, set_time):
        self.open_page, self.set_time = open_page, set_time
        self.ada, self.bob = Person(open_page()), Person(open_page())

    def student(self, name):
        student = Person(enter(self.open_page(), self.codes[name]))
        student.look()
        return student

    def from_nothing_to_printed_sheets(self, token):
        ada = self.ada
        ada.join(f"/welcome/{token}", "ada")
        ada.fill(name="GMP 2026-27")
        ada.press("Créer la classe")
        self.home = ada.page.url
        ada.fill(pasted=ROSTER)
        ada.press("Importer")
        ada.press("Confirmer l’import")
        codes = ada.page.locator("td code").all_inner_texts()
        self.codes = dict(zip(("Abel", "Brun", "Caro", "Dale", "Eder"), codes, strict=True))
        ada.compose("Sur papier")
        ada.press("Publier")
        ada.press("Sujets")
        assert ada.download("Télécharger").startswith(b"%PDF")
        assert 9 <= ada.clicks <= 12

    def a_paper_is_marked(self):
        ada = self.ada
        ada.follow("Retour")
        ada.page.get_by_role("navigation", name="TD").get_by_text("Papier").click()
        ada.look()
        ada.follow("Abel Zoé")
        ada.fill(**{"text:fixture.C_formula": TORQUE, "points:fixture.why": "1"})
        ada.press("Enregistrer")
        ada.sees("3 / 12")

    def a_colleague_sets_homework(self):
        ada, bob = self.ada, self.bob
        ada.follow("Compte")
        ada.press("Inviter un collègue")
        bob.join(ada.page.input_value("[name=link]"), "bob")
        ada.go(self.home)
        ada.follow("Enseignants et réglages")
        ada.fill(email="bob@school.example")
        ada.press("Partager la classe")
        bob.go("/classes")
        bob.follow("GMP 2026-27")
        homework = bob.compose("À la maison")
        bob.fill(closes_at="2027-01-08T18:00")
        bob.press("Publier")
        self.zoe, self.noe = self.student("Abel"), self.student("Brun")
        for student, answer in ((self.zoe, "F*R"), (self.noe, TORQUE)):
            student.go(f"/td/{homework}/1")
            submit(student.page, "C_formula", answer)
            expect(student.page.locator(".verdict")).to_have_count(1)
            student.look()

    def each_group_has_its_exam(self):
        ada = self.ada
        ada.go(self.home)
        self.exam = ada.compose("Partiel")
        ada.click("radio", "Examen")
        ada.page.get_by_text("autres dates").click()
        ada.fill(opens_at="2027-01-10T08:00", closes_at="2027-01-10T10:00")
        for group, hours in EXAM_HOURS.items():
            for field, hour in zip(("opens_at", "closes_at"), hours, strict=True):
                ada.fill(**{f"{field}:{group}": f"2027-01-10T{hour}:00"})
        ada.press("Publier")

    def students_move_and_leave(self):
        bob = self.bob
        bob.go(self.home)
        bob.follow("Brun Noé")
        bob.fill(group_name="C", extra_time="33")
        bob.press("Enregistrer")
        bob.go(self.home)
        bob.fill(pasted="Nom;Prénom;Groupe\nAbel;Zoé;A\nBrun;Noé;\nCarot;Léa;C\nDale;Éva;A")
        bob.press("Importer")
        bob.click("radio", "La même personne que : Caro Léa")
        bob.click("checkbox", "Eder Max")
        bob.press("Confirmer l’import")
        bob.sees("1 étudiant retiré")

    def the_exam_is_sat(self):
        zoe, noe, paper = self.zoe, self.noe, f"/td/{self.exam}/1"
        self.set_time("2027-01-10T07:30:00Z")
        zoe.go(paper)
        with zoe.page.expect_response(lambda reply: urlsplit(reply.url).path == paper):
            submit(zoe.page, "C_formula", TORQUE)
        self.set_time("2027-01-10T09:30:00Z")  # the hour of Noé's former group
        assert noe.page.goto(paper).status == 404
        self.set_time("2027-01-10T15:20:00Z")  # in his extra time; he submits nothing
        noe.go(paper)
        with noe.page.expect_response("**/drafts"):
            type_in(noe.page, "C_formula", TORQUE)
        noe.page.goto("about:blank")
        self.set_time("2027-01-11T08:00:00Z")

    def the_marks_are_exported(self):
        bob = self.bob
        bob.follow("Carnet de notes")
        bob.fill(**{f"weight:{self.exam}": "2"})
        bob.press("Enregistrer les coefficients")
        bob.sees("Lois de Coulomb")
        lines = bob.download("Ce tableau (CSV)").decode("utf-8-sig").splitlines()
        assert [[row[1], *row[4:9]] for row in csv.reader(lines[1:], delimiter=";")] == [
            ["Abel", "A", "1,75", "3", "0", "2"],  # (3 + 0 + 2 × 2) / 4
            ["Brun", "C", "2", "", "2", "2"],
            ["Carot", "C", "", "", "", ""],
            ["Dale", "A", "", "", "", ""],
        ]
        bob.follow("Brun Noé")
        bob.sees("Toute la classe")

    def next_year_comes(self):
        ada, bob = self.ada, self.bob
        ada.go(self.home)
        ada.follow("Enseignants et réglages")
        ada.press("Reconduire la classe")
        expect(ada.page.get_by_text("Brouillon", exact=True)).to_have_count(3)
        bob.go("/classes")
        bob.sees("1 classe archivée")
        bob.follow("GMP 2027-28")
        bob.go(self.home)
        bob.sees("Cette classe est archivée")
        self.zoe.go("/td")
        self.zoe.sees("3 / 12")


@ON_BOTH
def test_a_whole_term(app, open_page, set_time):
    set_time("2027-01-04T08:00:00Z")
    with app.app_context():
        token = accounts.invite(is_admin=True)
        db().commit()
    term = Term(open_page, set_time)
    term.from_nothing_to_printed_sheets(token)
    term.a_paper_is_marked()
    term.a_colleague_sets_homework()
    term.each_group_has_its_exam()
    term.students_move_and_leave()
    term.the_exam_is_sat()
    term.the_marks_are_exported()
    term.next_year_comes()
