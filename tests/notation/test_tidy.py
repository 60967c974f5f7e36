import pytest

from grader.notation.formulas import read_author_formula
from grader.notation.plain import formula_text
from grader.notation.tidy import tidy


@pytest.mark.parametrize(
    ("pasted", "by_hand"),
    [
        ("2*a*(D/2)", "a*D"),
        ("4*(a/b)/(2*D)", "2*a/(b*D)"),
        ("a/(2*b*(D/2))", "a/(b*D)"),
        ("(a/2)/(D/6)", "3*a/D"),
        ("-(a/2)/(3*b)", "-(a/(6*b))"),
        ("2/3*a*D", "2/3*a*D"),
        ("2*a/60", "2*a/60"),
    ],
)
def test_a_pasted_fraction_is_written_as_by_hand(pasted, by_hand):
    found, expected = (read_author_formula(text, ["a", "b", "D"]) for text in (pasted, by_hand))
    assert formula_text(tidy(found, {})) == formula_text(expected)
