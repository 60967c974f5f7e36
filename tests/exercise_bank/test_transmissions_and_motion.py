"""The keys of the gears, the belt, the linkages and the drives, in every form, against physics."""

from math import ceil, cos, pi, sin, tan
from types import SimpleNamespace

import numpy as np
import pytest

from grader.bank.catalog import Bank
from grader.bank.draw import draw
from grader.bank.forms import every_form
from grader.marking.mark import mark_question
from grader.notation.evaluate import evaluate

BANK = Bank()
Z = np.array([0, 0, 1.0])
STEP = 1e-5


def along(angle):
    return np.array([cos(angle), sin(angle), 0])


def rate(function, at=0.0):
    return (function(at + STEP) - function(at - STEP)) / (2 * STEP)


def zero(function, low, high):
    """By halving, of a function that changes sign once."""
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) * function(low) > 0 else (low, middle)
    return low


def integral(function, low, high):
    nodes, weights = np.polynomial.legendre.leggauss(8)
    return (high - low) / 2 * weights @ function(low + (high - low) * (nodes + 1) / 2)


def first_row(need, capacities):
    return next(row for row, capacity in enumerate(capacities) if capacity >= need)


def gear_train(v):
    if v.layout == "idler":
        meshes = [(v.Z1, -v.Z2), (v.Z2, -v.Z3), (v.Z4, -v.Z5)]
    else:
        meshes = [(v.Z1, -v.Z2), (v.Z3, v.Z4 if v.layout == "internal" else -v.Z4)]
    speed, torque = v.N, v.C_e if v.layout == "internal" else v.P / v.N
    for driver, driven in meshes:
        speed, torque = speed * driver / driven, v.eta * torque / driver * abs(driven)
    V = abs(speed) * (v.R if v.layout == "external" else v.D / 2)
    return {
        "ratio_formula": speed / v.N if v.ratio == "speed" else v.N / speed,
        "V_formula V": V,
        "C_formula C_out": torque,
        "N_out": abs(speed),
        "coupling": first_row(v.K * torque, [160, 250, 400, 630, 1000, 1600]),
    }


def epicyclic_train(v):
    """Speeds from rolling at both meshes, and torques from the balance of a planet."""
    s = v.Z_r - 2 * v.Z_p if v.given == "planet_ring" else v.Z_s
    r = v.Z_s + 2 * v.Z_p if v.given == "sun_planet" else v.Z_r
    p = (r - s) / 2
    held, driver, driven = {"first": (1, 0, 2), "second": (0, 1, 2), "overdrive": (0, 2, 1)}[v.gear]
    rolling = [[s, 0, -(s + p), p], [0, r, -(s + p), -p]]  # sun, ring, carrier, planet
    speed = np.linalg.solve([*rolling, np.eye(4)[held], np.eye(4)[driver]], [0, 0, 0, v.N])
    torque = np.array([s, r, -2 * (s + p)])
    torque = torque * v.C / torque[driver]
    basic = (speed[1] - speed[2]) / (speed[0] - speed[2])
    return {
        "teeth_formula": {"sun_ring": p, "sun_planet": r, "planet_ring": s}[v.given],
        "basic_formula": 1 / basic if v.gear == "second" else basic,
        "k_formula": speed[driven] / v.N,
        "brake_formula": torque[held],
        "N_c": speed[driven],
        "C_c": -torque[driven],
        "N_p": abs(speed[3] - speed[2]),
        "n_min": ceil(abs(torque[held]) / v.C_1),
    }


def gear_forces(v):
    """The force lies along the flank's normal, and its moment balances the driving torque."""
    helix, C = (pi / 2 - v.gamma, v.P / v.N) if v.given == "slope" else (v.beta, v.C)
    turn, hand = {"above": (1, 1), "right": (0, -1), "below": (3, 1), "left": (2, -1)}[v.mesh]
    out, ahead = along(turn * pi / 2), along((turn + 1) * pi / 2)
    tooth = cos(helix) * Z + hand * sin(helix) * ahead
    if v.given == "transverse":
        d, normal = v.m_t * v.Z, np.cross(tooth, out - tan(v.alpha_t) * ahead)
    else:
        d = v.m_n * v.Z / cos(helix)
        normal = cos(v.alpha) * np.cross(tooth, out) + sin(v.alpha) * out
    F = normal * -C / (np.cross(d / 2 * out, normal) @ Z)
    return {
        "d": d,
        "F_t_formula F_t": -F @ ahead,
        "F_r": -F @ out,
        "F_a": abs(F @ Z),
        "F": F,
        "M": np.cross(d / 2 * out, (F @ Z) * Z),
        "bearing": first_row(abs(F @ Z), [500, 800, 1200, 1700, 2400, 3600]),
    }


def belt_drive(v):
    """The tangent is found by search, and the tension is carried over many small elements."""
    r = v.r if v.given == "radii" else v.d / 2
    R = v.R if v.given == "radii" else v.k * r if v.given == "ratio" else v.D / 2
    far = -R if v.belt == "crossed" else R
    edge = zero(lambda angle: v.a * cos(angle) + far - r, 0, pi)
    theta, pieces = 2 * (pi - edge), 10**4
    grip = v.f / (sin(v.delta) if v.belt == "vee" else 1) * tan(theta / pieces / 2)
    ratio = ((1 + grip) / (1 - grip)) ** pieces
    T, t = np.linalg.solve([[r, -r], [1, -ratio]], [v.C, 0])
    return {
        "theta_formula theta": theta,
        "ratio_formula": ratio,
        "T_formula T": T,
        "t": t,
        "chosen": first_row(T, [300, 420, 560, 750, 1000, 1500]),
    }


def slider_crank(v):
    R = v.c / 2 if v.given == "stroke" else v.R
    L = getattr(v, "lambda") * R if v.given == "ratio" else v.L
    start = v.theta + {"outer": 0, "across": pi / 2, "inner": pi}[v.origin]

    def piston(angle):
        return zero(lambda x: np.linalg.norm(x * along(0) - R * along(angle)) - L, R, R + 2 * L)

    mean = 2 * (piston(0) - piston(pi)) * v.N / (2 * pi)
    return {
        "x_formula x": piston(start),
        "v_formula v": v.N * rate(piston, start),
        "V_A": v.N * rate(lambda angle: R * along(angle), start),
        "v_m": mean,
        "holds": float(mean <= v.v_adm),
    }


def robot_arm(v):
    def gripper(t):
        first, second = v.theta1 + v.theta1_dot * t, v.theta2 + v.theta2_dot * t
        second = {"relative": first + second, "absolute": second, "reversed": first - second}
        start = 0 if v.links == "x" else pi / 2
        return v.L1 * along(start + first) + v.L2 * along(start + second[v.elbow])

    V, Gamma = rate(gripper), (gripper(1e-4) - 2 * gripper(0) + gripper(-1e-4)) / 1e-8
    return {
        "position": gripper(0),
        "V": V,
        "Gamma": Gamma,
        "reach": np.linalg.norm(gripper(0)),
        "v": np.linalg.norm(V),
        "gamma": np.linalg.norm(Gamma),
        "holds": float(np.linalg.norm(Gamma) <= v.gamma_adm),
    }


def phases(v):
    if v.law == "plateau":
        rise = (v.T - v.t_p) / 2
    else:
        rise = getattr(v, "lambda") * v.T if v.law == "share" else v.t_a
    return [0, rise, v.T - rise * (2 if v.law == "uneven" else 1), v.T]


def motion_law(v):
    times = phases(v)
    area = sum(
        integral(lambda t: np.interp(t, times, [0, 1, 1, 0]), *times[n : n + 2]) for n in range(3)
    )
    top = v.D / area
    if v.drive == "screw":
        per_turn = v.k * v.p
    else:
        per_turn = 2 * pi * v.R * v.k if v.drive == "radius" else pi * v.d / v.i
    return {
        "v_formula v_max": top,
        "a_formula a_max": top / times[1],
        "omega_formula N_max": 2 * pi * top / per_turn,
        "motor": first_row(60 * top / per_turn, [1000, 1500, 2000, 3000, 4000, 6000]),
    }


def flywheel(v):
    R = v.D / 2 if v.shape in ("diameter", "bore") else v.R
    r = v.r if v.shape == "ring" else v.d / 2 if v.shape == "bore" else 0
    area = integral(lambda u: 2 * pi * u, r, R)
    per_area = v.rho * v.b if v.shape == "density" else v.m / area
    J = integral(lambda u: per_area * 2 * pi * u**3, r, R)
    drag = v.C_f + (v.C_b if v.stop == "brake" else v.f * v.F * v.a if v.stop == "pad" else 0)
    E, given = (integral(lambda w: J * w, low, v.N) for low in (0, (1 - v.delta) * v.N))
    return {
        "J_formula J": J,
        "E": E,
        "t": zero(lambda t: v.N - drag / J * t, 0, 1e4),
        "turns": E / drag,
        "Delta_E": given,
        "sheet": first_row(-given, [-4300, -3000, -1900, -1100, -480, -120]),
    }


def hoist(v):
    """Newton's law on each body in turn, where the exercise uses energy."""
    k = v.k if v.given.startswith("k") else 1 / v.i
    R = v.R if v.given.endswith("radius") else v.D / 2
    falls, other = 2 if v.rig == "block" else 1, v.m / 3 if v.rig == "counterweight" else 0

    def torque(a):
        pull = v.m * (v.g + a) / falls - other * (v.g - a)
        return v.J_m * falls * a / (k * R) + k * R * pull

    alpha, T = falls * v.a / (k * R), v.m * (v.g + v.a) / falls
    return {
        "J_formula J_eq": (torque(v.a) - torque(0)) / alpha,
        "alpha": alpha,
        "C_m": torque(v.a),
        "T": T,
        "cable": first_row(5 * T, [15e3, 21e3, 29e3, 38e3, 48e3, 59e3]),
    }


PHYSICS = [
    *(gear_train, epicyclic_train, gear_forces, belt_drive),
    *(slider_crank, robot_arm, motion_law, flywheel, hoist),
]


def given_values(variant):
    """What the student is told, and nothing that the exercise works out."""
    exercise = variant.exercise
    return SimpleNamespace(**{n: variant.si[n] for n in exercise.parameters}, **exercise.form)


def key_value(variant, name):
    question = variant.exercise.questions.get(name)
    if question and question.basis:
        x, y, z = (float(evaluate(component, variant.si)) for component in question.key)
        moving = {"x1": "theta1", "x2": "heading"}.get(question.details.basis.vectors[0])
        turn = variant.si[moving] if moving else 0
        return x * along(turn) + y * along(turn + pi / 2) + z * Z
    return variant.si[name]


@pytest.mark.parametrize("physics", PHYSICS, ids=lambda each: each.__name__.replace("_", "-"))
def test_the_keys_of_every_form(physics):
    for number, form in enumerate(every_form(BANK.get(physics.__name__.replace("_", "-")))):
        variant = draw(form, str(number), form.form)
        for names, expected in physics(given_values(variant)).items():
            for name in names.split():
                near = pytest.approx(expected, rel=1e-6, abs=1e-6 * np.ndim(expected))
                assert key_value(variant, name) == near, (form.form, name)


@pytest.mark.parametrize("law", ["ramps", "plateau", "share", "uneven"])
def test_the_position_of_the_motion_law(law):
    """Each piece is the parabola through three positions, which are sums of the velocity."""
    variant = draw(BANK.get("motion-law"), "1", {"law": law})
    v = given_values(variant)
    times, start, pieces = phases(v), 0, []

    def velocity(t):
        return v.D * np.interp(t, times, [0, 2, 2, 0]) / (v.T + times[2] - times[1])

    for n in range(3):
        instants = np.linspace(*times[n : n + 2], 3)
        positions = [start + integral(velocity, times[n], t) for t in instants]
        pieces.append(
            "({:.6f})*t^2 + ({:.6f})*t + ({:.6f})".format(*np.polyfit(instants, positions, 2))
        )
        start = positions[-1]
    assert mark_question(variant, "x", {"x": " ; ".join(pieces)}).status == "correct"


@pytest.mark.parametrize(
    ("name", "form", "question", "typed"),
    [
        ("slider-crank", "", "closure", "x² - 2Rx cos(θ) + R² = L²"),
        ("slider-crank", "origin=across given=stroke", "closure", "x² + cx sin(θ) + c²/4 = L²"),
        ("slider-crank", "origin=inner given=ratio", "closure", "x² + 2Rx cos(θ) = (λ² - 1)R²"),
        ("robot-arm", "", "twist", "{(θ1' + θ2') z0 ; L1 θ1' y1}"),
        ("robot-arm", "elbow=absolute links=y", "twist", "{θ2' z0 ; -L1 θ1' x1}"),
        ("robot-arm", "elbow=reversed notation=plain", "twist", "{(α' - β') z0 ; a α' y1}"),
        ("robot-arm", "notation=plain", "V", "a α' y1 + b (α' + β') y2"),
        ("flywheel", "", "motion", "J dω/dt + Cf = 0"),
        ("flywheel", "stop=brake", "motion", "ω' = -(Cf + Cb)/J"),
        ("flywheel", "stop=pad", "motion", "J ω' + Cf + f F a = 0"),
        ("hoist", "", "motion", "Cm = Jeq ω' + m g k R"),
        ("hoist", "rig=block given=i_diameter", "motion", "Cm = Jeq ω' + m g D/(4i)"),
        ("hoist", "rig=block given=k_diameter", "v_formula", "k D ω/4"),
        ("hoist", "rig=counterweight given=i_radius", "motion", "Cm = Jeq ω' + 2 m g R/(3i)"),
        ("hoist", "rig=counterweight given=i_radius", "v_formula", "R ω/i"),
    ],
)
def test_a_relation_as_a_student_types_it(name, form, question, typed):
    variant = draw(BANK.get(name), "1", dict(each.split("=") for each in form.split()))
    assert mark_question(variant, question, {question: typed}).status == "correct"
