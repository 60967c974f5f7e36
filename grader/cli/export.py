"""`grader export`: question banks for an LMS."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from grader.cli.command_line import asked_language
from grader.cli.common import BankOption, ForceOption, JsonOption, argument, option, print_out
from grader.errors import GraderError
from grader.language import spoken, t, tn

app = typer.Typer()


@app.command(help=t("Write a question bank that Moodle or Canvas marks by itself.").en)
def export(
    target: Annotated[
        Literal["moodle", "qti"],
        argument(t("Moodle XML, or a QTI 1.2 package for Canvas."), "moodle|qti"),
    ],
    source: Annotated[list[str], argument(t("A TD, or exercises."), "TD.yaml | ID...")],
    out: Annotated[Path, option(t("The .xml or .zip file to write."), metavar="FILE")],
    variants: Annotated[int, option(t("Variants of each exercise."), metavar="N")] = 30,
    quiz_per_variant: Annotated[
        bool,
        option(
            t(
                "QTI only: a quiz for each variant, with every question marked. Otherwise one "
                "quiz draws a variant for each student and marks one question of each exercise."
            ),
            "--quiz-per-variant",
        ),
    ] = False,
    seed: Annotated[str | None, option(t("Any text; by default the TD's."))] = None,
    bank: BankOption = None,
    force: ForceOption = False,
    as_json: JsonOption = False,
) -> None:
    from grader.bank.catalog import Bank
    from grader.course.tdfile import open_td
    from grader.exports.question_banks import export_questions
    from grader.output import write_file

    if quiz_per_variant and target == "moodle":
        raise GraderError(t("--quiz-per-variant is for 'qti': Moodle marks every question anyway."))
    td = open_td(source, Bank(bank or ()), seed, asked_language.get())
    result = export_questions(
        target, td, variants, notes_lang=spoken(), quiz_per_variant=quiz_per_variant
    )
    write_file(out, result.data, force)
    wrote = tn(
        "Wrote {file}: {count} variant of each exercise.",
        "Wrote {file}: {count} variants of each exercise.",
        variants,
        file=out,
    )
    document = {"file": str(out), "variants": variants, "notes": result.notes}
    print_out(as_json, document, wrote, *(f"- {note}" for note in result.notes))
