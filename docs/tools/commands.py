"""Write the command reference from the program's own help: python -m docs.tools.commands"""

import os
import re
from collections.abc import Iterator
from pathlib import Path
from unittest import mock

import typer

from grader.cli.command_line import CommandLine, read_command_line
from grader.cli.help import help_page
from grader.cli.main import app
from grader.language import Lang, speaking

DOCS = Path(__file__).parents[1]
PAGES: dict[Lang, Path] = {"en": DOCS / "commands.md", "fr": DOCS / "fr/commandes.md"}
_NOTICE = "<!-- Written by `python -m docs.tools.commands`. Edit the program's help instead. -->"
_MEANING = {"en": "Meaning", "fr": "Rôle"}
_OPENINGS = {
    "en": "# Commands\n\n*[En français](fr/commandes.md)*\n\n"
    "This is what each command prints with `--help`. They all take `--lang` too.",
    "fr": "# Les commandes\n\n*[In English](../commands.md)*\n\n"
    "Voici ce qu’affiche chaque commande avec `--help`. Toutes acceptent aussi `--lang`.",
}


def reference(lang: Lang) -> str:
    """The page in one language, whatever the terminal's width."""
    parts = [_OPENINGS[lang], _NOTICE]
    with speaking(lang), mock.patch.dict(os.environ, COLUMNS="100"):
        for line in _lines(typer.main.get_command(app), []):
            usage, *paragraphs = re.sub(r"\x1b\[\d+m", "", help_page(line)).split("\n\n")
            parts.append("#" * max(len(line.names), 2) + " " + " ".join(line.names))
            parts.append(f"```text\n{usage}\n```")
            parts += (_markdown(text, lang, is_first=len(line.names) == 1) for text in paragraphs)
    return "\n\n".join(filter(None, parts)) + "\n"


def _lines(root: object, words: list[str]) -> Iterator[CommandLine]:
    line = read_command_line(root, words)
    yield line
    for name in line.subcommands:
        yield from _lines(root, [*words, name])


def _markdown(paragraph: str, lang: Lang, is_first: bool) -> str:
    """A sentence or a table. What every command takes is listed under the first alone."""
    title, *lines = re.sub(r"\n {3,}", " ", paragraph).split("\n  ")
    if not lines:
        return _escaped(title)
    rows = [
        "| `{}` | {} |".format(name.replace("|", r"\|"), _escaped(purpose))
        for name, _, purpose in (line.partition("  ") for line in lines)
        if is_first or not name.startswith(("--lang ", "-h, "))
    ]
    return "\n".join([f"| {title} | {_MEANING[lang]} |", "|---|---|", *rows]) if rows else ""


def _escaped(text: str) -> str:
    return re.sub(r"[\\|*_<`]", r"\\\g<0>", " ".join(text.split()))


if __name__ == "__main__":
    for lang, page in PAGES.items():
        page.write_text(reference(lang), encoding="utf-8", newline="\n")
