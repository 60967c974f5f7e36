"""Angles, sets of numbers, short texts, relations and forms. The values are worked out by hand."""

import html
import re

import pytest

from benchmarks.guessing import choices_in
from grader.course.td import td_of
from grader.exports.question_banks import export_questions
from tests.bank.test_forms import winch
from tests.exports.backup_reader import read_backup
from tests.exports.canvas_reader import read_package
from tests.exports.moodle_reader import Alternative, read_moodle

HEAD = """
title: Beam
statement: A beam.
bases: {B: [x, y, z]}
points: {AC: a*x}
parameters:
  a: {from: 1 m, to: 3 m, step: 0.5 m}
  F: {value: 3 kN}
  H: {value: 4 kN}
  b: {value: 2 m}
symbols: {T: {unit: N, from: -1 N, to: 1 N}, N: {unit: N}, f: {unit: "", from: 0.1, to: 0.9}}
questions:
  - id: q
    ask: Answer.
"""


@pytest.fixture
def exported(written):
    def export(question, target="moodle", variants=1):
        lines = "".join(f"    {line.strip()}\n" for line in question.splitlines())
        td = td_of([written(f"{HEAD}{lines}")], lang="en")
        return export_questions(target, td, variants)

    return export


def only_item(export):
    [item] = read_package(export.data)[0].groups[0].items
    return item


@pytest.mark.parametrize(
    ("question", "right", "wrong"),
    [
        ("type: angle\nanswer: atan2(-F, -H)", (-143.1, 216.9), (36.9, 143.1)),
        ("answer: F*b\naccept: [-F*b]\nunit: kN.m", (6, -6), (0, 3)),
        ("answer: 0.354*F\nunit: kN\ndigits: 2", (1.062, 1.1), (1, 1.09, 1.2)),
        (
            "answer: 0.3*F\nunit: N\n"
            "mistakes: [{id: near, answer: 0.303*F, strict: true, feedback: Nearly.}]",
            (882.1, 890, 900, 904.4),
            (881.9, 904.6, 909),
        ),
    ],
)
def test_every_right_number_earns_full_marks(exported, question, right, wrong):
    [gap], item = read_moodle(exported(question).data)[0].gaps, only_item(exported(question, "qti"))
    for number in (*right, *wrong):
        assert gap.matching(number).fraction == item.score(number) == (number in right)


@pytest.mark.parametrize(
    ("question", "cells", "shown"),
    [
        ("type: vector\nunit: kN\nanswer: -H*x - F*y", [(-4, "kN"), (-3, "kN"), (0, "kN")], "{y}"),
        (
            "point: A\nunit: kN\nanswer: {resultant: -F*y, moment: -F*b*z}",
            [(0, "kN"), (0, "kN·m"), (-3, "kN"), (0, "kN·m"), (0, "kN"), (-6, "kN·m")],
            r"At the point \(A\)",
        ),
        (
            "unit: kN\nanswer: [[F, 0], [0, H]]",
            [(3, "kN"), (0, "kN"), (0, "kN"), (4, "kN")],
            "zeros",
        ),
        (
            "rows: [Left]\nanswer: [[F, b]]\n"
            "columns: [{label: Force, unit: kN}, {label: Arm, unit: mm}]",
            [(3, "kN"), (2000, "mm")],
            ">Left</th>",
        ),
    ],
)
def test_moodle_has_a_box_for_each_number(exported, question, cells, shown):
    export = exported(question)
    [cloze] = read_moodle(export.data)
    assert shown in cloze.text
    assert "4.55e3" in cloze.text
    assert "a box for each number" in "".join(export.notes)
    for gap, (value, unit) in zip(cloze.gaps, cells, strict=True):
        assert (gap.after, gap.weight) == (unit, 1 if value else 0)
        assert gap.matching(value * 1.005).fraction == 1
        assert gap.matching(value * 1.1 + 1).fraction == 0
    widths = {max(a.answer.index(":") for a in gap.alternatives) for gap in cloze.gaps}
    assert len(widths) == 1, "the width of a box would give its zero away"
    [stored] = read_backup(exported(question, "moodle-quiz").data).slots[0].questions
    assert [gap.mark for gap in stored.gaps] == [0.5 if value else 0 for value, _ in cells]


@pytest.mark.parametrize(("target", "more"), [("qti", ""), ("moodle", ", accept: [H*x]")])
def test_numbers_that_cant_be_marked_together_are_left_on_paper(written, target, more):
    vector = f"  - {{id: v, ask: Give it., type: vector, unit: kN, answer: -H*x{more}}}\n"
    td = td_of([written(f"{HEAD}    answer: F\n    unit: kN\n{vector}")], lang="en")
    notes = export_questions(target, td, 1, quiz_per_variant=target == "qti").notes
    assert "own: Q2 (v): shown to be done on paper, for no points (this LMS" in "".join(notes)


def test_a_short_text_is_looked_for_with_and_without_accents(exported):
    question = """type: text
    answer: [{fr: Sphère-plan, en: point contact}, a*b]
    mistakes: [{answer: pivot, credit: 0.5, feedback: It slides too.}]"""
    spellings = {"point contact", "Sphère-plan", "Sphère plan", "sphere-plan", "sphere plan"}
    [gap] = read_moodle(exported(question).data)[0].gaps
    assert (gap.kind, set(gap.right)) == ("SHORTANSWER", {*spellings, r"a\*b"})
    assert gap.alternatives[-1] == Alternative(0.5, "pivot", "It slides too.")
    item = only_item(exported(question, "qti"))
    assert (item.type, set(item.right)) == ("short_answer_question", {*spellings, "a*b"})
    [stored] = read_backup(exported(question, "moodle-quiz").data).slots[0].questions[0].gaps
    assert (stored.type, stored.answers[0]) == ("shortanswer", (1, "point contact", ""))


def options_in(export):
    """Those of each variant, with their TeX made short."""
    short = re.compile(r"(?<=\\le)q(?:slant)?|\\,|\\left|\\right|[{} ]")
    choices = choices_in(export.data)
    assert len(choices) == len(read_moodle(export.data))
    return [{short.sub("", tex): credit for tex, credit in options} for options in choices]


@pytest.mark.parametrize(
    ("key", "mistakes", "shown"),
    [
        ("T = f*N", ("T = N/f", "T = N"), "T=fN"),
        ("T - f*N = 0", ("T + f*N = 0", "T - N = 0"), "T-fN=0"),
        ("T <= f*N", ("T >= f*N", "T <= N/f"), r"T\lefN"),
    ],
)
def test_a_relation_becomes_a_choice_between_whole_relations(exported, key, mistakes, shown):
    listed = ", ".join(f"{{answer: {each}, feedback: No.}}" for each in mistakes)
    export = exported(f"symbols: [T, f, N]\nanswer: {key}\nmistakes: [{listed}]", variants=4)
    for options in options_in(export):
        assert sorted(options.values()) == [0, 0, 0, 1]
        assert options[shown] == 1
    assert "q =" not in html.unescape(export.data.decode()).partition("generalfeedback")[0]


def test_an_accepted_formula_is_never_a_wrong_option(exported):
    question = """symbols: [N, f]
    unit: N
    answer: f*N
    accept: [2*f*N]
    mistakes: [{answer: N, feedback: No.}, {answer: N/f, feedback: No.}]"""
    offered = {text for options in options_in(exported(question, variants=20)) for text in options}
    assert "q=Nf" in offered
    assert "q=2Nf" not in offered


@pytest.mark.parametrize("vary", [False, True])
def test_each_variant_is_marked_in_the_form_that_it_shows(vary):
    export = export_questions("moodle", td_of([winch()], lang="en", vary=vary), 12)
    forms = set()
    for cloze in read_moodle(export.data):
        data = re.findall(r"\\\(\W*(\w+)\W*\\\)</td><td[^>]*>([\d.]+)", cloze.text)
        v = {name: float(value) for name, value in data}
        torque = v.get("Q", v.get("W")) * (v["D"] / 2 if "D" in v else v["R"])
        lowers = "lowers" in cloze.text
        assert cloze.gaps[0].matching(torque * v["eta"] ** (1 if lowers else -1)).fraction == 1
        forms.add((lowers, "D" in v))
    assert len(forms) > 2 if vary else forms == {(False, False)}
