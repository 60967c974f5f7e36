"""The spreadsheet in which a teacher types the students' answers."""

from collections.abc import Mapping
from pathlib import Path

from openpyxl.styles import PatternFill

from grader.course.manifest import Manifest
from grader.course.td import TD
from grader.course.totals import QuestionKey, question_name
from grader.errors import GraderError
from grader.files import read_bytes
from grader.language import t, tc
from grader.lms.rosters.headings import STUDENT_HEADINGS
from grader.notation.numbers import number_text
from grader.tables.cells import MAX_BYTES
from grader.tables.spreadsheet import read_table
from grader.tables.writing import add_tab, new_workbook, xlsx_bytes

FILENAME = "answers.xlsx"
_IDENTITY = (tc("answer sheet", "ID"), t("Last name"), t("First name"), tc("answer sheet", "Code"))
_NOT_ASKED = PatternFill("solid", fgColor="D9DDE3")
_HELP = (
    (t("In a cell"), t("Write")),
    (t("A quantity or a formula"), t("As on the paper: 19.1 N.m; 2/3 f F R")),
    (t("A choice"), t("Its letter: B; A, C")),
    (t("Yes or no"), t("yes; no")),
    (t("A vector"), t("-p dS e_z; (0 ; 0 ; F)")),
    (t("A wrench"), t("{F e_z ; C e_z}")),
    (t("A “mark” column"), t("Your points. While it is empty, the student has no mark.")),
    (tc("answer sheet", "No answer"), t("Nothing, or a dash")),
    (t("An absent student"), t("ABS, or the whole row empty: no mark")),
    (t("A blank paper"), t("A dash for each question: zero")),
    (t("A grey cell"), t("Nothing: it is not on this sheet")),
)


def is_filled(path: Path) -> bool:
    """Whether a file may hold a teacher's typing, which even --force must not destroy."""
    if not path.exists():
        return False
    try:
        table = read_table(read_bytes(path, MAX_BYTES), str(path), STUDENT_HEADINGS, lambda _: None)
    except GraderError:
        return True
    return any(row.filled[-1].column >= len(_IDENTITY) for row in table.rows)


def free_name(folder: Path) -> str:
    """Where a new answer sheet destroys no typing."""
    name = FILENAME
    while is_filled(folder / name):
        name = f"new-{name}"
    return name


def filled_extras(folder: Path) -> list[Path]:
    """The sheets that `free_name` named, if answers were typed in them."""
    return list(filter(is_filled, sorted(folder.glob(f"new-*{FILENAME}"))))


def headings(td: TD) -> dict[QuestionKey, str]:
    """The heading of each question's column, with the number that it has on the sheet."""
    found = {}
    for name, part in td.parts.items():
        for number, (question, points) in enumerate(part.points.items(), 1):
            note = f"Q{number}"
            kind = part.exercise.questions[question].kind
            if kind.by_teacher or kind.drawn:
                note += t(", mark /{points}", points=number_text(points, td.lang))[td.lang]
            found[name, question] = f"{question_name((name, question))} ({note})"
    return found


def answer_sheet(
    manifest: Manifest, answers: Mapping[str, Mapping[QuestionKey, str]] | None = None
) -> bytes:
    """A row per student and a column per question, empty but for `answers`, by student id."""
    lang, columns = manifest.td.lang, headings(manifest.td)
    identity = [heading[lang] for heading in _IDENTITY]
    rows = [[*identity, *columns.values(), t("Comment")[lang]]]
    for copy in manifest.copies:
        student = copy.student
        typed = (answers or {}).get(student.id, {})
        cells = [typed.get(key, "") for key in columns]
        rows.append([student.id, student.last_name, student.first_name, copy.code, *cells, ""])
    workbook = new_workbook()
    widths = [14, 20, 16, 10, *(max(18, len(question_name(key)) + 2) for key in columns), 40]
    tab = add_tab(workbook, t("Answers")[lang], rows, widths)
    tab.freeze_panes = tab.cell(2, len(identity) + 1).coordinate
    for row, copy in enumerate(manifest.copies, 2):
        asked = copy.points
        for column, key in enumerate(columns, len(identity) + 1):
            if key not in asked:
                tab.cell(row, column).fill = _NOT_ASKED
    help_rows = [[text[lang] for text in row] for row in _HELP]
    add_tab(workbook, t("Help")[lang], help_rows, [30, 70])
    return xlsx_bytes(workbook)
