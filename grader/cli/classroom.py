"""`grader demo`, `grader roster`, `grader sheet` and `grader mark`."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from grader.cli.common import (
    BankOption,
    ForceOption,
    JsonOption,
    LangOption,
    Language,
    print_json,
    warn,
)
from grader.cli.progress import track
from grader.errors import GraderError
from grader.files import output_folder, read_bytes, write_file

if TYPE_CHECKING:
    from grader.course.manifest import Manifest
    from grader.course.results import Results
    from grader.lms.roster import Student

app = typer.Typer()

MAX_COPIES = 20_000

TDLangOption = Annotated[
    Language | None, typer.Option("--lang", help="Language of the documents; by default the TD's.")
]


@app.command()
def demo(
    bank: BankOption = None, lang: LangOption = Language.fr, as_json: JsonOption = False
) -> None:
    """Run a whole TD for 30 invented students, from sheets to marks, in a new folder here."""
    from grader.bank.catalog import Bank
    from grader.course.demo import OUTPUTS, unused_folder, write_demo

    out = unused_folder()
    with output_folder(out) as scratch:
        results = write_demo(scratch, Bank(bank or ()), lang.code, track)
    if as_json:
        print_json({"folder": str(out), "files": [str(out / name) for name in OUTPUTS]})
        return
    typer.echo(f"{results.manifest.td.title}\n{_outcome(results)}\n\nWrote:")
    _print_rows((f"  {out / name}", purpose) for name, purpose in OUTPUTS.items())
    typer.echo(
        f"\nFor your own class:\n  grader sheet {out / 'td.yaml'} --roster CLASS.csv --out td1"
    )
    typer.echo("  grader mark td1    (once td1/answers.xlsx is filled in)")


@app.command()
def roster(
    file: Annotated[Path, typer.Argument(help="A CSV, XLSX or ODS file, or a list of names.")],
    lang: Annotated[Language, typer.Option(help="Language of the warnings.")] = Language.en,
    as_json: JsonOption = False,
) -> None:
    """Show the students that a roster holds, and the id of each."""
    students = _students(file, lang)
    if as_json:
        print_json([student.to_json() for student in students])
        return
    rows = [(s.id, s.first_name, s.last_name, s.email, s.group) for s in students]
    _print_rows([("ID", "First name", "Last name", "Email", "Group"), *rows])
    typer.echo(f"\n{_count(len(students), 'student')}.")


@app.command()
def sheet(
    td: Annotated[
        list[str],
        typer.Argument(
            metavar="TD.yaml | ID...",
            help="A TD file, a ready TD (td-brakes, td-clutches, td-screws), or exercises.",
        ),
    ],
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write.")],
    roster: Annotated[Path | None, typer.Option(metavar="FILE", help="Your class.")] = None,
    copies: Annotated[
        int | None,
        typer.Option(metavar="N", min=1, max=MAX_COPIES, help="Numbered copies, without names."),
    ] = None,
    seed: Annotated[str | None, typer.Option(help="Any text; it replaces the TD's.")] = None,
    split: Annotated[bool, typer.Option("--split", help="One file for each student.")] = False,
    html: Annotated[bool, typer.Option("--html", help="Write HTML too.")] = False,
    latex: Annotated[bool, typer.Option("--latex", help="Write LaTeX source too.")] = False,
    answer_boxes: Annotated[
        bool, typer.Option("--answer-boxes", help="Print a box under each question.")
    ] = False,
    single_sided: Annotated[
        bool, typer.Option("--single-sided", help="Add no blank page between students.")
    ] = False,
    logo: Annotated[Path | None, typer.Option(metavar="FILE", help="Your school's logo.")] = None,
    templates: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Templates that replace ours.")
    ] = None,
    bank: BankOption = None,
    lang: TDLangOption = None,
    force: ForceOption = False,
    as_json: JsonOption = False,
) -> None:
    """Write a personal sheet and its solutions for each student of a class."""
    from grader.bank.catalog import Bank
    from grader.course import answersheet
    from grader.course.manifest import anonymous_students, hand_out
    from grader.course.printing import Printing, write_sheets
    from grader.course.tdfile import open_td
    from grader.sheets.sheet import Layout

    if (roster is None) == (copies is None):
        raise GraderError("Give either --roster FILE, for named sheets, or --copies N.")
    students = _students(roster) if roster else anonymous_students(copies or 0)
    opened = open_td(td, Bank(bank or ()), seed, lang.code if lang else None)
    printing = Printing(Layout(answer_boxes, not single_sided, logo, templates), split, html, latex)
    answers = answersheet.FILENAME
    _refuse_existing(out, [*printing.outputs, answers], force)
    while answersheet.is_filled(out / answers):
        warn(f"{out / answers} holds answers, so it is kept as it is.")
        answers = f"new-{answers}"
    manifest = hand_out(opened, students)
    with output_folder(out, force) as scratch:
        write_sheets(manifest, scratch, printing, track)
        write_file(scratch / answers, answersheet.answer_sheet(manifest))
    files = [str(out / name) for name in (*printing.outputs, answers)]
    if as_json:
        codes = [{"id": c.student.id, "code": c.code} for c in manifest.copies]
        print_json({"title": opened.title, "folder": str(out), "files": files, "students": codes})
        return
    typer.echo("\n  ".join([f"{opened.title}: {_count(len(students), 'sheet')}. Wrote:", *files]))
    typer.echo(f"After the TD, type the answers into {out / answers}, then run 'grader mark'.")


@app.command()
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

    from grader.course import answersheet
    from grader.course.manifest import FILENAME, read_manifest
    from grader.course.results import gradebook_notes, mark_class, results_json, write_results
    from grader.lms.cells import MAX_BYTES

    path = folder / FILENAME if folder.is_dir() else folder
    manifest = read_manifest(path)
    if scale is not None:
        if not scale > 0:  # not a number
            raise GraderError("--scale is a number, such as 20.")
        manifest = replace(manifest, td=replace(manifest.td, scale=scale))
    answers, out = answers or path.with_name(answersheet.FILENAME), out or path.with_name("marks")
    _refuse_existing(out, ["summary.html"], force)
    if bank and not regrade:
        warn("--bank counts only with --regrade: what was printed is marked.")
    renewed = _corrected(manifest, bank or [], corrected or [], regrade)
    results = mark_class(manifest, read_bytes(answers, MAX_BYTES), str(answers), track, renewed)
    book = results.gradebook(lang.code if lang else manifest.td.lang, grade_item)
    with output_folder(out, force) as scratch:
        write_results(results, book, scratch, track)
    warnings = [*(note.en for note in results.notes), *gradebook_notes(book)]
    for warning in warnings:
        warn(warning)
    if as_json:
        print_json({**results_json(results, book), "warnings": warnings, "folder": str(out)})
        return
    _print_marks(results)
    typer.echo(f"Wrote summary.html, the students' feedback and the gradebooks in {out}.")


def _students(file: Path, lang: Language = Language.en) -> "list[Student]":
    from grader.lms.cells import MAX_BYTES
    from grader.lms.roster import read_roster

    return read_roster(read_bytes(file, MAX_BYTES), str(file), lambda note: warn(note[lang.code]))


def _refuse_existing(out: Path, names: Iterable[str], force: bool) -> None:
    """Before a long run, rather than at its end."""
    for path in (out / name for name in names):
        if path.exists() and not force:
            raise GraderError(f"{path} already exists: choose another --out, or add --force.")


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
    _print_rows((p.label, _mark(p.mark) if p.total else "absent") for p in results.papers)
    typer.echo(f"\n{_outcome(results)}")
    if results.moves is not None:
        typer.echo(f"{_count(len(results.moves), 'mark')} moved.")
        _print_rows(
            (
                f"  {labels[move.student_id]}",
                f"{_mark(move.before.mark)} -> {_mark(move.after.mark)}",
                ", ".join(map(".".join, move.questions)),
            )
            for move in results.moves
        )


def _mark(value: float | None) -> str:
    return "unfinished" if value is None else f"{value:5.2f}"


def _outcome(results: "Results") -> str:
    from grader.course.statistics import mark_statistics

    marks = mark_statistics([paper.mark for paper in results.papers if paper.mark is not None])
    counted = f"{marks.count if marks else 0} of {_count(len(results.papers), 'student')} marked"
    if marks is None:
        return f"{counted}."
    spread = f"from {marks.lowest:g} to {marks.highest:g}"
    return f"{counted}: mean {marks.mean:g}/{results.manifest.td.scale:g}, {spread}."


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def _print_rows(rows: Iterable[Sequence[str]]) -> None:
    table = list(rows)
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    for row in table:
        typer.echo("  ".join(map(str.ljust, row, widths)).rstrip())
