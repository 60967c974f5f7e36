"""The bundled bank against values worked out elsewhere, by quadrature and force balance."""

import json
import math

import pytest

from benchmarks.neighbours import copied_share
from grader.authoring.check import check
from grader.bank.catalog import Bank
from grader.bank.draw import draw
from grader.bank.forms import every_form
from grader.bank.load import load_file
from grader.bank.load_models import derived_file
from grader.bank.outline import indexed, outline_of
from grader.course.ready import ready_tds
from grader.course.tdfile import open_td
from grader.presentation.present import present
from grader.resources import EXERCISE_BANK
from tests.samples import DATA

BANK = Bank()
WORKED = [
    json.loads(row)
    for file in ("worked.jsonl", "worked-year.jsonl")
    for row in (DATA / file).read_text("utf-8").splitlines()
]
WITHOUT_ROWS = {"coupling-choice", "coulomb-experiment", "pivot-friction", "wedge-efficiency"}
PROBLEMS = sorted((EXERCISE_BANK / "tds" / "problems").glob("*.yaml"))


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


@pytest.mark.sweep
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
    assert set(BANK.ids) == {row["exercise"] for row in WORKED} | WITHOUT_ROWS
    assert len(BANK.ids) == 60


def test_the_index_is_that_of_the_files():
    """Else lists are slow: run `grader derive exercise_bank`."""
    assert [indexed(BANK.path(name)) for name in BANK.ids] == list(map(outline_of, BANK.all()))


def test_a_file_that_has_changed_is_not_taken_from_the_index(tmp_path):
    (copy := tmp_path / "key" / "key.yaml").parent.mkdir()
    copy.write_bytes(BANK.path("key").read_bytes() + b"# changed")
    assert indexed(copy) is None


def test_the_ready_tds_set_every_exercise_once():
    assert {path.stem for path in (EXERCISE_BANK / "tds").glob("*.yaml")} == ready_tds().keys()
    used = [name for td in ready_tds() for name in open_td([td], BANK).parts]
    assert sorted(used) == sorted([*BANK.ids, *(path.stem for path in PROBLEMS)])


def test_values_beyond_a_catalogue_leave_its_choice_undefined(cli):
    shown = cli("show", "hoist", "--set=m=50000 kg", "--answers", "--json").json
    answers = {question["id"]: question["answer"] for question in shown["questions"]}
    assert answers["size"]["text"] == ""
    assert answers["C_m"]["si"] > 0


def test_the_cone_reads_whole_with_the_questions_that_its_td_keeps():
    part = open_td(["td-clutches"], BANK).parts["cone-clutch"]
    variant = draw(part.exercise, "1")
    whole, kept = (present(variant, "fr", solutions=True, points=p) for p in (None, part.points))
    assert (whole.duration, kept.duration) == (45, 20)
    assert [view.figure.image.data.count(b"DejaVu") for view in (whole, kept)] == [6, 0]
    assert r"\int" in "".join(question.solution.steps for question in kept.questions)


@pytest.mark.sweep
def test_a_neighbours_answers_earn_at_most_a_fifth_of_the_points():
    assert copied_share(BANK.all(), pairs=60) <= 0.2


@pytest.mark.sweep
@pytest.mark.parametrize("path", [*BANK.paths.values(), *PROBLEMS], ids=lambda path: path.stem)
def test_each_exercise_is_sound_and_varied(path):
    report = check(load_file(path, every_form=True))
    assert (report.problems, report.warnings) == ([], [])


@pytest.mark.sweep
@pytest.mark.parametrize("name", BANK.ids)
def test_each_exercise_is_complete(name):
    exercise = BANK.get(name)
    assert exercise.objective and exercise.difficulty and exercise.duration and exercise.skills
    assert exercise.figure and len(every_form(exercise)) > 1
    assert exercise.statement.fr != exercise.statement.en
    assert all(question.hints for question in exercise.questions.values())
    if exercise.derivations:  # else every user would wait for SymPy: run `grader derive`
        beside = BANK.path(name).with_name(derived_file(name))
        assert json.loads(beside.read_bytes()) == json.loads(exercise.source.files[beside.name])
