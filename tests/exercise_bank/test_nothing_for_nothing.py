"""Over the whole bank: an invented number, a copied datum and an empty vector earn nothing."""

from math import degrees, isnan, radians, tan
from statistics import mean

import pytest

from grader.bank.catalog import Bank
from grader.bank.draw import draw, draw_many
from grader.bank.exercise import AnswerType
from grader.bank.mistakes import applicable_mistakes
from grader.bank.values import printed, value_text
from grader.marking.mark import mark, mark_question
from grader.notation.evaluate import evaluate
from tests.exercise_bank.inventions import by_strategy, conclusions, earned, measure

BANK = Bank()


@pytest.mark.sweep
def test_inventing_a_number_adds_nothing_to_a_guess():
    """But for luck: now and then it falls on the result of a known slip."""
    table = measure(12)
    guesses = by_strategy(table, AnswerType.YES_NO)
    assert max(earns - alone for earns, alone in guesses.values()) < 0.05
    high_and_low = [earns for name, (earns, _) in guesses.items() if " by " in name]
    assert mean(high_and_low) < 0.52
    picks = by_strategy(table, AnswerType.CHOICE)
    assert max(earns - alone for earns, alone in picks.values()) < 0.03
    assert max(earns for earns, _ in by_strategy(table, AnswerType.INTEGER).values()) < 0.5


@pytest.mark.sweep
def test_a_conclusion_from_a_known_slip_keeps_its_credit():
    followed = 0
    for exercise, question, route, source in conclusions():
        for variant in draw_many(exercise, map(str, range(6))):
            key = variant.si[source.id]
            named = [value for _, value in applicable_mistakes(variant, source)]
            for slip in (*named, key * 1000, key / 10) if source.type == "quantity" else named:
                score, outcome = earned(variant, question, route, source, slip)
                if isnan(outcome):  # it leads to no option
                    continue
                same = outcome == evaluate(route, variant.si)
                assert score >= (1 if same else 0.5) or (not outcome and question.type == "integer")
                followed += not same
    assert followed > 200


@pytest.mark.parametrize("name", BANK.ids)
def test_a_datum_earns_points_only_where_it_is_the_key_rounded(name):
    exercise = BANK.get(name)
    questions = [q for q in exercise.questions.values() if q.type is AnswerType.QUANTITY]
    for variant in draw_many(exercise, map(str, range(15))):
        for question in questions:
            for datum, parameter in exercise.parameters.items():
                if parameter.hidden or not parameter.unit.same_kind(question.unit):
                    continue
                if datum not in exercise.symbols:
                    continue
                number, unit = printed(variant, datum)
                figures = len(f"{number:e}".split("e")[0].replace(".", "").rstrip("0"))
                key = unit.from_si(variant.si[question.id], question.absolute)
                is_key = float(f"{key:.{figures}g}") == number or abs(number / key - 1) < 0.0051
                for text in (value_text(variant, datum, "fr"), f"{number:g}"):
                    score = mark_question(variant, question.id, {question.id: text}).score
                    assert not score or (is_key and question.id != "omega"), (question.id, text)


def test_a_datum_within_the_tolerance_is_still_a_copy():
    given = {"R": "105 mm", "r": "72 mm", "F": "3500 N", "f": "0.35", "n": "2"}  # C = 219.3 N·m
    variant = draw(BANK.get("disc-clutch"), "1", given | {"C_m": "223 N.m"})
    for text in ("223 N.m", "223", "22,3 daN.m"):
        verdict = mark(variant, {"C": text})["C"]
        assert (verdict.code, verdict.score) == ("copied_datum", 0)
    assert mark(variant, {"C": "222 N.m"})["C"].status == "correct"
    variant = draw(BANK.get("disc-clutch"), "1", given | {"C_m": "220 N.m"})
    assert mark(variant, {"C": "220 N.m"})["C"].status == "correct"


def test_rounding_on_the_way_may_lead_to_a_datum():
    variant = draw(BANK.get("inclined-wedge"), "876")
    alpha, phi = variant.si["alpha"], radians(float(f"{degrees(variant.si['phi_star']):.3g}"))
    eta = f"{tan(alpha - phi) / tan(alpha):.3g}"
    assert float(eta) == pytest.approx(variant.si["f"])
    assert mark(variant, {"eta_back": eta})["eta_back"].status == "correct"


def test_one_copy_does_not_follow_from_another():
    variant = draw(BANK.get("key"), "1")
    copies = {"C": value_text(variant, "C_s", "fr"), "l_min": value_text(variant, "l", "fr")}
    assert [verdict.score for verdict in mark(variant, copies).values() if verdict.score] == []


def test_a_copy_explains_no_conclusion():
    variant = draw(BANK.get("shaft-power"), "1", {"N": "700 rpm", "C_n": "300 N.m"})
    assert not variant.si["holds"]
    assert mark(variant, {"omega": "700 rad/s", "holds": "oui"})["holds"].score == 0


@pytest.mark.parametrize("name", BANK.ids)
def test_zeros_earn_nothing(name):
    variant = draw(BANK.get(name), "1")
    for question in variant.exercise.questions.values():
        if question.basis:
            zero = "{0 ; 0}" if question.point else "0"
            verdict = mark_question(variant, question.id, {question.id: zero})
            assert (verdict.uses_attempt, verdict.score) == (True, 0)
