"""The author's manual, followed as written."""

import re
import shlex
from pathlib import Path

import pytest

MANUAL = Path(__file__).parents[2] / "docs" / "authoring.md"


def test_from_nothing_to_a_printed_exercise(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "my-bank").mkdir()
    files = {"yaml": "band-brake.yaml", "jinja": "band-brake.svg.j2"}
    printed = {}
    for kind, block in re.findall(r"```(\w+)\n(.*?)```", MANUAL.read_text("utf-8"), re.DOTALL):
        if kind in files:
            with (tmp_path / "my-bank" / files[kind]).open("a", encoding="utf-8") as file:
                file.write(block)
            continue
        for line in block.splitlines():
            arguments = shlex.split(line.removeprefix("$ grader "))
            run = cli(*arguments)
            assert run.code == 0, run.out + run.err
            printed[arguments[0]] = run.out
    assert "capstan" in printed["show"]
    assert "follow" in printed["grade"].lower()
    assert "band-brake: sound" in printed["check"]
    assert "warning" not in printed["check"]
    assert (tmp_path / "band-brake-td" / "subjects.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("page", ["keys.md", "forms.md"])
def test_each_whole_example_is_sound(page, cli, tmp_path):
    examples = re.findall(
        r"```yaml\n(.*?)```", MANUAL.with_name(page).read_text("utf-8"), re.DOTALL
    )
    for number, example in enumerate(examples):
        (tmp_path / f"example-{number}.yaml").write_text(example, encoding="utf-8")
    checked = cli("check", tmp_path, "--variants", 30, "--json").json["exercises"]
    assert [each["problems"] + each["warnings"] for each in checked] == [[]] * len(examples)
