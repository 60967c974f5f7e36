"""Every numerical key of the fits, keys, wedges and screws against plain Python."""

from math import atan, cos, degrees, isfinite, pi, sin, sqrt, tan

import pytest

from grader.bank.catalog import Bank
from grader.bank.draw import draw, draw_many
from grader.bank.exercise import AnswerType
from grader.marking.mark import mark_question
from tests.exercise_bank.printed_data import assert_right, in_every_form, usual_data

SCALARS = (AnswerType.QUANTITY, AnswerType.FORMULA, AnswerType.YES_NO)


def ramp(alpha, f, beta=0.0):
    """The force along the base for a unit load, from the true normal. Lowering has f < 0."""
    length = sqrt(1 + tan(alpha) ** 2 + tan(beta) ** 2)
    return (tan(alpha) / length + f * cos(alpha)) / (1 / length - f * sin(alpha))


def efficiencies(alpha, f, beta=0.0):
    return {
        "eta": tan(alpha) / ramp(alpha, f, beta),
        "eta_back": ramp(alpha, -f, beta) / tan(alpha),
        "reversible": ramp(alpha, -f, beta) > 0,
    }


def shrink_fit(v):
    force = 2 * pi * v.R * v.L * v.f * v.p
    # The bore grows, and the shaft shrinks, by p R / E times these; Poisson's ratio cancels.
    hub, shaft = (v.R_e**2 + v.R**2) / (v.R_e**2 - v.R**2) + 0.3, 1 - 0.3
    p_min = v.delta / 2 * v.E / (v.R * (hub + shaft))
    return {
        **dict.fromkeys(("F_formula", "F_max"), force),
        **dict.fromkeys(("C_formula", "C_max"), force * v.R),
        "p_min": p_min,
        "holds": v.C_s <= 2 * pi * v.R**2 * v.L * v.f * p_min,
    }


def half_bearing(v):
    return {
        **dict.fromkeys(("F_formula", "F_uniform"), 2 * v.p0 * v.R * v.L),
        "F_cosine": pi * v.p0 * v.R * v.L / 2,
        "holds": 2 * v.Q / (pi * v.R * v.L) <= v.p0,
    }


def key(v):
    per_length = v.p * ((v.R + v.h) ** 2 - v.R**2) / 2
    return {
        **dict.fromkeys(("F_formula", "F"), v.p * v.l * v.h),
        **dict.fromkeys(("C_formula", "C"), per_length * v.l),
        "C_thin": v.p * v.l * v.h * v.R,
        "l_min": v.C_s / per_length,
        "holds": v.C_s <= per_length * v.l,
    }


def wedge(v):
    return efficiencies(v.alpha, v.f) | {
        **dict.fromkeys(("F_formula", "F"), v.Q * ramp(v.alpha, v.f)),
        "phi": atan(v.f),
        "f_half": sin(v.alpha) * cos(v.alpha) / (1 + sin(v.alpha) ** 2),
    }


def inclined_wedge(v):
    phi_star = atan(ramp(v.alpha, v.f, v.beta)) - v.alpha
    return efficiencies(v.alpha, v.f, v.beta) | {
        "f_star": tan(phi_star),
        "phi_star": phi_star,
        "F": v.Q * ramp(v.alpha, v.f, v.beta),
    }


def screw(v):
    alpha = atan(v.pitch / (pi * v.d))
    up, down = ramp(alpha, v.f, v.beta), ramp(alpha, -v.f, v.beta)
    return {
        **dict.fromkeys(("C_formula", "C"), v.Q * up * v.d / 2),
        "alpha": alpha,
        "phi_star": atan(up) - alpha,
        "eta": tan(alpha) / up,
        "C_d": -v.Q * down * v.d / 2,
        "reversible": down > 0,
    }


def bolt_tightening(v):
    head = 2 / 3 * v.f * v.Q * (v.R**2 + v.R * v.r + v.r**2) / (v.R + v.r)
    thread = screw(v)["C"]
    return {
        **dict.fromkeys(("head_p", "head_Q", "C_head"), head),
        "C_thread": thread,
        "C": thread + head,
        "head_share": head / (thread + head),
        "reached": v.C_w >= thread + head,
    }


KEYS = {
    keys.__name__.replace("_", "-"): keys
    for keys in (shrink_fit, half_bearing, key, wedge, inclined_wedge, screw, bolt_tightening)
}


def assert_keys(variant):
    exercise = variant.exercise
    keys = {q.id: variant.si[q.id] for q in exercise.questions.values() if q.type in SCALARS}
    expected = KEYS[exercise.id](usual_data(variant))
    assert all(map(isfinite, keys.values()))
    assert keys == pytest.approx({name: float(value) for name, value in expected.items()})


@pytest.mark.parametrize("name", KEYS)
def test_keys_on_drawn_variants(name):
    for variant in draw_many(Bank().get(name), [str(seed) for seed in range(40)]):
        assert_keys(variant)


@pytest.mark.parametrize("name", KEYS)
def test_keys_in_every_form(name):
    for variant in in_every_form(Bank().get(name)):
        assert_keys(variant)


def test_a_varied_jack_has_no_vee_thread():
    variants = draw_many(Bank().get("screw"), map(str, range(60)), vary=True)
    assert {round(degrees(variant.si["beta"])) for variant in variants} == {0, 15}


@pytest.mark.parametrize(
    ("name", "fixed"),
    [
        ("shrink-fit", {"R": "2 mm", "L": "3 mm", "p": "1 MPa"}),
        ("shrink-fit", {"R": "0.4 m", "L": "1 m", "p": "200 MPa"}),
        ("half-bearing", {"R": "2 mm", "L": "3 mm", "p0": "0.5 MPa"}),
        ("key", {"R": "3 mm", "h": "1 mm", "l": "6 mm", "p": "10 MPa"}),
        ("wedge", {"alpha": "40°", "f": "0"}),
        ("wedge", {"Q": "0 N"}),
        ("inclined-wedge", {"alpha": "30°", "beta": "0°", "f": "0.3"}),
        ("screw", {"d": "5 mm", "pitch": "0.8 mm", "beta": "0°", "f": "0"}),
        ("bolt-tightening", {"d": "3 mm", "pitch": "0.5 mm", "Q": "100 N", "r": "0 mm"}),
    ],
)
def test_keys_on_values_far_from_the_ranges(name, fixed):
    assert_keys(draw(Bank().get(name), "0", fixed))


@pytest.mark.parametrize(
    ("name", "question", "typed", "status"),
    [
        ("shrink-fit", "dF", "-p dS e_r + f p dS e_z", "correct"),
        ("shrink-fit", "dF", "(-p dS ; μ p dS ; 0)", "mistake"),
        ("shrink-fit", "C_formula", "2πR²Lfp", "correct"),
        ("half-bearing", "dF", "-p0 dS (cos θ e_x + sin θ e_y)", "correct"),
        ("half-bearing", "wrench", "{-π p0 R L/2 e_x ; 0}", "correct"),
        ("half-bearing", "wrench", "{-2 p0 R L e_x ; 0}", "mistake"),
        ("key", "dF", "p dS e_y", "correct"),
        ("key", "C_formula", "pl((R+h)²-R²)/2", "correct"),
        ("key", "C_formula", "plhR", "mistake"),
        ("wedge", "F_formula", "Q(tan α + f)/(1 - f tan α)", "correct"),
        ("inclined-wedge", "normal", "(tan α ; 1 ; tan β)", "correct"),
        ("inclined-wedge", "f_star", "f√(1+cos²α tan²β)", "correct"),
        ("screw", "C_formula", "Q (d/2) tan(α+φ*)", "correct"),
        ("screw", "C_formula", "Qd tan(α+φ')/2", "correct"),
        ("bolt-tightening", "dF", "p dS e_z + f p dS e_θ", "correct"),
        ("bolt-tightening", "head_Q", "fQ(R+r)/2", "mistake"),
    ],
)
def test_formulas_as_students_type_them(name, question, typed, status):
    assert mark_question(draw(Bank().get(name), "0"), question, {question: typed}).status == status


@pytest.mark.parametrize(
    ("name", "forms", "answers"),
    [
        (
            "shrink-fit",
            {"isolated": "hub", "given": "slender", "names": "other"},
            {
                "dN": "outward",
                "dT": "behind",
                "dF": "q dS e_r - μ q dS e_z",
                "C_formula": "πμqkD³/2",
            },
        ),
        (
            "half-bearing",
            {"isolated": "bearing", "given": "diameter"},
            {
                "dN": "outward",
                "dF": "p0 dS (cos θ e_x + sin θ e_y)",
                "wrench": "{π p0 D L/4 e_x ; 0}",
            },
        ),
        (
            "half-bearing",
            {"given": "half", "names": "other"},
            {"F_formula": "4 p_m R a", "wrench": "{-π p_m R a e_x ; 0}"},
        ),
        (
            "key",
            {"sense": "negative", "given": "diameter"},
            {"dN": "right", "dF": "-p dS e_y", "C_formula": "p l H (2D + H)/8"},
        ),
        ("key", {"given": "round"}, {"F_formula": "p h (L_t - b)"}),
        ("wedge", {"given": "slope", "names": "other"}, {"F_formula": "P(s + f)/(1 - sf)"}),
        ("wedge", {"given": "feet", "names": "third"}, {"F_formula": "mg tan(γ + φ)/n"}),
        (
            "inclined-wedge",
            {"given": "opening", "names": "other"},
            {"normal": "(tan θ ; 1 ; 1/tan(δ/2))", "f_star": "μ√(1 + cos²θ/tan²(δ/2))"},
        ),
        ("inclined-wedge", {"given": "depth"}, {"normal": "(tan α ; 1 ; 2h/b)"}),
        ("screw", {"given": "nominal", "names": "third"}, {"C_formula": "W(D - h)tan(λ + φ*)/2"}),
        (
            "bolt-tightening",
            {"isolated": "cover", "given": "diameters"},
            {
                "dN": "back",
                "dT": "behind",
                "dF": "-p dS e_z - f p dS e_θ",
                "head_p": "π f p (D_e³ - D_i³)/12",
            },
        ),
    ],
)
def test_answers_worked_by_hand_in_other_forms(name, forms, answers):
    assert_right(draw(Bank().get(name), "0", forms), answers)
