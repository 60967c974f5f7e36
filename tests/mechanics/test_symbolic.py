import math

import pytest
import sympy

from grader.mechanics.symbolic import from_sympy, to_sympy
from grader.notation.evaluate import evaluate
from grader.notation.formulas import read_author_formula
from grader.notation.functions import FUNCTIONS

A, B = 0.7, 2.5


def read(text):
    return read_author_formula(text, ["a", "b", "E", "I", "N", "S", "lambda"])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2/3*pi*(b^3 - a^3)", 2 / 3 * math.pi * (B**3 - A**3)),
        ("-a/(3*b^2) - 1/2", -A / (3 * B**2) - 0.5),
        ("1/sqrt(a + b) + b^(-a) + a^(1/3)", 1 / math.sqrt(A + B) + B**-A + A ** (1 / 3)),
        ("exp(-a)*ln(b) + exp(1)", math.exp(-A) * math.log(B) + math.e),
        ("atan(a)*cos(b)/tan(a)", math.atan(A) * math.cos(B) / math.tan(A)),
        ("max(a, b) - abs(a - b) + ceil(a) + round(b)", B - (B - A) + 1 + 3),
        ("a*20 mm + b*3 km", A * 0.02 + B * 3000),
        ("a + 30°", A + math.pi / 6),
    ],
)
def test_a_formula_keeps_its_value_there_and_back(text, expected):
    expr = to_sympy(read(text))
    values = {symbol: {"a": A, "b": B}[symbol.name] for symbol in expr.free_symbols}
    assert float(expr.subs(values)) == pytest.approx(expected, rel=1e-12)
    assert evaluate(from_sympy(expr), {"a": A, "b": B}) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("function", sorted(set(FUNCTIONS.values())))
def test_every_function_of_the_notation_is_known(function):
    arguments = {"acosh": "2.5", "atan2": "1, -2", "min": "1, 2", "max": "1, 2"}
    formula = read(f"{function}({arguments.get(function, '0.5')})")
    assert float(to_sympy(formula)) == pytest.approx(evaluate(formula, {}), rel=1e-12)


def test_numbers_and_degrees_stay_exact():
    assert to_sympy(read("0.1*3*sin(30°)")) == sympy.Rational(3, 20)


def test_names_that_sympy_reserves_are_plain_symbols():
    assert len(to_sympy(read("E*I*N*S*lambda")).free_symbols) == 5


@pytest.mark.parametrize(
    ("text", "expected"),
    [("1 < 2 <= 2", True), ("not 1 < 2 or 1 == 2", False), ("true", True), ("false", False)],
)
def test_conditions(text, expected):
    assert bool(to_sympy(read(text))) is expected
