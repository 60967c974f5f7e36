"""The commands on a teacher's own computer."""

import os
import re
import sqlite3
import subprocess
import sys
from pathlib import Path

import pytest
from grader.web import server

from grader.cli import desktop, portal, scan
from grader.lms.student import Student
from grader.paper.outputs import file_stems
from tests.platforms.test_serving import WINDOWS

ROOT = Path(__file__).parents[2]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_an_old_sqlite_is_refused_before_anything_is_made(cli, monkeypatch):
    monkeypatch.setattr(sqlite3, "sqlite_version_info", (3, 34, 1))
    monkeypatch.setattr(sqlite3, "sqlite_version", "3.34.1")
    for run in (cli("serve", "--port", "0"), cli("account", "invite")):
        assert run.code == 2
        assert "needs SQLite 3.35 or later, and this Python has 3.34.1" in run.err
    assert list(Path().iterdir()) == []


def test_serve_opens_the_first_account_unless_told_not_to(cli, monkeypatch):
    opened = []
    monkeypatch.setattr(portal, "open_browser", opened.append)
    monkeypatch.setattr(server, "serve", lambda _app, _listener: None)
    for option in ("--no-browser", "--json"):
        assert (cli("serve", "--port", "0", option).code, opened) == (0, [])
    said = cli("serve", "--port", "0").out
    assert opened == re.findall(r"First account: +(\S+/welcome/\S+)", said) != []


@pytest.mark.parametrize(
    ("system", "display", "is_terminal", "opens"),
    [
        ("win32", "", True, True),
        ("darwin", "", True, True),
        ("linux", ":0", True, True),
        ("linux", "", True, False),
        ("darwin", "", False, False),
    ],
)
def test_a_browser_opens_only_for_someone_at_a_screen(
    monkeypatch, system, display, is_terminal, opens
):
    opened = []
    monkeypatch.setattr(desktop.Thread, "start", desktop.Thread.run)
    monkeypatch.setattr(desktop.webbrowser, "open", opened.append)
    monkeypatch.setattr(os, "getenv", {"DISPLAY": display}.get)
    monkeypatch.setattr(sys, "platform", system)
    monkeypatch.setattr(sys.stdout, "isatty", lambda: is_terminal)
    desktop.open_browser("http://127.0.0.1:8000")
    assert len(opened) == opens


def test_a_command_to_paste_is_quoted_for_windows(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    words = ["grader", "mark", r"C:\Mes TD\td1", r"bank\a.yaml"]
    assert desktop.shell_command(words) == r'grader mark "C:\Mes TD\td1" bank\a.yaml'


def test_what_a_system_leaves_among_scans_is_not_read():
    for name in ("Thumbs.db", "desktop.ini", ".DS_Store", "._page.jpg", "page.jpg"):
        Path(name).touch()
    assert scan._within(Path()) == [Path("page.jpg")]


def test_no_students_file_has_the_name_of_a_device():
    students = [Student(name, "", "", id_number=name) for name in ("COM1", "LPT9", "nul")]
    assert list(file_stems(students).values()) == ["com1-2", "lpt9-2", "nul-2"]


def test_our_own_files_have_names_that_every_system_takes():
    folders = ("grader", "web", "templates", "exercise_bank", "tests", "docs", "deploy")
    paths = [path.relative_to(ROOT).as_posix() for f in folders for path in (ROOT / f).rglob("*")]
    assert len({path.lower() for path in paths}) == len(paths)
    barred = re.compile(r'(?i)[<>:"|?*\\]|[. ]$|/(con|prn|aux|nul|com\d|lpt\d)(\.|$)')
    assert list(filter(barred.search, paths)) == []


@pytest.mark.skipif(sys.platform != "linux", reason="the rules are imposed on Linux")
def test_a_td_goes_from_a_new_exercise_to_marks_under_windows_rules():
    script = """if True:
        from grader.cli.main import main
        for line in ("new été", "sheet été.yaml --copies 1 --html --scan --out td", "mark td"):
            try:
                main(line.split())
            except SystemExit as stop:
                assert not stop.code
    """
    variables = os.environ | WINDOWS | {"PYTHONIOENCODING": "cp1252"}
    done = subprocess.run([sys.executable, "-c", script], env=variables, capture_output=True)
    assert done.returncode == 0, done.stderr.decode()
    assert Path("td/marks/marks.xlsx").is_file()
