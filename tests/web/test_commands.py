"""The commands, and the portal in processes of its own."""

import json
import os
import re
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from itertools import count, takewhile

import pytest
import requests
from grader.web.server import address_of, listen

from grader.cli import accounts
from tests.web.course import JSON
from tests.web.visitor import PASSWORD


def variables(settings):
    return {"GRADER_DATA": str(settings.data), "GRADER_DATABASE_URL": settings.database_url}


@contextmanager
def running(settings, module, *arguments, **options):
    command = [sys.executable, "-m", module, *arguments]
    options |= {"env": os.environ | variables(settings), "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, **options) as process:
        try:
            yield process
        finally:
            process.terminate()


def links_of(process):
    return json.loads("".join(takewhile(lambda line: line != "}\n", process.stdout)) + "}")


class Browser(requests.Session):
    def __init__(self):
        super().__init__()
        self.trust_env = False
        self.headers["Connection"] = "close"

    def fill_in(self, url, fields, action=None):
        token = re.search(r'name="csrf_token" value="([^"]+)"', self.get(url).text)[1]
        return self.post(action or url, {"csrf_token": token, **fields})


@pytest.fixture
def grader(cli, settings, monkeypatch):
    for name, value in variables(settings).items():
        monkeypatch.setenv(name, value)
    monkeypatch.setattr(accounts, "_ask_password", lambda: PASSWORD)
    return cli


def test_accounts(grader, client):
    assert grader("account", "add", "Ada@school.example", "--name", "Ada").code == 0
    assert grader("account", "add", "bob@school.example").code == 0
    assert "already has an account" in grader("account", "add", "bob@school.example").err
    listed = grader("account", "list", "--json").json
    assert [(row["name"], row["admin"]) for row in listed] == [
        ("Ada", True),
        ("bob@school.example", False),
    ]
    client.as_teacher("ada@school.example")
    assert grader("account", "password", "ada@school.example").code == 0
    assert client.get("/classes").status_code == 302
    assert grader("account", "password", "eve@school.example").code == 2
    link = grader("account", "invite").out.strip()
    assert client.get(link[link.index("/welcome") :]).status_code == 200


def test_backup_and_restore(grader, course, tmp_path):
    file, seat = tmp_path / "backups" / "portal.backup", course.seat()
    seat.answer(p=seat.p())
    assert "Students: 3, Submissions: 1" in grader("backup", file).out
    assert "already exists" in grader("backup", file).err
    seat.answer(C=seat.torque())
    assert grader("restore", file).code == 2
    assert grader("restore", file, "--force").code == 0
    assert course.marks() == {0: 1}


@pytest.mark.parametrize("backend", ["sqlite"])
@pytest.mark.parametrize(
    ("variable", "value", "words"),
    [
        ("GRADER_DATA", "no-such-portal", "There is no portal in"),
        ("GRADER_DATABASE_URL", "mysql://x", "must look like postgresql://"),
        ("GRADER_URL", "td.example", "write it as https://"),
        ("GRADER_PROXIES", "yes", "number of proxies"),
    ],
)
def test_a_wrong_setting_is_named(grader, monkeypatch, tmp_path, variable, value, words):
    monkeypatch.setenv(variable, value)
    run = grader("backup", tmp_path / "b")
    assert (run.code, words in run.err) == (2, True)


@pytest.mark.parametrize("backend", ["sqlite"])
def test_the_demo_can_be_entered_from_its_links(settings, cli):
    with running(settings, "grader", "serve", "--demo", "--port", "0", "--json") as process:
        links = links_of(process)
        site, teacher, student = links["portal"], Browser(), Browser()
        assert "GMP 1" in teacher.fill_in(links["teacher"], links).text
        assert "Moyenne" in teacher.get(f"{site}/tds/2").text
        code = {"code": links["student"].rpartition("/")[2]}
        assert "Mes TD" in student.fill_in(links["student"], code, f"{site}/enter").text
        assert "Try another --port" in cli("serve", "--port", site.rpartition(":")[2]).err


@pytest.mark.skipif(os.name == "nt", reason="Windows has no SIGTERM")
@pytest.mark.parametrize("backend", ["sqlite"])
def test_sigterm_stops_the_server_in_good_order(settings):
    with running(settings, "grader", "serve", "--port", "0", "--json") as process:
        assert Browser().get(f"{links_of(process)['portal']}/healthz").status_code == 200
        process.terminate()
        assert process.wait(60) == 0


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_command_in_the_wrong_folder_starts_no_portal_unannounced(grader, settings):
    for command in ("account list", "account password a@b", "account delete a@b", "lti status"):
        run = grader(*command.split())
        assert (run.code, "There is no portal" in run.err) == (2, True)
    assert not settings.data.exists()
    assert "starts a new portal" in grader("account", "invite").err
    assert grader("account", "invite").err == ""


def test_an_account_with_classes_is_deleted_only_when_forced(grader, course, teacher_client):
    seat = course.seat()
    seat.answer(p="7 MPa")
    grader("account", "add", "bob@school.example")
    refused = grader("account", "delete", "ada@school.example")
    assert (refused.code, "has classes" in refused.err) == (2, True)
    assert course.sent() == [{"p": "7 MPa"}]
    assert grader("account", "delete", "ada@school.example", "--force").code == 0
    assert [row["email"] for row in grader("account", "list", "--json").json] == [
        "bob@school.example"
    ]
    assert (course.sent(), seat.post(p="8 MPa").status_code) == ([], 401)
    assert teacher_client.get("/classes").status_code == 302
    assert grader("account", "delete", "bob@school.example").code == 0


def test_a_killed_server_loses_nothing_that_it_acknowledged(settings, course):
    seats, acknowledged = [course.seat(n) for n in range(3)], []

    def answer_until_it_dies(site, seat):
        cookies = {"grader": seat.client.get_cookie("grader").value}
        with suppress(requests.RequestException), Browser() as browser:
            for number in count():
                text = f"{seat.student.name} {number}"
                fields = seat.form(why=text)
                browser.post(
                    site + course.page, fields, cookies=cookies, headers=JSON
                ).raise_for_status()
                acknowledged.append(text)

    with (
        running(settings, "grader", "serve", "--port", "0", "--json") as process,
        ThreadPoolExecutor() as pool,
    ):
        site = links_of(process)["portal"]
        students = [pool.submit(answer_until_it_dies, site, seat) for seat in seats]
        while len(acknowledged) < 40 and not any(student.done() for student in students):
            time.sleep(0.01)
        process.kill()
    stored = [answers["why"] for answers in course.sent()]
    assert len(acknowledged) >= 40
    assert set(acknowledged) <= set(stored)
    assert len(stored) == len(set(stored))


def test_workers_that_start_together_on_an_empty_database_share_one_portal(settings, grader):
    pytest.importorskip("gunicorn.app.wsgiapp", reason="Gunicorn does not run here")
    listener, browser = listen("127.0.0.1", 0), Browser()
    site, descriptor = address_of(listener), listener.fileno()
    options = "-w", "2", "-t", "120", "-b", f"fd://{descriptor}", "grader.web.wsgi:app"
    with listener, running(settings, "gunicorn", *options, pass_fds=[descriptor]) as process:
        listener.close()  # so that a request fails if Gunicorn does
        assert browser.get(f"{site}/healthz").status_code == 200
        link = grader("account", "invite").out.strip()
        fields = {"name": "Ada", "email": "ada@school.example", "password": PASSWORD}
        browser.fill_in(site + link[link.index("/welcome") :], fields)
        with ThreadPoolExecutor(6) as pool:
            pages = list(pool.map(lambda _: browser.get(f"{site}/account").text, range(30)))
        assert all("Inviter un collègue" in page for page in pages)
        assert process.poll() is None
