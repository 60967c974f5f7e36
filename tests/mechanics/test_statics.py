"""Expected values are worked out by hand, from the moments about one point."""

import dataclasses
from math import cos, hypot, pi, radians, sin

import pytest

from grader.bank.draw import draw
from grader.bank.load import load_source
from grader.bank.source import Source
from grader.errors import GraderError
from grader.marking.mark import mark
from grader.notation.build import negated
from grader.presentation.present import present

Q, L, a, h, f, alpha, beta = 2000.0, 6.0, 2.0, 3.0, 0.3, radians(40), radians(25)
DATA = """\
version: 1
title: Crane
statement: A crane.
parameters: {Q: 2 kN, L: 6 m, a: 2 m, h: 3 m, f: 0.3, alpha: 40°, beta: 25°}
bases: {B0: [x, y, z], B1: {vectors: [u, v, z], angle: -alpha}}
points: {OB: L*v, OC: a*x + h*y, OD: L*x, OE: a*x + h*y + L*z}
"""
STRUCTURES = """\
structures:
  crane:
    plane: true
    solids: {boom: {fr: la flèche, en: the boom}}
    joints:
      O: {type: pivot, solids: [frame, boom], axis: z}
      B: {type: link, solids: [frame, boom], axis: -cos(beta)*x + sin(beta)*y, unknown: T}
    loads: [{on: boom, at: B, force: -Q*y}]
  bracket:
    solids: {arm: the bracket}
    joints: {O: {type: fixed, solids: [frame, arm]}}
    loads: [{on: arm, at: E, force: -Q*y}]
  truss:
    plane: true
    solids: {apex: the apex, foot: the right foot}
    joints:
      left: {type: link, solids: [frame, apex], at: C, axis: CO}
      right: {type: link, solids: [foot, apex], at: C, axis: CD}
      tie: {type: link, solids: [frame, foot], at: D, axis: DO}
      D: {type: point, solids: [frame, foot], axis: y}
    loads: [{on: apex, at: C, force: -Q*y}]
  jack:
    solids: {screw: the screw}
    unknowns: {Cm: N.m}
    joints: {O: {type: helical, solids: [frame, screw], axis: y, lead: a}}
    loads: [{on: screw, at: O, force: -Q*y}, {on: screw, moment: Cm*y}]
  crate:
    plane: true
    solids: {crate: the crate}
    unknowns: {P: N, S: N}
    joints: {O: {type: planar, solids: [frame, crate], axis: v}}
    loads: [{on: crate, at: O, force: -Q*y + (S - P)*u}]
    equations: [S = f*Y_O]
questions:
  - {id: T, ask: Find it., answer: crane.T, unit: N}
  - {id: X, ask: Find it., answer: crane.X_O, unit: N}
  - id: W
    ask: Find it.
    answer: {resultant: bracket.force_O, moment: bracket.moment_O}
    unit: N
    point: O
    basis: [x, y, z]
    symbols: [Q, L, a, h]
"""


def loaded(text):
    return load_source(Source("crane", {"crane.yaml": (DATA + text).encode()}))


@pytest.fixture(scope="module")
def variant():
    return draw(loaded(STRUCTURES), "1")


@pytest.mark.parametrize(
    ("result", "expected"),
    [
        ("crane.T", Q * sin(alpha) / cos(alpha - beta)),
        ("crane.Y_O", Q * cos(beta) * cos(alpha) / cos(alpha - beta)),
        ("bracket.L_O", -Q * L),
        ("bracket.N_O", Q * a),
        ("truss.F_D", Q * a / L),
        ("truss.F_tie", Q * a * (L - a) / (L * h)),
        ("truss.F_left", -Q * (L - a) / L * hypot(a, h) / h),
        ("jack.Cm", Q * a / (2 * pi)),
        ("crate.P", Q * (sin(alpha) + f * cos(alpha))),
    ],
)
def test_results(variant, result, expected):
    assert variant.si[result] == pytest.approx(expected)


def test_a_joint_gives_its_wrench(variant):
    assert mark(variant, {"W": "{Q y ; -Q L x + Q a z}"})["W"].status == "correct"


def test_the_numbers_notice_any_wrong_result(variant):
    derivation = variant.exercise.derivations["crane"]
    for name in ("T", "X_O", "force_B"):
        spoilt = {**derivation.formulas, name: negated(derivation.formulas[name])}
        assert dataclasses.replace(derivation, formulas=spoilt).confirm(variant.si)


def test_a_wrong_tension_is_paid_for_once(variant):
    verdicts = mark(variant, {"T": "1500 N", "X": f"{1500 * cos(beta):.0f} N"})
    assert (verdicts["T"].status, verdicts["X"].status) == ("wrong_value", "follow_through")


def test_the_solution_says_which_equation_gives_what(variant):
    first, second, _ = present(variant, "en", solutions=True).questions
    assert "Isolate the boom" in first.solution.steps and "sqrt" not in first.solution.steps
    assert "From (3)" in first.solution.steps
    assert "From (1)" in second.solution.steps and "From (3)" not in second.solution.steps


@pytest.mark.parametrize(
    ("joints", "problem"),
    [
        ("O: {type: pivot, solids: [frame, s], axis: z}", "nothing balances"),
        ("O: {type: fixed, solids: [frame, s]}, D: {type: ball, solids: [frame, s]}", "freer"),
        ("O: {type: pivot, solids: [frame, s]}", "give its 'axis'"),
        ("O: {type: pivot, solids: [frame, s], axis: x + y}", "name one unit vector"),
        ("O: {type: pivot, solids: [frame, s], axis: z, lead: a}", "'lead' goes with"),
        ("O: {type: fixed, solids: [frame, t]}", "Unknown name 't'"),
        ("Z: {type: fixed, solids: [frame, s]}", "does not say where"),
    ],
)
def test_a_fault_is_reported_at_its_line(joints, problem):
    loads = "[{on: s, at: B, force: -Q*y}]"
    statics = f"statics: {{solids: {{s: it}}, joints: {{{joints}}}, loads: {loads}}}\n"
    with pytest.raises(GraderError, match=f"7.*{problem}"):
        loaded(statics + "questions: [{id: W, ask: Find it., answer: Q, unit: N}]")
