"""With `vary: true`, each exported variant has the data, the texts and the keys of its own form."""

import math
import re
from functools import cache

import pytest

from grader.bank.catalog import Bank
from grader.course.td import td_of
from grader.course.tdfile import open_td
from grader.exports.question_banks import export_questions
from tests.exports.backup_reader import read_backup
from tests.exports.canvas_reader import read_package
from tests.exports.checks import bare, check_cloze, check_quiz, check_stored, check_whole_item
from tests.exports.moodle_reader import read_moodle
from tests.exports.sweep import subjects_of

VARIANTS = 5
each_td = pytest.mark.parametrize("name", ["td-gears", "td-statics", "td-problem-hoist"])


@cache
def exported(name):
    """The TD, and for each of its exercises the subjects that its exports hold."""
    td = open_td([name], Bank())
    series = [subjects_of(td, exercise, VARIANTS) for exercise in td.parts]
    for subjects in series:
        assert len({str(subject.variant.exercise.form) for subject in subjects}) > 1
    return td, series


@each_td
@pytest.mark.usefixtures("drawn_once")
def test_moodle_and_its_backup(name):
    td, series = exported(name)
    export = export_questions("moodle", td, VARIANTS, notes_lang="en")
    clozes = iter(read_moodle(export.data))
    slots = read_backup(export_questions("moodle-quiz", td, VARIANTS).data).slots
    for subjects, to_add, slot in zip(series, export.slots, slots, strict=True):
        for subject, stored in zip(subjects, slot.questions, strict=True):
            cloze = next(clozes)
            check_cloze(cloze, subject, export.notes)
            check_stored(stored, cloze)
            assert (sum(gap.weight for gap in cloze.gaps), stored.mark) == (to_add.mark, slot.mark)
    assert next(clozes, None) is None


@each_td
@pytest.mark.usefixtures("drawn_once")
def test_canvas(name):
    td, series = exported(name)
    [quiz] = read_package(export_questions("qti", td, VARIANTS).data)
    for group, subjects in zip(quiz.groups, series, strict=True):
        for item, subject in zip(group.items, subjects, strict=True):
            check_whole_item(item, subject)
    export = export_questions("qti", td, VARIANTS, notes_lang="en", quiz_per_variant=True)
    quizzes = read_package(export.data)
    for quiz, subjects in zip(quizzes, zip(*series, strict=True), strict=True):
        check_quiz(quiz, subjects, export.notes)
    assert len({sum(item.points for item in quiz.items) for quiz in quizzes}) == 1


def tooth_forces(text):
    """The pitch diameter in mm and the three forces in N, from the printed data alone."""
    rows = re.findall(r">\\\(([^<]*)\\\)</td><td[^>]*>([\d,\s]+)", text)
    v = {
        re.sub(r"mathrm|\W|_", "", n): float(re.sub(r"\s", "", x).replace(",", "."))
        for n, x in rows
    }
    torque = v["C"] if "C" in v else 1000 * v["P"] / (v["N"] * math.pi / 30)
    helix = math.radians(90 - v["gamma"] if "gamma" in v else v.get("psi", v.get("beta")))
    to_transverse = 1 if "mt" in v else 1 / math.cos(helix)
    d = v["Z"] * v.get("mt", v.get("mn")) * to_transverse
    pressure = math.tan(math.radians(v.get("alphat", v.get("alpha")))) * to_transverse
    tangential = 2000 * torque / d
    return d, tangential, tangential * math.tan(helix), tangential * pressure


@pytest.mark.usefixtures("drawn_once")
def test_a_student_who_works_from_the_page_gets_full_marks():
    clozes = read_moodle(export_questions("moodle", exported("td-gears")[0], VARIANTS).data)
    pinions = [cloze for cloze in clozes if "gear-forces" in cloze.category[-1]]
    assert len({r"\psi" in cloze.text for cloze in pinions}) == 2
    for cloze in pinions:
        numbers = [gap for gap in cloze.gaps if gap.kind == "NUMERICAL"]
        for gap, value in zip(numbers, tooth_forces(cloze.text), strict=True):
            assert [gap.matching(value * ratio).fraction == 1 for ratio in (1, 1.03)] == [1, 0]


FORMS = """
title: Lever
statement: A {{ arm.size }} arm.
parameters: {a: {from: 1 m, to: 9 m, step: 1 m}, F: {value: 3 N}}
questions:
  - id: M_f
    tex: M
    ask: Express it.
    symbols: [a, F]
    unit: N.m
    answer: a*F
    mistakes: [{answer: M_f/3, feedback: No.}, {answer: 7*M_f, feedback: No.}]
  - {id: M, ask: Calculate it., answer: M_f, unit: N.m}
forms:
  arm:
    short: {words: {size: short}}
    long: {words: {size: long}, questions: {M_f: CHANGE}}
"""


def levers(written, change):
    td = td_of([written(FORMS.replace("CHANGE", change))], lang="en", vary=True)
    export = export_questions("moodle", td, 8)
    clozes = read_moodle(export.data)
    assert len({"long arm" in cloze.text for cloze in clozes}) == 2
    return clozes, "".join(export.notes)


def test_the_right_formula_is_that_of_the_form(written):
    for cloze in levers(written, "{answer: 5*a*F}")[0]:
        [right] = cloze.gaps[0].right
        assert (r"M=5aF\)" if "long arm" in cloze.text else r"M=aF\)") in bare(right)


def test_a_formula_that_one_form_cant_offer_is_on_paper_in_all(written):
    clozes, notes = levers(written, "{mistakes: []}")
    assert {tuple(gap.kind for gap in cloze.gaps) for cloze in clozes} == {("NUMERICAL",)}
    assert "Q1 (M_f): shown to be done on paper, for no points (in one variant at least" in notes
