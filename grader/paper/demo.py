"""A whole TD for an invented class, from the roster to the gradebooks."""

import re
import shutil
from collections.abc import Mapping
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

from grader.bank.catalog import Bank
from grader.course.manifest import Manifest, hand_out
from grader.course.ready import ready_tds
from grader.course.simulation import invented_answers
from grader.course.tdfile import load_td
from grader.course.totals import QuestionKey
from grader.language import Lang, t, tc
from grader.lms.rosters.roster import read_roster
from grader.lms.student import Student
from grader.notation.greek import LETTERS
from grader.output import write_file
from grader.paper import answer_sheet, boxes_pdf
from grader.paper.outputs import Track
from grader.paper.printing import Printing, write_sheets
from grader.paper.results import Results, mark_class, write_results
from grader.paper.reviewed import scanned_entries
from grader.paper.scans.records import Decision, Judgement
from grader.paper.scans.store import ScanStore
from grader.resources import EXERCISE_BANK
from grader.sheets.sheet import Layout

DEMO_TD = "td-clutches"
_ROSTER = EXERCISE_BANK / "tds" / "demo-roster.csv"
_VARIED = b"vary: true            # Each student also draws a form of each exercise.\n"
_PILE = "generated-scans.pdf"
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
    boxes_pdf.PDF: t("or a sheet for each to answer on, which you scan"),
    _PILE: t("those sheets with the same answers, in generated handwriting"),
    "scans.sqlite": t("what was read in them, for you to review"),
    "marks/summary.html": t("marks, success rates, commonest mistakes, and one copier"),
    "marks/feedback.html": t("a report for each student; one file each in feedback/"),
    "marks/annotated.pdf": t("their pages to give back, after a simulated review"),
    "marks/marks.xlsx": t("the gradebook; Moodle's and Canvas's files are beside it"),
}

Answers = Mapping[str, Mapping[QuestionKey, str]]  # by student id


def demo_students() -> list[Student]:
    """The invented class."""
    return read_roster(_ROSTER.read_bytes(), _ROSTER.name)


def unused_folder() -> Path:
    """`demo`, or else `demo-2`...: what is in an earlier one may be the user's work by now."""
    folders = (Path("demo" if number == 1 else f"demo-{number}") for number in count(1))
    return next(folder for folder in folders if not folder.exists() and not folder.is_symlink())


def demo_answers(manifest: Manifest) -> Answers:
    """What the invented class writes. One student is absent, and one copies a neighbour."""
    present = [copy for row, copy in enumerate(manifest.copies) if row != _ABSENT_ROW]
    answers = {copy.student.id: invented_answers(copy, manifest.td.lang) for copy in present}
    neighbour, copier = manifest.copies[_COPIER_ROW - 1 :][:2]
    formulas = {  # these are not copied: the neighbour's form may have other symbols
        (task.variant.exercise.id, name)
        for task in copier.tasks
        for name in task.points
        if task.variant.exercise.questions[name].kind.literal
    }
    own, seen = answers[copier.student.id], answers[neighbour.student.id]
    own.update({key: seen[key] for key in (own.keys() & seen.keys()) - formulas})
    return answers


def write_demo(folder: Path, bank: Bank, lang: Lang, track: Track, scan: bool = False) -> Results:
    """Print, answer and mark the demo's TD, writing the `OUTPUTS` in `folder`.

    With `scan`, which needs that extra, the marks come from scans of generated handwriting. They
    are reviewed on a copy, so that the user finds the review still to do.
    """
    td_file = folder / "td.yaml"
    write_file(td_file, ready_tds()[DEMO_TD].read_bytes() + _VARIED)
    write_file(folder / "roster.csv", _ROSTER.read_bytes())
    manifest = hand_out(load_td(td_file, bank, lang), demo_students())
    write_sheets(manifest, folder, Printing(), track)
    boxes_pdf.write_answer_sheets(manifest, folder, Layout(), track)
    write_file(folder / answer_sheet.FILENAME, answer_sheet.answer_sheet(manifest))
    answers = demo_answers(manifest)
    filled = answer_sheet.answer_sheet(manifest, answers)
    write_file(folder / "sample-answers.xlsx", filled)
    with TemporaryDirectory(prefix="grader-") as scratch:
        if scan:
            shutil.copy(_scanned(manifest, folder, answers, track).path, scratch)
            _review(ScanStore(Path(scratch), manifest), answers)
            results = mark_class(manifest, None, _PILE, track, scans=Path(scratch))
        else:
            results = mark_class(manifest, filled, "sample-answers.xlsx", track)
        write_results(results, results.gradebook(lang), folder / "marks", track)
    return results


def _scanned(manifest: Manifest, folder: Path, answers: Answers, track: Track) -> ScanStore:
    from grader.paper.scans.scanning import scan_files
    from grader.paper.scans.simulated.pages import pdf_of, simulated_scans

    store = ScanStore(folder, manifest)
    sides = [side for side in store.sides.values() if side.copy.student.id in answers]
    written = {s: {k: _by_hand(text) for k, text in own.items()} for s, own in answers.items()}
    pages = simulated_scans(manifest, (folder / boxes_pdf.PDF).read_bytes(), written)
    tracked = zip(track(tc("progress", "Generated handwriting"), sides), pages, strict=True)
    write_file(folder / _PILE, pdf_of(page for _, page in tracked))
    scan_files(store, {_PILE: folder / _PILE}, track)
    return store


def _by_hand(typed: str) -> str:
    """`2 π R` for `2*pi*R`."""
    greek = re.sub("[A-Za-z]+", lambda word: LETTERS.get(word[0], word[0]), typed)
    return greek.replace("*", " ").replace("_", "")


def _review(store: ScanStore, answers: Answers) -> None:
    """As a teacher who reads every hand. A settled number may put its conclusion in doubt."""
    while waiting := [(s, key) for s, e in scanned_entries(store).items() for key in e.to_review]:
        for student, key in waiting:
            store.decide(student, key, Decision(Judgement.TEXT, answers[student][key]))
