"""`grader grade`, `grader compare` and `grader practice`."""

from __future__ import annotations

import secrets
from typing import TYPE_CHECKING, Annotated, Any

import typer

from grader.bank import DEFAULT_SEED
from grader.cli.common import (
    BankOption,
    ExerciseArgument,
    JsonOption,
    LangOption,
    Language,
    SeedOption,
    SetOption,
    assignments,
    drawn,
    print_json,
)
from grader.errors import GraderError, did_you_mean

if TYPE_CHECKING:
    from grader.bank.exercise import Variant
    from grader.language import Lang
    from grader.marking.verdict import Verdict

app = typer.Typer()


@app.command(epilog="Example: grader grade disc-clutch --answer 'p=0,19 MPa' --answer 'C=11 daN.m'")
def grade(
    exercise: ExerciseArgument,
    answer: Annotated[
        list[str] | None,
        typer.Option("--answer", metavar="QUESTION=TEXT", help="An answer, as a student types it."),
    ] = None,
    seed: SeedOption = DEFAULT_SEED,
    fixed: SetOption = None,
    bank: BankOption = None,
    lang: LangOption = Language.fr,
    as_json: JsonOption = False,
) -> None:
    """Mark answers to one variant of an exercise, the one that 'grader show' prints."""
    from grader.cli.verdicts import print_total, print_verdict
    from grader.marking.mark import mark, read

    variant = drawn(exercise, seed, fixed, bank)
    answers, questions = assignments("--answer", answer), variant.exercise.questions
    for name in answers.keys() - questions.keys():
        raise GraderError(f"--answer: unknown question {name!r}.{did_you_mean(name, questions)}")
    verdicts = mark(variant, answers, lang=lang.code)
    readings = {name: read(variant, name, answers.get(name, ""), lang.code) for name in verdicts}
    entries = {
        name: _entry(verdict, lang.code, variant, name) | {"reading": readings[name].text}
        for name, verdict in verdicts.items()
    }
    if as_json:
        score = sum(verdict.score for verdict in verdicts.values())
        max_score = sum(verdict.max_score for verdict in verdicts.values())
        print_json({"score": score, "max_score": max_score, "verdicts": entries})
        return
    for name, verdict in verdicts.items():
        typer.secho(f"[{name}] {readings[name].text}".rstrip(), bold=True)
        print_verdict(verdict, entries[name]["feedback"], lang.code)
    print_total(verdicts.values(), lang.code)


@app.command(
    context_settings={"ignore_unknown_options": True},  # an answer may start with a minus sign
    epilog="Examples: grader compare '19,1 daN.m' '191 N.m'; "
    "grader compare 'V0²/(2γ)' 'V0^2/2/gamma' --symbol V0=m/s --symbol gamma=m/s^2",
)
def compare(
    answer: Annotated[str, typer.Argument(help="What a student types.")],
    reference: Annotated[str, typer.Argument(help="The key: a quantity, or a formula.")],
    tolerance: Annotated[str, typer.Option(help="A percentage or a quantity.")] = "2%",
    symbol: Annotated[
        list[str] | None,
        typer.Option(
            metavar="NAME=UNIT", help="Compare formulas that use this symbol; 'f=' has no unit."
        ),
    ] = None,
    lang: LangOption = Language.fr,
    as_json: JsonOption = False,
) -> None:
    """Try an answer against a key, with no exercise."""
    from grader.cli.verdicts import print_verdict
    from grader.marking import compare as marking

    symbols = assignments("--symbol", symbol) or None
    verdict = marking.compare(
        answer, reference, tolerance=tolerance, symbols=symbols, lang=lang.code
    )
    entry = _entry(verdict, lang.code)
    entry["reading"] = marking.reading(answer, reference, symbols=symbols, lang=lang.code)
    if as_json:
        print_json(entry)
        return
    typer.secho(entry["reading"] or answer, bold=True)
    print_verdict(verdict, entry["feedback"], lang.code)


@app.command(epilog="Example: grader practice braking-distance")
def practice(
    exercise: ExerciseArgument,
    seed: Annotated[
        str | None, typer.Option(help="Any text: it picks the variant. By default, a new one.")
    ] = None,
    fixed: SetOption = None,
    bank: BankOption = None,
    lang: LangOption = Language.fr,
) -> None:
    """Work through an exercise in the terminal, with feedback, hints and solutions."""
    from grader.cli.practice import run_session

    seed = str(secrets.randbelow(100_000)) if seed is None else seed
    run_session(drawn(exercise, seed, fixed, bank), lang.code)


def _entry(
    verdict: Verdict, lang: Lang, variant: Variant | None = None, question_id: str | None = None
) -> dict[str, Any]:
    from grader.marking.feedback import plain_feedback

    return {
        "status": verdict.status,
        "score": verdict.score,
        "max_score": verdict.max_score,
        "code": verdict.code,
        "mistake": verdict.mistake,
        "feedback": plain_feedback(verdict, lang, variant, question_id),
    }
