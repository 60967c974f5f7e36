"""The examples of docs/kinds.md, and what the students' pages say may be typed."""

import re
from pathlib import Path

import pytest

from grader.authoring.check import check
from tests.kinds.examples import verdict, written

DOCS = Path(__file__).parents[2] / "docs"
SECTIONS = re.split(r"(?m)^## ", (DOCS / "kinds.md").read_text("utf-8"))
EXAMPLES = {s.partition("\n")[0]: s for s in SECTIONS if "```yaml" in s}
# What each row of the students' table answers, in the exercises of tests/data/kinds.
ASKED = [
    *(("arm", question) for question in ("V_A", "V_A", "twist")),
    ("beam", "force"),
    *(("crank", question) for question in ("motion", "sticks", "I_G")),
    *(("beam", question) for question in ("supports", "M", "direction", "joint")),
]


def texts_in(cell):
    return [text.replace(r"\|", "|") for text in re.findall("`(.*?)`", cell)]


@pytest.mark.parametrize("heading", EXAMPLES)
def test_an_example_is_sound_and_marks_as_it_says(heading):
    drawn = written(re.search(r"(?s)```yaml\n(.*?)```", EXAMPLES[heading])[1])
    assert check(drawn.exercise, 2).problems == []
    rows = re.findall(r"(?m)^\| `(\w+)` \| (`.*`) \| `(\w+)` \|$", EXAMPLES[heading])
    assert rows
    for question, typed, code in rows:
        for text in texts_in(typed):
            assert verdict(drawn, question, text).code == code, text


@pytest.mark.parametrize(
    ("page", "heading"), [("answers.md", "To write"), ("fr/repondre.md", "Pour écrire")]
)
def test_what_students_are_told_to_type_is_right(page, heading):
    text = (DOCS / page).read_text("utf-8")
    rows = text[text.index(f"| {heading} |") :].split("\n\n")[0].splitlines()[2:]
    for asked, row in zip(ASKED, rows, strict=True):
        assert texts_in(row)
        assert [x for x in texts_in(row) if verdict(*asked, x).status != "correct"] == []
