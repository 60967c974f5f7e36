import re
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime

import pytest
from grader.web import clock
from grader.web.answering import submissions
from grader.web.answering.marks import marks_changed
from grader.web.db.models import Draft
from sqlalchemy import event

from tests.web.course import JSON, Course


def test_every_kind_of_answer_earns_its_points(course):
    seat = course.seat()
    options = re.findall(r'name="answer:(\w+)" value="(\w)">\s*<b>\w</b><span>([^<]+)', seat.read())
    letter = {text: letter for _, letter, text in options}
    g = seat.given
    answers = {
        "law": letter["Coulomb"],
        "dF": "−p dS e_z − f p dS e_theta",
        "W": "{-F e_z ; -2/3 f F (R^3-r^3)/(R^2-r^2) e_z}",
        "C_formula": "2/3 n f F (R³−r³)/(R²−r²)",
        "p": seat.p(),
        "C": seat.torque(),
        "holds": seat.holds(),
        "n_min": str(int(-(-g["n"] * 900 // float(seat.torque().split()[0])))),
        "levers": [letter["serrer plus fort"], letter["ajouter des faces"]],
        "why": "Le centre ne sert à rien.",
    }
    assert seat.post(**answers).status_code == 200
    assert course.marks() == {0: 11}  # the open question awaits the teacher
    assert "provisoire" in seat.client.get("/td").text


def test_punctuation_stays_with_the_formula_before_it(course):
    page = course.seat().read()
    assert 'fonction de <span class="nowrap"><math><mi>F</mi></math>.</span>' in page
    assert "<math><mi>r</mi></math> et " in page


def test_the_form_works_without_a_script(course):
    seat = course.seat()
    fields = seat.form(p=seat.p(), C="12 N.", n_min="") | {"question": "p"}
    response = seat.client.post(course.page, data=fields)
    assert response.headers["Location"] == f"{course.page}#question-5"
    assert course.sent() == [{"p": seat.p()}]
    assert 'name="answer:C" value="12 N."' in seat.read()


def test_an_unreadable_answer_is_explained_kept_and_free(course):
    seat = course.seat()
    assert "pas pu être lue" not in seat.answer(p=seat.p(3))
    assert re.search("pas pu être lue.*2 essais restants", seat.answer(p="12 blorg"), re.S)
    page = seat.read()
    assert 'value="12 blorg"' in page
    assert re.search(r'class="reading problem"[^>]*>[^<]*blorg', page)
    assert course.sent()[-1] == {"p": "12 blorg"}


def test_the_list_of_exercises_counts_the_drafts_to_submit(course, teacher_client):
    seat = course.seat()

    def reminders():
        return re.findall(r"(\d+)\sbrouillon", seat.client.get(f"/td/{course.id}").text)

    seat.answer(p="9 MPa", holds="oui")
    seat.post("/drafts", p="9 MPa ", holds="non", n_min=" ", C="1 N.m", why="Parce que.")
    assert reminders() == ["2"]
    seat.answer(C="1 N.m")
    assert reminders() == ["1"]
    teacher_client.send(f"{course.url}/close")
    assert reminders() == []


def test_a_draft_lasts_until_a_later_answer(course):
    seat = course.seat()
    seat.post("/drafts", p="0,1")
    seat.post("/drafts", p="0,12 <MPa>")
    assert 'value="0,12 &lt;MPa&gt;"' in seat.read()
    assert course.marks() == {}
    seat.answer(p="9 MPa")
    assert 'name="answer:p" value="9 MPa"' in seat.read()


def test_hints_show_until_the_question_is_done(course):
    seat = course.seat()
    assert "Intégrer sur la couronne" in seat.read()
    seat.answer(C_formula="2/3 n f F (R^3-r^3)/(R^2-r^2)")
    assert "Intégrer sur la couronne" not in seat.read()


def test_a_named_mistake_is_explained(course):
    seat = course.seat()
    assert "surfaces frottantes" in seat.answer(C=seat.torque(1 / seat.given["n"]))
    assert course.marks() == {0: 1}


def test_the_page_learns_of_follow_through_that_is_lost(course):
    seat = course.seat()
    seat.answer(p=seat.p(3), C=seat.torque(3))
    assert course.marks() == {0: 1}
    later = seat.post(p=seat.p()).json["questions"]["C"]["html"]
    assert "À revoir" in later
    assert "3 essais restants" in later


def test_a_number_is_read_in_the_language_shown(course):
    seat = course.seat()
    assert "2 essais" in seat.answer(p="1,500 MPa")
    seat.client.get("/language/en")
    assert "3 attempts left" in seat.answer(C="1,500 N.m")


def test_a_late_retry_does_not_undo_a_later_answer(course):
    seat = course.seat()
    seat.post(token="first", p="7 MPa")
    seat.post(token="second", p="8 MPa")
    retry = seat.post(token="first", p="7 MPa")
    assert retry.json["questions"]["p"]["text"] == "8 MPa"
    assert course.sent() == [{"p": "7 MPa"}, {"p": "8 MPa"}]


def test_a_page_from_the_history_can_send_another_answer(course):
    seat = course.seat()
    seat.post(token="same", p="7 MPa")
    seat.post(token="same", p=seat.p())
    assert course.marks() == {0: 1}


def at_once(course, answers):
    seats = [course.seat() for _ in answers]
    with ThreadPoolExecutor(len(answers)) as pool:
        replies = pool.map(lambda seat, fields: seat.post(**fields), seats, answers)
    return sorted(reply.status_code for reply in replies)


def test_a_double_click_is_stored_once(course):
    assert at_once(course, [{"token": "one", "p": "7 MPa"}] * 8) == [200] * 8
    assert course.sent() == [{"p": "7 MPa"}]


def test_parallel_requests_get_no_more_attempts(course):
    assert at_once(course, [{"p": f"{n} MPa"} for n in range(5, 13)]) == [200] * 3 + [409] * 5
    assert len(course.sent()) == 3


def test_an_answer_marked_while_another_is_stored_loses_neither(course, monkeypatch):
    phone, laptop, advance = course.seat(), course.seat(), submissions.advance

    def interrupted(*arguments):
        monkeypatch.setattr(submissions, "advance", advance)
        with ThreadPoolExecutor() as pool:
            pool.submit(laptop.answer, p=laptop.p(3)).result()
        return advance(*arguments)

    monkeypatch.setattr(submissions, "advance", interrupted)
    phone.answer(C=phone.torque(3))
    assert course.sent() == [{"p": phone.p(3)}, {"C": phone.torque(3)}]
    assert course.marks() == {0: 1}  # follow-through from the answer that slipped in


def test_a_failing_listener_undoes_the_submission(course):
    def listener(assignment, student_ids):
        raise RuntimeError(student_ids)

    seat = course.seat()
    with marks_changed.connected_to(listener), pytest.raises(RuntimeError, match=r"\[1\]"):
        seat.post(p=seat.p())
    assert (course.sent(), course.marks()) == ([], {})


@pytest.mark.usefixtures("settings")
def test_a_submission_is_one_read_and_two_writes(app, course, backend):
    seat, statements = course.seat(), []
    seat.answer(p="7 MPa")
    engine = app.extensions["engine"]
    if backend == "sqlite":
        event.listen(engine, "checkout", lambda own, *_: own.set_trace_callback(statements.append))
        writes = ["BEGIN", "UPDATE", "INSERT", "COMMIT"]
    else:
        event.listen(engine, "before_cursor_execute", lambda *a: statements.append(a[2]))
        writes = ["UPDATE", "INSERT"]
    seat.answer(p="8 MPa")
    assert [statement.split()[0] for statement in statements] == ["SELECT", *writes]


@pytest.mark.parametrize(
    ("closes", "last_second", "too_late"),
    [
        ("2027-03-28T01:30", "2027-03-28T00:29:59Z", "2027-03-28T00:30:00Z"),
        ("2027-03-28T03:30", "2027-03-28T01:29:59Z", "2027-03-28T01:30:00Z"),
        ("2027-10-31T03:30", "2027-10-31T02:29:59Z", "2027-10-31T02:30:00Z"),
    ],
)
def test_the_deadline_across_a_clock_change(
    course, teacher_client, set_time, closes, last_second, too_late
):
    course.configure(teacher_client, closes_at=closes)
    seat = course.seat()
    set_time(last_second)
    seat.answer(p="7 MPa")
    set_time(too_late)
    refusal = seat.client.post(course.page, data=seat.form(p="8 MPa"))
    assert refusal.status_code == 409
    assert "fermé" in refusal.text
    assert ">8 MPa</textarea>" in refusal.text
    assert seat.post("/drafts", p="9 MPa").status_code == 409
    assert course.sent() == [{"p": "7 MPa"}]


def test_an_answer_that_arrived_in_time_counts_however_long_it_queued(
    course, teacher_client, set_time
):
    course.configure(teacher_client, closes_at="2027-01-10T18:00")
    seat = course.seat()
    set_time("2027-01-10T17:00:20Z")
    for arrival, text, status in (("16:59:59", "7 MPa", 303), ("17:00:00", "8 MPa", 409)):
        noted = {clock.ARRIVAL: datetime.fromisoformat(f"2027-01-10T{arrival}Z")}
        reply = seat.client.post(course.page, data=seat.form(p=text), environ_overrides=noted)
        assert reply.status_code == status
    assert course.sent() == [{"p": "7 MPa"}]


def test_an_extension_is_for_one_student(course, teacher_client, set_time):
    course.configure(teacher_client, closes_at="2027-01-10T18:00")
    url = f"{course.url}/students/{course.students[1].id}/extension"
    teacher_client.send(url, {"extended_to": "2027-01-12T18:00"})
    set_time("2027-01-12T16:59:00Z")
    assert [course.seat(n).post(p="7 MPa").status_code for n in (0, 1)] == [409, 200]


def test_an_extension_never_shortens_a_deadline_that_was_put_back(course, teacher_client, set_time):
    course.configure(teacher_client, closes_at="2027-01-10T18:00")
    url = f"{course.url}/students/{course.students[1].id}/extension"
    teacher_client.send(url, {"extended_to": "2027-01-12T18:00"})
    course.configure(teacher_client, closes_at="2027-01-20T18:00")
    set_time("2027-01-15T12:00:00Z")
    extended, other = course.seat(1), course.seat(0)
    assert extended.post(p="7 MPa").status_code == 200
    assert "20 janv. 2027 à 18:00" in extended.read()
    assert "Le centre donne peu de couple" not in other.read()  # nor does it release solutions
    set_time("2027-01-20T17:00:00Z")
    assert extended.post(p="8 MPa").status_code == 409
    assert "Le centre donne peu de couple" in other.read()


def test_nothing_shows_before_the_opening(course, teacher_client, set_time):
    course.configure(teacher_client, opens_at="2027-01-10T08:00")
    seat = course.seat()
    set_time("2027-01-10T06:59:59Z")
    assert "Ouvre le 10 janv. 2027 à 08:00" in seat.client.get("/td").text
    assert {seat.client.get(course.page).status_code, seat.post(p="1 Pa").status_code} == {404}
    set_time("2027-01-10T07:00:00Z")
    assert seat.post(p="1 Pa").status_code == 200


def test_practice_marks_other_values_and_stores_nothing(app, teacher):
    course = Course(app, teacher, mode="practice", attempts=None, solutions="finished")
    seat = course.seat()
    rounds = {seat.client.get(f"{course.page}/practice").headers["Location"] for _ in range(3)}
    assert len(rounds) == 3
    fields = seat.form(C_formula="2/3 n f F (R^3-r^3)/(R^2-r^2)") | {"solutions": ""}
    page = seat.client.post(rounds.pop(), data=fields).text
    assert 'class="verdict good"' in page
    assert "Le centre donne peu de couple" in page
    assert (course.sent(), course.rows(Draft), course.marks()) == ([], [], {})


@pytest.mark.parametrize(
    ("answers", "status", "words"),
    [
        ({"why": "x" * 5001}, 422, "5000 caractères"),
        ({"why": "x" * 600_000}, 413, "trop gros"),
        ({"why": "a\0b"}, 400, "mal formée"),
        ({"nothing": "1"}, 400, "mal formée"),
    ],
)
def test_bad_input_is_refused(course, answers, status, words):
    seat = course.seat()
    response = seat.client.post(course.page, data=seat.form(**answers), headers=JSON)
    assert (response.status_code, course.sent()) == (status, [])
    assert words in response.json["error"]


def test_a_copy_takes_only_so_many_submissions(course, monkeypatch):
    monkeypatch.setattr(submissions, "MAX_SUBMISSIONS", 2)
    seat = course.seat()
    assert [seat.post(why=f"v{n}").status_code for n in range(3)] == [200, 200, 409]
