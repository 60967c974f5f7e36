from dataclasses import replace

import pytest

from grader.course.grades import grade_row
from grader.course.marked import MarkedCopy
from grader.course.statistics import (
    MarkStatistics,
    Shortfall,
    histogram,
    mark_statistics,
    question_statistics,
)
from grader.course.totals import Total, moves, scaled, teacher_verdict, total_of
from grader.course.wordings import CountedCopy, wordings
from grader.lms.rosters.roster import Student
from grader.marking.verdict import Status, Verdict
from grader.paper.outputs import file_stems

P, C = ("fixture", "p"), ("fixture", "C")
RIGHT = Verdict(Status.CORRECT, 2, 2, "correct")
BLANK = Verdict(Status.BLANK, 0, 2, "blank")
PENDING = Verdict(Status.PENDING, 0, 2, "pending")
SIGN = Verdict(Status.WRONG_VALUE, 0, 2, "sign")
ONE_FACE = Verdict(Status.MISTAKE, 1, 2, "mistake", mistake="one-face")


@pytest.mark.parametrize(
    ("score", "available", "scale", "mark"),
    [
        (2, 3, 20, 13.33),
        (1, 3, 20, 6.67),
        (1, 32, 20, 0.63),
        (1.005, 20, 20, 1.01),
        (7, 7, 100, 100),
    ],
)
def test_scaling_rounds_halves_up(score, available, scale, mark):
    assert scaled(score, available, scale) == mark


def test_there_is_no_mark_while_a_question_waits():
    assert total_of({P: RIGHT, C: PENDING}, 20) == Total(2, 4, 1, None)
    assert total_of({P: RIGHT, C: teacher_verdict(0.5, 2)}, 20) == Total(2.5, 4, 0, 12.5)


def test_a_question_worth_no_points_never_waits():
    verdicts = {P: RIGHT, C: PENDING.worth(0)}
    assert total_of(verdicts, 20) == Total(2, 2, 0, 20)
    assert question_statistics([verdicts])[C].pending == 0


@pytest.mark.parametrize(
    ("verdicts", "override", "mark", "feedback"),
    [
        ({P: RIGHT, C: ONE_FACE}, None, 15, "Test ring: 3/4. Seen."),
        ({P: RIGHT, C: PENDING}, None, None, "Marking not finished. Seen."),
        ({}, None, None, "Absent. Seen."),
        ({}, 0, 0, "Seen."),
    ],
)
def test_gradebook_rows(manifest, verdicts, override, mark, feedback):
    row = grade_row(manifest.td, Student("a"), MarkedCopy(verdicts, 4, 20, override, "Seen."), "en")
    assert (row.mark, row.feedback) == (mark, feedback)


def test_moves_include_points_that_cancel_out():
    before = {"same": {P: RIGHT}, "up": {P: SIGN}, "swap": {P: RIGHT, C: SIGN}}
    after = {"same": {P: RIGHT}, "up": {P: RIGHT}, "swap": {P: SIGN, C: RIGHT}}
    assert [
        (m.student_id, m.before.mark, m.after.mark, m.questions) for m in moves(before, after, 20)
    ] == [
        ("up", 0, 20, {P: (0, 2)}),
        ("swap", 10, 10, {P: (2, 0), C: (0, 2)}),
    ]


def test_success_rates_and_commonest_mistakes():
    verdicts = [RIGHT, SIGN, ONE_FACE, ONE_FACE, BLANK, PENDING]
    found = question_statistics([*({C: verdict} for verdict in verdicts), {P: RIGHT}])[C]
    assert (found.correct, found.partial, found.wrong, found.blank, found.pending) == (
        1,
        2,
        1,
        1,
        1,
    )
    assert (found.success_rate, found.mean) == (0.2, 0.4)
    assert found.slips == (Shortfall("mistake", "one-face", 2), Shortfall("sign", None, 1))


@pytest.mark.parametrize(
    ("question", "verdict", "label"),
    [
        ("C", ONE_FACE, "There are 2 friction faces."),
        ("C", SIGN, "Wrong sign"),
        ("law", Verdict(Status.WRONG_VALUE, 0, 1, "wrong_option", {"options": "hooke"}), "Hooke"),
    ],
)
def test_slips_in_words(manifest, question, verdict, label):
    key = "fixture", question
    tasks = [replace(manifest.copies[0].tasks[0], points={question: 1})]
    (wording,) = wordings([CountedCopy(tasks, {key: verdict})], "en")[key]
    assert [slip.label for slip in wording.slips] == [label]


def test_spread_of_marks():
    assert mark_statistics([2, 4, 4, 4, 5, 5, 7, 9]) == MarkStatistics(8, 5, 4.5, 2, 2, 9)
    assert mark_statistics([]) is None
    bins = histogram([0, 1.99, 2, 19, 20], 20)
    assert [(b.low, b.high, b.count) for b in bins if b.count] == [
        (0, 2, 2),
        (2, 4, 1),
        (18, 20, 2),
    ]


def test_file_names_are_safe_and_distinct():
    names = ["../../etc", "Nguyễn", "NGUYEN", "Con", "<>", "a" * 200]
    stems = file_stems(Student(str(i), last_name=name) for i, name in enumerate(names))
    assert list(stems.values()) == ["etc", "nguyen", "nguyen-2", "con-2", "student", "a" * 100]
