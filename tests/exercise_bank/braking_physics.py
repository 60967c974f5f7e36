"""The brakes, the couplings and the sliding block in any form, worked out again in plain Python.

Each function takes a variant's parameters and forms, and gives its keys.
"""

import math

import numpy as np

NODES, WEIGHTS = np.polynomial.legendre.leggauss(16)


def integral(function, low, high):
    half = (high - low) / 2
    return half * WEIGHTS @ function(low + half * (NODES + 1))


def arrows_on(first_body, normal):
    """The rotor is held back, and the fixed part is dragged along."""
    return {"dN": {normal[not first_body]}, "dT": {"behind" if first_body else "ahead"}}


def disc_brake(v):
    outer = v.D / 2 if v.given == "diameters" else v.R
    inner = {"ratio": lambda: vars(v)["lambda"] * v.R, "radii": lambda: v.r}.get(
        v.given, lambda: v.d / 2
    )()
    area, worn, moment = (
        v.theta * integral(lambda rho, n=n: rho**n, inner, outer) for n in (1, 0, 2)
    )
    new, old = v.f * moment / area, v.f * area / worn
    return arrows_on(v.body == "disc", ("back", "front")) | {
        "C_p": new * v.F,
        "E_formula": new,
        "p": v.F / area,
        "E_new": new,
        "C_new": new * v.F,
        "E_worn": old,
        "C_worn": old * v.F,
        "enough": 2 * old * v.F >= v.C_0,
    }


def shoe_brake(v):
    radius = v.D / 2 if v.given == "diameter" else v.R
    half = v.beta / 2 if v.given == "whole_angle" else v.theta
    push = integral(lambda psi: np.cos(psi) - v.f * np.sin(psi), -half, half) * radius * v.b
    torque = v.f * (v.F / push) * (2 * half * radius * v.b) * radius
    return arrows_on(v.body == "drum", ("inward", "outward")) | {
        "F_p": v.F,
        "C_p": torque,
        "C_F": torque,
        "p": v.F / push,
        "C": torque,
        "slows": torque > v.C_0,
    }


def wheel_lock(v):
    radius = v.D / 2 if v.given == "diameter" else v.R
    weight = v.W if v.given == "weight" else v.m * v.g
    grip = v.f0 * weight * (v.k if v.given == "front" else 0.5) / 2
    limit = grip * radius / v.r
    excess = (v.F1 - limit) * v.r
    return {
        "road_direction": {"road_backward"},
        "pad_direction": {"pad_against"},
        "T": grip,
        "C": limit * v.r,
        "F_formula": limit,
        "F": limit,
        "theta_dd": excess / v.J,
        "t_b": v.J * (v.V0 / radius) / excess,
    }


def brake_heating(v):
    energy = integral(lambda speed: v.m * speed, getattr(v, "V_f", 0), v.V0)
    mass = v.rho * v.v_d if v.given == "volume" else v.m_d
    rise = getattr(v, "x", 1) * energy / v.n / mass / v.c
    return {
        "E": energy,
        "delta_T_formula": rise,
        "delta_T": rise,
        "T1": v.T0 + rise,
        "k": sum(v.T0 + stops * rise <= v.T_max for stops in range(1, 100)),
        "faster": {"square"},
    }


def lift_brake(v):
    radius = v.D / 2 if v.size == "diameter" else v.R
    work = (v.m * v.g if v.load == "mass" else v.W) * v.v * v.t
    drum_angle = v.v * v.t * (2 if v.rig == "reeved" else 1) / radius
    return {
        "source": {"potential"},
        "C": work / (drum_angle * getattr(v, "k", 1)),
        "omega": drum_angle / v.t,
        "P": work / v.t,
        "E": work,
        "P_m": work / v.t_c,
        "holds": work <= v.P_adm * v.t_c,
    }


def braking_distance(v):
    climb = {"uphill": 1, "downhill": -1}.get(v.case, 0) * getattr(v, "alpha", 0)
    tyres = v.f0 * getattr(v, "k", 1) * v.m * v.g * math.cos(climb)
    force = tyres + v.m * v.g * math.sin(climb)
    distance = v.m * v.V0**2 / 2 / force
    total = v.V0 * v.t_r + distance
    return {
        "gamma": force / v.m,
        "t": v.m * v.V0 / force,
        "d_formula": distance,
        "d": distance,
        "d_total": total,
        "stops": total < v.L,
        "E": tyres * distance,
        "P": tyres * v.V0 / 2,
        "loaded": {"same"},
    }


def braking_deceleration(v):
    last, coasted = getattr(v, "V_f", 0), v.V0 * getattr(v, "t_e", 0)
    time = (v.d - coasted) / ((v.V0 + last) / 2)
    gamma = (v.V0 - last) / time
    halfway = min(np.roots([-gamma / 2, v.V0, coasted - v.d / 2]))
    load = v.g * (getattr(v, "k", 0) + (v.grip != "axles"))
    return {
        "gamma_formula": gamma,
        "gamma": gamma,
        "t": time,
        "V1": v.V0 - gamma * halfway,
        "f_min": gamma / load,
        "explained": gamma <= v.f0 * load,
        "levers": {"downforce", "track-brake"},
    }


def shaft_power(v):
    if v.reducer == "stages":
        drum, power = v.N / v.k1 / v.k2, v.P * v.eta * v.eta
    else:
        drum = v.N * v.r if v.reducer == "transmission" else v.N / v.k
        power = v.P - v.x * v.P if v.reducer == "losses" else v.eta * v.P
    return {
        "omega": v.N,
        "C": v.P / v.N,
        "holds": v.C_n * v.N >= v.K * v.P,
        "N2": drum,
        "C2_formula": power / drum,
        "C2": power / drum,
    }


def flange_coupling(v):
    radius = v.R if v.given == "radius" else v.D / 2
    clamp = v.F if v.given == "total" else v.n * (v.sigma * v.S if v.given == "stress" else v.Q)
    capacity = v.f * clamp * radius
    section = v.C / radius / v.n / (v.Re / 2 / getattr(v, "s", 1))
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
    bend = math.pi - v.gamma if v.layout == "obtuse" else v.theta
    ratio = cardan_ratio(bend, v.alpha + (math.pi / 2 if v.layout == "square" else 0))
    ratios = [cardan_ratio(bend, math.radians(angle)) for angle in range(0, 180, 30)]
    swing = max(ratios) - min(ratios)
    return {
        "ratio_formula": ratio,
        "ratio": ratio,
        "N_max": v.N * max(ratios),
        "N_min": v.N * min(ratios),
        "delta": swing,
        "holds": swing <= v.delta_adm,
        "double": {"equal", "in-phase"},
    }


def sliding_block(v):
    """Forces are resolved horizontally and vertically, where the exercise uses the bed's axes."""
    along, normal, pull = (
        np.array([math.cos(angle), math.sin(angle)])
        for angle in (
            v.alpha,
            v.alpha + math.pi / 2,
            0 if v.haul == "level" else v.alpha + getattr(v, "delta", 0),
        )
    )
    lift = [0, v.m * v.g]
    pressed, held = np.linalg.solve(np.column_stack([normal, along]), lift)
    bed = normal + v.f * along * (1 if v.haul == "down" else -1)
    force = np.linalg.solve(np.column_stack([pull, bed]), lift)[0]
    return {
        "normal_direction": {"away"},
        "friction_direction": {"up_slope"},
        "N": pressed,
        "T": held,
        "T_max": v.f * pressed,
        "phi": math.atan(v.f),
        "slips": math.tan(v.alpha) > v.f,
        "F_formula": force,
        "F": force,
    }


_SOLVERS = (
    disc_brake,
    shoe_brake,
    wheel_lock,
    brake_heating,
    lift_brake,
    braking_distance,
    braking_deceleration,
    shaft_power,
    flange_coupling,
    cardan_joint,
    sliding_block,
)
PHYSICS = {solver.__name__.replace("_", "-"): solver for solver in _SOLVERS}
