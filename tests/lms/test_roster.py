import datetime
import io
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.errors import GraderError
from grader.lms.names import split_name
from grader.lms.rosters.roster import Student, read_roster

PEOPLE = [
    ("0012", "Éloïse", "D'Arc", "eloise@ens.example"),
    ("77", "Noé", "Le Gall", "n@ens.example"),
]
HEADER = ("N° étudiant", "Prénom", "Nom", "Courriel")


def read(text, notes=None):
    data = text if isinstance(text, bytes) else text.encode()
    return read_roster(data, "class.csv", ([] if notes is None else notes).append)


def people(students):
    return [(s.id, s.first_name, s.last_name, s.email) for s in students]


def workbook(*tabs):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for rows in tabs:
        tab = book.create_sheet()
        for number, row in enumerate(rows, 1):
            for column, value in enumerate(row, 1):
                value, style = value if isinstance(value, tuple) else (value, None)
                cell = tab.cell(number, column, value)
                cell.number_format = style or cell.number_format
    book.save(out := io.BytesIO())
    return out.getvalue()


def archive(name, content):
    with zipfile.ZipFile(out := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as zipped:
        zipped.writestr(name, content)
    return out.getvalue()


def ods(rows):
    spaces = "".join(
        f' xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    body = f'<table:table table:name="A">{rows}</table:table>'
    return archive(
        "content.xml", f"<office:document-content{spaces}>{body}</office:document-content>"
    )


def ods_row(*texts):
    cells = "".join(f"<table:table-cell><text:p>{t}</text:p></table:table-cell>" for t in texts)
    rest = '<table:table-cell table:number-columns-repeated="16000"/>'
    return f"<table:table-row>{cells}{rest}</table:table-row>"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252", "mac_roman"])
@pytest.mark.parametrize("separator", ",;\t:")
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_the_way_it_was_saved_does_not_matter(encoding, separator, end):
    rows = [("Liste de la classe",), (), HEADER, PEOPLE[0], ("", "", "", ""), PEOPLE[1]]
    assert people(read(end.join(map(separator.join, rows)).encode(encoding))) == PEOPLE


@pytest.mark.parametrize(
    ("text", "student"),
    [
        (
            '\ufeff"First name","Last name","Email address",Groups\nAda,King,ada@x.org,"A, B"',
            Student("ada@x.org", "Ada", "King", "ada@x.org", group="A, B"),
        ),
        (
            'Prénom,"Nom de famille","Numéro d’identification",Institution,Département,'
            '"Adresse de courriel","Devoir : TD (Brut)","Total du cours (Brut)"\n'
            "Ada,King,007,,,ada@x.org,-,-",
            Student("007", "Ada", "King", "ada@x.org", id_number="007"),
        ),
        (
            "Prénom,Nom,Nom d'utilisateur,Numéro d'identification\nAda,King,aking,",
            Student("aking", "Ada", "King", username="aking"),
        ),
        (
            "Student,ID,SIS User ID,SIS Login ID,Section,TD (41)\n,,,,,Manual Posting\n"
            '    Points Possible,,,,,20\n"King, Ada",5,007,aking,GM1,EX\n'
            '"Student, Test",9,,0a1b,GM1,',
            Student("007", "Ada", "King", "", "007", "5", "aking", "GM1"),
        ),
        (
            "LastName;FirstName;ID;Section;TD (41)\n    Points Possible;;;;20\nKing;Ada;5;GM1;1,5",
            Student("5", "Ada", "King", lms_id="5", group="GM1"),
        ),
        ("id,first_name,last_name\n007,Ada,King", Student("007", "Ada", "King", id_number="007")),
        ('sep=;\nID;Nom\n="007";KING Ada', Student("007", "Ada", "KING", id_number="007")),
        ("N°;NOM Prénom\n1;King Ada", Student("ada-king", "Ada", "King")),
        ("N°;NOM Prénom\n2204;King Ada", Student("2204", "Ada", "King", id_number="2204")),
        ("Nom;Prénom;ID\nKing;Ada;12.0", Student("12", "Ada", "King", id_number="12")),
        (
            "Section,ID,Student\n,,Points Possible\n,5,Ada King",
            Student("5", "Ada", "King", lms_id="5"),
        ),
        ("Nom\nKing, Ada", Student("ada-king", "Ada", "King")),
        ("1;KING Ada;GM1", Student("ada-king", "Ada", "KING", group="GM1")),
        ("KING Ada", Student("ada-king", "Ada", "KING")),
        ("King, Ada", Student("ada-king", "Ada", "King")),
        ("1. KING Ada", Student("ada-king", "Ada", "KING")),
        ("Ada King <ada@x.org>", Student("ada@x.org", "Ada", "King", "ada@x.org")),
        ("Ada\tKING\tada@x.org", Student("ada@x.org", "Ada", "KING", "ada@x.org")),
        ("007;King;Ada", Student("007", "Ada", "King", id_number="007")),
    ],
)
def test_layouts(text, student):
    assert read(text) == [student]
    assert Student.from_json(student.to_json()) == student


@pytest.mark.parametrize(
    ("name", "first", "last"),
    [
        ("LE GALL Marie Anne", "Marie Anne", "LE GALL"),
        ("Jean-Luc de LA TOUR", "Jean-Luc", "de LA TOUR"),
        ("d'ARC Jeanne", "Jeanne", "d'ARC"),
        ("NGUYỄN Thị Mai", "Thị Mai", "NGUYỄN"),
        ("John F. Smith", "John", "F. Smith"),
        ("Cher", "", "Cher"),
    ],
)
def test_names_in_one_cell(name, first, last):
    assert split_name(name) == (first, last)


def test_odd_names_stay_text():
    names = ["=1+1", "+1+1", "#set text(red)", "<b>", "O'Neil & \\x", "Nguyễn", "@SUM(A1)"]
    assert [s.name for s in read("\n".join(names))] == names
    assert [
        s.last_name for s in read(workbook([["Nom", "Prénom"], *[[n] for n in names]]))
    ] == names


@pytest.mark.parametrize(
    ("text", "skipped"),
    [
        ("Classe GM1 2026\n\nAda King\nAlan Turing", [1]),
        ("Mécanique\nNom;Prénom\nKing;Ada\nTuring;Alan\nTotal : 2;", [1, 5]),
        ("Alumno;Correo\nAda King;a@x.org\nAlan Turing;b@x.org", [1]),
        ("Nom;Prénom\nKing;Ada\nNom;Prénom\nTuring;Alan", [3]),
    ],
)
def test_no_row_is_dropped_in_silence(text, skipped):
    notes = []
    assert [s.name for s in read(text, notes)] == ["Ada King", "Alan Turing"]
    assert [note.en.partition(":")[0] for note in notes] == [f"class.csv, row {n}" for n in skipped]


def test_a_heading_that_may_hide_the_ids_is_mentioned():
    notes = []
    read("Nom;Prénom;Dossier\nKing;Ada;7", notes)
    read("Nom;Prénom;ID;Dossier\nKing;Ada;1;7", notes)
    assert ["columns not used: Dossier." in note.en for note in notes] == [True]


def test_students_who_look_like_titles_or_totals_are_kept():
    assert len(read("Ada King\nAlan Turing;a@x.org\nGrace Hopper;g@x.org")) == 3
    assert [s.name for s in read("Nom;Prénom\nKing;Ada\nMoyenne;Luc")][1] == "Luc Moyenne"


def test_workbooks():
    first = [(12, "0000"), *PEOPLE[0][1:]]
    notes = []
    data = workbook(
        [["Mode d'emploi"]], [["GM1"], [], HEADER, first, [77.0, *PEOPLE[1][1:]]], [HEADER]
    )
    assert people(read(data, notes)) == PEOPLE
    assert "only the tab" in notes[0].en
    empty = '<table:table-row table:number-rows-repeated="1000000"/>'
    assert people(read(ods("".join(ods_row(*row) for row in (HEADER, *PEOPLE)) + empty))) == PEOPLE


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("Nom;ID\nKing;7\n\nTuring;7", "row 4, column B: the id '7' is already that of row 2"),
        ("Nom;Mail\nKing;a@x.org\nTuring;A@x.org", "row 3, column B: the id 'A@x.org'"),
        ("Léa Roy\nROY Lea", "row 2, column A: the id 'lea-roy'"),
        ("Nom;ID\nKing;2,20123E+11", "row 2, column B: a spreadsheet turned"),
        ("Nom;ID\nKing;03-févr", "row 2, column B: a spreadsheet turned"),
        ("Nom;ID\n#NOM?;4", "row 2, column A: a spreadsheet turned"),
        (workbook([["Nom", "ID"], ["King", datetime.date(2026, 2, 3)]]), "row 2, column B"),
        (workbook([["Nom", "ID"], ["King", 1234567890123456789]]), "row 2, column B"),
        ("Nom;Groupe\n;A", "row 2: no name or identifier"),
        ("Nom;Email\nKing;ada", "row 2, column B: 'ada' is no email address"),
        ("Nom,ID\nKing, Ada,7", "row 2: 3 cells under 2 headings"),
        ('Nom,ID\n"King,7\nTuring,8', "row 2: a quotation mark"),
        ("Nom\n" + "x" * 201, "more than 200 characters"),
        ("", "no student found"),
        ("Nom;Prénom", "no student found"),
        (b"\xd0\xcf\x11\xe0 old Excel", "Save it as XLSX"),
        (b"PK\x03\x04 cut short", "no readable workbook"),
        ("a\n" * 20_001, "too large"),
        ("a;" * 1001, "too large"),
        (archive("xl/sheet.xml", b"<row>" + b"<c/>" * 16_385), "too large"),
        (archive("xl/sheet.xml", (b"<row>" + b"<c/>" * 1000 + b"</row>") * 1001), "too large"),
        (archive("content.xml", b"<a/>" * 3_000_001), "too large"),
        (archive("xl/sharedStrings.xml", b" " * 60_000_001), "too large"),
        (
            ods(ods_row("a").replace("-row>", '-row table:number-rows-repeated="99999999">', 1)),
            "too large",
        ),
    ],
)
def test_faults_are_located_in_both_languages(data, message):
    with pytest.raises(GraderError) as error:
        read(data)
    assert message in str(error.value)
    assert error.value.text("fr") != str(error.value)


PIECES = [
    *HEADER,
    *PEOPLE[0],
    *';,\t\n\n\n"=-<> ',
    "N°",
    "ID",
    "Section",
    "Student",
    "1",
    "1. ",
    "é",
]


@settings(max_examples=200)
@given(st.lists(st.sampled_from(PIECES), max_size=25).map("".join))
def test_any_text_gives_distinct_students_or_a_message(text):
    try:
        ids = [student.id for student in read(text)]
    except GraderError as error:
        assert str(error).startswith("class.csv")
    else:
        assert all(ids)
        assert len(set(ids)) == len(ids) > 0
