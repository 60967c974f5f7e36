"""Marking a class from its answer sheet, and writing everything that comes of it."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path

from grader.course.copying.suspicions import Copying
from grader.course.grades import grade_row, gradebook_of
from grader.course.manifest import Manifest
from grader.course.marked import marks_of
from grader.course.statistics import mark_statistics, question_statistics
from grader.course.totals import Move, moves, question_name
from grader.language import Lang, Text, t, tc
from grader.lms.gradebooks.gradebook import FORMATS, Gradebook, gradebook_json
from grader.output import write_file
from grader.paper.annotated import write_annotated
from grader.paper.answers import read_answers
from grader.paper.combining import with_scans
from grader.paper.outputs import Track, file_stems
from grader.paper.papers import (
    Paper,
    copying_among,
    mark_paper,
    things_to_check,
    verdicts_by_student,
)
from grader.paper.reports import feedback_section, page, summary_section
from grader.paper.scans.store import ScanStore
from grader.tables.cells import Warn, at

REGRADED = "manifest-regraded.json"


@dataclass(frozen=True)
class Results:
    """A marked class. `moves` is None unless corrected keys were used."""

    manifest: Manifest
    papers: Sequence[Paper]
    notes: Sequence[Text]  # what the teacher should look at
    moves: Sequence[Move] | None = None
    copying: Mapping[str, Copying] = field(default_factory=dict)  # by student id
    scans: ScanStore | None = None

    def gradebook(self, lang: Lang, item: str = "") -> Gradebook:
        """The class's marks. `item` names the grade item in the LMS."""
        td = self.manifest.td
        rows = [
            grade_row(td, paper.student, paper.marked, lang, self.copying.get(paper.student.id))
            for paper in self.papers
        ]
        return gradebook_of(td, rows, lang, item)


def mark_class(
    manifest: Manifest,
    data: bytes | None,
    file: str,
    track: Track,
    corrected: Manifest | None = None,
    scans: Path | None = None,
) -> Results:
    """Marks what was printed or, given `corrected`, marks both ways and compares.

    The answers are those of the spreadsheet `data`, of the store in the folder `scans`, or of both.
    """
    notes: list[Text] = []
    typed = {} if data is None else read_answers(data, file, manifest, notes.append)

    def marked(keys: Manifest, warn: Warn) -> list[Paper]:
        entries = with_scans(ScanStore(scans, keys), typed, file, warn) if scans else typed
        return [mark_paper(keys.td, copy, entries) for copy in track(t("Marking"), keys.copies)]

    used, moved = corrected or manifest, None
    papers = marked(used, notes.append)
    if corrected is not None:
        before = verdicts_by_student(marked(manifest, lambda _: None))
        moved = moves(before, verdicts_by_student(papers), manifest.td.scale)
    notes += things_to_check(papers, file)
    copying = copying_among(papers, manifest.td.lang)
    return Results(used, papers, notes, moved, copying, ScanStore(scans, used) if scans else None)


def gradebook_notes(book: Gradebook) -> list[Text]:
    """What to know before importing each gradebook file."""
    return [at(f.filename, None, note) for f in FORMATS.values() for note in f.notes(book)]


def write_results(results: Results, book: Gradebook, folder: Path, track: Track) -> None:
    """Write the summary, the students' feedback and annotated pages, and every gradebook file."""
    td, lang = results.manifest.td, book.lang
    summary = summary_section(
        td, results.papers, results.notes, results.moves, results.copying, lang
    )
    write_file(folder / "summary.html", page(td.title, [summary], lang))
    stems = file_stems(paper.student for paper in results.papers)
    sections = []
    for paper in track(
        tc("progress", "Feedback"), [paper for paper in results.papers if paper.total]
    ):
        sections.append(feedback_section(td, paper, lang))
        own = page(f"{td.title} – {paper.label}", sections[-1:], lang)
        write_file(folder / "feedback" / f"{stems[paper.student.id]}.html", own)
    write_file(folder / "feedback.html", page(td.title, sections, lang))
    if results.scans:
        write_annotated(results.scans, results.papers, folder, lang, track)
    for export in FORMATS.values():
        write_file(folder / export.filename, export.write(book))
    if results.moves is not None:
        write_file(folder / REGRADED, results.manifest.to_bytes())


def results_json(results: Results, book: Gradebook) -> dict[str, object]:
    """What `grader mark --json` prints: the gradebook, statistics and signs of copying."""
    document = gradebook_json(book)
    marks = mark_statistics(marks_of(paper.marked for paper in results.papers))
    questions = question_statistics(paper.verdicts for paper in results.papers)
    document["summary"] = asdict(marks) if marks else None
    document["statistics"] = {
        question_name(key): {"success_rate": found.success_rate, **asdict(found)}
        for key, found in questions.items()
    }
    document["copying"] = [_copying_json(*found, book.lang) for found in results.copying.items()]
    if results.moves is not None:
        document["moved"] = [_move_json(move) for move in results.moves]
    return document


def _copying_json(student_id: str, copying: Copying, lang: Lang) -> dict[str, object]:
    clues = [
        {
            "question": question_name(clue.question),
            "typed": clue.typed,
            "own_key": clue.own_key[lang],
            "source_key": clue.source_key[lang],
            "source_typed": clue.source_typed,
        }
        for clue in copying.clues
    ]
    source = copying.source_id
    return {"id": student_id, "copied_from": source, "chance": copying.chance, "clues": clues}


def _move_json(move: Move) -> dict[str, object]:
    return {
        "id": move.student_id,
        "before": move.before.mark,
        "after": move.after.mark,
        "questions": {question_name(key): scores for key, scores in move.questions.items()},
    }
