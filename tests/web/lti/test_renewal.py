"""Next year, in a copy of the course or in the same one."""

from datetime import timedelta

import pytest
from grader.web.db.models import Assignment, Classroom, Mode
from grader.web.db.session import db
from sqlalchemy import select

from tests.web.lti.lms import RESULTS
from tests.web.lti.surfer import Surfer


@pytest.fixture
def last_year(school, lms, activity, time):
    """A closed homework with two marks, and an exam."""
    for user in (school.eloise, school.omar):
        school.answer(school.study(user, activity), "M", "D")
    school.deliver()
    school.change_td(closes_at=time.now, ends_at=time.now)
    school.add_td("Partiel", mode=Mode.EXAM, closes_at=time.now, ends_at=time.now)
    exam = school.deep_link("Partiel")
    time.passes(days=200)
    return activity, exam


def classes(school):
    """Each class's TDs, and whether they are published."""
    with school.app.app_context():
        found = {classroom.name: {} for classroom in db().scalars(select(Classroom))}
        for td in db().scalars(select(Assignment)):
            found[td.classroom.name][td.title] = td.published_at is not None
        return found


def repeat(school, lms, activity):
    """Éloïse, who had 15, finds an open TD with nothing answered, and earns 5."""
    surfer, former = Surfer(), school.td
    school.td = int(surfer.launch(lms, school.eloise, activity).path.removeprefix("/td/"))
    school.deliver()
    assert (school.td != former, lms.grades(activity).get("3")) == (True, None)
    assert surfer.get(f"{school.site}/td/{former}").status == 403
    school.answer(surfer, "R")
    school.deliver()
    assert lms.grades(activity)["3"] == 5


def test_one_click_renews_a_copied_course(school, lms, last_year):
    homework, exam = (lms.duplicate(activity, course="9") for activity in last_year)
    assert Surfer().launch(lms, school.eloise, homework).reason == "no_td"
    surfer, page = school.teach(exam)
    assert "Still to be published: Partiel" in surfer.press(page, "Start the new year").text
    assert classes(school) == {
        "GMP 1": {"Leviers": True, "Partiel": True},
        "Mécanique 2": {"Leviers": True, "Partiel": False},
    }
    assert Surfer().launch(lms, school.eloise, exam).reason == "not_open"
    repeat(school, lms, homework)
    assert lms.grades(last_year[0]) == {"3": 15, "4": 15}


@pytest.mark.parametrize("backend", ["sqlite"])
def test_two_tabs_make_one_class_and_the_year_after_has_its_own(school, lms, last_year):
    copies = [lms.duplicate(activity, course="9") for activity in last_year]
    for surfer, page in [school.teach(copy) for copy in copies]:
        surfer.press(page, "Start the new year")
    surfer, page = school.teach(lms.duplicate(copies[0], course="10"))
    surfer.press(page, "Start the new year")
    assert list(classes(school)) == ["GMP 1", "Mécanique 2", "Mécanique 2 2026"]


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_key_gives_no_copy_to_a_stranger(school, lms, last_year):
    stranger, surfer = lms.enrol("7", "Alan", "T", role="Instructor"), Surfer()
    page = surfer.launch(lms, stranger, lms.duplicate(last_year[1], course="9"))
    page = surfer.press(page, "Create my account")
    assert ("do not teach" in page.text, "Partiel" in page.text) == (True, False)
    surfer.send(f"{page.url}/new-year", {"name": "Mine"})
    assert list(classes(school)) == ["GMP 1"]


@pytest.mark.parametrize("sign", ["grades", "columns", "date"])
def test_a_reset_is_noticed_before_anybody_comes_in(school, lms, last_year, sign):
    homework, newcomer = last_year[0], lms.enrol("8", "Nina", "Neuve")
    if sign == "grades":
        lms.reset()
    elif sign == "columns":
        lms.add_column(homework.id, 20)
        del lms.columns[lms.columns_of(homework)[0].id]
    else:
        lms.scopes.remove(RESULTS)
        lms.course_start = "2027-09-01T00:00:00+00:00"
    sent = len(lms.scores)
    for user in (school.eloise, newcomer):
        assert Surfer().launch(lms, user, homework).reason == "reset"
    school.override("0012", "18")
    school.deliver()
    assert (len(lms.scores), len(school.students())) == (sent, 3)

    surfer, page = school.teach(homework)
    surfer.press(page, "Start the new year")
    repeat(school, lms, homework)
    assert lms.grades(homework)["4"] is None


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_late_change_sends_no_old_mark_to_a_reset_course(school, lms, last_year):
    lms.reset()
    school.override("0012", "18")
    school.deliver()
    assert (lms.grades(last_year[0]), school.states()["Dupont Éloïse"]) == ({}, "Held back")
    school.on_tab("It is the same year")
    school.deliver()
    assert lms.grades(last_year[0]) == {"3": 18, "4": 15}
    school.study(school.omar, last_year[0])


@pytest.mark.parametrize("event", ["one leaves", "deleted", "down", "date corrected"])
@pytest.mark.parametrize("backend", ["sqlite"])
def test_what_is_no_reset(school, lms, activity, time, event):
    second = lms.duplicate(activity)
    school.answer(school.study(school.eloise, activity), "M")
    if event != "one leaves":
        school.answer(school.study(school.omar, activity), "M")
    school.deliver()
    time.passes(hours=1)
    if event == "one leaves":
        lms.reset()
    elif event == "deleted":
        del lms.columns[lms.columns_of(activity)[0].id]
    elif event == "down":
        lms.scopes.remove(RESULTS), lms.tokens.clear()
    else:
        lms.course_start = "2026-10-01T00:00:00+00:00"
    school.study(school.omar, second)


@pytest.mark.parametrize("backend", ["sqlite"])
def test_the_teacher_starts_a_year_that_was_not_noticed(school, lms, last_year, time):
    school.admin.send(f"{school.site}/classes/{school.classroom_id}/archive")
    assert Surfer().launch(lms, lms.enrol("8", "N", "N"), last_year[0]).reason == "archived"
    page = school.admin.get(school.tab)
    for _ in range(2):
        school.admin.press(page, "Start the new year", name="GMP 2027")
    assert list(classes(school)) == ["GMP 1", "GMP 2027"]
    repeat(school, lms, last_year[0])


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_closed_td_is_offered_last_and_with_a_warning(school, time):
    school.add_td("Ancien", ends_at=time.now - timedelta(1))
    page = school.teach()[1]
    assert [row[0] for row in page.rows[1:]] == ["Leviers", "Ancien"]
    assert page.text.count("may see its solutions") == 1
