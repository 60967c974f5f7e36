"""`grader grade`, `grader compare` and `grader practice`."""

from __future__ import annotations

import atexit
import gc
import secrets
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Annotated, Any

import typer

from grader.bank import DEFAULT_SEED
from grader.cli.common import (
    BankOption,
    ExerciseArgument,
    JsonOption,
    SeedOption,
    SetOption,
    VaryOption,
    argument,
    assignments,
    content_language,
    drawn,
    option,
    print_json,
)
from grader.cli.printed import CodeOption, RosterOption, SourceArgument, printed_copy
from grader.errors import GraderError, did_you_mean
from grader.language import t

if TYPE_CHECKING:
    from grader.bank.exercise import Variant
    from grader.language import Lang
    from grader.marking.options import MarkingOptions
    from grader.marking.verdict import Verdict

app = typer.Typer()


@app.command(
    help=t("Mark answers to one variant of an exercise, the one that 'grader show' prints.").en,
    epilog=t("Example: grader grade disc-clutch --answer 'p=0,19 MPa' --answer 'C=11 daN.m'").en,
)
def grade(
    exercise: SourceArgument,
    answer: Annotated[
        list[str] | None,
        option(t("An answer, as a student types it."), "--answer", metavar="QUESTION=TEXT"),
    ] = None,
    seed: SeedOption = DEFAULT_SEED,
    fixed: SetOption = None,
    code: CodeOption = None,
    roster: RosterOption = None,
    vary: VaryOption = False,
    bank: BankOption = None,
    as_json: JsonOption = False,
) -> None:
    from grader.cli.verdicts import print_total, print_verdict
    from grader.marking.options import DEFAULT_OPTIONS

    # Python's last search for garbage is a fifth of this command's time, and no file waits for it.
    atexit.register(gc.freeze)
    if sheet := printed_copy(exercise, code, seed, roster, fixed, bank, vary):
        td, copy = sheet
        lang, options = td.lang, td.options
        tasks = {f"{x.variant.exercise.id}.": (x.variant, x.points) for x in copy.tasks}
        owner = {"code": copy.code, "student": copy.student.id}
    else:
        variant, lang = drawn(exercise, seed, fixed, bank, vary), content_language()
        tasks, options, owner = {"": (variant, variant.exercise.points)}, DEFAULT_OPTIONS, {}
    questions = [prefix + name for prefix, (_, points) in tasks.items() for name in points]
    answers = _by_question(assignments("--answer", answer), questions)
    verdicts, entries = {}, {}
    for prefix, (variant, points) in tasks.items():
        own = {name: answers.get(prefix + name, "") for name in points}
        for name, verdict, entry in _marked(variant, own, options, points, lang):
            verdicts[prefix + name], entries[prefix + name] = verdict, entry
    if as_json:
        score = sum(verdict.score for verdict in verdicts.values())
        max_score = sum(verdict.max_score for verdict in verdicts.values())
        print_json({**owner, "score": score, "max_score": max_score, "verdicts": entries})
        return
    for name, verdict in verdicts.items():
        typer.secho(f"[{name}] {entries[name]['reading']}".rstrip(), bold=True)
        print_verdict(verdict, entries[name]["feedback"], lang)
    print_total(verdicts.values(), lang)


def _by_question(answers: dict[str, str], questions: list[str]) -> dict[str, str]:
    """On a sheet a question is EXERCISE.QUESTION, or QUESTION alone if one exercise has it."""
    named: dict[str, str] = {}
    for name, text in answers.items():
        found = [each for each in questions if name in (each, each.rpartition(".")[2])]
        if len(found) > 1:
            message = t("--answer: several exercises have a question {name!r}. Write {names}.")
            raise GraderError(message.format(name=name, names=t(" or ").join(found)))
        if not found:
            hint = did_you_mean(name, questions)
            raise GraderError(t("--answer: unknown question {name!r}.{hint}", name=name, hint=hint))
        if found[0] in named:
            message = t("{flag} gives {name!r} twice: keep one.", flag="--answer", name=found[0])
            raise GraderError(message)
        named[found[0]] = text
    return named


def _marked(
    variant: Variant,
    answers: Mapping[str, str],
    options: MarkingOptions,
    points: Mapping[str, float],
    lang: Lang,
) -> Iterator[tuple[str, Verdict, dict[str, Any]]]:
    from grader.marking.mark import mark, read

    given = {name: text for name, text in answers.items() if text}
    for name, verdict in mark(variant, given, options, points, lang=lang).items():
        reading = read(variant, name, answers[name], lang).text
        yield name, verdict, _entry(verdict, lang, variant, name) | {"reading": reading}


@app.command(
    help=t("Try an answer against a key, with no exercise.").en,
    context_settings={"ignore_unknown_options": True},  # an answer may start with a minus sign
    epilog=t(
        "Examples:\n  grader compare '19,1 daN.m' '191 N.m'\n  "
        "grader compare 'V0²/(2γ)' 'V0^2/2/gamma' --symbol V0=m/s --symbol gamma=m/s^2"
    ).en,
)
def compare(
    answer: Annotated[str, argument(t("What a student types."))],
    reference: Annotated[str, argument(t("The key: a quantity, or a formula."))],
    tolerance: Annotated[str, option(t("A percentage or a quantity."))] = "2%",
    symbol: Annotated[
        list[str] | None,
        option(t("Compare formulas that use this symbol; 'f=' has no unit."), metavar="NAME=UNIT"),
    ] = None,
    as_json: JsonOption = False,
) -> None:
    from grader.cli.verdicts import print_verdict
    from grader.marking import compare as marking

    symbols, lang = assignments("--symbol", symbol) or None, content_language()
    verdict = marking.compare(answer, reference, tolerance=tolerance, symbols=symbols, lang=lang)
    entry = _entry(verdict, lang)
    entry["reading"] = marking.reading(answer, reference, symbols=symbols, lang=lang)
    if as_json:
        print_json(entry)
        return
    typer.secho(entry["reading"] or answer, bold=True)
    print_verdict(verdict, entry["feedback"], lang)


@app.command(
    help=t("Work through an exercise in the terminal, with feedback, hints and solutions.").en,
    epilog=t("Example: grader practice braking-distance").en,
)
def practice(
    exercise: ExerciseArgument,
    seed: Annotated[
        str | None, option(t("Any text: it picks the variant. By default, a new one."))
    ] = None,
    fixed: SetOption = None,
    vary: VaryOption = False,
    bank: BankOption = None,
) -> None:
    from grader.cli.practice import run_session

    seed = str(secrets.randbelow(100_000)) if seed is None else seed
    run_session(drawn(exercise, seed, fixed, bank, vary), content_language())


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
