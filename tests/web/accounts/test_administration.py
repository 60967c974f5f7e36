import io
import re

import pytest
from grader.web.app import create_app
from grader.web.db.backup import restore_backup
from grader.web.db.session import open_engine
from grader.web.settings import Settings

from tests.web.course import contents
from tests.web.visitor import PASSWORD

NEW = "a brand new password"


def reset_link(admin, teacher):
    page = admin.send("/account/resets", {"teacher": teacher.id, "former_password": PASSWORD})
    return re.search(r"/password/[\w-]+", page.text)[0]


def sign_in(app, teacher, password):
    fields = {"email": teacher.email, "password": password}
    return app.test_client().send("/login", fields).status_code


def test_a_link_resets_one_password_once(app, client, teacher_client, bob, bob_client):
    replaced, link = reset_link(teacher_client, bob), reset_link(teacher_client, bob)
    assert link.rpartition("/")[2] not in str(contents(app))
    assert (client.get(replaced).status_code, sign_in(app, bob, PASSWORD)) == (404, 303)
    assert "10 caractères." in client.send(link, {"password": "short"}).text
    assert client.send(link, {"password": NEW}).status_code == 303
    assert [each.get("/classes").status_code for each in (client, bob_client)] == [200, 302]
    assert [sign_in(app, bob, password) for password in (PASSWORD, NEW)] == [422, 303]
    assert app.test_client().send(link, {"password": "yet another one"}).status_code == 404


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_link_ends_after_a_day_or_a_change_of_password(
    client, teacher_client, bob, bob_client, set_time
):
    set_time("2027-01-01T00:00:00Z")
    link = reset_link(teacher_client, bob)
    set_time("2027-01-02T00:00:00Z")
    assert client.get(link).status_code == 404
    link = reset_link(teacher_client, bob)
    fields = {"name": "Bob", "timezone": "UTC", "password": NEW, "former_password": PASSWORD}
    bob_client.send("/account", fields)
    assert client.get(link).status_code == 404


@pytest.mark.parametrize("backend", ["sqlite"])
@pytest.mark.parametrize("url", ["/account/resets", "/account/backup"])
def test_an_open_session_is_not_enough(teacher_client, bob, url):
    reply = teacher_client.send(url, {"teacher": bob.id, "former_password": "a guess"})
    assert (reply.status_code, "/password/" in reply.text) == (422, False)


def test_a_downloaded_backup_restores(app, teacher_client, course, tmp_path):
    course.seat().answer(why="Parce que")
    with teacher_client.send("/account/backup", {"former_password": PASSWORD}) as reply:
        assert re.search(r"attachment.*portal-[\d-]+\.backup", reply.headers["Content-Disposition"])
        assert reply.headers["Cache-Control"] == "no-store"
        file = io.BytesIO(reply.data)
    elsewhere = Settings(data=tmp_path / "elsewhere")
    engine = open_engine(elsewhere)
    restore_backup(engine, file, "downloaded", replace=False)
    engine.dispose()
    restored = create_app(elsewhere)
    assert contents(restored) == contents(app)
    restored.extensions["engine"].dispose()
