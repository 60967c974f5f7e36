"""The backup of a finished quiz."""

from decimal import Decimal

import pytest

from grader.bank.catalog import Bank
from grader.course.td import Item, part_of, td_of
from grader.exports.question_banks import export_questions
from tests.exports.backup_reader import read_backup
from tests.exports.moodle_reader import read_moodle
from tests.exports.test_exports import AWKWARD, FIXTURE

# Moodle's mod_quiz\question\display_options
DURING, JUST_AFTER, WHILE_OPEN, CLOSED = 0x10000, 0x01000, 0x00100, 0x00010
AFTER = JUST_AFTER | WHILE_OPEN | CLOSED
TICKS = """
title: Ticks
statement: Tick.
questions:
  - id: q
    type: multiple-choice
    ask: Tick some.
    shuffle: false
    options: {a: One, b: Two, c: Three}
    answer: [a, c]
"""


def backup(td, variants=1, **options):
    return read_backup(export_questions("moodle-quiz", td, variants, **options).data)


@pytest.fixture
def td(written):
    awkward = written(AWKWARD.replace("version: 1", ""))
    pool = Item((part_of(awkward), part_of(FIXTURE, {"C": 3})))
    return td_of([part_of(Bank().get("key"), {"C_formula": 2.25}), pool], "p<q & r", scale=10)


def test_slots_keep_their_order_points_and_pools(td):
    quiz = backup(td, 2)
    assert [(slot.page, slot.mark) for slot in quiz.slots] == [(1, 2.25), (2, 4.5)]
    assert [[cloze.idnumber for cloze in slot.questions] for slot in quiz.slots] == [
        ["key-001", "key-002"],
        ["own-001", "own-002", "fixture-001", "fixture-002"],
    ]
    assert (quiz.settings["sumgrades"], quiz.settings["grade"]) == ("6.75", "10")
    assert (quiz.settings["name"], quiz.column["grademax"]) == ("p&lt;q & r", "10")


def test_sub_marks_are_the_tds_points_and_add_up_to_the_mark(td):
    quiz = backup(td)
    assert [gap.mark for gap in quiz.slots[1].questions[0].gaps] == [1.5, 1, 1, 1]
    for slot in quiz.slots:
        for cloze in slot.questions:
            assert sum(gap.mark for gap in cloze.gaps) == cloze.mark == slot.mark


def test_thirds_are_shared_out_in_hundredths():
    part = part_of(Bank().get("cone-clutch"), dict.fromkeys(("p", "C", "gain"), 1 / 3))
    [slot] = backup(td_of([part])).slots
    assert [gap.mark * 100 for gap in slot.questions[0].gaps] == [33, 34, 33]
    assert slot.mark == Decimal(1)


def test_it_stores_what_moodle_makes_of_the_xml_export(td):
    stored = [cloze for slot in backup(td).slots for cloze in slot.questions]
    imported = read_moodle(export_questions("moodle", td, 1).data)
    assert any(cloze.files for cloze in stored)
    for ours, theirs in zip(stored, imported, strict=True):
        assert ours.files == theirs.files
        assert f"<div>{ours.solution}</div>".split() == theirs.feedback.split()
        for gap, other in zip(ours.gaps, theirs.gaps, strict=True):
            assert gap.source.startswith(f"{{{other.weight}:{other.kind}:")
            assert other.kind.startswith(gap.type.upper())
            assert [(c, a.replace("~", "&#126;"), f) for c, a, f in gap.answers] == [
                (a.fraction, a.answer, a.feedback) for a in other.alternatives
            ]


def test_a_wrong_tick_cancels_a_right_one(written):
    [gap] = backup(td_of([written(TICKS)])).slots[0].questions[0].gaps
    assert [credit for credit, _, _ in gap.answers] == [0.5, -0.5, 0.5]


@pytest.mark.parametrize(
    ("mode", "attempts", "marks", "solutions", "hidden"),
    [
        ("practice", 0, AFTER, AFTER, 0),
        ("homework", 1, AFTER, CLOSED, 0),
        ("exam", 1, CLOSED, CLOSED, 1),
    ],
)
def test_review_options(written, mode, attempts, marks, solutions, hidden):
    quiz = backup(td_of([written(TICKS)]), mode=mode)
    expected = {
        "attempts_number": attempts,
        "reviewattempt": DURING | marks,
        **dict.fromkeys(("reviewmarks", "reviewcorrectness", "reviewspecificfeedback"), marks),
        **dict.fromkeys(("reviewgeneralfeedback", "reviewrightanswer"), solutions),
    }
    assert {name: int(quiz.settings[name]) for name in expected} == expected
    assert int(quiz.column["hidden"]) == hidden


def test_a_tds_instructions_open_the_quiz_and_a_long_title_is_cut(written):
    quiz = backup(td_of([written(TICKS)], "é" * 300, instructions="**1 h**"))
    assert "<strong>1 h</strong>" in quiz.settings["intro"].replace("\u00a0", " ")
    assert quiz.settings["name"] == "é" * 254 + "…"
