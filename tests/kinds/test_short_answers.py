"""An angle modulo a turn, a few words, and one of several right answers."""

import pytest

from grader.marking.mark import accepted_keys, read
from tests.kinds.examples import outcome, variant, written


@pytest.mark.parametrize(
    ("text", "code"),
    [
        *((text, "correct") for text in ("-126,9°", "233°", "593°", "4,07 rad", "-2,21 rad")),
        *((text, "correct") for text in ("233° [360°]", "233° mod 360", "4,07 + 2kπ rad")),
        ("233", "right_but_no_unit"),
        ("53,1°", "quadrant"),
        ("-306,9°", "quadrant"),
        ("126,9°", "sign"),
        ("236°", "wrong_value"),
        ("233° [180°]", "unexpected"),
        ("233 m", "wrong_unit"),
        ("1e20°", "wrong_value"),
    ],
)
def test_an_angle(text, code):
    assert outcome("beam", "direction", text)[0] == code


def test_a_line_has_a_period_of_half_a_turn():
    drawn = written("questions: [{id: q, ask: q, answer: 0°, modulo: 180°}]")
    texts = ("179,5°", "-180°", "0,5°", "90°", "178°")
    assert [outcome(drawn, "q", text)[1] for text in texts] == [1, 1, 1, 0, 0]


@pytest.mark.parametrize(
    ("text", "code"),
    [
        *((text, "correct") for text in ("Pivot", "une liaison pivot.", "C'est un pivot", "a pin")),
        ("GLISSIERE", "slider"),
        *((text, "wrong_value") for text in ("pivot glissant", "pas pivot", "pivot ou rotule")),
    ],
)
def test_a_short_text(text, code):
    assert outcome("beam", "joint", text)[0] == code


def test_the_reading_of_a_text_does_not_tell_whether_it_is_listed():
    for text in ("PIVOT", "ROTULE"):
        assert read(variant("beam"), "joint", text, "fr").text == text


def test_a_text_may_depend_on_the_draw():
    drawn = written("""
parameters: {F: -3 N}
questions:
  - {id: q, ask: q, type: text, answer: [{text: traction, when: F > 0}, {text: compression, when: F < 0}]}
""")  # noqa: E501
    assert [outcome(drawn, "q", text)[1] for text in ("compression", "traction")] == [1, 0]


def test_one_of_several_numbers():
    scores = [outcome("beam", "either", f"{x} kN.m")[1] for x in ("14,4", "-14,4", "7")]
    assert scores == [1, 1, 0]
    assert [key.typed for key in accepted_keys(variant("beam"), "either", "fr")] == ["-14,4 kN·m"]


def test_what_follows_from_another_right_answer_is_right():
    drawn = written("""
parameters: {a: 3 m}
questions:
  - {id: root, ask: root, answer: 5*a, accept: [-5*a], unit: m}
  - {id: next, ask: next, answer: root + a, unit: m}
  - {id: n, ask: n, basis: [e_x, e_y], symbols: [a], answer: a*e_x, accept: [[-a, 0]], unit: m}
""")
    assert outcome(drawn, "next", "-12 m", root="-15 m") == ("correct", 1)
    assert outcome(drawn, "next", "-12 m", root="15 m")[1] == 0
    assert [outcome(drawn, "n", text)[1] for text in ("-a ex", "(a ; 0)", "a ey")] == [1, 1, 0]


def test_options_may_be_a_plain_list():
    drawn = written("questions: [{id: q, ask: q, options: [torsion, flexion], answer: flexion}]")
    assert [outcome(drawn, "q", text)[1] for text in ("flexion", "torsion")] == [1, 0]


@pytest.mark.parametrize(
    ("text", "code"),
    [
        *((text, "correct") for text in ("240°", "60° from -x", "30° clockwise from the -y axis")),
        *((text, "correct") for text in ("150° depuis y", "-0,524 rad par rapport à l'axe -y")),
        ("30° from -y", "wrong_value"),
        ("60° from z", "unknown_unit"),
    ],
)
def test_an_angle_from_any_axis(text, code):
    drawn = written("questions: [{id: q, ask: q, type: angle, axes: [x, y], answer: 240°}]")
    assert outcome(drawn, "q", text)[0] == code
