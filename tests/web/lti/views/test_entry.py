import json
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime

import pytest
from grader.web.db.session import db
from grader.web.lti.models import Launch, Member
from sqlalchemy import select

from tests.web.lti.school import LISTED
from tests.web.lti.surfer import Surfer
from tests.web.visitor import PASSWORD

LISTED_IDS = {student.id for student in LISTED}


def statement(school, surfer):
    page = surfer.get(f"{school.site}/td/{school.td}/1").text
    return page[page.index("A force") : page.index("The moment")]


@pytest.mark.parametrize("manner", ["moodle", "canvas"])
def test_a_chosen_td_opens_with_the_values_of_the_paper(school, lms, activity):
    assert (activity.title, lms.columns_of(activity)[0].maximum) == ("Leviers", 20)
    by_code = Surfer()
    by_code.send(f"{school.site}/enter", {"code": school.students()["0012"].code})
    eloise, omar = (school.study(user, activity) for user in (school.eloise, school.omar))
    assert statement(school, eloise) == statement(school, by_code) != statement(school, omar)
    assert set(school.students()) == LISTED_IDS
    policy = eloise.get(f"{school.site}/td").response.headers["Content-Security-Policy"]
    assert policy.endswith(f"frame-ancestors {lms.url}")
    assert school.teach(activity)[1].url == school.tab


def test_a_student_stays_the_same_when_their_details_change(school, activity):
    before = statement(school, school.study(school.omar, activity))
    school.omar.email, school.omar.id_number = "eloise@school.example", "0012"
    assert statement(school, school.study(school.omar, activity)) == before


def test_newcomers_join_the_class_once_even_all_at_once(school, lms, activity):
    users = [lms.enrol(f"n{n}", "New", f"<b>{n}", f"n{n}@school.example") for n in range(3)]
    with ThreadPoolExecutor(6) as pool:
        surfers = list(pool.map(lambda user: school.study(user, activity), users * 2))
    assert set(school.students()) == LISTED_IDS | {user.email for user in users}
    assert "New &lt;b&gt;0" in surfers[0].get(f"{school.site}/td").html


def test_a_student_in_doubt_gives_their_code(school, lms, activity):
    marie, surfer = lms.enrol("5", "Marie", "Curie", "marie@school.example"), Surfer()
    surfer.launch(lms, school.eloise, activity)
    students = school.students()
    page = surfer.launch(lms, marie, activity)
    assert "Éloïse" not in page.text
    assert "no code of this class" in surfer.press(page, "Continue", code="AAAA").text
    assert "already matched" in surfer.press(page, "Continue", code=students["0012"].code).text
    assert surfer.press(page, "Continue", code=students["marie-curie"].code).path.startswith("/td/")
    school.study(marie, activity)
    assert set(school.students()) == LISTED_IDS


def test_a_borrowed_id_number_opens_nobody_s_work(school, lms, activity):
    other, surfer = lms.enrol("5", "Éloïse", "Dupont", "other@school.example", "0012"), Surfer()
    page = surfer.press(surfer.launch(lms, other, activity), "Start without a code")
    assert page.path == f"/td/{school.td}"
    assert set(school.students()) == LISTED_IDS | {"0012-5"}
    assert statement(school, surfer) != statement(school, school.study(school.eloise, activity))


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_td_that_is_not_open_yet_says_when(school, lms, activity):
    school.change_td(opens_at=datetime(2099, 1, 5, 7, tzinfo=UTC))
    page = Surfer().launch(lms, school.eloise, activity)
    assert page.reason == "not_open"
    assert "5 Jan 2099, 08:00" in page.text


def test_an_activity_without_content_asks_its_teacher(school, lms):
    activity = lms.add_activity()
    school.add_td("Draft", published=False)
    assert Surfer().launch(lms, school.eloise, activity).reason == "no_td"
    surfer, page = school.teach(activity)
    assert [row[0] for row in page.rows[1:]] == ["Leviers"]
    assert surfer.press(page, "Choose Leviers").url == school.tab
    school.study(school.eloise, activity)


def test_an_activity_s_key_is_worth_nothing_in_another_course(school, lms, activity):
    for custom in (activity.custom, {"td": str(school.td)}):
        copied = lms.add_activity(course="9", custom=custom)
        assert Surfer().launch(lms, school.eloise, copied).reason == "no_td"
    surfer, page = school.teach(copied)
    surfer.press(page, "Choose Leviers")
    assert statement(school, school.study(school.eloise, copied)) == statement(
        school, school.study(school.eloise, activity)
    )


def test_new_content_replaces_the_old(school, lms, activity):
    school.study(school.eloise, activity)
    second = school.add_td("Poulies")
    activity.custom = school.deep_link("Poulies").custom
    assert Surfer().launch(lms, school.eloise, activity).path == f"/td/{second}"


def test_a_deleted_td_is_not_replaced_by_the_next_one(school, lms, activity):
    school.study(school.eloise, activity)
    school.admin.send(f"{school.site}/tds/{school.td}/delete")
    school.add_td("Poulies")  # SQLite gives it the same number
    assert Surfer().launch(lms, school.eloise, activity).reason == "no_td"


def test_an_email_address_opens_no_account(school, lms):
    surfer = Surfer()
    page = surfer.launch(lms, school.instructor)
    assert surfer.get(f"{school.site}/classes").path == "/login"
    assert "Wrong address or password" in surfer.press(page, "Link my account", password="x").text
    assert surfer.send(f"{page.url}/account", {"way": "session"}).status == 401
    page = surfer.press(page, "Create my account")
    assert "no TD yet" in page.text
    assert surfer.get(f"{school.site}/lti/platforms/new").status == 403
    assert surfer.send(f"{page.url}/td/{school.td}").status == 404

    page = surfer.press(page, "Use another")
    assert "Leviers" in surfer.press(page, "Link my account", password=PASSWORD).text


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_teacher_who_is_signed_in_links_with_one_click(school, lms):
    surfer = school.signed_in()
    assert "Leviers" in surfer.press(surfer.launch(lms, school.instructor), "Continue as").text
    assert "Leviers" in Surfer().launch(lms, school.instructor).text


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_student_gets_no_teacher_s_page(school, lms, activity):
    assert Surfer().launch(lms, school.eloise).reason == "role"
    surfer = Surfer()
    page = surfer.launch(lms, lms.enrol("5", "Marie", "Curie"), activity)
    assert surfer.send(f"{page.url}/account", {"way": "new"}).reason == "role"
    assert surfer.send(f"{page.url}/td/{school.td}").reason == "role"
    assert surfer.post(f"{page.url}/student", {"new": "1"}).status == 400  # no CSRF token
    assert Surfer().send(f"{page.url}/student", {"new": "1"}).reason == "browser"


def test_a_student_s_data_are_exported_and_erased(school, activity):
    school.study(school.eloise, activity)
    teacher, url = school.signed_in(), f"{school.site}/students/{school.students()['0012'].id}"
    assert json.loads(teacher.get(f"{url}/data.json").html)["lti_members"][0]["subject"] == "3"
    teacher.send(f"{url}/erase")
    with school.app.app_context():
        assert db().scalars(select(Member)).all() == []
        assert db().scalars(select(Launch.claims)).all() == [{}, {}]
