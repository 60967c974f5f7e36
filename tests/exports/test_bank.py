"""Every bundled exercise, exported and read back, is marked as we mark it ourselves."""

from functools import cache

import pytest

from grader.bank.catalog import Bank
from grader.bank.mistakes import applicable_mistakes
from grader.course.td import td_of
from grader.exports.products import reduced
from grader.exports.question_banks import export_questions
from grader.marking.options import MarkingOptions
from grader.marking.steps import Asked, steps_of
from tests.exports.backup_reader import read_backup
from tests.exports.canvas_reader import read_package
from tests.exports.checks import check_cloze, check_quiz, check_whole_item
from tests.exports.moodle_reader import read_moodle
from tests.exports.sweep import every_exercise, subjects_of

VARIANTS = 2
# Between them: integrals, drawn forces, a matrix, pieces, equations, open questions, a catalogue.
each_exercise = every_exercise(
    "shrink-fit", "crane-boom", "inertia-matrix", "beam-bending", "coupling-choice"
)
pytestmark = pytest.mark.usefixtures("drawn_once")


@cache
def exported(name):
    """The TD, and the subjects that its exports hold."""
    td = td_of([Bank().get(name)])
    return td, subjects_of(td, name, VARIANTS)


@each_exercise
def test_moodle(name):
    td, subjects = exported(name)
    export = export_questions("moodle", td, VARIANTS, notes_lang="en")
    for cloze, subject in zip(read_moodle(export.data), subjects, strict=True):
        check_cloze(cloze, subject, export.notes)


@each_exercise
def test_canvas_draws_one_whole_variant(name):
    td, subjects = exported(name)
    [quiz] = read_package(export_questions("qti", td, VARIANTS).data)
    [group] = quiz.groups
    assert (group.pick, quiz.items) == (1, [])
    for item, subject in zip(group.items, subjects, strict=True):
        check_whole_item(item, subject)


@each_exercise
def test_canvas_with_a_quiz_for_each_variant(name):
    td, subjects = exported(name)
    export = export_questions("qti", td, VARIANTS, notes_lang="en", quiz_per_variant=True)
    for quiz, subject in zip(read_package(export.data), subjects, strict=True):
        check_quiz(quiz, [subject], export.notes)


@each_exercise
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


def names_in(target, data):
    """The name of each variant that an export holds. The readers check the LMS's limits."""
    if target == "moodle":
        return [cloze.name for cloze in read_moodle(data)]
    if target == "moodle-quiz":
        return [cloze.idnumber for slot in read_backup(data).slots for cloze in slot.questions]
    quizzes = read_package(data)
    drawn = [item.ident for quiz in quizzes for group in quiz.groups for item in group.items]
    return drawn or [item.ident for quiz in quizzes for item in quiz.items if "<h4>" in item.text]


@pytest.mark.sweep
@pytest.mark.parametrize("command", ["moodle", "moodle-quiz", "qti", "qti --quiz-per-variant"])
def test_the_whole_bank_goes_into_one_file(cli, tmp_path, command):
    target, *flags = command.split()
    out = tmp_path / "bank"
    run = cli("export", target, *flags, "--all", "--variants", VARIANTS, "--out", out)
    assert run.code == 0, run.err
    assert len(set(names_in(target, out.read_bytes()))) == VARIANTS * len(Bank().ids)
