"""Every route is walked, by each sort of visitor. A new route is covered as soon as it exists."""

import re
import sqlite3
from collections import defaultdict
from contextlib import closing
from dataclasses import dataclass

import pytest
from grader.web.db.models import Classroom, Upload
from grader.web.db.session import db
from grader.web.exercises import library

from grader.bank.load import load_source
from grader.bank.source import Source
from tests.web.course import SOURCE, Course, contents
from tests.web.visitor import upload

ON_SQLITE = pytest.mark.parametrize("backend", ["sqlite"])
PUBLIC = ("access.", "support.")
OF_A_CLASS = {"classroom_id", "assignment_id", "student_id"}
FOR_ADMINS = {"account.invite", "account.offer_reset", "account.backup"}
# All that may be posted to an archived class: what only reads it; who has access, and erasure.
ONLY_READS = (
    "preview.",
    "downloads.print_class",
    "paper.answer_sheets",
    "paper.annotated",
    "transfer.copy",
)
EVEN_ARCHIVED = {
    "class_settings.add_teacher",
    "class_settings.remove_teacher",
    "class_settings.archive",
    "class_settings.reopen",
    "class_settings.next_year",
    "class_settings.remove",
    "classes.renew_code",
    "classes.erase_student",
}


@dataclass(frozen=True)
class Route:
    endpoint: str
    method: str
    url: str
    arguments: set

    @property
    def is_for_students(self):
        return self.url == "/td" or self.url.startswith("/td/")

    @property
    def is_for_its_teachers(self):
        return bool(self.arguments & OF_A_CLASS) and not self.is_for_students

    def visit(self, client, **fields):
        return client.get(self.url) if self.method == "GET" else client.send(self.url, fields)


def routes(app, **values):
    """All but the doors, and the ways in from an LMS: those are tested with their platform."""
    adapter, values = app.url_map.bind(""), defaultdict(lambda: 1, which="all", **values)
    for rule in app.url_map.iter_rules():
        from_an_lms = rule.rule.startswith("/lti") and (
            "ticket" in rule.arguments or not rule.arguments & OF_A_CLASS
        )
        if rule.endpoint.endswith("static") or rule.endpoint.startswith(PUBLIC) or from_an_lms:
            continue
        for method in sorted(rule.methods & {"GET", "POST"}):
            url = adapter.build(rule.endpoint, {key: values[key] for key in rule.arguments}, method)
            yield Route(rule.endpoint, method, url, rule.arguments)
            if rule.rule.startswith("/exercises/"):  # the class's own exercise of that name
                url += f"?class={values['classroom_id']}"
                yield Route(rule.endpoint, method, url, {*rule.arguments, "classroom_id"})


@pytest.fixture
def course(app, teacher, teacher_client):
    """Its first student's work, and the exercise of its teacher and of the class, are private."""
    course = Course(app, teacher, mode="practice")
    owner = course.seat()
    owner.answer(why="PRIVATE answer")
    owner.post("/drafts", p="PRIVATE draft")
    source = SOURCE.replace("Couronne d'essai", "PRIVATE exercise")
    assert teacher_client.send("/exercises", upload("files", "own.yaml", source)).status_code == 303
    with app.app_context():
        own = load_source(Source.from_json(course.rows(Upload)[0].source))
        library.share(db().get(Classroom, course.classroom_id), [own])
        db().commit()
    return course


@pytest.fixture
def walk(app, teacher, course):
    ids = {"classroom_id": course.classroom_id, "assignment_id": course.id}
    ids |= {"student_id": course.students[0].id, "teacher_id": teacher.id}
    walk = list(routes(app, name="own", **ids))
    assert len(walk) > 70
    return walk


@pytest.fixture
def undo(settings):
    """`undo = undo()` keeps the database as it is; each `undo()` then puts it back."""
    with closing(sqlite3.connect(":memory:")) as kept:

        def copy(forth):
            with closing(sqlite3.connect(settings.sqlite_file)) as live:
                live.backup(kept) if forth else kept.backup(live)

        yield lambda: copy(forth=True) or (lambda: copy(forth=False))


def is_turned_away(response):
    door = re.match(r"/(login|enter)\?", response.headers.get("Location", ""))
    return bool(door) or response.status_code in (401, 403, 404)


def share(teacher_client, course, colleague):
    reply = teacher_client.send(f"{course.class_url}/teachers", {"email": colleague.email})
    assert reply.status_code == 303


@pytest.mark.parametrize(
    ("who", "backend"),
    [
        ("stranger", "sqlite"),
        ("student elsewhere", "sqlite"),
        ("classmate", "sqlite"),
        ("withdrawn student", "sqlite"),
        ("withdrawn student", "postgresql"),
        ("teacher elsewhere", "sqlite"),
        ("former colleague", "sqlite"),
        ("former colleague", "postgresql"),
    ],
)
def test_nobody_gets_what_is_not_theirs(app, teacher_client, course, walk, bob, bob_client, who):
    visitor, owner = bob_client, course.students[0]
    if who == "stranger":
        visitor = app.test_client()
    elif who == "student elsewhere":
        visitor = Course(app, bob, size=2).seat(1).client
    elif who == "classmate":
        visitor = course.seat(1).client
    elif who == "withdrawn student":
        visitor = course.seat(1).client
        teacher_client.send(f"/students/{course.students[1].id}/withdraw")
    elif who == "former colleague":
        share(teacher_client, course, bob)
        teacher_client.send(f"{course.class_url}/teachers/{bob.id}/remove")
    before = contents(app)
    for route in walk:
        response = route.visit(visitor)
        for_any_teacher = not (route.is_for_students or route.arguments)
        is_theirs = {
            "student elsewhere": route.url == "/td",
            "classmate": route.is_for_students,
        }.get(who, visitor is bob_client and for_any_teacher and route.endpoint not in FOR_ADMINS)
        assert is_theirs or is_turned_away(response), route
        assert not re.search(f"PRIVATE|Abel|{owner.code[:4]}-".encode(), response.data), route
    assert contents(app) == before


@ON_SQLITE
def test_a_colleague_does_all_that_the_creator_does_but_take_the_class_from_them(
    teacher_client, course, walk, bob, bob_client, undo
):
    share(teacher_client, course, bob)
    undo, differences, opened = undo(), {}, 0
    for route in (each for each in walk if each.is_for_its_teachers):
        statuses = []
        for client in (teacher_client, bob_client):
            statuses.append(route.visit(client).status_code)
            undo()
        assert max(statuses) < 500, route
        opened += statuses[1] < 400
        if statuses[0] != statuses[1]:
            differences[route.endpoint] = statuses[1]
    assert differences == {"class_settings.remove": 403, "class_settings.remove_teacher": 403}
    assert opened > 30


@ON_SQLITE
def test_an_archived_class_is_read_and_never_changed(app, teacher_client, course, walk, undo):
    seat = course.seat()
    walk = [route for route in walk if route.is_for_its_teachers or route.is_for_students]

    def visit(route):
        client = seat.client if route.is_for_students else teacher_client
        return route.visit(client, token="t", **{"answer:p": seat.p()}).status_code

    readable = [route for route in walk if route.method == "GET" and visit(route) == 200]
    teacher_client.send(f"{course.class_url}/archive")

    def lasting():
        return contents(app) | dict.fromkeys(("jobs", "job_files", "previews"))

    undo, before, changed, allowed = undo(), lasting(), set(), set()
    assert [route for route in readable if visit(route) != 200] == []
    for route in walk:
        status = visit(route)
        if route.method == "POST" and route.is_for_its_teachers and status not in (403, 404):
            allowed.add(route.endpoint)
        if lasting() != before:
            changed.add(route.endpoint)
            undo()
    assert sorted(name for name in allowed ^ EVEN_ARCHIVED if not name.startswith(ONLY_READS)) == []
    assert sorted(changed - EVEN_ARCHIVED) == []
    assert len(readable) > 15


@ON_SQLITE
def test_a_withdrawn_student_is_on_no_page_of_the_class(teacher_client, course, walk):
    def naming_them():
        pages = (r for r in walk if r.method == "GET" and r.is_for_its_teachers)
        found = (r for r in pages if b"Abel" in r.visit(teacher_client).data)
        return {r.endpoint for r in found if "student_id" not in r.arguments}

    assert {"results.grid", "gradebook.show", "gradebook.table"} <= naming_them()
    teacher_client.send(f"/students/{course.students[0].id}/withdraw")
    assert naming_them() == {"classes.show"}  # under "withdrawn"
    own_pages = (r for r in walk if r.endpoint in ("classes.student", "marking.copy"))
    assert {r.visit(teacher_client).status_code for r in own_pages if r.method == "GET"} == {200}


@ON_SQLITE
def test_every_form_needs_its_token(app, teacher_client):
    posts = [route.url for route in routes(app) if route.method == "POST"]
    for url in [*posts, "/enter", "/login", "/logout", "/password/x"]:
        assert teacher_client.post(url).status_code == 400, url
        assert "expiré" in teacher_client.post(url, data={"csrf_token": "x"}).text, url
