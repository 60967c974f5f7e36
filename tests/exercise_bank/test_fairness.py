"""A student is marked on what the sheet prints, and an earlier slip costs once."""

from math import isfinite

import pytest

from grader.bank.catalog import Bank
from grader.bank.chains import rests_on
from grader.bank.draw import draw, draw_many
from grader.marking.mark import mark
from grader.presentation.present import present

BANK = Bank()
WEDGE = {"alpha": "9°", "beta": "30°", "f": "0.1"}
JACK = {"d": "18 mm", "pitch": "12 mm", "beta": "15°", "f": "0.15", "Q": "5.5 kN"}
STACK = {"P": "53 kW", "N": "2400 rpm", "R": "55 mm", "r": "41 mm", "f": "0.09", "p_adm": "1 MPa"}
WHEEL = {"m": "1000 kg", "f0": "0.8", "R": "0.3 m", "r": "0.12 m", "F1": "7 kN", "J": "1 kg.m^2"}
STOP = {"m": "1450 kg", "V0": "150 km/h", "n": "4", "m_d": "7 kg", "c": "460 J/(kg.K)"}


@pytest.mark.parametrize("name", BANK.ids)
def test_numerical_keys_rest_on_printed_data_alone(name):
    exercise = BANK.get(name)
    hidden = {each for each, parameter in exercise.parameters.items() if parameter.hidden}
    for question in exercise.questions.values():
        if question.plausible:
            assert hidden.isdisjoint(rests_on(question.key[0], exercise.formulas)), question.id


def test_diameters_are_twice_the_radii_that_were_set():
    variant = draw(BANK.get("disc-clutch-sizing"), "1", {"r": "33.33333 mm", "R": "101.37 mm"})
    assert (variant.si["d"], variant.si["D"]) == pytest.approx((0.06666666, 0.20274), rel=1e-9)


def test_a_wheel_without_grip_still_locks():
    variant = draw(BANK.get("wheel-lock"), "1", {"f0": "0"})
    assert variant.si["F"] == 0
    assert isfinite(variant.si["t_b"])


@pytest.mark.parametrize(
    ("name", "values", "answers", "status"),
    [
        ("wedge", {"alpha": "9°", "f": "0.1"}, {"eta_back": "-0,2", "reversible": "non"}, "follow"),
        ("inclined-wedge", WEDGE, {"eta_back": "-0,2", "reversible": "non"}, "follow"),
        ("inclined-wedge", WEDGE, {"eta_back": "0,5", "reversible": "non"}, "wrong"),
        ("screw", JACK, {"C_d": "2,74 N.m", "reversible": "non"}, "follow"),
        ("multi-disc-clutch", STACK, {"n_min": "13", "discs": "7"}, "follow"),
        ("multi-disc-clutch", STACK, {"n_min": "14", "discs": "7"}, "follow"),
        ("multi-disc-clutch", STACK, {"n_min": "14", "discs": "8"}, "wrong"),
        ("multi-disc-clutch", STACK, {"C_1_formula": "2fF(R³-r³)/(3(R²-r²))"}, "correct"),
        ("wheel-lock", WHEEL, {"C": "500 N.m", "theta_dd": "340 rad/s²"}, "follow"),
        ("wheel-lock", WHEEL, {"F": "4000 N", "theta_dd": "360 rad/s²"}, "follow"),
        ("wheel-lock", WHEEL, {"F_formula": "μmgR/(4r)"}, "correct"),
        ("brake-heating", STOP | {"T0": "90 °C"}, {"T1": "188 °C"}, "correct"),
        ("brake-heating", STOP | {"T0": "90 °C"}, {"T1": "195 °C"}, "wrong"),
        ("cone-clutch", {}, {"F_p": "pπ(R²-r²)(1+f/tan α)"}, "mistake"),
        ("cone-clutch", {}, {"C_F": "fF(R+r)/(2 sin α)"}, "mistake"),
    ],
)
def test_the_status_of_the_last_answer(name, values, answers, status):
    verdicts = mark(draw(BANK.get(name), "1", values), answers)
    assert verdicts[list(answers)[-1]].status.startswith(status)


def test_no_question_on_couplings_answers_another():
    for variant in draw_many(BANK.get("coupling-choice"), map(str, range(100))):
        view = present(variant, "en", figures=False)
        joint, drive = view.questions[1].ask, view.questions[3].ask
        assert not ("parallel" in joint and "Cardan joints between" in drive)
