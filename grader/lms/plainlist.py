"""A list of students with no header: what it holds is told from its contents."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from grader.language import Text
from grader.lms import labels, leftout
from grader.lms.cells import Kind, Row, Warn, at, refusal
from grader.lms.header import Columns
from grader.lms.headings import NAMES, Field, field_of
from grader.lms.leftout import LeftOut
from grader.lms.lines import one_person_each, read_line
from grader.lms.names import (
    CIVILITY,
    fold,
    is_first_name,
    is_particle,
    is_whole_name,
    shows_last_name,
)
from grader.lms.records import EMAIL, Record, record_in
from grader.lms.student import written_name

_SERIAL = re.compile(r"\d{3}")  # a student number, unlike a group (GM1) or a row number
_SEX = re.compile(r"[mfhg]|masculin|feminin|homme|femme|(fe)?male|fille|garcon")
_MAX_WORDS = 8  # in a name


def read_list(file: str, rows: Sequence[Row], warn: Warn) -> Iterator[Record | LeftOut]:
    """Rows are read by column where they line up, and word by word where they do not."""
    people = one_person_each(rows)
    wide = [row for row in people if len(row.filled) > 1 and not _is_headings(row)]
    layout = _Layout(_texts_by_column(wide))
    columns, swapped = layout.columns()
    if layout.has_two_lists():
        raise refusal(
            file,
            en="this seems to be two lists side by side. Put one under the other, or head each "
            "with Nom, Prénom.",
            fr="il semble y avoir deux listes côte à côte. Mettez-les l'une sous l'autre, ou "
            "donnez à chacune les en-têtes Nom, Prénom.",
        )
    aligned = 4 * sum(layout.fits(row, columns) for row in wide) > 3 * len(wide)
    records = [
        replace(record_in(row, columns), order_is_known=swapped)
        if aligned and layout.fits(row, columns)
        else read_line(row, len(people))
        for row in people
    ]
    used = {places[0] for places in columns.values()}
    unused = [c for c in layout.word_columns if c not in used and layout.is_common(c)]
    if aligned and unused:
        letters = ", ".join(replace(wide[0][0], column=column).letter for column in unused[:10])
        warn(
            at(file, None, en=f"columns not used: {letters}.", fr=f"colonnes ignorées : {letters}.")
        )
    yield from _sorted_out(records)


def _texts_by_column(rows: Sequence[Row]) -> dict[int, list[str]]:
    texts: dict[int, list[str]] = {}
    for row in rows:
        for cell in row.filled:
            texts.setdefault(cell.column, []).append("" if cell.kind is Kind.DATE else cell.text)
    return texts


def _has_digit(text: str) -> bool:
    return bool(re.fullmatch(r"#?\w[\w.+,/-]*", text) and re.search(r"\d", text))


class _Layout:
    """What most cells of each column hold. A date is given as an empty text."""

    def __init__(self, texts: dict[int, list[str]]) -> None:
        self.texts = texts
        self.fullest = max(map(len, texts.values()), default=0)
        self.kinds = {column: self.kind(column) for column in sorted(texts)}
        self.word_columns = [column for column, kind in self.kinds.items() if kind is Field.NAME]

    def mostly(self, column: int, test: Callable[[str], object]) -> bool:
        return 2 * sum(bool(test(text)) for text in self.texts[column]) > len(self.texts[column])

    def is_common(self, column: int) -> bool:
        return 2 * len(self.texts[column]) > self.fullest

    def varies(self, column: int) -> bool:
        return 2 * len(set(self.texts[column])) > len(self.texts[column])

    def kind(self, column: int) -> Field | None:
        if self.mostly(column, EMAIL.fullmatch):
            return Field.EMAIL
        if self.mostly(column, lambda t: not t or CIVILITY.fullmatch(t) or _SEX.fullmatch(fold(t))):
            return None
        if self.mostly(column, labels.group_named) and not self.mostly(column, _SERIAL.search):
            return Field.GROUP
        if not self.mostly(column, lambda text: _has_digit(text.rstrip(")"))):
            return None if self.mostly(column, lambda text: len(text) == 1) else Field.NAME
        if self.mostly(column, _SERIAL.search) and self.varies(column):
            return Field.ID
        return Field.GROUP if self.mostly(column, re.compile(r"[^\W\d]").search) else None

    def columns(self) -> tuple[Columns, bool]:
        """The columns, and whether capitals show that the first name comes first."""
        columns = {kind: [column] for column, kind in reversed(self.kinds.items()) if kind}
        names = [column for column in self.word_columns if self.varies(column)]
        names = names if len(names) > 1 else self.word_columns
        if len(names) < 2 or self.has_whole_names(*names[:2]):
            return columns | ({Field.NAME: names[:1]} if names else {}), False
        last, first = names[:2]
        if swapped := self.mostly(first, str.isupper) and not self.mostly(last, str.isupper):
            last, first = first, last
        del columns[Field.NAME]
        return columns | {Field.LAST_NAME: [last], Field.FIRST_NAME: [first]}, swapped

    def has_whole_names(self, column: int, following: int) -> bool:
        return self.mostly(column, is_whole_name) and not self.mostly(following, is_first_name)

    def has_two_lists(self) -> bool:
        names = self.word_columns[:4]
        if len(names) < 4 or not all(map(self.varies, names)):
            return False
        given = [self.mostly(column, is_first_name) for column in names]
        return given[:2] == given[2:] and sum(given) == 2

    def fits(self, row: Row, columns: Columns) -> bool:
        """Whether each cell holds what its column does, and the names are where they should be."""
        names = [row[columns[field][0]].text for field in NAMES if field in columns]
        if len(row.filled) < 2 or not names or not all(names) or _is_cut(row, names):
            return False
        if not all(map(_is_bare_name, names)):
            return False
        return all(self.holds(cell.column, cell.text, cell.kind) for cell in row.filled)

    def holds(self, column: int, text: str, kind: Kind) -> bool:
        usual = self.kinds.get(column)
        if EMAIL.fullmatch(text):
            return usual is Field.EMAIL and not text.startswith("<")
        if usual is Field.NAME:
            return self.is_common(column) and not re.search(r"\d{3}|^\d+$", text)
        if usual is Field.ID:
            return kind is not Kind.TEXT or _has_digit(text) or len(text) < 2
        return usual is Field.EMAIL or not (is_first_name(text) or is_whole_name(text))


def _is_bare_name(text: str) -> bool:
    """Without a civility, a number or the punctuation of a line."""
    if re.search(r"(?i)[\d@]|\bgroupe? ", text):
        return False
    return text[0].isalpha() and text[-1] not in ",;:-" and not CIVILITY.fullmatch(text.split()[0])


def _is_cut(row: Row, names: list[str]) -> bool:
    """Whether tabs stand for spaces, as in `LE`, `GUERN`, `Noé`, or spaces for tabs."""
    words = [cell.text for cell in row.filled if not re.search(r"[\d@]", cell.text)]
    words = [word for word in words if len(word) > 1 and not CIVILITY.fullmatch(word)]
    if len(words) <= len(names):
        return any(map(shows_last_name, names)) and len(names) == 2
    in_capitals = all(map(str.isupper, names)) and is_first_name(words[len(names)])
    return in_capitals or any(map(is_particle, names))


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

    @classmethod
    def of(cls, records: Sequence[Record]) -> "_Habits":
        traits = [_traits(record) for record in records]
        return cls(*(2 * sum(found) > len(traits) for found in zip(*traits, strict=True)))


def _traits(record: Record) -> tuple[bool, bool, bool, bool]:
    name = written_name(record)
    return record.is_identified, " " in name, name != name.lower(), bool(re.search(r"\d", name))


def _sorted_out(records: Sequence[Record]) -> Iterator[Record | LeftOut]:
    likely = [r for r in records if not _label(r.row) or r[Field.EMAIL]] or records
    if not records:
        return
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
        if label == leftout.TITLE and re.match(r"\w+ ?:", row.text) and len(words) > 2:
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
    if labels.may_be_title(record.row.text) and not habits.digits:
        return True
    if " " not in name:
        return habits.two_words
    return habits.identifier and len(record.row.filled) > 1 and not shows_last_name(name)


def _is_prose(words: list[str]) -> bool:
    """`Mécanique du solide`, but not `Jean de la fontaine`."""
    small = [word for word in words if word.isalpha() and word.islower()]
    small = [word for word in small if not (is_particle(word) or is_first_name(word))]
    signs_of_a_name = any(is_first_name(word) or (word.isupper() and word[1:]) for word in words)
    return len(words) > 2 and len(small) > signs_of_a_name
