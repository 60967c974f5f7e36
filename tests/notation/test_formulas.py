import math

import numpy as np
import pytest

from grader.notation.dimensions import DimensionError, dimension_of
from grader.notation.errors import ReadError
from grader.notation.evaluate import evaluate
from grader.notation.formulas import read_author_formula
from grader.notation.literals import Reader, read_formula
from grader.notation.plain import formula_text
from grader.notation.tree import Symbol
from grader.notation.typeset import symbol_tex
from grader.notation.units import read_unit
from grader.notation.vocabulary import Vocabulary


def symbols(**units):
    aliases = {"f": ("μ",), "pitch": ("pas",)}
    return [Symbol(n, read_unit(u), symbol_tex(n), aliases.get(n, ())) for n, u in units.items()]


SYMBOLS = symbols(f="", F="N", R="m", r="m", R_max="m", pitch="m", V0="m/s", delta_T="K")
SYMBOLS += symbols(alpha="rad", phi_star="rad", t="s", g="m/s^2", m="kg", l="m", a="m")
OTHERS = symbols(p="Pa", F_max="N", phi="rad", e="m")
WORDS = Vocabulary(SYMBOLS, OTHERS)
NAMES = [symbol.name for symbol in SYMBOLS] + ["ring.moment_z"]
DIMENSIONS = {symbol.name: symbol.unit.dimension for symbol in SYMBOLS}

READINGS = {
    "f*F*R": ["fFR", "μFR", "mu F R", "f x F x R", "fxFxR", "𝑓𝐹𝑅", "f·F⋅R", "C(R) = fFR.", "fFR=C"],
    "R_max*f": ["Rmaxf", "R_{max}f", r"R_\text{max} f", r"R_{\mathrm{max}}f", r"R_\max f", "Rₘₐₓf"],
    "tan(alpha + phi_star)": [
        "Tan(Alpha+phi*)",
        "tg(α+φ')",
        r"\tan\left(\alpha+\varphi^{*}\right)",
    ],
    "phi_star - alpha": ["φ*-α", "φ* − α", r"\varphi^\star-\alpha"],
    "V0^2": ["V₀²", "V_0^^2", "V0^²", "V0**2", "V0ˆ2", "V^2_0", "V²₀", "|v| = V0²"],
    "f^alpha": ["fâlpha", r"f^\alpha"],
    "2^t": ["2ᵗ"],
    "delta_T": ["ΔT", r"\Delta T", "deltaT", "∆T"],
    "pitch/(pi*R)": ["pas/(πR)", "pitch/(%pi*R)", r"\frac{pitch}{\pi R}"],
    "1/2*m": ["½m", "1/2m", r"\frac12 m", "1÷2 m"],
    "abs(R - r)*F": ["|R-r|F", r"\left|R-r\right| F"],
    "abs(abs(R) - abs(r))": ["||R|-|r||"],
    "sin(alpha)*cos(alpha)": ["sinαcosα", "sin α cos α"],
    "cos(alpha)*F": ["cosαF"],
    "sin(alpha)/alpha": ["sin α/α"],
    "sqrt(3)/2": ["√3/2"],
    "atan(f)": ["tan⁻¹(f)", "tan^{-1} f", "arctg f"],
    "cosh(f)": ["ch(f)"],
    "1/tan(alpha)": ["cotan α"],
    "R^(1/3)": ["∛R", r"\sqrt[3]{R}"],
    "ln(f)/ln(3)": ["log(f; 3)"],
    "90° - alpha": ["90°-α"],
    "2000*R": ["2.10^3 R", "2e3R", "2 000 R"],
    "V0 - t*g": ["V0-tg"],
    "m*l*g*(1 - f)": ["mlg(1-f)"],
    "R/(2*r)": ["R/2/r"],
}

REFUSALS = {
    "ambiguous": [
        *("F/Rr", "F/R r", "F/2(R+r)", "R^1/2", "f^αf", "(R+r)2", "R2", "2/3.2.f.F"),
        *("sin 2α", "sin 2*α", "sin α/2", "sin α²", "cos αf", "√2R", "√g/l", "ln R/r"),
    ],
    "forbidden_symbol": ["pR", "Fmax", "tan φ", "φ*R", "Re"],
    "unknown_symbol": ["fFD", "Fx R", "R_min", "f*x"],
    "symbol_case": ["v0"],
    "formula_expected": ["110 N.m"],
    "equation": ["2C = fFR", "tan α = f"],
    "several_answers": ["fF ou fR", "C = fF ; p = fR", "R ± r"],
    "arguments": ["sin(α; f)", "max(R)"],
    "incomplete": ["fF*", "sin", "C ="],
    "brackets": ["(R+r", "R+r)", "(R+r]", "|R"],
    "unexpected": ["R<r", "3!", "()", "R*/r"],
    "too_deep": ["-" * 100 + "R", "√" * 100 + "R", "f^" * 100 + "f"],
}


@pytest.mark.parametrize(
    ("reading", "text"), [(reading, text) for reading, texts in READINGS.items() for text in texts]
)
def test_readings(reading, text):
    assert formula_text(read_formula(text, Reader(WORDS, "fr"))) == reading


@pytest.mark.parametrize(
    ("code", "text"), [(code, text) for code, texts in REFUSALS.items() for text in texts]
)
def test_refusals(code, text):
    with pytest.raises(ReadError) as refusal:
        read_formula(text, Reader(WORDS, "fr"))
    assert refusal.value.code == code


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("F/Rr", "“F/(R*r)” or “F/R*r”"),
        ("2πRqF", "“q” is not a symbol"),
        ("pR", "in terms of F, R, r, not p"),
        ("2e-3*R", "“2*10^-3” or “2*e-3”"),
    ],
)
def test_a_refusal_names_its_cause(text, words):
    allowed = symbols(F="N", R="m", r="m") + symbols(e="m") * text.startswith("2e")
    with pytest.raises(ReadError) as refusal:
        read_formula(text, Reader(Vocabulary(allowed, OTHERS), "fr"))
    assert words in str(refusal.value)


def test_an_unknown_unit_vector_is_named_whole():
    with pytest.raises(ReadError, match="“er” is not a symbol"):
        read_formula("F er", Reader(Vocabulary(symbols(F="N"), symbols(r="m")), "fr"))


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("R - r > 20 mm and not alpha >= 30°", 1),
        ("0.45*R < r < 0,8*R", 0),  # r is exactly 0.45 R, though floats say more
        ("r == 0.45*R or false", 1),
        ("2.pi.R", 0.2 * math.pi),
        ("-2^2 + 2^-1 + 2^3^2", 508.5),
        ("20 mm/R", 0.2),
        ('max(R, r; "2 m")', 2),
        ("30 tr/min + 2 km/s^2", math.pi + 2000),
        ("2*abs(ring.moment_z)", 6),
        ("ceil(0.1*3/0.3) + floor(0.7/0.1) + round(2.5) + sign(-R)", 10),
        ("tan(α)", math.tan(0.2)),
        ("1/0", math.inf),
        ("9^9^9^9", math.inf),
    ],
)
def test_an_authors_formula(text, value):
    values = {"R": 0.1, "r": 0.045, "alpha": 0.2, "ring.moment_z": -3.0}
    node = read_author_formula(text, NAMES)
    assert evaluate(node, values) == pytest.approx(value)
    assert evaluate(read_author_formula(formula_text(node), NAMES), values) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("ring.momnt_z", "Did you mean 'ring.moment_z'"),
        ("fF", "Unknown name 'fF'"),
        ("delta_T < 250 °C", "in kelvins"),
        ("F/R r", "two readings"),
    ],
)
def test_an_authors_formula_is_refused(text, words):
    with pytest.raises(ReadError, match=words):
        read_author_formula(text, NAMES)


def test_many_draws_are_evaluated_at_once_and_without_a_warning():
    node = read_author_formula("sqrt(f) > 1 or not f", NAMES)
    assert evaluate(node, {"f": np.array([-1.0, 0.0, 1.0, 4.0])}).tolist() == [0, 1, 0, 1]


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("f*F*(R^3 - r^3)/(R^2 - r^2)", "N.m"),
        ("sqrt(g/l)", "1/s"),
        ("(R^3)^(1/3) + 0", "m"),
        ("max(R, 20 mm)*sign(F)", "m"),
        ("atan2(R, r) + f^alpha", ""),
        ("R > 0 and F < 2 kN", ""),
    ],
)
def test_dimensions(text, unit):
    assert dimension_of(read_author_formula(text, NAMES), DIMENSIONS) == read_unit(unit).dimension


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("R^3 - r^2", "“R^3” is a volume (m³) but “r^2” is an area (m²)"),
        ("R > 20", "“20” is a pure number"),
        ("sin(R)", "argument of sin"),
        ("f^R", "An exponent must be a pure number"),
        ("R^f", "whole number or a fraction"),
    ],
)
def test_inhomogeneous_formulas(text, words):
    with pytest.raises(DimensionError) as error:
        dimension_of(read_author_formula(text, NAMES), DIMENSIONS)
    assert words in str(error.value)


@pytest.mark.parametrize(
    ("typed", "read"),
    [("R w", "R*omega"), ("R(w1 - w_m)", "R*(omega1 - omega_m)"), ("R dw/dt", "R*omega_dot")],
)
def test_w_is_omega_unless_the_exercise_has_a_w(typed, read):
    known = symbols(R="m", omega="rad/s", omega1="rad/s", omega_m="rad/s", omega_dot="rad/s^2")
    assert formula_text(read_formula(typed, Reader(Vocabulary(known), "fr"))) == read
    for other in (symbols(w="m"), symbols(W="N")):
        with pytest.raises(ReadError):
            read_formula(typed, Reader(Vocabulary(known, other), "fr"))
