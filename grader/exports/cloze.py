"""The answer fields that Moodle finds inside the text of a cloze question."""

import math
import re
from collections.abc import Iterable
from fractions import Fraction

from grader.exports.fields import Field, Interval, NumberField
from grader.exports.pages import inline_html, plain_number, untypeset_html
from grader.language import Lang

# Moodle splits a field first and decodes its entities afterwards.
_IN_FEEDBACK = str.maketrans(
    {"&": "&amp;", "}": "&#125;", "~": "&#126;", "\\": "&#92;", "#": "&#35;"}
)
# It then takes a backslash off these two, even when they came from entities.
_ESCAPE = re.compile(r"\\[}#]")
# A choice ends at a "#", and not every Moodle makes an exception for the one in an entity.
_IN_CHOICE = str.maketrans({"&": "&amp;", "}": r"\}", "~": r"&amp;\#126;", "#": r"\#"})


def weight_factor(points: Iterable[float]) -> int:
    """What makes whole numbers of these points: a field with any other weight is left as text."""
    return math.lcm(*(Fraction(p).limit_denominator(100).denominator for p in points))


def _spaced(choice: str) -> str:
    """Moodle leaves no room between choices, so full-size fractions would touch."""
    if r"\displaystyle" not in choice:
        return choice
    return f'<span style="display: inline-block; margin-bottom: 0.8em;">{choice}</span>'


def cloze_field(field: Field, points: float, factor: int, lang: Lang) -> str:
    # A number's feedback opens in a pop-up, which MathJax never typesets.
    """A field in Moodle's syntax, whose weight is `points` times `factor`."""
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
