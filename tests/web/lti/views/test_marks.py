import pytest
from sqlalchemy import event

from tests.web.lti.lms import MEMBERS
from tests.web.lti.surfer import Surfer


@pytest.mark.parametrize("manner", ["moodle", "canvas"])
def test_the_roster_brings_the_marks_of_those_who_never_launched(school, lms, activity):
    school.override("0012", "14")
    school.teach(activity)
    school.deliver()
    assert school.states()["Dupont Éloïse"] == "Unknown to the LMS"
    for number in range(60):
        lms.enrol(f"n{number}", "New", f"Comer{number}", f"n{number}@school.example")
    for _ in range(2):
        assert "course: 62, of whom 0 to identify" in school.on_tab("Import").text
    school.deliver()
    assert lms.grades(activity) == {"3": 14}
    assert len(school.students()) == 63
    states = school.states()
    assert (states["Dupont Éloïse"], states["Sy Omar"]) == ("Delivered", "No mark")


def test_the_teacher_settles_doubts_and_undoes_a_match(school, lms, activity):
    marie = lms.enrol("5", "Marie", "Curie", "marie@school.example")
    school.override("marie-curie", "17")
    school.teach(activity)
    page = school.on_tab("Import")
    (field,) = (name for form in page.forms for name in form["fields"] if "member-" in name)
    assert "No student of this class" in school.on_tab("Confirm", **{field: "nobody"}).text
    assert "already matched" in school.on_tab("Confirm", **{field: "0012"}).text
    school.on_tab("Confirm")
    school.deliver()
    assert lms.grades(activity) == {"5": 17}

    surfer = school.study(marie, activity)
    school.on_tab("Unmatch Marie Curie")
    school.deliver()
    assert lms.grades(activity) == {"5": None}
    assert surfer.get(f"{school.site}/td").path != "/td"
    school.on_tab("Confirm", **{field: "+"})
    assert "marie@school.example" in school.students()


def test_two_accounts_that_fit_one_student_are_both_in_doubt(school, lms, activity):
    lms.enrol("5", "Omar", "Sy", "omar@school.example")
    school.teach(activity)
    assert "of whom 2 to identify" in school.on_tab("Import").text


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_roster_that_cannot_be_had_says_why(school, lms):
    lms.scopes.remove(MEMBERS)
    activity = school.deep_link()
    school.teach(activity)
    assert "does not share its list" in school.on_tab("Import").text
    lms.scopes.append(MEMBERS)
    school.teach(activity)
    lms.intercept = lambda: ("", 503)
    assert "down or overloaded. (HTTP 503)" in school.on_tab("Import").text


def test_an_unlinked_activity_asks_for_a_td_again(school, lms, activity):
    school.teach(activity)
    assert "linked to no course" in school.on_tab("Confirm deletion").text
    assert Surfer().launch(lms, school.eloise, activity).reason == "no_td"


@pytest.mark.usefixtures("settings")
def test_queries_do_not_grow_with_the_class(school, lms, activity):
    teacher, statements = school.teach(activity)[0], []
    engine = school.app.extensions["engine"]
    event.listen(engine, "before_cursor_execute", lambda *_: statements.append(1))

    def count():
        school.on_tab("Import")
        statements.clear()
        assert teacher.get(school.tab).status == 200
        return len(statements)

    few = count()
    for number in range(30):
        lms.enrol(f"n{number}", "New", f"Comer{number}")
    assert count() == few
