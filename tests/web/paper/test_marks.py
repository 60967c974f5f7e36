"""Readings, the review and typed answers, on their way to the gradebooks."""

import re
from dataclasses import replace

import pytest
from grader.web.answering.copies import td_of_assignment
from grader.web.db.models import Assignment
from grader.web.db.session import db
from grader.web.grading.regrade import regrade
from grader.web.paper.models import ScanDecision

from grader.paper.scans.records import Doubt
from tests.paper.reviewing import FORMULA, accepted, doubted
from tests.web.course import JSON
from tests.web.paper.desk import LEVER, lever, words

on_sqlite = pytest.mark.parametrize("backend", ["sqlite"])


def regrade_to(desk, change):
    with desk.app.app_context():
        assignment = db().get(Assignment, desk.id)
        regrade(assignment, change(td_of_assignment(assignment)), "")
        db().commit()


def test_there_is_no_mark_until_every_doubtful_reading_was_looked_at(desk):
    right = desk.right(0)
    desk.hand_in(0, law=FORMULA, C=doubted("7 N.m"), big=accepted(right["big"]))
    assert "2 answers are to review" in words(desk.client.get(desk.tab))
    assert desk.decide(0, "law", judgement="right").status_code == 200
    assert desk.exported() == [None, None, None]
    assert "<score>" not in desk.client.get(f"{desk.url}/marks?format=moodle-xml").text

    desk.decide(0, "C", judgement="text", text=right["C"])
    assert desk.exported() == [3, None, None]
    assert "<score>3</score>" in desk.client.get(f"{desk.url}/marks?format=moodle-xml").text
    assert re.search(r"Abel Zoé.* 3 .*Brun", words(desk.client.get(desk.url)))
    assert "3 / 5" in words(desk.student(0).get("/td"))

    desk.decide(0, "C")  # taken back
    assert desk.exported() == [None, None, None]


@on_sqlite
def test_a_reading_that_was_accepted_but_would_lose_points_goes_to_review(desk):
    desk.hand_in(0, C=accepted("7 N.m"))
    assert desk.exported()[0] is None
    assert "would lose points" in desk.client.get(f"{desk.tab}/review/questions/lever.C").text


@on_sqlite
def test_a_second_picture_that_differs_withdraws_the_mark(desk):
    desk.hand_in(0, C=accepted(desk.right(0)["C"]))
    assert desk.exported()[0] == 1
    again = desk.hand_in(0, C=doubted("7 N.m", Doubt.STRUCK))
    assert desk.exported()[0] is None
    assert "was scanned twice" in words(desk.client.get(desk.tab))
    desk.send(f"/review/pages/{again}/discard")
    assert desk.exported()[0] == 1


def test_a_page_that_is_left_out_takes_its_mark_and_its_decisions(desk):
    page = desk.hand_in_right(0)
    desk.decide(0, "law", judgement="right")
    desk.send(f"/review/pages/{page}/discard")
    assert (desk.exported()[0], desk.rows(ScanDecision)) == (None, [])
    assert "1 page deleted" in desk.send("/scans/delete-unused").text


@on_sqlite
def test_an_unused_sheet_is_pointed_out(desk):
    desk.hand_in_right(1)
    assert "absent?" not in desk.client.get(desk.tab).text
    desk.hand_in(0)
    assert re.search("Abel.*absent[?].*Brun", words(desk.client.get(desk.tab)))


def test_a_typed_paper_is_marked_with_follow_through(desk):
    doubled = f"{desk.moment(0, 2):g} N.m"
    desk.type(0, law="2*F*d", C=doubled)
    assert desk.exported()[0] is None  # the open question has no points yet
    desk.type(0, points="1,5")
    assert desk.exported() == [2, None, None]  # half a point follows from the wrong formula


@on_sqlite
def test_a_refused_paper_keeps_what_was_typed_and_stores_nothing(desk):
    page = desk.type(0, points="3", law="F*d")
    assert (page.status_code, 'value="F*d"' in page.text) == (422, True)
    assert "from 0 to 2" in page.text
    assert desk.marks() == {}


def test_the_review_shows_a_typed_answer_and_the_last_word_counts(desk):
    desk.hand_in_right(0)
    desk.type(0, law="F*d/2")
    assert desk.exported()[0] == 2.25
    assert "No answer is left" in desk.client.get(f"{desk.tab}/review/").text
    desk.decide(0, "law", judgement="right", if_waiting="yes")  # from a screen left open
    assert desk.exported()[0] == 2.25
    desk.decide(0, "law", judgement="right")
    assert desk.exported()[0] == 3


def test_online_answers_count_until_the_teacher_chooses_and_neither_is_lost(desk):
    student, source = desk.student(0), f"/students/{desk.students[0].id}/source"
    student.send(desk.page, {"token": "1", "answer:law": "F*d"}, headers=JSON)
    desk.type(0, points="2", **desk.right(0))
    assert desk.exported()[0] == 1
    for page in (desk.tab, f"{desk.url}/downloads"):
        assert "count until you choose" in desk.client.get(page).text
    for chosen, mark in (("paper", 5), ("online", 1), ("paper", 5)):
        desk.send(source, {"source": chosen})
        assert desk.exported()[0] == mark
    late = student.send(desk.page, {"token": "2", "answer:C": "1 N.m"}, headers=JSON)
    assert (late.status_code, desk.exported()[0]) == (409, 5)


def test_a_corrected_key_sends_back_to_review_what_was_judged_by_the_old_one(desk):
    desk.hand_in_right(0)
    desk.decide(0, "law", judgement="right")
    desk.type(1, points="0", law="3*F*d")
    assert desk.exported() == [3, 0, None]
    corrected = lever(LEVER.replace("answer: F*d\n", "answer: 3*F*d\n"))
    regrade_to(desk, lambda td: td.with_exercises([corrected]))
    assert desk.exported() == [None, 1, None]
    assert "The key has changed" in desk.client.get(f"{desk.tab}/review/questions/lever.law").text
    assert "would lose points" in desk.client.get(f"{desk.tab}/review/questions/lever.C").text


def test_the_teachers_points_follow_their_question_even_through_a_neutralisation(desk):
    desk.hand_in(0, why=FORMULA)
    desk.decide(0, "why", judgement="points", points="1")
    desk.type(1, points="2")
    regrade_to(desk, lambda td: replace(td.with_points({("lever", "why"): 0}), scale=3))
    desk.decide(0, "law", judgement="right")
    desk.type(1, law="F*d")
    assert desk.exported() == [1, 1, None]
    regrade_to(desk, lambda td: replace(td.with_points({("lever", "why"): 7}), scale=10))
    assert desk.exported() == [4.5, 8, None]
    desk.decide(0, "law", judgement="wrong")
    desk.type(1, law="-")
    assert desk.exported() == [3.5, 7, None]
