import subprocess
import sys

import pytest

from tests.samples import FIXTURE

TEXTBOOK = ["--set=r=72 mm", "--set=R=105 mm", "--set=F=3500 N", "--set=f=0.35", "--set=n=1"]


def imported_by(*arguments):
    command = [sys.executable, "-X", "importtime", "-m", "grader", *arguments]
    log = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stderr
    return {line.rpartition("|")[2].strip().partition(".")[0] for line in log.splitlines()}


def test_help_imports_nothing_heavy():
    assert imported_by("--help") & {"typer", "sympy", "pint", "flask", "numpy"} == {"typer"}


def test_marking_derives_nothing_and_needs_no_portal():
    imported = imported_by("grade", "disc-clutch", "--answer", "C=100 N.m")
    assert imported & {"numpy", "sympy", "flask", "sqlalchemy"} == {"numpy"}


def test_list(cli):
    rows = cli("list", "--json", "--lang", "en", "--bank", FIXTURE.parent).json
    assert {"id": "fixture", "family": "tests", "title": "Test ring"} in rows
    assert "  cone-clutch " in cli("list").out


def test_show_gives_keys_only_when_asked(cli):
    plain = cli("show", FIXTURE, *TEXTBOOK, "--json").json
    assert plain["values"]["R"] == {"si": 0.105, "text": "105\xa0mm"}
    assert not any(
        "answer" in question or "solution" in question for question in plain["questions"]
    )
    questions = cli("show", FIXTURE, *TEXTBOOK, "--json", "--answers").json["questions"]
    si = {question["id"]: question["answer"]["si"] for question in questions}
    assert si["C"] == pytest.approx(109.6686)
    assert (si["n_min"], si["C_formula"], si["why"], type(si["holds"])) == (9, None, None, bool)


def test_show_as_text_has_no_raw_tex(cli):
    shown = cli("show", FIXTURE, *TEXTBOOK, "--answers").out
    assert "109,7" in shown
    assert "\\" not in shown and "$" not in shown


@pytest.mark.parametrize(
    ("answer", "status"), [("10,97 daN.m", "correct"), ("109,7 N", "wrong_unit")]
)
def test_the_textbook_clutch(cli, answer, status):
    run = cli("grade", "disc-clutch", *TEXTBOOK, "--answer", f"C={answer}", "--json")
    assert (run.code, run.json["verdicts"]["C"]["status"]) == (0, status)


def test_braking_distance_follows_the_students_deceleration(cli):
    given = ["--set=V0=130 km/h", "--set=f0=0.8", "--set=g=10 m/s²"]
    answers = ["--answer=gamma=5 m/s²", "--answer=d=130,4 m"]
    verdicts = cli("grade", "braking-distance", *given, *answers, "--json").json["verdicts"]
    assert verdicts["d"]["status"] == "follow_through"


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["show", "disk-clutch"], "Did you mean 'disc-clutch'"),
        (["show", "wedge", "--set", "alfa=3°"], "Did you mean 'alpha'"),
        (["show", "wedge", "--set", "alpha"], "write a name, '=' and a value"),
        (["show", "missing.yaml"], "missing.yaml does not exist"),
        (["list", "--bank", "missing"], "not a folder"),
    ],
)
def test_a_users_error_exits_2_with_one_message(cli, arguments, said):
    run = cli(*arguments)
    assert (run.code, run.out, run.err.count("\n")) == (2, "", 1)
    assert said in run.err
