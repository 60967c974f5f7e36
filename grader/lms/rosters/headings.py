"""The headings that describe a student, as LMSs and teachers write them, and finding them."""

import re
from dataclasses import replace
from enum import Enum, auto
from functools import lru_cache

from grader.lms.names import fold, is_first_name
from grader.tables.cells import Cell, Row
from grader.tables.spreadsheet import Headings

_TITLE_ROWS = (30, 200)  # the headings are looked for near the top, then further down


class Field(Enum):
    """What a column may say about a student."""

    ID_NUMBER = auto()
    ID = auto()  # Canvas's own ID, or the only identifier of a home-made list
    RANK = auto()  # "N°": a student number, or just 1, 2, 3...
    USERNAME = auto()
    EMAIL = auto()
    FIRST_NAME = auto()
    LAST_NAME = auto()
    NAME = auto()  # both names in one cell
    REVERSED_NAME = auto()  # the same, last name first
    GROUP = auto()
    ROLE = auto()


Columns = dict[Field, list[int]]  # those of each field, the preferred one first

NAMES = (Field.NAME, Field.REVERSED_NAME, Field.LAST_NAME, Field.FIRST_NAME)
IDENTIFIERS = (Field.ID_NUMBER, Field.ID, Field.RANK, Field.USERNAME, Field.EMAIL)
_MAX_HEADING = 100
_NUMBER = "(no|n|num|numero|number|code|id|identifiant)"
_STUDENT = "(etudiante?s?|eleves?|students?|apprenante?s?|participants?|candidate?s?)"
_OF_STUDENT = f"((del?|d)?{_STUDENT})?"
_FIRST = "(prenoms?(usuel)?|firstnames?|givennames?|forenames?|first)"
_LAST = "(noms?(defamille|dusage|usuel|patronymique)?|lastnames?|surnames?|familynames?|last)"
_PATTERNS = {
    Field.ID_NUMBER: "idnumber|numerodidentification|sisuserid|orgdefinedid"
    f"|identifiantdefiniparlorganisation|{_NUMBER}(del?|d)?{_STUDENT}"
    f"|{_STUDENT}{_NUMBER}|{_NUMBER}?(matricule|ine|nip|apogee|etu|etud)",
    Field.ID: "id|identifiant|identifier|userid",
    Field.RANK: "no|num|numero|number",
    Field.USERNAME: "username|nomdutilisateur|nomutilisateur|login|sisloginid|identifiantent",
    Field.EMAIL: f"(adresse(de)?|{_STUDENT})?(e?mail|courriel|mel)(address)?{_OF_STUDENT}"
    "|adresseelectronique",
    Field.FIRST_NAME: f"{_STUDENT}?{_FIRST}{_OF_STUDENT}",
    Field.LAST_NAME: f"{_STUDENT}?{_LAST}{_OF_STUDENT}",
    Field.NAME: f"{_STUDENT}|{_STUDENT}?(full)?names?|nomcomplet|identite|{_FIRST}(et|and)?{_LAST}",
    Field.REVERSED_NAME: f"{_LAST}(et|and)?{_FIRST}{_OF_STUDENT}|sortablename",
    Field.GROUP: "(groupe?s?)(de)?(td|tp)?|sections?|classe?",
}


_PERSON = f"((del?|d)?({_STUDENT}|individu|ind|etu|etud|stagiaire|apprentie?|inscrite?|usager))?"
_SCHOOL = "(institutionnel(le)?|universitaire|univ|ecole|etablissement|pro|professionnel(le)?|ent)"
_RARE_FIRST = f"(premier|1er|legal|preferred)?{_FIRST}(1|dusage|detatcivil|officiel|principal)?"
_RARE_LAST = (
    f"({_LAST}|patronyme|nom((de)?(naissance|naiss|famille|jeunefille)|usage|marital|pat|legal)"
    "|nomd?etatcivil|(birth|maiden|legallast|preferredlast)name)"
)
# With the codes of Apogée (COD_ETU, apoL_a01_code), SIECLE (ELENOM) and Aurion (Nom.Individu).
_RARE_PATTERNS = {
    Field.ID_NUMBER: f"apola01code|cod(etu|nip)|{_NUMBER}(del?|d)?(individu|stagiaire|apprentie?)"
    f"|{_NUMBER}(de|d)?({_STUDENT}|etu|carte|dossier|inscription|national|apogee|aurion|scolarite)+"
    f"|({_NUMBER}?(matricule|ine|nip)){_PERSON}|elenonat|elenoet|eleid|codnneind|etudid"
    f"|(registration|matriculation|roll){_NUMBER}",
    Field.USERNAME: f"(login|{_NUMBER}deconnexion){_SCHOOL}?{_PERSON}",
    Field.EMAIL: f"(adresse(de)?|adr|school|university|primary)?(e?mail|courriel|mel|messagerie)"
    f"(address)?{_PERSON}({_SCHOOL}|perso|personnel(le)?|principale?|coordonnee|1)?",
    Field.FIRST_NAME: f"{_STUDENT}?{_RARE_FIRST}{_PERSON}|apola03prenom|libpr1ind|elepre",
    Field.LAST_NAME: f"{_STUDENT}?{_RARE_LAST}{_PERSON}|apola02nom|libnom(pat|usu)ind|elenom",
    Field.NAME: f"{_STUDENT}?(nomcomplet|displayname){_PERSON}|stagiaires?|apprentie?s?|learners?"
    f"|{_FIRST}{_LAST}{_PERSON}",
    Field.REVERSED_NAME: f"(civilite)?{_RARE_LAST}(et|and)?{_RARE_FIRST}{_PERSON}",
    Field.GROUP: "(code|libelle|nom)(du|dela)?(groupe|classe|structure|division)|divcod|division"
    "|classederattachement|gr|grp|gpe",
    Field.ROLE: "roles?",
}
_ALL_PATTERNS = [
    (field, re.compile(pattern), patterns is _RARE_PATTERNS)
    for patterns in (_PATTERNS, _RARE_PATTERNS)
    for field, pattern in patterns.items()
]
APOGEE_STUDENTS = re.compile("XX-APO_VALEURS-XX|XX_ETUDIANTS_XX")  # the line above the headings


def field_of(heading: str) -> Field | None:
    """What a column holds, whatever the case, accents and punctuation of its heading."""
    return _meaning(heading[:_MAX_HEADING])[0]


def is_rare(heading: str) -> bool:
    """Such a heading gives way to a usual one. Ids depend on that, so new headings are rare."""
    return _meaning(heading[:_MAX_HEADING])[1]


@lru_cache(maxsize=1024)
def _meaning(heading: str) -> tuple[Field | None, bool]:
    bare = re.sub(r"\([^\d@]*\)", "", heading)  # "Nom (en majuscules)"
    for text in dict.fromkeys((heading, bare)):
        letters = re.sub(r"[\W_]", "", fold(re.sub(r"[°º]", "o", text)))
        for field, pattern, rare in _ALL_PATTERNS:
            if pattern.fullmatch(letters):
                return field, rare or text != heading
    return None, False


def columns_of(header: Row) -> Columns:
    """The columns of each field. A rare heading gives no id if the usual ones identify students."""
    known = [(cell, field) for cell in header.filled if (field := field_of(cell.text))]
    usual = {field for cell, field in known if not is_rare(cell.text)}
    named = usual >= {Field.FIRST_NAME, Field.LAST_NAME} or usual & {*NAMES[:2]}
    identified = named and usual & {*IDENTIFIERS} - {Field.RANK}
    columns: Columns = {}
    for cell, field in sorted(known, key=lambda each: is_rare(each[0].text)):
        if not (identified and is_rare(cell.text) and field in IDENTIFIERS[:-1]):
            columns.setdefault(field, []).append(cell.column)
    return columns


def preamble_length(rows: list[Row]) -> int:
    """The number of rows that Apogée writes above the headings; 0 in any other table."""
    marked = (i for i, row in enumerate(rows[:-1], 1) if APOGEE_STUDENTS.match(row.text))
    return next(marked, 0)


def find_header(rows: list[Row]) -> tuple[Row, int, int] | None:
    """The headings, and the slice of `rows` that they take: one row or two."""
    index = preamble_length(rows) or _best_row(rows)
    if index is None:
        return None
    for start in (index, index - 1):
        if 0 <= start < len(rows) - 1 and (merged := _merged(rows[start], rows[start + 1])):
            return merged, start, start + 2
    return rows[index], index, index + 1


STUDENT_HEADINGS = Headings(field_of, find_header, APOGEE_STUDENTS)


def _best_row(rows: list[Row]) -> int | None:
    """The row with most known headings, one of which must identify a student."""
    for depth in _TITLE_ROWS:
        counts = {i: _known(rows, i) for i in range(min(depth, len(rows)))}
        best = max(counts, key=counts.__getitem__, default=0)
        if counts.get(best, 0) > (depth != _TITLE_ROWS[0]):
            return best
    return None


def _known(rows: list[Row], index: int) -> int:
    columns = columns_of(row := rows[index])
    if not columns.keys() - {Field.GROUP, Field.RANK, Field.ROLE}:
        return 0
    return 0 if len(columns) == 1 and _is_a_name(row, rows[:index], rows) else len(columns)


def _is_a_name(row: Row, above: list[Row], rows: list[Row]) -> bool:
    """Whether the only known heading of a row is part of a name, as in `GIBSON;Mel`."""
    if len(row.filled) < 2:
        return False
    if any(re.search(r"^\d{5}|@", cell.text) for cell in row.filled):
        return True
    if Field.EMAIL in columns_of(row):
        return not any("@" in cell.text for other in rows[:250] for cell in other.filled)
    alike = [other for other in above if len(other.filled) == len(row.filled)]
    return any(is_first_name(cell.text) for other in (row, *alike) for cell in other.filled)


def _merged(upper: Row, lower: Row) -> Row | None:
    """Two rows of headings as one, if each says something about the students' columns."""
    if len(upper.filled) < 2 or lower.number != upper.number + 1:
        return None
    pairs = [(upper[i], lower[i]) for i in range(max(len(upper.cells), len(lower.cells)))]
    merged = Row(lower.number, tuple(_heading(*pair) for pair in pairs))
    continued = [merged[cell.column] for cell in lower.filled if field_of(upper[cell.column].text)]
    adds = any(field_of(merged[cell.column].text) for cell in lower.filled)
    if not adds or not all(field_of(cell.text) for cell in continued):
        return None
    return merged if columns_of(merged).keys() - columns_of(lower).keys() else None


def _heading(upper: Cell, lower: Cell) -> Cell:
    whole = f"{upper.text} {lower.text}".strip()
    return replace(lower, text=whole) if not lower.text or field_of(whole) else lower
