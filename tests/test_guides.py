"""The README and the guides, followed as written. The demo and the portal have their own tests."""

import json
import re
import shlex
import shutil
from pathlib import Path

import pytest
from grader.web import server

ROOT = Path(__file__).parents[1]


def blocks(page):
    return re.findall(r"(?s)```(\w+)\n(.*?)```", (ROOT / page).read_text("utf-8"))


def run_block(cli, block):
    """Run each `grader` command of the block, and give what each printed."""
    printed = {}
    for line in re.findall(r"(?m)^(?:\$ )?grader (.*)", block):
        words = shlex.split(line, comments=True)
        if words[0] not in ("demo", "serve"):
            run = cli(*words)
            assert run.code == 0, f"{line}\n{run.out}{run.err}"
            printed[words[0]] = run.out
    return printed


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_the_readme(cli):
    printed = run_block(cli, "".join(block for _, block in blocks("README.md")))
    assert "disc-clutch" in printed["list"]
    assert "winch: sound" in printed["check"]
    assert Path("sheets/subjects.pdf").exists()
    assert Path("clutch.mbz").exists()


@pytest.mark.parametrize(
    ("page", "roster", "pile"),
    [
        ("docs/fr/demarrer.md", "classe.csv", "paquet.pdf"),
        ("docs/start.md", "class.csv", "pile.pdf"),
    ],
)
def test_getting_started(page, roster, pile, cli, monkeypatch):
    """One student hands in a blank sheet."""
    pytest.importorskip("cv2", reason="The scan extra is not installed")
    monkeypatch.setattr(server, "serve_pages", lambda *_: None)  # as if Ctrl+C came at once
    Path(roster).write_text("22600101 VALMONT Zoé", encoding="utf-8")
    for kind, block in blocks(page):
        if kind == "yaml":
            Path("td1.yaml").write_text(block, encoding="utf-8")
        elif "sheet" in run_block(cli, block):
            shutil.copy("td1/answer-sheets.pdf", pile)
    (student,) = json.loads(Path("td1/marks/marks.json").read_text("utf-8"))["students"]
    assert (student["id"], student["mark"]) == ("22600101", 0)
    named = re.findall(r"`(td1/[\w/.-]+)`", (ROOT / page).read_text("utf-8"))
    assert [name for name in named if not Path(name).exists()] == []


def test_writing_an_exercise_in_french(cli):
    files = {"yaml": "ma-banque/frein-sangle.yaml", "jinja": "ma-banque/frein-sangle.svg.j2"}
    Path("ma-banque").mkdir()
    printed = {}
    for kind, block in blocks("docs/fr/ecrire.md"):
        if kind in files:
            with Path(files[kind]).open("a", encoding="utf-8") as file:
                file.write(block)
        else:
            printed |= run_block(cli, block)
    assert "Euler" in printed["show"]
    assert "cohérent" in printed["grade"].lower()
    assert "frein-sangle: sound" in printed["check"]
    assert "warning" not in printed["check"]
    assert Path("td-sangle/subjects.pdf").exists()
