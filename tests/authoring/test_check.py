import json

import pytest

from grader.authoring.check import check
from grader.bank.load import load_source
from grader.bank.source import Source
from tests.bank.test_load import WITH_RING
from tests.samples import SMALL, edited, fixture, small

EXAMPLE = "examples: [{values: {m: 100 kg, f: 0.3, V: 1 m/s}, answers: {F: 294.3 N}}]\n"


def test_a_sound_exercise_and_its_figures():
    report = check(small(("", EXAMPLE)))
    assert (report.problems, report.warnings) == ([], [])
    assert report.distinct == 73 * 41 * 2
    assert 0 < report.neighbour_all < report.neighbour["F"] < 0.05


def test_every_answer_type_passes():
    assert check(fixture(), 100).problems == []


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ([("f*m*g", "1.01*f*m*g"), ("", EXAMPLE)], "gives F = 294.3 N, but the key gives 297"),
        ([("f*m*g", "2*f*m*g\n    also: [m*g*f]")], "disagree"),
        ([("unit: N", "unit: N\n    plausible: [1 N, 1 kN]")], "outside its plausible range"),
        ([("", "    mistakes: [{answer: 1.01*P, feedback: x}]\n")], "indistinguishable"),
        (
            [
                (
                    "unit: N",
                    "unit: N\n    symbols: [f, m, g]\n    mistakes: [{answer: g*m*f, feedback: x}]",
                )
            ],
            "indistinguishable",
        ),
        ([("f*m*g", "sqrt(f - 0.3)*m*g")], "not a finite real number"),
        ([("f*m*g", "(f - 0.3)*m*g")], "absolute tolerance"),
        ([("f*m*g", "((f + 10^12) - 10^12)*m*g")], "loses its digits"),
        ([("", "constraints: [f > 1]\n")], "'f > 1'"),
        ([("Find the force.", r"{fr: Bien, en: 'Find $\frobnicate F$.'}")], "frobnicate"),
        ([("Find the force.", "Find {% if f > 0.59 %}{{ 1/0 }}{% endif %}")], "does not render"),
        ([("", "    mistakes: [{answer: 2*P, feedback: '$x'}]\n")], "does not render"),
        ([("", EXAMPLE.replace("{F:", "{FF:"))], "Did you mean 'F'"),
    ],
)
def test_a_seeded_fault_is_caught(changes, said):
    report = check(small(*changes), 300)
    assert not report.sound
    assert said in report.problems[0].message


def test_a_wrong_coefficient_in_a_stored_derivation_is_caught(cli, tmp_path):
    source = small(*WITH_RING).source
    derived = json.loads(source.files["small.derived.json"])
    for model in derived["models"].values():
        model["formulas"]["moment_z"] += "*1.001"
    (tmp_path / "small.yaml").write_bytes(source.files["small.yaml"])
    (tmp_path / "small.derived.json").write_text(json.dumps(derived))
    run = cli("check", tmp_path)
    assert (run.code, "moment_z" in run.out) == (2, True)


def test_a_broken_figure_is_reported_with_its_own_line():
    files = {"small.yaml": (SMALL + "figure: f.svg.j2\n").encode(), "f.svg.j2": b"\n{{ lien(O) }}"}
    [problem] = check(load_source(Source("small", files)), 10).problems
    assert (problem.file, problem.line, "'line'" in problem.message) == ("f.svg.j2", 2, True)


def test_little_variety_is_a_warning():
    lopsided = "  - {id: big, ask: x, answer: f > 0.22}\n"
    report = check(small(("{from: 40 kg, to: 400 kg, step: 5 kg}", "40 kg"), ("", lopsided)))
    assert report.sound
    assert report.balance["big"] == pytest.approx(38 / 41, abs=0.03)
    said = " ".join(warning.message for warning in report.warnings)
    assert all(word in said for word in ("Only 82 distinct", "neighbour", "can be guessed"))


def test_the_command_reports_every_file_and_a_wrong_unit(cli, tmp_path):
    (tmp_path / "bad.yaml").write_text(edited(("unit: N", "unit: N.m")))
    (tmp_path / "good.yaml").write_text(SMALL)
    run = cli("check", tmp_path, "--json", "--variants", 20)
    assert run.code == 2
    bad, good = run.json["exercises"]
    assert (bad["sound"], bad["problems"][0]["line"], good["sound"]) == (False, 12, True)
    assert cli("check", tmp_path / "good.yaml", "--variants", 20).code == 0
