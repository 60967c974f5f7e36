"""Expected values are those of the usual tables of beams."""

import dataclasses

import pytest

from grader.bank.draw import draw
from grader.bank.load import load_source
from grader.bank.source import Source
from grader.errors import GraderError
from grader.marking.mark import mark
from grader.mechanics.derivation import curve_of
from grader.notation.build import negated
from grader.presentation.present import present

L, a, F, q, C, EI = 4.0, 1.0, 6000.0, 2000.0, 500.0, 2e6
DATA = """\
version: 1
title: Joist
statement: A joist.
parameters: {L: 4 m, a: 1 m, F: 6 kN, q: 2 kN/m, C: 500 N.m, EI: 2000 kN.m^2}
symbols: {x: {unit: m}}
"""
BEAMS = """\
beams:
  joist:
    points: {A: 0, C: a, I: L/2, B: L}
    supports: {A: pin, B: roller}
    forces: {C: -F}
    distributed: [{load: -q}]
    stiffness: EI
  arm: {points: {A: 0, B: L}, supports: {A: clamp}, forces: {B: -F}, stiffness: EI, shear: left}
  propped: {points: {A: 0, B: L}, supports: {A: clamp, B: roller}, distributed: [{load: -q}]}
  wedge: {points: {A: 0, B: L}, supports: {A: pin, B: roller}, distributed: [{load: -q*x/L}]}
  bent: {points: {A: 0, B: L}, supports: {A: clamp}, couples: {B: C}, stiffness: EI}
  turned: {points: {A: 0, P: a, B: L}, supports: {B: pin, A: pin}, couples: {P: C}}
questions:
  - {id: R_A, ask: Find it., answer: joist.R_A, unit: N}
  - {id: R_B, ask: Find it., answer: joist.R_B, unit: N}
  - {id: M_F, ask: Find it., answer: joist.moment_C, unit: N.m}
  - {id: M, ask: Find it., answer: joist.moment_2, unit: N.m, symbols: [F, q, L, a, x]}
  - {id: y, ask: Find it., answer: -joist.deflection_I, unit: mm}
"""


def loaded(text):
    return load_source(Source("joist", {"joist.yaml": (DATA + text).encode()}))


@pytest.fixture(scope="module")
def variant():
    return draw(loaded(BEAMS), "1")


@pytest.mark.parametrize(
    ("result", "expected"),
    [
        ("joist.R_A", F * (L - a) / L + q * L / 2),
        ("joist.moment_C", F * a * (L - a) / L + q * a * (L - a) / 2),
        ("joist.deflection_I", -(F * a * (3 * L**2 - 4 * a**2) / 48 + 5 * q * L**4 / 384) / EI),
        ("arm.C_A", F * L),
        ("arm.moment_A", -F * L),
        ("arm.shear_1", F),
        ("arm.deflection_B", -F * L**3 / (3 * EI)),
        ("arm.slope_B", -F * L**2 / (2 * EI)),
        ("propped.R_B", 3 * q * L / 8),
        ("propped.moment_A", -q * L**2 / 8),
        ("wedge.R_B", q * L / 3),
        ("bent.deflection_B", C * L**2 / (2 * EI)),
        ("turned.R_A", C / L),
        ("turned.shear_2", -C / L),
    ],
)
def test_results(variant, result, expected):
    assert variant.si[result] == pytest.approx(expected)


def test_a_couple_leaves_the_moment_without_a_value_there(variant):
    assert "turned.moment_P" not in variant.si


def test_the_numbers_notice_any_wrong_result(variant):
    derivation = variant.exercise.derivations["joist"]
    assert derivation.confirm(variant.si) == []
    for name in ("R_B", "shear_1", "moment_2", "deflection_1", "slope_2", "deflection_I"):
        spoilt = {**derivation.formulas, name: negated(derivation.formulas[name])}
        faults = dataclasses.replace(derivation, formulas=spoilt).confirm(variant.si)
        assert faults and all(name in fault.en for fault in faults)


def test_points_out_of_order_are_reported(variant):
    (fault,) = variant.exercise.derivations["joist"].confirm({**variant.si, "a": 3.0})
    assert "C is not on the left of I" in fault.en


def test_a_wrong_reaction_is_paid_for_once(variant):
    answers = {"R_A": "7000 N", "R_B": "7000 N", "M_F": "6000 N.m"}
    statuses = [verdict.status for verdict in mark(variant, answers).values()]
    assert statuses[:3] == ["wrong_value", "follow_through", "follow_through"]


def test_a_formula_in_x(variant):
    assert mark(variant, {"M": "Fa(L-x)/L + qx(L-x)/2"})["M"].status == "correct"


def test_the_solution_shows_the_equations(variant):
    first, _, third, _, last = present(variant, "en", solutions=True).questions
    assert r"R_{B}\,L \allowbreak - F\,a" in first.solution.steps
    assert "$0 < x < a$" in third.solution.steps
    assert r"y\left(0\right) = y\left(L\right) = 0" in last.solution.steps


def test_the_shear_diagram_jumps_under_the_load(variant):
    curve = curve_of(variant.exercise.derivations, "joist.shear", variant.si)
    assert [force for x, force in curve if x == a] == pytest.approx([-6500, -500])
    with pytest.raises(GraderError, match=r"joist\.shear"):
        curve_of(variant.exercise.derivations, "joist.sheer", variant.si)


@pytest.mark.parametrize(
    ("fields", "problem"),
    [
        ("supports: {A: pin}", "would turn"),
        ("supports: {Z: clamp}", "Unknown name 'Z'"),
        ("supports: {A: clamp}, forces: {B: q}", "forces: q is"),
        ("supports: {A: clamp}, forces: {B: q*x}", "x is the abscissa"),
        ("supports: {A: clamp}, distributed: [{load: q, from: B, to: A}]", "on the left of"),
    ],
)
def test_a_fault_is_reported_at_its_line(fields, problem):
    beam = f"beam: {{points: {{A: 0, B: L}}, {fields}}}\n"
    with pytest.raises(GraderError, match=f"6.*{problem}"):
        loaded(beam + "questions: [{id: W, ask: Find it., answer: F, unit: N}]")
