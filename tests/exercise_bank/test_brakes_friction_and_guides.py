"""Drum and caliper brakes, two couplings, friction tests and guides, against plain physics."""

from math import cos, pi, sin, tan
from types import SimpleNamespace

import numpy as np
import pytest

from grader.bank.catalog import Bank
from grader.bank.draw import draw
from grader.bank.forms import every_form
from grader.bank.letters import lettered_options
from grader.marking.mark import mark_question

BANK = Bank()
NODES, WEIGHTS = np.polynomial.legendre.leggauss(16)
Z = np.array([0, 0, 1])


def integral(function, low, high):
    half = (high - low) / 2
    return half * sum(
        w * function(low + half * (1 + x)) for x, w in zip(NODES, WEIGHTS, strict=True)
    )


def planar(angle):
    return np.array([cos(angle), sin(angle), 0])


def first_size(need, sizes):
    return next((f"size{n}" for n, size in enumerate(sizes, 1) if size >= need), "none")


def drum_brake(v, form):
    R = v.D / 2 if form["given"] == "diameter" else v.R
    a = getattr(v, "lambda") * R if form["given"] == "ratio" else v.a
    turn = -1 if form["sense"] == "clockwise" else 1

    def shoe(side):
        """The torque and the peak pressure of the shoe on the right (1) or on the left (-1)."""

        def moment(theta, centre):
            outward = np.array([side * sin(theta), -cos(theta), 0])
            force = sin(theta) * v.b * R * (turn * v.f * np.cross(Z, outward) - outward)
            return np.cross(R * outward - centre, force)[2]

        peak = side * v.F * v.c / integral(lambda t: moment(t, (0, -a, 0)), v.theta1, v.theta2)
        return peak * abs(integral(lambda t: moment(t, 0), v.theta1, v.theta2)), peak

    right, left = shoe(1), shoe(-1)
    (trailing, _), (leading, peak) = sorted([right, left])
    return {"C_F": right[0], "C_lead": leading, "C_trail": trailing, "p_lead": peak} | {
        "holds": peak <= v.p_adm,
        "leading": "right" if right > left else "left",
    }


def caliper(v, form):
    if form["vehicle"] == "bicycle":
        rod, master, piston = v.F_p * (v.a + v.b) / v.a, v.S_m, v.S_p
    else:
        rod = v.F_p * (v.k if form["vehicle"] == "car" else v.b / v.a)
        master, piston = pi * (v.d_m / 2) ** 2, pi * (v.d_p / 2) ** 2
    p = rod / master
    F = p * piston
    C = 2 * v.f * F * v.r
    stroke = 2 * F * v.j / rod  # the rod does the work of the two pads
    literal = {"p_formula": p, "F_formula": F, "C_formula": C}
    return literal | {"p": p, "F": F, "C": C, "x_m": stroke, "locks": v.C_a < C}


def fluid_coupling(v, form):
    given = form["given"]
    speed = v.N1 - v.N_g if given == "output" else v.N2
    torque_out = v.k * v.C1 if given == "input" else v.C2
    torque_in = v.P1 / v.N1 if given == "power" else v.C2 / v.k if given == "output" else v.C1
    power_in, power_out = torque_in * v.N1, torque_out * speed
    eta, lost = power_out / power_in, power_in - power_out
    return {"C_r": torque_out - torque_in, "eta_formula": eta, "P_formula": lost} | {
        "slip": (v.N1 - speed) / v.N1,
        "eta": eta,
        "P_loss": lost,
        "delta_T": lost / (860 * v.q * 2000),
        "choice": first_size(lost, [16e3, 22e3, 30e3, 42e3]),
    }


OFFSETS = {"right": 0, "above": pi / 2, "left": pi, "below": -pi / 2}


def cross_centre(e, offset, angle):
    """How far along the driving slot the two slots meet, and where."""
    slots = np.column_stack([planar(angle), planar(angle + pi / 2)])[:2]
    along = np.linalg.solve(slots, e * planar(OFFSETS[offset])[:2])[0]
    return along, along * planar(angle)


def oldham_joint(v, form):
    step = 2e-4

    def path(angle):
        return cross_centre(v.e, form["offset"], angle)

    slides = [(path(t + step)[0] - path(t - step)[0]) / (2 * step) for t in OFFSETS.values()]
    bend = (path(1 + step)[1] - 2 * path(1)[1] + path(1 - step)[1]) / step**2
    speed, spring = max(slides) * v.N, v.k_r * v.e
    suits = ["neither", "oldham", "elastic", "both"][
        int(speed <= v.v_adm) + 2 * int(spring <= v.F_adm)
    ]
    F = v.m * v.N**2 * np.linalg.norm(bend)
    return {"v_max": speed, "F": F, "F_e": spring, "choice": suits}


def coulomb_experiment(v, form):
    static, kinetic = v.T_s / 200, v.T_k / 200
    weight = v.m * 9.81 if form["load"] == "mass" else v.P
    slope = pi / 2 - v.beta if form["action"].endswith("vertical") else v.beta
    ahead, up, _ = planar(slope if form["action"].startswith("pull") else -slope)
    start, _ = np.linalg.solve([[ahead, -static], [up, 1]], [0, weight])
    moves = v.F_1 * ahead > static * (weight - v.F_1 * up)
    friction = kinetic * (weight - v.F_1 * up) if moves else v.F_1 * ahead
    return {"f_s": static, "f_k": kinetic, "F_formula": start, "F_s": start} | {
        "moves": moves,
        "T": friction,
    }


def pivot_friction(v, form):
    R = v.D / 2 if form["given"] == "diameter" else v.R
    load = v.m * 9.81 if form["given"] == "mass" else v.F
    p = load / integral(lambda r: 2 * pi * r, 0, R)
    power = integral(lambda r: v.f * p * r * v.N * 2 * pi * r, 0, R)
    return {"C_formula": power / v.N, "C": power / v.N, "P_d": power} | {
        "N_max": v.k_adm / (p * R),
        "holds": p * R * v.N <= v.k_adm,
    }


def wedge_efficiency(v, form):
    slope = {
        "angle": lambda: v.alpha,
        "complement": lambda: pi / 2 - v.beta,
        "gradient": lambda: np.arctan(v.s),
        "sides": lambda: np.arctan2(v.h, v.L),
    }[form["given"]]()

    def push(sense):
        on_slope, on_sole = (sense * v.f, 0) if form["face"] == "slope" else (0, sense * v.f)
        on_plunger = planar(pi / 2 - slope) + on_slope * planar(-slope)
        return v.Q * (on_plunger[0] / on_plunger[1] + on_sole)

    useful, supplied, returned = v.Q * v.x * tan(slope), push(1) * v.x, push(-1) * v.x
    eta, back, lost = useful / supplied, returned / useful, supplied - useful
    assert eta <= 0.5 or returned > 0
    literal = {"F_formula": push(1), "eta_formula": eta, "W_formula": lost, "back_formula": back}
    return literal | {"W_f": lost, "eta": eta, "eta_back": back, "holds": returned <= 0}


def bearing_life(v, form):
    given, balls = form["given"], form["kind"] == "balls"
    power = 3 if balls else 10 / 3
    load = v.P if given == "load" else v.Q / 2 if given == "belt" else v.Q * (1 - v.a / (v.a + v.b))
    turns_a_second = v.V / (pi * v.D) if given == "belt" else v.N / (2 * pi)

    def life(rating, load):
        return 1e6 * (rating / load) ** power / turns_a_second

    least = (v.L_0 / life(1, load)) ** (1 / power)
    sizes = [17.8e3, 32.5e3, 42.3e3, 63.7e3] if balls else [14.2e3, 28.6e3, 34.1e3, 46.5e3]
    rated = life(v.C_r, load)
    return {"n_formula": rated * turns_a_second, "L_formula": rated, "L_h": rated} | {
        "L_k": life(v.C_r, v.k * load),
        "C_min": least,
        "choice": first_size(least, sizes),
    }


def sliding_guide(v, form):
    given = form["given"]
    L = 2 * v.h if given == "half" else getattr(v, "lambda") * v.d if given == "ratio" else v.L
    x = v.a + v.d / 2 if given == "edge" else v.x
    # The unknowns are the two normal forces and F; moments are about the top contact.
    balance = [[-1, 1, 0], [v.f, v.f, -1], [0, L + v.f * v.d, -(x + v.d / 2)]]
    top, bottom, F = np.linalg.solve(balance, [0, -v.Q, -v.Q * v.d / 2])
    lost = v.f * (top + bottom) / F  # this share of F grows as x/L
    return {"N_formula": top, "F_formula": F, "F": F, "x_lock": x / lost} | {
        "L_min": L * lost / (1 - v.Q / v.F_v),
        "enough": v.F_v >= F,
    }


PHYSICS = {
    physics.__name__.replace("_", "-"): physics
    for physics in (
        drum_brake,
        caliper,
        fluid_coupling,
        oldham_joint,
        coulomb_experiment,
        pivot_friction,
        wedge_efficiency,
        bearing_life,
        sliding_guide,
    )
}


def is_right(variant, question, typed):
    return mark_question(variant, question, {question: typed}).status == "correct"


def right_options(variant, question):
    options = lettered_options(variant, variant.exercise.questions[question])
    return [option.id for letter, option in options.items() if is_right(variant, question, letter)]


@pytest.mark.parametrize("name", PHYSICS)
def test_keys_in_every_form(name):
    for number, exercise in enumerate(every_form(BANK.get(name))):
        for seed in (f"{number}a", f"{number}b"):
            variant = draw(exercise, seed, exercise.form)
            data = SimpleNamespace(**{each: variant.si[each] for each in exercise.parameters})
            for question, expected in PHYSICS[name](data, exercise.form).items():
                where = (exercise.form, seed, question)
                if isinstance(expected, str):
                    assert right_options(variant, question) == [expected], where
                else:
                    assert variant.si[question] == pytest.approx(float(expected), rel=1e-6), where


@pytest.mark.parametrize(
    ("offset", "position", "velocity", "acceleration"),
    [
        ("right", "e cos θ", "-eω sin θ x1", "-2eω²(cos(2θ) x0 + sin(2θ) y0)"),
        ("above", "e sin θ", "eω cos θ x1", "2eω²(cos(2θ) y0 - sin(2θ) x0)"),
        ("left", "-e cos θ", "eω sin θ x1", "2eω²(cos(2θ) x0 + sin(2θ) y0)"),
        ("below", "-e sin θ", "-eω cos θ x1", "2eω²(sin(2θ) x0 - cos(2θ) y0)"),
    ],
)
def test_the_cross_circles_at_twice_the_speed(offset, position, velocity, acceleration):
    variant = draw(BANK.get("oldham-joint"), "1", {"offset": offset})
    assert is_right(variant, "lambda", position)
    assert is_right(variant, "V", velocity)
    assert is_right(variant, "a_G", acceleration)


@pytest.mark.parametrize(
    ("case", "slip", "drawn", "wrench"),
    [
        ("shaft", "+", "dN: M out ; dT: M 300°", "{pπR² ez ; -2/3 π f p R³ ez}"),
        ("shaft_reversed", "-", "dN: M out ; dT: M 120°", "{pπR² ez ; 2/3 π f p R³ ez}"),
        ("pad", "-", "dN: M in ; dT: M 120°", "{-pπR² ez ; 2/3 π f p R³ ez}"),
        ("pad_reversed", "+", "dN: M in ; dT: M 300°", "{-pπR² ez ; -2/3 π f p R³ ez}"),
    ],
)
def test_pivot_friction_opposes_the_slip(case, slip, drawn, wrench):
    variant = draw(BANK.get("pivot-friction"), "1", {"case": case, "psi": "30°"})
    assert is_right(variant, "V", f"{slip}ρω e_theta")
    assert is_right(variant, "actions", drawn)
    assert is_right(variant, "wrench", wrench)


@pytest.mark.parametrize("side", ["right", "left"])
@pytest.mark.parametrize("way", ["up", "down"])
def test_the_contacts_of_the_bush_oppose_its_tilt_and_its_motion(way, side):
    variant = draw(BANK.get("sliding-guide"), "1", {"layout": f"{way}_{side}"})
    clockwise = (way == "down") == (side == "right")
    top, bottom = ("A1 left", "B2 right") if clockwise else ("A2 right", "B1 left")
    back = "up" if way == "down" else "down"
    drawn = f"N_A: {top} ; N_B: {bottom} ; T_A: {top[:2]} {back} ; T_B: {bottom[:2]} {back}"
    assert is_right(variant, "actions", drawn)


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("bearing-life", {"C_r": "120 kN", "P": "40 kN", "N": "3000 rpm"}),
        ("fluid-coupling", {"N1": "3000 rpm", "N2": "300 rpm", "C1": "2000 N.m", "k": "1"}),
    ],
)
def test_a_need_beyond_the_catalogue_still_has_an_answer(name, values):
    assert right_options(draw(BANK.get(name), "1", values), "choice") == ["none"]
