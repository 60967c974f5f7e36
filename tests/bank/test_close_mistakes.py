"""A mistake must land beyond twice the tolerance, or one answer could pass for it and the key."""

from grader.bank.draw import draw, draw_many
from grader.bank.mistakes import applicable_mistakes
from tests.samples import small


def crate(essential):
    """The mistake is k times the key, whose tolerance is 2 %."""
    mistake = f"{{answer: k*F, feedback: Off., essential: {essential}}}"
    return small(
        ("  g:", "  k: [0.959, 0.961, 0.97, 1.01, 1.03, 1.039, 1.041]\n  g:"),
        ("unit: N\n", f"unit: N\n    tolerance: 2%\n    mistakes: [{mistake}]\n"),
    )


def test_a_draw_is_rejected_where_an_essential_mistake_is_too_close():
    variants = draw_many(crate("true"), map(str, range(100)))
    assert {variant.si["k"] for variant in variants} == {0.959, 1.041}


def test_another_mistake_is_just_not_recognised_there():
    exercise = crate("false")
    recognised = [
        k
        for k in ("0.959", "0.961", "1.03", "1.039", "1.041")
        if applicable_mistakes(draw(exercise, "1", {"k": k}), exercise.questions["F"])
    ]
    assert recognised == ["0.959", "1.041"]
