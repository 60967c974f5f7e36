"""Three exercises that hold every kind of answer, on values that are easy to work by hand."""

from functools import cache

from grader.bank.draw import draw
from grader.bank.load import load_file, load_source
from grader.bank.source import Source
from grader.marking.mark import mark_question, read
from tests.samples import DATA

VALUES = {
    "arm": {"L1": "400 mm", "L2": "300 mm", "h": "50 mm", "theta1": "30°", "theta2": "60°"}
    | {"psi": "20°", "theta1_dot": "1.5 rad/s", "theta2_dot": "2 rad/s", "F": "200 N"},
    "beam": {"L": "5 m", "a": "2 m", "F": "12 kN", "H": "9 kN"},
    "crank": {"R": "40 mm", "L": "140 mm", "theta": "50°", "m": "12 kg", "h": "30 mm", "f": "0.2"},
}


@cache
def variant(name):
    return draw(load_file(DATA / "kinds" / f"{name}.yaml"), "1", VALUES[name])


def written(text):
    """A variant of an exercise whose version, title and statement are left out."""
    whole = f"version: 1\ntitle: Trial\nstatement: A trial.\n{text}"
    return draw(load_source(Source("trial", {"trial.yaml": whole.encode()})), "1")


def verdict(name, question, text, **earlier):
    drawn = variant(name) if isinstance(name, str) else name
    return mark_question(drawn, question, {**earlier, question: text})


def outcome(name, question, text, **earlier):
    """The code of a verdict, and its share of the points."""
    found = verdict(name, question, text, **earlier)
    return found.mistake or found.code, round(found.score, 2)


def reading(name, question, text):
    return read(variant(name), question, text, "fr").text
