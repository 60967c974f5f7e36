"""The students of a class, from an LMS's export or a teacher's own list."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass, fields, replace

from grader.language import Text
from grader.lms.cells import Cell, Kind, Row, TableError, Warn, at, refusal
from grader.lms.headings import Field, field_of
from grader.lms.names import fold, normalised, split_name
from grader.lms.plainlist import EMAIL, with_columns
from grader.lms.spreadsheet import Table, read_table

MAX_TEXT = 200
_NAMES = (Field.NAME, Field.REVERSED_NAME, Field.LAST_NAME, Field.FIRST_NAME)
_IDENTIFIERS = (Field.ID_NUMBER, Field.ID, Field.RANK, Field.USERNAME, Field.EMAIL)
_FOOTER = re.compile(
    r"(total|totaux|moyenne|effectif|average)\b( .*\d.*| [^|]+|:.*)?|\d+ (etudiant|eleve|student).*"
)


@dataclass(frozen=True)
class Student:
    """`id` is ours, and picks the student's values. The other identifiers are the LMS's."""

    id: str
    first_name: str = ""
    last_name: str = ""
    email: str = ""
    id_number: str = ""  # Moodle's ID number, Canvas's SIS User ID
    lms_id: str = ""  # Canvas's ID
    username: str = ""  # Canvas's SIS Login ID
    group: str = ""

    @property
    def name(self) -> str:
        return f"{self.first_name} {self.last_name}".strip()

    def to_json(self) -> dict[str, str]:
        return asdict(self)

    @classmethod
    def from_json(cls, data: Mapping[str, str]) -> "Student":
        return cls(**{f.name: str(data[f.name]) for f in fields(cls) if f.name in data})


def read_roster(data: bytes, name: str, warn: Warn = lambda _: None) -> list[Student]:
    """The students in a file, in its order. `warn` hears of every row that is left out."""
    table = read_table(data, name, warn)
    if table.header is None:
        table = with_columns(table, warn)
    table = _without_counter(replace(table, rows=list(_student_rows(table, warn))))
    _mention_unused_columns(table, warn)
    problems = [problem for row in table.rows for problem in _faults(table, row)]
    students = [student_in(table, row) for row in table.rows]
    problems += _collisions(table, students)
    if problems:
        raise TableError(problems)
    if not students:
        raise refusal(
            name,
            en="no student found. Give one per row, under headings such as Nom, Prénom, Email.",
            fr="aucun étudiant. Mettez-en un par ligne, sous les en-têtes Nom, Prénom, Email.",
        )
    return students


def student_in(table: Table, row: Row) -> Student:
    """The student that a row describes; the id is empty if it describes nobody."""
    texts = dict.fromkeys(Field, "") | {f: _clean(row[c].text) for f, c in table.columns.items()}
    for field in _IDENTIFIERS:  # a program that takes ids for numbers writes 12 as 12.0
        texts[field] = re.sub(r"^(\d+)[.,]0$", r"\1", texts[field])
    first, last = _names(table, texts)
    own_id = texts[Field.ID] or texts[Field.RANK]
    from_lms = Field.ID_NUMBER in table.columns or _is_canvas(table)
    id_number, lms_id = (texts[Field.ID_NUMBER], texts[Field.ID]) if from_lms else (own_id, "")
    username, email = texts[Field.USERNAME], texts[Field.EMAIL]
    if not EMAIL.fullmatch(email):
        email = ""
    key = id_number or lms_id or username or email or normalised(f"{first} {last}")
    return Student(key, first, last, email, id_number, lms_id, username, texts[Field.GROUP])


def _clean(text: str) -> str:
    """One line, without control characters or the invisible marks that come with a paste."""
    visible = re.sub(
        "[\x00-\x08\x0e-\x1f\x7f\u00ad\u200b\u200e\u200f\u202a-\u202e\ufeff]", "", text
    )
    line = " ".join(unicodedata.normalize("NFC", visible).split())
    return "" if line in ("-", "N/A") else line


def _names(table: Table, texts: Mapping[Field, str]) -> tuple[str, str]:
    first, last = texts[Field.FIRST_NAME], texts[Field.LAST_NAME]
    whole = texts[Field.REVERSED_NAME] or texts[Field.NAME]
    if Field.FIRST_NAME in table.columns:
        return first, last if Field.LAST_NAME in table.columns else whole
    if whole and last:
        return whole.replace(last, "", 1).strip(" ,"), last
    return split_name(whole or last, last_name_first=Field.REVERSED_NAME in table.columns)


def _is_canvas(table: Table) -> bool:
    headings = [cell.text.casefold() for cell in table.header.filled] if table.header else []
    return {"section", "id"} <= {*headings} and bool({"student", "lastname"} & {*headings})


def _student_rows(table: Table, warn: Warn) -> Iterator[Row]:
    canvas = _is_canvas(table)
    for row in table.rows:
        points_possible = any(cell.text.casefold() == "points possible" for cell in row.cells)
        if points_possible or (canvas and not student_in(table, row).id):
            continue  # the second and third rows of Canvas's header
        if canvas and _is_test_student(student_in(table, row)):
            en, fr = "Canvas's test student is left out.", "l'étudiant test de Canvas est ignoré."
            warn(at(table.file, row, en=en, fr=fr))
        elif _FOOTER.fullmatch(fold(row.text)) and not any(
            EMAIL.fullmatch(c.text) for c in row.cells
        ):
            en = f"skipped as a total: {row.text!r}."
            fr = f"ignorée, c'est un total : « {row.text} »."
            warn(at(table.file, row, en=en, fr=fr))
        else:
            yield row


def _is_test_student(student: Student) -> bool:
    words = set(fold(student.name).split())
    return words in ({"test", "student"}, {"test", "etudiant"}) and not student.id_number


def _without_counter(table: Table) -> Table:
    """A column that numbers the rows is no identifier: it moves when a student is added."""
    if (column := table.columns.get(Field.RANK)) is None:
        return table
    if all(re.fullmatch(r"(0?[1-9]|[1-9]\d{1,2})?[.)]?", row[column].text) for row in table.rows):
        return replace(table, columns={f: c for f, c in table.columns.items() if c != column})
    return table


def _mention_unused_columns(table: Table, warn: Warn) -> None:
    """Where a column of ids or of first names is lacking, its heading may be unknown to us."""
    found = table.columns.keys()
    has_id = found & {*_IDENTIFIERS}
    if table.header is None or (has_id and found & {*_NAMES} - {Field.LAST_NAME}):
        return
    if unknown := ", ".join(
        [c.text[:40] for c in table.header.filled if not field_of(c.text)][:10]
    ):
        en = f"columns not used: {unknown}. Head names and ids with Nom, Prénom, ID or Email."
        fr = f"colonnes ignorées : {unknown}. Les en-têtes lus sont Nom, Prénom, ID et Email."
        warn(at(table.file, table.header, en=en, fr=fr))


def _faults(table: Table, row: Row) -> Iterator[Text]:
    if not student_in(table, row).id:
        en = f"no name or identifier in {row.text!r}. Complete the row or delete it."
        fr = f"ni nom ni identifiant dans « {row.text} ». Complétez la ligne ou supprimez-la."
        yield at(table.file, row, en=en, fr=fr)
    for field, column in table.columns.items():
        cell = row[column]
        if len(cell.text) > MAX_TEXT and field is not Field.GROUP:
            en, fr = f"more than {MAX_TEXT} characters.", f"plus de {MAX_TEXT} caractères."
            yield at(table.file, cell, en=en, fr=fr)
        elif field is not Field.GROUP and _is_mangled(cell, field):
            en = f"a spreadsheet turned this into {cell.text!r}. Format it as text and retype it."
            fr = f"le tableur en a fait « {cell.text} ». Passez au format texte et ressaisissez."
            yield at(table.file, cell, en=en, fr=fr)
        elif field is Field.EMAIL and _clean(cell.text) and not EMAIL.fullmatch(_clean(cell.text)):
            en = f"{cell.text!r} is no email address. Mend it or empty the cell."
            fr = f"« {cell.text} » n'est pas une adresse de courriel. Corrigez ou videz la cellule."
            yield at(table.file, cell, en=en, fr=fr)


def _is_mangled(cell: Cell, field: Field) -> bool:
    """A date, an error, a reference never computed, or a long number that lost its digits."""
    return (
        cell.kind in (Kind.DATE, Kind.ERROR)
        or (cell.text == cell.formula and re.match(r"=\$?[A-Z]\$?\d+(&|$)", cell.text) is not None)
        or (field in _IDENTIFIERS and re.fullmatch(r"[\d.,]+[eE]\+\d+", cell.text) is not None)
    )


def _collisions(table: Table, students: list[Student]) -> Iterator[Text]:
    seen: dict[str, int] = {}
    columns = [table.columns[f] for f in (*_IDENTIFIERS, *_NAMES) if f in table.columns]
    for row, student in zip(table.rows, students, strict=True):
        first = seen.setdefault(student.id.casefold(), row.number)
        if student.id and first != row.number:
            yield at(
                table.file,
                next(row[column] for column in columns if _clean(row[column].text)),
                en=f"the id {student.id!r} is already that of row {first}. Delete the duplicate, "
                "or tell the two students apart with an ID number.",
                fr=f"l'identifiant « {student.id} » est déjà celui de la ligne {first}. Supprimez "
                "le doublon, ou distinguez les deux étudiants par un numéro d'identification.",
            )
