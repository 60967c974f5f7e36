"""A class's marks, in the files that Moodle, Canvas and spreadsheets import."""

import html
import json
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from xml.etree import ElementTree

from grader.language import Lang, Text, t, tc, verbatim
from grader.lms.names import first_few
from grader.lms.student import Student
from grader.tables.writing import (
    XLSX,
    add_tab,
    csv_bytes,
    decimal,
    inert,
    inert_identifier,
    new_workbook,
    printable,
    xlsx_bytes,
)

VERSION = 1
_CANVAS_TITLE = 255  # characters
_MOODLE_KEYS = {  # as Moodle names them in its "Map to" list
    "id_number": tc("Moodle", "ID number"),
    "email": tc("Moodle", "Email address"),
    "username": tc("Moodle", "Username"),
}
_IDENTITY = (tc("gradebook", "ID"), t("Last name"), t("First name"), t("Email"))
_MARK = t("Mark")
_NO_KEY = t("Moodle does not match names: replace the first column with email addresses.")


@dataclass(frozen=True)
class GradeRow:
    """A student's result. Without a mark (absent or unfinished), it is not in the LMS files."""

    student: Student
    mark: float | None
    feedback: str = ""  # plain text
    scores: Mapping[str, float] = field(default_factory=dict)  # points, by question
    copied_from: str | None = None  # a student's id; for the teacher alone, so only in the JSON


@dataclass(frozen=True)
class Gradebook:
    """A class's marks for one TD, ready to write in any of the `FORMATS`."""

    title: str
    scale: float
    rows: Sequence[GradeRow]
    lang: Lang = "fr"
    questions: Mapping[str, float] = field(default_factory=dict)  # name -> points available
    item: str = ""  # the grade item's ID number in Moodle, the column in Canvas; else the title
    with_groups: bool = False  # the spreadsheets have a column for the students' groups
    mark_heading: Text = _MARK  # in the spreadsheets

    @property
    def marked(self) -> list[tuple[GradeRow, float]]:
        return [(row, row.mark) for row in self.rows if row.mark is not None]


@dataclass(frozen=True)
class Format:
    """A kind of gradebook file. `notes` says what a teacher must know before importing it."""

    filename: str
    media_type: str
    label: Text
    write: Callable[[Gradebook], bytes]
    notes: Callable[[Gradebook], list[Text]] = lambda _: []


def _moodle_keys(book: Gradebook) -> list[str]:
    """The identifiers that every marked student has, or else the one that most have."""
    counts = {k: sum(bool(getattr(r.student, k)) for r, _ in book.marked) for k in _MOODLE_KEYS}
    best = [key for key, count in counts.items() if count == max(counts.values()) and count]
    return best if max(counts.values()) == len(book.marked) else best[:1]


def _moodle_feedback(book: Gradebook, row: GradeRow, mark: float) -> str:
    """Never empty, which would erase the feedback in Moodle; and Moodle shows it as HTML."""
    feedback = html.escape(row.feedback.strip(), quote=False)
    return feedback or f"{decimal(mark)} / {decimal(book.scale)}"


def _moodle_csv(book: Gradebook) -> bytes:
    keys = _moodle_keys(book)
    titles = [inert(f"{book.title} (/{decimal(scale)})") for scale in (book.scale, 100)]
    header = [*(_MOODLE_KEYS[key] for key in keys or ["id_number"]), tc("Moodle", "Name")]
    header += [*map(verbatim, dict.fromkeys(titles)), tc("Moodle", "Feedback")]
    rows = [[heading[book.lang] for heading in header]]
    for row, mark in book.marked:
        identifiers = [getattr(row.student, key) for key in keys] or [row.student.id]
        marks = [mark] if book.scale == 100 else [mark, 100 * mark / book.scale]
        name, feedback = inert(row.student.name), inert(_moodle_feedback(book, row, mark))
        if all(identifiers):  # one unknown user would cancel the whole import
            rows.append([*map(inert_identifier, identifiers), name, *map(decimal, marks), feedback])
    # In Moodle's reader, a backslash before a quotation mark swallows the next row.
    return csv_bytes([re.sub(r'\\(?="|\Z)', r"\\ ", cell) for cell in row] for row in rows)


def _moodle_csv_notes(book: Gradebook) -> list[Text]:
    if keys := _moodle_keys(book):
        return _left_out(book, keys[0])
    return [_NO_KEY] if book.marked else []


def _left_out(book: Gradebook, key: str) -> list[Text]:
    students = (row.student for row, _ in book.marked)
    missing = [student.name or student.id for student in students if not getattr(student, key)]
    if not missing:
        return []
    left_out = t("Left out, as the roster gives them no {key}: {names}.")
    return [left_out.format(key=_MOODLE_KEYS[key], names=first_few(missing, 10))]


def _moodle_xml(book: Gradebook) -> bytes:
    root = ElementTree.Element("results")
    for row, mark in book.marked:
        if row.student.id_number:
            result = ElementTree.SubElement(root, "result")
            for tag, text in (
                ("assignment", book.item or book.title),
                ("student", row.student.id_number),
                ("score", decimal(mark)),
                ("feedback", _moodle_feedback(book, row, mark)),
            ):
                ElementTree.SubElement(result, tag).text = printable(text)
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, encoding="UTF-8", xml_declaration=True)) + b"\n"


def _moodle_xml_notes(book: Gradebook) -> list[Text]:
    if not book.marked or any(row.student.id_number for row in book.rows):
        return _left_out(book, "id_number")
    return [t("This file is empty, as the roster has no ID numbers: use the CSV.")]


def _canvas_column(title: str) -> str:
    """Canvas takes `(12)` for an assignment's id, and `Final Score` for one of its totals."""
    title = re.sub(r"\((\d+)\)", r"[\1]", title)
    title = re.sub(r"(?i)(current|final|override)\s+(score|points|grade)", r"\1-\2", title)
    return inert(title)[:_CANVAS_TITLE]


def _canvas_id(student: Student) -> str:
    """Canvas trusts its own ID before all else, so a doubtful one could mark another student.

    Its exports never have an ID number without a login. Stored lists that do were home-made.
    """
    return "" if student.id_number and not student.username else student.lms_id


def _percentage(mark: float, scale: float) -> str:
    """Canvas posts a plain number as it is, but takes a percentage of the assignment's points."""
    return f"{100 * round(mark, 2) / scale:.6f}".rstrip("0").rstrip(".") + "%"


def _canvas_csv(book: Gradebook) -> bytes:
    column = inert(book.item) or _canvas_column(book.title)
    rows = [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", column],
        ["    Points Possible", "", "", "", "", decimal(book.scale)],
    ]
    for row, mark in book.marked:
        student = row.student
        name = ", ".join(filter(None, (student.last_name, student.first_name))) or student.id
        login = student.username or student.email
        identifiers = map(inert_identifier, (_canvas_id(student), student.id_number, login))
        rows.append(
            [inert(name), *identifiers, inert(student.group), _percentage(mark, book.scale)]
        )
    return csv_bytes(([re.sub(r"[\r\n]+", " ", cell) for cell in row] for row in rows), bom=False)


def _table(book: Gradebook) -> list[list[str | float | None]]:
    *identity, feedback = (text[book.lang] for text in (*_IDENTITY, tc("gradebook", "Feedback")))
    identity += [t("Group")[book.lang]] if book.with_groups else []
    totals = {book.mark_heading[book.lang]: book.scale, **book.questions}
    comma = "," if book.lang == "fr" else "."
    headings = [f"{name} /{decimal(points, comma)}" for name, points in totals.items()]
    rows: list[list[str | float | None]] = [[*identity, *headings, feedback]]
    for row in book.rows:
        student = row.student
        scores = [round(row.scores[q], 2) if q in row.scores else None for q in book.questions]
        who = (student.id, student.last_name, student.first_name, student.email)
        group = [student.group] if book.with_groups else []
        rows.append([*who, *group, row.mark, *scores, row.feedback])
    return rows


def _xlsx(book: Gradebook) -> bytes:
    workbook = new_workbook()
    widths = [16, 20, 16, 32, *[12] * book.with_groups, 10, *[14] * len(book.questions), 60]
    tab = add_tab(workbook, t("Marks")[book.lang], _table(book), widths)
    tab.freeze_panes = "D2"
    tab.auto_filter.ref = tab.dimensions
    return xlsx_bytes(workbook)


def _table_csv(book: Gradebook, separator: str, decimal_mark: str) -> bytes:
    def text(value: str | float | None) -> str:
        if isinstance(value, str):
            return inert(value)
        return "" if value is None else decimal(value, decimal_mark)

    rows = ([inert_identifier(str(key)), *map(text, rest)] for key, *rest in _table(book))
    return csv_bytes(rows, separator)


def _french_csv(book: Gradebook) -> bytes:
    return _table_csv(book, ";", ",")


def spreadsheet_csv(book: Gradebook) -> bytes:
    """Everybody's marks, as a spreadsheet in the gradebook's language reads them."""
    return _french_csv(book) if book.lang == "fr" else _table_csv(book, ",", ".")


def gradebook_json(book: Gradebook) -> dict[str, object]:
    """The contents of marks.json."""
    return {
        "version": VERSION,
        "title": book.title,
        "scale": book.scale,
        "questions": dict(book.questions),
        "students": [
            {
                **r.student.to_json(),
                "mark": r.mark,
                "scores": dict(r.scores),
                "feedback": r.feedback,
                "copied_from": r.copied_from,
            }
            for r in book.rows
        ],
    }


def _json(book: Gradebook) -> bytes:
    return (json.dumps(gradebook_json(book), ensure_ascii=False, indent=2) + "\n").encode()


FORMATS: Mapping[str, Format] = {
    "moodle-csv": Format(
        "moodle.csv", "text/csv", t("Moodle (CSV)"), _moodle_csv, _moodle_csv_notes
    ),
    "moodle-xml": Format(
        "moodle.xml", "application/xml", t("Moodle (XML)"), _moodle_xml, _moodle_xml_notes
    ),
    "canvas": Format("canvas.csv", "text/csv", t("Canvas (CSV)"), _canvas_csv),
    "xlsx": Format("marks.xlsx", XLSX, t("Workbook (XLSX)"), _xlsx),
    "excel-csv": Format("marks.csv", "text/csv", t("CSV for French Excel"), _french_csv),
    "json": Format("marks.json", "application/json", t("JSON"), _json),
}
