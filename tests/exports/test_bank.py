"""Every bundled exercise, exported and read back, is marked as we mark it ourselves."""

import html
import re
from functools import cache

import pytest

from grader.bank.catalog import Bank
from grader.bank.mistakes import applicable_mistakes
from grader.course.td import td_of
from grader.exports.products import reduced
from grader.exports.question_banks import export_questions
from grader.exports.series import series_of
from grader.marking.mark import key
from grader.marking.options import MarkingOptions
from grader.marking.steps import Asked, steps_of
from grader.notation.units import read_unit
from tests.exports.canvas_reader import read_package
from tests.exports.moodle_reader import read_moodle

VARIANTS = 2
every_exercise = pytest.mark.parametrize("name", Bank().ids)


@cache
def exported(name):
    """The TD, and the subjects that its exports hold."""
    td = td_of([Bank().get(name)])
    return td, [version.subject for version in series_of(td, td.parts[name], VARIANTS).versions]


def words(source):
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", source)).split())


def check_data(text, subject):
    for datum in subject.data:
        assert words(datum.value) in words(text)


def check_number(score, unit_text, variant, question):
    """The key and both ends of its tolerance earn full marks; a hair further earns less."""
    unit = read_unit(unit_text)
    assert unit.same_kind(question.unit)
    si = variant.si[question.id]
    value = (si - unit.offset * question.absolute) / unit.factor
    assert score(value) == 1
    if question.kind.whole:
        assert score(value - 1) < 1 > score(value + 0.4)
        return
    margin = question.tolerance.margin(si) / unit.factor
    for sign in (1, -1):
        assert score(value + sign * margin * 0.999999) == 1
        assert score(value + sign * margin * 1.001) < 1


def check_choice(right, variant, question):
    if question.options:
        assert ", ".join(words(text)[0] for text in right) == key(variant, question.id, "fr").typed
    elif question.kind.condition:
        assert list(map(words, right)) == ["oui" if variant.si[question.id] else "non"]
    else:
        assert right
        assert all("\\(" in text for text in right)


@every_exercise
def test_moodle(name):
    td, subjects = exported(name)
    export = export_questions("moodle", td, VARIANTS)
    for cloze, subject in zip(read_moodle(export.data), subjects, strict=True):
        variant, gaps = subject.variant, iter(cloze.gaps)
        check_data(cloze.text, subject)
        assert bool(cloze.files) == bool(subject.figure)
        blocks = re.split(r"<strong>Q\d+\.</strong>", cloze.text)[1:]
        for view, block in zip(subject.questions, blocks, strict=True):
            question = view.question
            if "[field" not in block:
                assert question.type in ("formula", "vector", "wrench", "open")
                assert f"Q{view.number} ({question.id})" in "".join(export.notes)
                continue
            gap = next(gaps)
            if not question.kind.numeric:
                check_choice(gap.right, variant, question)
                continue
            check_number(lambda x, gap=gap: gap.matching(x).fraction, gap.after, variant, question)
            unit = question.unit
            for _, si in applicable_mistakes(variant, question):
                mistake = gap.matching((si - unit.offset * question.absolute) / unit.factor)
                assert mistake.feedback
                assert "\\(" not in mistake.feedback, "Moodle's pop-up would show raw TeX"


def check_item(item, subject):
    number = int(re.findall(r"<strong>Q(\d+)\.</strong>", item.text)[-1])
    question = subject.questions[number - 1].question
    assert f"Q{number}." in item.comments(right=True) == item.comments(right=False)
    if question.kind.numeric:
        assert (item.type, len(item.intervals)) == ("numerical_question", 1)
        unit = re.search(r"\\\)(?: en ([^<]*))?</strong> \(le nombre seul", item.text)[1] or ""
        check_number(item.score, unit.replace("degrés", "°"), subject.variant, question)
    else:
        check_choice([item.choices[ident] for ident in item.right], subject.variant, question)


@every_exercise
def test_canvas_draws_one_whole_variant(name):
    td, subjects = exported(name)
    [quiz] = read_package(export_questions("qti", td, VARIANTS).data)
    [group] = quiz.groups
    assert (group.pick, quiz.items) == (1, [])
    for item, subject in zip(group.items, subjects, strict=True):
        check_data(item.text, subject)
        check_item(item, subject)
        solved = re.findall(r"<strong>Q(\d+)\.</strong>", item.comments(right=False))
        assert solved == [str(view.number) for view in subject.questions]


@every_exercise
def test_canvas_with_a_quiz_for_each_variant(name):
    td, subjects = exported(name)
    quizzes = read_package(export_questions("qti", td, VARIANTS, quiz_per_variant=True).data)
    for quiz, subject in zip(quizzes, subjects, strict=True):
        statement, *items = quiz.items
        check_data(statement.text, subject)
        for item, view in zip(items, subject.questions, strict=True):
            if item.type == "text_only_question":
                assert view.question.type in ("formula", "vector", "wrench", "open")
            else:
                assert item.points == pytest.approx(view.points, abs=1e-4)
                check_item(item, subject)


@every_exercise
def test_a_formula_rewritten_as_a_choice_keeps_its_verdict(name):
    variant = exported(name)[1][0].variant
    for question in variant.exercise.questions.values():
        if question.kind.literal:
            asked, judge = (
                Asked(variant, question, "fr", MarkingOptions()),
                steps_of(question).judge,
            )
            mistakes = [mistake.answer for mistake, _ in applicable_mistakes(variant, question)]
            for nodes in (question.key, *mistakes):
                verdict = judge(asked, tuple(reduced(node, []) for node in nodes))
                assert verdict.status == ("correct" if nodes is question.key else "mistake")
