"""The boxes of a Moodle cloze question, and the syntax in which its text holds them."""

import re
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise

from grader.exports.fields import Field, TextField
from grader.exports.number_fields import CellsField, NumberField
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
# Words are compared with what is typed, so they must come out exact.
_IN_WORDS = _IN_CHOICE | {ord("~"): "&#126;"}


@dataclass(frozen=True)
class Alternative:
    """An answer that Moodle knows. `margin` is for a number. Choices and feedback are HTML."""

    answer: str
    credit: float
    feedback: str
    margin: str = ""

    def source(self, is_html: bool) -> str:
        """In Moodle's syntax. A choice is HTML; a number or a word is not."""
        share = "=" if self.credit == 1 else f"%{round(100 * self.credit)}%"
        answer = self.answer.translate(_IN_CHOICE if is_html else _IN_WORDS)
        answer += f":{self.margin}" if self.margin else ""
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
        is_html = self.kind.startswith("MULTI")
        alternatives = "~".join(each.source(is_html) for each in self.alternatives)
        return f"{{{self.hundredths * factor // 100}:{self.kind}:{alternatives}}}"


def gaps_of(field: Field, hundredths: int, lang: Lang) -> list[ClozeGap]:
    """The boxes that mark this field, and share its points."""
    if isinstance(field, CellsField):
        return _cells(field, hundredths, lang)
    if isinstance(field, NumberField):
        return [_number(field, hundredths, lang)]
    if isinstance(field, TextField):
        wordings = (  # to Moodle, a star is any text
            Alternative(w.text.replace("*", r"\*"), w.credit, untypeset_html(w.feedback, lang))
            for w in field.wordings
        )
        return [ClozeGap("SHORTANSWER", hundredths, tuple(wordings))]
    choices = tuple(
        Alternative(
            _spaced(inline_html(each.text, lang)), each.credit, inline_html(each.feedback, lang)
        )
        for each in field.choices
    )
    kind = "MULTIRESPONSE" if field.several else "MULTICHOICE"
    is_short = all(len(choice.answer) <= 3 for choice in choices)
    layout = "_H" if is_short else "" if field.several else "_V"
    return [ClozeGap(kind + layout, hundredths, choices)]


def _number(field: NumberField, hundredths: int, lang: Lang) -> ClozeGap:
    """Its feedback opens in a pop-up, which MathJax never typesets."""
    numbers = (
        Alternative(
            plain_number(each.value),
            each.credit,
            untypeset_html(each.feedback, lang),
            plain_number(each.margin),
        )
        for each in (*field.keys, *field.mistakes)
    )
    return ClozeGap("NUMERICAL", hundredths, tuple(numbers))


def _cells(field: CellsField, hundredths: int, lang: Lang) -> list[ClozeGap]:
    """A zero takes no work, so it earns nothing unless there is nothing else."""
    counts = [bool(cell.keys[0].value) for cell in field.cells]
    so_far = list(accumulate(counts if any(counts) else [True] * len(counts), initial=0))
    shares = pairwise(round(hundredths * count / so_far[-1]) for count in so_far)
    pairs = zip(field.cells, shares, strict=True)
    gaps = [_number(cell, after - before, lang) for cell, (before, after) in pairs]
    # A box is as wide as its longest alternative, which would tell where the zeros are.
    filler = Alternative("9" * max(len(gap.alternatives[0].answer) for gap in gaps), 0, "", "0")
    return [replace(gap, alternatives=(*gap.alternatives, filler)) for gap in gaps]


def _spaced(choice: str) -> str:
    """Moodle leaves no room between choices, so full-size fractions would touch."""
    if r"\displaystyle" not in choice:
        return choice
    return f'<span style="display: inline-block; margin-bottom: 0.8em;">{choice}</span>'
