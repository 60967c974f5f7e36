"""The code printed on a sheet finds that sheet again."""

import json
from pathlib import Path

import pytest

from grader.bank.catalog import Bank
from grader.bank.draw import draw
from tests.sheets.tools import pages, squeezed

TD = """\
title: Frottement
seed: secret
compact: true
marking: {missing_unit: 25%}
exercises:
  - {exercise: disc-clutch, questions: {p: 3, C: 1}}
  - {exercise: cone-clutch, questions: [C]}
"""


@pytest.fixture
def code(cli, tmp_path, monkeypatch):
    """Print two sheets into td1, and give the code of the second."""
    monkeypatch.chdir(tmp_path)
    Path("td.yaml").write_text(TD)
    Path("class.csv").write_text("Prénom;Nom;Identifiant\nAda;King;12\nEve;Roy;13\n", "utf-8")
    run = cli("sheet", "td.yaml", "--roster=class.csv", "--out=td1", "--class-solution", "--json")
    assert {Path(name).name for name in run.json["files"]} == {
        p.name for p in Path("td1").iterdir()
    }
    return run.json["students"][1]["code"]


def test_the_folder_or_the_td_gives_the_printed_values(cli, code):
    [page] = [page for page in pages(Path("td1/subjects.pdf").read_bytes()) if code in page]
    shown = cli("show", "td1", "--code", code, "--json")
    assert "Roy" in shown.err
    assert [len(exercise["questions"]) for exercise in shown.json["exercises"]] == [2, 1]
    for exercise in shown.json["exercises"]:
        assert all(squeezed(exercise["values"][name]["text"]) in page for name in "RrF")
    for arguments in (
        ["td1", "--seed", code],
        ["td1/manifest.json", "--code", code.lower().replace("-", " ")],
        ["td1", "--code", "13"],
        ["td.yaml", "--code", code, "--roster", "class.csv"],
    ):
        assert cli("show", *arguments, "--json").json == shown.json


def test_grade_uses_the_points_and_options_of_the_td(cli, code):
    clutch, cone = cli("show", "td1", "--code", code, "--answers", "--json").json["exercises"]
    pressure, torque = clutch["questions"][0]["answer"]["si"], cone["questions"][0]["answer"]["si"]
    answers = f"--answer=p={pressure}", f"--answer=cone-clutch.C={torque} N.m"
    verdicts = cli("grade", "td1", "--code", code, *answers, "--json").json["verdicts"]
    assert verdicts["disc-clutch.p"]["score"] == 0.75
    assert [v["status"] for v in verdicts.values()] == ["missing_unit", "blank", "correct"]


def test_what_names_no_single_sheet_is_refused(cli, code):
    for arguments, said in {
        ("show", "td1"): "add --code",
        ("show", "td1", "--code", code[:-1] + "0"): code,
        ("show", "td.yaml", "--code", code): "--roster",
        ("show", ".", "--code", code): "no manifest.json",
        ("show", "td1", "--code", code, "--set", "f=0.3"): "remove --set",
        ("show", "td1", "--code", code, "--seed", "2"): "remove --seed",
        ("show", "td1", "--code", code, "--vary"): "--roster and --vary",
        ("mark", "."): "no manifest.json",
        ("review", "nowhere"): "no manifest.json",
        ("grade", "td1", "--code", code, "--answer", "C=1"): "disc-clutch.C or cone-clutch.C",
        ("grade", "td1", "--code", code, "--answer=p=1", "--answer=disc-clutch.p=2"): "twice",
    }.items():
        run = cli(*arguments)
        assert (run.code, said in run.err) == (2, True), run.err
    manifest = json.loads(Path("td1/manifest.json").read_bytes())
    manifest["students"][0]["code"] = code
    Path("twins.json").write_text(json.dumps(manifest))
    assert "12, 13" in cli("show", "twins.json", "--code", code).err


@pytest.mark.parametrize(("seed", "warned"), [("VY4-UL7", True), ("vy4ul7", True), ("td4", False)])
def test_a_code_given_as_a_seed_keeps_its_values_with_a_warning(cli, seed, warned):
    shown = cli("show", "disc-clutch", "--seed", seed, "--json")
    assert shown.json["values"]["F"]["si"] == draw(Bank().get("disc-clutch"), seed).si["F"]
    assert bool(shown.json["warnings"]) == warned
    for run in (shown, cli("grade", "disc-clutch", "--seed", seed)):
        assert (f"--code {seed}" in run.err) == warned
