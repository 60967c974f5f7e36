"""A class's exercises, between Ada and her colleague Bob."""

from importlib import import_module

import pytest
from alembic.migration import MigrationContext
from alembic.operations import Operations
from grader.web.accounts import rights
from grader.web.db.models import Assignment, Classroom, Upload
from grader.web.db.session import db
from grader.web.exercises.models import ClassExercise, UnsavedExercise

from tests.web.course import SOURCE
from tests.web.visitor import upload


@pytest.fixture(autouse=True)
def few_variants(monkeypatch):
    monkeypatch.setattr("grader.web.exercises.requests.CHECKED_VARIANTS", 20)


@pytest.fixture
def ada(teacher_client):
    return teacher_client


@pytest.fixture
def colleague(app, course, bob, bob_client):
    with app.app_context():
        rights.add_colleague(db().get(Classroom, course.classroom_id), bob)
        db().commit()
    return bob_client


def titled(title):
    return SOURCE.replace("Couronne d'essai", title)


def add(client, name, title):
    assert (
        client.send("/exercises", upload("files", f"{name}.yaml", titled(title))).status_code == 303
    )


def compose(client, course, name):
    return client.send(f"/classes/{course.classroom_id}/new", {"exercise": name})


def test_a_colleague_sees_uses_and_corrects_what_the_class_uses(ada, colleague, course):
    add(ada, "used", "USED")
    add(ada, "private", "PRIVATE")
    assert "USED" not in colleague.get("/exercises").text
    draft, in_class = compose(ada, course, "used").location, f"?class={course.classroom_id}"
    for url in ("/exercises", f"/classes/{course.classroom_id}/new", draft):
        page = colleague.get(url).text
        assert ("USED" in page, "PRIVATE" in page) == (True, False), url
    for page in ("", "/edit", "/files.zip"):
        assert colleague.get(f"/exercises/used{page}{in_class}").status_code == 200
        assert colleague.get(f"/exercises/private{page}{in_class}").status_code == 404
    assert [compose(colleague, course, name).status_code for name in ("used", "private")] == [
        303,
        400,
    ]

    assert (
        colleague.send(f"/exercises/used/edit{in_class}", {"text": titled("MENDED")}).status_code
        == 303
    )
    assert "<h2>MENDED" in ada.get(draft).text
    assert "USED" in ada.get("/exercises/used").text  # her own copy is hers
    assert "MENDED" in ada.get("/exercises").text
    assert len(course.rows(Upload)) == 2


@pytest.mark.parametrize("backend", ["sqlite"])
def test_an_authors_correction_reaches_the_class_and_outlives_her_copy(ada, colleague, course):
    add(ada, "used", "USED")
    draft = compose(ada, course, "used").location
    ada.send("/exercises/used/edit", {"text": titled("MENDED")})
    ada.send("/exercises/used/delete")
    assert "<h2>MENDED" in colleague.get(draft).text
    assert compose(colleague, course, "used").status_code == 303
    colleague.send(f"/exercises/used/delete?class={course.classroom_id}")
    assert course.rows(ClassExercise) == []
    assert "<h2>MENDED" in ada.get(draft).text


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_private_version_never_slips_into_a_shared_td(ada, colleague, course):
    draft = compose(ada, course, "fixture").location
    add(colleague, "fixture", "PRIVATE")
    assert "PRIVATE" not in colleague.get(draft).text + colleague.get(f"{course.url}/regrade").text
    colleague.send(f"/exercises/fixture/edit?td={course.id}", {"text": titled("MENDED")})
    assert "PRIVATE" in colleague.get("/exercises/fixture").text
    assert 'name="exercise" value="fixture" checked' in ada.get(f"{course.url}/regrade").text
    course.id = course.rows(Assignment)[-1].id
    course.configure(colleague, publish="")
    assert "MENDED" in course.seat().read()


@pytest.mark.parametrize("backend", ["sqlite"])
def test_going_back_to_the_shared_version_in_a_class_of_ones_own(ada, course):
    add(ada, "fixture", "MINE")
    draft = compose(ada, course, "fixture").location
    ada.send("/exercises/fixture/delete")
    assert "<h2>Couronne" in ada.get(draft).text


@pytest.mark.parametrize("backend", ["sqlite"])
def test_two_teachers_do_not_undo_each_other_unawares(ada, colleague, course):
    url = f"/exercises/fixture/edit?td={course.id}"
    base = ada.get(url).text.partition('name="base" value="')[2][:64]
    colleague.send(url, {"text": titled("BOB")})
    refusal = ada.send(url, {"text": titled("ADA"), "base": base})
    assert (refusal.status_code, "ADA" in refusal.text) == (422, True)
    assert "BOB" in str(course.rows(ClassExercise)[0].source)
    base = refusal.text.partition('name="base" value="')[2][:64]
    assert ada.send(url, {"text": titled("ADA"), "base": base}).status_code == 303
    assert "ADA" in str(course.rows(ClassExercise)[0].source)


def test_an_upgrade_gives_a_class_the_exercises_that_its_tds_use(app, ada, course):
    add(ada, "fixture", "USED")
    add(ada, "private", "PRIVATE")
    step = import_module("grader.web.migrations.versions.0007_exercises")
    with app.extensions["engine"].begin() as connection:
        for table in (ClassExercise, UnsavedExercise):
            table.__table__.drop(connection)
        with Operations.context(MigrationContext.configure(connection)):
            step.upgrade()
    (row,) = course.rows(ClassExercise)
    assert (row.classroom_id, row.source) == (course.classroom_id, course.rows(Upload)[0].source)
