"""Numbers, dates, rich text and figures as pages show them. Templates get these as filters."""

import re
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from babel.dates import format_datetime
from markupsafe import Markup

from grader.images import data_url
from grader.language import t, tn
from grader.marking.feedback import status_label
from grader.marking.verdict import Verdict
from grader.notation.numbers import number_text, points_text
from grader.richtext import math_html, to_html

from ..db.models import Mode
from .language import language

MODES = {
    Mode.PRACTICE: t("Practice"),
    Mode.HOMEWORK: t("Homework"),
    Mode.EXAM: t("Exam"),
}
_PUNCTUATED = re.compile(r"\(?<math>(?:(?!</math>).)*</math>\s?[,.;:?!)]+")


def rich(text: str, inline: bool = False) -> Markup:
    """Rich text as HTML. Punctuation and brackets stay on the line of their formula."""
    html = str(to_html(text, inline, language()))
    return Markup(_PUNCTUATED.sub(r'<span class="nowrap">\g<0></span>', html))


def number(value: float) -> str:
    """Points or a mark, rounded, in the visitor's notation."""
    return points_text(value, language())


def score_text(verdict: Verdict) -> str:
    """A verdict's points out of its maximum."""
    return f"{number(verdict.score)}\u00a0/\u00a0{number(verdict.max_score)}"


def when(instant: datetime, zone: str, seconds: bool = False) -> str:
    """An instant as a date and time in that zone."""
    pattern = str(t("d MMM y, {time}", time="HH:mm:ss" if seconds else "HH:mm"))
    return format_datetime(instant, pattern, ZoneInfo(zone), language())


def countdown(seconds: float) -> str:
    """As a clock shows it: `1:05:09`, or `05:09`."""
    minutes, rest = divmod(int(seconds), 60)
    hours, minutes = divmod(minutes, 60)
    return f"{hours}:{minutes:02}:{rest:02}" if hours else f"{minutes:02}:{rest:02}"


def length_of_time(length: timedelta) -> str:
    """In whole minutes, rounded down: `1 h 20 min`."""
    hours, minutes = divmod(length // timedelta(minutes=1), 60)
    words = [f"{hours} h"] * bool(hours) + [f"{minutes} min"] * bool(minutes or not hours)
    return " ".join(words).replace(" ", "\u00a0")


def local_input(instant: datetime | None, zone: str) -> str:
    """The value of a `datetime-local` field."""
    return f"{instant.astimezone(ZoneInfo(zone)):%Y-%m-%dT%H:%M}" if instant else ""


FILTERS = {
    "countdown": countdown,
    "data_url": data_url,
    "exact": lambda value: number_text(value, language()),  # for a field that is sent back
    "in_points": lambda value: tn("{count} point", "{count} points", value, count=number(value)),
    "length_of_time": length_of_time,
    "local_input": local_input,
    "math": math_html,
    "mode_name": lambda mode: MODES[mode][language()],
    "number": number,
    "pairs": lambda names: [(name, name) for name in names],
    "points": score_text,
    "rich": rich,
    "said": lambda text: text[language()],
    "status": lambda status: status_label(status, language()),
    "when": when,
}
