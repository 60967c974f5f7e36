import csv
import html
import json
import math
import re
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import pytest
from pypdf import PdfReader

from grader.cli.console import track
from grader.language import tc

ROSTER = "Prénom;Nom;Numéro d’identification\nAda;King;0012\nÉloïse;Roy;0013\n"
TD = """\
title: Frottement
seed: round trip
exercises:
  - {exercise: shrink-fit, questions: [F_max, C_max]}
  - {exercise: disc-clutch, questions: [p, C]}
"""
WEIGHT = """\
version: 1
title: Poids
statement: Une masse.
parameters: {m: {from: 10 kg, to: 90 kg, step: 1 kg}, g: 10 m/s^2}
questions: [{id: P, ask: Calculer le poids., answer: 2*m*g, unit: N}]
"""
SI = {"": 1, "mm": 1e-3, "N": 1, "kN": 1e3, "MPa": 1e6, "kg": 1}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in {"class.csv": ROSTER, "td.yaml": TD, "weight.yaml": WEIGHT}.items():
        Path(name).write_text(text, encoding="utf-8")


def text_of(path):
    return Path(path).read_text(encoding="utf-8-sig")


def pdf_text(path):
    return "\n".join(page.extract_text() for page in PdfReader(path).pages)


def printed(text, symbol):
    """The value in a row of a data table, in SI. Symbols are set in mathematical italics."""
    row = re.search(rf"(?m){symbol} ?(\d[\d,\u202f ]*)\s?({'|'.join(SI)})$", text)
    return float(re.sub(r"\s", "", row[1]).replace(",", ".")) * SI[row[2]]


def fill(path, answers):
    book = openpyxl.load_workbook(path)
    for column, text in enumerate(answers, 5):
        book.active.cell(2, column, text)
    book.save(path)


def rows(path, separator=","):
    return list(csv.reader(text_of(path).splitlines(), delimiter=separator))


def files(folder):
    return {p.relative_to(folder).as_posix(): p.read_bytes() for p in Path(folder).rglob("*.*")}


def test_roster(cli):
    first = cli("roster", "class.csv", "--json").json[0]
    assert first.items() >= {"id": "0012", "first_name": "Ada", "last_name": "King"}.items()
    assert "Éloïse" in cli("roster", "class.csv").out


def test_the_numbers_on_a_printed_page_earn_full_marks_in_every_export(cli):
    assert cli("sheet", "td.yaml", "--roster", "class.csv", "--out", "td").code == 0
    own = pdf_text("td/subjects.pdf").partition("Éloïse Roy")[0]
    assert "Ada King" in own
    _, fit, clutch = own.split("EXERCICE")
    radius, length, pressure, f = (printed(fit, symbol) for symbol in "𝑅𝐿𝑝𝑓")
    pull = 2 * math.pi * radius * length * pressure * f
    outer, inner, force, f, faces = (printed(clutch, symbol) for symbol in "𝑅𝑟𝐹𝑓𝑛")
    ring = outer**2 - inner**2
    torque = 2 / 3 * faces * f * force * (outer**3 - inner**3) / ring
    answers = [
        f"{pull / 1e3:.1f} kN",
        f"{pull * radius:.0f} N.m",
        f"{force / (math.pi * ring) / 1e5:.3f} bar",
        f"{torque / 10:.2f} daN.m".replace(".", ",", 1),
    ]
    fill("td/answers.xlsx", answers)

    run = cli("mark", "td", "--json", "--grade-item", "td1")
    assert [student["mark"] for student in run.json["students"]] == [20, None]
    assert "Absent, so without a mark: Éloïse Roy" in run.err
    assert [row[:4] for row in rows("td/marks/moodle.csv")[1:]] == [
        ["0012", "Ada King", "20", "100"]
    ]
    (result,) = ElementTree.parse("td/marks/moodle.xml").getroot()
    assert [field.text for field in result][:3] == ["td1", "0012", "20"]
    assert rows("td/marks/canvas.csv")[2:] == [["King, Ada", "", "0012", "", "", "100%"]]
    assert [row[4] for row in rows("td/marks/marks.csv", ";")[1:]] == ["20", ""]
    assert openpyxl.load_workbook("td/marks/marks.xlsx").active["E2"].value == 20
    assert json.loads(text_of("td/marks/marks.json"))["students"][0]["mark"] == 20
    assert '<span class="figure">20</span> / 20' in text_of("td/marks/feedback/king-ada-0012.html")

    assert "already exists" in cli("mark", "td").err
    again = cli("mark", "td", "--json", "--force", "--scale", "5", "--lang", "en")
    assert again.json["students"][0]["mark"] == 5
    assert "Class summary" in text_of("td/marks/summary.html")


@pytest.mark.parametrize("option", [("--corrected", "weight.yaml"), ("--regrade", "--bank", ".")])
def test_what_was_printed_is_marked_until_a_regrade_is_asked_for(cli, option):
    cli("sheet", "weight.yaml", "--roster", "class.csv", "--out", "td")
    fill("td/answers.xlsx", [f"{10 * printed(pdf_text('td/subjects.pdf'), '𝑚')} N"])
    corrected = WEIGHT.replace("2*m*g", "m*g").replace("10 kg, to: 90", "200 kg, to: 900")
    Path("weight.yaml").write_text(corrected, encoding="utf-8")
    assert cli("mark", "td", "--json").json["students"][0]["mark"] == 0
    run = cli("mark", "td", *option, "--out", "again", "--json")
    moved = {"id": "0012", "before": 0, "after": 20, "questions": {"weight.P": [0, 1]}}
    assert run.json["moved"] == [moved]
    assert "0 → 1" in text_of("again/summary.html")
    Path("weight.yaml").unlink()
    run = cli("mark", "again/manifest-regraded.json", "td/answers.xlsx")
    assert re.search(r"Ada King +20.00", run.out)


def test_odd_names_and_answers_stay_text(cli):
    names = ["=1+1", "#set text(red)", "<b>", "O'Neil & \\x", "Nguyễn"]
    Path("odd.txt").write_text("\n".join(names), encoding="utf-8")
    assert cli("sheet", "weight.yaml", "--roster", "odd.txt", "--out", "td", "--html").code == 0
    tab = (book := openpyxl.load_workbook("td/answers.xlsx")).active
    assert "f" not in {cell.data_type for row in tab.rows for cell in row}
    for row in range(2, 7):
        tab.cell(row, 5, "<script>$x$ *y*")
        tab.cell(row, 6, "<script>")
    book.save("td/answers.xlsx")
    assert cli("mark", "td").code == 0
    for page in map(text_of, ("td/marks/summary.html", "td/marks/feedback.html")):
        assert "<script" not in page
        assert ">&lt;b&gt;<" in page
        assert all(name in html.unescape(page) for name in names)
    assert all(name in pdf_text("td/subjects.pdf") for name in names)
    assert rows("td/marks/marks.csv", ";")[1][:2] == ["'=1+1", "'=1+1"]


def test_one_file_each_in_every_format(cli):
    options = ["--split", "--html", "--latex", "--answer-boxes", "--lang", "en", "--json"]
    run = cli("sheet", "weight.yaml", "--copies", "2", "--out", "td", *options)
    assert [student["id"] for student in run.json["students"]] == ["copy-001", "copy-002"]
    assert all(Path(name).exists() for name in run.json["files"])
    assert files("td").keys() >= {
        "subjects/copy-002.pdf",
        "solutions/copy-001.html",
        "latex/copy-002/subjects.tex",
    }
    assert run.json["students"][1]["code"] in pdf_text("td/subjects/copy-002.pdf")


def test_output_is_replaced_only_when_asked_and_answers_never(cli):
    command = ("sheet", "weight.yaml", "--copies", "1", "--out", "td")
    cli(*command)
    late = cli(*command, "--force", "--copies", "2")
    assert (late.code, late.err) == (0, "")
    fill("td/answers.xlsx", ["5 N"])
    before = files("td")
    assert (cli(*command, "--seed", "2").code, files("td")) == (2, before)
    assert "holds answers" in cli(*command, "--seed", "2", "--force").err
    after = files("td")
    assert after["answers.xlsx"] == before["answers.xlsx"]
    assert after["manifest.json"] != before["manifest.json"]
    assert after.keys() - before.keys() == {"new-answers.xlsx", "manifest-1.json"}
    assert after["manifest-1.json"] == before["manifest.json"]
    assert "another printing" in cli("mark", "td").err
    assert cli("mark", "td/manifest-1.json").code == 0


def test_a_late_students_answers_are_not_passed_over_in_silence(cli):
    command = ("sheet", "weight.yaml", "--out", "td", "--force", "--copies")
    cli(*command, "1")
    fill("td/answers.xlsx", ["5 N"])
    late = cli(*command, "2")
    assert "Copy the rows that it lacks from new-answers.xlsx" in late.err
    assert f"type the answers into {Path('td/answers.xlsx')}" in late.out
    assert "not read" not in cli("mark", "td").err
    fill("td/new-answers.xlsx", ["6 N"])
    assert "new-answers.xlsx was not read" in cli("mark", "td", "--force").err
    assert "not read" not in cli("mark", "td", "td/new-answers.xlsx", "--force").err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("weight.yaml",), "either --roster"),
        (("weight.yaml", "--copies", "1", "--roster", "class.csv"), "either --roster"),
        (("weight.yaml", "--roster", "gone.csv"), "gone.csv does not exist"),
        (("weight.yaml", "--copies", "1", "--logo", "class.csv"), "class.csv"),
        (("wedg", "--copies", "1"), "Did you mean 'wedge'"),
    ],
)
def test_a_failure_writes_nothing(cli, arguments, message):
    before = set(Path().iterdir())
    run = cli("sheet", *arguments, "--out", "td")
    assert (run.code, set(Path().iterdir())) == (2, before)
    assert message in run.err


def test_a_long_run_logs_its_progress(capsys):
    assert list(track(tc("progress", "Keys"), range(200))) == list(range(200))
    assert capsys.readouterr().err.splitlines() == [f"Keys: {n}/200" for n in range(20, 201, 20)]


def test_demo_goes_the_whole_way_and_spares_an_earlier_one(cli, monkeypatch):
    monkeypatch.setattr("grader.paper.scans.extra.has_scan_extra", lambda: False)  # see web/review
    Path("demo").mkdir()
    Path("demo/td.yaml").write_text("mine", encoding="utf-8")
    run = cli("demo")
    assert files("demo") == {"td.yaml": b"mine"}
    listed = re.findall(r"(?m)^  (demo-2\S+)", run.out)
    assert len(listed) > 8
    assert "The scans are left out" in run.out
    assert all(Path(name).is_file() for name in listed)
    students = json.loads(text_of("demo-2/manifest.json"))["students"]
    assert len({str([e["values"] for e in s["exercises"]]) for s in students}) == 30
    again = cli("mark", "demo-2", "demo-2/sample-answers.xlsx", "--out", "again", "--json").json
    assert again["students"] == json.loads(text_of("demo-2/marks/marks.json"))["students"]
    assert again["summary"]["count"] == 29
    assert again["summary"]["lowest"] < 12 < 17 < again["summary"]["highest"]
    codes = {slip["code"] for found in again["statistics"].values() for slip in found["slips"]}
    assert codes >= {"mistake", "follow_through", "right_but_no_unit"}
    assert len(again["warnings"]) == 1  # the absent student; every answer is readable
    (copier,) = (student for student in again["students"] if student["copied_from"])
    assert (copier["last_name"], copier["copied_from"]) == ("Moreau-Vidal", "0026427")
    told = cli("mark", "demo-2", "demo-2/sample-answers.xlsx", "--out", "told").out
    assert "Héloïse Moreau-Vidal's answers match the sheet of Raphaël Marchal" in told
    row = re.search(r"shrink-fit.F_max +(\S+)\skN +(\S+)\skN +(\S+)\skN", told)
    typed, own, other = (float(number.replace(",", ".")) for number in row.groups())
    assert typed == pytest.approx(other, rel=0.005) != own
