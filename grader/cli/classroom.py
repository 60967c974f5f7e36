"""`grader demo`, `grader roster`, `grader sheet` and `grader mark`."""

from itertools import count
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
from grader.cli.console import TDLangOption, counted, print_rows, refuse_existing, track
from grader.cli.marks import mark, outcome
from grader.errors import GraderError
from grader.files import read_bytes
from grader.output import output_folder, write_file

if TYPE_CHECKING:
    from grader.lms.rosters.roster import Roster

app = typer.Typer()

MAX_COPIES = 20_000


@app.command()
def demo(
    bank: BankOption = None, lang: LangOption = Language.fr, as_json: JsonOption = False
) -> None:
    """Run a whole TD for 30 invented students, from sheets to marks, in a new folder here."""
    from grader.bank.catalog import Bank
    from grader.paper.demo import OUTPUTS, unused_folder, write_demo

    out = unused_folder()
    with output_folder(out) as scratch:
        results = write_demo(scratch, Bank(bank or ()), lang.code, track)
    if as_json:
        print_json({"folder": str(out), "files": [str(out / name) for name in OUTPUTS]})
        return
    typer.echo(f"{results.manifest.td.title}\n{outcome(results)}\n\nWrote:")
    print_rows((f"  {out / name}", purpose) for name, purpose in OUTPUTS.items())
    typer.echo(
        f"\nFor your own class:\n  grader sheet {out / 'td.yaml'} --roster CLASS.csv --out td1"
    )
    typer.echo("  grader mark td1    (once td1/answers.xlsx is filled in)")


@app.command()
def roster(
    file: Annotated[Path, typer.Argument(help="A CSV, XLSX or ODS file, or a list of names.")],
    lang: Annotated[Language, typer.Option(help="Language of the warnings.")] = Language.en,
    as_json: JsonOption = False,
    bank: Annotated[list[Path] | None, typer.Option(hidden=True)] = None,  # as the other commands
) -> None:
    """Show the students that a roster holds, the id of each, and the rows left out."""
    found = _roster(file, lang)
    students = found.students
    if as_json:
        print_json([student.to_json() for student in students])
        return
    rows = [(s.id, s.first_name, s.last_name, s.email, s.group) for s in students]
    print_rows([("ID", "First name", "Last name", "Email", "Group"), *rows])
    left_out = f", {counted(len(found.left_out), 'row')} left out" if found.left_out else ""
    typer.echo(f"\n{counted(len(students), 'student')}{left_out}.")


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
    from grader.course.manifest import FILENAME, anonymous_students, hand_out, is_superseded
    from grader.course.tdfile import open_td
    from grader.paper import answer_sheet as answersheet
    from grader.paper.printing import Printing, write_sheets
    from grader.sheets.sheet import Layout

    if (roster is None) == (copies is None):
        raise GraderError("Give either --roster FILE, for named sheets, or --copies N.")
    students = _roster(roster).students if roster else anonymous_students(copies or 0)
    opened = open_td(td, Bank(bank or ()), seed, lang.code if lang else None)
    printing = Printing(Layout(answer_boxes, not single_sided, logo, templates), split, html, latex)
    refuse_existing(out, [*printing.outputs, answersheet.FILENAME], force)
    usual, answers = out / answersheet.FILENAME, answersheet.free_name(out)
    if answers != usual.name:
        warn(f"{usual} holds answers, so it is kept. Copy the rows that it lacks from {answers}.")
    manifest = hand_out(opened, students)
    with output_folder(out, force) as scratch:
        write_sheets(manifest, scratch, printing, track)
        write_file(scratch / answers, answersheet.answer_sheet(manifest))
        if is_superseded(out / FILENAME, manifest):
            _keep_manifest(out / FILENAME, scratch)
    files = [str(out / name) for name in (*printing.outputs, answers)]
    if as_json:
        codes = [{"id": c.student.id, "code": c.code} for c in manifest.copies]
        print_json({"title": opened.title, "folder": str(out), "files": files, "students": codes})
        return
    typer.echo("\n  ".join([f"{opened.title}: {counted(len(students), 'sheet')}. Wrote:", *files]))
    typer.echo(f"After the TD, type the answers into {usual}, then run 'grader mark'.")


app.command()(mark)


def _keep_manifest(path: Path, scratch: Path) -> None:
    """Its sheets may be on the students' desks, and can't be marked without it."""
    names = (path.with_name(f"manifest-{number}.json") for number in count(1))
    kept = next(name for name in names if not name.exists())
    write_file(scratch / kept.name, path.read_bytes())
    warn(f"These sheets differ from the earlier ones. To mark those, give {kept} to 'grader mark'.")


def _roster(file: Path, lang: Language = Language.en) -> "Roster":
    from grader.lms.rosters.roster import open_roster
    from grader.tables.cells import MAX_BYTES

    try:
        found = open_roster(read_bytes(file, MAX_BYTES), str(file))
    except GraderError as error:
        raise GraderError(error.text(lang.code)) from None
    for warning in found.warnings:
        warn(warning[lang.code])
    return found
