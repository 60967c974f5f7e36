"""A class whose forms differ, from the sheets to the marks."""

import json

import pytest

from grader.course.manifest import read_manifest
from grader.marking.mark import key
from grader.paper.answer_sheet import answer_sheet


def test_show_and_grade_draw_the_same_form_and_only_when_asked(cli):
    usual = {"given": "radii", "sense": "positive", "names": "usual"}
    assert cli("show", "disc-clutch", "--seed", "b", "--json").json["form"] == usual
    forms = []
    for seed in "abcd":
        shown = cli("show", "disc-clutch", "--seed", seed, "--vary", "--answers", "--json").json
        typed = [f"--answer={q['id']}={q['answer']['text']}" for q in shown["questions"]]
        graded = cli("grade", "disc-clutch", "--seed", seed, "--vary", *typed, "--json").json
        assert {verdict["status"] for verdict in graded["verdicts"].values()} == {"correct"}
        forms.append(shown["form"])
    assert any(form != usual for form in forms)


def test_each_student_is_marked_in_their_own_form(cli, tmp_path):
    out = tmp_path / "td"
    assert (
        cli("sheet", "disc-clutch", "--copies", 8, "--vary", "--class-solution", "--out", out).code
        == 0
    )
    manifest = read_manifest(out / "manifest.json")
    variants = {copy.student.id: copy.tasks[0].variant for copy in manifest.copies}
    assert len({variant.exercise for variant in variants.values()}) > 2
    answers = {
        student: {
            ("disc-clutch", q): key(variant, q, "fr").typed for q in variant.exercise.questions
        }
        for student, variant in variants.items()
    }
    slipped = next(
        s for s, v in reversed(variants.items()) if v.exercise.form["given"] == "diameters"
    )
    answers[slipped]["disc-clutch", "p"] = f"{variants[slipped].si['p'] / 4:.0f} Pa"
    copier = next(s for s, v in variants.items() if v.exercise.form["given"] == "radii")
    source = next(
        s for s, v in variants.items() if v.exercise.form["given"] != "radii" and s != slipped
    )
    answers[copier] = answers[source]
    (out / "answers.xlsx").write_bytes(answer_sheet(manifest, answers))

    assert cli("mark", out).code == 0
    marks = json.loads(next(out.rglob("marks.json")).read_text("utf-8"))["students"]
    assert {m["id"] for m in marks if m["mark"] != pytest.approx(20)} == {slipped, copier}
    assert {m["id"]: m["copied_from"] for m in marks if m["copied_from"]} == {copier: source}
    assert "se calcule avec ses rayons" in next(out.rglob("summary.html")).read_text("utf-8")
