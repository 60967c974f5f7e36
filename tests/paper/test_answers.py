import datetime
import io
from dataclasses import replace

import openpyxl
import pytest

from grader.course.manifest import anonymous_students, hand_out
from grader.course.td import Item, part_of, td_of
from grader.errors import GraderError
from grader.paper.answer_cells import answer_in, says_absent
from grader.paper.answer_sheet import answer_sheet
from grader.paper.answers import read_answers
from grader.paper.results import mark_class
from grader.tables.cells import Cell, CellType

HEADER = "ID;fixture.p;fixture.C;fixture.why\n"
RIGHT = "0,1907 MPa;219,3 N.m"


def marked(manifest, data):
    data = data if isinstance(data, bytes) else data.encode()
    return mark_class(manifest, data, "a.csv", lambda _, items: items)


def marks(manifest, data):
    return [paper.mark for paper in marked(manifest, data).papers]


def filled(manifest, style=None, **cells):
    book = openpyxl.load_workbook(io.BytesIO(answer_sheet(manifest)))
    for place, value in cells.items():
        book.active[place] = value
        if style:
            book.active[place].number_format = style
    book.save(out := io.BytesIO())
    return out.getvalue()


def test_the_empty_sheet_is_all_text_and_gives_nobody_a_zero(manifest):
    tab = openpyxl.load_workbook(io.BytesIO(answer_sheet(manifest))).active
    assert [cell.value for cell in tab[1]][4:7] == [
        "fixture.p (Q1)",
        "fixture.C (Q2)",
        "fixture.why (Q3, note /2)",
    ]
    assert [cell.value for cell in tab[2]][:5] == ["0012", "King", "Ada", "AA2-AA2", None]
    assert {cell.number_format for row in tab.rows for cell in row} == {"@"}
    results = marked(manifest, answer_sheet(manifest))
    assert [paper.mark for paper in results.papers] == [None, None]
    assert [note.en for note in results.notes] == [
        "Absent, so without a mark: Ada King, Alan Turing."
    ]


@pytest.mark.parametrize(
    ("row", "mark"),
    [
        (f"{RIGHT};2", 20),
        ("1,907 bar;21,93 daN.m;1,5", 18),
        (f"{RIGHT};1/2", 16),
        (f"{RIGHT};25 %", 14),
        (f"{RIGHT};0", 12),
        (f"{RIGHT};-", 12),
        (f"{RIGHT};", None),  # the open question is not marked yet
        ("0,1907;;0", 2),  # no unit: half a point
        ("0,5721 MPa;658 N.m;0", 4),  # follow-through: half of two points
        ("-;-;-", 0),
        (";;", None),
        ("ABS;;", None),
        ("absente;abs;ABS", None),
        ("ABS;-;-", None),
    ],
)
def test_marks(manifest, row, mark):
    results = marked(manifest, f"{HEADER}0012;{row}")
    assert [paper.mark for paper in results.papers] == [mark, None]
    assert len(results.gradebook("fr").marked) == (mark is not None)


@pytest.mark.parametrize(
    "text",
    [
        'TD 1\r\n\r\nid,p,C,why\r\n0012,"0,1907 MPa",219.3 N.m,2.0\r\n,,,\r\n',
        "Identifiant\tFIXTURE.WHY\tfixture/C\tfixture.p (Q1)\n12\t2\t219 N.m\t0.19 MPa",
        f"ID;p;C;why\n0 012;{RIGHT};2",
        f"Email;p;C;why\nADA@x.org;{RIGHT};2",
        f"NOM Prénom;p;C;why\nKING Ada;{RIGHT};2",
        f"Nom;Code;p;C;why\n;aa2aa2;{RIGHT};2",
        "ID;p;C;C (note);why\n0012;0,19 MPa;illegible;2;2",
        "ID;p (note);C (note);why\n0012;1;2;2",
        f"ID;Fixture P;fixture_C;why;Remarks\n0012;{RIGHT};2;Bien;\n0013;;;;;",
    ],
)
def test_layouts(manifest, text):
    assert marks(manifest, text.encode("cp1252")) == [20, None]


NO_MARK = (
    "DEF|Déf.|défaillante|dispensé|Dispensé(e)|DISP|dispensé de TD|abs justifiée|Abs. just.|ABI|"
    "ABJ|absence injustifiée|abs non justifiée|ABS (certificat médical)|absent(e)|absent excusé|"
    "excusé|EXC|EX|excused|Excused absence|exempté|malade|démission|non noté|not graded"
)


@pytest.mark.parametrize("word", NO_MARK.split("|"))
@pytest.mark.parametrize("row", ["{0};;;", ";;{0};", "{0};{0};{0};", "-;-;-;{0}"])
def test_an_absence_in_any_words_gives_no_mark(manifest, word, row):
    results = marked(manifest, f"ID;p;C;why;Commentaire\n0012;{row.format(word)}\n0013;{RIGHT};2;")
    assert [paper.mark for paper in results.papers] == [None, 20]
    assert "Ada King" in results.notes[-1].en


@pytest.mark.parametrize(
    "text", ["abs(e)", "abs(F)", "absence de glissement", "ex", "d.e.f", "A, B"]
)
def test_answers_that_resemble_an_absence(text):
    assert not says_absent(Cell(2, 4, text))


@pytest.mark.parametrize(
    "row",
    [
        "Total;;;3;2;2",
        ";Moyenne;;0,19;219;1,5",
        "Moyenne de la classe;;;;;#DIV/0!",
        ";;;;Total :;2",
        "Nombre de copies;1;;;;",
        ";;;;;=SOMME(F2:F3)",
        "Barème;;;1 pt;2 pts;2 pts",
        "Groupe B;;;;;",
        "ID;Nom;Prénom;p;C;why",
    ],
)
def test_a_total_is_reported_and_stops_nothing(manifest, row):
    results = marked(manifest, f"ID;Nom;Prénom;p;C;why\n0012;;;{RIGHT};2\n{row}\n0013;;;-;-;-")
    assert [paper.mark for paper in results.papers] == [20, 0]
    (note,) = results.notes
    assert note.en.startswith("a.csv, row 3: ")
    assert note.en.endswith("is left out.")


def test_a_column_of_totals_is_reported_and_stops_nothing(manifest):
    results = marked(manifest, f"ID;p;C;why;Total /20\n0012;{RIGHT};2;7\n0013;;;;0")
    assert [paper.mark for paper in results.papers] == [20, None]
    assert "column E: the column 'Total /20' is not read" in results.notes[0].en


def test_a_student_called_like_a_total_is_marked(manifest):
    ada, alan = manifest.copies
    ada = replace(ada, student=replace(ada.student, first_name="", last_name="Moyenne"))
    assert marks(replace(manifest, copies=(ada, alan)), f"Nom;p;C;why\nMoyenne;{RIGHT};2")[0] == 20


def test_a_question_marked_by_hand_waits_for_its_points(manifest):
    assert marks(manifest, "ID;p (note);C (note);why\n0012;1;;2") == [None, None]


@pytest.mark.parametrize(
    ("value", "style", "text"),
    [
        (3.0, "General", "3"),
        (0.1 + 0.2, "0.0", "0.3"),
        (0.339, "0%", "33.9 %"),
        (219.3, '0" N.m"', "219.3 N.m"),
        (219, '0" N.m"', "219 N.m"),
        (219, '"C = "0" N.m"', "219 N.m"),
        (1500, "# ##0", "1500"),
        (1500, "0E+00", "1500"),
        ("219 N.m_x000D_\n", "General", "219 N.m"),
        (True, "General", "true"),
        ("=2/3*f*F", "General", "2/3*f*F"),
    ],
)
def test_cells_that_a_spreadsheet_changed_are_read_as_meant(manifest, value, style, text):
    entries = read_answers(filled(manifest, style, E2=value), "a.xlsx", manifest, print)
    assert entries["0012"].answers["fixture", "p"] == text


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        (Cell(2, 4, "0.25", CellType.NUMBER, "=1/4"), "0.25"),
        (Cell(2, 4, "0", CellType.NUMBER, "=2*R1"), None),
        (Cell(2, 4, "#NAME?", CellType.ERROR, "=-f*f"), None),
    ],
)
def test_only_arithmetic_keeps_its_computed_result(cell, text):
    if text:
        assert answer_in(cell) == text
    else:
        with pytest.raises(GraderError, match="spreadsheet formula"):
            answer_in(cell)


def test_a_number_cell_cannot_vouch_for_significant_figures():
    with pytest.raises(GraderError, match="significant figures"):
        answer_in(Cell(2, 4, "0.34", CellType.NUMBER), figures_count=True)


def test_every_mangled_cell_is_reported_at_once(manifest):
    data = filled(manifest, E2=datetime.date(2026, 5, 1), F2="=E2*2", G3=datetime.time(1, 30))
    with pytest.raises(GraderError) as error:
        marked(manifest, data)
    places = [line.partition(":")[0] for line in str(error.value).splitlines()]
    assert places == [f"a.csv, row {row}, column {column}" for row, column in ("2E", "2F", "3G")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"{HEADER}0012;01-mai;;", "row 2, column B: a spreadsheet turned this into a date"),
        (f"{HEADER}0012;;01/05/2026;", "row 2, column C: a spreadsheet turned this into a date"),
        (f"{HEADER}0012;#NOM?;;", "row 2, column B: a spreadsheet turned"),
        (f"{HEADER}0012;;;3", "row 2, column D: '3': write your mark, a number from 0 to 2"),
        (f"{HEADER}0012;;;1/20", "row 2, column D"),
        (f"{HEADER}0012;;;bien", "row 2, column D"),
        (f"{HEADER}0012;ABS;5 N.m;", "row 2, column B: 'ABS', but the row has answers"),
        (f"{HEADER}0014;{RIGHT};2", "row 2, column A: no sheet was printed for '0014'"),
        (f"{HEADER};{RIGHT};2", "row 2, column A: this row names no student"),
        (f"{HEADER}0012;;;\n12;;;", "row 3, column A: '0012' already has row 2"),
        ("ID;Nom;p;C;why\n0012;TURING Alan;;;", "row 2, column A: '0012' is Ada King, not"),
        ("ID;Code;p;C;why\n0012;ZZ9-ZZ9;;;", "has the code AA2-AA2, not ZZ9-ZZ9"),
        ("ID;p;fixture.CC;why", "row 1, column C: 'fixture.CC' is no question of this TD. Did you"),
        ("ID;p;C;why;fixture.p", "row 1, column E: fixture.p already has a column"),
        ("ID;p;why", "row 1: no column for fixture.C"),
        ("ID;p;C;why;\n0012;;;;5", "row 2, column E: '5' is under no heading"),
        ("ID,p,C,why\n0012,0,19 MPa,,", "row 2: 5 cells under 4 headings"),
        ("ID,p,C,why\n0012,0,19 MPa,,\n0013,0,2 MPa,,", "row 3: 5 cells under 4 headings"),
        (f"0012;{RIGHT}", "no header found"),
    ],
)
def test_faults_name_their_row_and_column(manifest, text, message):
    with pytest.raises(GraderError) as error:
        marked(manifest, text)
    assert message in str(error.value)


def test_an_unreadable_answer_is_pointed_out(manifest):
    results = marked(manifest, f"{HEADER}0012;0,19 MPa;2,,1 zorg;0\n0013;-;-;-")
    assert [paper.mark for paper in results.papers] == [4, 0]
    assert results.notes[0].en.startswith("a.csv, row 2, column C: '2,,1 zorg' earns nothing.")


def test_a_pool_marks_each_student_on_their_own_exercise(bank):
    parts = (part_of(bank.get("fixture"), {"why": 4}), part_of(bank.get("key"), {"F": 1}))
    both = hand_out(td_of([Item(parts)]), anonymous_students(12))
    copy = next(copy for copy in both.copies if ("fixture", "why") in copy.points)
    manifest = replace(both, copies=(copy,))
    (paper,) = marked(manifest, filled(manifest, B2="King", C2="Ada", E2=3, F2="-")).papers
    assert (paper.label, paper.mark) == ("Ada King", 15)
    with pytest.raises(GraderError, match="row 2, column F: key is not on the sheet"):
        marked(manifest, filled(manifest, E2=3, F2="5 N"))
