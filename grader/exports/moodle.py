"""Moodle XML: a category for each exercise, and in it a cloze question for each variant."""

import math
import re
from base64 import b64encode
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from markupsafe import Markup

from grader.course.td import TD
from grader.exports.fields import Field, Interval, NumberField
from grader.exports.pages import Html, inline_html, page, plain_number, untypeset_html, xml
from grader.exports.series import LmsVariant, Series, Slot
from grader.language import Lang, t

_FILES = "@@PLUGINFILE@@"
# Moodle splits a field first and decodes its entities afterwards.
_IN_FEEDBACK = str.maketrans(
    {"&": "&amp;", "}": "&#125;", "~": "&#126;", "\\": "&#92;", "#": "&#35;"}
)
# It then takes a backslash off these two, even when they came from entities.
_ESCAPE = re.compile(r"\\[}#]")
# A choice ends at a "#", and not every Moodle makes an exception for the one in an entity.
_IN_CHOICE = str.maketrans({"&": "&amp;", "}": r"\}", "~": r"&amp;\#126;", "#": r"\#"})


@dataclass(frozen=True)
class _Cloze:
    version: LmsVariant
    text: Html
    solution: Html


def factor_of(series: Series) -> int:
    """What this exercise's points are multiplied by: a weight that is not whole is left as text."""
    points = (Fraction(step.view.points) for step in series.steps if step.field)
    return math.lcm(*(each.limit_denominator(100).denominator for each in points))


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
            step.view.number: Markup(_cloze_field(step.field, step.view.points, factor, lang))
            for step in version.steps
            if step.field
        }
        text = page("cloze.html.j2", lang, _FILES, version=version, fields=fields)
        solution = page("solution.html.j2", lang, _FILES, version=version, steps=version.steps)
        yield _Cloze(version, text, solution)


def _spaced(choice: str) -> str:
    """Moodle leaves no room between choices, so full-size fractions would touch."""
    if r"\displaystyle" not in choice:
        return choice
    return f'<span style="display: inline-block; margin-bottom: 0.8em;">{choice}</span>'


def _cloze_field(field: Field, points: float, factor: int, lang: Lang) -> str:
    """A field in Moodle's syntax, whose weight is `points` times `factor`."""
    # A number's feedback opens in a pop-up, which MathJax never typesets.
    write = untypeset_html if isinstance(field, NumberField) else inline_html

    def alternative(credit: float, answer: str, feedback: str) -> str:
        share = "=" if credit == 1 else f"%{round(100 * credit)}%"
        comment = _ESCAPE.sub(r"\\\g<0>", write(feedback, lang)).translate(_IN_FEEDBACK)
        return share + answer + (f"#{comment}" if comment else "")

    def bounds(interval: Interval) -> str:
        return f"{plain_number(interval.value)}:{plain_number(interval.margin)}"

    if isinstance(field, NumberField):
        kind = "NUMERICAL"  # the first alternative that matches wins, so the key comes first
        answers = [(i.credit, bounds(i), i.feedback) for i in (field.key, *field.mistakes)]
    else:
        texts = [_spaced(inline_html(choice.text, lang)) for choice in field.choices]
        kind = "MULTIRESPONSE" if field.several else "MULTICHOICE"
        kind += "_H" if max(map(len, texts)) <= 3 else "" if field.several else "_V"
        answers = [
            (choice.credit, text.translate(_IN_CHOICE), choice.feedback)
            for choice, text in zip(field.choices, texts, strict=True)
        ]
    weight = round(Fraction(points).limit_denominator(100) * factor)
    return f"{{{weight}:{kind}:{'~'.join(alternative(*answer) for answer in answers)}}}"
