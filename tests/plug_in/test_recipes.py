"""The recipes of docs/architecture.md, followed to the letter in a copy of the program."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.exports.canvas_reader import read_package
from tests.exports.moodle_reader import read_moodle
from tests.sheets.tools import pages
from tests.source import ROOT

HERE = Path(__file__).parent
SEESAW = HERE / "seesaw.yaml"


def add_to_table(path, module, before, line):
    source = path.read_text("utf-8")
    assert source.count(before) == 1
    source = source.replace("\nfrom grader.", f"\nfrom {module}\nfrom grader.", 1)
    path.write_text(source.replace(before, line + before), "utf-8")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """It holds the program as the wheel lays it out, with a new kind of answer and of model."""
    folder = tmp_path_factory.mktemp("extended")
    package = shutil.copytree(ROOT / "grader", folder / "grader")
    for name in ("web", "templates", "exercise_bank"):
        shutil.copytree(ROOT / name, package / name)

    shutil.copy(HERE / "sign_kind.py", package / "bank/kinds/sign.py")
    shutil.copy(HERE / "sign_marking.py", package / "marking/types/sign.py")
    line = '"sign": sign.SignLoader,\n    '
    add_to_table(package / "bank/kinds/table.py", "grader.bank.kinds import sign", '"open":', line)

    shutil.copy(HERE / "lever_model.py", package / "mechanics/lever.py")
    module = "grader.mechanics.lever import Lever"
    add_to_table(package / "mechanics/table.py", module, "Contact, ", "Lever, ")
    return folder


@pytest.fixture(scope="module")
def python(folder):
    def run(*arguments, status=0):
        paths = {"PYTHONPATH": f"{folder}{os.pathsep}{ROOT}", "GRADER_CACHE": str(folder / "cache")}
        paths["PYTHONDONTWRITEBYTECODE"] = ""  # the copy is compiled once, not for each command
        command = [sys.executable, *map(str, arguments)]
        done = subprocess.run(command, cwd=folder, env=os.environ | paths, capture_output=True)
        assert done.returncode == status, (done.stdout + done.stderr).decode()
        return (done.stderr if status else done.stdout).decode()

    return run


@pytest.fixture(scope="module")
def grader(python):
    return lambda *arguments, **options: python("-m", "grader", *arguments, **options)


def test_they_are_loaded_and_checked(grader):
    grader("check", SEESAW)
    shown = json.loads(grader("show", SEESAW, "--json"))
    assert [question["type"] for question in shown["questions"]] == ["quantity", "sign", "sign"]


def test_their_fields_are_in_the_schema(grader):
    schema = json.loads(grader("schema"))
    assert {"lever", "levers"} <= schema["properties"].keys()
    assert "negligible" in schema["$defs"]["QuestionSpec"]["properties"]


def test_their_faults_are_reported(grader, folder):
    source = SEESAW.read_text("utf-8").replace("arm: b", "arm: F")
    source = source.replace("effort, unit: N", "effort, unit: N, negligible: 1")
    (folder / "faulty.yaml").write_text(source, "utf-8")
    errors = grader("show", "faulty.yaml", "--lang", "en", status=2)
    assert "faulty.yaml:8: Model 'lever': arm: F is a force (N), not a length (m)." in errors
    assert "faulty.yaml:10: A quantity question has no 'negligible': remove it." in errors


def test_they_are_marked(python):
    script = f"""
from pathlib import Path
from grader.bank.draw import draw
from grader.bank.load import load_file
from grader.marking.mark import mark
variant = draw(load_file(Path({str(SEESAW)!r})), "1", dict(F="500 N", a="200 mm", b="1 m"))
for answers in (dict(E="100 N", s="Negative", z="nul"), dict(E="2500 N", s="nul", z="positif")):
    print(*(verdict.status for verdict in mark(variant, answers).values()))
"""
    assert python("-c", script).splitlines() == [
        "correct correct correct",
        "wrong_value wrong_value wrong_value",
    ]


def test_it_is_shown_and_answered_in_the_portal(python):
    seen = json.loads(python(HERE / "in_portal.py", SEESAW))
    buttons = re.findall(r'type="radio" name="answer:s" value="(\w+)"( checked)?', seen["page"])
    assert buttons == [("négatif", ""), ("nul", ""), ("positif", " checked")]
    assert 'value="oui"' not in seen["page"]
    assert seen["marks"] == [11, 0]


def test_it_is_printed(grader, folder):
    grader("sheet", SEESAW, "--copies", 1, "--out", "out", "--html", "--latex", "--answer-boxes")
    out = folder / "out"
    assert "négatifnulpositif" in "".join(pages((out / "subjects.pdf").read_bytes()))
    assert "<li>négatif</li><li>nul</li><li>positif</li>" in (out / "subjects.html").read_text()
    latex = next(out.rglob("subjects.tex")).read_text("utf-8")
    assert r"gatif\qquad\tick nul\qquad\tick positif" in latex
    solutions = "".join(pages((out / "solutions.pdf").read_bytes()))
    assert "Momentsaboutthepivot" in solutions
    assert "Réponse:négatif" in solutions and "Réponse:nul" in solutions


def test_it_is_exported_to_moodle(grader, folder):
    grader("export", "moodle", SEESAW, "--variants", 1, "--out", "bank.xml")
    [question] = read_moodle((folder / "bank.xml").read_bytes())
    _, larger, arms = question.gaps
    assert [each.answer for each in larger.alternatives] == ["négatif", "nul", "positif"]
    assert (larger.weight, larger.right, arms.right) == (11, ["négatif"], ["nul"])


def test_it_is_exported_to_canvas(grader, folder):
    grader("export", "qti", SEESAW, "--variants", 1, "--quiz-per-variant", "--out", "bank.zip")
    [quiz] = read_package((folder / "bank.zip").read_bytes())
    [larger] = [item for item in quiz.items if item.points == 11]
    assert larger.type == "multiple_choice_question" and len(larger.choices) == 3
    assert [larger.choices[ident] for ident in larger.right] == ["<div>négatif</div>"]
