"""Options that are answered by their words rather than by their letters."""

import pytest

from grader.bank.draw import draw
from grader.marking.mark import mark
from tests.samples import small


def test_an_option_may_be_quoted_without_its_space():
    exercise = small(("", "  - {id: q, ask: x, answer: a, options: {a: 6 mm, b: 8 mm}}\n"))
    assert [mark(draw(exercise, "1"), {"q": t})["q"].score for t in ("6mm", "8mm")] == [1, 0]


def test_the_name_of_a_bar_is_not_taken_for_two_options():
    options = "options: {a: the bar $AB$, b: the bar $AC$, c: the bar $BC$}, shuffle: false"
    question = f"  - {{id: q, ask: x, type: multiple-choice, answer: [a, b], {options}}}\n"
    variant = draw(small(("", question)), "1")
    statuses = [mark(variant, {"q": text})["q"].status for text in ("AB", "A, B", "BA")]
    assert statuses == ["unreadable", "correct", "correct"]


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("b) 8 mm", "correct"),
        ("b) car 8 > 7", "correct"),
        ("2) B car 8 > 7", "correct"),
        ("a) 8 mm", "one_letter"),
        ("b) 6 mm", "one_letter"),
    ],
)
def test_an_opening_letter_is_the_answer_and_not_its_numbering(text, code):
    question = "  - {id: q, ask: x, answer: b, shuffle: false, options: {a: 6 mm, b: 8 mm}}\n"
    assert mark(draw(small(("", question)), "1"), {"q": text})["q"].code == code
