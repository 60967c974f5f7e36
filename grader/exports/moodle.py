"""A TD in Moodle's terms: a slot draws from categories, which hold a cloze question per variant."""

import math
import re
from base64 import b64encode
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import count

from markupsafe import Markup

from grader.course.td import TD, part_of
from grader.exports.cloze import ClozeGap, gaps_of
from grader.exports.pages import Html, page, shortened, xml
from grader.exports.series import LmsVariant, Series, Slot
from grader.language import Lang, t

_FILES = "@@PLUGINFILE@@"
_PLACE = re.compile(r"\{#(\d+)\}")


@dataclass(frozen=True)
class Cloze:
    """One variant. Its text has `{#1}` in place of the first gap, as Moodle stores it."""

    version: LmsVariant
    text: Html
    gaps: tuple[ClozeGap, ...]
    solution: Html

    def text_with_gaps(self, factor: int) -> Html:
        """The text as Moodle imports it."""
        html = _PLACE.sub(lambda n: self.gaps[int(n[1]) - 1].source(factor), self.text.html)
        return replace(self.text, html=html)


@dataclass(frozen=True)
class Category:
    """The variants of one exercise."""

    name: str
    questions: tuple[Cloze, ...]


@dataclass(frozen=True)
class RandomSlot:
    """A place in the quiz. Several categories lie inside one for their `pool`."""

    categories: tuple[Category, ...]
    pool: str
    hundredths: int  # of a point: what the gaps of each of its questions add up to

    @property
    def name(self) -> str:
        """The category that it draws from."""
        return self.pool or self.categories[0].name


def random_slots(slots: Sequence[Slot], lang: Lang) -> list[RandomSlot]:
    """A slot has one mark, so the exercises of a pool are all worth as much as its longest."""

    def random_slot(number: int, slot: Slot) -> RandomSlot:
        total = max(1, round(100 * max(series.points for series in slot)))
        categories = (
            Category(
                shortened(series.title, f" ({series.id})"), tuple(_questions(series, total, lang))
            )
            for series in slot
        )
        pool = t("Pool {number}", number=number)[lang] if len(slot) > 1 else ""
        return RandomSlot(tuple(categories), pool, total)

    return list(map(random_slot, count(1), slots))


def factor_of(slots: Sequence[RandomSlot]) -> int:
    """What makes every weight whole, as Moodle's syntax requires. One serves the whole quiz."""
    questions = (cloze for slot in slots for each in slot.categories for cloze in each.questions)
    return 100 // math.gcd(100, *{gap.hundredths for cloze in questions for gap in cloze.gaps})


def moodle_xml(td: TD, slots: Sequence[RandomSlot]) -> bytes:
    """The file to import into Moodle's question bank."""
    categories = [
        (_path(shortened(td.title), slot.pool, category.name), category.questions)
        for slot in slots
        for category in slot.categories
    ]
    factor = factor_of(slots)
    return xml("moodle.xml.j2", td.lang, categories=categories, factor=factor, base64=_base64)


def _path(*names: str) -> str:
    steps = (name.strip("/ ").replace("/", "//") for name in names if name)
    return "/".join(["$course$", "top", *steps])


def _base64(data: bytes) -> str:
    return b64encode(data).decode()


def _questions(series: Series, total: int, lang: Lang) -> Iterator[Cloze]:
    marked = {step.view.question.id: step.view.points for step in series.steps if step.field}
    points = part_of(series.versions[0].subject.variant.exercise, marked, total / 100).points
    for version in series.versions:
        gaps = tuple(
            gap
            for step in version.steps
            if step.field
            for gap in gaps_of(step.field, round(100 * points[step.view.question.id]), lang)
        )
        places = (Markup(f"{{#{number}}}") for number in count(1))
        text = page("cloze.html.j2", lang, _FILES, version=version, place=partial(next, places))
        solution = page("solution.html.j2", lang, _FILES, version=version, steps=version.steps)
        yield Cloze(version, text, gaps, solution)
