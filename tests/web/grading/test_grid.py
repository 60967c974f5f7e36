"""Groups, withdrawn students, drafts and repeats, in the grid and the statistics."""

import re

from grader.web import clock
from grader.web.db.models import EnrolledStudent
from grader.web.db.session import db

from tests.web.grading.test_points import change


def edit(course, index, **columns):
    with course.app.app_context():
        student = db().get(EnrolledStudent, course.students[index].id)
        for name, value in columns.items():
            setattr(student, name, value)
        db().commit()


def figures(page):
    return dict(re.findall(r"<dt>([^<]*)</dt><dd>([\d,]+)", page))


def test_one_group_and_no_withdrawn_student(teacher_client, course):
    first, second, third = (course.seat(n) for n in range(3))
    first.answer(p=first.p())
    second.answer(p=second.p(), C=second.torque())
    third.answer(p=third.p(7))
    for index, group in enumerate(["A & 1", "B", "B"]):
        edit(course, index, group_name=group)
    edit(course, 2, withdrawn_at=clock.now())
    for page in ("", "/statistics"):
        means = [
            figures(teacher_client.get(course.url + page, query_string={"group": group}).text)
            for group in ("", "A & 1", "B")
        ]
        assert [each["Moyenne"] for each in means] == ["2", "1", "3"]
    assert 'badge bad">1 ×' not in teacher_client.get(f"{course.url}/statistics").text
    assert re.findall("Abel|Brun|Caro", teacher_client.get(f"{course.url}?group=B").text) == [
        "Brun"
    ]
    assert teacher_client.get(f"{course.url}/students/{third.student.id}").status_code == 200


def test_a_withdrawn_student_is_regraded_in_case_they_return(teacher_client, course):
    seat = course.seat()
    seat.answer(p=seat.p())
    edit(course, 0, withdrawn_at=clock.now())
    change(teacher_client, course, C="0")
    edit(course, 0, withdrawn_at=None)
    assert course.marks() == {0: 1.2}


def test_drafts_are_flagged_until_they_are_submitted(teacher_client, course):
    seat = course.seat()
    seat.post("/drafts", p=seat.p(), C=seat.torque())
    page = teacher_client.get(course.url).text
    assert (next(iter(figures(page).values())), "✎ 2" in page) == ("1", True)
    seat.answer(p=seat.p(), C=seat.torque())
    assert "✎" not in teacher_client.get(course.url).text


def test_a_mistake_that_is_sent_again_counts_once(teacher_client, course):
    seat = course.seat()
    for text in ("5 kg", seat.p(7), "5 kg", seat.p()):
        seat.answer(p=text)
    page = teacher_client.get(f"{course.url}/statistics").text
    assert re.findall(r'badge bad">(\d+) ×', page) == ["1", "1"]
