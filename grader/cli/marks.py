"""`grader mark`."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from grader.cli.common import (
    BankOption,
    ForceOption,
    JsonOption,
    print_json,
    warn,
)
from grader.cli.console import TDLangOption, counted, print_rows, refuse_existing, track
from grader.errors import GraderError
from grader.files import read_bytes
from grader.output import output_folder

if TYPE_CHECKING:
    from grader.course.copying.suspicions import Clue
    from grader.course.manifest import Manifest
    from grader.paper.results import Results


def mark(
    folder: Annotated[
        Path, typer.Argument(metavar="DIR", help="What 'grader sheet' wrote, or its manifest.json.")
    ],
    answers: Annotated[
        Path | None, typer.Argument(help="XLSX, ODS or CSV; by default DIR/answers.xlsx.")
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Where to write; by default DIR/marks.")
    ] = None,
    scale: Annotated[
        float | None,
        typer.Option(min=0.01, max=1000, help="Mark out of this; by default the TD's."),
    ] = None,
    grade_item: Annotated[
        str,
        typer.Option(
            metavar="NAME",
            help="The item's ID number (Moodle XML) or column (Canvas); by default the title.",
        ),
    ] = "",
    regrade: Annotated[
        bool,
        typer.Option(
            "--regrade",
            help="Use today's keys on the printed values, and list the marks that move.",
        ),
    ] = False,
    corrected: Annotated[
        list[Path] | None,
        typer.Option(metavar="FILE", help="Regrade with this corrected exercise file."),
    ] = None,
    bank: BankOption = None,
    lang: TDLangOption = None,
    force: ForceOption = False,
    as_json: JsonOption = False,
) -> None:
    """Mark a spreadsheet of answers: feedback, a class summary, and gradebooks for your LMS."""
    from dataclasses import replace

    from grader.course.manifest import FILENAME, read_manifest
    from grader.paper import answer_sheet as answersheet
    from grader.paper.results import gradebook_notes, mark_class, results_json, write_results
    from grader.tables.cells import MAX_BYTES

    path = folder / FILENAME if folder.is_dir() else folder
    manifest = read_manifest(path)
    if scale is not None:
        if not scale > 0:  # not a number
            raise GraderError("--scale is a number, such as 20.")
        manifest = replace(manifest, td=replace(manifest.td, scale=scale))
    unread = [] if answers else answersheet.filled_extras(path.parent)
    answers, out = answers or path.with_name(answersheet.FILENAME), out or path.with_name("marks")
    refuse_existing(out, ["summary.html"], force)
    if bank and not regrade:
        warn("--bank counts only with --regrade: what was printed is marked.")
    renewed = _corrected(manifest, bank or [], corrected or [], regrade)
    results = mark_class(manifest, read_bytes(answers, MAX_BYTES), str(answers), track, renewed)
    book = results.gradebook(lang.code if lang else manifest.td.lang, grade_item)
    with output_folder(out, force) as scratch:
        write_results(results, book, scratch, track)
    warnings = [*(note.en for note in results.notes), *gradebook_notes(book)]
    warnings += (f"{extra} was not read: copy its answers into {answers}." for extra in unread)
    for warning in warnings:
        warn(warning)
    if as_json:
        print_json({**results_json(results, book), "warnings": warnings, "folder": str(out)})
        return
    _print_marks(results)
    _print_copying(results)
    typer.echo(f"Wrote summary.html, the students' feedback and the gradebooks in {out}.")


def _corrected(
    manifest: "Manifest", folders: Sequence[Path], files: Sequence[Path], whole: bool
) -> "Manifest | None":
    """The manifest with the exercises of `files` and, if `whole`, today's version of the others."""
    from grader.bank.catalog import Bank

    if not (whole or files):
        return None
    bank = Bank(folders)
    exercises = {exercise.id: exercise for exercise in (bank.get(str(file)) for file in files)}
    for name in manifest.td.parts if whole else ():
        if name in bank.ids:
            exercises.setdefault(name, bank.get(name))
        elif name not in exercises:
            warn(
                f"{name} is in no bank, so it keeps its keys. Give --bank DIR or --corrected FILE."
            )
    return manifest.with_exercises(exercises.values())


def _print_marks(results: "Results") -> None:
    labels = {paper.student.id: paper.label for paper in results.papers}
    print_rows((p.label, _mark(p.mark) if p.total else "absent") for p in results.papers)
    typer.echo(f"\n{outcome(results)}")
    if results.moves is not None:
        typer.echo(f"{counted(len(results.moves), 'mark')} moved.")
        print_rows(
            (
                f"  {labels[move.student_id]}",
                f"{_mark(move.before.mark)} -> {_mark(move.after.mark)}",
                ", ".join(map(".".join, move.questions)),
            )
            for move in results.moves
        )


def _print_copying(results: "Results") -> None:
    labels = {paper.student.id: paper.label for paper in results.papers}
    for student, copying in results.copying.items():
        source = labels[copying.source_id]
        typer.echo(
            f"\n{labels[student]}'s answers match the sheet of {source} "
            f"(by luck: {copying.odds.en}). The mark is unchanged."
        )
        header = ("  question", "typed", "own key", "other's key", "")
        print_rows([header, *map(_clue_row, copying.clues)])
    if results.copying:
        typer.echo()


def _clue_row(clue: "Clue") -> tuple[str, ...]:
    slip = f"(the other typed {_one_line(clue.source_typed)})" if clue.source_typed else ""
    question = f"  {'.'.join(clue.question)}"
    return question, _one_line(clue.typed), clue.own_key.en, clue.source_key.en, slip


def _one_line(text: str) -> str:
    return "".join(filter(str.isprintable, " ".join(text.split())))


def _mark(value: float | None) -> str:
    return "unfinished" if value is None else f"{value:5.2f}"


def outcome(results: "Results") -> str:
    from grader.course.marked import marks_of
    from grader.course.statistics import mark_statistics

    marks = mark_statistics(marks_of(paper.marked for paper in results.papers))
    marked = f"{marks.count if marks else 0} of {counted(len(results.papers), 'student')} marked"
    if marks is None:
        return f"{marked}."
    spread = f"from {marks.lowest:g} to {marks.highest:g}"
    line = f"{marked}: mean {marks.mean:g}/{results.manifest.td.scale:g}, {spread}."
    if results.copying:
        line += f" {counted(len(results.copying), 'student')} gave another sheet's answers."
    return line
