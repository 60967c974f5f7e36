"""Groups' dates, extra time, extensions and durations."""

import re

import pytest
from grader.web import clock
from grader.web.answering.deadlines import rename_group
from grader.web.db.models import Classroom, Copy, GroupDates
from grader.web.db.session import db

from tests.web.answering.groups import change, end_of, extend, schedule

ONCE = pytest.mark.parametrize("backend", ["sqlite"])


def takes(seat):
    return seat.post("/drafts", p="1 MPa").status_code == 200


def start(seat):
    return seat.client.send(f"/td/{seat.course.id}/start")


def minutes_left(seat):
    return seat.client.get(f"/td/{seat.course.id}/time").json["seconds"] / 60


def test_each_group_has_its_hours_and_results_wait_for_the_last(exam, teacher_client, at):
    schedule(exam, teacher_client, A="08:00-10:00", B="10:00-12:00")
    zoe, noe = exam.seat(0), exam.seat(1)
    for hour, expected in {
        "07:59:59": (False, False),
        "08:00": (True, False),
        "10:00": (False, True),
    }.items():
        at(hour)
        assert (takes(zoe), takes(noe)) == expected
    assert end_of(exam) == "12:00"
    assert "On reprend" not in zoe.read()
    assert "visibles le 12 janv. 2027 à 12:00" in zoe.read()
    at("12:00")
    assert not takes(noe)
    assert "On reprend" in zoe.read()


@ONCE
def test_a_group_s_empty_date_is_the_td_s(exam, teacher_client, at):
    schedule(exam, teacher_client, "homework", td="08:00-10:00", A="07:00-", B="-11:00")
    zoe, noe = exam.seat(0), exam.seat(1)
    at("07:30")
    assert (takes(zoe), noe.client.get(exam.page).status_code) == (True, 404)
    assert "Ouvre le 12 janv. 2027 à 08:00" in noe.client.get("/td").text
    at("10:30")
    assert (takes(zoe), takes(noe)) == (False, True)
    exam.configure(teacher_client)  # a form without the groups' fields
    assert len(exam.rows(GroupDates)) == 2
    schedule(exam, teacher_client, "homework", A="-")
    assert [row.group_name for row in exam.rows(GroupDates)] == ["B"]


@ONCE
@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"td": "-10:00", "B": "10:00-"}, "Pour le groupe B, le TD doit fermer après"),
        ({"A": "25:00-"}, "Ouverture pour A"),
        ({"Z": "-10:00"}, "pas de groupe"),
        ({"duration": "0"}, "Durée en minutes"),
        ({"duration": "60", "mode": "homework"}, "Seul un examen"),
    ],
)
def test_bad_dates_are_named_and_change_nothing(exam, teacher_client, fields, message):
    response = schedule(exam, teacher_client, **fields)
    assert response.status_code == 422
    assert re.search(f'role="alert">[^<]*{message}', response.text)
    assert (exam.rows(GroupDates), end_of(exam)) == ([], None)


@ONCE
def test_a_student_without_a_closing_time_keeps_the_td_from_ending(exam, teacher_client):
    schedule(exam, teacher_client, A="08:00-10:00")
    assert end_of(exam) is None
    assert "n’ont pas de date de fermeture" in teacher_client.get(f"{exam.url}/settings").text
    for index in (1, 2):
        change(exam, index, withdrawn_at=clock.now())
    assert end_of(exam) == "10:00"


@ONCE
@pytest.mark.parametrize(
    ("mode", "hours", "extra", "end"),
    [
        ("exam", "08:00-11:00", 33, "12:00"),  # 59.4 minutes, rounded up
        ("exam", "08:00-10:00", 50, "11:00"),
        ("exam", "-07:00", 100, "08:00"),  # open since it was published
        ("homework", "08:00-10:00", 50, "10:00"),
    ],
)
def test_extra_time_lengthens_an_exam(exam, teacher_client, at, mode, hours, extra, end):
    schedule(exam, teacher_client, mode, td=hours)
    change(exam, 0, extra_time=extra)
    assert end_of(exam) == end
    at(hours[-5:])
    assert (takes(exam.seat(0)), takes(exam.seat(1))) == (mode == "exam", False)
    at(end)
    assert not takes(exam.seat(0))


def test_a_timed_exam_is_hidden_until_it_is_started_once(exam, teacher_client, at):
    schedule(exam, teacher_client, duration=60, td="08:00-12:00")
    seat, sheet = exam.seat(), f"/td/{exam.id}"
    at("08:10")
    assert seat.client.get(exam.page).location == sheet
    assert "Couronne" not in seat.client.get(sheet).text
    assert [seat.post(path, p="1").status_code for path in ("", "/drafts")] == [403, 403]
    assert exam.rows(Copy)[0].started_at is None
    at("09:00")
    assert start(seat).location == exam.page
    at("09:20")
    start(seat)
    assert 'role="timer">40:00<' in seat.read()
    at("09:59:59")
    assert takes(seat)
    at("10:00")
    assert (takes(seat), start(seat).status_code) == (False, 409)
    at("12:00")
    assert start(exam.seat(1)).status_code == 409
    assert "On reprend" in exam.seat(1).read()


@ONCE
def test_a_late_start_is_cut_short_and_extra_time_is_not(exam, teacher_client, at):
    schedule(exam, teacher_client, duration=60, td="08:00-09:00")
    change(exam, 0, extra_time=50)
    zoe, noe = exam.seat(0), exam.seat(1)
    at("08:00")
    start(zoe)
    assert (minutes_left(zoe), end_of(exam)) == (90, "09:30")
    at("08:45")
    assert "vous n’aurez que 15\xa0min" in noe.client.get(f"/td/{exam.id}").text
    start(noe)
    assert minutes_left(noe) == 15


@ONCE
def test_an_extension_is_a_later_start_or_else_a_later_end(exam, teacher_client, at):
    schedule(exam, teacher_client, duration=60, td="08:00-12:00")
    zoe, noe = exam.seat(0), exam.seat(1)
    at("08:00")
    start(zoe)
    assert "doit se terminer après" in extend(exam, teacher_client, 0, "08:30").text
    extend(exam, teacher_client, 0, "09:15")
    assert minutes_left(zoe) == 75
    extend(exam, teacher_client, 1, "20:00")
    at("14:00")
    start(noe)
    assert (minutes_left(noe), end_of(exam)) == (60, "15:00")


def test_closing_for_everybody_stops_groups_and_extra_time(exam, teacher_client, at):
    schedule(exam, teacher_client, td="08:00-10:00", B="07:00-12:00")
    change(exam, 0, extra_time=50)
    at("09:00")
    teacher_client.send(f"{exam.url}/close")
    assert (takes(exam.seat(0)), takes(exam.seat(1)), end_of(exam)) == (False, False, "09:00")
    schedule(exam, teacher_client, td="08:00-09:00", B="07:00-12:00")  # the page, saved as it is
    assert end_of(exam) == "09:00"
    schedule(exam, teacher_client, td="08:00-09:00", B="07:00-11:00")
    assert (takes(exam.seat(1)), end_of(exam)) == (True, "11:00")


@ONCE
def test_closing_for_one_group_shows_nothing_to_anybody(exam, teacher_client, at):
    at("09:00")
    teacher_client.send(f"{exam.url}/close", {"group": "A"})
    assert (takes(exam.seat(0)), takes(exam.seat(1)), end_of(exam)) == (False, True, None)
    assert "On reprend" not in exam.seat(0).read()
    teacher_client.send(f"{exam.url}/close", {"group": "B"})
    assert "On reprend" in exam.seat(0).read()


def test_a_change_of_group_gives_no_second_sitting_and_takes_none_away(exam, teacher_client, at):
    schedule(exam, teacher_client, A="08:00-10:00", B="14:00-16:00")
    zoe, noe = exam.seat(0), exam.seat(1)
    at("09:00")
    zoe.answer(p=zoe.p())
    at("12:00")
    kept = "In “Friction”, {} keeps the dates of their former group."
    assert change(exam, 0, group_name="B") == [kept.format("Zoé Abel")]
    assert change(exam, 1, group_name="A") == [kept.format("Noé Brun")]
    with exam.app.app_context():
        rename_group(db().get(Classroom, exam.classroom_id), "B", "C")
        db().commit()
    at("15:00")
    assert (takes(zoe), takes(noe)) == (False, True)
    assert change(exam, 1, group_name="C") == []


@ONCE
def test_a_student_who_has_not_begun_takes_the_new_group_s_dates(exam, teacher_client, at):
    schedule(exam, teacher_client, A="08:00-10:00", B="14:00-16:00")
    at("12:00")
    assert change(exam, 0, group_name="B") == []
    at("15:00")
    assert takes(exam.seat(0))


@ONCE
@pytest.mark.parametrize("columns", [{"extra_time": 100}, {"group_name": ""}])
def test_a_change_to_a_student_reopens_no_td_that_has_ended(exam, teacher_client, at, columns):
    schedule(exam, teacher_client, A="08:00-10:00", B="08:00-10:00")
    at("10:30")
    change(exam, 0, **columns)
    assert (takes(exam.seat(0)), end_of(exam)) == (False, "10:00")


@ONCE
def test_an_archived_class_is_read_only_and_a_withdrawn_student_is_out(exam):
    zoe, noe = exam.seat(0), exam.seat(1)
    noe.answer(p=noe.p())
    change(exam, 1, withdrawn_at=clock.now())
    assert (noe.post(p="1 MPa").status_code, exam.marks()) == (401, {})
    with exam.app.app_context():
        db().get(Classroom, exam.classroom_id).archived_at = clock.now()
        db().commit()
    assert (takes(zoe), zoe.post(p="1 MPa").status_code) == (False, 409)
    assert "archivée" in zoe.read()
