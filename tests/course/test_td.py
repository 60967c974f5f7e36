import json
from collections import Counter
from dataclasses import replace

import pytest

from grader.bank.load import load_source
from grader.bank.source import Source
from grader.course.assign import assign, variant_code
from grader.course.manifest import anonymous_students, hand_out, read_manifest
from grader.course.ready import ready_tds
from grader.course.td import TD, td_of
from grader.course.tdfile import load_td, open_td
from grader.errors import GraderError
from grader.marking.options import MarkingOptions

FULL = """\
version: 1
title: {fr: Frottement, en: Friction}
school: IUT
class: 02
date: 2027-03-01
seed: 007
scale: 10
marking: {follow_through: 75%, missing_unit: 0,25, tolerance: 3%}
exercises:
  - exercise: fixture
    questions:
      C: 1,5
      p:
  - pick: 2
    points: 10
    from:
      - wedge
      - {exercise: key, questions: [F, C_thin, C]}
      - screw
"""


@pytest.fixture
def load(tmp_path, bank):
    def load(text, encoding="utf-8", lang=None):
        (path := tmp_path / "td.yaml").write_bytes(text.encode(encoding))
        return load_td(path, bank, lang)

    return load


def values(tasks):
    return {task.variant.exercise.id: dict(task.variant.si) for task in tasks}


def edited(exercise, old, new):
    text = exercise.source.files["fixture.yaml"]
    assert old in text
    return load_source(Source("fixture", {"fixture.yaml": text.replace(old, new)}))


@pytest.mark.parametrize(("encoding", "end"), [("utf-8", "\n"), ("utf-16", "\r\n")])
def test_every_field_is_read(load, encoding, end):
    td = load(FULL.replace("\n", end), encoding)
    assert (td.title, td.school, td.class_name, td.date) == (
        "Frottement",
        "IUT",
        "02",
        "1er mars 2027",
    )
    assert (td.seed, td.scale, td.options) == ("007", 10, MarkingOptions(0.75, 0.25, "3%"))
    assert list(td.parts["fixture"].points.items()) == [("p", 1), ("C", 1.5)]
    assert list(td.parts["key"].points) == ["F", "C_thin", "C"]
    assert [sum(p.points.values()) for p in td.items[1].parts] == pytest.approx([10, 10, 10])


def test_language_can_be_replaced(load):
    td = load(FULL, lang="en")
    assert (td.title, td.date, td.lang) == ("Friction", "1 March 2027", "en")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("version: 1", "version: 2\nnovelty: 1", "(format 2)"),
        ("school", "schol", "td.yaml:3: Unknown field 'schol'. Did you mean 'school'"),
        ("scale: 10", "scale: 0", "td.yaml:7:"),
        ("75%", "75", "td.yaml:8:"),
        ("tolerance: 3%", "tolerance: 3 N", "td.yaml:8:"),
        ("- wedge", "- wedg", "td.yaml:17: There is no exercise 'wedg'. Did you mean 'wedge'?"),
        ("- wedge", "- fixture", "td.yaml:17: The exercise 'fixture' is in the TD twice"),
        ("- wedge", "- gone.yaml", "gone.yaml does not exist"),
        ("C_thin", "C_thn", "td.yaml:18: key has no question 'C_thn'. Did you mean 'C_thin'?"),
        ("C_thin", "F", "td.yaml:18: 'questions': A question is listed twice"),
        ("[F, C_thin, C]", "[]", "td.yaml:18: Keep at least one question"),
        ("pick: 2", "pick: 4", "td.yaml:14: Can't pick 4 out of 3"),
        ("pick: 2", "exercise: key", "td.yaml:14: Write 'exercise: ID'"),
    ],
)
def test_faults_name_their_line(load, old, new, message):
    with pytest.raises(GraderError) as error:
        load(FULL.replace(old, new))
    assert message in str(error.value)


def test_an_exercise_file_is_found_beside_the_td(load, bank, tmp_path):
    (tmp_path / "mine.yaml").write_bytes(bank.get("fixture").source.files["fixture.yaml"])
    assert list(load("title: A\nexercises: [mine.yaml]").parts) == ["mine"]
    assert list(open_td([str(tmp_path / "mine.yaml"), "key"], bank).parts) == ["mine", "key"]


@pytest.mark.parametrize("name", ready_tds())
def test_a_ready_td_opens_by_name_and_by_path(bank, name):
    td = open_td([name], bank, seed="x")
    assert td.seed == "x"
    assert td.points == open_td([str(ready_tds()[name])], bank).points
    assert len(assign(td, ["a"])["a"]) == len(td.items)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["td-brake"], "Did you mean 'td-brakes'"),
        (["td-brakes", "key"], "alone"),
        (["key", "key"], "twice"),
    ],
)
def test_command_line_faults(bank, arguments, message):
    with pytest.raises(GraderError, match=message):
        open_td(arguments, bank)


def test_a_sheet_depends_on_the_seed_the_id_and_the_exercise_alone(load, bank):
    td = load(FULL)
    alone = values(assign(td, ["ada"])["ada"])
    assert values(assign(td, ["late", "ada", "alan"])["ada"]) == alone
    other = td_of([bank.get("shrink-fit"), bank.get("fixture")], seed=td.seed)
    assert values(assign(other, ["ada"])["ada"])["fixture"] == alone["fixture"]
    assert values(assign(td, ["alan"])["alan"])["fixture"] != alone["fixture"]
    assert values(assign(replace(td, seed="8"), ["ada"])["ada"])["fixture"] != alone["fixture"]
    assert variant_code(td, "ada") != variant_code(replace(td, seed="8"), "ada")


def test_a_pool_is_shared_out_evenly(load):
    tasks = assign(load(FULL), map(str, range(300)))
    counts = Counter(tuple(values(own)) for own in tasks.values())
    pairs = [("wedge", "key"), ("wedge", "screw"), ("key", "screw")]
    assert counts.keys() == {("fixture", *pair) for pair in pairs}
    assert min(counts.values()) > 70


def test_what_is_stored_comes_back_the_same(load, tmp_path):
    td = load(FULL)
    assert (
        TD.from_json(json.loads(json.dumps(td.to_json(), sort_keys=True))).to_json() == td.to_json()
    )
    manifest = hand_out(td, anonymous_students(5))
    (path := tmp_path / "manifest.json").write_bytes(manifest.to_bytes())
    for before, after in zip(manifest.copies, read_manifest(path).copies, strict=True):
        assert (after.student, after.code, after.points) == (
            before.student,
            before.code,
            before.points,
        )
        for name, si in values(after.tasks).items():
            assert si == pytest.approx(values(before.tasks)[name], rel=1e-12)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"version": 2}', "upgrade"),
        ('{"version": 1}', "damaged"),
        ("[]", "damaged"),
        ("a;b", "damaged"),
    ],
)
def test_a_foreign_manifest_is_refused(tmp_path, text, message):
    (path := tmp_path / "manifest.json").write_text(text, encoding="utf-8")
    with pytest.raises(GraderError, match=message):
        read_manifest(path)


def test_a_correction_may_not_move_the_letters_of_options(bank):
    exercise = bank.get("fixture")
    with pytest.raises(GraderError, match="letters"):
        td_of([exercise]).with_exercises([edited(exercise, b"ohm: Ohm", b"watt: Watt")])
    corrected = edited(exercise, b"answer: coulomb", b"answer: ohm")
    assert td_of([exercise]).with_exercises([corrected]).exercises == [corrected]
