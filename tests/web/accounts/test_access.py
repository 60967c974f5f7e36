import re
from dataclasses import replace

import pytest
from grader.web.app import create_app
from grader.web.db.models import Teacher

from tests.web.visitor import PASSWORD, Visitor


def test_a_code_may_be_typed_loosely(client, course):
    code = course.students[0].code
    client.as_student(f" {code[:4].lower()} – {code[4:]} ")
    assert "Zoé Abel" in client.get("/td").text


def test_a_scanned_code_only_fills_in_the_form(client, course):
    assert f'value="{course.students[0].code}"' in client.get(f"/c/{course.students[0].code}").text
    assert client.get("/td").status_code == 302


def test_a_renewed_code_ends_the_old_one_and_its_sessions(client, teacher_client, course):
    seat = course.seat()
    seat.answer(p=seat.p())
    page = teacher_client.send(f"/students/{seat.student.id}/code", follow_redirects=True).text
    assert seat.post(C="1 N.m").status_code == 401
    assert client.send("/enter", {"code": seat.student.code}).status_code == 422
    assert "1 / 12" in client.as_student(re.search(r"\w{4}-\w{4}-\w{4}", page)[0]).get("/td").text


def test_a_guesser_is_stopped_and_the_class_beside_them_is_not(app, client, course, set_time):
    set_time("2027-01-10T10:00:00Z")
    guesses = [client.send("/enter", {"code": f"{n:04}AAAAAAAA"}).status_code for n in range(12)]
    assert guesses == [422] * 10 + [429] * 2
    assert client.send("/enter", {"code": course.students[0].code}).status_code == 429
    for _ in range(12):
        app.test_client().as_student(course.students[0].code)
    set_time("2027-01-10T10:10:01Z")
    client.as_student(course.students[0].code)


def test_dropping_cookies_gives_no_more_guesses_at_one_code(app, course):
    guess = {"code": course.students[0].code[:4] + "11111111"}
    statuses = [app.test_client().send("/enter", guess).status_code for _ in range(11)]
    assert statuses == [422] * 10 + [429]
    app.test_client().as_student(course.students[1].code)


def test_password_guesses_are_limited_by_address(app, teacher):
    def sign_in(password, address):
        fields = {"email": teacher.email, "password": password}
        environ = {"REMOTE_ADDR": address}
        return app.test_client().send("/login", fields, environ_base=environ).status_code

    assert [sign_in("wrong", "192.0.2.1") for _ in range(10)] == [422] * 10
    assert (sign_in(PASSWORD, "192.0.2.1"), sign_in(PASSWORD, "192.0.2.2")) == (429, 303)


def test_an_invitation_opens_one_account(app, client, teacher_client, course):
    link = re.search(r"/welcome/[\w-]+", teacher_client.send("/account/invitations").text)[0]
    fields = {"name": "Bob", "email": "Bob@School.example", "password": PASSWORD}
    assert "10 caractères." in client.send(link, fields | {"password": "short"}).text
    assert "déjà un compte" in client.send(link, fields | {"email": "ada@school.example"}).text
    assert client.send(link, fields).status_code == 303
    assert app.test_client().send(link, fields | {"email": "eve@x.example"}).status_code == 404
    bob = course.rows(Teacher)[-1]
    assert (bob.email, bob.is_admin) == ("bob@school.example", False)
    assert bob.password_hash.startswith("scrypt:")


def test_an_invitation_expires(client, teacher_client, set_time):
    set_time("2027-01-01T00:00:00Z")
    link = re.search(r"/welcome/[\w-]+", teacher_client.send("/account/invitations").text)[0]
    set_time("2027-01-08T00:00:00Z")
    assert client.get(link).status_code == 404


def test_a_new_password_signs_out_other_browsers(app, teacher, teacher_client):
    elsewhere = app.test_client().as_teacher(teacher.email)
    fields = {"name": "Ada", "timezone": "UTC", "password": "another long one"}
    assert teacher_client.send("/account", fields | {"former_password": "no"}).status_code == 422
    teacher_client.send("/account", fields | {"former_password": PASSWORD})
    assert [c.get("/classes").status_code for c in (teacher_client, elsewhere)] == [200, 302]


@pytest.mark.parametrize("backend", ["sqlite"])
def test_sign_in_leads_on_to_our_own_pages_only(client, teacher):
    fields = {"email": teacher.email, "password": PASSWORD}
    targets = [
        "/tds/3?page=2",
        "//evil.example",
        "/\\evil.example",
        "https://evil.example",
        "/\t/e",
    ]
    replies = [client.send("/login", fields, query_string={"next": url}) for url in targets]
    assert [reply.headers["Location"] for reply in replies] == ["/tds/3?page=2", *"////"]


@pytest.mark.parametrize("backend", ["sqlite"])
@pytest.mark.parametrize(
    ("changes", "attributes"),
    [
        ({}, {"HttpOnly", "Path=/", "SameSite=Lax"}),
        ({"proxies": 1}, {"HttpOnly", "Path=/", "SameSite=None", "Secure", "Partitioned"}),
    ],
)
def test_headers(settings, changes, attributes):
    app = create_app(replace(settings, **changes))
    app.test_client_class = Visitor
    headers = app.test_client().get("/", headers={"X-Forwarded-Proto": "https"}).headers
    assert set(headers["Set-Cookie"].split("; ")[1:]) == attributes
    assert headers["Cache-Control"] == "no-store"
    policy = headers["Content-Security-Policy"]
    assert policy.startswith("default-src 'none'; script-src 'self'; style-src 'self';")
    assert policy.endswith("form-action 'self'; frame-ancestors 'none'")
