"""A variant's data, brought back by hand from any form to the names of the usual one."""

from math import atan2, pi, sin, tan
from types import SimpleNamespace

from grader.bank.draw import draw_many
from grader.bank.forms import every_form
from grader.bank.letters import arrow_letters
from grader.marking.mark import mark_question

RING = {
    "diameters": lambda v: {"r": v.d / 2, "R": v.D / 2},
    "width": lambda v: {"r": v.R_m - v.b / 2, "R": v.R_m + v.b / 2},
    "ratio": lambda v: {"r": v.k * v.R},
}
CYLINDER = {
    "diameter": lambda v: {"R": v.D / 2},
    "slender": lambda v: {"R": v.D / 2, "L": v.k * v.D},
    "half": lambda v: {"L": 2 * v.a},
}
CONVERSIONS = {
    "disc-clutch": RING,
    "disc-clutch-wear": RING,
    "disc-clutch-sizing": RING,
    "multi-disc-clutch": RING,
    "cone-clutch": {
        "diameters": lambda v: RING["diameters"](v) | {"alpha": v.beta / 2},
        "slant": lambda v: {
            "r": v.R_m - v.b / 2 * sin(v.alpha),
            "R": v.R_m + v.b / 2 * sin(v.alpha),
        },
        "length": lambda v: {"r": v.R - v.L * tan(v.alpha)},
    },
    "shrink-fit": CYLINDER,
    "half-bearing": CYLINDER,
    "key": {
        "diameter": lambda v: {"R": v.D / 2, "h": v.H / 2},
        "round": lambda v: {"l": v.L_t - v.b},
    },
    "wedge": {
        "slope": lambda v: {"alpha": atan2(v.s, 1)},
        "mass": lambda v: {"Q": 9.81 * v.m},
        "feet": lambda v: {"Q": 9.81 * v.m / v.n},
    },
    "inclined-wedge": {
        "half": lambda v: {"beta": pi / 2 - v.gamma},
        "opening": lambda v: {"beta": (pi - v.delta) / 2},
        "depth": lambda v: {"beta": atan2(v.h, v.b / 2)},
    },
    "screw": {
        "radius": lambda v: {"d": 2 * v.r},
        "nominal": lambda v: {"d": (v.D + (v.D - 2 * v.h)) / 2},
        "mass": lambda v: {"Q": 9.81 * v.m},
    },
    "bolt-tightening": {
        "diameters": lambda v: {"r": v.D_i / 2, "R": v.D_e / 2},
        "width": RING["width"],
        "ratio": lambda v: {"r": getattr(v, "lambda") * v.R},
    },
}


def usual_data(variant):
    """From the parameters alone: none of the exercise's own formulas is used."""
    exercise = variant.exercise
    data = {name: variant.si[name] for name in exercise.parameters}
    convert = CONVERSIONS.get(exercise.id, {}).get(exercise.form.get("given"))
    return SimpleNamespace(**data | (convert(SimpleNamespace(**data)) if convert else {}))


def in_every_form(exercise, seeds=5):
    """A few variants of each combination of forms."""
    return [v for form in every_form(exercise) for v in draw_many(form, map(str, range(seeds)))]


def assert_right(variant, answers):
    """Each answer is a text to type, or for an arrow question the name of the arrow."""
    letters = arrow_letters(variant)
    typed = {name: letters.get(answer, answer) for name, answer in answers.items()}
    statuses = {name: mark_question(variant, name, {name: typed[name]}).status for name in typed}
    assert statuses == dict.fromkeys(answers, "correct")
