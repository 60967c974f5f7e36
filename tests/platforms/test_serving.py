"""The real `grader serve`, under the rules of Windows and of macOS."""

import os
import re
import socket
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path
from urllib.parse import urlsplit

import pytest

from tests.platforms.test_held_files import WEIGHT
from tests.web.test_commands import Browser, links_of
from tests.web.test_server import reply_to
from tests.web.visitor import PASSWORD

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the rules are imposed on Linux")

WINDOWS = {"PYTHONPATH": str(Path(__file__).with_name("windows")), "PYTHONWARNDEFAULTENCODING": "1"}
LIMITED = """
import resource, runpy
resource.setrlimit(resource.RLIMIT_NOFILE, (256, {hard}))
runpy.run_module("grader", run_name="__main__")
"""
SIGN_IN_PAGE = b"GET /login HTTP/1.1\r\nHost: localhost\r\n\r\n"


@contextmanager
def serving(folder, start=("-m", "grader"), variables=()):
    """The server, which must stop in good order. `log` has its errors."""
    command = [sys.executable, *start, "serve", "--port", "0", "--json", "--data", folder / "data"]
    environment = os.environ | dict(variables)
    with (
        (folder / "log").open("w") as log,
        subprocess.Popen(command, env=environment, stdout=-1, stderr=log, text=True) as server,
        ExitStack() as stack,
    ):
        stack.callback(server.kill)
        server.links, server.log = links_of(server), folder / "log"
        address = "127.0.0.1", urlsplit(server.links["portal"]).port
        server.connect = lambda source="127.0.0.1": stack.enter_context(
            socket.create_connection(address, 120, (source, 0))
        )
        yield server
        server.terminate()
        assert server.wait(120) == 0


def statuses(connections):
    for connection in connections:
        connection.sendall(SIGN_IN_PAGE)
    return {reply_to(connection)[0] for connection in connections}


@pytest.fixture(scope="module")
def on_windows(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("windows"), variables=WINDOWS) as server:
        yield server
    assert "Traceback" not in server.log.read_text()


def test_windows_holds_more_than_512_connections(on_windows):
    connections = [on_windows.connect() for _ in range(600)]
    assert statuses(connections[::50] + connections[-1:]) == {200}
    for connection in connections:
        connection.close()


def test_windows_goes_on_listening_after_a_phone_drops_out(on_windows):
    for _ in range(3):
        assert on_windows.connect("127.0.0.9").recv(1) == b""
    assert statuses([on_windows.connect()]) == {200}
    assert on_windows.log.read_text().count("could not be accepted") == 1


def test_the_registry_has_no_say_in_the_type_of_our_files(on_windows):
    static = Path(__file__).parents[2] / "web" / "static"
    types = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
    files = [f"static/{file.relative_to(static)}" for file in static.rglob("*.*")]
    for name in (*files, "richtext.css"):
        reply = Browser().get(f"{on_windows.links['portal']}/{name}")
        assert reply.headers["Content-Type"] == f"{types[Path(name).suffix]}; charset=utf-8"


def test_windows_has_its_jobs_done(on_windows):
    site, teacher = on_windows.links["portal"], Browser()
    account = {"email": "ada@school.example", "name": "Ada", "password": PASSWORD}
    assert teacher.fill_in(on_windows.links["first_account"], account).url == f"{site}/classes"
    token = re.search(r'"csrf_token" value="([^"]+)"', teacher.get(f"{site}/exercises").text)[1]
    fields, files = {"csrf_token": token, "queued": ""}, {"files": ("weight.yaml", WEIGHT)}
    job = teacher.post(f"{site}/exercises", fields, files=files, allow_redirects=False)
    assert job.headers["Location"] == "/jobs/1"
    give_up = time.monotonic() + 240
    while (page := teacher.get(f"{site}/jobs/1")).url.endswith("/jobs/1"):
        assert time.monotonic() < give_up and "NumPy" not in on_windows.log.read_text()
        time.sleep(0.3)
    assert "Poids" in page.text


def test_macos_has_its_limit_of_256_files_raised(tmp_path):
    with serving(tmp_path, ("-c", LIMITED.format(hard=4096))) as server:
        connections = [server.connect() for _ in range(400)]
        assert statuses(connections[::50] + connections[-1:]) == {200}
    assert server.log.read_text() == ""


def test_where_the_limit_stays_connections_wait_their_turn(tmp_path):
    with serving(tmp_path, ("-c", LIMITED.format(hard=256))) as server:
        for _ in range(100):
            server.connect()  # as browsers open some in advance, and never use them
        waiting = []
        for _ in range(200):
            waiting.append(server.connect())
            waiting[-1].sendall(SIGN_IN_PAGE)
        assert {reply_to(connection)[0] for connection in waiting} == {200}
    [line] = server.log.read_text().splitlines()
    assert line.endswith("80 connections are open: others wait their turn")
