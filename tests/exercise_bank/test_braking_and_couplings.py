"""Braking, couplings and the sliding block, against physics worked out again in plain Python."""

import math
from types import SimpleNamespace

import numpy as np
import pytest

from grader.bank.catalog import Bank
from grader.bank.draw import draw, draw_many
from grader.bank.letters import lettered_options
from grader.marking.mark import mark
from grader.notation.evaluate import evaluate
from grader.presentation.present import present

BANK = Bank()
SEEDS = [str(seed) for seed in range(200)]


def braking_distance(v):
    force = v.f0 * v.m * v.g
    energy, time = v.m * v.V0**2 / 2, v.m * v.V0 / force
    total = v.V0 * v.t_r + energy / force
    return {
        "gamma": force / v.m,
        "t": time,
        "d_formula": energy / force,
        "d": energy / force,
        "d_total": total,
        "stops": total < v.L,
        "E": energy,
        "P": force * v.V0 / 2,
        "loaded": {"same"},
    }


def braking_deceleration(v):
    time = v.d / (v.V0 / 2)
    gamma = v.V0 / time
    halfway = min(np.roots([-gamma / 2, v.V0, -v.d / 2]))
    return {
        "gamma_formula": gamma,
        "gamma": gamma,
        "t": time,
        "V1": v.V0 - gamma * halfway,
        "f_min": gamma / v.g,
        "explained": gamma <= v.f0 * v.g,
        "levers": {"downforce", "track-brake"},
    }


def wheel_lock(v):
    grip = v.f0 * v.m * v.g / 4
    limit = grip * v.R / v.r
    excess = (v.F1 - limit) * v.r
    return {
        "road_direction": {"road_backward"},
        "pad_direction": {"pad_against"},
        "T": grip,
        "C": limit * v.r,
        "F_formula": limit,
        "F": limit,
        "theta_dd": excess / v.J,
        "t_b": v.J * (v.V0 / v.R) / excess,
    }


def brake_heating(v):
    energy = v.m * v.V0**2 / 2
    rise = energy / v.n / v.m_d / v.c
    return {
        "E": energy,
        "delta_T_formula": rise,
        "delta_T": rise,
        "T1": v.T0 + rise,
        "k": sum(v.T0 + stops * rise <= v.T_max for stops in range(1, 100)),
        "faster": {"square"},
    }


def lift_brake(v):
    work = v.W * (v.v * v.t)
    return {
        "source": {"potential"},
        "C": v.W * v.R,
        "omega": v.v / v.R,
        "P": work / v.t,
        "E": work,
        "P_m": work / v.t_c,
        "holds": work <= v.P_adm * v.t_c,
    }


def shaft_power(v):
    drum = v.N / v.k
    return {
        "omega": v.N,
        "C": v.P / v.N,
        "holds": v.C_n * v.N >= v.K * v.P,
        "N2": drum,
        "C2_formula": v.eta * v.P / drum,
        "C2": v.eta * v.P / drum,
    }


def flange_coupling(v):
    radius = v.D / 2
    capacity = v.n * (v.f * v.Q * radius)
    section = v.C / radius / v.n / (v.Re / 2)
    return {
        "direction": {"ahead"},
        "C_max_formula": capacity,
        "C_max": capacity,
        "holds": capacity >= v.C,
        "F_c": v.C / radius,
        "d_min": 2 * math.sqrt(section / math.pi),
        "oil": {"friction"},
    }


def cardan_ratio(theta, alpha, step=1e-5):
    """From the geometry of the figure: arm 2 is square to arm 1 and to shaft 2."""
    shaft = np.array([math.cos(theta), math.sin(theta), 0])
    before, after = (
        np.cross(shaft, [0, math.cos(angle), math.sin(angle)])
        for angle in (alpha - step, alpha + step)
    )
    return math.atan2(np.cross(before, after) @ shaft, before @ after) / (2 * step)


def cardan_joint(v):
    ratios = [cardan_ratio(v.theta, math.radians(angle)) for angle in range(0, 180, 30)]
    swing = max(ratios) - min(ratios)
    return {
        "ratio_formula": cardan_ratio(v.theta, v.alpha),
        "ratio": cardan_ratio(v.theta, v.alpha),
        "N_max": v.N * max(ratios),
        "N_min": v.N * min(ratios),
        "delta": swing,
        "holds": swing <= v.delta_adm,
        "double": {"equal", "in-phase"},
    }


def sliding_block(v):
    normal, along = v.m * v.g * math.cos(v.alpha), v.m * v.g * math.sin(v.alpha)
    phi = math.atan(v.f)
    pull = v.m * v.g * math.sin(v.alpha + phi) / math.cos(phi)
    return {
        "normal_direction": {"away"},
        "friction_direction": {"up_slope"},
        "N": normal,
        "T": along,
        "T_max": v.f * normal,
        "phi": phi,
        "slips": math.tan(v.alpha) > v.f,
        "F_formula": pull,
        "F": pull,
    }


PHYSICS = {
    "braking-distance": braking_distance,
    "braking-deceleration": braking_deceleration,
    "wheel-lock": wheel_lock,
    "brake-heating": brake_heating,
    "lift-brake": lift_brake,
    "shaft-power": shaft_power,
    "flange-coupling": flange_coupling,
    "cardan-joint": cardan_joint,
    "sliding-block": sliding_block,
}


def key_of(variant, question):
    if not question.options:
        return variant.si[question.id]
    options = lettered_options(variant, question).values()
    return {option.id for option in options if evaluate(option.correct, variant.si) == 1}


def assert_keys(variant):
    exercise = variant.exercise
    given = SimpleNamespace(**{name: variant.si[name] for name in exercise.parameters})
    expected = PHYSICS[exercise.id](given)
    assert expected.keys() == exercise.questions.keys()
    for name, value in expected.items():
        wanted = value if isinstance(value, set) else pytest.approx(float(value), 1e-7, 1e-9)
        assert key_of(variant, exercise.questions[name]) == wanted, (name, variant.seed)


@pytest.mark.parametrize("name", PHYSICS)
def test_every_key_on_drawn_variants(name):
    for variant in draw_many(BANK.get(name), SEEDS):
        assert_keys(variant)


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("braking-distance", {"f0": "0.03", "V0": "30 m/s"}),
        ("braking-distance", {"f0": "2.5", "V0": "10 km/h"}),
        ("braking-deceleration", {"V0": "50 km/h", "d": "14 m"}),
        ("wheel-lock", {"m": "40 t", "R": "0.5 m", "r": "0.4 m"}),
        ("wheel-lock", {"m": "100 kg", "f0": "0.05"}),
        ("brake-heating", {"n": "1", "m": "200 kg", "m_d": "0.2 kg", "V0": "200 km/h"}),
        ("lift-brake", {"W": "50 kN", "v": "4 m/s", "t": "2 min"}),
        ("shaft-power", {"P": "5 W", "N": "12000 rpm"}),
        ("flange-coupling", {"n": "1", "f": "0", "C": "100 N.m"}),
        ("cardan-joint", {"theta": "0°", "alpha": "0°"}),
        ("cardan-joint", {"theta": "45°", "alpha": "90°"}),
        ("sliding-block", {"alpha": "0°", "f": "0"}),
        ("sliding-block", {"alpha": "45°", "f": "1"}),
        ("sliding-block", {"alpha": "60°", "f": "1.2"}),
    ],
)
def test_a_teachers_own_values_give_keys_and_a_solution(name, values):
    variant = draw(BANK.get(name), "1", values)
    assert_keys(variant)
    assert all(q.solution.typed for q in present(variant, "fr", solutions=True).questions)


@pytest.mark.parametrize(
    ("name", "values", "words"),
    [
        ("braking-distance", {"f0": "0.45"}, "level road (wet smooth asphalt) when"),
        ("braking-distance", {"f0": "0.1"}, "level road when"),
        ("braking-deceleration", {"V0": "300 km/h", "d": "3300 m"}, "high-speed train"),
        ("braking-deceleration", {"V0": "340 km/h", "d": "100 m"}, "racing car"),
        ("brake-heating", {"m": "1000 kg", "V0": "130 km/h"}, "A car"),
        ("brake-heating", {"m_d": "129 kg"}, "airliner"),
    ],
)
def test_the_statement_suits_a_teachers_own_values(name, values, words):
    for seed in SEEDS[:5]:
        assert words in present(draw(BANK.get(name), seed, values), "en", figures=False).statement


def test_time_and_distance_follow_from_a_wrong_deceleration():
    values = {"V0": "130 km/h", "f0": "0.8", "g": "10 m/s^2"}
    answers = {"gamma": "5 m/s²", "t": "7,22 s", "d": "130,4 m"}
    verdicts = mark(draw(BANK.get("braking-distance"), "1", values), answers)
    assert verdicts["gamma"].score == 0
    assert [verdicts[name].status for name in ("t", "d")] == ["follow_through"] * 2


@pytest.mark.parametrize(
    ("question", "telling_words"),
    [
        (
            "coupling",
            {
                "rigid": ("one piece", "no bearing"),
                "elastic": ("damped", "vibration"),
                "oldham": ("parallel",),
                "gear": ("very high",),
            },
        ),
        (
            "joint",
            {
                "cardan": ("handwheel", "hand crank"),
                "double": ("parallel",),
                "rzeppa": ("steer",),
                "tripod": ("plunge by", "along its axis"),
            },
        ),
        (
            "component",
            {
                "limiter": ("set value", "tight enough"),
                "freewheel": ("in return", "without it"),
                "fluid": ("no wear",),
                "converter": ("twice", "more torque"),
            },
        ),
    ],
)
def test_each_situation_calls_for_its_coupling(question, telling_words):
    asked = set()
    for variant in draw_many(BANK.get("coupling-choice"), SEEDS):
        (view,) = present(variant, "en", points={question: 1}, figures=False).questions
        called = {
            name for name, words in telling_words.items() if any(w in view.ask for w in words)
        }
        assert key_of(variant, view.question) == called, view.ask
        asked.add(view.ask)
    assert len(asked) == 8


@pytest.mark.parametrize(
    ("drive", "homokinetic"),
    [("oldham", 1), ("cardan", 0), ("matched", 1), ("crossed", 0), ("rzeppa", 1), ("unequal", 0)],
)
def test_which_drives_have_constant_velocity(drive, homokinetic):
    variant = draw(BANK.get("coupling-choice"), "1", {"drive": drive})
    assert variant.si["homokinetic"] == homokinetic
