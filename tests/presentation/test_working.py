"""What a worked solution shows of units and digits, and of the questions that a TD drops."""

import re

import pytest

from grader.bank.catalog import Bank
from grader.bank.draw import draw
from grader.bank.load import load_source
from grader.bank.source import Source
from grader.figures.lettering import lettering
from grader.presentation.literal import literal_questions
from grader.presentation.present import present
from grader.richtext import to_latex, to_plain, to_typst

FILE = """\
version: 1
title: Drive
duration: 45
statement: A drive.{% if 'T1' in asked %} It heats up.{% endif %}
figure: {file: drive.svg.j2, alt: 'A shaft.{% if arrows_asked %} Two arrows.{% endif %}'}
arrows: [up, down]
parameters:
  N: 1500 rpm
  V: 90 km/h
  R: 120 mm
  k: 7
  Q: 11050 N
  T0: {value: 60 °C, absolute: true}
  dT: 35 K
questions:
  - {id: way, type: arrow, ask: Which, answer: up}
  - {id: omega, ask: x, answer: N, unit: rad/s}
  - {id: N2, ask: x, answer: N/k, unit: rpm}
  - {id: v, ask: x, answer: N2*R, unit: m/s}
  - {id: N3, ask: x, answer: V/R, unit: rpm}
  - {id: P, ask: x, answer: Q*V, unit: W}
  - {id: T1, ask: x, answer: T0 + dT, unit: °C, absolute: true}
  - {id: C_f, tex: C, ask: x, answer: Q*R, symbols: [Q, R, k], unit: N.m, solution: A lever.}
  - {id: C, ask: x, answer: C_f, unit: N.m, remark: 'That is {{ C }}.'}
  - {id: C2, ask: x, answer: C*k, unit: N.m}
  - {id: holds, ask: x, answer: 'C < "2000 N.m"'}
"""
FIGURE = "{{ part(circle(O, 1)) }}{{ candidates(O, {'up': 90, 'down': 270}) }}"
FILES = {"drive.yaml": FILE.encode(), "drive.svg.j2": FIGURE.encode()}
VARIANT = draw(load_source(Source("drive", FILES)), "1")


def view_of(*kept):
    return present(VARIANT, "en", solutions=True, points=dict.fromkeys(kept, 1) or None)


def bare(tex):
    return re.sub(r"\\mathrm\{(\w+)\}|\\,|[ $]", lambda found: found[1] or "", tex)


def steps(name, *kept):
    return bare(next(q for q in view_of(*kept).questions if q.question.id == name).solution.steps)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("omega", r"\omega=\frac{2\piN}{60}=\frac{2\times\pi\times1500}{60}=\boxed{157rad/s}"),
        ("N2", r"N_{2}=\frac{N}{k}=\frac{1500}{7}=\boxed{214.3rpm}"),
        ("v", r"N_{2}=214.3rpm=\frac{2\times\pi\times214.3}{60}rad/s=22.44rad/s"),
        ("N3", r"V=90km/h=\frac{90}{3.6}m/s=25m/s"),
        ("N3", r"=208.3rad/s=\frac{60\times208.3}{2\times\pi}rpm=\boxed{1989rpm}"),
        ("T1", r"=60+35=\boxed{95.0"),
    ],
)
def test_a_conversion_is_shown_or_done_without(name, expected):
    assert expected in steps(name)


def test_a_conversion_is_shown_once():
    assert "km" not in steps("P")
    assert "km" in steps("P", "P")


def test_a_value_has_the_same_digits_wherever_it_stands():
    assert steps("C").endswith("\\boxed{1326N{\\cdot}m}\n\nThatis1326\xa0N·m.")
    assert r"1326\times7=\boxed{9282" in steps("C2")
    assert steps("holds").startswith("C=1326N")


def test_a_result_that_is_exact_in_four_digits_keeps_them():
    variant = draw(VARIANT.exercise, "1", {"Q": "610 N"})
    (question,) = present(variant, "en", solutions=True, points={"P": 1}).questions
    assert bare(question.solution.steps).endswith(r"610\times25=\boxed{15250W}")


def test_an_exact_value_has_no_trailing_zeros():
    variant = draw(VARIANT.exercise, "1", {"Q": "100 N"})
    (question,) = present(variant, "en", solutions=True, points={"C2": 1}).questions
    assert r"C_{2}=Ck=12\times7=" in bare(question.solution.steps)


def test_an_angle_that_a_formula_gives_in_radians_is_converted():
    file = FILE + "  - {id: theta, ask: x, answer: 1/k, unit: °}\n"
    exercise = load_source(Source("drive", FILES | {"drive.yaml": file.encode()}))
    shown = present(draw(exercise, "1"), "en", solutions=True).questions[-1].solution.steps
    assert r"=0.1429rad=\frac{180\times0.1429}{\pi}" in bare(shown)


def test_a_list_of_symbols_says_if_it_holds_decoys():
    (question,) = view_of("C_f").questions
    assert question.note == "In terms of symbols among $Q$, $R$ and $k$."


def test_a_dropped_question_is_solved_where_its_result_is_first_needed():
    kept = ("C2", "holds")
    assert steps("C2", *kept).startswith("Alever.\n\nC=QR=11050\\times0.12={1326")
    assert steps("C2", *kept).count("boxed") == 1
    assert "lever" not in steps("holds", *kept)
    first, _ = literal_questions([VARIANT], dict.fromkeys(kept, 1), "en")
    assert first.steps.startswith("A lever.") and first.steps.count("boxed") == 1


def test_a_td_that_keeps_some_questions_has_their_time_words_and_arrows():
    whole, arrows, part = view_of(), view_of("way", "C"), view_of("C", "C2", "holds")
    assert (whole.duration, arrows.duration, part.duration) == (45, 10, 15)
    assert (whole.statement, part.statement) == ("A drive. It heats up.", "A drive.")
    assert (arrows.figure.alt, part.figure.alt) == ("A shaft. Two arrows.", "A shaft.")
    assert [v.figure.image.data.count(b"<text") for v in (whole, arrows, part)] == [2, 2, 0]


def test_a_short_formula_is_not_cut_after_its_sign():
    short, long = (
        r"$\mathrm{d}\vec{F} = p\,\vec{n}$",
        "$x = " + " + ".join("abcdefghijklmnopq") + "$",
    )
    assert "#box(" in to_typst(short, "en") and "#box(" not in to_typst(long, "en")
    assert r"\({" in to_latex(short, "en") and r"\({" not in to_latex(long, "en")


def test_a_formula_that_is_pasted_into_another_has_one_bar():
    pasted = "  - {id: q, ask: x, answer: 4*w/(k*w/V), symbols: [N, k, V], unit: m/s}\n"
    file = FILE.replace("questions:", "symbols: {w: {value: N/k, unit: rpm}}\nquestions:") + pasted
    exercise = load_source(Source("drive", FILES | {"drive.yaml": file.encode()}))
    key = present(draw(exercise, "1"), "en", solutions=True).questions[-1].solution.key
    assert key.count("frac") == 1


def last_solution(parameters, question, **own_values):
    file = (
        "version: 1\ntitle: T\nstatement: S.\n"
        f"parameters: {{{parameters}}}\nquestions:\n  - {{id: q, ask: x, {question}}}\n"
    )
    variant = draw(load_source(Source("one", {"one.yaml": file.encode()})), "1", own_values)
    return bare(present(variant, "en", solutions=True).questions[-1].solution.steps)


@pytest.mark.parametrize(
    ("a", "question", "expected"),
    [
        ("10 m", "answer: a < b", "a=10m=b=10m"),
        ("10 m", "answer: a > b", "a=10m=b=10m"),
        ("10 m", "answer: a >= b", r"a=10m\geb=10m"),
        ("30.04 m", "answer: a/3 > b", "=10.01m>b=10m"),
        ("4.499 m", "answer: 'a/3 < \"1.5 m\"'", "=1.4997m<1.5m"),
        ("30.001 m", "type: integer, answer: ceil(a/b)", r"3.0001\right\rceil"),
        ("29.999 m", "type: integer, answer: floor(a/b)", r"2.9999\right\rfloor"),
    ],
)
def test_a_close_call_is_true_as_it_is_printed(a, question, expected):
    assert expected in last_solution("a: 25 m, b: 10 m", question, a=a)


def test_a_temperature_is_printed_from_the_zero_of_its_unit():
    heat = "T0: {value: 60 °C, absolute: true}, dT: 35 K, T1: {value: 150 °C, absolute: true}"
    assert r"=95.0{}^{\circ}C<T_{1}=150" in last_solution(heat, "answer: T0 + dT < T1")
    assert r"=60+273.15=\boxed{333" in last_solution(heat, "answer: T0, unit: K")


@pytest.mark.parametrize("question", ["answer: abs(a - b), unit: m", "answer: abs(a - b) < b/2"])
def test_an_absolute_value_is_printed_only_where_it_matters(question):
    assert "|" not in last_solution("a: 5 m, b: 3 m", question)
    assert r"\left|a-b\right|" in last_solution("a: 5 m, b: 3 m", question, a="1 m")


BRANCHES = """\
version: 1
title: Branches
statement: It is {{ T }} outside (-5 at night), from 10-20 h.
parameters: {F: 100 N, m: 2 kg, V: 90 km/h, R: 2 m, T: -20 °C}
symbols:
  limit: {value: 3*F, unit: N}
  low: {value: F/4, unit: N}
  high: {value: 5*F, unit: N}
questions:
  - {id: H, ask: x, answer: "cases(limit < 600 N, low, high + m*V^2/R)", unit: N}
  - {id: J, ask: x, answer: 2*high, unit: N}
"""


def branches(force):
    exercise = load_source(Source("branches", {"branches.yaml": BRANCHES.encode()}))
    return present(draw(exercise, "1", {"F": force}), "en", solutions=True)


def test_only_the_case_that_applies_is_worked_out():
    first, later = (bare(q.solution.steps) for q in branches("100 N").questions)
    assert "limit=3F" in first and r"low=\frac{F}{4}" in first
    assert "high" not in first and "km" not in first
    assert "high=5F" in later

    first, later = (bare(q.solution.steps) for q in branches("400 N").questions)
    assert "high=5F" in first and "V=90km/h" in first
    assert "low" not in first and "high=5F" not in later


def test_a_negative_number_has_a_minus_sign():
    view = branches("100 N")
    assert view.data[-1].value == "−20\xa0°C"
    assert to_plain(view.statement) == "It is −20\xa0°C outside (−5 at night), from 10-20 h."
    assert ">−5<" in lettering("-5").svg


@pytest.mark.parametrize(
    ("name", "line"),
    [("shrink-fit", r"dS=Rd\theta\timesdz"), ("robot-arm", r"=-L_{1}\dot{\theta}_{1}^{2}\vec{x}")],
)
def test_a_derived_line_is_printed_once(name, line):
    view = present(draw(Bank().get(name), "1"), "en", solutions=True, figures=False)
    assert sum(bare(q.solution.steps).count(line) for q in view.questions) == 1
