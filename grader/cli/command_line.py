"""What any command line may hold, wherever it stands: `--lang` and `--help`."""

import locale
import os
import re
import sys
from contextvars import ContextVar
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from grader.language import LANGS, Lang

asked_language: ContextVar[Lang | None] = ContextVar("asked_language", default=None)


@dataclass
class CommandLine:
    """The command that a line names, and the words that are left for Typer to read."""

    command: Any  # Typer gives the class of its commands no public name
    names: list[str] = field(default_factory=lambda: ["grader"])
    words: list[str] = field(default_factory=list)
    languages: list[str] = field(default_factory=list)  # as typed after each --lang
    wants_help: bool = False

    @property
    def subcommands(self) -> dict[str, Any]:
        """The commands of a group such as `grader account`, by name."""
        return getattr(self.command, "commands", {})

    @property
    def lang(self) -> Lang | None:
        """The language that the last --lang asks for."""
        return next((lang for lang in LANGS if [lang] == self.languages[-1:]), None)


def read_command_line(root: Any, arguments: list[str]) -> CommandLine:
    """Take out --lang and --help, unless they follow `--` or are another option's value."""
    line, words = CommandLine(root), iter(arguments)
    for word in words:
        name, equals, value = word.partition("=")
        if name == "--lang":
            line.languages.append(value if equals else next(words, ""))
        elif word in ("-h", "--help"):
            line.wants_help = True
        elif word in line.subcommands:
            line.command = line.subcommands[word]
            line.names.append(word)
            line.words.append(word)
        else:
            followers = None if word == "--" else int(_takes_value(line.command, word))
            line.words += [word, *islice(words, followers)]
    return line


def _takes_value(command: Any, word: str) -> bool:
    return any(word in p.opts and not getattr(p, "is_flag", True) for p in command.params)


def system_language() -> Lang:
    """French if the system prefers it to English, going by the same variables as gettext."""
    setting = next(filter(None, map(os.getenv, ("LC_ALL", "LC_MESSAGES", "LANG"))), "")
    if sys.platform == "win32" and not setting:
        from ctypes import windll

        setting = locale.windows_locale.get(windll.kernel32.GetUserDefaultUILanguage(), "")
    preferred = f"{os.getenv('LANGUAGE', '')}:{setting}".lower()
    found = re.search(r"(?:^|:)(fr|french|en|c|posix)(?![a-z])", preferred)
    return "fr" if found and found[1].startswith("fr") else "en"
