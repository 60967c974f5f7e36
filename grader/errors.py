"""The errors that a user can cause and mend. Any other exception is a fault of ours."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any, Self

from grader.language import LANGS, Text, t, verbatim


class TextString(str, Text):  # type: ignore[misc]
    """A `Text` that is also its English `str`, for programs that use our messages as strings."""

    def __new__(cls, words: Text | str) -> Self:
        return super().__new__(cls, verbatim(words).en)

    def __init__(self, words: Text | str) -> None:
        Text.__init__(self, verbatim(words).fr, verbatim(words).en)

    def __getitem__(self, key: Any) -> str:
        return Text.__getitem__(self, key) if key in LANGS else self.en[key]

    __str__ = Text.__str__


class GraderError(Exception):
    """A user's error. The command line prints it and exits 2; the portal shows it in a page."""

    def __init__(self, message: Text | str) -> None:
        self.message = verbatim(message)
        super().__init__(self.message.en)

    def text(self, lang: str) -> str:
        """The message in French for "fr", and otherwise in English."""
        return self.message["fr" if lang == "fr" else "en"]


@dataclass(frozen=True, init=False)
class Problem:
    """One thing to mend in a file, and where it is."""

    file: str
    line: int | None
    message: TextString

    def __init__(self, file: str, line: int | None, message: Text | str) -> None:
        vars(self).update(file=file, line=line, message=TextString(message))

    @property
    def text(self) -> Text:
        """The place, then the message."""
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return verbatim(": ").join([place, self.message])

    def __str__(self) -> str:
        return str(self.text)


class FileError(GraderError):
    """Everything that is wrong with a file, at once."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(dict.fromkeys(problems), key=lambda p: (p.file, p.line or 0))
        super().__init__(verbatim("\n").join(problem.text for problem in self.problems))


class DrawError(GraderError):
    """An exercise that loads, but from which no sound variant can be drawn."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem.text)
        self.problem = problem


class TemplateError(GraderError):
    """An author's text or figure can't be rendered. `line` counts within the template."""

    def __init__(self, message: Text | str, line: int | None = None) -> None:
        super().__init__(message)
        self.line = line


def refuse_newer(what: Text, version: int, known: int) -> None:
    """Raise if stored data has a later format than the `known` one."""
    if version > known:
        message = t(
            "This {what} comes from a newer Méca Grader (format {version}): upgrade to read it."
        )
        raise GraderError(message.format(what=what, version=version))


def did_you_mean(name: str, known: Iterable[str]) -> TextString:
    """A sentence to append to an error about an unknown name, with its leading space."""
    names = list(known)
    close = [n for n in names if n.lower() == name.lower()] or get_close_matches(name, names, 3)
    hint = t(" Did you mean {names}?", names=t(" or ").join(map(quoted, close)))
    if not close:
        hint = t(" Choose from: {names}.", names=", ".join(names[:30]))
    return TextString(hint if names else "")


def unknown(message: Text, name: object, known: Iterable[str]) -> Text:
    """`message` with its `{name}` filled, followed by the known names that come closest."""
    return verbatim("").join([message.format(name=name), did_you_mean(str(name), known)])


def quoted(words: object) -> Text:
    """A user's words as a message cites them: 'R' in English, « R » in French."""
    cited = repr(words)
    return Text(f"« {cited[1:-1] if isinstance(words, str) else cited} »", cited)
