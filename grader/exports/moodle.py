"""Moodle XML: a category for each exercise, and in it a cloze question for each variant."""

from base64 import b64encode
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from grader.course.td import TD
from grader.exports.cloze import cloze_field, weight_factor
from grader.exports.pages import Html, page, xml
from grader.exports.series import LmsVariant, Series, Slot
from grader.language import Lang, t

_FILES = "@@PLUGINFILE@@"


@dataclass(frozen=True)
class _Cloze:
    version: LmsVariant
    text: Html
    solution: Html


def factor_of(series: Series) -> int:
    """What this exercise's points are multiplied by, so that they are whole."""
    return weight_factor(step.view.points for step in series.steps if step.field)


def moodle_xml(td: TD, slots: Sequence[Slot]) -> bytes:
    """The file to import into Moodle's question bank."""
    categories = []
    for number, slot in enumerate(slots, 1):
        pool = [t("Pool {number}", number=number)[td.lang]] if len(slot) > 1 else []
        for series in slot:
            path = _path([td.title, *pool, f"{series.title} ({series.id})"])
            categories.append((path, _questions(series, td.lang)))
    return xml("moodle.xml.j2", td.lang, categories=categories, base64=_base64)


def _path(names: Sequence[str]) -> str:
    return "/".join(["$course$", "top", *(name.strip("/ ").replace("/", "//") for name in names)])


def _base64(data: bytes) -> str:
    return b64encode(data).decode()


def _questions(series: Series, lang: Lang) -> Iterator[_Cloze]:
    factor = factor_of(series)
    for version in series.versions:
        fields = {
            step.view.number: Markup(cloze_field(step.field, step.view.points, factor, lang))
            for step in version.steps
            if step.field
        }
        text = page("cloze.html.j2", lang, _FILES, version=version, fields=fields)
        solution = page("solution.html.j2", lang, _FILES, version=version, steps=version.steps)
        yield _Cloze(version, text, solution)
