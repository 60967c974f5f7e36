"""The students of a class, from a school's export or a teacher's own list.

Each row of the file ends up as a student, or as left out with its reason.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from grader.language import Text, t, verbatim
from grader.lms.names import shows_last_name, unordered
from grader.lms.rosters import left_out as leftout
from grader.lms.rosters.headed_list import read_headed, rows_above
from grader.lms.rosters.headings import IDENTIFIERS, NAMES, STUDENT_HEADINGS, Field, field_of
from grader.lms.rosters.left_out import LeftOut
from grader.lms.rosters.people import name_order, student_of, without_civilities, written_name
from grader.lms.rosters.plain_list import read_list
from grader.lms.rosters.records import EMAIL, Record
from grader.lms.student import Student
from grader.tables.cells import Cell, CellType, TableError, Warn, at, refusal
from grader.tables.spreadsheet import Table, read_table

MAX_TEXT = 200
_ADVICE = t("Give one student per row, under headings such as Nom, Prénom, and ID or Email.")
_MANGLED = t("a spreadsheet turned this into {text!r}. Format it as text and retype it.")
_NO_EMAIL = t("{text!r} is no email address. Mend it or empty the cell.")
_ID_TAKEN = t(
    "the id {id!r} is already that of row {row}. Delete the duplicate, or tell the two students "
    "apart with an ID number."
)
_ORDER_GUESSED = t(
    "{name!r} is taken for the last name, and so on below. If it is not, start the list with a "
    "line 'Nom Prénom' or 'Prénom Nom'."
)
_INCOMPLETE = t("{text!r} is kept as a student, though part of the name is missing.")

People = list[tuple[Record, Student]]


@dataclass(frozen=True)
class Roster:
    """What a file gave: its students, and the rows left out."""

    file: str
    students: list[Student]
    left_out: list[LeftOut]
    notes: list[Text]  # what else the teacher should check

    @property
    def warnings(self) -> list[Text]:
        return [*self.notes, *leftout.messages(self.file, self.left_out)]


def read_roster(data: bytes, name: str, warn: Warn = lambda _: None) -> list[Student]:
    """The students in a file, in its order. `warn` hears of every row that is left out."""
    roster = open_roster(data, name)
    for warning in roster.warnings:
        warn(warning)
    return roster.students


def open_roster(data: bytes, name: str) -> Roster:
    """The students and the rows left out, or a `TableError` with all that must be mended."""
    notes: list[Text] = []
    table = read_table(data, name, STUDENT_HEADINGS, notes.append)
    rows = list(_rows(table, notes.append))
    records = without_civilities([row for row in rows if isinstance(row, Record)])
    left_out = [row for row in rows if isinstance(row, LeftOut)]
    order = name_order(records)
    usual_order = order or _usual_order(records)
    people = [(record, student_of(record, usual_order)) for record in records]
    problems = [problem for record in records for problem in _faults(name, record)]
    people = list(_distinct(name, people, left_out, problems))
    if problems:
        raise TableError(problems)
    left_out.sort(key=lambda each: each.row.number)
    roster = Roster(name, [student for _, student in people], left_out, notes)
    _refuse_if_misread(roster, table)
    if not order and table.header is None:
        notes += _guessed_order(name, people)
    notes += [*_incomplete(name, people), *_unnumbered(name, people)]
    return roster


def _rows(table: Table, warn: Warn) -> Iterator[Record | LeftOut]:
    if table.header is None:
        yield from read_list(table.file, table.rows, warn)
    elif _heads_a_plain_list(table):
        yield from rows_above(table)
        yield from read_list(table.file, [table.header, *table.rows], warn)
    else:
        yield from read_headed(table, table.header, warn)


def _heads_a_plain_list(table: Table) -> bool:
    """A lone `Étudiants` or `Nom Prénom`, over rows that hold more than a name."""
    if table.header is None or len(table.header.filled) > 1:
        return False
    heading = table.header.filled[0]
    if field_of(heading.text) not in NAMES[:3]:
        return False
    split = sum(len(row.filled) > 1 and " " not in row[heading.column].text for row in table.rows)
    packed = sum(bool(re.search(r"\d{3}|[@;]|^\d", row[heading.column].text)) for row in table.rows)
    return 2 * max(split, packed) > len(table.rows)


def _usual_order(records: Sequence[Record]) -> int:
    """Where nothing else tells: a line that starts with a number goes on with the last name."""
    return all(
        len(record.row.filled) == 1 and record.row.text.split()[0] == record[Field.ID]
        for record in records
    )


def _faults(file: str, record: Record) -> Iterator[Text]:
    for field, cell in record.cells.items():
        if field in (Field.GROUP, Field.ROLE):
            continue
        if len(cell.text) > MAX_TEXT:
            yield at(file, cell, t("more than {limit} characters.", limit=MAX_TEXT))
        elif _is_mangled(cell, field):
            yield at(file, cell, _MANGLED.format(text=cell.text))
        elif field is Field.EMAIL and record[field] and not EMAIL.fullmatch(record[field]):
            yield at(file, cell, _NO_EMAIL.format(text=cell.text))


def _is_mangled(cell: Cell, field: Field) -> bool:
    """A date, an error, a reference never computed, or a long number that lost its digits."""
    return (
        cell.kind in (CellType.DATE, CellType.ERROR)
        or (cell.text == cell.formula and re.match(r"=\$?[A-Z]\$?\d+(&|$)", cell.text) is not None)
        or (field in IDENTIFIERS and re.fullmatch(r"[\d.,]+[eE]\+\d+", cell.text) is not None)
    )


def _distinct(
    file: str, people: People, left_out: list[LeftOut], problems: list[Text]
) -> Iterator[tuple[Record, Student]]:
    """A student listed twice is kept once. One id for what may be two students is a problem."""
    seen: dict[str, tuple[Record, Student]] = {}
    for record, student in people:
        first, namesake = seen.setdefault(student.id.casefold(), (record, student))
        if not student.id:
            left_out.append(LeftOut(record.row, leftout.NOBODY))
        elif first is record:
            yield record, student
        elif record.is_identified and _identity(student) == _identity(namesake):
            repeats = t("the student of row {number}", number=first.row.number)
            left_out.append(LeftOut(record.row, repeats))
        else:
            place = next(record.cells[field] for field in (*IDENTIFIERS, *NAMES) if record[field])
            problems.append(at(file, place, _ID_TAKEN.format(id=student.id, row=first.row.number)))


def _identity(student: Student) -> tuple[str, str]:
    return unordered(student.name), student.email.casefold()


def _refuse_if_misread(roster: Roster, table: Table) -> None:
    file, count = roster.file, len(roster.students)
    doubtful = [each for each in roster.left_out if each.is_doubtful]
    if not count or len(doubtful) > count:
        lost = len(roster.left_out)
        cause = t("most rows would be left out: {lost} of {total}.", lost=lost, total=count + lost)
        cause = cause if count else t("no student found: no row has a last name.")
        summary = at(file, None, verbatim(" ").join([cause, _ADVICE]))
        raise TableError([summary, *leftout.messages(file, roster.left_out)])
    if 2 * sum(bool(student.last_name) for student in roster.students) < count:
        headings = table.header.text if table.header else ""
        cause = t("no last name found for most rows under {headings!r}.", headings=headings)
        raise refusal(file, table.header, verbatim(" ").join([cause, _ADVICE]))


def _guessed_order(file: str, people: People) -> Iterator[Text]:
    for record, student in people:
        name = written_name(record)
        is_shown = record.order_is_known or "," in name or shows_last_name(name)
        if student.first_name and not student.last_name.isdigit() and not is_shown:
            yield at(file, record.row, _ORDER_GUESSED.format(name=student.last_name))
            return


def _incomplete(file: str, people: People) -> Iterator[Text]:
    """The students who lack a name that most others have: each may be a stray row."""
    first_names = 2 * sum(bool(student.first_name) for _, student in people) > len(people)
    for record, student in people:
        if not student.last_name or (first_names and not student.first_name):
            yield at(file, record.row, _INCOMPLETE.format(text=record.row.text))


def _unnumbered(file: str, people: People) -> Iterator[Text]:
    """The students who lack the number that most others have: adding it later changes their id."""
    lacking = [(record, student) for record, student in people if not student.id_number]
    for record, student in lacking if 2 * len(lacking) < len(people) else ():
        yield at(file, record.row, t("no student number, so the id is {id!r}.", id=student.id))
