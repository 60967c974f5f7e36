"""Expected values are the textbook formulas of a two-link arm and of a slider-crank."""

import dataclasses
from math import cos, radians, sin, sqrt

import pytest

from grader.bank.draw import draw
from grader.bank.load import load_source
from grader.bank.source import Source
from grader.errors import GraderError
from grader.marking.mark import mark
from grader.notation.build import negated
from grader.presentation.present import present
from tests.samples import edited

ARM = """\
version: 1
title: Arm
statement: An arm on a turret.
parameters: {L1: 0.5 m, L2: 0.3 m, psi: 20°, theta: 50°, psi_dot: 2 rad/s, theta_dot: 3 rad/s}
bases:
  B0: [x0, y0, z0]
  B1: {vectors: [x1, y1, z0], angle: psi}
  B2: {vectors: [x2, y1, z2], angle: theta}
points: {OA: L1*x1, AB: L2*x2}
chain: {origin: O}
questions:
  - id: V
    ask: Find it.
    type: vector
    answer: chain.velocity_B
    unit: m/s
    symbols: [L1, L2, theta, psi_dot, theta_dot]
"""
CRANK = """\
version: 1
title: Crank
statement: A slider-crank.
parameters: {R: 40 mm, L: 150 mm, theta: 40°, N: 300 rad/s}
symbols:
  phi_2: {unit: rad, value: -asin(R*sin(theta)/L)}
  x: {unit: m, value: R*cos(theta) + L*cos(phi_2)}
bases:
  B0: [x0, y0, z0]
  B1: {vectors: [x1, y1, z0], angle: theta}
  B2: {vectors: [x2, y2, z0], from: B0, angle: phi_2}
points: {OA: R*x1, AB: L*x2}
chain:
  origin: O
  rates: {theta: N}
  accelerations: {theta: 0}
  closure: OB - x*x0
  follows: [phi_2, x]
questions:
  - {id: v, ask: Find it., answer: chain.x_dot, unit: m/s}
  - {id: a, ask: Find it., answer: chain.x_ddot, unit: m/s^2}
"""


def drawn(text, *changes):
    files = {"chain.yaml": edited(*changes, text=text).encode()}
    return draw(load_source(Source("chain", files)), "1")


def test_the_velocity_of_an_open_chain():
    right = "(L1 + L2 cos(theta)) psi_dot y1 - L2 theta_dot z2"
    assert mark(drawn(ARM), {"V": right})["V"].status == "correct"
    assert mark(drawn(ARM), {"V": right.replace("- L2", "+ L2")})["V"].score < 1


def test_the_solution_differentiates_each_unit_vector():
    steps = present(drawn(ARM), "fr", solutions=True).questions[0].solution.steps
    assert r"\frac{\mathrm{d}\vec{x}_{2}}{\mathrm{d}t}" in steps and r"\wedge" in steps


def test_the_rates_of_a_closed_chain():
    R, L, N, theta = 0.04, 0.15, 300, radians(40)
    root = sqrt(L**2 - (R * sin(theta)) ** 2)
    speed = -R * N * sin(theta) * (1 + R * cos(theta) / root)
    bend = R * cos(2 * theta) / root + R**3 * sin(2 * theta) ** 2 / (4 * root**3)
    variant = drawn(CRANK)
    assert variant.si["v"] == pytest.approx(speed)
    assert variant.si["a"] == pytest.approx(-R * N**2 * (cos(theta) + bend))


def test_the_closure_is_differentiated_once_for_all_its_accelerations():
    derivation = drawn(CRANK).exercise.derivations["chain"]
    text = derivation.explain(["x_ddot", "phi_2_ddot"], {}, "en")
    assert text.count("a second time") == 1
    assert r"$$\ddot{x} =" in text and r"$$\ddot{\varphi}_{2} =" in text


@pytest.mark.parametrize(
    "name", ["x_dot", "phi_2_ddot", "velocity_A", "acceleration_B", "omega_B2"]
)
def test_the_numbers_notice_any_wrong_result(name):
    variant = drawn(CRANK)
    derivation = variant.exercise.derivations["chain"]
    spoilt = {**derivation.formulas, name: negated(derivation.formulas[name])}
    assert dataclasses.replace(derivation, formulas=spoilt).confirm(variant.si)


@pytest.mark.parametrize(
    ("text", "change", "problem"),
    [
        (CRANK, ("-asin", "asin"), "the closure is not zero"),
        (CRANK, ("  follows: [phi_2, x]\n", ""), "goes with what it drives"),
        (CRANK, ("{theta: N}", "{theta: L}"), "rates: L is"),
        (ARM, ("L2: 0.3 m, psi: 20°", "psi: 20°, L2: {formula: L1*psi, unit: m}"), "L2 changes"),
        (ARM, ("{origin: O}", "{origin: O, accelerations: {psi: 0}}"), "that of theta too"),
        (ARM, ("origin: O", "origin: Z"), "Unknown name 'Z'"),
    ],
    ids=range(6),
)
def test_a_fault_is_reported(text, change, problem):
    with pytest.raises(GraderError, match=problem):
        drawn(text, change)
