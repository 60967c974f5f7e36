"""The `grader` command."""

import io
import sys
from glob import glob
from typing import NoReturn

import typer

from grader.cli import (
    accounts,
    answers,
    authoring,
    backup,
    browse,
    classroom,
    export,
    lti,
    portal,
    review,
    scan,
)
from grader.cli.command_line import CommandLine, asked_language, read_command_line, system_language
from grader.cli.failures import system_says, typer_says
from grader.cli.help import help_page, usage
from grader.errors import GraderError
from grader.language import LANGS, Text, speaking, t

app = typer.Typer(
    help=t("Generate personal mechanical engineering TD sheets and mark the answers.").en,
    epilog=t("New here? 'grader demo' runs a whole class from sheets to marks.").en,
    add_completion=False,
)
_TEACHING = browse, answers, classroom, scan, review, authoring, export
for module in (*_TEACHING, portal, backup, accounts, lti):
    app.add_typer(module.app)


def main(arguments: list[str] | None = None) -> NoReturn:
    """Run a command. A user's error exits 2 with one message and no traceback."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows pipe has no Greek letters by default
            stream.reconfigure(encoding="utf-8", errors="replace")
    root = typer.main.get_command(app)
    line = read_command_line(root, _typed() if arguments is None else arguments)
    asked = asked_language.set(line.lang)
    with speaking(line.lang or system_language()):
        try:
            _answer_alone(line)
            sys.exit(root.main(line.words, prog_name="grader", standalone_mode=False) or 0)
        except typer.TyperException as error:
            hint = t("Try '{command} --help' for help.", command=" ".join(line.names))
            typer.echo(f"{usage(line)}\n{hint}\n", err=True)
            _fail(typer_says(error.format_message()))
        except typer.Abort:
            typer.echo(t("Aborted."), err=True)
            sys.exit(1)
        except GraderError as error:
            _fail(error.message)
        except OSError as error:
            _fail(system_says(error))
        finally:
            asked_language.reset(asked)


def _typed() -> list[str]:
    """The program's arguments. A Windows shell leaves `*.yaml` for the program to expand."""
    if sys.platform == "win32":
        return [found for word in sys.argv[1:] for found in glob(word) or [word]]  # noqa: PTH207
    return sys.argv[1:]


def _answer_alone(line: CommandLine) -> None:
    """Exit where there is no command to run: the language is unknown, or help is wanted."""
    for unknown in set(line.languages) - {*LANGS}:
        _fail(t("--lang takes fr or en, not {value!r}.", value=unknown))
    if line.wants_help or (line.subcommands and line.words == line.names[1:]):
        typer.echo(help_page(line))
        sys.exit(0 if line.wants_help else 2)


def _fail(message: Text | str) -> NoReturn:
    typer.echo(t("Error: {message}", message=message), err=True)
    sys.exit(2)
