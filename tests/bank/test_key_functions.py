"""Cases, tables, roots, derivatives and vectors in keys. Expected values were worked by hand."""

import math

import pytest
import sympy

from grader.authoring.check import check
from grader.bank import derivatives
from grader.bank.draw import draw
from grader.bank.load import load_source
from grader.bank.source import Source
from grader.errors import FileError
from grader.marking.mark import mark
from grader.mechanics.symbolic import to_sympy
from grader.notation import key_functions
from grader.notation.build import UNITY, ZERO
from grader.notation.derivative import derivative
from grader.notation.evaluate import evaluate
from grader.notation.formulas import read_author_formula
from grader.notation.plain import formula_text
from grader.notation.tree import Mul
from grader.presentation.literal import literal_questions
from grader.presentation.present import present
from grader.richtext import check_rich, to_plain
from tests.samples import edited

SHAFT = """\
version: 1
title: Shaft
statement: A shaft.
tables:
  sizes: [20 mm, 25 mm, 30 mm, 40 mm]
  fillet: {ratio: [0.02, 0.05, 0.1, 0.2], K: [2.7, 2.1, 1.7, 1.4], headings: {K: $K_t$}}
  bearings:
    B1: {C: 10 kN, B: 12 mm}
    B2: {C: 20 kN, B: 16 mm}
    B3: {C: 40 kN, B: 21 mm}
parameters:
  F: {from: 2 kN, to: 9 kN, step: 0.1 kN}
  a: {from: 10 mm, to: 19 mm, step: 0.1 mm}
  r: {from: 1 mm, to: 3 mm, step: 0.5 mm}
  theta: {from: 20°, to: 70°, step: 1°}
  theta_dot: 3 rad/s
symbols:
  bearing: {row: bearings.C >= C_min}
bases:
  B0: [x0, y0, z0]
  B_1: {vectors: [x1, y1, z0], angle: theta}
points: {OA: a*x1}
questions:
  - {id: d_min, ask: Least diameter., answer: 2*a, unit: mm}
  - {id: d, ask: Diameter., answer: "next_size(d_min, sizes)", unit: mm}
  - {id: K, ask: Factor., answer: "interpolate(r/d, fillet.ratio, fillet.K)"}
  - {id: M, ask: Moment., answer: "cases(d_min < 30 mm, F*a, F*d)", unit: N.m}
  - {id: C_min, ask: Rating., answer: 3*F, unit: kN}
  - {id: pick, ask: Which one?, answer: bearing, solution: "It is {{ bearing.B }} wide."}
  - {id: s, ask: Margin., answer: bearing.C/F}
  - {id: y, ask: Depth., answer: "root(u^3 = d_min^2*r, u, 0, d_min)", unit: mm}
  - {id: x, ask: Abscissa., symbols: [a, theta], answer: a*cos(theta), unit: m}
  - {id: v_f, ask: Speed., symbols: [a, theta, theta_dot], answer: "diff(x, t)", unit: m/s}
  - {id: v, ask: Speed., answer: "diff(x, theta)*theta_dot", unit: mm/s}
  - {id: M_O, ask: Moment., answer: "dot(cross(OA, F*y0), z0)", unit: N.m}
  - {id: V, ask: Speed., answer: "norm(diff(OA, t))", unit: mm/s}
"""
GIVEN = {"F": "5 kN", "a": "13.5 mm", "r": "2 mm", "theta": "30°"}


def shaft(*changes):
    return load_source(Source("shaft", {"shaft.yaml": edited(*changes, text=SHAFT).encode()}))


def solutions(exercise):
    view = present(draw(exercise, "1", GIVEN), "en", solutions=True)
    return {q.question.id: " ".join(to_plain(q.solution.steps).split()) for q in view.questions}


def test_the_keys():
    si = draw(shaft(), "1", GIVEN).si
    expected = {
        "d": 0.03,
        "K": 2.1 - 0.4 / 3,
        "M": 67.5,
        "s": 4,
        "y": (27 * 27 * 2) ** (1 / 3) / 1000,
        "v_f": -0.02025,
        "v": -0.02025,
        "M_O": 67.5 * math.sqrt(3) / 2,
        "V": 0.0405,
    }
    assert {name: si[name] for name in expected} == pytest.approx(expected, rel=1e-12)


def test_it_is_sound_and_its_tables_are_printed():
    assert check(shaft(), 30).problems == []
    statement = to_plain(present(draw(shaft(), "1"), "fr").statement).replace("\xa0", " ")
    assert "20 ; 25 ; 30 ; 40 mm." in statement
    assert "K_t | 2,7 | 2,1 | 1,7 | 1,4" in statement
    assert "B2 | 20 | 16" in statement


def test_the_solutions_say_how_each_value_is_found():
    said = solutions(shaft())
    assert "smallest standard size that reaches d_min = 27 mm is 30 mm" in said["d"]
    assert "r/d = 0.06667 lies between 0.05 and 0.1" in said["K"]
    assert "d_min = 27 mm < 30 mm M = F a = 5000 × 0.0135" in said["M"]
    assert "It is 16 mm wide. We take the first entry" in said["pick"]
    assert "B2, C = 20 kN" in said["pick"]
    assert "⇒ u = 11.34 mm" in said["y"]
    assert "(dx)/(dt) = −a" in said["v_f"]
    for question in literal_questions([draw(shaft(), "1")], shaft().points, "fr"):
        check_rich(question.steps)


def test_follow_through_runs_through_them():
    answers = {"d_min": "36 mm", "d": "40 mm", "K": "2.1", "M": "200 N.m", "y": "13.7 mm"}
    answers |= {"C_min": "30 kN", "pick": "C", "s": "8"}
    answers |= {"x": "a sin(theta)", "v_f": "a theta_dot cos(theta)", "v": "35.1 mm/s"}
    verdicts = mark(draw(shaft(), "1", GIVEN), answers)
    followed = {name for name, verdict in verdicts.items() if verdict.status == "follow_through"}
    assert followed == answers.keys() - {"d_min", "C_min", "x"}


def test_a_wrong_row_of_the_catalogue_is_paid_for_once():
    variant = draw(shaft(), "1", GIVEN)
    verdicts = mark(variant, {"C_min": "15 kN", "pick": "A", "s": "2"})
    assert [verdicts[name].status for name in ("pick", "s")] == ["wrong_value", "follow_through"]
    assert mark(variant, {"pick": "A", "s": "8"})["s"].score == 0


@pytest.mark.parametrize("text", ["diff(a*sin(theta), theta)", "cases(a > 0, a*cos(theta), 0)"])
def test_a_student_cannot_call_them(text):
    assert mark(draw(shaft(), "1"), {"x": text})["x"].status == "unreadable"


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("next_size(d_min,", "next_size(F,", "25: .* can't be added or compared"),
        ("d_min, sizes)", "d_min, a)", "25: next_size is written as in"),
        ("interpolate(r/d", "interpolate(r", "26: .* can't be added or compared"),
        ("[0.02, 0.05,", "[0.05, 0.02,", "26: .* only rises or only falls"),
        ("2.1, 1.7, 1.4]", "2.1]", "6: Give every column"),
        ("F*a, F*d)", "F*a, F)", "27: .* can't be added or compared"),
        ("F*a, F*d)", "F*a)", "27: cases is written as in"),
        (">= C_min", ">= a", "18: .* can't be added or compared"),
        ("d_min^2*r", "d_min*r", "31: .* can't be added or compared"),
        ("diff(x, theta)", "diff(x, r)", "34: This does not depend on r"),
        ("diff(x, theta)*theta_dot", "diff(x, theta)", "34: .* is a length"),
        ("answer: a*cos(theta)", 'answer: "next_size(a, sizes)"', "32: Students can't write"),
        ("norm(diff(OA, t))", f"norm({'cross(OA, ' * 9}y0{')' * 10}", "36: .* nested at most 4"),
        ("norm(diff(OA, t))", "diff(OA, t)", "36: .* is a vector"),
        ("ask: Margin.", "ask: '{{ bearing }}'", "would give the key away"),
    ],
)
def test_a_misuse_is_reported_at_its_line(old, new, said):
    with pytest.raises(FileError, match=said):
        shaft((old, new))


@pytest.mark.parametrize(
    "equation", ["sin(u) = 0.5, u, 0, 3", "tan(u) = -0.1, u, 1, 2", "u = 9, u, 0, 3"]
)
def test_two_roots_a_pole_or_none_give_no_key(equation):
    exercise = shaft(("", f'  - {{id: z, ask: Solve., answer: "root({equation})"}}\n'))
    assert math.isnan(evaluate(exercise.formulas["z"], {}))


def test_check_recomputes_them_by_other_means(monkeypatch):
    monkeypatch.setitem(
        key_functions.RULES, "interpolate", lambda parts, at, value: value(parts[0], at)
    )
    monkeypatch.setattr(
        derivatives,
        "derivative",
        lambda node, rate: Mul((UNITY, derivative(node, rate), read_author_formula("1.01", ()))),
    )
    said = " ".join(map(str, check(shaft(("A shaft.", "Another.")), 3).problems))
    assert "the interpolate of K gives another value" in said
    assert "'diff(x, t)' gives another value" in said


@pytest.mark.parametrize(
    "text",
    [
        "a*cos(x) + sqrt(4 - a^2*sin(x)^2)",
        "x^a*exp(-x/a)/(1 + x^2) - a^x",
        "atan2(x, a - x)*asin(x/2) + acos(a*x)/tan(x)",
        "ln(abs(x - 3))*log10(x) + sqrt(2*a*x)^3 - (a*x)^(2/3)",
        "tanh(x)*cosh(a*x)*atan(x) + asinh(x) + atanh(x) + acosh(x + 1) + e^(2*x)",
    ],
)
def test_derivatives_agree_with_sympy(text):
    node = read_author_formula(text, ("x", "a"))
    exact = to_sympy(node, ("x", "a"))
    x, a = (sympy.Symbol(name, positive=True) for name in "xa")
    for _ in range(2 - ("abs" in text)):
        node, exact = derivative(node, lambda name: UNITY if name == "x" else ZERO), exact.diff(x)
        assert evaluate(node, {"x": 0.6, "a": 0.7}) == pytest.approx(
            float(exact.subs({x: 0.6, a: 0.7}))
        )


def test_a_derivative_reads_as_by_hand():
    node = read_author_formula("R*cos(x) + sqrt(L^2 - R^2*sin(x)^2)", "xRL")
    found = formula_text(derivative(node, lambda name: UNITY if name == "x" else ZERO))
    assert found == "-R*sin(x) - R^2*sin(x)*cos(x)/sqrt(L^2 - R^2*sin(x)^2)"


def test_the_author_replaces_or_hides_the_working():
    said = solutions(
        shaft(
            ("ask: Least diameter.", "ask: Least diameter., working: 'Twice {{ a }}.'"),
            ("ask: Factor.", "ask: Factor., working: false"),
        )
    )
    assert said["d_min"] == "Twice 13.5 mm. d_min = 27.0 mm"
    assert said["K"] == "K = 1.97"
    assert "2 a" not in said["d"]
