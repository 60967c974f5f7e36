"""The options and the output conventions that all commands share."""

import json
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from grader.errors import GraderError
from grader.language import Lang

if TYPE_CHECKING:
    from grader.bank.exercise import Variant

INDENT = "    "


class Language(StrEnum):
    fr = "fr"
    en = "en"

    @property
    def code(self) -> Lang:
        return "fr" if self is Language.fr else "en"


JsonOption = Annotated[bool, typer.Option("--json", help="Print one JSON document.")]
LangOption = Annotated[Language, typer.Option("--lang", help="Language of texts and numbers.")]
BankOption = Annotated[
    list[Path] | None,
    typer.Option("--bank", metavar="DIR", help="Add a folder of your own exercises."),
]
ExerciseArgument = Annotated[
    str, typer.Argument(metavar="ID", help="An id from 'grader list', or an exercise file.")
]
SeedOption = Annotated[str, typer.Option("--seed", help="Any text: it picks the variant.")]
SetOption = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="NAME=VALUE", help="Fix a parameter: --set 'R=105 mm'."),
]
ForceOption = Annotated[bool, typer.Option("--force", help="Replace existing output.")]


def print_json(document: object) -> None:
    typer.echo(json.dumps(document, ensure_ascii=False, indent=2, allow_nan=False))


def warn(message: str) -> None:
    typer.echo(f"Warning: {message}", err=True)


def assignments(option: str, items: list[str] | None) -> dict[str, str]:
    """The NAME=TEXT pairs of a repeated option."""
    pairs: dict[str, str] = {}
    for item in items or ():
        name, equals, text = (part.strip() for part in item.partition("="))
        if not equals or not name:
            raise GraderError(f"{option} {item!r}: write a name, '=' and a value: 'R=105 mm'.")
        if name in pairs:
            raise GraderError(f"{option} gives {name!r} twice: keep one.")
        pairs[name] = text
    return pairs


def drawn(exercise: str, seed: str, fixed: SetOption, bank: BankOption) -> "Variant":
    """The variant that a command's arguments name."""
    from grader.bank.catalog import Bank
    from grader.bank.draw import draw

    variant = draw(Bank(bank or ()).get(exercise), seed, assignments("--set", fixed))
    for warning in variant.warnings:
        warn(warning)
    return variant
