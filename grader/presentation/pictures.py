"""An exercise's figures, drawn with a variant's values."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache, partial
from typing import Any

import numpy as np

from grader.bank.exercise import Exercise, Figure, Variant
from grader.bank.letters import arrow_letters
from grader.bank.parameters import DrawnRow
from grader.bank.renaming import renamed_text
from grader.bank.values import value_text
from grader.bank.wording import fill, shown_text, what_is_asked
from grader.errors import FileError, GraderError, Problem, TemplateError, did_you_mean, quoted
from grader.figures.placing import Overlay
from grader.figures.render import overlapping_labels, render_figure
from grader.files import decode
from grader.language import Lang, Text, t, verbatim
from grader.mechanics.derivation import curve_of
from grader.notation.evaluate import evaluate
from grader.notation.formulas import read_author_formula
from grader.presentation.views import FigureView
from grader.richtext import Rich
from grader.richtext.pictures import PICTURE, address_of

CURVE_POINTS = 81
# A figure learns that it is in a solution from that flag, or by looking through `text` for a key.
_ASKS_IF_SOLVED = re.compile(r"\bsolution\b|(?<![<\w/-])text\b(?![.\[=-])")
# A name in quotes, alone or before its value; but not in `text['R']` or a curve's formulas.
_LABEL = re.compile(r"""curve\((?:'[^'\n]*'|[^,\n]*),[^,\n]*|(?<!text\[)(['"])(\w+)(?=\1| =)""")


def picture(
    variant: Variant, figure: Figure, lang: Lang, solution: bool, overlay: Overlay | None = None
) -> FigureView:
    """Draw a figure, for the subject or for the solution."""
    data = _source(variant.exercise, figure.file)
    try:
        image = render_figure(figure.file, data, _context(variant, lang, solution), lang, overlay)
    except TemplateError as error:
        file = variant.exercise.file.removesuffix(f"{variant.exercise.id}.yaml")
        beside = file if file != variant.exercise.file else ""
        raise FileError([Problem(beside + figure.file, error.line, error.message)]) from None
    return FigureView(image, fill(variant, figure.alt, lang))


def picture_if_possible(
    variant: Variant, figure: Figure, lang: Lang, solution: bool, overlay: Overlay | None = None
) -> FigureView | None:
    """None if a teacher's own values, of which they are warned, leave nothing to draw."""
    try:
        return picture(variant, figure, lang, solution, overlay)
    except FileError:
        if variant.warnings:
            return None
        raise


def illustrated(variant: Variant, text: Text | None, lang: Lang, solution: bool = False) -> Rich:
    """A text with the variant's values, and with its pictures drawn for the variant."""

    def drawn(written: re.Match[str]) -> str:
        if written["file"] not in variant.exercise.source.files or written["digest"]:
            return written[0]
        view = picture_if_possible(variant, Figure(written["file"], verbatim("")), lang, solution)
        if view is None:
            return written["alt"]
        address = address_of(view.image, variant.pictures)
        end = written.end("file") - written.start()
        return written[0][:end] + address + written[0][end:]

    filled = fill(variant, text, lang) if text else ""
    return PICTURE.sub(drawn, filled) if "![" in filled else filled


@lru_cache(maxsize=256)
def differs_when_solved(exercise: Exercise) -> bool:
    """Whether the exercise's figure may be drawn otherwise in a solution than in the subject."""
    name = exercise.figure.file if exercise.figure else ""
    is_template = name.lower().endswith(".j2")
    return is_template and bool(_ASKS_IF_SOLVED.search(decode(exercise.source.files[name], name)))


def overlaps(variant: Variant, figure: Figure, lang: Lang, solution: bool) -> list[Text]:
    """A warning for each pair of labels that cover one another."""
    data = _source(variant.exercise, figure.file)
    return overlapping_labels(figure.file, data, _context(variant, lang, solution), lang)


@lru_cache(maxsize=256)
def _source(exercise: Exercise, file: str) -> bytes:
    """A figure's file. In a sketch, the labels follow the symbols that the form renames."""
    data = exercise.source.files[file]
    if not (exercise.looks and file.lower().endswith(".j2")):
        return data

    def label(found: re.Match[str]) -> str:
        symbol = exercise.symbols.get(found[2])
        return found[1] + symbol.typed if symbol else found[0]

    return _LABEL.sub(label, renamed_text(decode(data, file), exercise.looks)).encode()


def _context(variant: Variant, lang: Lang, solution: bool) -> dict[str, object]:
    rows = {
        name: parameter.ids[int(variant.si[name])]
        for name, parameter in variant.exercise.parameters.items()
        if isinstance(parameter, DrawnRow)
    }
    return {
        **what_is_asked(variant),
        **variant.si,
        **rows,
        **variant.exercise.form,
        "text": _PrintedValues(variant, lang, solution),
        "letters": arrow_letters(variant),
        "solution": solution,
        "lang": lang,
        "curve": partial(_curve, variant),
    }


class _PrintedValues(Mapping[str, str]):
    """Printed values, made when asked for. A subject's figure can't print a key."""

    def __init__(self, variant: Variant, lang: Lang, solution: bool) -> None:
        self._variant, self._lang = variant, lang
        exercise = variant.exercise
        results = (name for name in exercise.formulas if name in exercise.symbols)
        self._names = [*exercise.parameters]
        self._names += (name for name in results if solution or name not in exercise.questions)

    def __getitem__(self, name: str) -> str:
        if name not in self._names:
            raise KeyError(name)
        write = value_text if name in self._variant.exercise.parameters else shown_text
        return write(self._variant, name, self._lang)

    def __contains__(self, name: object) -> bool:
        return name in self._names

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)


def _curve(
    variant: Variant,
    formula: str,
    name: str = "",
    start: float = 0,
    stop: float = 1,
    /,
    **others: float,
) -> list[tuple[float, float]]:
    """A formula's values as one name varies; what is computed from that name follows it.

    With no name, it is a model's own curve, such as a beam's bending moment.
    """
    if not name:
        return curve_of(variant.exercise.derivations, formula, variant.si)
    sweep = np.linspace(float(start), float(stop), CURVE_POINTS)
    changed: dict[str, Any] = {
        **{other: float(value) for other, value in others.items()},
        name: sweep,
    }
    for each in changed.keys() - variant.si.keys() - variant.exercise.symbols.keys():
        hint = did_you_mean(str(each), variant.si)
        raise GraderError(t("Unknown name {name}.{hint}", name=quoted(each), hint=hint))
    values = {**variant.si, **changed}
    for each, definition in variant.exercise.formulas.items():
        if each not in changed:
            values[each] = evaluate(definition, values)
    heights = np.broadcast_to(evaluate(read_author_formula(formula, values), values), sweep.shape)
    return list(zip(sweep.tolist(), heights.tolist(), strict=True))
