"""Numbers, dates, rich text and figures as pages show them. Templates get these as filters."""

import re
from datetime import datetime
from zoneinfo import ZoneInfo

from babel.dates import format_datetime
from markupsafe import Markup

from grader.figures.image import data_url
from grader.language import Text, t
from grader.marking.feedback import status_label
from grader.marking.verdict import Verdict
from grader.notation.numbers import number_text, points_text
from grader.richtext import math_html, to_html

from ..accounts.codes import printed_code
from ..db.models import Mode
from .language import language

MODES = {
    Mode.PRACTICE: t("Practice"),
    Mode.HOMEWORK: t("Homework"),
    Mode.EXAM: t("Exam"),
}
_PUNCTUATED = re.compile(r"<math>(?:(?!</math>).)*</math>\s?[,.;:?!)]+")


def rich(text: str, inline: bool = False) -> Markup:
    """Browsers would start a line with the punctuation that follows a formula."""
    html = str(to_html(text, inline, language()))
    return Markup(_PUNCTUATED.sub(r'<span class="nowrap">\g<0></span>', html))


def number(value: float) -> str:
    return points_text(value, language())


def score_text(verdict: Verdict) -> str:
    return f"{number(verdict.score)}\u00a0/\u00a0{number(verdict.max_score)}"


def when(instant: datetime, zone: str, seconds: bool = False) -> str:
    time = "HH:mm:ss" if seconds else "HH:mm"
    pattern = str(t("d MMM y, {time}", time=time))
    return format_datetime(instant, pattern, ZoneInfo(zone), language())


def local_input(instant: datetime | None, zone: str) -> str:
    """The value of a `datetime-local` field."""
    return f"{instant.astimezone(ZoneInfo(zone)):%Y-%m-%dT%H:%M}" if instant else ""


def counted(count: float, fr: str, en: str) -> str:
    """`3 étudiants`, for nouns whose plural takes an s."""
    plural = count >= 2 if language() == "fr" else count != 1
    return f"{number(count)}\u00a0{Text(fr, en)}{'s' * plural}"


FILTERS = {
    "counted": counted,
    "data_url": data_url,
    "exact": lambda value: number_text(value, language()),  # for a field that is sent back
    "local_input": local_input,
    "math": math_html,
    "mode_name": lambda mode: MODES[mode][language()],
    "number": number,
    "pairs": lambda names: [(name, name) for name in names],
    "points": score_text,
    "printed_code": printed_code,
    "rich": rich,
    "said": lambda text: text[language()],
    "status": lambda status: status_label(status, language()),
    "when": when,
}
