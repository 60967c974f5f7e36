"""Long texts in Canvas, and pictures in any text."""

import io
import re

import pytest
from PIL import Image

from grader.course.td import td_of
from grader.errors import GraderError
from grader.exports.question_banks import export_questions
from tests.exports.backup_reader import read_backup
from tests.exports.canvas_reader import read_package
from tests.exports.moodle_reader import read_moodle


def wordy(statement, *solutions, title="Long"):
    """An exercise whose texts have about so many characters."""
    questions = "".join(
        f"  - {{id: y{i}, ask: Ask., answer: {i + 2}*x, solution: {f'word{i} ' * (length // 6)}}}\n"
        for i, length in enumerate(solutions)
    )
    head = f"title: {title}\nstatement: {'words ' * (statement // 6)}\n"
    return f"{head}parameters: {{x: {{from: 1, to: 9, step: 1}}}}\nquestions:\n{questions}"


def canvas_item(exercise):
    """The reader holds every text to Canvas's limits."""
    export = export_questions("qti", td_of([exercise], lang="en"), 1)
    return read_package(export.data)[0].groups[0].items[0], "".join(export.notes)


@pytest.mark.parametrize("right", [True, False])
def test_a_long_solution_runs_over_two_comments(written, right):
    item, notes = canvas_item(written(wordy(60, 3000, 3000)))
    assert re.findall(r"word\d", item.comments(right)) == ["word0"] * 500 + ["word1"] * 500
    assert "too long" not in notes


def test_a_step_that_no_comment_holds_shows_its_key_and_the_notes_say_so(written):
    item, notes = canvas_item(written(wordy(60, 600, 6000)))
    assert set(re.findall(r"word\d|Q\d", item.comments(right=False))) == {"Q1", "word0", "Q2"}
    assert "own: the solution is too long for Canvas" in notes


def test_a_question_that_canvas_would_drop_is_refused(written):
    with pytest.raises(GraderError, match=r"own makes a text of 1\d+ characters.* holds 16384"):
        canvas_item(written(wordy(16_400, 60)))


def test_long_titles_are_cut_but_keep_their_numbers(written):
    td = td_of([written(wordy(60, 60, title="a" * 190))], "b" * 300)
    quizzes = read_package(export_questions("qti", td, 2, quiz_per_variant=True).data)
    assert [quiz.title[-8:] for quiz in quizzes] == ["b… – 001", "b… – 002"]


def png(colour):
    Image.new("RGB", (40, 30), colour).save(file := io.BytesIO(), "PNG")
    return file.getvalue()


def test_pictures_travel_with_any_text_and_options_that_have_one_are_printed(written):
    text = """
title: Pictures
statement: 'See ![a frame](red.png)'
questions:
  - id: q
    ask: Which?
    shuffle: false
    options: {a: '![a pin](green.png)', b: {text: Neither, feedback: 'See ![the pin](green.png)'}}
    answer: a
    solution: '![the joint](blue.png)'
"""
    td = td_of([written(text, **{f"{c}.png": png(c) for c in ("red", "green", "blue")})])
    [cloze] = read_moodle(export_questions("moodle", td, 1).data)
    [stored] = read_backup(export_questions("moodle-quiz", td, 1).data).slots[0].questions
    [item] = read_package(export_questions("qti", td, 1).data)[0].groups[0].items
    assert len(cloze.files) == len(stored.files) == 2
    assert [a.answer for a in cloze.gaps[0].alternatives] == ["A", "B"]
    assert "<img" not in "".join(item.choices.values()) + cloze.gaps[0].alternatives[1].feedback
    for text in (cloze.text, item.text):
        assert re.search(r'A\.</strong> <img [^>]*alt="a pin"', text)
    assert all("<img" in each for each in (cloze.feedback, stored.solution, item.comments(True)))
