"""A command's help, in the language being spoken. Typer's own pages are English only."""

import re
import shutil
import textwrap
from collections.abc import Iterator
from typing import Any

import typer

from grader.cli.command_line import CommandLine
from grader.language import Text, recalled, t, tc, verbatim

# The words that stand for a value.
_PLACEHOLDERS = {
    word.en: word
    for word in (
        *(t("ANSWER"), t("ANSWERS"), t("COMMAND"), t("DIR"), t("EMAIL"), t("FILE"), t("ISSUER")),
        *(t("NAME"), t("PATH"), t("REFERENCE"), t("TEXT"), t("UNIT"), t("VALUE")),
    )
}
_EVERYWHERE = (
    ("--lang fr|en", t("By default, content is in the TD's language or French, and messages in "
                       "the system's.")),
    ("-h, --help", t("Show this message and exit.")),
)  # fmt: skip
_MAX_WIDTH = 100


def usage(line: CommandLine) -> Text:
    """The first line of a command's help."""
    names = [_argument(p, optional=not p.required) for p in _shown(line, "argument")]
    names += [placeholder("COMMAND")] if line.subcommands else []
    return t("Usage: {line}", line=" ".join([*line.names, "[OPTIONS]", *names]))


def help_page(line: CommandLine) -> str:
    """The usage, purpose, arguments, options and subcommands of a command."""
    width = min(shutil.get_terminal_size().columns, _MAX_WIDTH)
    options, commands = _shown(line, "option"), line.subcommands.items()
    sections = {
        t("Arguments"): [(_argument(p), _purpose(p)) for p in _shown(line, "argument")],
        tc("help", "Options"): [*((_option(p), _purpose(p)) for p in options), *_EVERYWHERE],
        t("Commands"): [(name, recalled(command.help or "")) for name, command in commands],
    }
    parts = [str(usage(line)), textwrap.fill(str(recalled(line.command.help or "")), width)]
    for title, rows in sections.items():
        if rows:
            parts.append("\n".join([typer.style(title, bold=True), *_columns(rows, width)]))
    return "\n\n".join(filter(None, [*parts, str(recalled(line.command.epilog or ""))]))


def placeholder(name: str) -> str:
    """`DIR` or `NAME=VALUE`, in the language being spoken."""
    return re.sub("[A-Z]+", lambda word: str(_PLACEHOLDERS.get(word[0], word[0])), name)


def _shown(line: CommandLine, kind: str) -> list[Any]:
    return [p for p in line.command.params if p.param_type_name == kind and not p.hidden]


def _argument(parameter: Any, optional: bool = False) -> str:
    name = placeholder(parameter.metavar or parameter.name.upper())
    return f"[{name}]" if optional else name


def _option(parameter: Any) -> str:
    names = " / ".join([*parameter.opts, *parameter.secondary_opts])
    usual = "N" if parameter.max is not None else "TEXT"
    return names if parameter.is_flag else f"{names} {placeholder(parameter.metavar or usual)}"


def _purpose(parameter: Any) -> Text:
    parts = [recalled(parameter.help or "")]
    if parameter.required and parameter.param_type_name == "option":
        parts.append(t("[required]"))
    elif parameter.default not in (None, "") and not isinstance(parameter.default, bool):
        parts.append(t("[default: {value}]", value=parameter.default))
    if getattr(parameter, "max", None) is not None:
        parts.append(t("[{low} to {high}]", low=parameter.min or 0, high=parameter.max))
    return verbatim(" ").join(parts)


def _columns(rows: list[tuple[str, Text]], width: int) -> Iterator[str]:
    margin = max(len(name) for name, _ in rows) + 4
    for name, purpose in rows:
        lines = textwrap.wrap(str(purpose), max(width - margin, 30), break_on_hyphens=False)
        yield typer.style(f"  {name}".ljust(margin), fg="cyan") + f"\n{'':{margin}}".join(lines)
