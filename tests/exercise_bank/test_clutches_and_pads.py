"""The keys of the clutches, the pad and the shoe, against plain Python."""

from math import ceil, pi, sin, tan

import pytest

from grader.bank.catalog import Bank
from grader.bank.draw import draw, draw_many
from grader.presentation.present import present
from tests.exercise_bank.printed_data import assert_right, in_every_form, usual_data


def area(r, R):
    return pi * (R**2 - r**2)


def arm(r, R):
    """The mean lever arm of a ring under uniform pressure."""
    return 2 * (R * R + R * r + r * r) / (3 * (R + r))


def disc_clutch(v):
    C = v.n * v.f * v.F * arm(v.r, v.R)
    return {"F_p": v.F, "C_p": C, "C_F": C, "p": v.F / area(v.r, v.R), "C": C} | {
        "enough": 1.3 * v.C_m <= C
    }


def disc_clutch_wear(v):
    p_max = v.F / (2 * pi * v.r * (v.R - v.r))
    return {
        "p_max": p_max,
        "F_p": v.F,
        **dict.fromkeys(("C_new_F", "C_new"), v.f * v.F * arm(v.r, v.R)),
        **dict.fromkeys(("C_worn_F", "C_worn"), v.f * v.F * (v.r + v.R) / 2),
        "holds": p_max <= v.p_adm,
    }


def disc_clutch_sizing(v):
    F = v.C / (v.n * v.f * arm(v.r, v.R))
    p = F / area(v.r, v.R)
    return {"F_formula": F, "F": F, "p": p, "holds": p <= v.p_adm, "C_adm": v.C * v.p_adm / p}


def multi_disc_clutch(v):
    F_max = v.p_adm * area(v.r, v.R)
    C_1 = v.f * F_max * arm(v.r, v.R)
    faces = ceil(v.P / v.N / C_1)
    return {
        **dict.fromkeys(("C_1_formula", "C_1"), C_1),
        "C": v.P / v.N,
        "F_max": F_max,
        "n_min": faces,
        "discs": (faces + 1) // 2,
    }


def cone_clutch(v):
    return {
        "F_p": v.F,
        "p": v.F / area(v.r, v.R),
        **dict.fromkeys(("C_p", "C_F", "C"), v.f * v.F * arm(v.r, v.R) / sin(v.alpha)),
        "gain": 1 / sin(v.alpha),
        "sticks": tan(getattr(v, "alpha_1", v.alpha)) <= v.f,
    }


def disc_brake(v):
    r = getattr(v, "lambda") * v.R
    new, worn = v.f * arm(r, v.R), v.f * (r + v.R) / 2
    return {
        "p": v.F / (area(r, v.R) * v.theta / (2 * pi)),
        "E_new": new,
        "E_worn": worn,
        "C_new": new * v.F,
        "C_worn": worn * v.F,
        "enough": 2 * worn * v.F >= v.C_0,
    }


def shoe_brake(v):
    p = v.F / (2 * v.b * v.R * sin(v.theta))
    C = v.f * p * (2 * v.theta * v.R * v.b) * v.R
    return {"F_p": v.F, "p": p, "C": C, "slows": C > v.C_0}


KEYS = {
    "disc-clutch": disc_clutch,
    "disc-clutch-wear": disc_clutch_wear,
    "disc-clutch-sizing": disc_clutch_sizing,
    "multi-disc-clutch": multi_disc_clutch,
    "cone-clutch": cone_clutch,
    "disc-brake": disc_brake,
    "shoe-brake": shoe_brake,
}


def assert_keys(variant):
    expected = KEYS[variant.exercise.id](usual_data(variant))
    assert {name: variant.si[name] for name in expected} == pytest.approx(
        {name: float(value) for name, value in expected.items()}, rel=1e-9
    )


@pytest.mark.parametrize("name", KEYS)
def test_drawn_variants(name):
    for variant in draw_many(Bank().get(name), [str(seed) for seed in range(50)]):
        assert_keys(variant)


@pytest.mark.parametrize("name", [name for name in KEYS if "clutch" in name])
def test_keys_in_every_form(name):
    for variant in in_every_form(Bank().get(name)):
        assert_keys(variant)


def test_no_varied_synchroniser_jams():
    variants = draw_many(Bank().get("cone-clutch"), map(str, range(200)), vary=True)
    assert all(tan(v.alpha) > 1.2 * v.f and v.alpha_1 < v.alpha for v in map(usual_data, variants))
    assert 60 < sum(variant.si["sticks"] for variant in variants) < 140


@pytest.mark.parametrize(
    ("name", "forms", "answers"),
    [
        (
            "disc-clutch",
            {"given": "width", "sense": "negative", "names": "other"},
            {"dT": "behind", "dF": "-q dS e_z - μ q dS e_θ", "F_p": "2π q R_m b"},
        ),
        ("disc-clutch", {"given": "diameters"}, {"C_p": "π n f p (D³ - d³)/12"}),
        ("disc-clutch-wear", {"given": "diameters", "names": "other"}, {"law": "p_M d/(2ρ)"}),
        ("disc-clutch-wear", {"given": "width"}, {"law": "p_max (2R_m - b)/(2ρ)"}),
        ("disc-clutch-wear", {"given": "ratio", "names": "third"}, {"law": "p_1 k R/ρ"}),
        (
            "disc-clutch-sizing",
            {"given": "ratio", "names": "third"},
            {"F_formula": "3C(1 + k)/(2 i f R (1 + k + k²))"},
        ),
        (
            "cone-clutch",
            {"design": "free", "given": "diameters", "sense": "slower"},
            {"dT": "back", "dF": "p dS (-cos(β/2) e_r - f e_θ + sin(β/2) e_z)"},
        ),
        ("cone-clutch", {"design": "free", "given": "slant"}, {"F_p": "2π p R_m b sin α"}),
    ],
)
def test_answers_worked_by_hand_in_other_forms(name, forms, answers):
    assert_right(draw(Bank().get(name), "0", forms), answers)


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("disc-clutch", {"r": "0 mm", "n": "1", "f": "0"}),
        ("disc-clutch", {"r": "0.2 m", "R": "0.21 m", "n": "11"}),
        ("disc-clutch-wear", {"r": "5 mm", "R": "20 mm", "f": "0"}),
        ("disc-clutch-sizing", {"r": "0 mm", "R": "101.37 mm", "n": "1", "p_adm": "2 MPa"}),
        ("disc-clutch-sizing", {"d": "200 mm", "D": "400 mm"}),
        ("multi-disc-clutch", {"r": "0 mm", "P": "500 W", "N": "50 rad/s"}),
        ("cone-clutch", {"r": "0 mm", "alpha": "90°", "f": "0"}),
        ("cone-clutch", {"r": "80 mm", "R": "100 mm", "alpha": "45°"}),
        ("disc-brake", {"lambda": "0", "theta": "360°", "f": "0"}),
        ("shoe-brake", {"theta": "90°", "f": "0"}),
    ],
)
def test_textbook_values_outside_the_ranges(name, values):
    variant = draw(Bank().get(name), "1", values)
    assert_keys(variant)
    assert present(variant, "fr", solutions=True).figure.image.width < 400
