"""`grader demo` and `grader sheet`, and the order of the commands for a class."""

from itertools import count
from pathlib import Path
from typing import Annotated

import typer

from grader.cli.command_line import asked_language
from grader.cli.common import (
    BankOption,
    ForceOption,
    JsonOption,
    VaryOption,
    argument,
    content_language,
    option,
    print_json,
    refuse_existing,
    seed_warnings,
    trap_warnings,
    warn,
)
from grader.cli.console import print_rows, track
from grader.cli.marks import mark, outcome
from grader.cli.roster import roster_in, show_roster
from grader.errors import GraderError
from grader.language import t, tn
from grader.output import output_folder, write_file

app = typer.Typer()

MAX_COPIES = 20_000


@app.command(
    help=t(
        "Run a whole TD for 30 invented students, from sheets to marks, in a new folder here."
    ).en
)
def demo(bank: BankOption = None, as_json: JsonOption = False) -> None:
    from grader.bank.catalog import Bank
    from grader.paper.demo import OUTPUTS, unused_folder, write_demo
    from grader.paper.scans.extra import has_scan_extra

    out, scan = unused_folder(), has_scan_extra()
    with output_folder(out) as scratch:
        results = write_demo(scratch, Bank(bank or ()), content_language(), track, scan)
    written = {out / name: purpose for name, purpose in OUTPUTS.items() if (out / name).exists()}
    if as_json:
        print_json({"folder": str(out), "files": list(map(str, written))})
        return
    typer.echo(f"{results.manifest.td.title}\n{outcome(results)}\n")
    typer.echo(t("Wrote:"))
    print_rows((f"  {path}", purpose) for path, purpose in written.items())
    typer.echo(
        t("\nTo review the scanned answers yourself: grader review {folder}", folder=out)
        if scan
        else t('\nThe scans are left out. For them: pip install ".[scan]"')
    )
    typer.echo(
        t(
            "\nFor your own class:\n  grader sheet {td} --roster CLASS.csv --out td1\n"
            "  grader mark td1    (once td1/answers.xlsx is filled in)",
            td=out / "td.yaml",
        )
    )


app.command(
    "roster",
    help=t("Show the students that a roster holds, the id of each, and the rows left out.").en,
)(show_roster)


@app.command(help=t("Write a personal sheet and its solutions for each student of a class.").en)
def sheet(
    td: Annotated[
        list[str],
        argument(
            t("A TD file, a ready TD from 'grader list', or exercises."),
            "TD.yaml | ID...",
        ),
    ],
    out: Annotated[Path, option(t("The folder to write."), metavar="DIR")],
    roster: Annotated[Path | None, option(t("Your class."), metavar="FILE")] = None,
    copies: Annotated[
        int | None, option(t("Numbered copies, without names."), metavar="N", min=1, max=MAX_COPIES)
    ] = None,
    seed: Annotated[str | None, option(t("Any text; it replaces the TD's."))] = None,
    vary: VaryOption = False,
    split: Annotated[bool, option(t("One file for each student."), "--split")] = False,
    html: Annotated[bool, option(t("Write HTML too."), "--html")] = False,
    latex: Annotated[bool, option(t("Write LaTeX source too."), "--latex")] = False,
    answer_boxes: Annotated[
        bool, option(t("Print a box under each question."), "--answer-boxes")
    ] = False,
    scan: Annotated[
        bool, option(t("Write answer sheets for 'grader scan' too."), "--scan")
    ] = False,
    compact: Annotated[
        bool, option(t("Smaller type and figures, for less paper."), "--compact")
    ] = False,
    class_solution: Annotated[
        bool, option(t("One solution for the class, not one each."), "--class-solution")
    ] = False,
    single_sided: Annotated[
        bool, option(t("Add no blank page between students."), "--single-sided")
    ] = False,
    logo: Annotated[Path | None, option(t("Your school's logo."), metavar="FILE")] = None,
    templates: Annotated[
        Path | None, option(t("Templates that replace ours."), metavar="DIR")
    ] = None,
    bank: BankOption = None,
    force: ForceOption = False,
    as_json: JsonOption = False,
) -> None:
    from grader.bank.catalog import Bank
    from grader.bank.forms import every_form
    from grader.course.manifest import FILENAME, anonymous_students, hand_out, is_superseded
    from grader.course.tdfile import open_td
    from grader.paper import answer_sheet, boxes_pdf
    from grader.paper.printing import Printing, template_warnings, write_sheets
    from grader.sheets.sheet import Layout

    if (roster is None) == (copies is None):
        raise GraderError(t("Give either --roster FILE, for named sheets, or --copies N."))
    students = roster_in(roster).students if roster else anonymous_students(copies or 0)
    opened = open_td(td, Bank(bank or ()), seed, asked_language.get(), vary)
    layout = Layout(answer_boxes, not single_sided, logo, templates, compact or opened.compact)
    printing = Printing(layout, split, html, latex, class_solution)
    forms = (every_form(each) if opened.vary else [each] for each in opened.exercises)
    traps = trap_warnings(form for own in forms for form in own)
    for warning in (*seed_warnings(seed or ""), *traps, *template_warnings(opened, printing)):
        warn(warning)
    outputs = [*printing.outputs, *(boxes_pdf.PDF, boxes_pdf.BOXES) * scan]
    refuse_existing(out, [*outputs, answer_sheet.FILENAME], force)
    usual, answers = out / answer_sheet.FILENAME, answer_sheet.free_name(out)
    if answers != usual.name:
        warn(
            t(
                "{old} holds answers, so it is kept. Copy the rows that it lacks from {new}.",
                old=usual,
                new=answers,
            )
        )
    manifest = hand_out(opened, students)
    with output_folder(out, force) as scratch:
        write_sheets(manifest, scratch, printing, track)
        if scan:
            boxes_pdf.write_answer_sheets(manifest, scratch, printing.layout, track)
        write_file(scratch / answers, answer_sheet.answer_sheet(manifest))
        if is_superseded(out / FILENAME, manifest):
            _keep_manifest(out / FILENAME, scratch)
    files = [str(out / name) for name in (*outputs, answers)]
    if as_json:
        codes = [{"id": c.student.id, "code": c.code} for c in manifest.copies]
        print_json({"title": opened.title, "folder": str(out), "files": files, "students": codes})
        return
    wrote = tn(
        "{title}: {count} sheet. Wrote:",
        "{title}: {count} sheets. Wrote:",
        len(students),
        title=opened.title,
    )
    typer.echo("\n  ".join([str(wrote), *files]))
    typing = t("After the TD, type the answers into {file}, then run 'grader mark'.", file=usual)
    scanning = t(
        "After the TD, scan the answer sheets, then run: grader scan {out} FILE...", out=out
    )
    typer.echo(scanning if scan else typing)


app.command(
    help=t(
        "Mark a spreadsheet of answers: feedback, a class summary, and gradebooks for your LMS."
    ).en
)(mark)


def _keep_manifest(path: Path, scratch: Path) -> None:
    """Its sheets may be on the students' desks, and can't be marked without it."""
    names = (path.with_name(f"manifest-{number}.json") for number in count(1))
    kept = next(name for name in names if not name.exists())
    write_file(scratch / kept.name, path.read_bytes())
    warn(
        t(
            "These sheets differ from the earlier ones. "
            "To mark those, give {file} to 'grader mark'.",
            file=kept,
        )
    )
