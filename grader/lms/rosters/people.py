"""The student that a row describes: their identifiers, and their names in the right order."""

from collections.abc import Sequence
from dataclasses import replace

from grader.lms.names import CIVILITY, normalised, order_clue, shows_last_name, split_name
from grader.lms.rosters.headings import NAMES, Field
from grader.lms.rosters.records import EMAIL, Record, clean, visible
from grader.lms.student import Student


def student_of(record: Record, order: int = 0) -> Student:
    """The student that a record describes; the id is empty if it describes nobody.

    `order` is that of the whole list, from `name_order`. The id does not depend on it, so that it
    stays the same when the list changes.
    """
    own_id = record[Field.ID] or record[Field.RANK]
    id_number = record[Field.ID_NUMBER] if Field.ID_NUMBER in record.cells else own_id
    lms_id = record[Field.ID] if record.from_canvas else ""
    username, email = record[Field.USERNAME], record[Field.EMAIL]
    if not EMAIL.fullmatch(email):
        email = ""
    known_as = id_number or record[Field.ID] or username or email
    key = known_as or normalised(" ".join(_names(record, 0)))
    first, last = _names(record, 0 if record.order_is_known else order)
    if not first and shows_last_name(last):
        first, last = split_name(last)
    group = record[Field.GROUP] or record.group
    return Student(key, first, last, email, id_number, lms_id, username, group)


def _names(record: Record, order: int) -> tuple[str, str]:
    first, last = record[Field.FIRST_NAME], record[Field.LAST_NAME]
    whole = next((f for f in (Field.REVERSED_NAME, Field.NAME) if record[f]), None)
    if Field.FIRST_NAME in record.cells:
        if order < 0 and first and not shows_last_name(f"{last} {first}"):
            return last, first
        return first, last if Field.LAST_NAME in record.cells or not whole else record[whole]
    if whole and last:
        return record[whole].replace(last, "", 1).strip(" ,"), last
    if not (whole or last):
        return "", ""
    spaced = visible(record.cells[whole or Field.LAST_NAME].text)
    last_name_first = order > 0 or Field.REVERSED_NAME in record.cells
    first, last = split_name(spaced, last_name_first=last_name_first)
    return clean(first), clean(last)


def written_name(record: Record) -> str:
    """The record's name cells, joined."""
    return " ".join(filter(None, (record[field] for field in NAMES)))


def name_order(records: Sequence[Record]) -> int:
    """Above 0 if last names come first in a list that does not say so, below if first names do."""
    names = [written_name(record) for record in records if not record.order_is_known]
    return sum(order_clue(name) for name in names if "," not in name)


def without_civilities(records: Sequence[Record]) -> list[Record]:
    """`Mme VALMONT Zoé` as `VALMONT Zoé`. A bare M is one only in a list of civilities."""
    found = [CIVILITY.match(written_name(record)) for record in records]
    count = sum(map(bool, found))
    usual = count > 1 and 2 * count > len(found)
    return [_without_civility(record, usual) for record in records]


def _without_civility(record: Record, usual: bool) -> Record:
    cells = dict(record.cells)
    for field in cells.keys() & {*NAMES}:
        text = visible(cells[field].text).strip()
        found = CIVILITY.match(text)
        if found and (rest := text[found.end() :].strip()):
            may_be_initial = found[0] == "M." and len(written_name(record).split()) < 3
            if not may_be_initial and (usual or len(found[0]) > 1):
                cells[field] = replace(cells[field], text=rest)
    return replace(record, cells=cells)
