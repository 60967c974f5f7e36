"""The keys on statics, strength of materials and inertia, in every form, against plain numerics."""

from itertools import pairwise, product
from math import cos, hypot, pi, sin, sqrt
from types import SimpleNamespace

import numpy as np
import pytest

from grader.bank.catalog import Bank
from grader.bank.draw import draw
from grader.marking.mark import mark

BANK = Bank()


def gauss(low, high):
    """Points and weights that integrate polynomials, and a whole turn of a sine, to rounding."""
    points, weights = np.polynomial.legendre.leggauss(20)
    return low + (points + 1) * (high - low) / 2, weights * (high - low) / 2


def integral(function, low, high):
    points, weights = gauss(low, high)
    return weights @ [function(point) for point in points]


def zero_of_line(function):
    return function(0) / (function(0) - function(1))


def polar_moment(inner, outer):
    return integral(lambda rho: rho**2 * 2 * pi * rho, inner, outer)


def crane_boom(v, angles, load):
    boom, cable = angles.split("_")
    up_boom = v.alpha if boom == "horizontal" else pi / 2 - v.alpha
    up_cable = v.beta if cable == "horizontal" else pi / 2 - v.beta
    directions = [[cos(up_boom), -cos(up_cable)], [sin(up_boom), sin(up_cable)]]
    N, T = np.linalg.solve(directions, [0, v.m * v.g if load == "mass" else v.Q])
    return {"T": T, "N": N, "T_formula": T, "N_formula": N}


def ladder(v, slope, wall):
    run = {
        "foot": lambda: v.d / v.L,
        "top": lambda: sqrt(1 - (v.h / v.L) ** 2),
        "floor_angle": lambda: cos(v.alpha),
        "wall_angle": lambda: sin(v.beta),
    }[slope]()
    N = (v.m + v.M) * v.g

    def grip(b):
        """From the moments about the top, which the solution does not use."""
        weights = v.g * (v.m * (v.L - v.a) + v.M * (v.L - b))
        return (N * v.L - weights) * run / (v.L * sqrt(1 - run**2))

    T = grip(v.b)
    return {"N": N, "T": T, "T_formula": T, "f_min": T / N, "f_formula": T / N} | {
        "b_max": zero_of_line(lambda b: grip(b) - v.f * N),
        "holds": float(v.f * N >= T),
    }


def bracket_3d(v, layout, notation):
    arm = [v.a, v.b if "right" in layout else -v.b, v.c if "up" in layout else -v.c]
    M_x, M_y, M_z = -np.cross(arm, [v.F_x, v.F_y, v.F_z])
    F_z0 = zero_of_line(lambda F_z: np.cross(arm, [v.F_x, v.F_y, F_z])[0])
    return {"M_x": M_x, "M_y": M_y, "M_z": M_z, "M_f": hypot(M_y, M_z), "F_z0": F_z0}


def truss(v, layout, load):
    apex = np.array(
        [v.a if layout.endswith("A") else v.L - v.a, v.h if "above" in layout else -v.h]
    )
    to_A, to_B = (each / np.linalg.norm(each) for each in (-apex, [v.L, 0] - apex))
    weight = v.m * v.g if load == "mass" else v.Q
    left, right = np.linalg.solve(np.transpose([to_A, to_B]), [0, weight])
    tie, R_B = -right * to_B[0], right * to_B[1]
    literal = {"R_B": R_B, "right_formula": right, "tie_formula": tie}
    return literal | {"N_left": left, "N_right": right, "N_tie": tie}


def tie_rod(v, section, load):
    area = {
        "round": lambda: pi * (v.d / 2) ** 2,
        "tube": lambda: pi * (v.D / 2) ** 2 - pi * (v.d / 2) ** 2,
        "flat": lambda: v.b * v.e,
        "square_tube": lambda: (v.a + v.c) * (v.a - v.c),
    }[section]()
    force = v.m * v.g if load == "mass" else v.Q / 2 if load == "pair" else v.F
    sigma = force / area
    stretch = sigma / v.E * v.L
    return {
        "sigma": sigma,
        "sigma_formula": sigma,
        "delta_L": stretch,
        "delta_formula": stretch,
    } | {
        "s": v.R_e / sigma,
        "S_min": area * max(sigma / (v.R_e / 2), stretch / v.delta),
    }


def shaft_torsion(v, section, load):
    inner, outer = {
        "diameters": lambda: (v.d / 2, v.D / 2),
        "radii": lambda: (v.r, v.R),
        "wall": lambda: (v.D / 2 - v.e, v.D / 2),
        "ratio": lambda: (v.k * v.D / 2, v.D / 2),
    }[section]()
    torque = v.P / v.N if load == "power" else v.C
    I_0 = polar_moment(inner, outer)
    theta = torque * v.L / (v.G * I_0)
    tau = v.G * outer * theta / v.L
    solid = (torque / polar_moment(0, 1) / tau) ** (1 / 3)
    return {"I_0": I_0, "tau": tau, "tau_formula": tau, "theta": theta, "theta_formula": theta} | {
        "D_p": 2 * solid,
        "mass_ratio": (outer**2 - inner**2) / solid**2,
    }


def beam_bending(v, given, convention):
    """Moments come from the influence line of a unit load, and deflections from virtual work."""
    at = v.a if "near_A" in given else v.L - v.a
    q = v.Q / v.L if "total" in given else v.q

    def unit_moment(x, load_at):
        return min(x, load_at) * (v.L - max(x, load_at)) / v.L

    def moment(x, F):
        return F * unit_moment(x, at) + q * x * (v.L - x) / 2

    def sag(F):
        return sum(
            integral(lambda x: moment(x, F) * unit_moment(x, v.L / 2) / (v.E * v.I), *stretch)
            for stretch in pairwise(sorted([0, at, v.L / 2, v.L]))
        )

    R_A, R_B = (v.F * arm / v.L + q * v.L / 2 for arm in (v.L - at, at))
    return {"R_A": R_A, "R_B": R_B, "R_B_formula": R_B, "M_F": moment(at, v.F)} | {
        "y_q": sag(0),
        "y_mid": sag(v.F),
        "stiff": float(sag(v.F) <= v.L / 500),
    }


def helical_spring(v, coil, load):
    radius = {
        "mean": lambda: v.D / 2,
        "outer": lambda: v.D_e / 2 - v.d / 2,
        "inner": lambda: v.D_i / 2 + v.d / 2,
        "radius": lambda: v.R,
    }[coil]()
    force = v.p * v.S if load == "pressure" else v.F
    twist_rate = force * radius / (v.G * polar_moment(0, v.d / 2))
    x = twist_rate * 2 * pi * radius * v.n * radius  # the whole twist, at the end of its lever
    tau = v.G * twist_rate * v.d / 2 + force / (pi * (v.d / 2) ** 2)
    return {"M_t": force * radius, "tau": tau, "tau_formula": tau, "x": x} | {
        "k": force / x,
        "k_formula": force / x,
        "F_c": force / x * (v.L_0 - (v.n + 2) * v.d),
    }


def inertia_matrix(v, given, axis):
    inner, outer = {
        "radii": lambda: (v.r, v.R),
        "diameters": lambda: (v.d / 2, v.D / 2),
        "wall": lambda: (v.R - v.e, v.R),
    }[given]()
    grids = gauss(inner, outer), gauss(0, 2 * pi), gauss(-v.h / 2, v.h / 2)
    rho, turn, along = np.meshgrid(*(points for points, _ in grids), indexing="ij")
    volumes = rho * np.einsum("i,j,k", *(weights for _, weights in grids))
    side = rho * np.sin(turn)
    axial, transverse, at_end, lengthwise = (
        v.m * np.average(square, weights=volumes)
        for square in (rho**2, side**2 + along**2, side**2 + (along + v.h / 2) ** 2, along**2)
    )
    return {"I_z": axial, "axial": axial, "I_x": transverse, "transverse": transverse} | {
        "I_O": at_end,
        "h_0": v.h * sqrt((axial - transverse + lengthwise) / lengthwise),
    }


WAYS = {
    crane_boom: {
        "angles": "vertical_horizontal horizontal_horizontal vertical_vertical horizontal_vertical",
        "load": "weight mass",
    },
    ladder: {"slope": "foot top floor_angle wall_angle", "wall": "right left"},
    bracket_3d: {
        "layout": "right_up right_down left_up left_down",
        "notation": "components capitals numbered",
    },
    truss: {"layout": "above_from_A above_from_B below_from_A below_from_B", "load": "force mass"},
    tie_rod: {"section": "round tube flat square_tube", "load": "single pair mass"},
    shaft_torsion: {"section": "diameters radii wall ratio", "load": "torque power"},
    beam_bending: {"given": "near_A near_B near_A_total near_B_total", "convention": "right left"},
    helical_spring: {"coil": "mean outer inner radius", "load": "force pressure"},
    inertia_matrix: {"given": "radii diameters wall", "axis": "along_z along_x along_y"},
}
FORMS = [
    pytest.param(physics, dict(zip(ways, forms, strict=True)), id="-".join((name, *forms)))
    for physics, ways in WAYS.items()
    for name in [physics.__name__.replace("_", "-")]
    for forms in product(*map(str.split, ways.values()))
]


@pytest.mark.parametrize(("physics", "form"), FORMS)
def test_keys_follow_from_the_printed_data(physics, form):
    for seed in ("1", "2"):
        variant = draw(BANK.get(physics.__name__.replace("_", "-")), seed, form)
        data = {name: variant.si[name] for name in variant.exercise.parameters}
        expected = physics(SimpleNamespace(**data), **form)
        assert {name: variant.si[name] for name in expected} == pytest.approx(expected, rel=1e-9)


CRANE = {"alpha": "40°", "beta": "20°"}
BEAM = {"L": "5 m", "a": "2 m", "F": "12 kN", "q": "3 kN/m"}
FAR_BEAM = BEAM | {"given": "near_B", "convention": "left"}
SPRING = {"d": "3 mm", "D": "24 mm", "n": "8", "G": "81 GPa", "F": "150 N", "L_0": "60 mm"}
ROD = {"F": "40 kN", "d": "20 mm", "L": "4 m", "E": "200 GPa", "R_e": "275 MPa", "delta": "2 mm"}
SHAFT = {"C": "900 N.m", "D": "50 mm", "d": "30 mm", "L": "1.2 m", "G": "80 GPa"}


@pytest.mark.parametrize(
    ("name", "values", "question", "typed"),
    [
        ("crane-boom", CRANE, "actions", "Q: B 270° ; T: B 160° ; N: B 50°"),
        ("crane-boom", CRANE | {"load": "mass"}, "actions", "P: B 270° ; T: B 160° ; N: B 50°"),
        ("crane-boom", CRANE, "along_y", "Q = T sin β + N cos α"),
        ("crane-boom", CRANE | {"Q": "24 kN"}, "cable", "C"),  # 5 T = 82 kN
        ("crane-boom", CRANE | {"Q": "240 kN"}, "cable", "F"),
        ("crane-boom", {"angles": "horizontal_vertical"}, "along_x", "N cos α = T sin β"),
        (
            "ladder",
            {"wall": "left"},
            "actions",
            "P: G down ; Q: H down ; N: A up ; T: A left ; F: B right",
        ),
        ("ladder", {"slope": "wall_angle"}, "moments", "F L = (m a + M b) g tan β"),
        ("bracket-3d", {}, "reaction", "{-Fx x - Fy y - Fz z ; 0}_A"),
        (
            "bracket-3d",
            {"layout": "left_down", "notation": "capitals"},
            "reaction",
            "{-X | bZ - cY ; -Y | aZ + cX ; -Z | -aY - bX}_O",
        ),
        ("beam-bending", BEAM, "V", "3x - 14,7 ; 3x - 2,7"),
        ("beam-bending", BEAM, "M", "14,7x - 1,5x² ; 12,3(5 - x) - 1,5(5 - x)²"),
        ("beam-bending", FAR_BEAM, "V", "12,3 - 3x ; 0,3 - 3x"),
        ("beam-bending", FAR_BEAM, "M", "12,3x - 1,5x² ; 14,7(5 - x) - 1,5(5 - x)²"),
        ("tie-rod", ROD, "verdict", "la résistance seule"),  # s = 2.16, 2.55 mm
        (
            "shaft-torsion",
            SHAFT | {"tau_adm": "40 MPa", "theta_adm": "2°"},  # 42.1 MPa, 1.45°
            "verdict",
            "la rigidité seule",
        ),
        ("helical-spring", SPRING | {"tau_adm": "500 MPa"}, "verdict", "B"),  # 361, then 535 MPa
        ("helical-spring", {}, "tau_formula", "(1 + d/(2D))*8FD/(πd³)"),
        ("inertia-matrix", {}, "I_G", "m/12 diag(3R²+3r²+h² ; 3R²+3r²+h² ; 6R²+6r²)"),
        (
            "inertia-matrix",
            {"given": "diameters", "axis": "along_y"},
            "I_G",
            "diag(A ; m(D²+d²)/8 ; A) avec A = m(D²+d²)/16 + mL²/12",
        ),
    ],
)
def test_an_answer_worked_by_hand_is_right(name, values, question, typed):
    verdicts = mark(draw(BANK.get(name), "1", values), {question: typed})
    assert verdicts[question].status == "correct"
