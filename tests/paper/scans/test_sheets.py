import json
from dataclasses import replace
from itertools import combinations

import pypdf
import pytest

from grader.bank.catalog import Bank
from grader.course.manifest import anonymous_students, hand_out, read_manifest
from grader.course.td import td_of
from grader.course.tdfile import open_td
from grader.paper.boxes import MARKS, QR_CODES, all_sides, sides_of


def test_the_boxes_are_listed_where_they_are_printed(printed):
    document = json.loads((printed.folder / "answer-sheets.json").read_text())
    assert set(document) == {"version", "boxes"}
    ada = [box for box in document["boxes"] if box["student"] == "ada"]
    assert [(box["question"], box["part"]) for box in ada] == [
        *(("lever.C", part) for part in ("value", "power", "unit", "correction")),
        ("lever.big", "oui"),
        ("lever.big", "non"),
        ("lever.law", "writing"),
    ]
    assert {box["page"] for box in document["boxes"] if box["student"] == "alan"} == {3}
    page = printed.page()
    for box in ada:
        x, y, width, height = (round(8 * box[name]) for name in ("x", "y", "width", "height"))
        assert page[y + 3 : y + height - 3, x + 3 : x + width - 3].min() == 255
        assert page[y, x : x + width].max() < 150 > page[y : y + height, x + width].max()


def test_a_name_stays_text(printed):
    text = pypdf.PdfReader(printed.folder / "answer-sheets.pdf").pages[0].extract_text()
    assert "Ada #[*Lee*]" in text


def test_sheets_that_are_already_printed_keep_their_codes(printed):
    """The code covers the boxes. If this fails, paper on teachers' desks can't be read."""
    assert printed.side().code == "MGPALZGAEBIZNCPH"
    manifest = hand_out(open_td(["td-clutches"], Bank(), "1"), anonymous_students(1))
    assert list(all_sides(manifest)) == ["MGMD2JGZBFTAGUJP", "MGYRKXSCA3HPID2S"]


def test_a_code_depends_on_its_own_student_alone(printed):
    stored = read_manifest(printed.folder / "manifest.json")
    alone = replace(stored, copies=stored.copies[1:])
    assert next(iter(all_sides(alone))) == printed.side("alan").code != printed.side("ada").code


@pytest.mark.parametrize("td", ["td-clutches", "td-brakes", "td-screws"])
def test_a_usual_td_takes_one_leaf(td):
    manifest = hand_out(open_td([td], Bank()), anonymous_students(3))
    assert {len(sides_of(manifest, copy)) for copy in manifest.copies} == {2}


def test_every_question_of_a_long_td_has_boxes_clear_of_all_else():
    exercises = [Bank().get(name) for name in ("screw", "wedge", "key", "shrink-fit", "shoe-brake")]
    manifest = hand_out(td_of(exercises), anonymous_students(1))
    sides = sides_of(manifest, manifest.copies[0])
    assert [row.key for side in sides for row in side.rows] == list(manifest.copies[0].points)
    for side in sides:
        boxes = [box for row in side.rows for box in row.parts.values()]
        for a, b in combinations([*boxes, *MARKS, *QR_CODES], 2):
            across = max(a.x - b.x - b.width, b.x - a.x - a.width)
            down = max(a.y - b.y - b.height, b.y - a.y - a.height)
            assert max(across, down) >= 2


def test_the_command_writes_no_backs_for_a_single_sided_printer(cli, printed, tmp_path):
    lever, out = printed.folder / "lever.yaml", tmp_path / "td"
    run = cli("sheet", lever, "--copies=2", "--scan", "--single-sided", "--out", out, "--json")
    assert {str(out / "answer-sheets.pdf"), str(out / "answer-sheets.json")} < {*run.json["files"]}
    assert len(pypdf.PdfReader(out / "answer-sheets.pdf").pages) == 2
    boxes = json.loads((out / "answer-sheets.json").read_text())["boxes"]
    assert {(box["student"], box["page"]) for box in boxes} == {("copy-001", 1), ("copy-002", 2)}
