"""A list of students with no header: what it holds is told from its contents."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from statistics import median_low

from grader.language import Text, t
from grader.lms.names import fold, is_first_name, is_particle, shows_last_name
from grader.lms.rosters import labels
from grader.lms.rosters import left_out as leftout
from grader.lms.rosters.headings import NAMES, Field, field_of
from grader.lms.rosters.layout import ColumnContents
from grader.lms.rosters.left_out import LeftOut
from grader.lms.rosters.lines import SAMPLE, one_person_each, read_line
from grader.lms.rosters.people import written_name
from grader.lms.rosters.records import Record, record_in
from grader.tables.cells import MAX_ROWS, Cell, Row, Warn, at, refusal, too_large

_MAX_WORDS = 8  # in a name
_TWO_LISTS = t(
    "this seems to be two lists side by side. Put one under the other, or "
    "head each with Nom, Prénom."
)


def read_list(file: str, rows: Sequence[Row], warn: Warn) -> Iterator[Record | LeftOut]:
    """Rows are read by column where they line up, and word by word where they do not."""
    people = list(islice(one_person_each(rows), MAX_ROWS + 1))
    if len(people) > MAX_ROWS:
        raise too_large(file)
    sample = [row for row in people[:SAMPLE] if len(row.filled) > 1 and not _is_headings(row)]
    layout = ColumnContents(sample)
    columns, swapped = layout.columns()
    if layout.has_two_lists():
        raise refusal(file, None, _TWO_LISTS)
    aligned = 4 * sum(layout.fits(row, columns) for row in sample) > 3 * len(sample)
    records = [
        replace(record_in(row, columns), order_is_known=swapped)
        if aligned and layout.fits(row, columns)
        else read_line(row, len(people))
        for row in people
    ]
    used = {places[0] for places in columns.values()}
    unused = [c for c in layout.word_columns if c not in used and layout.is_common(c)]
    if aligned and unused:
        letters = ", ".join(Cell(0, column).letter for column in unused[:10])
        warn(at(file, None, t("columns not used: {letters}.", letters=letters)))
    yield from _sorted_out(records)


def _is_headings(row: Row) -> bool:
    """`N° Nom Prénom Groupe`, with spaces where a table has cells."""
    words = row.text.replace("|", " ").split()
    known = {field_of(word) for word in words} - {None}
    if len(known) < 2 or re.search(r"\d{3}|@", row.text):
        return False
    return Field.LAST_NAME in known or (Field.NAME in known and len(words) < 3 * len(known))


@dataclass(frozen=True)
class _Habits:
    """What most rows of a list have. A row that lacks it may be no student."""

    identifier: bool
    two_words: bool
    capitals: bool
    digits: bool
    width: int  # the number of filled cells

    @classmethod
    def of(cls, records: Sequence[Record]) -> "_Habits":
        def mostly(test: Callable[[Record], object]) -> bool:
            return 2 * sum(bool(test(record)) for record in records) > len(records)

        return cls(
            identifier=mostly(lambda record: record.is_identified),
            two_words=mostly(lambda record: " " in written_name(record)),
            capitals=mostly(lambda record: not written_name(record).islower()),
            digits=mostly(lambda record: re.search(r"\d", written_name(record))),
            width=median_low(len(record.row.filled) for record in records),
        )


def _sorted_out(records: Sequence[Record]) -> Iterator[Record | LeftOut]:
    if not records:
        return
    likely = [r for r in records if not _label(r.row) or r[Field.EMAIL]] or records
    habits, group, at_top, order = _Habits.of(likely), "", len(records) > 1, 0
    for record in records:
        reason = _reason(record, habits, at_top=at_top)
        if reason is None:
            at_top = False
            yield replace(_in_order(record, order), group=group)
            continue
        if reason == leftout.GROUP:
            group = labels.group_of(record.row)
        if reason == leftout.HEADINGS:
            order = heading_order(record.row.text)
        yield LeftOut(record.row, reason)


def heading_order(text: str) -> int:
    """1 for `Nom Prénom`, -1 for `Prénom Nom`, and 0 for a heading that names only one."""
    words = re.findall(r"\b(prenom|first|nom|last|surname)", fold(text))
    firsts = [word in ("prenom", "first") for word in words]
    return 0 if len(set(firsts)) < 2 else -1 if firsts[0] else 1


def _in_order(record: Record, order: int) -> Record:
    """The record, read in the order that a line of headings gave."""
    if not order or record.order_is_known:
        return record
    renamed = {Field.NAME: Field.REVERSED_NAME}
    if order < 0:
        renamed = {Field.LAST_NAME: Field.FIRST_NAME, Field.FIRST_NAME: Field.LAST_NAME}
    cells = {renamed.get(field, field): cell for field, cell in record.cells.items()}
    return replace(record, cells=cells, order_is_known=True)


def _label(row: Row) -> Text | None:
    """What a row is, if its words alone show that it is no student."""
    if _is_headings(row) or (len(row.filled) == 1 and field_of(row.text) in NAMES):
        return leftout.HEADINGS
    if labels.is_total_row(row):
        return leftout.TOTAL
    if labels.is_group_row(row):
        return leftout.GROUP
    line = " ".join(cell.text for cell in row.filled)
    return leftout.TITLE if labels.is_remark(line) else None


def _reason(record: Record, habits: _Habits, *, at_top: bool) -> Text | None:
    """Why a row is no student. None if it is one."""
    row, words = record.row, written_name(record).split()
    number = record[Field.ID]
    is_year = re.fullmatch(r"(19|20)\d\d(-\d+)?", number) and labels.may_be_title(" ".join(words))
    label = _label(row)
    if "@" in record[Field.EMAIL] or (number and habits.identifier and not is_year):
        if label == leftout.TOTAL or (label == leftout.TITLE and re.match(r"\w+ ?:", row.text)):
            return label
        return None if 0 < len(words) <= _MAX_WORDS else label or leftout.NO_NAME
    if label and not (label == leftout.GROUP and habits.digits and words):
        return label
    if at_top and _is_title(record, habits):
        return leftout.TITLE
    if habits.capitals and _is_prose(words):
        return leftout.TITLE if at_top else leftout.NO_NAME
    return None if 0 < len(words) <= _MAX_WORDS else leftout.NO_NAME


def _is_title(record: Record, habits: _Habits) -> bool:
    """Whether a row at the top is a title, or a header in words that we do not know."""
    name = written_name(record)
    if re.search(r"\d{5}", record[Field.ID]) or any(map(is_first_name, name.split())):
        return False
    text = record.row.text if len(record.row.filled) == 1 else name
    if labels.may_be_title(text) and not habits.digits:
        return True
    if " " not in name:
        return habits.two_words
    is_full = len(record.row.filled) >= max(habits.width, 2)
    return habits.identifier and is_full and not shows_last_name(name)


def _is_prose(words: list[str]) -> bool:
    """`Mécanique du solide`, but not `Jean de la fontaine`."""
    small = [word for word in words if word.isalpha() and word.islower()]
    small = [word for word in small if not (is_particle(word) or is_first_name(word))]
    signs_of_a_name = any(is_first_name(word) or (word.isupper() and word[1:]) for word in words)
    return len(words) > 2 and len(small) > signs_of_a_name
