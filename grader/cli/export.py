"""`grader export`: question banks for an LMS."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from grader.cli.common import BankOption, ForceOption, JsonOption, Language, print_json
from grader.errors import GraderError

app = typer.Typer()


class Target(StrEnum):
    moodle = "moodle"
    qti = "qti"


@app.command()
def export(
    target: Annotated[Target, typer.Argument(help="Moodle XML, or a QTI 1.2 package for Canvas.")],
    source: Annotated[
        list[str], typer.Argument(metavar="TD.yaml | ID...", help="A TD, or exercises.")
    ],
    out: Annotated[Path, typer.Option(metavar="FILE", help="The .xml or .zip file to write.")],
    variants: Annotated[int, typer.Option(metavar="N", help="Variants of each exercise.")] = 30,
    quiz_per_variant: Annotated[
        bool,
        typer.Option(
            "--quiz-per-variant",
            help="QTI only: a quiz for each variant, with every question marked. Otherwise one "
            "quiz draws a variant for each student and marks one question of each exercise.",
        ),
    ] = False,
    seed: Annotated[str | None, typer.Option(help="Any text; by default the TD's.")] = None,
    lang: Annotated[Language | None, typer.Option(help="By default the TD's, or French.")] = None,
    bank: BankOption = None,
    force: ForceOption = False,
    as_json: JsonOption = False,
) -> None:
    """Write a question bank that Moodle or Canvas marks by itself."""
    from grader.bank.catalog import Bank
    from grader.course.tdfile import open_td
    from grader.exports.question_banks import export_questions
    from grader.output import write_file

    if quiz_per_variant and target is Target.moodle:
        raise GraderError("--quiz-per-variant is for 'qti': Moodle marks every question anyway.")
    td = open_td(source, Bank(bank or ()), seed, lang.code if lang else None)
    result = export_questions(
        "moodle" if target is Target.moodle else "qti",
        td,
        variants,
        notes_lang="en",
        quiz_per_variant=quiz_per_variant,
    )
    write_file(out, result.data, force)
    if as_json:
        print_json({"file": str(out), "variants": variants, "notes": result.notes})
        return
    typer.echo(f"Wrote {out}: {variants} variant{'s' * (variants > 1)} of each exercise.")
    for note in result.notes:
        typer.echo(f"- {note}")
