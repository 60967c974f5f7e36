import json
import math

import pytest

from grader.bank.catalog import Bank
from grader.bank.draw import draw
from grader.bank.load import load_file, load_source
from grader.bank.source import Source
from grader.errors import FileError, GraderError
from grader.notation.plain import formula_text
from tests.samples import SMALL, edited, fixture, small

RING = """\
contact:
  point: rho*e_r
  over: {rho: [0, R], theta: [0, 2*pi]}
  normal: e_z
  slip: e_theta
  pressure: p
"""
WITH_RING = (
    ("  g:", "  R: 100 mm\n  p: 2 MPa\n  g:"),
    (
        "",
        "  - {id: C, ask: Torque, symbols: [f, p, R], answer: abs(contact.moment_z), unit: N.m}\n",
    ),
    ("", RING),
)


def problems(*changes, **options):
    with pytest.raises(FileError) as caught:
        small(*changes, **options)
    return caught.value.problems


@pytest.mark.parametrize(
    ("old", "new", "line", "said"),
    [
        ("version: 1\n", "", 1, "add a line like 'version: 1'"),
        ("version: 1", "version: 2\nnovelty: 1", 1, "later release"),
        ("title:", "titel:", 2, "Did you mean 'title'?"),
        ("title: Crate", "title: {fr: Caisse}", 2, "'en' is missing"),
        ("title: Crate", "title: Crate of {{ m }}", 2, "same for every student"),
        ("{{ m }}", "{{ mass }}", 3, "Unknown value 'mass'"),
        ("{{ m }}", "{{ F }}", 3, "give the key away"),
        ("{{ m }}", "{{ m", 3, "Can't read this template"),
        (", step: 5 kg", "", 5, "'from', 'to' and 'step' together"),
        ("step: 5 kg", "step: 0 kg", 5, "above zero"),
        ("step: 5 kg", "step: 5", 5, "write it in kg"),
        ("step: 5 kg", "setp: 5 kg", 5, "Did you mean 'step'?"),
        ("to: 400 kg", "to: 4 kg", 5, "swap them"),
        ("to: 400 kg", "to: 400 m", 5, "write it in kg"),
        ("to: 400 kg", "to: 400 kgz", 5, "kgz"),
        ("to: 400 kg", "to: 1:30", 5, ":"),
        ("[0.5 m/s, 1 m/s]", "[0.5 m/s, 1 m]", 7, "write it in m/s"),
        ("[0.5 m/s, 1 m/s]", "[]", 7, "at least 1"),
        ("[0.5 m/s, 1 m/s]", "no", 7, "neither a value nor an earlier name"),
        ("[0.5 m/s, 1 m/s]", "{table: lining}", 7, "Did you mean 'linings'?"),
        ("[0.5 m/s, 1 m/s]", "{table: ../../secret}", 7, "own folder"),
        ("[0.5 m/s, 1 m/s]", "{table: pairs, only: [steel]}", 7, "no row 'steel'"),
        ("[0.5 m/s, 1 m/s]", "{table: {a: {x: 1}, b: {y: 2, x: 3}}}", 7, "'a' a value for 'y'"),
        ("f*m*g", "f*M*g", 12, "Did you mean 'm'?"),
        ("f*m*g", "f*m", 12, "mend the formula or the 'unit'"),
        ("f*m*g", "f*m*g + m", 12, "mass"),
        ("f*m*g", "P/V", 12, "earlier questions only"),
        ("f*m*g", "__import__('os')", 12, ""),
        ("    answer: f*m*g\n", "", 10, "needs 'answer'"),
        ("    ask: Find the force.\n", "", 10, "'ask' is missing"),
        ("unit: N", "unit: zorg", 13, "zorg"),
        ("unit: N", "unti: N", 13, "Did you mean 'unit'?"),
        ("unit: N", "unit: N\n    tolerance: 2 m", 14, "2 m"),
        ("unit: N", "unit: N\n    tolerance: 0.02", 14, "0.02"),
        ("unit: N", "unit: N\n    points: many", 14, "Write a number"),
        ("unit: N", "unit: N\n    shuffle: no", 14, "has no 'shuffle'"),
        ("unit: N", "unit: N\n    symbols: [f, m]", 12, "'g' can't be used here"),
        ("unit: N", "unit: N\n    mistakes: [{answer: m, feedback: x}]", 14, "mass"),
        ("id: P", "id: m", 14, "already used on line 5"),
        ("", "constraints: [m + 1 kg]\n", 18, "not a condition"),
        ("", "constraints: [m < V]\n", 18, "mass"),
        ("", "symbols: {a: {value: b}, b: {value: a}}\n", 18, "circle"),
        ("", "figure: missing.svg\n", 18, "no file 'missing.svg'"),
        ("", "figure: /etc/x.svg\n", 18, "own folder"),
        ("", "  - {id: c, ask: x, options: {a: A, b: B}, answer: z}\n", 18, "no option 'z'"),
        ("", "  - {id: c, ask: x, type: arrow, answer: up}\n", 18, "'arrows'"),
        ("", "  - {id: c, ask: x, answer: s}\nsymbols: {s: {}}\n", 18, "free symbol"),
    ],
)
def test_one_fault_gives_one_error_with_line_and_remedy(old, new, line, said):
    found = problems((old, new))
    assert [(p.file, p.line) for p in found] == [("small.yaml", line)]
    assert said in found[0].message


def test_all_errors_come_at_once():
    found = problems(
        ("title: Crate", "title: Crate\ntitle: Box\ndificulty: 2"),
        ("[0.5 m/s, 1 m/s]", "[0,5 m/s, 1 m/s]"),
        ("f*m*g", "f*m"),
        ("unit: W", "unit: zorg"),
    )
    assert sorted({p.line for p in found}) == [3, 4, 9, 14, 19]


def test_lines_stay_right_after_a_broken_question():
    found = problems(("    ask: Find the force.\n", ""), ("F*V", "m*V"))
    assert [p.line for p in found] == [10, 15]


@pytest.mark.parametrize(
    ("written", "si"),
    [("2.1e5 m/s", 2.1e5), ("0,35 m/s", 0.35), ("02142 m/s", 2142), ("36 km/h", 10)],
)
def test_numbers_are_read_as_meant(written, si):
    assert draw(small(("[0.5 m/s, 1 m/s]", written)), "1").si["V"] == pytest.approx(si)


def test_a_key_that_doubles_at_each_step_is_refused():
    doubling = "".join(f"  s{i + 1}: {{value: s{i} + s{i}}}\n" for i in range(40))
    question = "  - {id: c, ask: x, symbols: [f], answer: s40}\n"
    found = problems(("", f"{question}symbols:\n  s0: {{value: f}}\n{doubling}"))
    assert "2000 terms" in found[0].message


def test_too_many_terms_are_refused_once():
    long = "".join(f"  s{i}: {{value: {'f+' * 99}f}}\n" for i in range(59))
    assert ["5000 terms" in p.message for p in problems(("", f"symbols:\n{long}"))] == [True]


def test_a_link_out_of_the_folder_is_refused(tmp_path):
    (tmp_path / "bank").mkdir()
    (tmp_path / "secret.svg").write_text("<svg/>")
    (tmp_path / "bank" / "f.svg").symlink_to(tmp_path / "secret.svg")
    (tmp_path / "bank" / "x.yaml").write_text(SMALL + "figure: f.svg\n")
    with pytest.raises(FileError, match="leaves the exercise's folder"):
        load_file(tmp_path / "bank" / "x.yaml")


def test_a_model_gives_a_tidy_key_and_is_frozen_with_the_source(monkeypatch, tmp_path):
    exercise = small(*WITH_RING)
    assert "abs" not in formula_text(exercise.questions["C"].key[0])
    monkeypatch.setenv("GRADER_CACHE", str(tmp_path))
    monkeypatch.delattr("grader.mechanics.solve.solve")
    again = load_source(Source.from_json(json.loads(json.dumps(exercise.source.to_json()))))
    torque = draw(again, "1", {"f": "0.3"}).si["C"]
    assert torque == pytest.approx(2 / 3 * math.pi * 0.3 * 2e6 * 0.1**3)


def test_a_normal_that_is_not_a_unit_vector_is_refused_on_loading():
    assert "unit" in problems(*WITH_RING, ("normal: e_z", "normal: 2*e_z"))[0].message


def test_a_source_holds_its_tables_and_binary_figures():
    png = b"\x89PNG\x00\xff"
    exercise = small(
        ("  g:", "  pair: {table: pairs}\n  g:"), ("", "figure: f.png\n"), files={"f.png": png}
    )
    stored = Source.from_json(json.loads(json.dumps(exercise.source.to_json())))
    assert sorted(stored.files) == ["f.png", "small.yaml", "tables/pairs.yaml"]
    assert stored.files["f.png"] == png


@pytest.mark.parametrize(
    ("change", "said"),
    [({"version": 2}, "upgrade"), ({"version": 0}, "damaged"), ({"files": 1}, "damaged")],
)
def test_a_stored_source_is_versioned(change, said):
    with pytest.raises(GraderError, match=said):
        Source.from_json(fixture().source.to_json() | change)


def test_an_upload_finds_its_exercise_and_its_table():
    table = b"version: 1\nrows:\n  a: {k: 3}\n"
    text = edited(("  g:", "  row: {table: mine}\n  g:")).encode()
    exercise = load_source(Source.from_upload({"C:\\td\\crate.yml": text, "mine.yaml": table}))
    assert (exercise.id, draw(exercise, "1").si["row.k"]) == ("crate", 3)


def test_a_teachers_bank_adds_and_replaces(tmp_path):
    for name in ("mine.yaml", "wedge.yaml"):
        (tmp_path / name).write_text(SMALL)
    (tmp_path / "td.yaml").write_text("version: 1\nexercises: [mine]\n")
    bank = Bank([tmp_path])
    assert set(bank.ids) == {"mine", "wedge", *Bank().ids}
    assert bank.get("wedge").title.en == "Crate"
    with pytest.raises(GraderError, match="Did you mean 'mine'"):
        bank.get("mien")


def test_two_files_with_one_id_are_refused(tmp_path):
    (tmp_path / "old").mkdir()
    for name in ("mine.yaml", "old/mine.yaml"):
        (tmp_path / name).write_text(SMALL)
    with pytest.raises(GraderError, match="same id"):
        Bank([tmp_path])


def spatial(bases, points):
    turned = "".join(
        f"  B{n}: {{vectors: [x{n}, y{n}, z], angle: {n}*a}}\n" for n in range(1, bases)
    )
    arms = "".join(f"  O{'ABC'[n // 10]}{n % 10}: L*x1\n" for n in range(points))
    question = "  - {id: u, ask: Where, type: vector, symbols: [L, a], answer: OA0+L*y1, unit: m}\n"
    space = f"bases:\n  B0: [x0, y0, z]\n{turned}points:\n{arms}"
    return ("  g:", "  L: 1 m\n  a: 10°\n  g:"), ("", question + space)


@pytest.mark.parametrize(("bases", "points", "said"), [(9, 1, "most 8"), (2, 21, "most 20")])
def test_too_many_bases_or_points_are_one_error(bases, points, said):
    assert "u" in small(*spatial(min(bases, 8), min(points, 20))).questions
    (problem,) = problems(*spatial(bases, points))
    assert said in problem.message


@pytest.mark.parametrize(("kind", "answer"), [("type: text", "pivot"), ("unit: N", "m*g")])
def test_two_mistakes_of_any_kind_have_two_ids(kind, answer):
    both = f"{{id: same, answer: {answer}, feedback: No.}}, " * 2
    question = f"  - {{id: Q, ask: Q, {kind}, answer: {answer}, mistakes: [{both}]}}\n"
    (problem,) = problems(("", question))
    assert "Two mistakes have one id" in problem.message
