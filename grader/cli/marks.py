"""`grader mark`."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from grader.cli.command_line import asked_language
from grader.cli.common import (
    BankOption,
    ForceOption,
    JsonOption,
    argument,
    option,
    print_json,
    refuse_existing,
    warn,
)
from grader.cli.console import print_rows, track
from grader.errors import GraderError
from grader.files import read_bytes
from grader.language import Text, t, tn
from grader.output import output_folder

if TYPE_CHECKING:
    from grader.course.copying.suspicions import Clue
    from grader.course.manifest import Manifest
    from grader.paper.results import Results


def mark(
    folder: Annotated[Path, argument(t("What 'grader sheet' wrote, or its manifest.json."), "DIR")],
    answers: Annotated[
        Path | None, argument(t("XLSX, ODS or CSV; by default DIR/answers.xlsx."))
    ] = None,
    out: Annotated[
        Path | None, option(t("Where to write; by default DIR/marks."), metavar="DIR")
    ] = None,
    scale: Annotated[
        float | None, option(t("Mark out of this; by default the TD's."), min=0.01, max=1000)
    ] = None,
    grade_item: Annotated[
        str,
        option(
            t("The item's ID number (Moodle XML) or column (Canvas); by default the title."),
            metavar="NAME",
        ),
    ] = "",
    regrade: Annotated[
        bool,
        option(
            t("Use today's keys on the printed values, and list the marks that move."), "--regrade"
        ),
    ] = False,
    corrected: Annotated[
        list[Path] | None, option(t("Regrade with this corrected exercise file."), metavar="FILE")
    ] = None,
    bank: BankOption = None,
    force: ForceOption = False,
    as_json: JsonOption = False,
) -> None:
    """Mark a class from its answer sheet, write the results and print the marks."""
    from dataclasses import replace

    from grader.course.manifest import manifest_path, read_manifest
    from grader.paper import answer_sheet
    from grader.paper.results import gradebook_notes, mark_class, results_json, write_results
    from grader.paper.scans import store
    from grader.tables.cells import MAX_BYTES

    path = manifest_path(folder)
    manifest = read_manifest(path)
    if scale is not None:
        if not scale > 0:  # not a number
            raise GraderError(t("--scale is a number, such as 20."))
        manifest = replace(manifest, td=replace(manifest.td, scale=scale))
    unread = [] if answers else answer_sheet.filled_extras(path.parent)
    places = [path.parent, *([answers.parent] if answers else [])]
    scans = next((place for place in places if (place / store.FILENAME).exists()), None)
    only_scans = scans and not answers and not path.with_name(answer_sheet.FILENAME).exists()
    answers, out = answers or path.with_name(answer_sheet.FILENAME), out or path.with_name("marks")
    refuse_existing(out, ["summary.html"], force)
    if bank and not regrade:
        warn(t("--bank counts only with --regrade: what was printed is marked."))
    renewed = corrected_manifest(manifest, bank or [], corrected or [], regrade)
    typed = None if only_scans else read_bytes(answers, MAX_BYTES)
    results = mark_class(manifest, typed, str(answers), track, renewed, scans)
    book = results.gradebook(asked_language.get() or manifest.td.lang, grade_item)
    with output_folder(out, force) as scratch:
        write_results(results, book, scratch, track)
    not_read = t("{extra} was not read: copy its answers into {answers}.")
    warnings = [*results.notes, *gradebook_notes(book)]
    warnings += (not_read.format(extra=extra, answers=answers) for extra in unread)
    for warning in warnings:
        warn(warning)
    if as_json:
        said = list(map(str, warnings))
        print_json({**results_json(results, book), "warnings": said, "folder": str(out)})
        return
    _print_marks(results)
    _print_copying(results)
    typer.echo(
        t("Wrote summary.html, the students' feedback and the gradebooks in {folder}.", folder=out)
    )
    if scans and (out / "annotated.pdf").exists():
        typer.echo(t("The pages to give back are in {file}.", file=out / "annotated.pdf"))


def corrected_manifest(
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
                t(
                    "{name} is in no bank, so it keeps its keys. "
                    "Give --bank DIR or --corrected FILE.",
                    name=name,
                )
            )
    renewed = manifest.with_exercises(exercises.values())
    for name, exercise in exercises.items():
        if (part := manifest.td.parts[name]).points_under(exercise) != part.points:
            warn(t("{name} has other points now, but those that were printed count.", name=name))
    return renewed


def _print_marks(results: "Results") -> None:
    from grader.course.totals import question_name

    labels = {paper.student.id: paper.label for paper in results.papers}
    print_rows((p.label, _mark(p.mark) if p.total else t("absent")) for p in results.papers)
    typer.echo(f"\n{outcome(results)}")
    if results.moves is not None:
        typer.echo(tn("{count} mark moved.", "{count} marks moved.", len(results.moves)))
        print_rows(
            (
                f"  {labels[move.student_id]}",
                f"{_mark(move.before.mark)} -> {_mark(move.after.mark)}",
                ", ".join(map(question_name, move.questions)),
            )
            for move in results.moves
        )


def _print_copying(results: "Results") -> None:
    labels = {paper.student.id: paper.label for paper in results.papers}
    for student, copying in results.copying.items():
        match = t(
            "\n{student}'s answers match the sheet of {source} "
            "(by luck: {odds}). The mark is unchanged."
        )
        source = labels[copying.source_id]
        typer.echo(match.format(student=labels[student], source=source, odds=copying.odds))
        header = (t("  question"), t("typed"), t("own key"), t("other's key"), "")
        print_rows([header, *map(_clue_row, copying.clues)])
    if results.copying:
        typer.echo()


def _clue_row(clue: "Clue") -> tuple[Text | str, ...]:
    from grader.course.totals import question_name

    slip = clue.source_typed and t("(the other typed {text})", text=_one_line(clue.source_typed))
    question = f"  {question_name(clue.question)}"
    return question, _one_line(clue.typed), clue.own_key, clue.source_key, slip or ""


def _one_line(text: str) -> str:
    return "".join(filter(str.isprintable, " ".join(text.split())))


def _mark(value: float | None) -> Text:
    return t("unfinished") if value is None else _number(value, "5.2f")


def _number(value: float, form: str = "g") -> Text:
    return Text(format(value, form).replace(".", ","), format(value, form))


def outcome(results: "Results") -> str:
    """The marks of a class, in one line."""
    from grader.course.marked import marks_of
    from grader.course.statistics import mark_statistics

    marks = mark_statistics(marks_of(paper.marked for paper in results.papers))
    done, total = marks.count if marks else 0, len(results.papers)
    marked = tn(
        "{done} of {count} student marked", "{done} of {count} students marked", total, done=done
    )
    if marks is None:
        return f"{marked}."
    mean, scale, low, high = map(
        _number, (marks.mean, results.manifest.td.scale, marks.lowest, marks.highest)
    )
    line = t("{marked}: mean {mean}/{scale}, from {low} to {high}.")
    lines = [line.format(marked=marked, mean=mean, scale=scale, low=low, high=high)]
    if results.copying:
        lines.append(
            tn(
                "{count} student gave another sheet's answers.",
                "{count} students gave another sheet's answers.",
                len(results.copying),
            )
        )
    return " ".join(map(str, lines))
