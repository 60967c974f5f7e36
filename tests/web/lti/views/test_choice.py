"""Composing a TD inside "Select content"."""

import re

import pytest

from tests.web.lti.surfer import Surfer

pytestmark = pytest.mark.parametrize("backend", ["sqlite"])


def publish(school, surfer, page, title):
    """From the page of a new TD, to the one that publishing leads to."""
    assert 'target="_blank"' not in page.html  # a new tab has not the frame's cookie
    content = surfer.send(page.url, {"title": title, "exercise": "disc-clutch"})
    assert "Back to the choice" in content.text
    rules = {"mode": "homework", "solutions": "closed", "timezone": "Europe/Paris", "publish": "1"}
    return surfer.send(re.sub(r"/content$", "/settings", content.url), rules)


def test_a_newcomer_composes_and_is_back_at_the_choice(school, lms):
    alan, surfer = lms.enrol("7", "Alan", "T", role="Instructor"), Surfer()
    choice = surfer.press(surfer.launch(lms, alan), "Create my account")
    page = publish(school, surfer, surfer.press(choice, "Compose a TD"), "Embrayage")
    assert (page.url, page.rows[1][:2]) == (choice.url, ["Embrayage", "Mécanique 2"])
    surfer.submit(surfer.press(page, "Choose Embrayage"))
    assert [activity.title for activity in lms.activities.values()] == ["Embrayage"]
    assert "Back to the choice" not in surfer.get(f"{school.site}/classes").text


def test_each_tab_goes_back_to_its_own_course(school, lms):
    surfer, first = school.teach()
    composing = surfer.press(first, "Compose a TD", **{"class": school.classroom_id})
    lms.selecting = "9", None
    second = surfer.launch(lms, school.instructor)
    other = surfer.press(second, "Compose a TD")
    assert publish(school, surfer, composing, "Un").url == first.url
    assert publish(school, surfer, other, "Deux").url == second.url


@pytest.mark.parametrize("manner", ["canvas"])
def test_a_long_title_keeps_within_the_lms_s_limit(school):
    school.change_td(title="Leviers " + "é" * 300)
    assert len(school.deep_link().title) == 255
