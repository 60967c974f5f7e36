"""`grader check`, `grader new`, `grader preview` and the other tools for authors."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from grader.bank import DEFAULT_SEED
from grader.cli.common import (
    BankOption,
    ExerciseArgument,
    ForceOption,
    JsonOption,
    LangOption,
    Language,
    SeedOption,
    SetOption,
    assignments,
    print_json,
)
from grader.errors import FileError, GraderError, Problem

if TYPE_CHECKING:
    from grader.authoring.report import Report

app = typer.Typer()

Targets = Annotated[
    list[str] | None,
    typer.Argument(metavar="[PATH]...", help="Files, folders or ids; by default the whole bank."),
]


def _files(targets: list[str] | None, folders: list[Path] | None) -> list[Path]:
    from grader.bank.catalog import Bank, exercise_files

    bank = Bank(folders or ())
    files = [] if targets else list(bank.paths.values())
    for target in targets or ():
        folder = Path(target).is_dir()
        found = list(exercise_files(Path(target))) if folder else [bank.path(target)]
        if not found:
            raise GraderError(f"{target} holds no exercise file (.yaml).")
        files += found
    return files


@app.command(epilog="Exits 0 only if every exercise is sound. Warnings do not count against it.")
def check(
    targets: Targets = None,
    variants: Annotated[int, typer.Option(min=2, max=100_000, help="Variants of each.")] = 1000,
    bank: BankOption = None,
    lang: LangOption = Language.fr,
    as_json: JsonOption = False,
) -> None:
    """Prove exercises sound, in both languages, before a student sees them."""
    from grader.authoring.check import check as check_exercise
    from grader.bank.load import load_file

    results = []
    for path in _files(targets, bank):
        try:
            result = _result(check_exercise(load_file(path), variants))
        except GraderError as error:
            whole = [Problem(str(path), None, str(error))]
            problems = error.problems if isinstance(error, FileError) else whole
            result = {"id": path.stem, "sound": False, "problems": problems, "warnings": []}
        results.append(result)
        if not as_json:
            _print(result)
    unsound = [result["id"] for result in results if not result["sound"]]
    if as_json:
        notes = ("problems", "warnings")
        exercises = [r | {kind: [vars(p) for p in r[kind]] for kind in notes} for r in results]
        print_json({"sound": not unsound, "exercises": exercises})
    if unsound:
        raise GraderError(f"{len(unsound)} of {len(results)} not sound: {', '.join(unsound)}.")


def _result(report: Report) -> dict[str, Any]:
    return {
        "id": report.exercise.id,
        "sound": report.sound,
        "problems": report.problems,
        "warnings": report.warnings,
        "variants": report.variants,
        "rendered": report.rendered,
        "distinct_variants": report.distinct,
        "yes_share": report.balance,
        "neighbour_passes": report.neighbour,
        "neighbour_full_marks": report.neighbour_all,
    }


def _print(result: dict[str, Any]) -> None:
    word, colour = ("sound", "green") if result["sound"] else ("NOT SOUND", "red")
    typer.echo(f"{typer.style(result['id'], bold=True)}: {typer.style(word, fg=colour)}")
    if result.get("distinct_variants"):
        passes = ", ".join(f"{q} {share:.0%}" for q, share in result["neighbour_passes"].items())
        typer.echo(
            f"  {result['variants']:,} variants checked; "
            f"at least {result['distinct_variants']:,} distinct ones exist\n"
            f"  a neighbour's answers: full marks {result['neighbour_full_marks']:.1%} ({passes})"
        )
        for question, share in result["yes_share"].items():
            typer.echo(f"  {question}: yes {share:.0%}, no {1 - share:.0%}")
    for problem in result["problems"]:
        typer.secho(f"  {problem}", fg="red")
    for warning in result["warnings"]:
        typer.secho(f"  warning: {warning}", fg="yellow")


@app.command(epilog="Example: grader new my-bank/belt-drive")
def new(
    name: Annotated[Path, typer.Argument(help="Its id, with a folder if you like.")],
    force: ForceOption = False,
    as_json: JsonOption = False,
) -> None:
    """Write a commented exercise that works, with its figure, to start from."""
    from grader.authoring.starter import write_starter

    files = [str(path) for path in write_starter(name, force)]
    if as_json:
        print_json({"files": files})
    else:
        typer.echo(f"Wrote {', '.join(files)}.\nNext: grader preview {files[0]}")


@app.command()
def preview(
    exercise: ExerciseArgument,
    seed: SeedOption = DEFAULT_SEED,
    fixed: SetOption = None,
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 0,
    browser: Annotated[bool, typer.Option(help="Open the page in your browser.")] = True,
    bank: BankOption = None,
    lang: LangOption = Language.fr,
) -> None:
    """Show a variant and its solution in the browser, again each time that you save."""
    import threading
    import webbrowser

    from grader.authoring.preview import Preview, preview_server
    from grader.bank.catalog import Bank

    path = Bank(bank or ()).path(exercise)
    if not path.is_file():
        raise GraderError(f"{path} does not exist. 'grader new {path}' would write it.")
    shown = Preview(path, seed, lang.code, assignments("--set", fixed))
    with preview_server(shown, port) as server, suppress(KeyboardInterrupt):
        address = f"http://127.0.0.1:{server.server_port}/"
        typer.echo(f"Previewing {path} at {address} (Ctrl+C to stop)")
        if browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        server.serve_forever()


@app.command()
def derive(targets: Targets, bank: BankOption = None, as_json: JsonOption = False) -> None:
    """Keep SymPy's results beside each exercise, so that no other machine derives them again."""
    from grader.bank.load import load_file
    from grader.bank.load_models import derived_file
    from grader.output import write_file

    written = []
    for path in _files(targets, bank):
        name = derived_file(path.stem)
        if data := load_file(path).source.files.get(name):
            write_file(path.with_name(name), data, force=True)
            written.append(str(path.with_name(name)))
    if as_json:
        print_json({"files": written})
    else:
        typer.echo(f"Wrote {', '.join(written)}." if written else "There is no model to derive.")


@app.command()
def schema() -> None:
    """Print the JSON Schema of exercise files, for completion in an editor."""
    from grader.authoring.starter import json_schema

    typer.echo(json_schema(), nl=False)
