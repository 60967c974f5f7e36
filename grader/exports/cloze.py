"""The boxes of a Moodle cloze question, and the syntax in which its text holds them."""

import re
from dataclasses import dataclass

from grader.exports.fields import Field, NumberField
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


@dataclass(frozen=True)
class Alternative:
    """An answer that Moodle recognises. `margin` is for a number; the other texts are HTML."""

    answer: str
    credit: float
    feedback: str
    margin: str = ""

    @property
    def source(self) -> str:
        share = "=" if self.credit == 1 else f"%{round(100 * self.credit)}%"
        answer = self.answer.translate(_IN_CHOICE) + (f":{self.margin}" if self.margin else "")
        comment = _ESCAPE.sub(r"\\\g<0>", self.feedback).translate(_IN_FEEDBACK)
        return share + answer + (f"#{comment}" if comment else "")


@dataclass(frozen=True)
class ClozeGap:
    """A box. The first alternative that matches wins, so a number's key comes first."""

    kind: str  # as Moodle's syntax names it
    hundredths: int  # of a point
    alternatives: tuple[Alternative, ...]

    def source(self, factor: int) -> str:
        """In Moodle's syntax. Its weight is its points times `factor`, which makes it whole."""
        alternatives = "~".join(alternative.source for alternative in self.alternatives)
        return f"{{{self.hundredths * factor // 100}:{self.kind}:{alternatives}}}"


def gap_of(field: Field, hundredths: int, lang: Lang) -> ClozeGap:
    """The box that marks this field."""
    if isinstance(field, NumberField):
        # A number's feedback opens in a pop-up, which MathJax never typesets.
        numbers = (
            Alternative(
                plain_number(each.value),
                each.credit,
                untypeset_html(each.feedback, lang),
                plain_number(each.margin),
            )
            for each in (field.key, *field.mistakes)
        )
        return ClozeGap("NUMERICAL", hundredths, tuple(numbers))
    choices = tuple(
        Alternative(
            _spaced(inline_html(each.text, lang)), each.credit, inline_html(each.feedback, lang)
        )
        for each in field.choices
    )
    kind = "MULTIRESPONSE" if field.several else "MULTICHOICE"
    is_short = all(len(choice.answer) <= 3 for choice in choices)
    return ClozeGap(
        kind + ("_H" if is_short else "" if field.several else "_V"), hundredths, choices
    )


def _spaced(choice: str) -> str:
    """Moodle leaves no room between choices, so full-size fractions would touch."""
    if r"\displaystyle" not in choice:
        return choice
    return f'<span style="display: inline-block; margin-bottom: 0.8em;">{choice}</span>'
