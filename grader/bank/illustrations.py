"""The pictures that an exercise's texts show."""

import re
from collections.abc import Iterator, Sequence

from grader.bank.fields import FigureSpec
from grader.bank.scope import Scope
from grader.errors import GraderError, Problem, quoted
from grader.figures.suffixes import FIGURE_SUFFIXES, NOT_A_FIGURE
from grader.language import LANGS, Text, t
from grader.yamlfile import Path

_OTHER_MARKUP = re.compile(r"!\[[^\]]*\]\(|<img\b|\\includegraphics")


def with_figures(text: Text, figures: Sequence[FigureSpec], path: Path, scope: Scope) -> Text:
    """The text, then these figures side by side. `path` is where they are written."""
    if not figures:
        return text

    def markup(figure: FigureSpec, lang: str) -> str:
        alt = " ".join(getattr(figure.alt, lang, "").split())
        return f"![{alt}]({figure.file})"

    shown = Text(*(" ".join(markup(figure, lang) for figure in figures) for lang in LANGS))
    scope.texts.append((path, shown))
    return Text(*(f"{text[lang]}\n\n{shown[lang]}" for lang in LANGS))


def missing_pictures(scope: Scope) -> Iterator[Problem]:
    """Keep with the exercise each file that a text shows, and tell of those that can't be."""
    for path, text in scope.texts:
        for source in (each for each in {text.fr, text.en} if _OTHER_MARKUP.search(each)):
            from grader.richtext.pictures import PICTURE  # marking does without Markdown

            faults = [_fault(found["file"], scope) for found in PICTURE.finditer(source)]
            if _OTHER_MARKUP.search(PICTURE.sub("", source)):
                message = t(
                    'Write a picture as ![what it shows](file.png), or (file.png "6 cm"), with its '
                    "file beside the exercise."
                )
                faults.append(message)
            yield from (scope.document.problem(path, fault) for fault in faults if fault)


def _fault(file: str, scope: Scope) -> Text | None:
    if not file.lower().endswith(FIGURE_SUFFIXES):
        return t("{name!r}: {remedy}", name=file, remedy=NOT_A_FIGURE)
    try:
        found = scope.folder.read(file) is not None
    except GraderError as error:
        return error.message
    return None if found else t("There is no file {file} beside the exercise.", file=quoted(file))
