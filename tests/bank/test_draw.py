import hashlib
import math
from collections import Counter

import numpy as np
import pytest

from grader.bank.draw import draw, draw_many
from grader.bank.letters import lettered_options
from grader.bank.mistakes import applicable_mistakes
from grader.bank.points import sample_points
from grader.bank.values import restore, stored_values, value_text
from grader.errors import DrawError, GraderError
from tests.samples import fixture, small

SEEDS = [str(seed) for seed in range(400)]
FIXTURE = fixture()


# Sheets already printed depend on these: they must never change.
@pytest.mark.parametrize(
    ("seed", "values", "letters"),
    [
        ("1", ["120 mm", "87 mm", "6000 N", "2", "felt", "0.2"], ["hooke", "ohm", "coulomb"]),
        ("2", ["115 mm", "55 mm", "3500 N", "6", "felt", "0.26"], ["coulomb", "ohm", "hooke"]),
        (
            "Hélène Nguyễn",
            ["140 mm", "90 mm", "5800 N", "6", "cork", "0.32"],
            ["ohm", "hooke", "coulomb"],
        ),
    ],
)
def test_pinned_draws(seed, values, letters):
    variant = draw(FIXTURE, seed)
    stored = stored_values(variant)
    assert [stored[name] for name in ("R", "r", "F", "n", "lining", "f")] == values
    assert [o.id for o in lettered_options(variant, FIXTURE.questions["law"]).values()] == letters


def test_pinned_rules():
    """A change to any rule that rejects attempts would move some of these 400 draws."""
    stored = map(stored_values, draw_many(FIXTURE, SEEDS))
    rows = [[values[name] for name in ("R", "r", "F", "n", "lining", "f")] for values in stored]
    assert hashlib.sha256(repr(rows).encode()).hexdigest()[:16] == "02bdf89deae133e6"


def test_a_draw_is_the_documented_hash_in_plain_integers():
    def digest(text):
        return int.from_bytes(hashlib.blake2b(text.encode(), digest_size=8).digest(), "big")

    def splitmix(x):
        x = (x ^ x >> 30) * 0xBF58476D1CE4E5B9 % 2**64
        x = (x ^ x >> 27) * 0x94D049BB133111EB % 2**64
        return x ^ x >> 31

    for seed in ("1", "Zoé", "x" * 300):
        mass = 40 + 5 * (splitmix(splitmix(digest(seed)) ^ digest("m")) % 73)
        assert draw(small(), seed).si["m"] == mass


def test_a_draw_does_not_depend_on_the_others():
    together = draw_many(FIXTURE, SEEDS)
    for index in range(0, 400, 23):
        assert stored_values(together[index]) == stored_values(draw(FIXTURE, SEEDS[index]))


def test_every_value_of_a_grid_comes_about_equally():
    counts = Counter(v.si["f"] for v in draw_many(small(), map(str, range(20_000))))
    assert sorted(counts) == [step / 100 for step in range(20, 61)]
    assert 400 < min(counts.values()) <= max(counts.values()) < 580


def test_keys_use_exactly_the_printed_values_and_constraints_hold():
    for variant in draw_many(FIXTURE, SEEDS):
        big, r, force, n, f = (
            float(value_text(variant, name, "en").split()[0]) for name in ("R", "r", "F", "n", "f")
        )
        assert 45 * big < 100 * r < 80 * big
        torque = 2 / 3 * n * f * force * (big**3 - r**3) / (big**2 - r**2) / 1000
        assert variant.si["C"] == pytest.approx(torque, rel=1e-12)


def test_a_computed_parameter_is_used_as_rounded():
    exercise = small(("  g:", "  W: {formula: m*V/3, unit: kg.m/s, step: 1 kg.m/s}\n  g:"))
    assert draw(exercise, "1", {"m": "100 kg", "V": "1 m/s"}).si["W"] == 33


def test_bounds_may_follow_earlier_parameters():
    exercise = small(("  g:", "  m2: {from: 0.5*m, to: 0.75*m, step: 2 kg}\n  g:"))
    for variant in draw_many(exercise, SEEDS):
        assert 0.5 <= variant.si["m2"] / variant.si["m"] <= 0.75
        assert variant.si["m2"] % 2 == 0


def test_draws_keep_clear_of_edges():
    for variant in draw_many(FIXTURE, SEEDS):
        si = variant.si
        assert abs(si["p"] / si["p_adm"] - 1) > 0.0199
        by_hand = si["n"] * 900 / float(f"{si['C']:.3g}")
        assert math.ceil(by_hand) == si["n_min"]


def test_rounding_that_would_cost_a_mark_is_never_drawn():
    difference = "  - {id: D, ask: x, answer: F - 0.19*m*g, unit: N}\n"
    for variant in draw_many(small(("", difference)), SEEDS):
        si = variant.si
        by_hand = float(f"{si['F'] * (1 + 1e-12):.3g}") - 0.19 * si["m"] * si["g"]
        assert by_hand == pytest.approx(si["D"], rel=0.02)


@pytest.mark.parametrize(("essential", "speeds"), [("true", {0.5}), ("false", {0.5, 1})])
def test_a_mistake_that_could_pass_rejects_the_draw_or_is_left_out(essential, speeds):
    mistake = f"    mistakes: [{{answer: 'F*\"1 m/s\"', feedback: x, essential: {essential}}}]\n"
    variants = draw_many(exercise := small(("", mistake)), SEEDS)
    assert {variant.si["V"] for variant in variants} == speeds
    for variant in variants:
        assert bool(applicable_mistakes(variant, exercise.questions["P"])) == (variant.si["V"] != 1)


@pytest.mark.parametrize("count", [1, 5000])
@pytest.mark.parametrize(
    ("constraints", "named"),
    [
        ("[f > 0.3, m > 1 t]", r"yaml:18: .* the constraint 'm > 1 t'\. "),
        (
            "[m > 300 kg, f > 0.3, m < 50 kg]",
            "'m > 300 kg' together with the constraint 'm < 50 kg'",
        ),
    ],
)
def test_impossible_constraints_are_named(constraints, named, count):
    with pytest.raises(DrawError, match=named):
        draw_many(small(("", f"constraints: {constraints}\n")), map(str, range(count)))


@pytest.mark.parametrize(
    ("question", "said"),
    [
        ("answer: sqrt(f - 0.4)", "not a finite real number"),
        ("answer: f, type: integer", "not a whole number"),
        ("options: {a: A, b: B}, answer: {a: f > 0.4}", "no right option"),
        ("options: {a: A, b: B}, answer: {a: f > 0.4, b: f > 0}", "several right options"),
    ],
)
def test_a_meaningless_key_is_never_handed_out(question, said):
    with pytest.raises(DrawError, match=said):
        draw_many(small(("", f"  - {{id: c, ask: x, {question}}}\n")), SEEDS)


def test_given_values_are_never_refused():
    given = {"R": "1 m", "r": "0,1 m", "p_adm": "3 bar", "lining": "cork", "n": "1"}
    variant = draw(FIXTURE, "1", given)
    assert [variant.si[name] for name in ("R", "r", "p_adm", "D")] == [1, 0.1, 3e5, 2]
    assert value_text(variant, "r", "fr") == "0,1\xa0m"
    assert "R is outside its usual range." in variant.warnings
    assert any("0.45*R < r < 0.8*R" in warning for warning in variant.warnings)


def test_the_row_that_fits_the_given_values_is_preferred():
    for seed in SEEDS[:10]:
        assert value_text(draw(FIXTURE, seed, {"f": "0.38"}), "lining", "en") == "cork"
        assert value_text(draw(FIXTURE, seed, {"p_adm": "2 bar"}), "lining", "en") == "felt"


def test_the_other_values_still_meet_the_constraints():
    for seed in SEEDS[:20]:
        variant = draw(FIXTURE, seed, {"R": "90 mm"})
        assert (variant.warnings, 0.0405 < variant.si["r"] < 0.072) == ((), True)


@pytest.mark.parametrize(
    ("given", "said"),
    [
        ({"P_adm": "1 MPa"}, "Did you mean 'p_adm'"),
        ({"R": "105"}, "write it in mm"),
        ({"R": "105 N"}, "write it in mm"),
        ({"lining": "corc"}, "Did you mean 'cork'"),
    ],
)
def test_a_bad_given_value_is_explained(given, said):
    with pytest.raises(GraderError, match=said):
        draw(FIXTURE, "1", given)


def test_an_absolute_temperature():
    exercise = small(("  g:", "  T: {from: -10 °C, to: 30 °C, step: 0.1 °C, absolute: true}\n  g:"))
    for variant in draw_many(exercise, SEEDS):
        celsius = float(value_text(variant, "T", "en").split()[0])
        assert celsius == round(celsius, 1) == pytest.approx(variant.si["T"] - 273.15, abs=1e-9)


def test_stored_values_give_the_same_variant_back():
    for variant in [*draw_many(FIXTURE, SEEDS[:50]), draw(FIXTURE, "1", {"R": "4 in"})]:
        again = restore(FIXTURE, variant.seed, stored_values(variant))
        assert again.si == pytest.approx(variant.si, rel=1e-14)
        assert again.units == variant.units


def test_a_corrected_exercise_keeps_the_printed_values():
    printed = {"m": "100 kg", "f": "0.3", "V": "1 m/s", "g": "10 m/s²"}
    assert restore(small(("f*m*g", "2*f*m*g")), "1", printed).si["F"] == pytest.approx(600)
    with pytest.raises(GraderError, match="now draws 'k'"):
        restore(small(("  g:", "  k: [1, 2]\n  g:")), "1", printed)


def test_sample_points_vary_every_symbol_within_the_constraints():
    points = sample_points(FIXTURE)
    assert all(len(set(points[name])) == 16 for name in ("R", "r", "n", "f", "C_engine", "dS"))
    assert (abs(points["r"] / points["R"] - 0.625) < 0.175).all()
    assert np.allclose(points["p"] * np.pi * (points["R"] ** 2 - points["r"] ** 2), points["F"])
