"""Every line of an elimination is true: each is read back and tried at NumPy's own solution."""

import random
from dataclasses import dataclass
from fractions import Fraction

import numpy as np
import pytest

from grader.mechanics.elimination import Elimination
from grader.mechanics.typesetting import Typesetter
from grader.notation.evaluate import evaluate
from grader.notation.formulas import read_author_formula
from grader.notation.plain import formula_text
from grader.notation.tree import Neg, Num

UNKNOWNS = ("u", "v", "w", "z")
DATA = {"a": 1.3, "b": 0.7, "alpha": 0.4, "phi": 0.15, "Q": 2.9}
NAMES = (*UNKNOWNS, *DATA)


@dataclass(frozen=True)
class Plain(Typesetter):
    """Writes formulas as they are typed."""

    def tex(self, formula, **more):
        return formula_text(formula)

    terms = tex


def read(text):
    return read_author_formula(text, NAMES)


def solved(equations, results, wanted=None):
    sides = [tuple(map(read, equation.split("="))) for equation in equations]
    setter = Plain({name: name for name in NAMES}, "en")
    return "\n\n".join(Elimination(sides, results, setter).solution(wanted or list(results)))


def assert_true(text, values):
    lines = [part for at, part in enumerate(text.replace("$$", "$").split("$")) if at % 2]
    equalities = [line.split(" = ") for line in lines if " = " in line]
    assert equalities
    for sides in equalities:
        found = [evaluate(read(side), values) for side in sides]
        assert found == pytest.approx([found[0]] * len(found), abs=1e-9), sides


@pytest.mark.parametrize("seed", range(60))
def test_every_line_holds_for_a_random_system(seed):
    chance = random.Random(seed)
    unknowns = UNKNOWNS[: chance.randint(1, 4)]
    factors = ("0", "0", "1", "(-1)", "a", "(-b)", "cos(alpha)", "(a - b)", "(1/b)")
    while True:
        rows = [[chance.choice(factors) for _ in unknowns] for _ in unknowns]
        matrix = np.array([[evaluate(read(each), DATA) for each in row] for row in rows])
        if abs(np.linalg.det(matrix)) > 1e-3:
            break
    loads = [chance.choice(("Q", "0", "-Q*a", "Q - b")) for _ in unknowns]
    equations = [
        " + ".join(f"{f}*{u}" for f, u in zip(row, unknowns, strict=True) if f != "0")
        + f" = {load}"
        for row, load in zip(rows, loads, strict=True)
    ]
    found = np.linalg.solve(matrix, [evaluate(read(load), DATA) for load in loads])
    values = dict(zip(unknowns, found, strict=True))
    results = {
        name: (Neg if value < 0 else lambda node: node)(Num(Fraction(f"{abs(value):.13f}")))
        for name, value in values.items()
    }
    assert_true(solved(equations, results), DATA | values)


@pytest.mark.parametrize("sign", "+-")
def test_a_wedge_names_the_addition_formulas_that_it_uses(sign):
    other = "-" if sign == "+" else "+"
    equations = [
        f"u*cos(alpha) {other} v*sin(alpha) = Q",
        f"w = u*sin(alpha) {sign} v*cos(alpha)",
        "v = u*tan(phi)",
    ]
    by_hand = {"u": "Q*cos(phi)/cos({})", "v": "Q*sin(phi)/cos({})", "w": "Q*tan({})"}
    results = {name: read(text.format(f"alpha {sign} phi")) for name, text in by_hand.items()}
    text = solved(equations, results, ["w"])
    assert_true(text, DATA | {name: evaluate(node, DATA) for name, node in results.items()})
    assert text.startswith("Replace $v$ in (1):")
    assert f"since $cos(alpha {sign} phi) =" in text and f"since $sin(alpha {sign} phi) =" in text


def test_equations_that_are_not_linear_still_end_on_their_results():
    results = {"u": read("a"), "v": read("b")}
    text = solved(["u^3 + v^3 = a^3 + b^3", "u^3 - v^3 = a^3 - b^3"], results)
    assert text == "Solving these equations:\n\n$$u = a$$\n\n$$v = b$$"
