"""The keys of the hub joints and of the special clutches, in every form, against plain Python."""

from math import atan2, cos, degrees, pi, radians, sin
from types import SimpleNamespace

import numpy as np
import pytest

from grader.bank.catalog import Bank
from grader.bank.draw import draw
from grader.bank.forms import every_form
from grader.marking.mark import mark

BANK = Bank()
NODES, WEIGHTS = np.polynomial.legendre.leggauss(8)


def integral(function, low, high):
    return (high - low) / 2 * WEIGHTS @ function(low + (high - low) * (NODES + 1) / 2)


def crossing(function, low, high):
    """Where a function changes sign, by bisection."""
    for _ in range(80):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) * function(low) > 0 else (low, middle)
    return low


def radii(v):
    """The inner and outer radii, from the data that the form prints."""
    if hasattr(v, "d_m"):
        return (v.d_m - v.h) / 2, (v.d_m + v.h) / 2
    if hasattr(v, "R_m"):
        return v.R_m - v.b / 2, v.R_m + v.b / 2
    if hasattr(v, "D"):
        return v.d / 2, v.D / 2
    if hasattr(v, "e"):
        return v.r, v.r + v.e
    return (getattr(v, "lambda") * v.R if v.given == "ratio" else v.r), v.R


def pinned_sleeve(v):
    C = v.P / v.omega if v.given == "power" else v.F * v.R if v.given == "chain" else v.C
    arms = (4 if v.pins == "two" else 2) * v.d / 2
    T, area = C / arms, pi * (v.d_p / 2) ** 2
    least = crossing(lambda d: pi * (d / 2) ** 2 * v.tau_adm - T, 0, 1)
    numbers = {"T": T, "tau": T / area, "d_p_min": least, "C_r": v.tau_r * area * arms}
    return numbers | {"holds": v.d_p >= least}


def splines(v):
    moment = v.k * v.z * integral(lambda x: x, *radii(v))  # for a unit pressure and length
    C_max = moment * v.L * v.p_adm
    numbers = {"C_max": C_max, "p_s": v.C_s / moment / v.L, "L_min": v.C_s / moment / v.p_adm}
    return numbers | {"holds": v.C_s <= C_max}


def biconical_sleeve(v):
    alpha = v.beta / 2 if v.given == "whole_angle" else v.alpha
    Q = v.n * v.F if v.given == "screws" else v.Q

    def radial_force(f):
        """The ring moves along +x if f > 0. Columns: the shaft's action, then the cone's."""
        cone = np.array([-sin(alpha), -cos(alpha)]) + f * np.array([-cos(alpha), sin(alpha)])
        return np.linalg.solve(np.column_stack([(-f, 1), cone]), (-Q, 0))[0]

    N = radial_force(v.f)
    numbers = {"N": N, "C": v.f * N * v.d / 2, "p": N / (pi * v.d * v.L)}
    return numbers | {"stuck": radial_force(-v.f) < 0}  # only a pull lets it out


def centrifugal_clutch(v):
    R = v.D / 2 if v.given == "diameters" else v.R
    r_G = v.d / 2 if v.given == "diameters" else R - v.e if v.given == "depth" else v.r_G
    spring = v.k * v.x if v.given == "stiffness" else v.F_s

    def torque(speed):
        return v.n * v.f * R * (v.m * (speed * r_G) ** 2 / r_G - spring)

    N_1 = crossing(lambda speed: torque(speed) - v.C_r, 0, 1e4)
    return {"N_0": crossing(torque, 0, 1e4), "C": torque(v.N), "N_1": N_1}


def dog_clutch(v):
    r, R = radii(v)
    p = v.C / (v.z * v.h * integral(lambda x: x, r, R))
    return {"p": p, "h_min": v.h * p / v.p_adm, "F_d": v.f * v.z * p * v.h * (R - r)}


def torque_limiter(v):
    p = v.C / (v.n * v.f * integral(lambda x: 2 * pi * x * x, *radii(v)))
    F = p * integral(lambda x: 2 * pi * x, *radii(v))
    x, P = (v.q if v.stack == "series" else 1) * F / v.k, v.C * v.N
    return {"F": F, "x": x, "C_u": v.C * (x - v.n * v.u) / x, "P": P, "t_max": v.m * v.c * v.dT / P}


def freewheel(v):
    R = v.D / 2 if v.given == "half" else v.R_e - v.e if v.given == "outside" else v.R
    alpha = 2 * v.beta if v.given == "half" else v.alpha
    T = v.C / v.z / R
    N = (T + T * cos(alpha)) / sin(alpha)  # along the ramp; moments make both frictions equal
    return {"T": T, "N": N, "locks": v.f * N >= T}


def clutch_engagement(v):
    J2 = {
        "inertias": lambda: v.J2,
        "ratio": lambda: getattr(v, "lambda") * v.J1,
        "disc": lambda: integral(lambda x: v.m / v.R**2 * 2 * x**3, 0, v.R),
        "gyration": lambda: v.m * v.rho**2,
    }[v.given]()

    def slip(time):
        return v.N1 - v.C / v.J1 * time - v.C / J2 * time

    t = crossing(slip, 0, 100)
    return {"t": t, "N_f": v.C / J2 * t, "E": v.C * integral(slip, 0, t)}


def lining_choice(v):
    R = v.D / 2 if v.given == "diameters" else v.R

    def torque(r):
        return integral(lambda x: v.f * (v.p_max * r / x) * x * 2 * pi * x, r, R)

    r = crossing(lambda r: torque(r + 1e-6) - torque(r - 1e-6), 0.1 * R, 0.9 * R)
    F = integral(lambda x: v.p_max * r / x * 2 * pi * x, r, R)
    return {"r_opt": r, "C_max": torque(r), "F": F}


KEYS = {
    "pinned-sleeve": pinned_sleeve,
    "splines": splines,
    "biconical-sleeve": biconical_sleeve,
    "centrifugal-clutch": centrifugal_clutch,
    "dog-clutch": dog_clutch,
    "torque-limiter": torque_limiter,
    "freewheel": freewheel,
    "clutch-engagement": clutch_engagement,
    "lining-choice": lining_choice,
}


def assert_keys(variant):
    exercise = variant.exercise
    data = {name: variant.si[name] for name in exercise.parameters if name in variant.si}
    expected = KEYS[exercise.id](SimpleNamespace(**data, **exercise.form))
    assert {name: variant.si[name] for name in expected} == pytest.approx(
        {name: float(value) for name, value in expected.items()}, rel=1e-7
    ), exercise.form


def status(name, values, question, answer):
    return mark(draw(BANK.get(name), "1", values), {question: answer})[question].status


@pytest.mark.parametrize("name", KEYS)
def test_every_form(name):
    for form in every_form(BANK.get(name)):
        for seed in "12":
            assert_keys(draw(form, seed, form.form))


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("pinned-sleeve", {"C": "900 N.m", "d": "60 mm", "d_p": "13 mm"}),
        ("splines", {"z": "10", "d": "72 mm", "D": "82 mm", "k": "1"}),
        ("biconical-sleeve", {"Q": "5 kN", "alpha": "30°", "f": "0.2", "d": "20 mm"}),
        ("centrifugal-clutch", {"n": "6", "m": "2 kg", "r_G": "120 mm", "R": "150 mm"}),
        ("dog-clutch", {"z": "2", "r": "40 mm", "R": "70 mm", "C": "20 N.m"}),
        ("torque-limiter", {"n": "6", "r": "60 mm", "R": "100 mm", "k": "200 N/mm"}),
        ("freewheel", {"alpha": "20°", "z": "12", "R": "80 mm"}),
        ("clutch-engagement", {"J1": "2 kg.m^2", "J2": "2 kg.m^2"}),
        ("lining-choice", {"R": "40 mm", "f": "0.1", "p_max": "3 MPa"}),
    ],
)
def test_values_outside_the_ranges(name, values):
    assert_keys(draw(BANK.get(name), "1", values))


@pytest.mark.parametrize(
    ("pressure", "temperature", "lining"),
    [
        ("0.4 MPa", "160 °C", "A"),
        ("0.45 MPa", "230 °C", "B"),
        ("0.6 MPa", "110 °C", "B"),
        ("0.3 MPa", "320 °C", "C"),
        ("1.2 MPa", "110 °C", "D"),
    ],
)
def test_the_lining_is_the_cheapest_that_stands_both(pressure, temperature, lining):
    values = {"p_max": pressure, "T_s": temperature}
    assert status("lining-choice", values, "choice", lining) == "correct"


@pytest.mark.parametrize("way", [1, -1])
@pytest.mark.parametrize("half", [1, -1])
def test_the_forces_on_the_taper_ring_fit_its_drawing(way, half):
    x, y = cos(radians(20)), sin(radians(20))
    forces = {
        "N: A": (0, half),
        "T: A": (-way, 0),
        "N_c: B": (-way * y, -half * x),
        "T_c: B": (-way * x, half * y),
    }
    answer = " ; ".join(f"{at} {degrees(atan2(b, a)) % 360:.0f}°" for at, (a, b) in forces.items())
    values = {"way": str(way), "half": str(half)}
    assert status("biconical-sleeve", values, "actions", answer) == "correct"


@pytest.mark.parametrize(
    ("name", "values", "question", "answer", "expected"),
    [
        ("splines", {}, "M_z", "-pL(D²-d²)/8", "correct"),
        ("splines", {"driver": "hub", "given": "radii"}, "F_y", "pL(R-r)", "correct"),
        ("dog-clutch", {"sense": "negative"}, "M_z", "ph(R²-r²)/2", "mistake"),
        ("biconical-sleeve", {}, "radial", "N + f Nc sin α = Nc cos α", "correct"),
        ("biconical-sleeve", {}, "axial", "N + f Nc sin α = Nc cos α", "wrong_value"),
        ("biconical-sleeve", {}, "N_formula", "Q/(f + (tan α + f)/(1 - f tan α))", "correct"),
        ("freewheel", {}, "N_formula", "C(1 + cos α)/(z R sin α)", "correct"),
        ("clutch-engagement", {}, "slip_rate", "-C/J1 - C/J2", "correct"),
        ("lining-choice", {"given": "width"}, "best", "R - R/√3", "correct"),
    ],
)
def test_answers_as_students_write_them(name, values, question, answer, expected):
    assert status(name, values, question, answer) == expected
