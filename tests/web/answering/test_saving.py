"""What the portal says of an answer is what became of it."""

import html
import re

import pytest
from grader.web.answering import submissions
from grader.web.answering.marks import marks_changed
from grader.web.db.models import Draft
from sqlalchemy.exc import IntegrityError, OperationalError

from tests.web.course import Course

LONG = "x" * 5001
NOT_SUBMITTED, IN_DOUBT = "n’est pas validé<", "n’est peut-être pas validé<"


@pytest.fixture
def seat(course):
    return course.seat()


def drafts(course):
    return {draft.question_id: draft.text for draft in course.rows(Draft)}


def press(seat, only=None, **answers):
    """The page that follows a button, without a script."""
    fields = seat.form(**answers) | ({"question": only} if only else {})
    return seat.client.post(seat.course.page, data=fields, follow_redirects=True)


def outage(*_):
    raise OperationalError("SELECT", None, OSError("gone"))


@pytest.mark.parametrize("name", ["why", "n_min"])
def test_a_long_sibling_stops_neither_the_answer_nor_the_drafts(course, seat, name):
    page = press(seat, "p", p="7 MPa", C="12 N.", **{name: LONG})
    assert (page.status_code, course.sent()) == (200, [{"p": "7 MPa"}])
    assert drafts(course) == {"C": "12 N.", name: LONG}
    assert LONG in page.text
    assert page.text.count("au plus 5000 caractères") == 1


def test_a_long_draft_is_kept_with_the_others(course, seat):
    reply = seat.post("/drafts", p="0,1", why=LONG).json
    assert drafts(course) == {"p": "0,1", "why": LONG}
    assert (reply["saved"], reply["warnings"]["p"]) == (True, "")
    assert "5000 caractères" in reply["warnings"]["why"]


def test_a_long_answer_among_others_is_named(course, seat):
    page = press(seat, p="7 MPa", C="12 blorg", why=LONG).text
    assert "Question 10. Une réponse compte au plus 5000" in page
    assert "Question 6. Cette réponse n’a pas pu être lue" in page
    assert course.sent() == [{"p": "7 MPa", "C": "12 blorg"}]


def test_a_long_answer_alone_is_refused_and_kept(course, seat):
    page = press(seat, "why", why=LONG, C="12 N.")
    assert (page.status_code, course.sent()) == (422, [])
    assert "Question 10." in page.text
    assert drafts(course) == {"why": LONG, "C": "12 N."}
    assert seat.post(why=LONG[1:]).status_code == 200


def test_an_unknown_sibling_is_refused_before_the_attempt_is_spent(course, seat):
    page = press(seat, "p", p="7 MPa", nothing="1")
    assert (page.status_code, NOT_SUBMITTED in page.text, course.sent()) == (400, True, [])


def test_an_answer_is_not_stored_without_its_drafts(course, seat, monkeypatch):
    monkeypatch.setattr(submissions, "upsert", outage)
    assert press(seat, "p", p="7 MPa", C="12 N.").status_code == 503
    assert (course.sent(), course.marks()) == ([], {})


def test_a_locked_question_is_named_and_loses_no_other_text(course, seat):
    seat.answer(holds="oui")
    page = press(seat, "holds", holds="non", C="12 N.")
    assert (page.status_code, drafts(course)["C"]) == (409, "12 N.")
    assert "Question 7. Cette question n’accepte plus" in press(seat, holds="non", p="7 MPa").text
    assert "n’accepte plus" in seat.answer(p="8 MPa", holds="non")
    assert "n’accepte plus" in seat.post("/drafts", holds="non").json["warnings"]["holds"]
    assert course.sent() == [{"holds": "oui"}, {"p": "7 MPa"}, {"p": "8 MPa"}]


def test_a_broken_constraint_does_not_pass_for_a_retry(app, teacher):
    def listener(*_, **__):
        raise IntegrityError("INSERT", None, ValueError("FOREIGN KEY constraint failed"))

    course = Course(app, teacher, mode="exam")
    seat, app.testing = course.seat(), False
    with marks_changed.connected_to(listener):
        replies = seat.post(p=seat.p()), press(seat, p=seat.p())
    assert ([reply.status_code for reply in replies], course.sent()) == ([500, 500], [])
    assert seat.p() in replies[1].text


def test_a_failure_after_the_commit_does_not_deny_it(course, seat, monkeypatch):
    commit = submissions._commit_with_drafts
    monkeypatch.setattr(submissions, "_commit_with_drafts", lambda *a: outage(commit(*a)))
    page = press(seat, p="7 MPa").text
    assert (IN_DOUBT in page, course.sent()) == (True, [{"p": "7 MPa"}])


def test_a_retry_after_closing_time_learns_that_it_was_in_time(course, seat, teacher_client):
    seat.post(token="one", p="7 MPa")
    teacher_client.send(f"{course.url}/close")
    assert seat.post(token="one", p="7 MPa").json["questions"]["p"]["text"] == "7 MPa"
    assert seat.post(token="one", p="8 MPa").status_code == 409


def test_the_failure_page_sends_a_true_retry(course, seat, teacher_client, monkeypatch):
    """It leaves out the empty fields."""
    commit = submissions._commit_with_drafts
    with monkeypatch.context() as patch:
        patch.setattr(submissions, "_commit_with_drafts", lambda *a: outage(commit(*a)))
        page = press(seat, p="7 MPa", C="").text
    teacher_client.send(f"{course.url}/close")
    fields = re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', page)
    fields += re.findall(r'<textarea name="([^"]+)"[^>]*>([^<]*)', page)
    again = {name: html.unescape(text) for name, text in fields}
    assert seat.client.post(course.page, data=again).status_code == 303


def test_a_retry_of_the_last_submission_allowed(seat, monkeypatch):
    monkeypatch.setattr(submissions, "MAX_SUBMISSIONS", 1)
    assert [seat.post(token="one", p="7 MPa").status_code for _ in range(2)] == [200, 200]


@pytest.mark.parametrize("locked", [False, True])
def test_a_late_retry_says_that_another_answer_counts(course, seat, locked):
    seat.post(token="one", p="7 MPa")
    seat.answer(p=seat.p() if locked else "8 MPa")
    assert "une autre de vos réponses" in seat.answer(token="one", p="7 MPa")
    assert (len(course.sent()), drafts(course)) == (2, {})


def test_an_unreadable_answer_is_still_unreadable_on_a_retry(app, teacher):
    course = Course(app, teacher, mode="exam")
    seat = course.seat()
    for _ in range(2):
        shown = seat.answer(token="one", C="1 N.m", p="12 blorg")
        assert ("pas pu être lue" in shown, "enregistrée" in shown) == (True, False)
    assert (len(course.sent()), drafts(course)) == (1, {"p": "12 blorg"})


def test_a_retry_learns_what_the_first_try_moved(seat):
    seat.answer(p=seat.p(3), C=seat.torque(3))
    seat.post(token="one", p=seat.p(5))
    assert "À revoir" in seat.post(token="one", p=seat.p(5)).json["questions"]["C"]["html"]


def test_without_a_token_nothing_is_a_retry(course, seat):
    for text in ("A", "B", "A"):
        seat.client.post(course.page, data=seat.form(why=text) | {"token": ""})
    assert [answers["why"] for answers in course.sent()] == ["A", "B", "A"]
