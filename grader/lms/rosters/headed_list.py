"""A list of students under headings: which rows are students, and why the others are not.

A table may hold several lists side by side, such as one for each group.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from grader.language import Text, t
from grader.lms.names import fold, shows_last_name
from grader.lms.rosters import labels
from grader.lms.rosters import left_out as leftout
from grader.lms.rosters.headings import (
    IDENTIFIERS,
    NAMES,
    Columns,
    Field,
    columns_of,
    field_of,
    preamble_length,
)
from grader.lms.rosters.labels import group_named
from grader.lms.rosters.left_out import LeftOut
from grader.lms.rosters.lines import read_line
from grader.lms.rosters.people import written_name
from grader.lms.rosters.plain_list import heading_order
from grader.lms.rosters.records import EMAIL, Record, record_in
from grader.tables.cells import MAX_ROWS, Cell, Row, Warn, at, too_large
from grader.tables.spreadsheet import Table, check_widths

_STAFF = re.compile(r"enseignant|teacher|instructor|professeur|formateur|tuteur|manager|\bta\b")
_LEARNER = re.compile(r"etudiant|student|eleve|learner|apprenant")
_NO_USE = re.compile(r"civilite|sexe?$|genre|gender|ne\(?e?\)? le|date")
_BRIGHTSPACE = {
    "orgdefinedid",
    "endoflineindicator",
    "identifiantdefiniparlorganisation",
    "indicateurdefindeligne",
}
_TEST_STUDENTS = ({"test", "student"}, {"test", "etudiant"}, {"zzdemo", "zzstudent"})
_MAX_LISTS = 50
_NOT_READ = t("the names from this column on are not read. If they are students, move them below.")
_OTHER_PEOPLE = re.compile(r"responsable|parent|pere|mere|tut(eur|or|rice)|maitre|guardian|contact")


def read_headed(table: Table, header: Row, warn: Warn) -> Iterator[Record | LeftOut]:
    """Each row of a table with headings, as a student's record or as left out."""
    if table.separator == "\t" and all(field_of(cell.text) for cell in header.filled):
        table = replace(table, rows=[_realigned(row, header) for row in table.rows])
    check_widths(table)
    yield from rows_above(table)
    _mention_unused_columns(table, header, warn)
    for own_header, rows, group in _lists_in(table, header, warn):
        yield from _body(own_header, rows, group)


def rows_above(table: Table) -> Iterator[LeftOut]:
    """Titles, a preamble, or students that a sort has put above the headings."""
    if table.header is None:
        return
    is_apogee, columns = preamble_length([*table.above, table.header]), columns_of(table.header)
    for row in table.above:
        names = [row[columns[f][0]].text for f in NAMES if f in columns]
        is_name = names and all(names) and " " in " ".join(names)
        if is_apogee:
            yield LeftOut(row, leftout.PREAMBLE)
        elif is_name and not labels.may_be_title(" ".join(names)):
            yield LeftOut(row, leftout.ABOVE_HEADINGS)
        else:
            yield LeftOut(row, leftout.TITLE)


def _realigned(row: Row, header: Row) -> Row:
    """A row typed with as many tabs as it takes to line up on the screen."""
    astray = any(not header[cell.column].text for cell in row.filled)
    has_gap = any(not row[heading.column].text for heading in header.filled)
    if len(row.filled) != len(header.filled) or not (astray and has_gap):
        return row
    cells = [Cell(row.number, column) for column in range(len(header.cells))]
    for heading, cell in zip(header.filled, row.filled, strict=True):
        cells[heading.column] = replace(cell, column=heading.column)
    return Row(row.number, tuple(cells))


def _body(header: Row, rows: Sequence[Row], group: str) -> Iterator[Record | LeftOut]:
    columns, started = _without_counter(columns_of(header), rows), False
    lms, ordered = _lms(header, rows), _says_order(header)
    teams = all(map(labels.is_group_row, rows))  # a sheet for each of `Binôme 1`, `Binôme 2`
    for row in rows:
        if _is_headings(row, header):
            if (others := columns_of(row)).keys() & {*NAMES}:  # the next block may differ
                columns = _without_counter(others, rows)
            yield LeftOut(row, leftout.HEADINGS)
            continue
        record = replace(_record(row, columns, lms), group=group)
        if (reason := _reason(record, lms)) is None or (teams and written_name(record)):
            started = True
            known = record.order_is_known and (ordered or Field.FIRST_NAME in columns)
            yield replace(record, order_is_known=known)
            continue
        if reason == leftout.GROUP:
            group = labels.group_of(row) or labels.group_named(written_name(record))
        under_header = reason == leftout.NOBODY and not started and row.number < header.number + 3
        yield LeftOut(row, leftout.HEADINGS if under_header and rows[1:] else reason)


def _record(row: Row, columns: Columns, lms: str) -> Record:
    if len(row.filled) == 1 and len(columns) > 1 and re.search(r"\d{5}|@", row.text):
        line = read_line(row, 0)  # typed with spaces, under headings that have separators
        if line.is_identified and " " in written_name(line):
            return line
    cells = dict(record_in(row, columns).cells)
    if lms == "Canvas":  # its ID column is the LMS's own, even in an export without ID numbers
        cells.setdefault(Field.ID_NUMBER, Cell(row.number, 0))
    if lms == "Brightspace":  # it writes #0012, so that spreadsheets keep the zeros
        for field in cells.keys() & {*IDENTIFIERS}:
            cells[field] = replace(cells[field], text=cells[field].text.removeprefix("#"))
    if Field.ID in cells and re.fullmatch(r"Participant\s?\d+", cells[Field.ID].text):
        del cells[Field.ID]  # Moodle's grading worksheet numbers them anew for each assignment
    return Record(row, cells, from_canvas=lms == "Canvas")


def _reason(record: Record, lms: str) -> Text | None:
    """Why a row is no student. None if it is one."""
    row, name = record.row, written_name(record)
    if _STAFF.search(role := fold(record[Field.ROLE])) and not _LEARNER.search(role):
        return leftout.STAFF
    if {*re.findall(r"\w+", fold(name))} in _TEST_STUDENTS and (
        "zz" in fold(name) or (lms == "Canvas" and not record[Field.ID_NUMBER])
    ):
        return leftout.TEST_STUDENT
    if EMAIL.fullmatch(record[Field.EMAIL]):
        return None
    ids = [record[field] for field in IDENTIFIERS if record[field]]
    has_id = any(re.fullmatch(r"\S*\d\S*", text) for text in ids)
    if has_id and name and not labels.is_total(name):
        return None
    if label := _label(record):
        return label
    if name:
        return None
    if not ids:
        return leftout.NOBODY
    has_names = record.cells.keys() & {*NAMES}
    return leftout.NO_NAME if has_names and len(row.filled) == 1 and not has_id else None


def _label(record: Record) -> Text | None:
    """What the row is, from all its cells or from those that would describe a student."""
    own = [cell for field, cell in record.cells.items() if field in (*NAMES, *IDENTIFIERS)]
    identity = Row(record.row.number, tuple(sorted(own, key=lambda cell: cell.column)))
    for row in (record.row, identity) if identity.filled else (record.row,):
        if labels.is_total_row(row) and not re.fullmatch(r"\D*\d{5,}", row.filled[0].text):
            return leftout.TOTAL
        if labels.is_group_row(row):
            return leftout.GROUP
    line = " ".join(cell.text for cell in identity.filled or record.row.filled)
    if labels.is_remark(line) and not (record.is_identified and record[Field.FIRST_NAME]):
        return leftout.TITLE
    return leftout.NO_NAME if len(identity.filled) == 1 and len(line.split()) > 8 else None


def _is_headings(row: Row, header: Row) -> bool:
    if [cell.text for cell in row.filled] == [cell.text for cell in header.filled]:
        return True
    if re.search(r"\d{5}|@", row.text):
        return False
    columns = columns_of(row)
    return len(columns) > 1 and bool(columns.keys() & {*NAMES})


def _lms(header: Row, rows: Sequence[Row]) -> str:
    """The LMS that wrote these headings, if its exports need special care."""
    headings = {re.sub(r"\W", "", fold(cell.text)) for cell in header.filled}
    has_signs = {"sisloginid", "sisuserid"} & headings or any(
        "Points Possible" in row.text for row in rows[:3]
    )
    if {"section", "id"} <= headings and {"student", "lastname"} & headings and has_signs:
        return "Canvas"
    return "Brightspace" if headings & _BRIGHTSPACE else ""


def _says_order(header: Row) -> bool:
    return any(heading_order(cell.text) for cell in header.filled if field_of(cell.text) in NAMES)


def _without_counter(columns: Columns, rows: Sequence[Row]) -> Columns:
    """A column that numbers the rows is no identifier: it moves when a student is added."""
    if Field.RANK not in columns:
        return columns
    texts = [
        row[columns[Field.RANK][0]].text
        for row in rows
        if len(row.filled) > 1 and not labels.is_total_row(row) and not labels.is_group_row(row)
    ]
    counts = re.compile(r"(0?[1-9]|[1-9]\d{1,2})?([.)]|[.,]0)?")
    if all(counts.fullmatch(text) or field_of(text) for text in texts):
        return {field: places for field, places in columns.items() if field is not Field.RANK}
    return columns


def _mention_unused_columns(table: Table, header: Row, warn: Warn) -> None:
    """Where a column of ids or of first names is lacking, its heading may be unknown to us."""
    columns = columns_of(header)
    found = _without_counter(columns, table.rows).keys()
    last_names = [row[i].text for row in table.rows for i in columns.get(Field.LAST_NAME, ())]
    are_whole = 2 * sum(map(shows_last_name, last_names)) > len(last_names)
    if found & {*IDENTIFIERS} and (are_whole or found & {*NAMES} - {Field.LAST_NAME}):
        return
    others = [cell.text[:40] for cell in header.filled if not field_of(cell.text)]
    if unknown := ", ".join([text for text in others if not _NO_USE.match(fold(text))][:10]):
        unused = t("columns not used: {names}. Head names and ids with Nom, Prénom, ID or Email.")
        warn(at(table.file, header, unused.format(names=unknown)))


def _lists_in(table: Table, header: Row, warn: Warn) -> Iterator[tuple[Row, list[Row], str]]:
    """The headings, the rows and the group of each list. Most tables hold one."""
    starts = _starts(header)
    if len(starts) == 1:
        above = [group_named(row.text) for row in table.above[-1:] if len(row.filled) == 1]
        yield header, table.rows, "".join(above)
        return
    spans = list(pairwise([*starts, len(header.cells)]))
    title = table.above[-1] if table.above else Row(0, ())
    others = _OTHER_PEOPLE.search(fold(title.text))
    if others or len(spans) > _MAX_LISTS or not _are_alike(header, spans):
        warn(at(table.file, header[starts[1]], _NOT_READ))
        spans = spans[:1]
    if len(spans) * len(table.rows) > MAX_ROWS:
        raise too_large(table.file)
    for span in spans:
        rows = [part for row in table.rows if (part := _part(row, *span)).filled]
        yield _part(header, *span), rows, group_named(_part(title, *span).text)


def _starts(header: Row) -> list[int]:
    """A list starts where a heading comes again, if that of the names does too."""
    known = [cell for cell in header.filled if field_of(cell.text)]
    texts = [fold(cell.text) for cell in known]
    names = [text for text in texts if field_of(text) in {*NAMES} - {Field.FIRST_NAME}]
    if len(set(names)) == len(names):
        return [0]
    first = next(text for text in texts if texts.count(text) > 1)
    return [0, *[cell.column for cell in known if fold(cell.text) == first][1:]]


def _are_alike(header: Row, spans: list[tuple[int, int]]) -> bool:
    fields = [{field_of(cell.text) for cell in _part(header, *span).filled} for span in spans]
    return all(found - {None} == fields[0] - {None} for found in fields)


def _part(row: Row, start: int, end: int) -> Row:
    """The row with only these columns filled."""
    blanks = (Cell(row.number, column) for column in range(start))
    return Row(row.number, (*blanks, *row.cells[start:end]))
