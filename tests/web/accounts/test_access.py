import re
from dataclasses import replace

import pytest
from grader.web.accounts import teachers as accounts
from grader.web.app import create_app
from grader.web.db.models import Teacher
from grader.web.db.session import db

from tests.web.course import SOURCE, Course, contents
from tests.web.visitor import PASSWORD, Visitor, upload

PUBLIC = ("static", "access.")


def routes(app, **values):
    """Every address and method, but LTI's, which are tested with their platform."""
    adapter = app.url_map.bind("")
    for rule in app.url_map.iter_rules():
        if not rule.endpoint.startswith(PUBLIC) and not rule.rule.startswith("/lti"):
            for method in sorted(rule.methods & {"GET", "POST"}):
                chosen = {name: values[name] for name in rule.arguments}
                yield rule, method, adapter.build(rule.endpoint, chosen, method)


@pytest.mark.parametrize("who", ["stranger", "student elsewhere", "classmate", "teacher"])
def test_nobody_gets_what_is_not_theirs(app, teacher, teacher_client, who):
    course = Course(app, teacher, mode="practice")
    owner = course.seat()
    owner.answer(why="PRIVATE answer")
    owner.post("/drafts", p="PRIVATE draft")
    source = SOURCE.replace("Couronne d'essai", "PRIVATE exercise")
    assert teacher_client.send("/exercises", upload("files", "own.yaml", source)).status_code == 303
    with app.app_context():
        other = accounts.create_teacher("bob@school.example", "Bob", PASSWORD)
        db().commit()
    visitor = {
        "stranger": app.test_client,
        "student elsewhere": lambda: Course(app, other, size=2).seat(1).client,
        "classmate": lambda: course.seat(1).client,
        "teacher": lambda: app.test_client().as_teacher(other.email),
    }[who]()
    ids = {"classroom_id": course.classroom_id, "assignment_id": course.id, "number": 1, "seed": 1}
    walk = list(routes(app, student_id=owner.student.id, name="own", **ids))
    before = contents(app)
    for rule, method, url in walk:
        response = visitor.get(url) if method == "GET" else visitor.send(url)
        for_students = rule.rule.startswith("/td/") or rule.rule == "/td"
        theirs = {
            "stranger": False,
            "student elsewhere": rule.rule == "/td",
            "classmate": for_students,
            "teacher": not (for_students or rule.arguments or "invitations" in url),
        }[who]
        door = re.match(r"/(login|enter)\?", response.headers.get("Location", ""))
        assert theirs or door or response.status_code in (401, 403, 404), (method, url)
        assert not re.search(f"PRIVATE|Abel|{owner.student.code[:4]}-", response.text), url
    assert len(walk) > 40
    assert contents(app) == before


def test_every_form_needs_its_token(app, teacher_client, course):
    names = ("classroom_id", "assignment_id", "student_id", "number", "seed", "name")
    posts = [url for _, method, url in routes(app, **dict.fromkeys(names, 1)) if method == "POST"]
    for url in [*posts, "/enter", "/login", "/logout"]:
        assert teacher_client.post(url).status_code == 400, url
        assert "expiré" in teacher_client.post(url, data={"csrf_token": "x"}).text, url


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
