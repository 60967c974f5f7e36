"""The interface of the first release still exists, and its answer sheets are still read.

The files in data/ were written by that release, commit 7908926.
"""

import inspect
import json
import pkgutil
import re
import shutil
from importlib.util import find_spec
from pathlib import Path

import openpyxl
import pytest
import typer
from grader.web.app import create_app
from grader.web.settings import Settings

from grader.cli.command_line import read_command_line
from grader.cli.main import app

DATA = Path(__file__).parent / "data"
RELEASED = json.loads((DATA / "released-interface.json").read_text("utf-8"))


@pytest.mark.parametrize("name", RELEASED["commands"])
def test_a_command_keeps_its_arguments_and_flags(name):
    line = read_command_line(typer.main.get_command(app), [*name.split(), "--lang", "fr"])
    assert (line.names[1:], line.lang) == (name.split(), "fr")
    parameters, released = line.command.params, RELEASED["commands"][name]
    flags = {flag for p in parameters for flag in (*p.opts, *p.secondary_opts)}
    assert set(released["flags"]) - flags <= {"--lang"}
    assert sum(p.param_type_name == "argument" for p in parameters) == released["arguments"]


def test_every_route_remains(tmp_path):
    def unnamed(route):
        return re.sub(r"\w+>", ">", route)

    portal = create_app(Settings(data=tmp_path))
    portal.extensions["engine"].dispose()
    routes = {unnamed(f"{m} {r.rule}") for r in portal.url_map.iter_rules() for m in r.methods}
    assert [route for route in RELEASED["routes"] if unnamed(route) not in routes] == []
    assert find_spec("grader.web.wsgi")


@pytest.mark.parametrize(("name", "parameters"), RELEASED["python"].items())
def test_a_documented_python_name_keeps_its_parameters(name, parameters):
    found = pkgutil.resolve_name(name)
    if parameters:
        assert list(inspect.signature(found).parameters)[: len(parameters)] == parameters


@pytest.mark.parametrize("messages", ["fr", "en"])
@pytest.mark.parametrize("lang", ["fr", "en"])
def test_a_released_answer_sheet_is_marked(cli, tmp_path, lang, messages):
    folder = shutil.copytree(DATA / "released-td" / lang, tmp_path / "td")
    workbook = openpyxl.load_workbook(folder / "answers.xlsx")
    for cell, text in {"E2": "20 daN", "F2": "0.5", "G2": "Bien", "E3": "7 N", "F3": "1"}.items():
        workbook.worksheets[0][cell] = text
    workbook.save(folder / "answers.xlsx")
    result = cli("mark", folder, "--json", "--lang", messages).json
    assert {row["id"]: row["mark"] for row in result["students"]} == {"0012": 15, "0013": 10}
    assert result["students"][0]["feedback"].endswith("Bien") and result["warnings"] == []
