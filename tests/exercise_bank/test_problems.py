"""Every number of the two long problems, in each form, against plain Python."""

from math import atan, cos, hypot, pi, sin
from types import SimpleNamespace

import numpy as np
import pytest

from grader.bank.catalog import Bank
from grader.bank.draw import draw_many
from grader.bank.forms import every_form
from grader.course.tdfile import open_td

STEP = 1e-6
SECTIONS = {194: 1943, 324: 3892, 557: 8356, 904: 16270, 1500: 33740}  # cm³ to cm⁴
SHARES = (np.arange(4000) + 0.5) / 4000


def hoist(v, form):
    times = SHARES * v.T
    shape = np.minimum(1, np.minimum(times, v.T - times) / v.t_a)
    speed = v.H / (shape.mean() * v.T)
    a = speed / v.t_a
    turns = v.n / v.R * (v.Z4 / v.Z3) * (v.Z2 / v.Z1)  # of the motor, in radians for a metre
    tension = v.m * (v.g + a) / v.n
    holding = v.s * v.m * v.g / turns
    rho = v.r_i + SHARES * (v.r_e - v.r_i)
    load = rho * (1 if form["lining"] == "new" else 1 / rho)
    x = SHARES * v.L
    unit_moment = np.minimum(x, v.L - x) / 2 if form["beam"] == "bridge" else x
    modulus = v.m * v.g * (v.L / 4 if form["beam"] == "bridge" else v.L) / v.sigma_adm
    inertia = 1e-8 * next(each for size, each in SECTIONS.items() if size >= 1e6 * modulus)
    return {
        "v": speed,
        "a": a,
        "k": v.n / v.R / turns,
        "N_m": speed * turns,
        "T_c": tension,
        "C_m": v.J * a * turns + v.n * tension / turns / v.eta,
        "P_m": v.m * v.g * speed / v.eta,
        "C_f": holding,
        "F": holding / (2 * v.f * np.average(rho, weights=load)),
        "W_min": modulus,
        "y": v.m * v.g * (unit_moment**2).mean() * v.L / (v.E * inertia),
    }


def lift(v, form):
    slope = v.theta if form["tilt"] == "boom" else pi / 2 - v.theta
    along = np.array([cos(slope), sin(slope)])
    equations = [[along[0], 1, 0], [along[1], 0, 1], [v.a * along[1], 0, 0]]
    force, x, y = np.linalg.solve(equations, [0, v.Q, v.Q * v.L])
    foot = np.array([v.a, 0]) - along * v.a / along[0]
    low, high = (np.array([cos(turn), sin(turn)]) * v.a - foot for turn in (-STEP, STEP))
    extends = (hypot(*high) - hypot(*low)) / (2 * STEP)
    speed = v.p * v.N / (2 * pi)
    helix, grip = atan(v.p / (pi * v.d)), v.f / cos(v.beta)
    normal = force / (cos(helix) - grip * sin(helix))
    torque = normal * (sin(helix) + grip * cos(helix)) * v.d / 2
    stress = abs(y) * v.a / v.W
    return {
        "F": force,
        "X_O": x,
        "Y_O": y,
        "v": speed,
        "V_B": speed / extends * v.L,
        "alpha": helix,
        "phi_star": atan(grip),
        "C": torque,
        "P": torque * v.N,
        "eta": force * v.p / (2 * pi * torque),
        "brake": float(sin(helix) > grip * cos(helix)),
        "sigma": stress,
        "s": v.R_e / stress,
        "tau": hypot(x, y) / 2 / (pi * v.d_O**2 / 4),
    }


@pytest.mark.parametrize(
    ("td", "by_hand"), [("td-problem-hoist", hoist), ("td-problem-lift", lift)]
)
def test_every_number(td, by_hand):
    (exercise,) = open_td([td], Bank()).exercises
    for form in every_form(exercise):
        for variant in draw_many(form, "123"):
            expected = by_hand(SimpleNamespace(**variant.si), form.form)
            assert {name: variant.si[name] for name in expected} == pytest.approx(
                expected, rel=1e-4
            )
            assert {q.id for q in form.questions.values() if q.kind.numeric} <= expected.keys()
