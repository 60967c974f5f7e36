"""`grader check`, `grader new`, `grader preview` and the other tools for authors."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any

import typer

from grader.bank import DEFAULT_SEED
from grader.cli.common import (
    BankOption,
    ExerciseArgument,
    ForceOption,
    JsonOption,
    SeedOption,
    SetOption,
    VaryOption,
    argument,
    assignments,
    content_language,
    option,
    print_json,
    print_out,
)
from grader.errors import GraderError, Problem
from grader.language import Text, t, tn

app = typer.Typer()

Targets = Annotated[
    list[str] | None, argument(t("Files, folders or ids; by default the whole bank."), "PATH...")
]


def _files(targets: list[str] | None, folders: list[Path] | None) -> list[Path]:
    from grader.bank.catalog import Bank, exercise_files

    bank = Bank(folders or ())
    files = [] if targets else list(bank.paths.values())
    for target in targets or ():
        folder = Path(target).is_dir()
        found = list(exercise_files(Path(target))) if folder else [bank.path(target)]
        if not found:
            raise GraderError(t("{folder} holds no exercise file (.yaml).", folder=target))
        files += found
    return files


@app.command(
    help=t("Prove exercises sound, in both languages, before a student sees them.").en,
    epilog=t("Exits 0 only if every exercise is sound. Warnings do not count against it.").en,
)
def check(
    targets: Targets = None,
    variants: Annotated[int, option(t("Variants of each."), min=2, max=100_000)] = 1000,
    bank: BankOption = None,
    as_json: JsonOption = False,
) -> None:
    from grader.authoring.check_files import each_checked

    results = []
    for result in each_checked(_files(targets, bank), variants):
        results.append(result)
        if not as_json:
            _print(result)
    unsound = [result["id"] for result in results if not result["sound"]]
    if as_json:
        notes = ("problems", "warnings")
        exercises = [r | {kind: list(map(_note, r[kind])) for kind in notes} for r in results]
        print_json({"sound": not unsound, "exercises": exercises})
    if unsound:
        message = tn(
            "{count} of {total} not sound: {names}.",
            "{count} of {total} not sound: {names}.",
            len(unsound),
            total=len(results),
            names=", ".join(unsound),
        )
        raise GraderError(message)


def _note(problem: Problem) -> dict[str, object]:
    return {"file": problem.file, "line": problem.line, "message": str(problem.message)}


def _print(result: dict[str, Any]) -> None:
    word, colour = (t("sound"), "green") if result["sound"] else (t("NOT SOUND"), "red")
    typer.echo(f"{typer.style(result['id'], bold=True)}: {typer.style(word, fg=colour)}")
    if result.get("distinct_variants"):
        passes = ", ".join(f"{q} {share:.0%}" for q, share in result["neighbour_passes"].items())
        checked, distinct = _thousands(result["variants"]), _thousands(result["distinct_variants"])
        message = t("  {checked} variants checked; at least {distinct} distinct ones exist")
        typer.echo(message.format(checked=checked, distinct=distinct))
        if result["forms"] > 1:
            typer.echo(t("  {count} combinations of forms checked", count=result["forms"]))
        full = f"{result['neighbour_full_marks']:.1%}"
        message = t("  a neighbour's answers: full marks {share} ({questions})")
        typer.echo(message.format(share=Text(full.replace(".", ","), full), questions=passes))
        for name, yes in result["yes_share"].items():
            typer.echo(t("  {name}: yes {yes:.0%}, no {no:.0%}", name=name, yes=yes, no=1 - yes))
    for problem in result["problems"]:
        typer.secho(f"  {problem}", fg="red")
    for warning in result["warnings"]:
        typer.secho(t("  warning: {warning}", warning=warning.text), fg="yellow")


def _thousands(number: int) -> Text:
    return Text(f"{number:_}".replace("_", "\N{NO-BREAK SPACE}"), f"{number:,}")


@app.command(
    help=t("Write a commented exercise that works, with its figure, to start from.").en,
    epilog=t("Example: grader new my-bank/belt-drive").en,
)
def new(
    name: Annotated[Path, argument(t("Its id, with a folder if you like."))],
    force: ForceOption = False,
    as_json: JsonOption = False,
) -> None:
    from grader.authoring.starter import write_starter

    files = [str(path) for path in write_starter(name, force)]
    wrote = t("Wrote {files}.", files=", ".join(files))
    print_out(as_json, {"files": files}, wrote, t("Next: grader preview {file}", file=files[0]))


@app.command(
    help=t("Show a variant and its solution in the browser, again each time that you save.").en
)
def preview(
    exercise: ExerciseArgument,
    seed: SeedOption = DEFAULT_SEED,
    fixed: SetOption = None,
    vary: VaryOption = False,
    port: Annotated[int, option(t("0 takes any free port."), min=0, max=65535)] = 0,
    browser: Annotated[bool, option(t("Open the page in your browser."))] = True,
    bank: BankOption = None,
) -> None:
    from grader.authoring.preview import Preview, preview_server
    from grader.bank.catalog import Bank
    from grader.cli.desktop import open_browser

    path = Bank(bank or ()).path(exercise)
    if not path.is_file():
        message = t("{path} does not exist. 'grader new {path}' would write it.", path=path)
        raise GraderError(message)
    shown = Preview(path, seed, content_language(), assignments("--set", fixed), vary)
    with preview_server(shown, port) as server, suppress(KeyboardInterrupt):
        address = f"http://127.0.0.1:{server.server_port}/"
        typer.echo(t("Previewing {path} at {address} (Ctrl+C to stop)", path=path, address=address))
        if browser:
            open_browser(address)
        server.serve_forever()


@app.command(
    help=t(
        "Keep SymPy's results beside each exercise, so that no other machine derives them again."
    ).en
)
def derive(targets: Targets, bank: BankOption = None, as_json: JsonOption = False) -> None:
    from grader.bank.load import load_file
    from grader.bank.load_models import derived_file
    from grader.bank.outline import INDEX, index_of
    from grader.output import write_files
    from grader.resources import EXERCISE_BANK

    exercises = {path: load_file(path, every_form=True) for path in _files(targets, bank)}
    files = {
        path.with_name(name): exercise.source.files[name]
        for path, exercise in exercises.items()
        if (name := derived_file(path.stem)) in exercise.source.files
    }
    if [Path(target).resolve() for target in targets or ()] == [EXERCISE_BANK]:
        files[INDEX] = index_of(exercises.items())
    write_files(files, force=True)
    written = list(map(str, files))
    wrote, none = t("Wrote {files}.", files=", ".join(written)), t("There is no model to derive.")
    print_out(as_json, {"files": written}, wrote if written else none)


@app.command(help=t("Print the JSON Schema of exercise files, for completion in an editor.").en)
def schema() -> None:
    from grader.authoring.starter import json_schema

    typer.echo(json_schema(), nl=False)
