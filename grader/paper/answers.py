"""A filled answer sheet, read against what was handed out."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from grader.course.manifest import Manifest, PrintedCopy
from grader.course.totals import QuestionKey, question_name
from grader.errors import GraderError
from grader.language import Text, t
from grader.lms.rosters import labels
from grader.lms.rosters import left_out as leftout
from grader.lms.rosters.headed_list import rows_above
from grader.lms.rosters.headings import STUDENT_HEADINGS, columns_of
from grader.lms.rosters.left_out import LeftOut
from grader.lms.rosters.people import student_of
from grader.lms.rosters.records import record_in
from grader.lms.student import Student
from grader.paper.answer_cells import answer_in, is_dash, is_summary, points_in, says_absent
from grader.paper.answer_columns import AnswerColumns
from grader.paper.owners import Owners
from grader.tables.cells import Cell, Row, TableError, Warn, at, refusal
from grader.tables.spreadsheet import Table, check_widths, read_table

_NO_HEADER = t(
    "no header found. Start from the answers.xlsx that 'grader sheet' wrote: a column 'ID', then "
    "one column per question."
)
_OWN_TOTAL = t("the column {heading!r} is not read: marks come from the questions' columns.")
_NO_COLUMN = t("no column for {questions}. Add it, empty if nobody answered.")
_NO_HEADING = t("{text!r} is under no heading. Move it or delete it.")
_SECOND_ROW = t("{id!r} already has row {row}: keep one.")
_ABSENT_WITH_ANSWERS = t("{text!r}, but the row has answers: remove one or other.")
_NOT_ASKED = t("{exercise} is not on the sheet of {id!r}: check the row.")


@dataclass(frozen=True)
class Entry:
    """A student's row. A question in neither `answers` nor `marks` waits for the teacher."""

    student: Student  # an anonymous copy takes the name that was typed in its row
    present: bool = False
    answers: Mapping[QuestionKey, str] = field(default_factory=dict)
    marks: Mapping[QuestionKey, float] = field(default_factory=dict)
    comment: str = ""
    cells: Mapping[QuestionKey, Cell] = field(default_factory=dict)  # where each answer stands
    excused: Cell | None = None  # the cell that says that the student was absent
    # On scanned sheets:
    judged: frozenset[QuestionKey] = frozenset()  # the text is that of the key or of a mistake
    to_review: frozenset[QuestionKey] = frozenset()
    unscanned: frozenset[QuestionKey] = frozenset()  # their page is missing


def read_answers(data: bytes, file: str, manifest: Manifest, warn: Warn) -> dict[str, Entry]:
    """The rows by student id, or a `TableError` with every cell that must be mended."""
    table = read_table(data, file, STUDENT_HEADINGS, warn)
    check_widths(table)
    reader = _AnswerRows(table, manifest)
    reader.read_header()
    left_out = list(rows_above(table))
    for row in table.rows:
        if reason := reader.reason_to_skip(row):
            left_out.append(LeftOut(row, reason))
        else:
            reader.read_row(row)
    if reader.problems:
        raise TableError(reader.problems)
    for heading in reader.columns.totals:
        warn(at(file, heading, _OWN_TOTAL.format(heading=heading.text)))
    for message in leftout.messages(file, left_out):
        warn(message)
    return reader.entries


class _AnswerRows:
    def __init__(self, table: Table, manifest: Manifest) -> None:
        if table.header is None:
            raise refusal(table.file, None, _NO_HEADER)
        self.file, self.header, self.td = table.file, table.header, manifest.td
        self.identity = columns_of(table.header)
        self.owners = Owners(manifest.copies)
        self.columns = AnswerColumns()
        self.problems: list[Text] = []
        self.entries: dict[str, Entry] = {}
        self.rows: dict[str, int] = {}

    def report(self, place: Cell | Row, message: Text) -> None:
        self.problems.append(at(self.file, place, message))

    @contextmanager
    def reading(self, place: Cell | Row) -> Iterator[None]:
        try:
            yield
        except GraderError as error:
            self.report(place, error.message)

    def read_header(self) -> None:
        for heading in self.header.filled:
            with self.reading(heading):
                self.columns.add(self.td, heading)
        if not self.problems and (missing := self.columns.missing(self.td)):
            names = ", ".join(map(question_name, missing))
            self.report(self.header, _NO_COLUMN.format(questions=names))

    def reason_to_skip(self, row: Row) -> Text | None:
        """Why a row is nobody's answers. A student is never skipped, whatever their name."""
        if [cell.text for cell in row.filled] == [cell.text for cell in self.header.filled]:
            return leftout.HEADINGS
        if self.owners.knows(self.named_in(row), self.other(row, "code")):
            return None
        identity = [row[places[0]] for places in self.identity.values()]
        texts = [cell.text for cell in identity if cell.text]
        is_labelled = labels.is_total(row.filled[0].text) or labels.is_total_row(row)
        is_nobody = all(labels.is_total(x) or re.fullmatch(r"\d{1,3}|=.*", x) for x in texts)
        if (is_labelled and is_nobody) or all(map(is_summary, row.filled)):
            return leftout.TOTAL
        places = {*self.columns.answers.values(), *self.columns.marks.values()}
        if any(cell.column in places for cell in row.filled):
            return None
        if labels.is_group_row(row):
            return leftout.GROUP
        return leftout.TITLE if labels.is_remark(row.filled[0].text) else None

    def named_in(self, row: Row) -> Student:
        return student_of(record_in(row, self.identity))

    def read_row(self, row: Row) -> None:
        for cell in row.filled:
            if not self.header[cell.column].text:
                self.report(cell, _NO_HEADING.format(text=cell.text[:40]))
        place = row[min(map(min, self.identity.values()))]
        with self.reading(place):
            named = self.named_in(row)
            copy = self.owners.find(named, self.other(row, "code"))
            student = copy.student
            if (first := self.rows.setdefault(student.id, row.number)) != row.number:
                raise GraderError(_SECOND_ROW.format(id=student.id, row=first))
            if not student.name:
                student = replace(student, first_name=named.first_name, last_name=named.last_name)
                student = replace(student, email=student.email or named.email)
            entry = Entry(student, comment=self.other(row, "comment"))
            self.entries[student.id] = self.filled(entry, copy, row)

    def other(self, row: Row, name: str) -> str:
        return row[self.columns.others[name]].text if name in self.columns.others else ""

    def filled(self, entry: Entry, copy: PrintedCopy, row: Row) -> Entry:
        points = copy.points
        forms = {task.variant.exercise.id: task.variant.exercise for task in copy.tasks}
        places = [*self.columns.answers.items(), *self.columns.marks.items()]
        written = [(key, row[column]) for key, column in places if row[column].text]
        absent = [cell for _, cell in written if says_absent(cell)]
        excused = absent or says_absent(Cell(row.number, 0, entry.comment))
        if not written or (excused and all(c in absent or is_dash(c) for _, c in written)):
            said = absent[0] if absent else Cell(row.number, 0, entry.comment)
            return replace(entry, excused=said if excused else None)
        cells = {k: row[column] for k, column in self.columns.answers.items() if k in points}
        answers, marks = dict.fromkeys(cells, ""), {}
        for key, cell in written:
            with self.reading(cell):
                if cell in absent:
                    raise GraderError(_ABSENT_WITH_ANSWERS.format(text=cell.text))
                if key not in points:
                    if answer_in(cell):
                        raise GraderError(_NOT_ASKED.format(exercise=key[0], id=copy.student.id))
                elif cell is cells.get(key):
                    question = forms[key[0]].questions[key[1]]
                    answers[key] = answer_in(cell, figures_count=bool(question.digits))
                elif (mark := points_in(cell, points[key])) is not None:
                    marks[key] = mark
                else:
                    answers.setdefault(key, "")
        return replace(entry, present=True, answers=answers, marks=marks, cells=cells)
