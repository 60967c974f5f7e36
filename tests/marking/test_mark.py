from dataclasses import replace

import pytest

from grader.bank.catalog import Bank
from grader.bank.draw import draw
from grader.bank.letters import lettered_options
from grader.bank.load import load_file, load_source
from grader.bank.source import Source
from grader.errors import GraderError
from grader.marking.feedback import code_label, plain_feedback
from grader.marking.mark import key, mark, mark_question, read, samples
from grader.marking.options import MarkingOptions
from tests.samples import FIXTURE

# By hand: p = 0.19074 MPa, C = 219.34 N·m, the lining (0.15 MPa) does not hold, and the engine's
# 900 N·m need 8.2 faces, so 9.
GIVEN = {"r": "72 mm", "R": "105 mm", "F": "3500 N", "f": "0.35", "n": "2", "p_adm": "0.15 MPa"}
MOMENT = "-2/3 f F (R^3-r^3)/(R^2-r^2)"

OVEN = """\
version: 1
title: Oven
statement: Given {{ T0 }}, {{ rise }}, {{ L }} and {{ k }}.
parameters:
  T0: 293.15 K
  rise: [104.9 K, 110 K]
  L: {from: 1 m, to: 2 m, step: 0.1 m}
  k: {from: 0.3, to: 0.7, step: 0.1}
  l: {formula: k*L, unit: m}
questions:
  - {id: T, ask: T, answer: T0 + rise, unit: °C, absolute: true, tolerance: 1 K}
  - {id: two, ask: two, answer: rise, unit: K, digits: 2}
  - {id: exact, ask: exact, answer: pi*L, unit: mm, tolerance: 0%}
  - {id: S_formula, ask: S, answer: k*L^2, unit: m^2, symbols: [k, L, l]}
  - {id: S, ask: S, answer: k*L^2, unit: m^2}
  - {id: root, ask: root, answer: sqrt(S - 0.1 m^2), unit: m}
  - id: size
    ask: size
    options: {small: small, large: large}
    answer: {small: S < 10 m^2, large: S >= 10 m^2}
"""


@pytest.fixture(scope="module")
def ring():
    return draw(load_file(FIXTURE), "1", GIVEN)


@pytest.fixture(scope="module")
def oven():
    exercise = load_source(Source.from_upload({"oven.yaml": OVEN.encode()}))
    return draw(exercise, "1", {"rise": "104.9 K", "L": "2 m", "k": "0.3"})


def letters(variant, question, *ids):
    options = lettered_options(variant, variant.exercise.questions[question])
    return ", ".join(letter for letter, option in options.items() if option.id in ids)


@pytest.mark.parametrize(
    ("question", "text", "code", "score"),
    [
        ("C", "21,9 daN.m", "correct", 2),
        ("C", "110 N.m", "mistake", 1),
        ("C", "219", "right_but_no_unit", 1),
        ("C", " ", "blank", 0),
        ("C_formula", "2nμF(R²+Rr+r²)/(3(R+r))", "correct", 2),
        ("C_formula", "nfF(r+R)/2", "mistake", 0),
        ("C_formula", "2/3 π n f p (R³-r³)", "forbidden_symbol", 0),
        ("dF", "dF = -p(ez + f eθ)dS", "correct", 1),
        ("dF", "(0,-fpdS,-pdS)", "correct", 1),
        ("dF", "-p dS (0 ; f ; 1)", "correct", 1),
        ("dF", r"-p\,\mathrm{d}S\,\vec{e}_z - \mu p\,\mathrm{d}S\,\vec{u_\theta}", "correct", 1),
        ("dF", r"\begin{pmatrix} 0 \\ -fp\,dS \\ -p\,dS \end{pmatrix}", "correct", 1),
        ("dF", "(0 ; fpdS ; -pdS)", "mistake", 0.5),
        ("dF", "(0 ; fpdS ; pdS)", "sign", 0),
        ("dF", "-p dS e_z", "wrong_components", 0.5),
        ("dF", "-p e_z - f p e_theta", "component_dimension", 0),
        ("dF", "-p dS", "not_linear", 0),
        ("dF", "p dS/e_z", "not_linear", 0),
        ("dF", "(0 ; pdS)", "components", 0),
        ("W", f"{{-F e_z ; {MOMENT} e_z}}", "correct", 1),
        ("W", f"T(1→2) = {{(0;0;-F);(0;0;{MOMENT})}}_O", "correct", 1),
        ("W", f"M_O = {MOMENT} z\nR = -F z", "correct", 1),
        ("W", f"{{(0,0,-F),(0,0,{MOMENT})}}", "correct", 1),
        ("W", f"{{-F e_z ; {MOMENT} e_z}}_A", "wrench_point", 0),
        ("W", "R = -F e_z ; M(A) = 0", "wrench_point", 0),
        ("W", "{-2F/2 e_z ; FR/2 (e_x + e_y)}", "wrong_components", 0.25),
        ("W", "{-F e_z ; 0}", "wrong_components", 0.5),
        ("W", "{-F e_z ; -F e_z}", "component_dimension", 0.5),
        ("W", "{0;0;-F;0;FR}", "wrench", 0),
        ("holds", "Non, car p > p_adm", "correct", 1),
        ("holds", "FALSE", "correct", 1),
        ("holds", "oui", "wrong_value", 0),
        ("holds", "oui, non", "yes_and_no", 0),
        ("holds", "no idea", "hedge", 0),
        ("n_min", "n = 9 faces", "correct", 1),
        ("n_min", "Neuf", "correct", 1),
        ("n_min", "8", "wrong_value", 0),
        ("n_min", "8,95", "not_integer", 0),
        ("n_min", "9 paires", "unknown_word", 0),
        ("n_min", "9 N", "wrong_unit", 0),
        ("law", "A, B", "one_letter", 0),
        ("levers", "A ou B", "letters", 0),
        ("why", "Le centre frotte peu.", "pending", 0),
        ("why", "x" * 5001, "too_long", 0),
    ],
    ids=lambda value: str(value)[:40],
)
def test_each_answer_type(ring, question, text, code, score):
    verdict = mark_question(ring, question, {question: text})
    assert (verdict.code, verdict.score) == (code, score)
    assert code_label(code, "fr")


@pytest.mark.parametrize(
    ("question", "text", "code"),
    [
        ("T", "124,9 °C", "correct"),
        ("T", "398 K", "correct"),
        ("T", "257 °F", "correct"),
        ("T", "124,9 K", "celsius_kelvin"),
        ("two", "1,0e2 K", "correct"),  # 4.7 % off, but it is the key to two figures
        ("two", "105 K", "significant_figures"),
        ("two", "1,1e2 K", "wrong_value"),
        ("exact", "2π m", "correct"),
        ("exact", "6,283185 m", "too_few_digits"),
        ("S_formula", "l²/k", "correct"),  # l is k·L to every digit
    ],
)
def test_temperatures_figures_and_tied_symbols(oven, question, text, code):
    assert mark_question(oven, question, {question: text}).code == code


@pytest.mark.parametrize(
    ("ticked", "score"),
    [
        (("force", "faces"), 1),
        (("force",), 0.5),
        (("force", "faces", "oil"), 0.5),
        (("force", "oil"), 0),
        (("force", "faces", "oil", "speed"), 0),
    ],
)
def test_several_choices(ring, ticked, score):
    assert mark(ring, {"levers": letters(ring, "levers", *ticked)})["levers"].score == score


def test_the_authors_feedback(ring):
    verdicts = mark(ring, {"C": "110 N.m", "law": letters(ring, "law", "hooke").lower()})
    assert verdicts["C"].mistake == "one-face"
    assert plain_feedback(verdicts["C"], "en", ring, "C") == "There are 2 friction faces."
    assert "elasticity" in plain_feedback(verdicts["law"], "en", ring, "law")


@pytest.mark.parametrize(
    ("earlier", "question", "text", "status"),
    [
        ({"p": "0,3 MPa"}, "C", "345 N.m", "follow_through"),
        ({"p": "0,3 MPa"}, "C", "219 N.m", "correct"),
        ({"p": "0,3 MPa"}, "C", "400 N.m", "wrong_value"),
        ({"p": "0,3 MPa"}, "C", "110 N.m", "mistake"),
        ({"p": "0,1907 Pa"}, "C", "2,19e-4 N.m", "follow_through"),
        ({"C_formula": "nfFR"}, "C", "257 N.m", "follow_through"),
        ({"C_formula": "nfFR", "p": "0,3 MPa"}, "C", "257 N.m", "follow_through"),
        ({"C_formula": "nfFR", "p": "0,3 MPa"}, "C", "345 N.m", "follow_through"),
        ({"p": "300000"}, "C", "345 N.m", "follow_through"),
        ({"p": "0,1 MPa"}, "holds", "oui", "follow_through"),
        ({"p": "0,1907 Pa"}, "holds", "oui", "follow_through"),
        ({"p": "0,3 MPa"}, "n_min", "6", "follow_through"),  # through C, which is unanswered
        ({"p": "0,3 MPa", "C": "500 N.m"}, "n_min", "4", "follow_through"),
        ({"p": "0,3 MPa", "C": "500 N.m"}, "n_min", "6", "follow_through"),
        # Nothing is earned with zeros, other dimensions, or nonsense.
        ({"p": "0 MPa"}, "C", "0 N.m", "wrong_value"),
        ({"p": "0 MPa"}, "holds", "oui", "wrong_value"),
        ({"p": "300000 N"}, "C", "345 N.m", "wrong_value"),
        ({"p": "3e20 Pa"}, "C", "3,45e17 N.m", "wrong_value"),
        ({"p": "7 Pa"}, "holds", "oui", "wrong_value"),
        ({"C": "7e7 N.m"}, "n_min", "1", "wrong_value"),
        ({"C_formula": "0"}, "C", "0 N.m", "wrong_value"),
        ({"C_formula": "F"}, "C", "3500 N.m", "wrong_value"),
        ({"C_formula": "FR/(f-f)"}, "C", "1 N.m", "wrong_value"),
        ({"C": "345 N.m"}, "p", "0,3 MPa", "wrong_value"),  # nor backwards
    ],
)
def test_follow_through(ring, earlier, question, text, status):
    assert mark(ring, earlier | {question: text})[question].status == status


def test_follow_through_needs_no_link_from_a_formula_to_its_value(oven):
    assert mark(oven, {"S_formula": "L^2", "S": "4 m²"})["S"].status == "follow_through"


def test_follow_through_reaches_a_choice_and_skips_an_undefined_key(oven):
    size = letters(oven, "size", "large")
    assert mark(oven, {"S": "20 m²", "size": size})["size"].status == "follow_through"
    assert mark(oven, {"S": "0,05 m²", "root": "3 m"})["root"].status == "wrong_value"


def test_the_teachers_options_and_points(ring):
    options = MarkingOptions(follow_through=0.75, missing_unit=0.1, tolerance="10%")
    answers = {"p": "0,3 MPa", "C": "345 N.m"}
    scores = {name: v.score for name, v in mark(ring, answers, options, {"C": 4}).items()}
    assert scores == {"C": 3}
    assert mark_question(ring, "C", {"C": "235"}, options).score == pytest.approx(0.2)
    for bad in ({"follow_through": 2}, {"missing_unit": float("nan")}, {"tolerance": "2 N"}):
        with pytest.raises(GraderError):
            MarkingOptions(**bad)


@pytest.mark.parametrize("lang", ["fr", "en"])
@pytest.mark.parametrize("tolerance", [None, "0.01%", "0%"])
def test_keys_and_samples_are_marked_as_they_say(ring, oven, lang, tolerance):
    options = MarkingOptions(tolerance=tolerance)
    for variant in (ring, oven):
        for name in variant.exercise.questions.keys() - {"why"}:
            texts = samples(variant, name, lang, options)
            right = (key(variant, name, lang, options).typed, *texts.right)
            verdicts = {
                text: mark_question(variant, name, {name: text}, options, lang=lang)
                for text in (*right, *texts.wrong, *texts.mistakes.values())
            }
            assert {verdicts[text].status for text in right} == {"correct"}, name
            assert texts.wrong
            assert all(verdicts[t].uses_attempt for t in texts.wrong)
            assert "correct" not in {verdicts[text].status for text in texts.wrong}
            assert [verdicts[t].mistake for t in texts.mistakes.values()] == list(texts.mistakes)


@pytest.mark.parametrize("exercise", Bank().ids)
def test_a_typeset_key_can_be_pasted_back(exercise):
    variant = draw(Bank().get(exercise), "1")
    for name, question in variant.exercise.questions.items():
        if (tex := key(variant, name, "fr").tex) and r"\begin{cases}" not in tex:
            whole = tex if question.kind.stands_alone else f"{question.symbol.tex} = {tex}"
            verdict = mark_question(variant, name, {name: f"${whole}$"})
            assert verdict.status == "correct", tex


def test_the_digits_of_a_key(ring):
    assert (key(ring, "p", "fr").typed, key(ring, "p", "en").typed) == ("0,191 MPa", "0.191 MPa")
    assert key(replace(ring, si={"C": 1105.2}), "C", "fr").typed == "1105 N·m"
    assert key(ring, "holds", "fr").si is False


def test_reading_never_looks_at_a_key(ring):
    blind = replace(ring, si={})
    assert read(blind, "C", "19,10 daNm", "fr").tex == r"19{,}10\,\mathrm{daN}{\cdot}\mathrm{m}"
    assert read(blind, "C_formula", "μF·R²", "fr").tex == r"f\,F\,R^{2}"
    assert read(blind, "dF", "(0;0;pdS)", "en").text == "p*dS*e_z"
    assert read(blind, "levers", "c et a", "fr").text == "A, C"
    assert read(blind, "holds", "Yes!", "fr").text == "oui"
    assert "sans p" in read(blind, "C_formula", "pR", "fr").problem
    assert read(blind, "C", "$ $", "fr").problem is None


def test_readings_that_are_marked_differently_look_different(oven):
    assert read(oven, "two", "1,0e2 K", "fr").text != read(oven, "two", "1,00e2 K", "fr").text


def test_a_key_that_is_not_finite_gives_no_verdict(ring):
    broken = replace(ring, si={**ring.si, "p": float("inf")})
    assert mark(broken, {"C": "219 N.m"})["p"].status == "blank"
    with pytest.raises(GraderError, match="'p' has no answer"):
        mark(broken, {"p": "1 MPa"})
