"""An answer may be undefined at a quarter of the points where it is compared, and no more."""

import numpy as np
import pytest

from grader import compare
from grader.marking.equivalence import Points, Reference
from grader.notation.formulas import read_author_formula


@pytest.mark.parametrize(("holes", "is_right"), [(0, True), (2, True), (3, False), (7, False)])
def test_holes_among_eight_points(holes, is_right):
    points = Points({"x": np.arange(1.0, 9.0)}, {})
    key = Reference(read_author_formula("x", ["x"]), points)
    factors = "".join(f"*(x - {n})/(x - {n})" for n in range(1, holes + 1))
    answer = read_author_formula(f"x{factors}", ["x"])
    assert key.matches(answer, points.floats(answer)) is is_right


@pytest.mark.parametrize(("sign", "score"), [("-", 0), ("+", 1)])
def test_an_answer_that_is_zero_over_zero_on_half_the_domain_is_wrong(sign, score):
    factor = f"(abs(a {sign} b) + (a {sign} b))"
    assert compare(f"a*{factor}/{factor}", "a", symbols={"a": "m", "b": "m"}).score == score
