"""Every kind reads units and slips of the keys as a lone quantity does."""

import pytest

from grader.marking.feedback import plain_feedback
from grader.marking.mark import key
from tests.kinds.examples import outcome, verdict, written

RIGHT = ("correct", 1)
EXERCISE = """
bases: {B: [x, y, z]}
parameters: {a: 2 m, F: 5 kN, phi: 2°, e: 3 mm/m, w: 3 °/s, N: 600 rpm}
symbols: {s: {unit: m}}
questions:
  - {id: turn, type: vector, ask: q, answer: phi*z, unit: °}
  - {id: spin, type: vector, ask: q, answer: w*z, unit: °/s}
  - {id: strain, type: vector, ask: q, answer: e*z, unit: "%"}
  - {id: force, type: vector, ask: q, answer: F*x + F*y, unit: N}
  - {id: cells, ask: q, answer: [[F, 2*F], [F, F]], unit: N}
  - {id: moment, ask: q, variable: s, breaks: [0, a, 2*a], answer: [F*s, F*a], unit: N.m}
  - {id: twist, ask: q, variable: s, breaks: [0, a], answer: [phi*s/a], unit: °}
  - {id: way, type: angle, axes: [x, y], ask: q, answer: 15*phi}
  - {id: part, ask: q, symbols: [F, phi], answer: F*sin(phi), unit: N}
  - {id: law, ask: q, symbols: [a, s, phi], answer: s = a*sin(phi)}
  - {id: gap, ask: q, answer: a/200, unit: m}
  - {id: omega, ask: q, answer: N, unit: rad/s, unit_required: true}
  - {id: torque, ask: q, answer: F*a, unit: daN.m, unit_required: true}
"""


@pytest.fixture(scope="module")
def drawn():
    return written(EXERCISE)


@pytest.mark.parametrize(
    ("question", "text", "expected"),
    [
        ("turn", "(0 ; 0 ; 2) °", RIGHT),
        ("turn", "2° z", RIGHT),
        ("turn", "(0 ; 0 ; 34,9) mrad", RIGHT),
        ("turn", "(0 ; 0 ; 2) rad", ("wrong_components", 0)),
        ("turn", "2 z", ("right_but_no_unit", 0.5)),
        ("spin", "3°/s z", RIGHT),
        ("spin", "0,0524 z rad/s", RIGHT),
        ("strain", "(0 ; 0 ; 3) mm/m", RIGHT),
        ("strain", "0,3 % z", RIGHT),
        ("strain", "0,003 z", RIGHT),
        ("strain", "0,3 z", ("wrong_components", 0)),
        ("twist", "0,01745 s rad", RIGHT),
        ("twist", "1° s", ("unexpected", 0)),
    ],
)
def test_an_angle_or_a_ratio_keeps_its_unit(drawn, question, text, expected):
    assert outcome(drawn, question, text) == expected
    assert outcome(drawn, question, key(drawn, question, "fr").typed) == RIGHT


@pytest.mark.parametrize(
    ("question", "text", "expected"),
    [
        ("cells", "5 | 10 ; 5 | 5 en kN", RIGHT),
        ("cells", "5\t10\n5\t5 (kN)", RIGHT),
        ("cells", "5000 | 10000 ; 5000 | 5 kN", RIGHT),
        ("moment", "5s ; 10 en kN.m", RIGHT),
        ("moment", "5000s ; 10 kN.m", RIGHT),
    ],
)
def test_a_unit_may_be_said_of_the_whole(drawn, question, text, expected):
    assert outcome(drawn, question, text) == expected


@pytest.mark.parametrize(
    ("question", "text", "expected"),
    [
        ("force", "(5.10-3 ; 5×10-3 ; 0) MN", RIGHT),
        ("force", "5*10E3 x + 5*10+3 y N", RIGHT),
        ("force", "(110-105 ; 0,5*10 ; 0) kN", RIGHT),
        ("force", "(5*103 ; 5000 ; 0) N", ("power_or_product", 0)),
        ("gap", "0.10^2 m", RIGHT),
        ("gap", "0,10^2 m", RIGHT),
        ("gap", "10.10^-3 m", RIGHT),
    ],
)
def test_powers_of_ten(drawn, question, text, expected):
    assert outcome(drawn, question, text) == expected


@pytest.mark.parametrize(
    ("question", "text", "expected"),
    [
        ("force", "7,07 (cos(45°) x + sin(pi/4) y) kN", RIGHT),
        ("force", "7,07 (cos(45) x + sin(45) y) kN", ("angle_unit", 0)),
        ("part", "F cos(90° - φ)", RIGHT),
        ("part", "F sin φ = 5000 sin(20)", RIGHT),
        ("part", "F cos(90 - φ)", ("angle_unit", 0)),
        ("law", "s = a cos(φ - 90)", ("angle_unit", 0)),
    ],
)
def test_degrees_without_their_sign_are_not_taken_for_radians(drawn, question, text, expected):
    assert outcome(drawn, question, text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("30° avec l'axe x", RIGHT),
        ("30° avec l'axe y", ("unexpected", 0)),
        ("30° à -x", ("unexpected", 0)),
    ],
)
def test_the_axis_of_an_angle_is_never_dropped(drawn, text, expected):
    assert outcome(drawn, "way", text) == expected


@pytest.mark.parametrize(
    ("question", "text", "words"),
    [
        ("omega", "12", "The unit is missing: rad/s is expected."),
        ("omega", "10 Hz", "The unit Hz does not fit: rad/s is expected."),
        ("omega", "62,8", "not complete without it: rad/s is expected."),
        ("omega", "600 rpm", "The result is asked for in rad/s."),
        ("torque", "10 kJ", "The unit kJ does not fit: daN·m is expected."),
    ],
)
def test_where_a_unit_is_required_the_feedback_offers_no_other(drawn, question, text, words):
    assert plain_feedback(verdict(drawn, question, text), "en").endswith(words)
