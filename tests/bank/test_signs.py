"""A sign that nearly all draws share is not taken for granted."""

import pytest

from grader.bank.draw import draw
from grader.bank.wording import fill
from grader.marking.mark import key, mark
from grader.notation.plain import formula_text
from tests.samples import small


def gap(answer, lowest, step=1):
    """`a` is below `b` only at the very start of its range."""
    return small(
        ("  g:", f"  a: {{from: {lowest} N, to: 1000 N, step: {step} N}}\n  b: 10 N\n  g:"),
        ("", f"  - {{id: D_f, ask: Gap, symbols: [a, b], answer: '{answer}', unit: N}}\n"),
        ("", "  - {id: D, ask: Apply it., answer: D_f, unit: N}\n"),
    )


def status(variant, typed):
    return mark(variant, {"D_f": typed})["D_f"].status


@pytest.mark.parametrize("answer", ["abs(a - b)", "abs(b - a)", "sqrt((a - b)^2)"])
def test_a_rare_sign_keeps_its_absolute_value(answer):
    variant = draw(gap(answer, lowest=5), "1", {"a": "6 N"})
    assert variant.si["D"] == pytest.approx(4)
    assert not variant.warnings
    assert status(variant, "|b - a|") == status(variant, key(variant, "D_f", "en").typed)
    assert status(variant, "|b - a|") == "correct"
    assert status(variant, "a - b") != "correct"


@pytest.mark.parametrize(
    ("answer", "usual"), [("max(a, b)", "a"), ("min(a, b)", "b"), ("b*sign(a - b)", "b")]
)
def test_the_usual_branch_alone_is_not_the_key(answer, usual):
    variant = draw(gap(answer, lowest=5), "1")
    assert status(variant, answer) == "correct"
    assert status(variant, usual) != "correct"


def test_a_sign_that_never_changes_is_dropped():
    exercise = gap("abs(b - a)", lowest=20)
    assert "abs" not in formula_text(exercise.questions["D_f"].key[0])
    assert status(draw(exercise, "1"), "a - b") == "correct"


def test_a_teachers_own_values_keep_the_number_right_and_warn_of_the_formula():
    variant = draw(gap("abs(a - b)", lowest=20), "1", {"a": "6 N"})
    assert variant.si["D"] == pytest.approx(4)
    assert any("absolute value" in warning for warning in variant.warnings)


def test_a_sign_too_rare_to_be_found_is_never_drawn():
    exercise = gap("abs(a - b)", lowest=9.98, step=0.02)  # one value in 50,000
    assert "abs" not in formula_text(exercise.questions["D_f"].key[0])
    assert draw(gap("a - b", lowest=9.98, step=0.02), "51897").si["a"] == 9.98
    assert draw(exercise, "51897").si["a"] >= 10


def test_a_text_has_no_root_to_print_for_a_teachers_own_values():
    exercise = small(("A crate of {{ m }}", "A crate of {{ sqrt(m - 30) }}, {{ (m - 30) ** 1.5 }}"))
    assert fill(draw(exercise, "1", {"m": "5 kg"}), exercise.statement, "en").count("?") == 2
