"""`grader list` and `grader show`."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Annotated, Any

import typer

from grader.bank import DEFAULT_SEED
from grader.cli.common import (
    BankOption,
    JsonOption,
    SeedOption,
    SetOption,
    VaryOption,
    content_language,
    drawn,
    option,
    print_json,
)
from grader.cli.printed import CodeOption, RosterOption, SourceArgument, printed_copy
from grader.language import t

if TYPE_CHECKING:
    from grader.course.manifest import PrintedCopy
    from grader.course.td import TD
    from grader.presentation.views import ExerciseView, QuestionView

app = typer.Typer()


@app.command("list", help=t("List the exercises, by family, then the ready TDs.").en)
def list_exercises(bank: BankOption = None, as_json: JsonOption = False) -> None:
    from grader.bank.catalog import Bank
    from grader.course.ready import ready_titles

    rows = [
        {"id": exercise.id, "family": exercise.family, "title": exercise.title[content_language()]}
        for exercise in Bank(bank or ()).outlines()
    ]
    if as_json:
        print_json(rows)
        return
    width = max(len(row["id"]) for row in rows)
    for family in sorted({row["family"] for row in rows}):
        typer.secho(family, bold=True)
        for row in rows:
            if row["family"] == family:
                typer.echo(f"  {row['id']:{width}}  {row['title']}")
    typer.secho(f"\n{t('Ready TDs, in the order of a year')}", bold=True)
    for name, title in ready_titles().items():
        typer.echo(f"  {name:{width}}  {title[content_language()]}")


@app.command(
    help=t("Show one variant of an exercise: its statement, values and questions.").en,
    epilog=t("Example: grader show disc-clutch --set 'R=105 mm' --set f=0.35 --answers").en,
)
def show(
    exercise: SourceArgument,
    seed: SeedOption = DEFAULT_SEED,
    fixed: SetOption = None,
    vary: VaryOption = False,
    code: CodeOption = None,
    roster: RosterOption = None,
    answers: Annotated[bool, option(t("Add keys and solutions."), "--answers")] = False,
    bank: BankOption = None,
    as_json: JsonOption = False,
) -> None:
    from grader.presentation.present import present

    if sheet := printed_copy(exercise, code, seed, roster, fixed, bank, vary):
        _show_sheet(*sheet, answers, as_json)
        return
    variant = drawn(exercise, seed, fixed, bank, vary)
    view = present(variant, content_language(), solutions=answers, figures=False)
    if as_json:
        print_json(_document(view))
    else:
        _print(view)


def _show_sheet(td: TD, copy: PrintedCopy, answers: bool, as_json: bool) -> None:
    from grader.presentation.present import present, solved

    views = [
        present(task.variant, td.lang, points=task.points, figures=False) for task in copy.tasks
    ]
    views = [solved(view, td.options) if answers else view for view in views]
    if as_json:
        exercises = list(map(_document, views))
        print_json({"code": copy.code, "student": copy.student.id, "exercises": exercises})
        return
    for view in views:
        typer.echo(f"\n[{view.variant.exercise.id}] ", nl=False)
        _print(view)


def _document(view: ExerciseView) -> dict[str, Any]:
    from grader.bank.parameters import DrawnRow
    from grader.bank.values import value_text

    variant = view.variant
    values = {
        name: {
            "si": None if isinstance(parameter, DrawnRow) else _finite(variant.si[name]),
            "text": value_text(variant, name, view.lang),
        }
        for name, parameter in variant.exercise.parameters.items()
        if "." not in name
    }
    return {
        "id": variant.exercise.id,
        "seed": variant.seed,
        "form": dict(variant.exercise.form),
        "title": view.title,
        "statement": view.statement,
        "values": values,
        "questions": [_question(view, question) for question in view.questions],
        "warnings": list(map(str, variant.warnings)),
    }


def _finite(value: float) -> float | None:
    return value if math.isfinite(value) else None


def _question(view: ExerciseView, shown: QuestionView) -> dict[str, Any]:
    from grader.marking.mark import key
    from grader.presentation.solution import has_key

    question = shown.question
    entry: dict[str, Any] = {
        "id": question.id,
        "type": question.type,
        "ask": shown.ask,
        "points": shown.points,
        "unit": question.unit.text(view.lang),
        "symbols": [symbol.typed for symbol in shown.symbols],
        "options": {option.letter: option.text for option in shown.options},
    }
    if shown.solution:
        defined = has_key(view.variant, question)
        si = key(view.variant, question.id, view.lang).si if defined else None
        entry |= {"answer": {"si": si, "text": shown.solution.typed}}
        entry |= {"solution": shown.solution.steps}
    return entry


def _print(view: ExerciseView) -> None:
    from grader.cli.terminal import print_exercise, print_question, print_solution

    print_exercise(view)
    for question in view.questions:
        print_question(question, view.lang)
        if question.solution:
            print_solution(question.solution, view.lang)
