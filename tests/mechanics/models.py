"""The models of a course on friction, each with the results that a textbook gives for it."""

from grader.mechanics.contact import Contact
from grader.mechanics.equilibrium import Equilibrium
from grader.mechanics.model import ModelReader
from grader.notation.units import read_unit

UNITS = {"m": "R r L h l b d", "Pa": "p p0", "N": "Q", "": "f lambda alpha beta phi k"}
DIMENSIONS = {
    name: read_unit(unit).dimension for unit, names in UNITS.items() for name in names.split()
}
VALUES = {
    **{"R": 0.105, "r": 0.072, "L": 0.06, "h": 0.004, "l": 0.05, "b": 0.04, "d": 0.018},
    **{"p": 2e6, "p0": 5e6, "Q": 3500.0},
    **{"f": 0.15, "lambda": 0.6, "alpha": 0.21, "beta": 0.9, "phi": 0.12, "k": 2.0},
}

TURN = ("0", "2*pi")
CYLINDER = {
    "point": "R*e_r + z*e_z",
    "over": {"z": ("-L/2", "L/2"), "theta": TURN},
    "normal": "e_r",
    "pressure": "p",
}
HALF = CYLINDER | {"over": {"z": ("-L/2", "L/2"), "theta": ("-pi/2", "pi/2")}}
DISC = {
    "point": "rho*e_r",
    "over": {"rho": ("r", "R"), "theta": TURN},
    "normal": "e_z",
    "slip": "-e_theta",
    "pressure": "p",
}
PAD = DISC | {"over": {"rho": ("lambda*R", "R"), "psi": ("-beta/2", "beta/2")}, "slip": "-e_psi"}
WEDGE = {
    "unknowns": {"N": "N", "T": "N", "F": "N"},
    "equations": [
        {
            "label": {"fr": "Coulisseau", "en": "Slider"},
            "equation": "N*cos(alpha) - T*sin(alpha) = Q",
        },
        "F = N*sin(alpha) + T*cos(alpha)",
        "T = N*tan(phi)",
    ],
}

SPECS = {
    "fit_axial": CYLINDER | {"slip": "-e_z"},
    "fit_rotation": CYLINDER | {"slip": "-e_theta"},
    "half_uniform": HALF,
    "half_cosine": HALF | {"pressure": "p0*cos(theta)"},
    "disc": DISC,
    "disc_worn": DISC | {"pressure": "p0*r/rho"},
    "disc_square": DISC | {"pressure": "p0*r^2/rho^2"},
    "cone": DISC
    | {"point": "rho*e_r + rho/tan(alpha)*e_z", "normal": "cos(alpha)*e_r - sin(alpha)*e_z"},
    "flank": {
        "point": "x*e_x + z*e_z",
        "over": {"x": ("R", "R + h"), "z": ("-l/2", "l/2")},
        "normal": "-e_y",
        "pressure": "p",
    },
    "pad": PAD,
    "pad_worn": PAD | {"pressure": "p0*lambda*R/rho"},
    "pad_square": PAD | {"pressure": "p0*R^2/rho^2"},
    "shoe": CYLINDER
    | {"over": {"z": ("-b/2", "b/2"), "theta": ("-beta", "beta")}, "slip": "-e_theta"},
    "triangle": {
        "point": "x*e_x + y*e_y",
        "over": {"x": ("0", "L"), "y": ("0", "b*x/L")},
        "normal": "-e_z",
        "pressure": "p",
    },
    "hertz": DISC
    | {"over": {"rho": ("0", "R"), "theta": ("0", "360°")}, "pressure": "p0*sqrt(1 - rho^2/R^2)"},
    "wedge": WEDGE,
    "wedge_back": WEDGE
    | {
        "equations": [
            "N*cos(alpha) + T*sin(alpha) = Q",
            "F = N*sin(alpha) - T*cos(alpha)",
            "T = N*tan(phi)",
        ]
    },
    "screw": {
        "unknowns": {"N": "N", "T": "N", "C": "N.m"},
        "equations": [
            "N*cos(alpha) - T*sin(alpha) = Q",
            "C = (N*sin(alpha) + T*cos(alpha))*d/2",
            "T = N*tan(phi)",
        ],
    },
}


def model(fields, name="m"):
    kind = Equilibrium if "equations" in fields else Contact
    return kind.read(ModelReader(name, dict(DIMENSIONS)), kind.spec.model_validate(fields))
