"""The bundled bank against values worked out elsewhere, by quadrature and force balance."""

import json
import math

import pytest

from grader.authoring.check import check
from grader.bank.catalog import Bank
from grader.bank.draw import draw
from grader.bank.load_models import derived_file
from grader.presentation.present import present
from tests.samples import DATA

BANK = Bank()
WORKED = [json.loads(row) for row in (DATA / "worked.jsonl").read_text("utf-8").splitlines()]


@pytest.mark.parametrize("row", WORKED, ids=lambda row: row["exercise"])
def test_worked_values(cli, row):
    settings = [f"--set={name}={value}" for name, value in row["values"].items()]
    shown = cli("show", row["exercise"], *settings, "--answers", "--json").json
    answers = {question["id"]: question["answer"] for question in shown["questions"]}
    found = {name: answers[name]["si"] for name in row["answers"]}
    assert found == pytest.approx(row["answers"], rel=1e-6)
    typed = [
        f"--answer={name}={answer['text']}" for name, answer in answers.items() if answer["text"]
    ]
    verdicts = cli("grade", row["exercise"], *settings, *typed, "--json").json["verdicts"]
    assert [v["status"] for v in verdicts.values()].count("correct") == len(typed)


@pytest.mark.parametrize("name", BANK.ids)
def test_any_value_set_to_zero_still_shows(name):
    exercise = BANK.get(name)
    for given in exercise.parameters.keys() & exercise.symbols.keys():
        variant = draw(exercise, "1", {given: f"0 {exercise.symbols[given].unit.text('en')}"})
        view = present(variant, "en", solutions=True, figures=False)
        for shown in view.questions:
            defined = math.isfinite(variant.si.get(shown.question.id, 0))
            assert defined or shown.question.symbols or "undefined" in shown.solution.key


def test_the_bank_is_whole():
    assert set(BANK.ids) == {row["exercise"] for row in WORKED} | {"coupling-choice"}


@pytest.mark.parametrize("name", BANK.ids)
def test_each_exercise_is_sound_and_varied(name):
    report = check(BANK.get(name))
    assert (report.problems, report.warnings) == ([], [])


@pytest.mark.parametrize("name", BANK.ids)
def test_each_exercise_is_complete(name):
    exercise = BANK.get(name)
    assert exercise.objective and exercise.difficulty and exercise.duration and exercise.skills
    assert exercise.statement.fr != exercise.statement.en
    assert all(question.hints for question in exercise.questions.values())
    if exercise.derivations:  # else every user would wait for SymPy: run `grader derive`
        beside = BANK.path(name).with_name(derived_file(name))
        assert json.loads(beside.read_bytes()) == json.loads(exercise.source.files[beside.name])
