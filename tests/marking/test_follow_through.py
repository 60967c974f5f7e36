"""One error is paid for once. Every expected number is worked out by hand, in its comment."""

import math

import pytest

from grader.bank.catalog import Bank
from grader.bank.draw import draw, draw_many
from grader.bank.letters import lettered_options
from grader.bank.load import load_source
from grader.bank.source import Source
from grader.marking.feedback import code_label, plain_feedback
from grader.marking.mark import mark, mark_question
from grader.marking.options import MarkingOptions

BANK = Bank()
# p = 0.1907 MPa and C = 219.3 N·m, where 1.3 × 200 = 260 N·m are needed.
CLUTCH = "disc-clutch", {
    "R": "105 mm", "r": "72 mm", "F": "3500 N", "f": "0.35", "n": "2", "C_m": "200 N.m"
}  # fmt: skip
CONE = "cone-clutch", {"R": "45 mm", "r": "43 mm", "F": "500 N", "f": "0.1", "alpha": "8°"}
WEAR = "disc-clutch-wear", {"R": "150 mm", "r": "100 mm", "F": "5000 N", "f": "0.3"}
BEARING = "half-bearing", {"R": "40 mm", "L": "50 mm", "p0": "5 MPa", "Q": "20 kN"}  # 15.7 kN
MOTOR = "shaft-power", {"N": "700 rpm", "P": "18.5 kW"}  # 73.3 rad/s and 252 N·m
VEE = "inclined-wedge", {"alpha": "9°", "beta": "30°", "f": "0.1"}
CRATE = "sliding-block", {"m": "200 kg", "alpha": "12°", "f": "0.25"}  # N = 1919 N, T = 408 N
CAR = "braking-distance", {"V0": "90 km/h", "f0": "0.8", "m": "1000 kg"}  # γ = 7.85 m/s²
SHOE = "shoe-brake", {"R": "130 mm", "theta": "40°", "f": "0.3", "F": "4000 N"}  # 169.4 N·m
STACK = "multi-disc-clutch", {
    "P": "53 kW", "N": "2400 rpm", "R": "55 mm", "r": "41 mm", "f": "0.09", "p_adm": "1 MPa"
}  # fmt: skip
CARDAN = "cardan-joint", {"theta": "20°", "N": "500 rpm"}
BOLT = "bolt-tightening", {}

# N = 1000/(cos 10° − 0.2 sin 10°) = 1052.5 N, T = 210.5 N and F = 390.1 N.
WEDGE = """\
version: 1
title: Wedge
statement: A wedge.
parameters: {Q: 1000 N, alpha: 10°, f: 0.2, v: 2 m/s, m: 30 kg}
equilibrium:
  unknowns: {N: N, T: N, F: N}
  equations: [N*cos(alpha) - T*sin(alpha) = Q, F = N*sin(alpha) + T*cos(alpha), T = f*N]
questions:
  - {id: N, ask: N, answer: equilibrium.N, unit: N}
  - id: T
    ask: T
    answer: equilibrium.T
    unit: N
    mistakes:
      - {id: generous, answer: 1.5*T, credit: 0.75, feedback: More.}
      - {id: stingy, answer: 2*T, credit: 0.25, feedback: Less.}
  - {id: F, ask: F, answer: equilibrium.F, unit: N}
  - id: size
    ask: size
    options: {small: small, medium: medium, large: large}
    answer: {small: F < 0.3 kN, medium: 0.3 kN <= F < 0.5 kN, large: F >= 0.5 kN}
  - {id: weight, ask: weight, answer: 'm*"9.81 m/s^2"', unit: N}
"""


@pytest.fixture(scope="module")
def wedge():
    return draw(load_source(Source.from_upload({"wedge.yaml": WEDGE.encode()})), "1")


def last(case, answers, **options):
    """The code and the share of the last answer, which is worded in both languages."""
    variant = draw(BANK.get(case[0]), "1", case[1]) if isinstance(case, tuple) else case
    name = list(answers)[-1]
    verdict = mark_question(variant, name, answers, MarkingOptions(**options), points=1)
    assert verdict == mark(variant, answers, MarkingOptions(**options), {name: 1})[name]
    for words in (plain_feedback, lambda verdict, lang: code_label(verdict.code, lang)):
        assert words(verdict, "fr") != words(verdict, "en")
    return verdict.code, pytest.approx(verdict.score)


@pytest.mark.parametrize(
    ("case", "answers"),
    [
        (CLUTCH, {"F_p": "pπR²", "C_F": "2/3 n f F (R³-r³)/R²"}),
        (CLUTCH, {"C_p": "π n f p (R³-r³)", "C_F": "n f F (R³-r³)/(R²-r²)"}),
        (CLUTCH, {"F_p": "pπR²", "C_p": "π n f p R³", "C_F": "n f F R"}),
        (CLUTCH, {"F_p": "pπR²", "p": "0,101 MPa"}),  # 3500/(π 0.105²), also a named mistake
        (CLUTCH, {"F_p": "2pπ(R²-r²)", "C": "109,7 N.m", "p": "0,0954 MPa"}),
        (CLUTCH, {"dF": "(0 ; p dS ; -p dS)", "C_p": "2/3 π n p (R³-r³)"}),
        (CLUTCH, {"dF": "(0 ; p dS ; -p dS)", "C": "627 N.m"}),  # 219.3/0.35
        (CONE, {"dF": "(-p sin α dS ; f p dS ; p cos α dS)", "F_p": "π p (R²-r²)/tan α"}),
        (WEAR, {"law": "p_max", "F_p": "π p_max (R²-r²)"}),
        (WEAR, {"law": "p_max ρ/R", "F_p": "2π p_max (R³-r³)/(3R)"}),
        (WEAR, {"F_p": "π p_max (R²-r²)", "p_max": "0,127 MPa"}),  # 5000/(π 0.0125)
        (("key", {}), {"F_formula": "2 p l h", "C_formula": "2 p l h (R + h/2)"}),
        (("shrink-fit", {}), {"F_formula": "2 R L f p", "C_formula": "2 R² L f p"}),
        (("disc-brake", {}), {"C_p": "f p θ R³/3", "E_formula": "2 f R/(3(1-λ²))"}),
        (BOLT, {"head_p": "π f p R³", "head_Q": "f Q R³/(R²-r²)"}),
        (VEE, {"normal": "(sin α ; 1 ; sin β)", "f_star": "f cos α √(1+(sin α)²+(sin β)²)"}),
        (BEARING, {"wrench": "{-π p0 R L ex ; 0}", "F_cosine": "31,4 kN"}),
        (BEARING, {"wrench": "{3 p0 R L ex + 4 p0 R L ey ; 0}", "F_cosine": "50 kN"}),
        (MOTOR, {"omega": "11,67", "C": "1585 N.m"}),
        (MOTOR, {"omega": "700 tr/min", "C": "26,4 N.m"}),
        (CLUTCH, {"p": "0,3", "C": "345 N.m"}),
        (CLUTCH, {"p": "300000", "C": "345 N.m"}),
        # The same slip again: 90/7.85, then 1000 × 90²/2; 200 cos 12 rad, then 200 sin 12 rad.
        (CAR, {"t": "11,47 s", "E": "4050 kJ"}),
        (CRATE, {"N": "1656 N", "T": "-1053 N"}),
        # A conclusion from a named mistake, a known slip, or a number that follows through.
        (CLUTCH, {"C": "2193 N.m", "enough": "oui"}),
        (CLUTCH, {"C": "219 kN.m", "enough": "oui"}),
        (CLUTCH, {"C": "2193", "enough": "oui"}),
        (CLUTCH, {"p": "0,3 MPa", "C": "345 N.m", "enough": "oui"}),
        (CLUTCH, {"C_F": "2 n f F R", "C": "514 N.m", "enough": "oui"}),
        (BEARING, {"F_cosine": "31,4 kN", "holds": "oui"}),
        (STACK, {"C": "22,1 N.m", "n_min": "2"}),  # 53000/2400, over 18.4 N·m a face
    ],
)
def test_what_follows_from_a_wrong_answer_earns_the_teachers_share(case, answers):
    assert last(case, answers) == ("follow_through", 0.5)
    assert last(case, answers, follow_through=0.9) == ("follow_through", 0.9)
    assert last(case, dict([list(answers.items())[-1]]))[0] != "follow_through"


@pytest.mark.parametrize(
    ("case", "answers"),
    [
        (CLUTCH, {"F_p": "pπR²", "C_F": "2/3 n f F (R³-r³)/r²"}),
        (CLUTCH, {"F_p": "pπR", "C_F": "2/3 n f F (R³-r³)/R²"}),
        (CLUTCH, {"F_p": "0", "C_F": "0"}),
        (CLUTCH, {"dF": "(0 ; 0 ; -p dS)", "C_p": "0"}),
        (CLUTCH, {"p": "0,3 MPa", "C_F": "1,573 × 2/3 n f F (R³-r³)/(R²-r²)"}),
        (BEARING, {"wrench": "{0 ; 0}", "F_cosine": "0 kN"}),
        (CARDAN, {"N_max": "520 tr/min", "N_min": "520 tr/min", "delta": "0 %"}),
        (CRATE, {"T": "0 N", "F": "480 N"}),  # 0 + 0.25 × 1919
    ],
)
def test_what_does_not_follow_and_zeros_earn_nothing(case, answers):
    assert last(case, answers)[1] == 0


def test_a_number_that_follows_still_needs_its_unit():
    assert last(CLUTCH, {"p": "0,3 MPa", "C": "345"}) == ("follows_but_no_unit", 0.25)


def test_between_the_unknowns_of_a_model(wedge):
    assert last(wedge, {"N": "900 N", "T": "180 N"}) == ("follow_through", 0.5)
    # 900 sin 10° + 180 cos 10°, and 900 sin 10° + 250 cos 10°
    assert last(wedge, {"N": "900 N", "F": "333,5 N"}) == ("follow_through", 0.5)
    assert last(wedge, {"N": "900 N", "T": "250 N", "F": "402,5 N"}) == ("follow_through", 0.5)
    assert last(wedge, {"N": "900 N", "T": "190 N"}) == ("wrong_value", 0)


def test_follow_through_wins_over_a_mistake_and_never_lowers_one(wedge):
    assert last(wedge, {"T": "421 N"}) == ("mistake", 0.25)
    assert last(wedge, {"N": "2105 N", "T": "421 N"}) == ("follow_through", 0.5)
    assert last(wedge, {"N": "1579 N", "T": "315,8 N"})[1] == 0.75
    answers = {"C_p": "2/3 π f p (R³-r³)", "C_F": "2/3 f F (R³-r³)/(R²-r²)"}
    assert last(CLUTCH, answers, follow_through=0.1)[1] == 0.5


def test_a_result_from_accepted_answers_is_right():
    # φ* = 6.56°, so tan(9° − φ*)/tan 9° = 0.269; with 6.65°, which is accepted, it is 0.259.
    assert last(VEE, {"phi_star": "6,65°"}) == ("correct", 1)
    assert last(VEE, {"eta_back": "0,259"})[1] == 0
    assert last(VEE, {"phi_star": "6,65°", "eta_back": "0,259"}) == ("correct", 1)
    assert last(VEE, {"phi_star": "6,65", "eta_back": "0,259"}) == ("correct", 1)
    assert last(VEE, {"phi_star": "7°", "eta_back": "0,2205"}) == ("follow_through", 0.5)


@pytest.mark.parametrize("unit", ["°", "rad"])
@pytest.mark.parametrize("name", ["inclined-wedge", "screw"])
def test_angles_rounded_to_three_digits_cost_nothing(name, unit):
    size = math.pi / 180 if unit == "°" else 1
    for variant in draw_many(BANK.get(name), map(str, range(150))):
        si = variant.si
        phi, alpha = (float(f"{si[angle] / size:.3g}") for angle in ("phi_star", "alpha"))
        answers = {"phi_star": f"{phi} {unit}"}
        if name == "screw":
            torque = si["Q"] * si["d"] / 2 * math.tan((phi - alpha) * size)
            answers |= {"alpha": f"{alpha} {unit}", "C_d": f"{torque:.3g} N.m"}
        else:
            eta = math.tan(si["alpha"] - phi * size) / math.tan(si["alpha"])
            answers["eta_back"] = f"{eta:.3g}"
        assert last(variant, answers) == ("correct", 1), variant.seed


@pytest.mark.parametrize(
    ("answers", "code", "share"),
    [
        ({"enough": "non"}, "correct", 1),
        ({"C": "190 N.m", "enough": "non"}, "correct", 1),
        ({"C": "300 N.m", "enough": "oui"}, "unexplained_number", 0),
        ({"C": "300 N.m", "enough": "non"}, "contradiction", 0),
        ({"C": "300", "enough": "non"}, "contradiction", 0),
        ({"C": "30000 N.m", "enough": "oui"}, "wrong_value", 0),
        ({"C": "30000 N.m", "enough": "non"}, "contradiction", 0),
        ({"C": "2193 N.m", "enough": "non"}, "contradiction", 0.5),
        ({"C": "2193 kg", "enough": "non"}, "correct", 1),
        ({"p": "30 MPa", "C": "34500 N.m", "enough": "oui"}, "wrong_value", 0),
        ({"p": "1,907 MPa", "C": "219 N.m", "enough": "oui"}, "wrong_value", 0),
        ({"p": "0,3 MPa", "enough": "non"}, "correct", 1),
    ],
)
def test_conclusions(answers, code, share):
    assert last(CLUTCH, answers) == (code, share)


def test_one_of_several_ways_to_conclude_is_enough():
    assert last(VEE, {"phi_star": "6,56°", "eta_back": "-0,2", "reversible": "oui"})[1] == 1
    assert last(VEE, {"eta_back": "-0,2", "reversible": "oui"}) == ("contradiction", 0)


def test_a_choice_and_a_count_are_conclusions(wedge):
    options = lettered_options(wedge, wedge.exercise.questions["size"])
    letter = {option.id: at for at, option in options.items()}
    assert last(wedge, {"F": "3901 N", "size": letter["large"]}) == ("follow_through", 0.5)
    assert last(wedge, {"F": "600 N", "size": letter["large"]}) == ("unexplained_number", 0)
    assert last(wedge, {"F": "600 N", "size": letter["medium"]}) == ("contradiction", 0)
    assert last(STACK, {"C": "300 N.m", "n_min": "17"}) == ("unexplained_number", 0.25)
    assert last(STACK, {"C": "3 N.m", "n_min": "1"}) == ("wrong_value", 0)


@pytest.mark.parametrize(
    ("case", "question", "text", "code"),
    [
        (CRATE, "N", "1656 N", "radian_mode"),  # 1962 cos(12 rad)
        (CRATE, "T", "-1053 N", "radian_mode"),
        (CARDAN, "N_max", "1225 tr/min", "radian_mode"),  # 500/cos(20 rad)
        (VEE, "eta_back", "1,87", "radian_mode"),  # tan(2.44 rad)/tan(9 rad)
        (CRATE, "N", "195,6 N", "forgotten_g"),
        (CRATE, "N", "191,9 N", "power_of_ten"),
        (CRATE, "F", "90,5 N", "forgotten_g"),  # 200 (sin 12° + 0.25 cos 12°)
        (CRATE, "F_formula", "m (sin α + f cos α)", "forgotten_g"),
        (CAR, "P", "353 kW", "unconverted_unit"),  # 1000 × 90 × 7.85/2
        (("lift-brake", {"W": "2 kN", "v": "0.5 m/s", "t": "20 s", "t_c": "3 min"}), "P_m",
         "6667 W", "mistake"),
        (STACK, "C", "0,0221 N.m", "unconverted_unit"),  # 53/2400
        (SHOE, "C", "9708 N.m", "mistake"),
        (SHOE, "C", "9708000 N.m", "unconverted_unit"),  # 0.3 × 4000 × 130 × 40/sin 40°
        (CLUTCH, "C_F", "2/3 n 0,35 F (R³-r³)/(R²-r²)", "value_for_symbol"),
        (CLUTCH, "C_F", "2/3 n f 3500 (R³-r³)/(R²-r²)", "value_for_symbol"),
        (CLUTCH, "C_F", "0,467 F (R³-r³)/(R²-r²)", "value_for_symbol"),
        (CLUTCH, "F_p", "π p (105² - r²)", "value_for_symbol"),
        (CLUTCH, "C_F", "2/3 n 0,4 F (R³-r³)/(R²-r²)", "wrong_value"),
        (CLUTCH, "C_F", "2/3 n F (R³-r³)/(R²-r²)", "wrong_value"),
        (CLUTCH, "C", "400 N.m", "wrong_value"),
    ],
)  # fmt: skip
def test_slips_that_no_author_named(case, question, text, code):
    assert last(case, {question: text}) == (code, 0)


def test_g_may_be_written_as_a_number(wedge):
    assert last(wedge, {"weight": "30 N"}) == ("forgotten_g", 0)


@pytest.mark.parametrize(
    ("case", "question", "text", "share"),
    [
        (CONE, "dF", "(-p cos α dS ; 0 ; p sin α dS)", 2 / 3),
        (CONE, "dF", "(-p cos α ; f p dS ; 0)", 1 / 3),
        (CLUTCH, "dF", "(p dS ; f p dS ; -p dS)", 2 / 3),
        (CLUTCH, "dF", "(0 ; 0 ; -p dS)", 1 / 2),
        (CLUTCH, "dF", "(0 ; p dS ; p dS)", 0),
        (BEARING, "wrench", "{p0 R L ex ; 0}", 0),
        (BEARING, "wrench", "{-π p0 R L/2 ex ; p0 R² L ez}", 1 / 2),
        (VEE, "normal", "(0 ; 1 ; 0)", 0),  # the question gives the 1
        (VEE, "normal", "(tan α ; 1 ; 0)", 1 / 2),
    ],
)
def test_a_share_for_each_right_component(case, question, text, share):
    assert last(case, {question: text})[1] == share


@pytest.mark.parametrize(
    ("text", "code", "share"),
    [
        ("73,3 rad/s", "correct", 1),
        ("73,3 rad.s^-1", "correct", 1),
        ("73,3", "right_but_no_unit", 0.5),
        ("700 tr/min", "required_unit", 0),
        ("11,67 tr/s", "required_unit", 0),
        ("700", "missing_unit", 0),
    ],
)
def test_a_required_unit(text, code, share):
    assert last(MOTOR, {"omega": text}) == (code, share)


@pytest.mark.parametrize("degrees", [step / 2 for step in range(8, 37)])
def test_the_limit_of_locking_is_not_half_efficiency(degrees):
    variant = draw(BANK.get("wedge"), "1", {"alpha": f"{degrees}°"})
    slope = math.tan(math.radians(degrees))
    assert last(variant, {"f_half": f"{slope:.3g}"}) == ("mistake", 0)
    for right in (slope / (1 + 2 * slope**2), 0.985 * slope / (1 + 2 * slope**2)):
        assert last(variant, {"f_half": f"{right:.4g}"}) == ("correct", 1)
    assert last(variant, {"f_half": f"{slope / (1 + 2 * slope**2):.3g}"}) == ("correct", 1)
