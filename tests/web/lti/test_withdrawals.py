"""A mark that stops being true leaves the LMS."""

import pytest
from flask import request
from grader.web.db.models import Mode
from grader.web.lti.delivery_report import backlog

from tests.web.lti.surfer import Surfer


@pytest.fixture
def marked(school, lms, activity, time):
    """An activity that has sent 15 for Éloïse and 10 for Omar."""
    school.answer(school.study(school.eloise, activity), "M", "D")
    school.answer(school.study(school.omar, activity), "D")
    school.deliver()
    assert lms.grades(activity) == {"3": 15, "4": 10}
    return activity


def queued(school):
    with school.app.app_context():
        return backlog()[0]["queued"]


@pytest.mark.parametrize("manner", ["moodle", "canvas"])
def test_a_duplicate_that_is_given_another_td(school, lms, marked):
    duplicate = lms.duplicate(marked)
    school.study(school.eloise, duplicate)
    school.deliver()
    assert lms.grades(duplicate) == {"3": 15, "4": 10}
    school.td = school.add_td("Poulies")
    school.deep_link("Poulies", activity=duplicate)
    school.answer(school.study(school.omar, duplicate), "M")
    school.deliver()
    assert lms.grades(duplicate) == {"3": None, "4": 5}
    assert (lms.grades(marked), set(lms.statuses("scores"))) == ({"3": 15, "4": 10}, {200})


def test_another_td_is_noticed_though_nobody_opens_the_activity(school, lms, marked, time):
    school.add_td("Poulies")
    school.deep_link("Poulies", activity=marked)
    time.passes(seconds=5)
    school.deliver()
    assert lms.grades(marked) == {"3": None, "4": None}
    time.passes(hours=1)
    school.deliver()
    assert lms.statuses("lineitems") == [200]


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_choice_that_is_never_saved_changes_nothing(school, lms, marked, time):
    school.add_td("Poulies")
    surfer, page = school.teach()
    surfer.press(page, "Choose Poulies")
    for _ in range(4):
        time.passes(hours=13)
        school.deliver()
    assert (lms.grades(marked), lms.statuses("lineitems")) == ({"3": 15, "4": 10}, [200] * 2)


def test_an_exam_withdraws_the_former_marks_and_holds_its_own(school, lms, marked, time):
    school.td = school.add_td("Partiel", mode=Mode.EXAM)
    school.deep_link("Partiel", activity=marked)
    school.answer(school.study(school.eloise, marked), "M")
    school.deliver()
    assert lms.grades(marked) == {"3": None, "4": None}
    school.change_td(ends_at=time.now)
    school.deliver()
    assert (lms.grades(marked), queued(school)) == ({"3": 5, "4": None}, 0)


def test_a_late_withdrawal_erases_no_mark_of_the_new_class(school, lms, marked, time):
    school.td = school.add_td("Poulies", classroom_id=school.add_class("GMP 2"))
    school.deep_link("Poulies", activity=marked)
    school.teach(marked)
    lms.intercept = lambda: ("", 409) if request.path.endswith("/scores") else None
    school.deliver()
    lms.intercept = lambda: None
    school.answer(school.study(school.eloise, marked), "M")
    for _ in range(2):
        school.deliver()
        time.passes(minutes=1)
    assert (lms.grades(marked), queued(school)) == ({"3": 5, "4": None}, 0)


def test_a_deleted_td_takes_its_marks_back(school, lms, marked):
    school.admin.send(f"{school.site}/tds/{school.td}/delete")
    school.deliver()
    assert (lms.grades(marked), queued(school)) == ({"3": None, "4": None}, 0)
    assert "Choose a TD" in school.teach(marked)[1].text


def test_an_unpublished_td_takes_its_marks_back(school, lms, activity):
    school.study(school.eloise, activity)
    school.override("0012", "12")
    school.deliver()
    school.override("0012", "")  # or it could not be unpublished
    school.change_td(mode=Mode.EXAM)
    school.admin.send(f"{school.site}/tds/{school.td}/unpublish")
    school.deliver()
    assert lms.grades(activity) == {"3": None}
    assert Surfer().launch(lms, school.eloise, activity).reason == "not_open"
    assert school.teach(activity)[1].path == f"/tds/{school.td}/settings"


def test_deleting_a_class_leaves_its_year_s_gradebook_alone(school, lms, marked):
    school.admin.send(f"{school.site}/classes/{school.classroom_id}/delete")
    school.deliver()
    assert (school.students(), lms.grades(marked)) == ({}, {"3": 15, "4": 10})


def test_an_unlinked_activity_keeps_its_marks_until_it_has_another_td(school, lms, marked):
    school.on_tab("Confirm deletion")
    school.deliver()
    assert lms.grades(marked) == {"3": 15, "4": 10}
    school.add_td("Poulies")
    surfer, page = school.teach(marked)
    surfer.press(page, "Choose Poulies")
    school.deliver()
    assert lms.grades(marked) == {"3": None, "4": None}


@pytest.mark.parametrize("gone", ["student", "column"])
@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_withdrawal_that_has_no_object_is_given_up(school, lms, marked, time, gone):
    lms.users.pop("3") if gone == "student" else lms.columns.clear()
    school.admin.send(f"{school.site}/tds/{school.td}/delete")
    school.deliver()
    assert queued(school) > 0
    for _ in range(8):
        time.passes(minutes=30)
        school.deliver()
    assert queued(school) == 0


def test_a_td_changed_during_a_sending_leaves_no_mark(school, lms, marked):
    def change():
        if request.path.endswith("/scores"):
            lms.intercept = lambda: None
            school.deep_link("Poulies", activity=marked)
            school.teach(marked)

    school.add_td("Poulies")
    school.on_tab("Send every mark again")
    lms.intercept = change
    school.deliver()
    school.deliver()
    assert lms.grades(marked) == {"3": None, "4": None}


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_withdrawn_student_s_mark_stays_as_it_is(school, lms, marked):
    school.admin.send(f"{school.site}/students/{school.students()['0012'].id}/withdraw")
    school.on_tab("Send every mark again")
    school.deliver()
    assert (lms.grades(marked), len(lms.scores)) == ({"3": 15, "4": 10}, 3)
    assert Surfer().launch(lms, school.eloise, marked).reason == "withdrawn"
