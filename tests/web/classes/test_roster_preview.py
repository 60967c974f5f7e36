import re

import pytest
from grader.web.db.models import Copy, EnrolledStudent

from tests.web.course import contents
from tests.web.visitor import upload, words_of

pytestmark = pytest.mark.parametrize("backend", ["sqlite"])

HEADINGS = "Numéro étudiant;Nom;Prénom;Groupe\n"


class Preview:
    def __init__(self, client, course, rows, **fields):
        self.client, self.url = client, f"{course.class_url}/roster"
        fields = {"preview": "1", "pasted": HEADINGS + rows, **fields}
        self.page = client.send(self.url, fields).text
        self.words = words_of(self.page)

    def confirm(self, choices=()):
        hidden = dict(re.findall(r'name="(roster|seen)" value="([^"]+)"', self.page))
        return self.client.send(f"{self.url}/confirm", hidden | dict(choices))


def students(course):
    return [
        (s.roster_id, s.name, s.group_name, bool(s.withdrawn_at))
        for s in course.rows(EnrolledStudent)
    ]


def test_it_says_what_it_will_do_and_then_does_that(app, teacher_client, course):
    before = contents(app)
    rows = "s0;Abel;Zoé;\ns1;Brun;Noé;TD2\ns7;Roy;Ada;td 2\nMoyenne;;;\n"
    preview = Preview(teacher_client, course, rows)
    assert contents(app) == before
    assert "Ajouts 1 Mises à jour 1 Sans changement 1 Hors de cette liste 1" in preview.words
    assert "Brun Noé Groupe : – → TD2" in preview.words
    assert "Moyenne" in preview.words
    assert preview.confirm({"withdraw": course.students[2].id}).status_code == 303
    assert students(course) == [
        ("s0", "Zoé Abel", "", False),
        ("s1", "Noé Brun", "TD2", False),
        ("s2", "Léa Caro", "", True),
        ("s7", "Ada Roy", "TD2", False),
    ]
    assert len(course.rows(Copy)) == 4
    assert "a changé" in preview.confirm().text  # a second click adds nobody


def test_an_update_may_be_declined_and_nobody_is_withdrawn_unasked(teacher_client, course):
    Preview(teacher_client, course, "s0;Abel;Zoë;A\ns1;Brun;Noé;", group="B").confirm({"keep": 0})
    assert [(name, group, gone) for _, name, group, gone in students(course)] == [
        ("Zoé Abel", "", False),
        ("Noé Brun", "B", False),
        ("Léa Caro", "", False),
    ]


@pytest.mark.parametrize(
    ("choice", "expected"),
    [
        ("same", [("s0", "Zoé Abell")]),
        ("new", [("s0", "Zoé Abel"), ("77", "Zoé Abell")]),
        ("skip", [("s0", "Zoé Abel")]),
    ],
)
def test_a_near_duplicate_is_the_teachers_choice(teacher_client, course, choice, expected):
    preview, zoe = Preview(teacher_client, course, "77;Abell;Zoé;"), course.students[0]
    assert "La même personne que : Abel Zoé (s0, s0@school.example)" in preview.words
    undecided = preview.confirm()
    assert (undecided.status_code, "Zoé Abell" in undecided.text) == (422, True)
    preview.confirm({"line:0": zoe.id if choice == "same" else choice})
    assert [row[:2] for row in students(course) if "Zoé" in row[1]] == expected


def test_one_who_is_recognised_is_not_withdrawn_with_the_others(teacher_client, course):
    preview = Preview(teacher_client, course, "77;Abell;Zoé;")
    preview.confirm({"rest": "same", "withdraw_all": "1"})
    assert [gone for *_, gone in students(course)] == [False, True, True]


def test_two_rows_are_never_one_student(teacher_client, course):
    preview, zoe = (
        Preview(teacher_client, course, "77;Abell;Zoé;\n78;Abel;Zoe;"),
        course.students[0],
    )
    assert "La liste a aussi : Abell Zoé (77)" in preview.words
    assert preview.confirm({"line:0": zoe.id, "line:1": zoe.id}).status_code == 422
    assert len(students(course)) == 3


@pytest.mark.parametrize("name", ["Roy;Ada", "Roy;Zoé", "Abel;Paul"])
def test_an_id_given_to_somebody_else_does_not_hand_over_work(teacher_client, course, name):
    preview = Preview(teacher_client, course, f"s0;{name};")
    assert "À décider 1" in preview.words
    preview.confirm({"line:0": "new"})
    zoe, *_, new = course.rows(EnrolledStudent)
    assert (zoe.name, new.roster_id, new.roster_entry["id_number"]) == ("Zoé Abel", "s0-2", "")


def test_a_withdrawn_student_comes_back_only_if_asked(teacher_client, course):
    teacher_client.send(f"/students/{course.students[0].id}/withdraw")
    Preview(teacher_client, course, "s0;Abel;Zoé;").confirm()
    assert students(course)[0][3]
    Preview(teacher_client, course, "s0;Abel;Zoé;").confirm({"back": course.students[0].id})
    assert not students(course)[0][3]


def test_a_preview_that_is_out_of_date_is_shown_again(teacher_client, course):
    preview = Preview(teacher_client, course, "77;Roy;Ada;")
    teacher_client.send(preview.url, {"pasted": "22600199 ROY Ada"})
    again = preview.confirm()
    assert (again.status_code, "À décider 1" in words_of(again.text)) == (422, True)
    assert preview.confirm({"roster": "W10.cut-short"}).status_code == 400
    assert len(students(course)) == 4


def test_a_full_class_fits_in_the_form(teacher_client):
    teacher_client.send("/classes", {"name": "Amphi"})
    rows = "".join(
        f"{226000 + n};Nom{n};Éva;G{n % 40};e{n * 7919}@ecole.example\n" for n in range(5000)
    )
    file = upload("file", "all.csv", "Numéro étudiant;Nom;Prénom;Groupe;Courriel\n" + rows)
    page = teacher_client.send("/classes/1/roster", file | {"preview": "1"}).text
    hidden = dict(re.findall(r'name="(roster|seen)" value="([^"]+)"', page))
    reply = teacher_client.send("/classes/1/roster/confirm", hidden, follow_redirects=True)
    assert "dont 5000 en plus" in reply.text
