import csv
import io
import json
import re
from dataclasses import replace
from xml.etree import ElementTree

import openpyxl
import pytest

from grader.language import verbatim
from grader.lms.gradebooks.gradebook import FORMATS, Gradebook, GradeRow, spreadsheet_csv
from grader.lms.rosters.roster import Student, read_roster

ADA = Student("0012", "Ada", "Nguyễn", "ada@x.org", "0012", "5", "aking", "GM1")
ALAN = Student("0013", "Alan", "Turing", "alan@x.org", "0013", "6", "aturing", "GM1")
ABSENT = Student("0014", "Grace", "Hopper", "grace@x.org", "0014", "7", "ghopper", "GM1")
BOOK = Gradebook(
    "TD 1",
    20,
    [
        GradeRow(ADA, 12.5, "Bien.", {"key.F": 1.25}),
        GradeRow(ALAN, 0),
        GradeRow(ABSENT, None, "Absent"),
    ],
    questions={"key.F": 2},
)


def rows(name, book=BOOK, separator=","):
    text = FORMATS[name].write(book).decode("utf-8-sig")
    return list(csv.reader(io.StringIO(text, newline=""), delimiter=separator))


def test_moodle_csv_has_points_no_empty_cell_and_no_absent_student():
    assert rows("moodle-csv", replace(BOOK, lang="en")) == [
        ["ID number", "Email address", "Username", "Name", "TD 1 (/20)", "TD 1 (/100)", "Feedback"],
        ["0012", "ada@x.org", "aking", "Ada Nguyễn", "12.5", "62.5", "Bien."],
        ["0013", "alan@x.org", "aturing", "Alan Turing", "0", "0", "0 / 20"],
    ]


def test_headings_are_in_the_language_of_the_gradebook_unless_the_lms_requires_them():
    english = replace(BOOK, lang="en")
    assert rows("moodle-csv")[0][:2] == ["Numéro d’identification", "Adresse de courriel"]
    assert rows("moodle-csv")[1:] == rows("moodle-csv", english)[1:]
    assert rows("excel-csv", BOOK, ";")[0][:3] == ["Identifiant", "Nom", "Prénom"]
    assert rows("excel-csv", english, ";")[0][:3] == ["ID", "Last name", "First name"]
    assert rows("canvas") == rows("canvas", english)


def test_moodle_xml():
    root = ElementTree.fromstring(FORMATS["moodle-xml"].write(BOOK))
    assert root.tag == "results"
    assert [{field.tag: field.text for field in result} for result in root.iter("result")] == [
        {"assignment": "TD 1", "student": "0012", "score": "12.5", "feedback": "Bien."},
        {"assignment": "TD 1", "student": "0013", "score": "0", "feedback": "0 / 20"},
    ]


def test_moodle_files_leave_out_and_name_whom_moodle_cannot_find():
    by_mail, by_name = Student("b@x.org", "Bo", "Li", "b@x.org"), Student("cy-wu", "Cy", "Wu")
    book = Gradebook("TD", 20, [GradeRow(s, 10) for s in (ADA, by_mail, by_name)], "en")
    assert [row[0] for row in rows("moodle-csv", book)] == ["Email address", "ada@x.org", "b@x.org"]
    assert FORMATS["moodle-csv"].notes(book)[0].en.endswith(": Cy Wu.")
    assert FORMATS["moodle-xml"].write(book).count(b"<result>") == 1
    assert FORMATS["moodle-xml"].notes(book)[0].en.endswith(": Bo Li, Cy Wu.")
    assert not any(export.notes(BOOK) for export in FORMATS.values())


@pytest.mark.parametrize("feedback", ["a, b\\", 'say \\"x\\"', "line\nbreak\\"])
def test_no_backslash_precedes_a_quote_for_moodle(feedback):
    assert b'\\"' not in FORMATS["moodle-csv"].write(
        Gradebook("TD", 20, [GradeRow(ADA, 1, feedback)])
    )


def test_canvas_columns_come_in_its_order():
    assert rows("canvas") == [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "TD 1"],
        ["    Points Possible", "", "", "", "", "20"],
        ["Nguyễn, Ada", "5", "0012", "aking", "GM1", "62.5%"],
        ["Turing, Alan", "6", "0013", "aturing", "GM1", "0%"],
    ]
    assert read_roster(FORMATS["canvas"].write(BOOK), "canvas.csv")[0].lms_id == "5"


@pytest.mark.parametrize(
    ("title", "item", "column"),
    [
        ("TD 1 (2026)", "", "TD 1 [2026]"),
        ("Final Score", "", "Final-Score"),
        ("Two\nlines", "", "Two lines"),
        ("TD", "Friction (41)", "Friction (41)"),
        ("é" * 300, "", "é" * 255),
    ],
)
def test_canvas_never_mistakes_the_title(title, item, column):
    assert rows("canvas", Gradebook(title, 20, [], item=item))[0][-1] == column


def posted(cell, points_possible):
    """The score that Canvas stores for a cell, by the rules of `Assignment#interpret_grade`."""
    assert re.fullmatch(r"[+-]?\d*\.?\d+%?", cell)
    return points_possible * float(cell[:-1]) / 100 if cell.endswith("%") else float(cell)


@pytest.mark.parametrize("item", ["", "TD 1 (4567)"])
@pytest.mark.parametrize(
    ("mark", "scale", "assignment", "score"),
    [(15, 20, 100, 75), (15, 20, 20, 15), (10, 30, 30, 10), (13.33, 20, 10, 6.665), (7, 7, 5, 5)],
)
def test_a_mark_lands_on_the_scale_of_its_canvas_assignment(item, mark, scale, assignment, score):
    cell = rows("canvas", Gradebook("TD 1", scale, [GradeRow(ADA, mark)], item=item))[2][-1]
    assert posted(cell, assignment) == pytest.approx(score, abs=1e-6)


@pytest.mark.parametrize(
    ("roster", "identifiers"),
    [
        ("ID;Nom;Prénom;N° étudiant;Login\n1;King;Ada;2204;aking", ["", "2204", "aking"]),
        ("ID;Nom;Prénom;N° étudiant\n1;King;Ada;", ["", "", ""]),
        ("Last name,First name,ID,Section\nKing,Ada,7,GM1", ["", "7", ""]),
        ("Student,ID,Section\nAda King,7,GM1", ["", "7", ""]),
        ('Student,ID,Section,TD\n    Points Possible,,,20\n"King, Ada",7,GM1,', ["7", "", ""]),
    ],
)
def test_only_canvass_own_ids_go_back_in_its_id_column(roster, identifiers):
    [student] = read_roster(roster.encode(), "class.csv")
    assert rows("canvas", Gradebook("TD", 20, [GradeRow(student, 5)]))[2][1:4] == identifiers


def test_a_stored_home_made_id_stays_out_of_canvass_own_column():
    stored = Student.from_json({"id": "2204", "id_number": "2204", "lms_id": "1"})
    assert rows("canvas", Gradebook("TD", 20, [GradeRow(stored, 5)]))[2][1:3] == ["", "2204"]


def test_a_spreadsheet_may_have_groups_and_follows_its_language():
    book = replace(BOOK, with_groups=True)
    french, english = (spreadsheet_csv(replace(book, lang=lang)) for lang in ("fr", "en"))
    assert b"ada@x.org;GM1;12,5;1,25;Bien." in french
    assert b"Email,Group,Mark /20" in english
    assert b"Mean /20" in spreadsheet_csv(replace(book, mark_heading=verbatim("Mean")))
    assert b"ada@x.org,GM1,12.5,1.25,Bien." in english


def test_spreadsheets_and_json_list_everybody():
    assert FORMATS["excel-csv"].write(BOOK).startswith(b"\xef\xbb\xbf")
    assert [row[4:] for row in rows("excel-csv", separator=";")] == [
        ["Note /20", "key.F /2", "Commentaire"],
        ["12,5", "1,25", "Bien."],
        ["0", "", ""],
        ["", "", "Absent"],
    ]
    tab = openpyxl.load_workbook(io.BytesIO(FORMATS["xlsx"].write(BOOK))).active
    assert [(r[0], r[4]) for r in tab.values][1:] == [("0012", 12.5), ("0013", 0), ("0014", None)]
    students = json.loads(FORMATS["json"].write(BOOK))["students"]
    assert [(s["id"], s["mark"]) for s in students] == [("0012", 12.5), ("0013", 0), ("0014", None)]


@pytest.mark.parametrize("text", ["=1+1", "+1+1", "-2+3", "@SUM(A1)", "\t=1", "=cmd|'/c x'!A0\x07"])
def test_nothing_becomes_a_formula(text):
    student = Student(text, text, text, text, text, text, text, text)
    book = Gradebook(text, 20, [GradeRow(student, 5, text)], questions={text: 1})
    for name, separator in (("moodle-csv", ","), ("canvas", ","), ("excel-csv", ";")):
        cells = [cell.lstrip() for row in rows(name, book, separator) for cell in row]
        assert ("25%" if name == "canvas" else "5") in cells
        assert not [cell for cell in cells if cell.startswith(("=", "+", "-", "@"))]
    tab = openpyxl.load_workbook(io.BytesIO(FORMATS["xlsx"].write(book))).active
    assert (tab["B2"].value, tab["B2"].data_type) == (text.strip("\x07"), "s")
    assert ElementTree.fromstring(FORMATS["moodle-xml"].write(book)).findtext("*/score") == "5"


@pytest.mark.parametrize("identifier", ["-0012", "+ali@ens.example", "@ali"])
def test_harmless_identifiers_stay_exact(identifier):
    book = Gradebook("TD", 20, [GradeRow(Student(identifier, id_number=identifier), 5)])
    assert rows("moodle-csv", book)[1][0] == rows("canvas", book)[2][2] == identifier
