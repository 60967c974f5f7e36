"""A choice between formulas rewards knowing the formula, and nothing else."""

import pytest

from benchmarks.guessing import chance, formula_choices, strategies
from grader.bank.catalog import Bank
from grader.bank.draw import draw
from grader.bank.mistakes import applicable_mistakes
from grader.exports.formula_options import Turns
from grader.marking.mark import mark
from grader.marking.options import MarkingOptions
from grader.marking.steps import Asked
from tests.exports.sweep import every_exercise


@pytest.fixture(scope="module")
def choices():
    return formula_choices(variants=6)


@pytest.mark.sweep
def test_no_look_at_the_options_beats_chance_by_five_points(choices):
    assert len(choices) >= 30 * 6
    earned = {name: share for name, share in strategies(choices).items() if "list" not in name}
    assert max(earned.values()) <= chance(choices) + 0.05, earned


@pytest.mark.sweep
def test_one_option_in_four_earns_anything(choices):
    assert all(sorted(credit for _, credit in options) == [0, 0, 0, 1] for options in choices)
    assert all(len({text for text, _ in options}) == 4 for options in choices)


@every_exercise("cone-clutch", "hoist")
def test_typed_by_a_student_each_option_would_get_the_verdict_that_it_stands_for(name):
    variant, turns = draw(Bank().get(name), "typed"), Turns()
    for question in variant.exercise.questions.values():
        if not question.kind.literal:
            continue
        asked = Asked(variant, question, "fr", MarkingOptions())
        mistakes = [mistake for mistake, _ in applicable_mistakes(variant, question)]
        sets = list(filter(None, (turns.next_options(asked, mistakes) for _ in range(12))))
        for option in {option for options in sets for option in options}:
            verdict = mark(variant, {question.id: option.typed})[question.id]
            expected = "mistake" if option.mistake else "wrong_value"
            assert verdict.status == ("correct" if option == sets[0][0] else expected), option
            assert (verdict.mistake or "") == option.mistake
        assert all(any(option.mistake for option in options) for options in sets)
