"""The options and the output conventions that all commands share."""

import json
import re
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from grader.cli.command_line import asked_language
from grader.errors import GraderError, TextString
from grader.language import Lang, Text, t

if TYPE_CHECKING:
    from grader.bank.exercise import Exercise, Variant

PRINTED_CODE = re.compile(r"(?i)\s*[a-z]{2}\d\W{0,3}[a-z]{2}\d\s*")


def option(purpose: Text, *names: str, **settings: Any) -> Any:
    """A Typer option whose help is in the catalogue."""
    return typer.Option(*names, help=purpose.en, **settings)


def argument(purpose: Text, metavar: str | None = None) -> Any:
    """A Typer argument whose help is in the catalogue."""
    return typer.Argument(help=purpose.en, metavar=metavar)


JsonOption = Annotated[bool, option(t("Print one JSON document."), "--json")]
BankOption = Annotated[
    list[Path] | None, option(t("Add a folder of your own exercises."), "--bank", metavar="DIR")
]
ExerciseArgument = Annotated[
    str, argument(t("An id from 'grader list', or an exercise file."), "ID")
]
SeedOption = Annotated[str, option(t("Any text: it picks the variant."), "--seed")]
SetOption = Annotated[
    list[str] | None, option(t("Fix a parameter: --set 'R=105 mm'."), "--set", metavar="NAME=VALUE")
]
VaryOption = Annotated[bool, option(t("Draw a form of each exercise too."), "--vary")]
ForceOption = Annotated[bool, option(t("Replace existing output."), "--force")]


def content_language() -> Lang:
    """The language of statements and feedback where there is no TD: French, or --lang."""
    return asked_language.get() or "fr"


def print_json(document: object) -> None:
    """Print the one document that --json promises."""
    typer.echo(json.dumps(document, ensure_ascii=False, indent=2, allow_nan=False))


def print_out(as_json: bool, document: object, *lines: Text | str) -> None:
    """Print the document for --json, and otherwise these lines."""
    if as_json:
        print_json(document)
    elif lines:
        typer.echo("\n".join(map(str, lines)))


def warn(message: Text) -> None:
    """Print a warning on standard error."""
    typer.echo(t("Warning: {message}", message=message), err=True)


def refuse_existing(out: Path, names: Iterable[str], force: bool) -> None:
    """Refuse to replace files before a long run, rather than at its end."""
    for path in (out / name for name in names):
        if path.exists() and not force:
            message = t("{path} already exists: choose another --out, or add --force.", path=path)
            raise GraderError(message)


def assignments(flag: str, items: list[str] | None) -> dict[str, str]:
    """The NAME=TEXT pairs of a repeated option."""
    pairs: dict[str, str] = {}
    for item in items or ():
        name, equals, text = (part.strip() for part in item.partition("="))
        if not equals or not name:
            form = t("{flag} {item!r}: write a name, '=' and a value: 'R=105 mm'.")
            raise GraderError(form.format(flag=flag, item=item))
        if name in pairs:
            raise GraderError(t("{flag} gives {name!r} twice: keep one.", flag=flag, name=name))
        pairs[name] = text
    return pairs


def seed_warnings(seed: str) -> list[Text]:
    """A warning if a seed looks like the code of a sheet. It stays a seed like any other."""
    message = t(
        "{seed} looks like the code printed on a sheet, but as a seed it gives other values. "
        "To find that sheet: grader show DIR --code {seed}"
    )
    return [message.format(seed=seed.strip())] if PRINTED_CODE.fullmatch(seed) else []


def trap_warnings(exercises: "Iterable[Exercise]") -> list[Text]:
    """What `grader check` would say of these exercises' conversions and units."""
    return list(dict.fromkeys(trap.problem.text for each in exercises for trap in each.traps))


def drawn(
    exercise: str, seed: str, fixed: SetOption, bank: BankOption, vary: bool = False
) -> "Variant":
    """The variant that a command's arguments name."""
    from grader.bank.catalog import Bank
    from grader.bank.draw import draw

    variant = draw(Bank(bank or ()).get(exercise), seed, assignments("--set", fixed), vary)
    doubts = (*seed_warnings(seed), *trap_warnings([variant.exercise]))
    variant = replace(variant, warnings=(*map(TextString, doubts), *variant.warnings))
    for warning in variant.warnings:
        warn(warning)
    return variant
