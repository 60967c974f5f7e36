"""A filled answer sheet, read against what was handed out."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from grader.course.manifest import Copy, Manifest
from grader.course.totals import QuestionKey, question_name
from grader.errors import GraderError
from grader.language import Text
from grader.lms.rosters import labels
from grader.lms.rosters import left_out as leftout
from grader.lms.rosters.headed_list import rows_above
from grader.lms.rosters.left_out import LeftOut
from grader.lms.rosters.records import record_in
from grader.lms.student import Student, student_of
from grader.paper.answer_cells import answer_in, is_dash, is_summary, points_in, says_absent
from grader.paper.answer_columns import Columns
from grader.paper.owners import Owners
from grader.tables.cells import Cell, Row, TableError, Warn, at
from grader.tables.spreadsheet import Table, check_widths, read_table


@dataclass(frozen=True)
class Entry:
    """A student's row. A question in neither `answers` nor `marks` waits for the teacher."""

    student: Student  # an anonymous copy takes the name that was typed in its row
    present: bool = False
    answers: Mapping[QuestionKey, str] = field(default_factory=dict)
    marks: Mapping[QuestionKey, float] = field(default_factory=dict)
    comment: str = ""
    cells: Mapping[QuestionKey, Cell] = field(default_factory=dict)  # where each answer stands


def read_answers(data: bytes, file: str, manifest: Manifest, warn: Warn) -> dict[str, Entry]:
    """The rows by student id, or a `TableError` with every cell that must be mended."""
    table = read_table(data, file, warn)
    check_widths(table)
    reader = _Reader(table, manifest)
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
        en = f"the column {heading.text!r} is not read: marks come from the questions' columns."
        fr = f"la colonne « {heading.text} » n'est pas lue : la note vient des questions."
        warn(at(file, heading, en=en, fr=fr))
    for message in leftout.messages(file, left_out):
        warn(message)
    return reader.entries


class _Reader:
    def __init__(self, table: Table, manifest: Manifest) -> None:
        if table.header is None:
            raise GraderError(
                f"{table.file}: no header found. Start from the answers.xlsx that 'grader sheet' "
                "wrote: a column 'ID', then one column per question."
            )
        self.table, self.header, self.td = table, table.header, manifest.td
        self.owners = Owners(manifest.copies)
        self.columns = Columns()
        self.problems: list[Text] = []
        self.entries: dict[str, Entry] = {}
        self.rows: dict[str, int] = {}

    def located(self, place: Cell | Row, message: str) -> Text:
        return at(self.table.file, place, en=message, fr=message)

    @contextmanager
    def reading(self, place: Cell | Row) -> Iterator[None]:
        try:
            yield
        except GraderError as error:
            self.problems.append(self.located(place, str(error)))

    def read_header(self) -> None:
        for heading in self.header.filled:
            with self.reading(heading):
                self.columns.add(self.td, heading)
        if not self.problems and (missing := self.columns.missing(self.td)):
            names = ", ".join(map(question_name, missing))
            message = f"no column for {names}. Add it, empty if nobody answered."
            self.problems.append(self.located(self.header, message))

    def reason_to_skip(self, row: Row) -> Text | None:
        """Why a row is nobody's answers. A student is never skipped, whatever their name."""
        if [cell.text for cell in row.filled] == [cell.text for cell in self.header.filled]:
            return leftout.HEADINGS
        if self.owners.knows(self.named_in(row), self.other(row, "code")):
            return None
        identity = [row[places[0]] for places in self.table.columns.values()]
        texts = [cell.text for cell in identity if cell.text]
        is_labelled = labels.is_total(row.filled[0].text) or labels.is_total_row(row)
        is_nobody = all(labels.is_total(t) or re.fullmatch(r"\d{1,3}|=.*", t) for t in texts)
        if (is_labelled and is_nobody) or all(map(is_summary, row.filled)):
            return leftout.TOTAL
        places = {*self.columns.answers.values(), *self.columns.marks.values()}
        if any(cell.column in places for cell in row.filled):
            return None
        if labels.is_group_row(row):
            return leftout.GROUP
        return leftout.TITLE if labels.is_remark(row.filled[0].text) else None

    def named_in(self, row: Row) -> Student:
        return student_of(record_in(row, self.table.columns))

    def read_row(self, row: Row) -> None:
        for cell in row.filled:
            if not self.header[cell.column].text:
                message = f"{cell.text[:40]!r} is under no heading. Move it or delete it."
                self.problems.append(self.located(cell, message))
        place = row[min(map(min, self.table.columns.values()))]
        with self.reading(place):
            named = self.named_in(row)
            copy = self.owners.find(named, self.other(row, "code"))
            student = copy.student
            if (first := self.rows.setdefault(student.id, row.number)) != row.number:
                raise GraderError(f"{student.id!r} already has row {first}: keep one.")
            if not student.name:
                student = replace(student, first_name=named.first_name, last_name=named.last_name)
                student = replace(student, email=student.email or named.email)
            entry = Entry(student, comment=self.other(row, "comment"))
            self.entries[student.id] = self.filled(entry, copy, row)

    def other(self, row: Row, name: str) -> str:
        return row[self.columns.others[name]].text if name in self.columns.others else ""

    def filled(self, entry: Entry, copy: Copy, row: Row) -> Entry:
        points = copy.points
        places = [*self.columns.answers.items(), *self.columns.marks.items()]
        written = [(key, row[column]) for key, column in places if row[column].text]
        absent = [cell for _, cell in written if says_absent(cell)]
        excused = absent or says_absent(Cell(row.number, 0, entry.comment))
        if not written or (excused and all(c in absent or is_dash(c) for _, c in written)):
            return entry
        cells = {k: row[column] for k, column in self.columns.answers.items() if k in points}
        answers, marks = dict.fromkeys(cells, ""), {}
        for key, cell in written:
            with self.reading(cell):
                if cell in absent:
                    raise GraderError(
                        f"{cell.text!r}, but the row has answers: remove one or other."
                    )
                if key not in points:
                    self.refuse_unasked(key, cell, copy)
                elif cell is cells.get(key):
                    question = self.td.parts[key[0]].exercise.questions[key[1]]
                    answers[key] = answer_in(cell, figures_count=bool(question.digits))
                elif (mark := points_in(cell, points[key])) is not None:
                    marks[key] = mark
                else:
                    answers.setdefault(key, "")
        return replace(entry, present=True, answers=answers, marks=marks, cells=cells)

    def refuse_unasked(self, key: QuestionKey, cell: Cell, copy: Copy) -> None:
        if answer_in(cell):
            raise GraderError(
                f"{key[0]} is not on the sheet of {copy.student.id!r}: check the row."
            )
