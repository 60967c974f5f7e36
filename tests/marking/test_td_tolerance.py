"""A TD's percentage replaces the author's percentages, and leaves absolute tolerances alone."""

import pytest

from grader.bank.draw import draw
from grader.marking.mark import mark
from grader.marking.options import MarkingOptions
from tests.samples import small

GIVEN = {"m": "100 kg", "f": "0.5", "V": "1 m/s"}  # F = 490.5 N


@pytest.mark.parametrize(
    ("authored", "of_td", "answer", "score"),
    [
        ("5 N", "10%", "495 N", 1),
        ("5 N", "10%", "497 N", 0),
        ("5 N", "0.1%", "495 N", 1),
        ("1%", "10%", "530 N", 1),
        ("1%", "0.1%", "495 N", 0),
    ],
)
def test_which_tolerance_applies(authored, of_td, answer, score):
    exercise = small(("unit: N\n", f"unit: N\n    tolerance: {authored}\n"))
    options = MarkingOptions(tolerance=of_td)
    assert mark(draw(exercise, "1", GIVEN), {"F": answer}, options)["F"].score == score
