"""The rules of answering, without a database."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.bank.draw import draw
from grader.course.assign import Task
from grader.course.attempts import Rules, advance
from grader.marking.mark import mark
from grader.marking.options import MarkingOptions
from tests.web.course import FIXTURE

# By hand: p = 0.1907 MPa, above the cork's 0.15 MPa, and C = 219.3 N·m.
VALUES = {"r": "72 mm", "R": "105 mm", "F": "3500 N", "f": "0.35", "n": "2", "lining": "cork"}
TASK = Task(draw(FIXTURE, "1", VALUES), FIXTURE.points)
P, LOW_P, HIGH_P = ("p", "0,1907 MPa"), ("p", "0,0572 MPa"), ("p", "0,572 MPa")
C, LOW_C = ("C", "219,3 N.m"), ("C", "65,8 N.m")
YES, NO = ("holds", "oui"), ("holds", "non")
HOMEWORK, EXAM = Rules(MarkingOptions(), attempts=3), Rules(MarkingOptions(), exam=True)


def play(rules, steps):
    work = {}
    for name, text in steps:
        work = advance(TASK, rules, work, {name: text}, "fr").work
    return work


@pytest.mark.parametrize(
    ("steps", "name", "score", "left"),
    [
        pytest.param([P], "p", 1, 2, id="right"),
        pytest.param([LOW_P, HIGH_P, P], "p", 1, 0, id="right at the last attempt"),
        pytest.param([LOW_P, HIGH_P, ("p", "1 MPa"), P], "p", 0, 0, id="one attempt too many"),
        pytest.param([P, LOW_P], "p", 1, 2, id="a right answer stays"),
        pytest.param([LOW_P, ("p", "0,2 ((")], "p", 0, 2, id="unreadable is free"),
        pytest.param([LOW_P, ("p", " ")], "p", 0, 2, id="blank is free"),
        pytest.param([LOW_P, LOW_P], "p", 0, 2, id="the same again"),
        pytest.param([LOW_P, ("p", "0.0572MPa")], "p", 0, 2, id="the same, spelt otherwise"),
        pytest.param([LOW_P, HIGH_P, LOW_P], "p", 0, 1, id="back to an earlier one"),
        pytest.param([("p", "0,1907")], "p", 0.5, 2, id="no unit"),
        pytest.param([YES, NO], "holds", 0, 0, id="yes, then no"),
        pytest.param([LOW_P, LOW_C], "C", 1, 2, id="follow-through"),
        pytest.param([LOW_P, LOW_C, P], "C", 0, 3, id="it goes, and the attempt returns"),
        pytest.param([LOW_P, LOW_C, P, C], "C", 2, 2, id="both mended"),
        pytest.param([LOW_P, LOW_C, ("n_min", "3")], "C", 1, 2, id="a later answer leaves it"),
        pytest.param([LOW_C, LOW_P], "C", 0, 2, id="none after the fact"),
        pytest.param([LOW_C, LOW_P, LOW_C], "C", 1, 1, id="claiming it takes an attempt"),
        pytest.param([("p", "0,01907 MPa"), YES], "holds", 0.5, 0, id="a conclusion that follows"),
        pytest.param([LOW_P, YES], "holds", 0, 0, id="but not from an unexplained number"),
        pytest.param([NO, LOW_P], "holds", 0, 0, id="a conclusion that is contradicted"),
        pytest.param([NO, LOW_P, P], "holds", 1, 0, id="until its number is mended"),
        pytest.param([YES, LOW_P, YES], "holds", 0, 0, id="a wrong guess can't be mended"),
        pytest.param([LOW_P, YES, P, NO], "holds", 0, 0, id="nor probed, then changed"),
    ],
)
def test_homework(steps, name, score, left):
    answer = play(HOMEWORK, steps)[name]
    assert answer.counted.score == score
    assert HOMEWORK.attempts_left(FIXTURE.questions[name], answer) == left


def test_changing_one_answer_and_resending_the_next_costs_the_next_nothing():
    work = advance(TASK, HOMEWORK, play(HOMEWORK, [LOW_P, LOW_C]), dict([P, LOW_C]), "fr").work
    assert (work["C"].outdated, work["C"].tried) == (True, ())


def test_a_stored_right_answer_is_not_read_again_under_new_rules():
    work = dict(play(HOMEWORK, [C]))
    work["C"] = replace(work["C"], text="C = 1 N.m sinon C = 219 N.m")
    assert advance(TASK, HOMEWORK, work, dict([LOW_P]), "fr").work["C"].counted.score == 2


def test_no_option_can_be_tried_after_another():
    scores = [play(HOMEWORK, [("law", x) for x in order])["law"] for order in ("ABC", "BCA", "CAB")]
    assert sorted(answer.counted.score for answer in scores) == [0, 0, 1]


STEPS = st.lists(st.sampled_from([P, LOW_P, HIGH_P, C, LOW_C, YES, NO]), max_size=10)


@given(STEPS)
def test_an_exam_is_marked_like_its_last_answers_on_paper(steps):
    on_paper = mark(TASK.variant, dict(steps))
    work = play(EXAM, steps)
    assert {name: a.verdict for name, a in work.items()} == {n: on_paper[n] for n in dict(steps)}


@given(STEPS)
def test_no_order_of_answers_earns_more_than_they_would_on_paper(steps):
    work = play(HOMEWORK, steps)
    on_paper = mark(TASK.variant, {name: answer.text for name, answer in work.items()})
    assert all(answer.verdict.score <= on_paper[name].score for name, answer in work.items())


BEST = replace(HOMEWORK, keeps_best=True)
BARE_P = ("p", "0,1907")  # half the points, for want of a unit


@pytest.mark.parametrize(
    ("steps", "name", "counts", "score", "left"),
    [
        pytest.param([BARE_P, HIGH_P], "p", BARE_P, 0.5, 1, id="a worse retry"),
        pytest.param([BARE_P, HIGH_P, HIGH_P], "p", BARE_P, 0.5, 1, id="sent twice"),
        pytest.param([BARE_P, HIGH_P, P], "p", P, 1, 0, id="then a better one"),
        pytest.param([LOW_P, HIGH_P], "p", HIGH_P, 0, 1, id="of equals, the last"),
        pytest.param([LOW_P, LOW_C, P], "C", LOW_C, 1, 3, id="follow-through stays"),
        pytest.param([LOW_P, LOW_C, P, LOW_C], "C", LOW_C, 1, 3, id="and is free to send again"),
        pytest.param([LOW_P, LOW_C, HIGH_P, P], "C", LOW_C, 1, 3, id="one attempt comes back"),
        pytest.param([LOW_P, LOW_C, P, C], "C", C, 2, 2, id="and can be bettered"),
        pytest.param([BARE_P, LOW_P, LOW_C], "C", LOW_C, 1, 2, id="it follows the last try"),
        pytest.param([LOW_C, LOW_P], "C", LOW_C, 0, 2, id="but is never earned afterwards"),
    ],
)
def test_homework_keeps_the_best(steps, name, counts, score, left):
    answer = play(BEST, steps)[name]
    assert (answer.text, answer.verdict.score) == (counts[1], score)
    assert BEST.attempts_left(FIXTURE.questions[name], answer) == left


@settings(max_examples=40, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from([P, BARE_P, LOW_P, HIGH_P, C, LOW_C, YES, NO]), max_size=8))
def test_where_the_best_is_kept_no_question_ever_loses_points(steps):
    work = {}
    for name, text in steps:
        before, work = work, advance(TASK, BEST, work, {name: text}, "fr").work
        assert all(work[q].verdict.score >= answer.verdict.score for q, answer in before.items())
