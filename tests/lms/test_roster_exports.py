"""Rosters as schools export them and teachers paste them. The people are invented."""

import itertools
import json
import random
from pathlib import Path

import pytest

from grader.errors import GraderError
from grader.lms.rosters import left_out as leftout
from grader.lms.rosters.roster import open_roster

FOLDER = Path(__file__).parents[1] / "data" / "rosters"
CASES = [json.loads(line) for line in (FOLDER / "expected.jsonl").read_text("utf-8").splitlines()]
LAST_NAMES = (
    "Valmont,Le Guern,Arkoun,Darbois,N'Diaye,de La Tour,Martin,Nguyễn,Ben Salem,Müller,Thomas,"
    "Roche-Aymon,Da Silva,Page,Moyenne,O'Neil,Van der Berg,Li,Classe,El Amrani,Petit,D'Arc,Total,"
    "Garcia Lopez,Mel,Kowalski,Saint-Just,M'Baye,Œuvray,Zhang"
)
FIRST_NAMES = (
    "Zoé,Noé,Inès,Luc,Awa,Jean-Luc,Léa,Minh,Wassim,Jürgen,Gwenn,Marie-Anne,Tiago,Jimmy,Éloi,Sean,"
    "Maëlys,Wei,Hugo,Salma,Tugdual,Jeanne,Anne,Pablo,Ombeline,Piotr,Max,Cheikh,Chloé,Yu"
)
CLASS = [
    (str(22600101 + i), first, last)
    for i, (first, last) in enumerate(
        zip(FIRST_NAMES.split(","), LAST_NAMES.split(","), strict=True)
    )
]
TWO = [("Zoé", "valmont"), ("Noé", "le guern")]


def read(text):
    return open_roster(text if isinstance(text, bytes) else text.encode(), "list")


def names(roster):
    return [(student.first_name, student.last_name.lower()) for student in roster.students]


def ids(roster):
    return [student.id for student in roster.students]


def is_the_class(roster, *, numbered=True):
    assert [(first.lower(), last) for first, last in names(roster)] == [
        (first.lower(), last.lower()) for _, first, last in CLASS
    ]
    assert not numbered or ids(roster) == [number for number, _, _ in CLASS]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["file"])
def test_exports(case):
    students = read((FOLDER / case["file"]).read_bytes()).students
    assert len(students) == len(case["students"])
    for student, expected in zip(students, case["students"], strict=True):
        found = {field: getattr(student, field).lower() for field in expected}
        assert found == {field: text.lower() for field, text in expected.items()}


@pytest.mark.parametrize(
    "line",
    [
        "{id} {LAST} {first}",
        "{id} {first} {LAST}",
        "{LAST} {first} {id}",
        "{first} {LAST} ({id})",
        "{id} {last} {first}",
        "{id} {first} {last}",
        "{id} {LAST} {FIRST}",
        "{id} {last}, {first}",
        "{id} - {LAST} {first}",
        "{id} : {LAST} {first}",
        "{n} {id} {LAST} {first}",
        "{n}. {LAST} {first} {id}",
        "{id} {civility} {LAST} {first}",
        "{civility} {LAST} {first} {id} 19/08/2007 F GM1",
        "{id} {LAST} {first} s{n}@u.example",
        "{id} {LAST} {first} Groupe A",
        "{LAST} {first}",
        "{first} {last}",
        "{last} {first}",
        "• {civility} {first} {LAST}",
        "{n}) {LAST} {first}",
        "{first} {last} <s{n}@u.example>;",
    ],
)
@pytest.mark.parametrize(
    "gaps", [[" "], ["   "], ["\xa0"], ["\t"], [" ", "  ", "\t", " \t\t", "\xa0 "]]
)
def test_a_pasted_class_of_thirty_with_any_spacing(line, gaps):
    chance, lines = random.Random(line), []
    for n, (number, first, last) in enumerate(CLASS, 1):
        values = {"id": number, "n": n, "civility": chance.choice(["M.", "Mme", "Mlle", "Mr"])}
        values |= {"first": first, "last": last, "FIRST": first.upper(), "LAST": last.upper()}
        words = [word.format(**values) for word in line.replace("Groupe A", "Groupe_A").split()]
        lines.append("".join(word + chance.choice(gaps) for word in words).replace("_", " "))
    roster = read("\r\n".join(lines))
    is_the_class(roster, numbered="{id}" in line)
    assert roster.left_out == []


HEADINGS = [
    ("COD_ETU", "LIB_PR1_IND", "LIB_NOM_PAT_IND"),
    ("apoL_a01_code", "apoL_a03_prenom", "apoL_a02_nom"),
    ("ELENONAT", "ELEPRE", "ELENOM"),
    ("Id National", "Prénom 1", "Nom de famille"),
    ("Code.Apprenant", "Prénom.Apprenant", "Nom.Apprenant"),
    ("code_nip", "prenom", "nom_usuel"),
    ("N° de dossier", "Prénom d'usage", "Patronyme"),
    ("Numéro de carte étudiant", "Premier prénom", "Nom de naissance"),
    ("Org Defined ID", "First Name", "Last Name"),
    ("Student No.", "Preferred first name", "Surname (capitals)"),
    None,
]


@pytest.mark.parametrize("headings", HEADINGS)
@pytest.mark.parametrize("separator", ";,\t")
def test_columns_in_any_order(headings, separator):
    rows = [
        (number, first, last.upper(), "Mme" if n % 2 else "M.", f"{n:02}/03/2007")
        for n, (number, first, last) in enumerate(CLASS, 1)
    ]
    rows = [(*headings, "Civilité", "Né(e) le"), *rows] if headings else rows
    for order in random.Random(1).sample(list(itertools.permutations(range(5))), 12):
        roster = read("\n".join(separator.join(row[i] for i in order) for row in rows))
        is_the_class(roster)
        assert roster.warnings == []


@pytest.mark.parametrize(
    "text",
    [
        "N° étudiant;Identité;;Mail\n;Nom;Prénom;\n101;VALMONT;Zoé;\n102;LE GUERN;Noé;",
        "Étudiant;;;Notes\nNom;Prénom;ID;TD1\nVALMONT;Zoé;101;1\nLE GUERN;Noé;102;2",
        "Numéro;Nom;Prénom\nétudiant;de famille;usuel\n101;VALMONT;Zoé\n102;LE GUERN;Noé",
        "ID;Nom d'usage;Nom de naissance;Prénom\n101;VALMONT;ROY;Zoé\n102;;LE GUERN;Noé",
        "ID;Étudiant\n101;Mme VALMONT Zoé\n102;Monsieur LE GUERN Noé",
        "ID;Nom;Prénom\n101;Mme VALMONT;Zoé\n102;M. LE GUERN;Noé",
        "ID;Nom;Prénom\n101;VALMONT;Zoé\nPrénom;Nom;ID\nNoé;LE GUERN;102",
        "ID;Nom;Prénom;;ID;Nom;Prénom\n101;VALMONT;Zoé;;102;LE GUERN;Noé",
        "ID\tNom\t\tPrénom\n101\tVALMONT\t\t\tZoé\n102\tLE GUERN\tNoé",
        "N° Nom Prénom\n101 VALMONT Zoé\n102 LE GUERN Noé",
        "Étudiants\nVALMONT;Zoé;101\nLE GUERN;Noé;102",
        "IUT;101;Valmont;Zoé\nIUT;102;Le Guern;Noé",
        "101\tVALMONT\tZoé\n102\tLE\tGUERN\tNoé",
        "Titre\n" * 50 + "ID;Nom;Prénom\n101;VALMONT;Zoé\n102;LE GUERN;Noé",
        "<table><tr><th rowspan=2>ID<th colspan=2>Étudiant<tr><th>Nom<th>Pr&eacute;nom"
        "<tr><td>101<td><b>VALMONT</b><td>Zo&#233;<tr><td>102<td>LE&nbsp;GUERN<td>Noé</table>",
    ],
)
def test_layouts(text):
    roster = read(text)
    assert (names(roster), ids(roster)) == (TWO, ["101", "102"])


@pytest.mark.parametrize(
    "text",
    [
        "VALMONT Zoé, LE GUERN Noé",
        "Zoé Valmont; Noé Le Guern",
        "Groupe A;Groupe B\nZoé Valmont;Noé Le Guern",
        "22600101 VALMONT Zoé 22600102 LE GUERN Noé",
        '"Valmont, Zoé" <z@u.example>; Le Guern, Noé <n@u.example>',
        "'Zoé Valmont' <z@u.example>, Noé Le Guern<n@u.example>,",
    ],
)
def test_several_students_in_one_line(text):
    assert names(read(text)) == TWO


STRAYS = {
    "Groupe B": leftout.GROUP,
    "--- TD 2 (14 étudiants) ---": leftout.GROUP,
    "GM1": leftout.GROUP,
    "Total : 30": leftout.TOTAL,
    "Moyenne de la classe": leftout.TOTAL,
    "30 inscrits": leftout.TOTAL,
    "Édité le 02/03/2027": leftout.TITLE,
    "Enseignant : M. Dupont": leftout.TITLE,
    "Page 1/2": leftout.TITLE,
    "==========": leftout.TITLE,
}


@pytest.mark.parametrize(
    ("header", "line"),
    [
        ("", "{0} {2} {1}"),
        ("", "{2} {1}"),
        ("", "{2};{1};{0}"),
        ("ID;Nom;Prénom", "{0};{2};{1}"),
        ("Nom;Prénom", "{2};{1}"),
        ("NOM Prénom", "{2} {1}"),
    ],
)
@pytest.mark.parametrize("seed", range(4))
def test_every_row_is_a_student_or_left_out_with_its_reason(header, line, seed):
    chance = random.Random(seed)
    lines = [line.format(number, first, last.upper()) for number, first, last in CLASS]
    for stray in STRAYS:
        lines.insert(chance.randrange(len(lines) + 1), stray)
    roster = read("\n".join([header, *lines]))
    is_the_class(roster, numbered="{0}" in line)
    assert [(each.row.number, each.reason) for each in roster.left_out] == [
        (number, STRAYS[text]) for number, text in enumerate(lines, 2) if text in STRAYS
    ]


def test_a_group_row_names_the_group_of_those_below():
    roster = read("Nom;Prénom\nGroupe A;\nKING;Ada\nGroupe;B\nROY;Léa\nLI;Wei")
    assert [student.group for student in roster.students] == ["Groupe A", "B", "B"]


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("Nom;Prénom;ID\nKING;Ada;7\nKING;Ada;7", "row 3: the student of row 2"),
        ("Nom;Prénom;Rôle\nKING;Ada;Étudiant\nROY;Paul;Enseignant", "row 3: a member of staff"),
        ("ARKOUN;Inès\nNom;Prénom\nKING;Ada", "row 1: above the headings, so 'ARKOUN | Inès'"),
        ("Nom;Prénom;Groupe\nKING;Ada;A\n;;B", "row 3: no name or identifier"),
        ("KING;Ada;22600101\nTotal;;22600101", "row 2: a total"),
        ("Q;Nom;Prénom;ID\n4 sept.;Date;;\n5;KING;Ada;7", "row 2: a title"),
        ("Nom;Prénom;ID;Lieu\nGroupe A;;;Amphi\nKING;Ada;7;", "row 2: the name of a group"),
        ("Nom\nKING Ada\nN/A N/A", "row 3: no name or identifier"),
        ("KING Ada\nzoe@u.example", "row 2: no name recognised"),
        ("Élève;;Parent;\nNom;Prénom;Nom;Prénom\nKING;Ada;KING;Paul", "column C: the names from"),
        (
            "XX-APO_TITRES-XX\na\nXX-APO_VALEURS-XX\nNom;Prénom\nKING;Ada",
            "rows 1 to 3: the preamble",
        ),
    ],
)
def test_what_is_not_read_is_said(text, warning):
    roster = read(text)
    assert names(roster) == [("Ada", "king")]
    assert warning in roster.warnings[0].en
    assert roster.warnings[0].fr != roster.warnings[0].en


def test_a_row_that_may_be_a_student_is_kept_and_pointed_out():
    roster = read("Nom;Prénom\nKING;Ada\nSukarno;\nROY;Léa")
    assert ids(roster) == ["ada-king", "sukarno", "lea-roy"]
    assert "row 3: 'Sukarno' is kept" in roster.notes[0].en


def test_a_missing_number_is_pointed_out():
    (note,) = read("22600101 KING Ada\nROY Léa\n22600103 LI Wei").warnings
    assert note.en == "list, row 2: no student number, so the id is 'lea-roy'."


def test_an_order_of_names_that_nothing_shows_is_said_and_can_be_set():
    guessed, told = read("Valmont Xu\nArkoun Yi"), read("Nom Prénom\nValmont Xu\nArkoun Yi")
    assert "'Xu' is taken for the last name" in guessed.notes[0].en
    assert (names(told), told.notes) == ([("Xu", "valmont"), ("Yi", "arkoun")], [])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Prénom;Email\nZoé;z@u.example", "no last name found"),
        ("N° étudiant;Apellido;Prénom\n1234;Valmont;Zoé", "under 'N° étudiant | Apellido"),
        ("22600101\n22600102", "no row has a last name"),
        ("Nom;Prénom;Salle\nKING;Ada;1\n;;2\n;;3", "most rows would be left out: 2 of 3"),
        ("KING Ada\n22600102\n22600103", "most rows would be left out: 2 of 3"),
        ("ARKOUN;Inès\nKING;Ada\nNom;Prénom\nROY;Léa", "row 2: above the headings"),
        ("VALMONT;Zoé;;ARKOUN;Inès\nROY;Noé;;DARBOIS;Luc", "two lists side by side"),
        ('<?xml version="1.0"?><BEE_ELEVES/>', "Save it as XLSX"),
        ("Ada King <a@x.org>; " * 20_001, "too large"),
        ("<table>" + "<tr><td colspan=1000>a" * 1001, "too large"),
    ],
    ids=lambda text: text[:30],
)
def test_refusals_say_why(text, message):
    with pytest.raises(GraderError) as error:
        read(text)
    assert message in str(error.value)
    assert error.value.text("fr") != str(error.value)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Valmont Zoé\nLe Guern Noé", ["valmont-zoe", "le-guern-noe"]),
        ("Zoé;Valmont\nNoé;Le Guern", ["valmont-zoe", "le-guern-noe"]),
        ("Nom;Prénom;N° dossier;Email\nKing;Ada;4101;a@x.org", ["a@x.org"]),
        ("Nom;Prénom;Mail perso;Email\nKing;Ada;b@y.org;a@x.org", ["a@x.org"]),
        ("Nom;Prénom;Login ENT;Email\nKing;Ada;aking;a@x.org", ["a@x.org"]),
        ("Nom de naissance;Nom d'usage;Prénom\nByron;King;Ada", ["ada-king"]),
        ("MARTIN Léa\nMARTIN Léa 2", ["lea-martin", "lea-2-martin"]),
        ("Nom;ID\nKing;#7", ["#7"]),
        ("BYRON épouse KING;Ada\nROY;Léa", ["ada-byron-epouse-king", "lea-roy"]),
        ("M BAYE;Awa\nSMITH;JOHN F.", ["awa-m-baye", "john-f.-smith"]),
        ("LE;Éric;Paris\nTRAN;Van;Brest", ["eric-le", "van-tran"]),
        ("ZHANG;YU;\nROY;MAX;m@x.org\nLE;ÉRIC;e@x.org", ["yu-zhang", "m@x.org", "e@x.org"]),
        ("Yu Zhang;M;Paris\nBo Ng;M;Brest", ["yu-zhang", "bo-ng"]),
        ("ROY;1;Léa\nPAGE;2;Jimmy", ["lea-roy", "jimmy-page"]),
        ("Élèves;Né(e) le;Sexe;Adresse E-mail\nROY Léa;12/03/2008;Féminin;l@x.org", ["l@x.org"]),
        ("Poste 1\nPoste 2", ["poste-1", "poste-2"]),
        ("Nom\nBinôme 1\nBinôme 2", ["binome-1", "binome-2"]),
    ],
)
def test_ids_are_those_of_sheets_already_printed(text, expected):
    """The ids that version 0.1.0 gives: other ids would draw other values."""
    assert ids(read(text)) == expected


def test_the_command_shows_the_rows_left_out_and_refuses_in_french(cli, tmp_path):
    run = cli("roster", str(FOLDER / "group-blocks.csv"))
    assert "3 students, 2 rows left out." in run.out
    assert "row 5: the name of a group, so 'Groupe B' is left out." in run.err
    (tmp_path / "list.csv").write_text("Prénom;ID\nZoé;7", "utf-8")
    run = cli("roster", str(tmp_path / "list.csv"), "--lang", "fr")
    assert (run.code, "aucun nom de famille" in run.err) == (2, True)
