"""`grader export`: question banks for an LMS."""

from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from grader.cli.command_line import asked_language
from grader.cli.common import (
    BankOption,
    ForceOption,
    JsonOption,
    VaryOption,
    argument,
    option,
    print_out,
)
from grader.errors import GraderError
from grader.language import Text, spoken, t, tc, tn

if TYPE_CHECKING:
    from grader.exports.question_banks import SlotToAdd

app = typer.Typer()


@app.command(help=t("Write a question bank that Moodle or Canvas marks by itself.").en)
def export(
    target: Annotated[
        Literal["moodle", "moodle-quiz", "qti"],
        argument(
            t("Moodle XML, a Moodle backup of the finished quiz, or QTI 1.2 for Canvas."),
            "moodle|moodle-quiz|qti",
        ),
    ],
    out: Annotated[Path, option(t("The .xml, .mbz or .zip file to write."), metavar="FILE")],
    source: Annotated[
        list[str] | None, argument(t("A TD, or exercises."), "TD.yaml | ID...")
    ] = None,
    whole_bank: Annotated[bool, option(t("Every exercise of the bank."), "--all")] = False,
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
    mode: Annotated[
        Literal["homework", "practice", "exam"] | None,
        option(
            t("For moodle-quiz: the attempts, and when marks show. By default, homework."),
            metavar="homework|practice|exam",
        ),
    ] = None,
    seed: Annotated[str | None, option(t("Any text; by default the TD's."))] = None,
    vary: VaryOption = False,
    bank: BankOption = None,
    force: ForceOption = False,
    as_json: JsonOption = False,
) -> None:
    from grader.bank.catalog import Bank
    from grader.course.tdfile import open_td
    from grader.exports.question_banks import export_questions
    from grader.output import write_file

    if quiz_per_variant and target != "qti":
        raise GraderError(t("--quiz-per-variant is for 'qti': Moodle marks every question anyway."))
    if mode and target != "moodle-quiz":
        raise GraderError(t("--mode is for 'moodle-quiz': the other files hold no quiz settings."))
    if bool(source) == whole_bank:
        raise GraderError(t("Name a TD or exercises, or else ask for the whole bank with --all."))
    exercises = Bank(bank or ())
    td = open_td(source or list(exercises.ids), exercises, seed, asked_language.get(), vary)
    result = export_questions(
        target,
        td,
        variants,
        notes_lang=spoken(),
        quiz_per_variant=quiz_per_variant,
        mode=mode or "homework",
    )
    write_file(out, result.data, force)
    wrote = tn(
        "Wrote {file}: {count} variant of each exercise.",
        "Wrote {file}: {count} variants of each exercise.",
        variants,
        file=out,
    )
    slots = list(map(asdict, result.slots))
    document = {"file": str(out), "variants": variants, "notes": result.notes, "slots": slots}
    notes = (f"- {note}" for note in result.notes)
    print_out(as_json, document, wrote, *notes, *_slot_table(result.slots, td.scale))


def _slot_table(slots: Sequence["SlotToAdd"], scale: float) -> list[Text | str]:
    if not slots:
        return []
    grade = f"{scale:g}"
    intro = t(
        "In the quiz, add one random question from each category, and give it this mark. "
        "Then set the maximum grade to {scale}.",
        scale=grade,
    )
    pool = t("{category}, with its subcategories")
    rows = [(str(tc("quiz", "Slot")), str(tc("quiz", "Mark")), str(t("Category")))]
    for number, slot in enumerate(slots, 1):
        name = pool.format(category=slot.category) if slot.with_subcategories else slot.category
        rows.append((str(number), str(slot.mark), str(name)))
    rows.append((str(t("Total")), str(sum(slot.mark for slot in slots)), ""))
    left, middle = (max(len(row[column]) for row in rows) for column in (0, 1))
    return ["", intro, *(f"{a:>{left}}  {b:>{middle}}  {c}".rstrip() for a, b, c in rows)]
