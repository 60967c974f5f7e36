"""The errors that a user can cause and mend. Any other exception is a fault of ours."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

from grader.language import Text


class GraderError(Exception):
    """A user's error. The command line prints it and exits 2; the portal shows it in a page."""

    def __init__(self, message: Text | str, fr: str | None = None) -> None:
        self.message = message if isinstance(message, Text) else Text(fr or message, message)
        self.fr = self.message.fr
        super().__init__(self.message.en)

    def text(self, lang: str) -> str:
        """The message in French for "fr", and otherwise in English."""
        return self.message["fr" if lang == "fr" else "en"]


@dataclass(frozen=True)
class Problem:
    """One thing to mend in a file, and where it is."""

    file: str
    line: int | None
    message: str

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return f"{place}: {self.message}"


class FileError(GraderError):
    """Everything that is wrong with a file, at once."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(dict.fromkeys(problems), key=lambda p: (p.file, p.line or 0))
        super().__init__("\n".join(map(str, self.problems)))


class DrawError(GraderError):
    """An exercise that loads, but from which no sound variant can be drawn."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(str(problem))
        self.problem = problem


class TemplateError(GraderError):
    """An author's text or figure can't be rendered. `line` counts within the template."""

    def __init__(self, message: str, line: int | None = None) -> None:
        super().__init__(message)
        self.line = line


def refuse_newer(what: str, version: int, known: int) -> None:
    """For every stored format."""
    if version > known:
        raise GraderError(
            f"This {what} comes from a newer Méca Grader (format {version}): upgrade to read it.",
            fr=f"Ces données viennent d’un Méca Grader plus récent (format {version}) : "
            "mettez-le à jour.",
        )


def did_you_mean(name: str, known: Iterable[str]) -> str:
    """A sentence to append to an error about an unknown name, with its leading space."""
    names = list(known)
    close = [n for n in names if n.lower() == name.lower()] or get_close_matches(name, names, 3)
    if close:
        return f" Did you mean {' or '.join(map(repr, close))}?"
    return f" Choose from: {', '.join(names[:30])}." if names else ""
