"""The `grader` command."""

import io
import sys

import typer

from grader.cli import accounts, answers, authoring, backup, browse, classroom, export, lti, portal
from grader.errors import GraderError

app = typer.Typer(
    help="Generate personal mechanical engineering TD sheets and mark the answers.",
    epilog="New here? 'grader demo' runs a whole class from sheets to marks.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for module in (browse, answers, classroom, authoring, export, portal, backup, accounts, lti):
    app.add_typer(module.app)


def main(arguments: list[str] | None = None) -> None:
    """Run a command. A user's error exits 2 with one message and no traceback."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows pipe has no Greek letters by default
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        app(arguments, prog_name="grader")
    except GraderError as error:
        _fail(str(error))
    except OSError as error:
        _fail(f"{error.filename}: {error.strerror}." if error.filename else str(error))


def _fail(message: str) -> None:
    typer.echo(f"Error: {message}", err=True)
    sys.exit(2)
