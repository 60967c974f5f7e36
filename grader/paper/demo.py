"""A whole TD for an invented class, from the roster to the gradebooks."""

from itertools import count
from pathlib import Path

from grader.bank.catalog import Bank
from grader.course.manifest import hand_out
from grader.course.simulation import invented_answers
from grader.course.tdfile import load_td, ready_tds
from grader.language import Lang, t
from grader.lms.rosters.roster import read_roster
from grader.lms.student import Student
from grader.output import write_file
from grader.paper import answer_sheet
from grader.paper.outputs import Track
from grader.paper.printing import Printing, write_sheets
from grader.paper.results import Results, mark_class, write_results
from grader.resources import EXERCISE_BANK

DEMO_TD = "td-clutches"
_ROSTER = EXERCISE_BANK / "tds" / "demo-roster.csv"
_ABSENT_ROW = 11
_COPIER_ROW = 20  # hands in the answers of the row before

OUTPUTS = {
    "td.yaml": t("the TD: copy it to start your own"),
    "roster.csv": t("30 invented students"),
    "subjects.pdf": t("a different sheet for each, ready to print"),
    "solutions.pdf": t("their worked solutions"),
    "keys.pdf": t("everybody's keys in one table"),
    "manifest.json": t("what was handed out"),
    "answers.xlsx": t("the empty spreadsheet for their answers"),
    "sample-answers.xlsx": t("the same, filled with right answers and slips"),
    "marks/summary.html": t("marks, success rates, commonest mistakes, and one copier"),
    "marks/feedback.html": t("a report for each student; one file each in feedback/"),
    "marks/marks.xlsx": t("the gradebook; Moodle's and Canvas's files are beside it"),
}


def demo_students() -> list[Student]:
    """The invented class."""
    return read_roster(_ROSTER.read_bytes(), _ROSTER.name)


def unused_folder() -> Path:
    """`demo`, or else `demo-2`...: what is in an earlier one may be the user's work by now."""
    folders = (Path("demo" if number == 1 else f"demo-{number}") for number in count(1))
    return next(folder for folder in folders if not folder.exists() and not folder.is_symlink())


def write_demo(folder: Path, bank: Bank, lang: Lang, track: Track) -> Results:
    """Print, answer and mark the demo's TD, writing the `OUTPUTS` in `folder`."""
    td_file = ready_tds()[DEMO_TD]
    write_file(folder / "td.yaml", td_file.read_bytes())
    write_file(folder / "roster.csv", _ROSTER.read_bytes())
    manifest = hand_out(load_td(td_file, bank, lang), demo_students())
    write_sheets(manifest, folder, Printing(), track)
    write_file(folder / answer_sheet.FILENAME, answer_sheet.answer_sheet(manifest))
    present = [copy for row, copy in enumerate(manifest.copies) if row != _ABSENT_ROW]
    answers = {copy.student.id: invented_answers(copy, lang) for copy in present}
    neighbour, copier = (copy.student.id for copy in manifest.copies[_COPIER_ROW - 1 :][:2])
    answers[copier] = answers[neighbour]
    filled = answer_sheet.answer_sheet(manifest, answers)
    write_file(folder / "sample-answers.xlsx", filled)
    results = mark_class(manifest, filled, "sample-answers.xlsx", track)
    write_results(results, results.gradebook(lang), folder / "marks", track)
    return results
