"""Braking, couplings and the sliding block, against physics worked out again in plain Python."""

from types import SimpleNamespace

import pytest

from grader.bank.catalog import Bank
from grader.bank.draw import draw, draw_many
from grader.bank.forms import every_form
from grader.bank.letters import lettered_options
from grader.marking.mark import mark
from grader.notation.evaluate import evaluate
from grader.presentation.present import present
from tests.exercise_bank.braking_physics import PHYSICS

BANK = Bank()
SEEDS = [str(seed) for seed in range(200)]


def key_of(variant, question):
    if not question.options:
        return variant.si[question.id]
    options = lettered_options(variant, question).values()
    return {option.id for option in options if evaluate(option.correct, variant.si) == 1}


def assert_keys(variant, zero=1e-12):
    exercise = variant.exercise
    given = {name: variant.si[name] for name in exercise.parameters}
    expected = PHYSICS[exercise.id](SimpleNamespace(**given, **exercise.form))
    assert expected.keys() == exercise.questions.keys() - {"dF"}
    for name, value in expected.items():
        wanted = value if isinstance(value, set) else pytest.approx(float(value), 1e-7, zero)
        assert key_of(variant, exercise.questions[name]) == wanted, (name, exercise.form, given)


@pytest.mark.parametrize("name", PHYSICS)
def test_every_key_on_drawn_variants(name):
    for variant in draw_many(BANK.get(name), SEEDS):
        assert_keys(variant)


@pytest.mark.parametrize("name", PHYSICS)
def test_every_key_in_every_form(name):
    forms = every_form(BANK.get(name))
    assert len(forms) >= 8
    for form in forms:
        for variant in draw_many(form, SEEDS[:6]):
            assert_keys(variant)


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("braking-distance", {"f0": "0.03", "V0": "30 m/s"}),
        ("braking-distance", {"f0": "2.5", "V0": "10 km/h"}),
        ("braking-deceleration", {"V0": "50 km/h", "d": "14 m"}),
        ("wheel-lock", {"m": "40 t", "R": "0.5 m", "r": "0.4 m"}),
        ("wheel-lock", {"m": "100 kg", "f0": "0.05"}),
        ("brake-heating", {"n": "1", "m": "200 kg", "m_d": "0.2 kg", "V0": "200 km/h"}),
        ("lift-brake", {"W": "50 kN", "v": "4 m/s", "t": "2 min"}),
        ("shaft-power", {"P": "5 W", "N": "12000 rpm"}),
        ("flange-coupling", {"n": "1", "f": "0", "C": "100 N.m"}),
        ("cardan-joint", {"theta": "0°", "alpha": "0°"}),
        ("cardan-joint", {"theta": "45°", "alpha": "90°"}),
        ("sliding-block", {"alpha": "0°", "f": "0"}),
        ("sliding-block", {"alpha": "45°", "f": "1"}),
        ("sliding-block", {"alpha": "60°", "f": "1.2"}),
    ],
)
def test_a_teachers_own_values_give_keys_and_a_solution(name, values):
    variant = draw(BANK.get(name), "1", values)
    assert_keys(variant, zero=1e-9)  # a straight Cardan joint's swing, by finite differences
    assert all(q.solution.typed for q in present(variant, "fr", solutions=True).questions)


@pytest.mark.parametrize(
    ("name", "values", "words"),
    [
        ("braking-distance", {"f0": "0.45"}, "level road (wet smooth asphalt) when"),
        ("braking-distance", {"f0": "0.1"}, "level road when"),
        ("braking-deceleration", {"V0": "300 km/h", "d": "3300 m"}, "high-speed train"),
        ("braking-deceleration", {"V0": "340 km/h", "d": "100 m"}, "racing car"),
        ("brake-heating", {"m": "1000 kg", "V0": "130 km/h"}, "A car"),
        ("brake-heating", {"m_d": "129 kg"}, "airliner"),
    ],
)
def test_the_statement_suits_a_teachers_own_values(name, values, words):
    for seed in SEEDS[:5]:
        assert words in present(draw(BANK.get(name), seed, values), "en", figures=False).statement


def test_time_and_distance_follow_from_a_wrong_deceleration():
    values = {"V0": "130 km/h", "f0": "0.8", "g": "10 m/s^2"}
    answers = {"gamma": "5 m/s²", "t": "7,22 s", "d": "130,4 m"}
    verdicts = mark(draw(BANK.get("braking-distance"), "1", values), answers)
    assert verdicts["gamma"].score == 0
    assert [verdicts[name].status for name in ("t", "d")] == ["follow_through"] * 2


@pytest.mark.parametrize(
    ("question", "telling_words"),
    [
        (
            "coupling",
            {
                "rigid": ("one piece", "no bearing"),
                "elastic": ("damped", "vibration"),
                "oldham": ("parallel",),
                "gear": ("very high",),
            },
        ),
        (
            "joint",
            {
                "cardan": ("handwheel", "hand crank"),
                "double": ("parallel",),
                "rzeppa": ("steer",),
                "tripod": ("plunge by", "along its axis"),
            },
        ),
        (
            "component",
            {
                "limiter": ("set value", "tight enough"),
                "freewheel": ("in return", "without it"),
                "fluid": ("no wear",),
                "converter": ("twice", "more torque"),
            },
        ),
    ],
)
def test_each_situation_calls_for_its_coupling(question, telling_words):
    asked = set()
    for variant in draw_many(BANK.get("coupling-choice"), SEEDS):
        (view,) = present(variant, "en", points={question: 1}, figures=False).questions
        called = {
            name for name, words in telling_words.items() if any(w in view.ask for w in words)
        }
        assert key_of(variant, view.question) == called, view.ask
        asked.add(view.ask)
    assert len(asked) == 8


@pytest.mark.parametrize(
    ("drive", "homokinetic"),
    [("oldham", 1), ("cardan", 0), ("matched", 1), ("crossed", 0), ("rzeppa", 1), ("unequal", 0)],
)
def test_which_drives_have_constant_velocity(drive, homokinetic):
    variant = draw(BANK.get("coupling-choice"), "1", {"drive": drive})
    assert variant.si["homokinetic"] == homokinetic


@pytest.mark.parametrize(
    ("name", "body", "notation", "answer"),
    [
        ("disc-brake", "disc", "other", "-p0 dS e_z - μ p0 dS e_psi"),
        ("disc-brake", "pad", "usual", "p dS e_z + f p dS e_psi"),
        ("shoe-brake", "drum", "usual", "-p dS e_r - f p dS e_psi"),
        ("shoe-brake", "shoe", "other", "p0 dS e_r + μ p0 dS e_psi"),
    ],
)
def test_the_elementary_action_on_either_body(name, body, notation, answer):
    variant = draw(BANK.get(name), "1", {"body": body, "notation": notation})
    assert mark(variant, {"dF": answer})["dF"].status == "correct"


def test_varied_flanges_have_bolts_that_one_would_fit():
    for variant in draw_many(BANK.get("flange-coupling"), SEEDS, vary=True):
        assert 0.007 <= variant.si["d_min"] <= variant.si["D"] / 10


@pytest.mark.parametrize(
    ("values", "question", "words", "right"),
    [
        ({"alignment": "encoder"}, "coupling", "no backlash", {"bellows"}),
        ({"alignment": "acid"}, "coupling", "No leak", {"magnetic"}),
        ({"angle": "grinder"}, "joint", "at 90°", {"bevel"}),
        ({"angle": "gate"}, "joint", "do not meet", {"worm"}),
        ({"duty": "chainsaw"}, "component", "at idle", {"centrifugal"}),
        ({"duty": "axle"}, "component", "with a lever", {"dog"}),
        ({"property": "heat"}, "slip", "heat up", {"fluid", "converter"}),
        ({"property": "stall"}, "slip", "jammed", {"fluid", "converter", "limiter"}),
        ({"property": "both_ways"}, "slip", "drives or brakes", {"elastic", "limiter"}),
    ],
)
def test_the_wide_catalogue_of_couplings(values, question, words, right):
    variant = draw(BANK.get("coupling-choice"), "1", {"catalogue": "wide"} | values)
    (view,) = present(variant, "en", points={question: 1}, figures=False).questions
    assert words in view.ask
    assert key_of(variant, view.question) == right
