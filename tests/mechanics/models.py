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

TEXTBOOK = [
    ("fit_axial", "area", "2*pi*R*L"),
    ("fit_axial", "force_z", "2*pi*f*p*R*L"),
    ("fit_axial", "moment_z", "0"),
    ("fit_rotation", "moment_z", "2*pi*f*p*R^2*L"),
    ("fit_rotation", "force_x", "0"),
    ("half_uniform", "force_x", "-2*p*R*L"),
    ("half_cosine", "force_x", "-pi*p0*R*L/2"),
    ("disc", "force_z", "-pi*p*(R^2 - r^2)"),
    ("disc", "moment_z", "2/3*pi*f*p*(R^3 - r^3)"),
    ("disc_worn", "force_z", "-2*pi*p0*r*(R - r)"),
    ("disc_worn", "moment_z", "pi*f*p0*r*(R^2 - r^2)"),
    ("disc_square", "force_z", "-2*pi*p0*r^2*ln(R/r)"),
    ("pad_square", "force_z", "p0*R^2*beta*ln(lambda)"),
    ("cone", "area", "pi*(R^2 - r^2)/sin(alpha)"),
    ("cone", "force_z", "pi*p*(R^2 - r^2)"),
    ("cone", "moment_z", "2*pi*f*p*(R^3 - r^3)/(3*sin(alpha))"),
    ("flank", "force_y", "p*h*l"),
    ("flank", "moment_z", "p*h*l*(R + h/2)"),
    ("pad", "force_z", "-p*R^2*beta/2*(1 - lambda^2)"),
    ("pad", "moment_z", "f*p*R^3*beta/3*(1 - lambda^3)"),
    ("pad_worn", "moment_z", "f*p0*lambda*R^3*beta/2*(1 - lambda^2)"),
    ("shoe", "force_x", "-2*p*R*b*sin(beta)"),
    ("shoe", "moment_z", "2*f*p*R^2*b*beta"),
    ("triangle", "moment_y", "-p*b*L^2/3"),
    ("hertz", "force_z", "-2/3*pi*p0*R^2"),
    ("wedge", "F", "Q*tan(alpha + phi)"),
    ("wedge", "N", "Q*cos(phi)/cos(alpha + phi)"),
    ("wedge_back", "F", "Q*tan(alpha - phi)"),
    ("screw", "C", "Q*d/2*tan(alpha + phi)"),
]


def model(fields, name="m"):
    kind = Equilibrium if "equations" in fields else Contact
    return kind.read(ModelReader(name, dict(DIMENSIONS)), kind.spec.model_validate(fields))
