"""A grid of fields, and its one text."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.bank.kinds.grid import FieldGrid, joined

GRID = FieldGrid(rows=2, columns=2, points=("A", "O1"))


@pytest.mark.parametrize(
    ("rows", "point", "text"),
    [
        ([["a", " b "], ["1,5", "d"]], "", "{a | b ; 1,5 | d}"),
        ([["a", ""], ["", ""]], "O1", "{a |  ;  | }_O1"),
        ([["a ; b", "|x|"], ["(1 ; 2)", "0"]], "", "{(a;b) | (|x|) ; (1;2) | 0}"),
        ([["", " "], ["", ""]], "A", ""),
    ],
)
def test_the_text_of_a_grid(rows, point, text):
    assert joined(rows, point) == text


@pytest.mark.parametrize("text", ["{a ; b}", "a | b ; c | d", "{a | b ; c | d}_Z", "{a|b ; c|d}"])
def test_another_text_is_not_forced_into_it(text):
    assert GRID.cells(text) is None


@settings(max_examples=200, derandomize=True)
@given(st.lists(st.text("a ;|(){}_A", max_size=5), min_size=4, max_size=4), st.sampled_from("A "))
def test_a_text_that_is_shown_again_is_sent_again_the_same(cells, point):
    text = joined([cells[:2], cells[2:]], point.strip())
    assert joined(GRID.cells(text), GRID.point_of(text)) == text
